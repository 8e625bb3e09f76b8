use std::ops::Range;

use dartmap_regions::ExtractError;
use dartmap_regions::building::{inconsistent, wrong_dimension};

/// A box of a 2D or 3D image, in array order. Like a [`Block`](crate::Block), it needs a margin of
/// one pixel before it, and none after.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chunk {
    shape: Vec<usize>,
    pixels: Vec<Range<usize>>,
}

impl Chunk {
    /// The box `pixels` of an image of this shape. It must lie within it, and hold a pixel unless
    /// the image has none.
    pub fn new(shape: &[usize], pixels: &[Range<usize>]) -> Result<Self, ExtractError> {
        if !(2..=3).contains(&shape.len()) {
            return Err(wrong_dimension(shape.len(), 2..=3));
        }
        let fits = |(span, &length): (&Range<usize>, &usize)| {
            span.end <= length && (!span.is_empty() || *span == (0..length))
        };
        if pixels.len() != shape.len() || !pixels.iter().zip(shape).all(fits) {
            let cause = format!("the chunk {pixels:?} is empty, or leaves the image {shape:?}");
            return Err(inconsistent(cause));
        }
        Ok(Self { shape: shape.to_vec(), pixels: pixels.to_vec() })
    }

    /// The shape of the whole image.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The chunk's own pixels.
    pub fn pixels(&self) -> &[Range<usize>] {
        &self.pixels
    }

    /// The pixels whose labels the scan needs: the chunk's own, and its margin.
    pub fn with_margin(&self) -> Vec<Range<usize>> {
        self.pixels.iter().map(|span| span.start.saturating_sub(1)..span.end).collect()
    }

    pub(super) fn check_labels(&self, found: &[usize]) -> Result<(), ExtractError> {
        let needed: Vec<usize> = self.with_margin().iter().map(Range::len).collect();
        if found == needed {
            return Ok(());
        }
        Err(inconsistent(format!(
            "the chunk with its margin has shape {needed:?}, but the labels {found:?}"
        )))
    }
}
