pub(crate) mod builder;

use std::ops::Range;

use crate::{Label, LabelArray, LabelStream, SampleType, StreamError, TooManyPixels, with_labels};

/// A label image as the runs of one label along its rows, so that its size follows its boundary.
///
/// A row is what has one index on every axis but x, and rows are numbered in scan order.
///
/// ```
/// use dartmap_interpixel::{BadRuns, Label, LabelRuns, SampleType};
///
/// // [[5, 5, 7], [5, 7, 7]]
/// let runs = LabelRuns::from_rows(&[2, 3], SampleType::U8, |y, row| {
///     row.extend([(2 - y, Label::from(5)), (3, Label::from(7))]);
///     Ok::<_, BadRuns>(())
/// })?;
/// assert_eq!(runs.row(1).last(), Some((1..3, Label::from(7))));
/// assert_eq!(runs.boundary_size(), 10 + 3);
/// # Ok::<(), BadRuns>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LabelRuns {
    shape: Vec<usize>,
    sample_type: SampleType,
    /// The first run of each row, and then the number of runs.
    starts: Vec<usize>,
    ends: Vec<u32>,
    bits: Vec<u64>,
}

/// Runs that make no image.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadRuns {
    /// The shape has no axis, an axis of 2³² pixels, or more pixels than can be counted.
    #[error("no image can have the shape {shape:?}")]
    #[non_exhaustive]
    Shape {
        /// That shape.
        shape: Vec<usize>,
    },
    /// The runs of a row do not ascend to its end.
    #[error("the runs of row {row} do not fill it from left to right")]
    #[non_exhaustive]
    Row {
        /// The row's number.
        row: usize,
    },
    /// A label does not fit the sample type.
    #[error("the samples cannot hold the label {label}")]
    #[non_exhaustive]
    Label {
        /// That label.
        label: Label,
    },
}

/// Where each run of a row ends, and the bits of its label.
#[derive(Clone, Copy)]
pub(crate) struct RunRow<'a> {
    pub(crate) ends: &'a [u32],
    pub(crate) bits: &'a [u64],
}

impl LabelRuns {
    /// The length of each axis, slowest first.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The type that holds every label.
    pub fn sample_type(&self) -> SampleType {
        self.sample_type
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The label of every run, in scan order.
    pub fn labels(&self) -> impl ExactSizeIterator<Item = Label> + Clone + '_ {
        self.bits.iter().map(|&bits| self.sample_type.label_of_bits(bits))
    }

    /// The runs of one row, from left to right. Neighbours differ in their labels.
    ///
    /// # Panics
    /// If there is no such row.
    pub fn row(&self, row: usize) -> impl ExactSizeIterator<Item = (Range<usize>, Label)> + '_ {
        let RunRow { ends, bits } = self.run_row(row);
        (0..ends.len()).map(move |k| {
            let start = k.checked_sub(1).map_or(0, |before| ends[before]);
            (start as usize..ends[k] as usize, self.sample_type.label_of_bits(bits[k]))
        })
    }

    /// The label at `x` in a row. `None` outside the image.
    pub fn get(&self, row: usize, x: usize) -> Option<Label> {
        let row = (row < self.row_count()).then(|| self.run_row(row))?;
        Some(self.sample_type.label_of_bits(*row.bits.get(row.run_at(x))?))
    }

    /// The number of facets between different labels, and on the frame.
    pub fn boundary_size(&self) -> u64 {
        let width = self.width();
        let (mut size, mut stride) = ((self.ends.len() + self.row_count()) as u64, 1);
        for &length in self.shape.iter().rev().skip(1) {
            for row in 0..self.row_count() {
                let index = row / stride % length;
                let on_frame = u64::from(index == 0) + u64::from(index + 1 == length);
                size = size.saturating_add(on_frame * width as u64);
                if index > 0 {
                    let differing =
                        self.run_row(row).differences(self.run_row(row - stride), 0..width);
                    size = size.saturating_add(differing.map(|xs| xs.len() as u64).sum());
                }
            }
            stride *= length;
        }
        size
    }

    /// The pixels, to be read from front to back.
    pub fn stream(&self) -> impl LabelStream + '_ {
        RunStream { runs: self, next_row: 0 }
    }

    /// The pixels, all at once.
    pub fn paint(&self) -> Result<LabelArray, TooManyPixels> {
        let mut image = LabelArray::zeros(self.sample_type, &self.shape)?;
        let bytes = with_labels!(&mut image, typed => {
            bytemuck::cast_slice_mut(typed.as_slice_mut().unwrap_or_default())
        });
        self.stream().read_slices(bytes).expect("the image has the rows of its shape");
        Ok(image)
    }

    pub(crate) fn width(&self) -> usize {
        self.shape[self.shape.len() - 1]
    }

    #[inline]
    pub(crate) fn run_row(&self, row: usize) -> RunRow<'_> {
        let runs = self.starts[row]..self.starts[row + 1];
        RunRow { ends: &self.ends[runs.clone()], bits: &self.bits[runs] }
    }
}

/// Where each run of a row ends, and its label as 64 bits in two's complement.
///
/// # Panics
/// If there is no such row.
#[inline]
pub fn ends_and_labels(runs: &LabelRuns, row: usize) -> (&[u32], &[u64]) {
    let RunRow { ends, bits } = runs.run_row(row);
    (ends, bits)
}

/// The number of runs that lie below no pixel of their label in the row before. Beyond the first
/// row of each slice, every region starts with one.
pub fn count_fresh_runs(runs: &LabelRuns) -> usize {
    let fresh_in = |row: usize| {
        let differing = |xs: Range<usize>| {
            let parts = runs.run_row(row).differences(runs.run_row(row - 1), xs);
            parts.map(|part| part.len()).sum::<usize>()
        };
        runs.row(row).filter(|(xs, _)| row == 0 || differing(xs.clone()) == xs.len()).count()
    };
    (0..runs.row_count()).map(fresh_in).sum()
}

impl RunRow<'_> {
    #[inline]
    pub(crate) fn run_at(self, x: usize) -> usize {
        if x == 0 { 0 } else { self.ends.partition_point(|&end| end as usize <= x) }
    }

    /// The stretches of `xs` in which the labels of two rows differ.
    pub(crate) fn differences(
        self,
        other: Self,
        mut xs: Range<usize>,
    ) -> impl Iterator<Item = Range<usize>> {
        let (mut a, mut b) = (self.run_at(xs.start), other.run_at(xs.start));
        std::iter::from_fn(move || {
            while !xs.is_empty() {
                let (end, differ) =
                    (self.ends[a].min(other.ends[b]), self.bits[a] != other.bits[b]);
                a += usize::from(self.ends[a] == end);
                b += usize::from(other.ends[b] == end);
                let start = std::mem::replace(&mut xs.start, end as usize);
                if differ {
                    return Some(start..xs.start.min(xs.end));
                }
            }
            None
        })
    }
}

struct RunStream<'a> {
    runs: &'a LabelRuns,
    next_row: usize,
}

impl LabelStream for RunStream<'_> {
    fn shape(&self) -> &[usize] {
        &self.runs.shape
    }

    fn sample_type(&self) -> SampleType {
        self.runs.sample_type
    }

    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError> {
        let size = self.runs.sample_type.bytes();
        let row_bytes = (self.runs.width() * size).max(1);
        for row in samples.chunks_mut(row_bytes) {
            if row.len() < row_bytes || self.next_row == self.runs.row_count() {
                return Err(
                    "the samples that were asked for are not whole rows of the image".into()
                );
            }
            for (xs, label) in self.runs.row(self.next_row) {
                let bytes = (label.value() as u64).to_ne_bytes();
                let sample =
                    &bytes[if cfg!(target_endian = "big") { 8 - size } else { 0 }..][..size];
                let run = row[xs.start * size..xs.end * size].chunks_exact_mut(size);
                run.for_each(|pixel| pixel.copy_from_slice(sample));
            }
            self.next_row += 1;
        }
        Ok(())
    }
}
