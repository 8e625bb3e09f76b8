//! What the fuzz targets share: any bytes give an error or an image, the same whole as streamed.

use dartmap_interpixel::{LabelStream, with_labels};
use dartmap_io::{ReadOptions, open_bytes};
use libfuzzer_sys::Corpus;

/// A few bytes can rightly expand to more than this, which would only slow the search.
const MOST_PIXELS: usize = 1 << 18;

/// The formats that one target keeps to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Binary,
    Text,
    Tiff,
}

impl Family {
    fn of(bytes: &[u8]) -> Self {
        match bytes {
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
    compare(bytes, &ReadOptions::default());
    let lenient = ReadOptions::default().with_round(true).with_nan_as(Some((-1).into()));
    let (channel, frame) = (bytes.len() % 2, bytes.len() / 2 % 2);
    compare(bytes, &lenient.with_channel(Some(channel)).with_frame(Some(frame)));
    Corpus::Keep
}

fn compare(bytes: &[u8], options: &ReadOptions) {
    let open = || open_bytes("input", bytes.to_vec(), options);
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
