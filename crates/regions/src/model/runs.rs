use std::ops::Range;

use dartmap_interpixel::ndarray::ArrayViewMutD;
use dartmap_interpixel::{Label, LabelArray, Sample, SampleType, TooManyPixels, with_labels};
use dartmap_watch::checkpoint;

use super::{Measures, Partition};
use crate::RegionId;
use crate::containers::Groups;

/// The region of every pixel, as the places along each row where it changes.
///
/// A row is what has one index on every axis but x, and rows are numbered in scan order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Runs {
    shape: Vec<usize>,
    changes: Groups<(u32, RegionId)>,
}

impl Runs {
    /// Takes `(row, x, region)` for each boundary facet across x, in any order, where `region` is
    /// that of pixel `x`, just after the facet. A row starts in region 0. It reads them twice.
    ///
    /// # Panics
    /// If a row lies outside the shape, or an `x` needs more than 32 bits.
    pub fn from_changes(
        shape: &[usize],
        changes: impl Iterator<Item = (usize, usize, RegionId)> + Clone,
    ) -> Self {
        let rows = if shape.contains(&0) { 0 } else { shape.iter().rev().skip(1).product() };
        let narrowed = |x| u32::try_from(x).expect("an axis is shorter than 2³² pixels");
        let changes = changes.map(|(row, x, region)| (row, (narrowed(x), region)));
        let mut changes = Groups::collect(rows, changes);
        changes.sort_each_by_key(|&(x, _)| x);
        Self { shape: shape.to_vec(), changes }
    }

    /// Takes the [changes](Self::changes) of all rows end to end, with where each row's start and
    /// then where the last one's end.
    ///
    /// # Panics
    /// If `row_starts` does not ascend to the number of changes.
    #[doc(hidden)]
    pub fn from_rows(
        shape: &[usize],
        row_starts: Vec<usize>,
        changes: Vec<(u32, RegionId)>,
    ) -> Self {
        Self { shape: shape.to_vec(), changes: Groups::from_starts(row_starts, changes) }
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.changes.len()
    }

    /// The memory that the runs take.
    pub fn heap_bytes(&self) -> usize {
        size_of_val(&self.shape[..]) + self.changes.heap_bytes()
    }

    /// The stretches of one row that lie in finite regions, from left to right.
    pub fn row(&self, row: usize) -> impl Iterator<Item = (Range<usize>, RegionId)> + Clone + '_ {
        self.row_from(row, 0)
    }

    fn row_from(
        &self,
        row: usize,
        first: usize,
    ) -> impl Iterator<Item = (Range<usize>, RegionId)> + Clone + '_ {
        checkpoint();
        let changes = &self.changes.get(row)[first..];
        let width = self.shape.last().copied().unwrap_or(0);
        let ends = changes.iter().skip(1).map(|&(x, _)| x as usize).chain([width]);
        let runs = changes
            .iter()
            .zip(ends)
            .map(move |(&(x, region), end)| (x as usize..end.min(width), region));
        runs.filter(|(xs, region)| *region != RegionId::INFINITE && !xs.is_empty())
    }

    /// Each `x` at which the region of a row changes, ascending, with the region from there on. A
    /// row starts in region 0, and the last change may lie at its end.
    pub fn changes(&self, row: usize) -> impl Iterator<Item = (usize, RegionId)> + Clone + '_ {
        checkpoint();
        self.changes.get(row).iter().map(|&(x, region)| (x as usize, region))
    }

    /// Those of a row's stretches that overlap `xs`, whole. The others are not walked.
    #[doc(hidden)]
    pub fn row_within(
        &self,
        row: usize,
        xs: Range<usize>,
    ) -> impl Iterator<Item = (Range<usize>, RegionId)> + Clone + '_ {
        let first = self.changes.get(row).partition_point(|&(x, _)| x as usize <= xs.start);
        let runs = self.row_from(row, first.saturating_sub(1));
        runs.take_while(move |(run, _)| run.start < xs.end)
    }

    /// The region of the pixel at an array index. `None` outside the image.
    pub fn region_at(&self, index: &[usize]) -> Option<RegionId> {
        if index.len() != self.shape.len() || index.iter().zip(&self.shape).any(|(i, n)| i >= n) {
            return None;
        }
        let (&x, across) = index.split_last()?;
        let row = across.iter().zip(&self.shape).fold(0, |row, (i, n)| row * n + i);
        let changes = self.changes.get(row);
        let passed = &changes[..changes.partition_point(|&(start, _)| start as usize <= x)];
        Some(passed.last().map_or(RegionId::INFINITE, |&(_, region)| region))
    }

    /// Gives every region its pixels.
    pub fn add_to(&self, measures: &mut Measures) {
        let mut across = vec![0; self.shape.len().saturating_sub(1)];
        for row in 0..self.row_count() {
            self.row(row).for_each(|(xs, region)| measures.add_run(region, &across, xs));
            for (index, &length) in across.iter_mut().zip(&self.shape).rev() {
                *index = if *index + 1 == length { 0 } else { *index + 1 };
                if *index > 0 {
                    break;
                }
            }
        }
    }

    /// The label image of a partition with these runs, in its labels' sample type.
    pub fn paint(&self, partition: &Partition) -> Result<LabelArray, TooManyPixels> {
        let label = |region| partition.label(region).or(partition.outside());
        self.paint_with(partition.labels().sample_type(), label)
    }

    /// The image in which each region has the label given for it. A region without one, or with
    /// one that the type cannot hold, has 0.
    #[doc(hidden)]
    pub fn paint_with(
        &self,
        sample_type: SampleType,
        label: impl Fn(RegionId) -> Option<Label>,
    ) -> Result<LabelArray, TooManyPixels> {
        let mut image = LabelArray::zeros(sample_type, &self.shape)?;
        with_labels!(&mut image, typed => self.paint_into(typed.view_mut(), &label));
        Ok(image)
    }

    fn paint_into<T: Sample>(
        &self,
        mut image: ArrayViewMutD<'_, T>,
        label: impl Fn(RegionId) -> Option<Label>,
    ) {
        let sample = |region| label(region).and_then(|label| label.to::<T>());
        if let Some(outside) = sample(RegionId::INFINITE) {
            image.fill(outside);
        }
        let width = self.shape.last().copied().unwrap_or(0).max(1);
        let rows = image.as_slice_mut().unwrap_or_default().chunks_mut(width);
        for (row, samples) in rows.enumerate() {
            for (xs, region) in self.row(row) {
                samples[xs].fill(sample(region).unwrap_or_default());
            }
        }
    }
}
