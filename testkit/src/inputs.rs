//! The ways in which tests hand an image to a map, other than as an array.

use dartmap_interpixel::{BadRuns, Label, LabelRuns, LabelStream, Sample, SampleType, StreamError};
use dartmap_regions::ExtractOptions;
use ndarray::{Array, Dimension};

/// The default options, with an outside label.
pub fn framed_by(outside: Option<Label>) -> ExtractOptions {
    ExtractOptions::default().with_outside(outside)
}

/// An image as runs.
pub fn runs_of<T: Sample, D: Dimension>(labels: &Array<T, D>) -> LabelRuns {
    let mut rows = labels.rows().into_iter();
    let runs = LabelRuns::from_rows(labels.shape(), T::TYPE, |_, row| {
        row.extend((1..).zip(rows.next().unwrap().iter().map(|&sample| sample.into())));
        Ok::<_, BadRuns>(())
    });
    runs.unwrap()
}

/// An image as a stream of 16-bit samples, so that bytes and samples differ in number.
pub struct Slices {
    /// The shape that it claims. It fails with "the stream ends early" if that is too large.
    pub shape: Vec<usize>,
    is_fortran: bool,
    bytes: std::vec::IntoIter<u8>,
}

impl Slices {
    /// The stream of an image, stored in C or in Fortran order.
    pub fn of<D: Dimension>(labels: &Array<u8, D>, is_fortran: bool) -> Self {
        let stored = if is_fortran { labels.t() } else { labels.view() };
        let bytes: Vec<u8> = stored.iter().flat_map(|&x| u16::from(x).to_ne_bytes()).collect();
        Self { shape: labels.shape().to_vec(), is_fortran, bytes: bytes.into_iter() }
    }
}

impl LabelStream for Slices {
    fn shape(&self) -> &[usize] {
        &self.shape
    }

    fn sample_type(&self) -> SampleType {
        SampleType::U16
    }

    fn is_fortran_order(&self) -> bool {
        self.is_fortran
    }

    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError> {
        for byte in samples {
            *byte = self.bytes.next().ok_or("the stream ends early")?;
        }
        Ok(())
    }
}
