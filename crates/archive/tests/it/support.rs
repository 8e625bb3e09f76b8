use dartmap_archive::{Archive, ArchiveError};
use dartmap_interpixel::Placement;
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::ExtractOptions;
use dartmap_testkit::nested;
use ndarray::array;

pub const LIMIT: u64 = 1 << 26;

pub fn read(bytes: &[u8]) -> Result<Archive, ArchiveError> {
    Archive::from_bytes(bytes, LIMIT)
}

pub fn with_checksum(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

/// Whatever is accepted must give a valid map.
pub fn open(bytes: &[u8]) -> Result<(), ArchiveError> {
    let archive = read(bytes)?;
    match archive.runs().shape().len() {
        2 => archive.to_map2().iter().for_each(|map| map.validate().unwrap()),
        _ => archive.to_map3().iter().for_each(|map| map.validate().unwrap()),
    }
    Ok(())
}

pub fn fields() -> Map2 {
    let labels = array![[-9_i16, -9, 300, 300], [-9, 7, 7, 300], [4, 7, -9, 300], [4, 4, 4, 4]];
    let affine = [[30., 0., 0., 500_000.], [0., -30., 0., 4_100_000.], [0., 0., 1., 0.]];
    let placement = Placement::from_affine(affine).unwrap().with_unit("m").with_epsg(32612);
    let options = ExtractOptions::default().with_placement(placement.with_nodata((-9).into()));
    Map2::extract_with(labels.view(), &options.with_outside(Some((-9).into()))).unwrap()
}

pub fn shells() -> Map3 {
    let labels = nested((5, 6, 7)).mapv(|label| u64::MAX - u64::from(label));
    let placement = Placement::from_spacing(&[40.0, 4.0, 0.1]).unwrap().with_unit("µm");
    Map3::extract_with(labels.view(), &ExtractOptions::default().with_placement(placement)).unwrap()
}

pub fn stored(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../testdata/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The start of a file of `uint8` labels, laid out from the manual.
pub fn start(version: u32, shape: &str) -> Vec<u8> {
    let header = format!(r#"{{"shape":{shape},"samples":"uint8","spacing":[1,1,1],"later":0}}"#);
    let length = (header.len() as u64).to_le_bytes();
    [b"\x89DMAP\r\n\x1a", &version.to_le_bytes()[..], &length, header.as_bytes()].concat()
}
