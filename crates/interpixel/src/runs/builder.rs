use super::{BadRuns, LabelRuns};
use crate::{Label, SampleType};

/// Makes [`LabelRuns`] from runs that come in scan order.
#[derive(Debug)]
pub struct RunsBuilder {
    runs: LabelRuns,
    row_count: usize,
    /// Where the last run of the open row ends, or 0.
    end: u32,
    sample_mask: u64,
    /// 0 if the samples have no sign.
    sign_bit: u64,
}

impl RunsBuilder {
    /// Opens the first row.
    pub fn new(shape: &[usize], sample_type: SampleType) -> Result<Self, BadRuns> {
        let grow = |count: usize, &length: &usize| {
            u32::try_from(length).ok().and(count.checked_mul(length.max(1)))
        };
        let (Some(&width), Some(_)) = (shape.last(), shape.iter().try_fold(1, grow)) else {
            return Err(BadRuns::Shape { shape: shape.to_vec() });
        };
        let (starts, ends, bits) = (vec![0], Vec::new(), Vec::new());
        let runs = LabelRuns { shape: shape.to_vec(), sample_type, starts, ends, bits };
        let row_count = shape.iter().product::<usize>() / width.max(1);
        let sample_mask = u64::MAX >> (64 - 8 * sample_type.bytes());
        let sign_bit = if sample_type.is_signed() { sample_mask / 2 + 1 } else { 0 };
        Ok(Self { runs, row_count, end: 0, sample_mask, sign_bit })
    }

    /// The number of rows to be given. An image with no pixel has none.
    pub fn row_count(&self) -> usize {
        self.row_count
    }

    /// Makes room for this many more runs.
    pub fn reserve(&mut self, runs: usize) {
        self.runs.ends.reserve(runs);
        self.runs.bits.reserve(runs);
    }

    /// Gives the open row this label up to `end`. The run may be empty, or repeat a label.
    #[inline]
    pub fn push(&mut self, end: u32, label: Label) -> Result<(), BadRuns> {
        match end == self.end || self.runs.sample_type.holds(label) {
            true => self.push_bits(end, label.value() as u64),
            false => Err(BadRuns::Label { label }),
        }
    }

    /// The same for the sample that the low bytes of `bits` spell.
    #[inline(always)]
    pub fn push_bits(&mut self, end: u32, bits: u64) -> Result<(), BadRuns> {
        if end <= self.end {
            return if end == self.end { Ok(()) } else { Err(self.bad_row()) };
        }
        let bits = ((bits & self.sample_mask) ^ self.sign_bit).wrapping_sub(self.sign_bit);
        if self.runs.bits.last() == Some(&bits) && self.end > 0 {
            self.runs.ends.pop();
        } else {
            self.runs.bits.push(bits);
        }
        self.runs.ends.push(end);
        self.end = end;
        Ok(())
    }

    /// Closes the open row, which must be full, and opens the next.
    #[inline]
    pub fn end_row(&mut self) -> Result<(), BadRuns> {
        if self.end as usize != self.runs.width() || self.runs.row_count() == self.row_count {
            return Err(self.bad_row());
        }
        self.runs.starts.push(self.runs.ends.len());
        self.end = 0;
        Ok(())
    }

    /// The image, if all its rows were given.
    pub fn finish(self) -> Result<LabelRuns, BadRuns> {
        let is_whole = self.runs.row_count() == self.row_count && self.end == 0;
        if is_whole { Ok(self.runs) } else { Err(self.bad_row()) }
    }

    fn bad_row(&self) -> BadRuns {
        BadRuns::Row { row: self.runs.row_count() }
    }
}

impl LabelRuns {
    /// Calls `fill` for each row in order, to list where each run ends and its label. Runs that
    /// are empty or repeat a label are allowed. An image with no pixel has no row.
    pub fn from_rows<E: From<BadRuns>>(
        shape: &[usize],
        sample_type: SampleType,
        mut fill: impl FnMut(usize, &mut Vec<(usize, Label)>) -> Result<(), E>,
    ) -> Result<Self, E> {
        let (mut builder, mut row) = (RunsBuilder::new(shape, sample_type)?, Vec::new());
        let width = shape[shape.len() - 1];
        for number in 0..builder.row_count() {
            row.clear();
            fill(number, &mut row)?;
            if !row.is_sorted_by_key(|run| run.0) || row.last().map(|run| run.0) != Some(width) {
                return Err(BadRuns::Row { row: number }.into());
            }
            for &(end, label) in &row {
                builder.push(end as u32, label)?;
            }
            builder.end_row()?;
        }
        Ok(builder.finish()?)
    }
}
