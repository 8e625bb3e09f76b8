//! Fuzzes `.dmap` archives of every version: any bytes give an error, or a valid map that can be
//! saved again.
#![no_main]

use dartmap_archive::Archive;
use dartmap_interpixel::ndarray::Array3;
use dartmap_map3::Map3;

const MEMORY_LIMIT: u64 = 1 << 23;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if bytes.starts_with(&Archive::SIGNATURE) { open(bytes) } else { save(bytes) }
});

/// The checksum is mended, or it would refuse nearly all.
fn open(bytes: &[u8]) {
    let content = &bytes[..bytes.len() - 4];
    let sealed = [content, &crc32fast::hash(content).to_le_bytes()].concat();
    let Ok(archive) = Archive::from_bytes(&sealed, MEMORY_LIMIT) else { return };
    archive.to_map2().iter().for_each(|map| map.validate().unwrap());
    archive.to_map3().iter().for_each(|map| map.validate().unwrap());
    comes_back(&archive);
}

/// The bytes are a height, a width and labels.
fn save(bytes: &[u8]) {
    let [height, width, labels @ ..] = bytes else { return };
    let [height, width] = [height % 8 + 1, width % 32 + 1].map(usize::from);
    let shape = (labels.len().min(512) / (height * width), height, width);
    let label = |(z, y, x)| labels[(z * height + y) * width + x] as i8;
    let labels = Array3::from_shape_fn(shape, |at: (usize, usize, usize)| label(at));
    comes_back(&Archive::of(&Map3::extract(labels.view()).unwrap()).unwrap());
}

fn comes_back(archive: &Archive) {
    assert!(Archive::from_bytes(&archive.to_bytes(), u64::MAX).unwrap().runs() == archive.runs());
}
