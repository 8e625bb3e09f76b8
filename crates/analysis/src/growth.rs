//! Labels that grow into the background.
//!
//! The squared distance is a sum over the axes, so the nearest label is found one axis at a time:
//! along x from the runs, and along each other axis from the layers nearby. Only the layers within
//! the distance are held, and the search ends at the first that is too far to matter.

use dartmap_interpixel::{Label, LabelRuns};

use crate::AnalysisError;
use crate::label_ranks::LabelRanks;
use crate::options::wrapping_axes;

/// Most headers hold spacings in single precision. A pixel that misses the distance by their
/// rounding is within it.
const SLACK: f64 = 1.0 + 1e-6;

/// Gives each background pixel within a distance of a label the nearest label. Of several that are
/// equally near, it takes the least.
///
/// ```
/// use dartmap_analysis::Growth;
/// use dartmap_interpixel::ndarray::array;
///
/// let runs = dartmap_testkit::runs_of(&array![[1_u8, 0, 2, 0, 0]]);
/// let grown = Growth::by(1.0).apply(&runs, &[1.0, 1.0])?;
/// assert_eq!(grown.paint()?, array![[1_u8, 1, 2, 2, 0]].into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Growth {
    /// The greatest distance between the centres of two pixels, in physical units.
    pub distance: f64,
    /// The label that gives way.
    pub background: Label,
    /// A label that neither grows nor gives way, unless it is the background. A map's growth takes
    /// that of its placement, if this is `None`.
    pub nodata: Option<Label>,
    /// The array axes that wrap.
    pub periodic: Vec<usize>,
}

impl Growth {
    /// Growth by this distance into the label 0.
    pub fn by(distance: f64) -> Self {
        Self { distance, background: Label::default(), nodata: None, periodic: Vec::new() }
    }

    /// Sets [`background`](Self::background).
    pub fn with_background(self, background: Label) -> Self {
        Self { background, ..self }
    }

    /// Sets [`nodata`](Self::nodata).
    pub fn with_nodata(self, nodata: Option<Label>) -> Self {
        Self { nodata, ..self }
    }

    /// Sets [`periodic`](Self::periodic).
    pub fn with_periodic(self, axes: impl IntoIterator<Item = usize>) -> Self {
        Self { periodic: axes.into_iter().collect(), ..self }
    }

    /// The grown labels of an image whose spacing in array order this is.
    ///
    /// # Panics
    /// If the spacing lacks a step for some axis.
    pub fn apply(&self, runs: &LabelRuns, spacing: &[f64]) -> Result<LabelRuns, AnalysisError> {
        if self.distance.is_nan() || self.distance < 0.0 {
            return Err(AnalysisError::Growth { distance: self.distance });
        }
        let shape = runs.shape();
        let search = Search {
            runs,
            spacing,
            wraps: wrapping_axes(&self.periodic, shape.len())?,
            background: self.background,
            nodata: self.nodata.filter(|&label| label != self.background),
            ranks: LabelRanks::of(runs.labels()),
            limit: (self.distance * SLACK).powi(2).min(f64::MAX),
        };
        let width = shape[shape.len() - 1];
        let (mut slices, mut slice, mut used) = (Layers::new(0, 0), Vec::new(), 0);
        LabelRuns::from_rows(shape, runs.sample_type(), |index, row| {
            if used == slice.len() {
                slice = if shape.len() == 1 { search.in_row(0) } else { slices.next(&search) };
                used = 0;
            }
            for (xs, label) in runs.row(index).filter(|(_, label)| Some(*label) == search.nodata) {
                let itself =
                    Nearest { squared_distance: 0.0, rank: Some(search.ranks.rank(label)) };
                slice[used..][xs].fill(itself);
            }
            let mut end = 0;
            for run in slice[used..][..width].chunk_by(|a, b| a.rank == b.rank) {
                end += run.len();
                row.push((
                    end,
                    run[0].rank.map_or(self.background, |rank| search.ranks.label(rank)),
                ));
            }
            used += width;
            Ok(())
        })
    }
}

/// The nearest label to a pixel, of those looked at so far. The least is the best.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Nearest {
    squared_distance: f64,
    rank: Option<u32>,
}

impl Nearest {
    const NONE: Self = Self { squared_distance: f64::INFINITY, rank: None };

    #[inline]
    fn consider(&mut self, other: Self, limit: f64) {
        if other.squared_distance <= limit && other < *self {
            *self = other;
        }
    }
}

struct Search<'a> {
    runs: &'a LabelRuns,
    spacing: &'a [f64],
    wraps: Vec<bool>,
    background: Label,
    nodata: Option<Label>,
    ranks: LabelRanks,
    /// The greatest squared distance.
    limit: f64,
}

impl Search<'_> {
    /// For each pixel of the block that spans the axes from `axis` on, its nearest in that block.
    fn in_block(&self, axis: usize, first_row: usize) -> Vec<Nearest> {
        if axis + 1 == self.runs.shape().len() {
            return self.in_row(first_row);
        }
        let mut layers = Layers::new(axis, first_row);
        (0..self.runs.shape()[axis]).flat_map(|_| layers.next(self)).collect()
    }

    fn in_row(&self, row: usize) -> Vec<Nearest> {
        let x_axis = self.runs.shape().len() - 1;
        let width = self.runs.shape()[x_axis] as isize;
        let grows = |label| label != self.background && Some(label) != self.nodata;
        let labelled = self.runs.row(row).filter(|(_, label)| grows(*label));
        let mut runs: Vec<_> = labelled
            .map(|(xs, label)| (xs.start as isize, xs.end as isize, Some(self.ranks.rank(label))))
            .collect();
        if let (Some(&first), Some(&last), true) = (runs.first(), runs.last(), self.wraps[x_axis]) {
            runs.insert(0, (last.0 - width, last.1 - width, last.2));
            runs.push((first.0 + width, first.1 + width, first.2));
        }
        let mut nearest = vec![Nearest::NONE; width as usize];
        for (k, &(start, end, rank)) in runs.iter().enumerate() {
            let from = k.checked_sub(1).map_or(0, |before| runs[before].1.max(0));
            let to = runs.get(k + 1).map_or(width, |after| after.0.min(width));
            for x in from..to {
                let gap = (start - x).max(x + 1 - end).max(0) as f64 * self.spacing[x_axis];
                nearest[x as usize]
                    .consider(Nearest { squared_distance: gap * gap, rank }, self.limit);
            }
        }
        nearest
    }
}

/// The layers of a block across its first axis, to be taken in order.
struct Layers {
    axis: usize,
    first_row: usize,
    next: usize,
    /// For the layers that are near, each pixel's nearest within its own layer.
    within: Vec<Option<Vec<Nearest>>>,
}

impl Layers {
    fn new(axis: usize, first_row: usize) -> Self {
        Self { axis, first_row, next: 0, within: Vec::new() }
    }

    /// For each pixel of the next layer, its nearest in the whole block.
    fn next(&mut self, search: &Search<'_>) -> Vec<Nearest> {
        let (layer, length) = (self.next, search.runs.shape()[self.axis]);
        let (wraps, step) = (search.wraps[self.axis], search.spacing[self.axis]);
        let mut nearest = self.within(search, layer).to_vec();
        for offset in 1..length {
            let further = (offset as f64 * step).powi(2);
            if further > search.limit || nearest.iter().all(|one| one.squared_distance < further) {
                break;
            }
            let others = [layer + length - offset, layer + length + offset].into_iter();
            for other in others.filter(|&other| wraps || other / length == 1) {
                for (best, there) in nearest.iter_mut().zip(self.within(search, other % length)) {
                    let squared_distance = there.squared_distance + further;
                    best.consider(Nearest { squared_distance, ..*there }, search.limit);
                }
            }
        }
        let layers_in_reach = (search.limit.sqrt() / step) as usize;
        if let Some(passed) = layer.checked_sub(layers_in_reach) {
            self.within[passed] = None;
        }
        self.next += 1;
        nearest
    }

    fn within(&mut self, search: &Search<'_>, layer: usize) -> &[Nearest] {
        let shape = search.runs.shape();
        let rows: usize = shape[self.axis + 1..shape.len() - 1].iter().product();
        self.within.resize(shape[self.axis], None);
        let (inner_axis, first_row) = (self.axis + 1, self.first_row + layer * rows);
        self.within[layer].get_or_insert_with(|| search.in_block(inner_axis, first_row))
    }
}
