//! What the fuzz targets share: any bytes give an error or an image, the same whole as streamed.

use std::fs;
use std::path::{Component, PathBuf};

use dartmap_interpixel::{LabelStream, with_labels};
use dartmap_io::{LabelReader, ReadError, ReadOptions, open_bytes};
use libfuzzer_sys::Corpus;

/// A few bytes can rightly expand to more than this, which would only slow the search.
const MOST_PIXELS: usize = 1 << 18;

/// Arrays of the HDF5 seeds, with each kind of index and several filters.
const DATASETS: &str = "label small/gzip small/lzf small/lz4 small/scale-offset small/one-chunk \
                        small/grows-along-one small/grows-along-all small/compact snappy";
const FILE_MARK: &[u8] = b"\n@@file ";

type Opened = Result<LabelReader, ReadError>;

/// The formats that one target keeps to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Binary,
    Bmp,
    Esri,
    Hdf5,
    MetaImage,
    Mrc,
    Npz,
    Text,
    Tiff,
    Vti,
}

impl Family {
    fn of(bytes: &[u8]) -> Self {
        let starts = |words: &[&[u8]]| words.iter().any(|word| bytes.starts_with(word));
        match bytes {
            _ if bytes.get(208..211) == Some(b"MAP") => Self::Mrc,
            _ if starts(&[b"\x89HDF"]) || bytes.get(512..516) == Some(b"\x89HDF") => Self::Hdf5,
            _ if starts(&[b"ncols", b"north"]) => Self::Esri,
            _ if starts(&[b"ObjectType", b"NDims"]) => Self::MetaImage,
            [b'B', b'M', ..] => Self::Bmp,
            [b'P', b'K', ..] => Self::Npz,
            [b'<', ..] => Self::Vti,
            [b'I', b'I', ..] | [b'M', b'M', ..] => Self::Tiff,
            [0 | 0x1C | 0x1F | 0x5C | 0x89 | 0x93, ..] => Self::Binary,
            _ => Self::Text,
        }
    }
}

/// Reads bytes of a family with no options, and with all of them.
pub fn exercise(family: Family, bytes: &[u8]) -> Corpus {
    if Family::of(bytes) != family {
        return Corpus::Reject;
    }
    let open = |options: &ReadOptions| open_bytes("input", bytes.to_vec(), options);
    compare_with_options(bytes.len(), open);
    if family == Family::Hdf5 {
        for name in DATASETS.split(' ') {
            compare(|| open(&ReadOptions::default().with_dataset(Some(name.into()))));
        }
    }
    Corpus::Keep
}

/// Reads a folder. The bytes are its files, each as [`FILE_MARK`], a path, a newline and the content.
pub fn exercise_folder(bytes: &[u8]) {
    let folder = unpack(bytes);
    compare_with_options(bytes.len(), |options| dartmap_io::open(folder.path(), options));
}

/// Reads a sound raster, `map.bmp`, beside such files.
pub fn exercise_sidecars(bytes: &[u8]) {
    let folder = unpack(bytes);
    let raster = folder.path().join("map.bmp");
    if fs::write(&raster, include_bytes!("../../testdata/containers/grey.bmp")).is_ok() {
        dartmap_io::open(&raster, &ReadOptions::default()).expect("a bad sidecar gives a note");
        compare_with_options(bytes.len(), |options| dartmap_io::open(&raster, options));
    }
}

fn unpack(bytes: &[u8]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let marks = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(FILE_MARK));
    let bounds: Vec<_> = marks.chain([bytes.len()]).collect();
    for file in bounds.windows(2).filter_map(|pair| bytes.get(pair[0] + FILE_MARK.len()..pair[1])) {
        let mut parts = file.splitn(2, |&byte| byte == b'\n');
        let path = PathBuf::from(&*String::from_utf8_lossy(parts.next().unwrap()));
        if path.components().all(|part| matches!(part, Component::Normal(_))) {
            // A name that the system refuses only leaves the file out.
            let path = folder.path().join(&path);
            path.parent().map(fs::create_dir_all);
            fs::write(path, parts.next().unwrap_or_default()).ok();
        }
    }
    folder
}

fn compare_with_options(length: usize, open: impl Fn(&ReadOptions) -> Opened) {
    compare(|| open(&ReadOptions::default()));
    let lenient = ReadOptions::default().with_round(true).with_nan_as(Some((-1).into()));
    let chosen = lenient.with_channel(Some(length % 2)).with_frame(Some(length / 2 % 2));
    compare(|| open(&chosen));
}

fn compare(open: impl Fn() -> Opened) {
    let Ok(mut stream) = open() else { return };
    let (shape, fortran) = (stream.shape().to_vec(), stream.is_fortran_order());
    let pixels: usize = shape.iter().product();
    assert!(shape.len() >= 2 && pixels > 0);
    if pixels > MOST_PIXELS {
        return;
    }
    let mut streamed = vec![0; pixels * stream.sample_type().bytes()];
    let slice = streamed.len() / shape[if fortran { shape.len() - 1 } else { 0 }];
    let outcome = streamed.chunks_mut(slice).try_for_each(|slice| stream.read_slices(slice));
    let whole = open().and_then(|reader| reader.into_image());
    assert_eq!(whole.is_ok(), outcome.is_ok());
    if let Ok(image) = whole {
        let stored: Vec<u8> = with_labels!(&image.labels, typed => {
            let samples = typed.as_slice_memory_order().unwrap();
            samples.iter().flat_map(|sample| sample.to_ne_bytes()).collect()
        });
        assert!(stored == streamed);
    }
}
