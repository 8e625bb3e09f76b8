use super::pixel_set::{PixelSet, Run};
use crate::options::wrapping_axes;
use crate::{AnalysisError, ObjectOptions};

/// The pixels of an image, and which of them are neighbours.
#[derive(Clone, Debug)]
pub(crate) struct Grid<'m> {
    pub(super) shape: &'m [usize],
    /// How many coordinates a step to a neighbour may change.
    pub(super) reach: usize,
    /// For each axis.
    wraps: Vec<bool>,
}

impl<'m> Grid<'m> {
    pub(crate) fn new(shape: &'m [usize], options: &ObjectOptions) -> Result<Self, AnalysisError> {
        let wraps = wrapping_axes(&options.periodic, shape.len())?;
        Ok(Self { shape, reach: options.reach(shape.len())?, wraps })
    }

    /// The same pixels, where neighbours share a facet.
    pub(super) fn through_facets(&self) -> Self {
        Self { reach: 1, ..self.clone() }
    }

    /// The same pixels, as they are connected outside an object.
    pub(super) fn opposite(&self) -> Self {
        Self { reach: self.shape.len() + 1 - self.reach, ..self.clone() }
    }

    /// A set's pixels and their neighbours.
    pub(super) fn grown(&self, set: &PixelSet) -> PixelSet {
        let mut runs = Vec::new();
        self.for_each_run_around(set, |_, run| runs.push(run));
        runs.into_iter().collect()
    }

    /// The pixels of the second part that are nearest to the first, by a path within the whole. If
    /// there is no such path, there is no wall either, and it is all of them.
    pub(super) fn wall(&self, whole: &PixelSet, parts: [&PixelSet; 2]) -> PixelSet {
        let [mut front, goal] = parts.map(|part| part.intersection(whole));
        let mut behind = PixelSet::default();
        while !front.is_empty() {
            let around = self.grown(&front);
            let reached = around.intersection(&goal);
            if !reached.is_empty() {
                return reached;
            }
            let ahead = around.without(&front).without(&behind).intersection(whole);
            behind = std::mem::replace(&mut front, ahead);
        }
        goal
    }

    /// Visits runs that cover a set's pixels and their neighbours, each with the place of the run
    /// that it lies around. Through facets, a neighbour comes up once for each facet.
    pub(super) fn for_each_run_around(&self, set: &PixelSet, mut visit: impl FnMut(usize, Run)) {
        let x_axis = self.shape.len() - 1;
        let (width, wraps) = (self.shape[x_axis], self.wraps[x_axis]);
        let (mut rows, mut row_in_hand) = (Vec::new(), None);
        for (place, &Run { row, start, end }) in set.runs().iter().enumerate() {
            if row_in_hand.replace(row) != Some(row) {
                self.list_rows_around(row, &mut rows);
            }
            for &(row, changed_axes) in &rows {
                let step = usize::from(changed_axes < self.reach);
                visit(place, Run::new(row, start.saturating_sub(step)..width.min(end + step)));
                if wraps && start < step {
                    visit(place, Run::new(row, width - 1..width));
                }
                if wraps && end + step > width {
                    visit(place, Run::new(row, 0..1));
                }
            }
        }
    }

    /// The row and its neighbours, each with the number of axes on which it differs.
    fn list_rows_around(&self, row: usize, rows: &mut Vec<(usize, usize)>) {
        rows.clear();
        rows.push((row, 0));
        let mut stride = 1;
        for axis in (0..self.shape.len() - 1).rev() {
            let length = self.shape[axis];
            let at = row / stride % length;
            let moves = [at + length - 1, at + length + 1].into_iter();
            let moves = moves.filter(|moved| self.wraps[axis] || moved / length == 1);
            for k in 0..rows.len() {
                let (from, changed_axes) = rows[k];
                if changed_axes < self.reach {
                    let moved = moves.clone().map(|to| from - at * stride + to % length * stride);
                    rows.extend(moved.map(|row| (row, changed_axes + 1)));
                }
            }
            stride *= length;
        }
    }

    /// The array index of a pixel.
    pub(super) fn index(&self, mut row: usize, x: usize) -> Vec<usize> {
        let mut index = vec![x; self.shape.len()];
        for axis in (0..self.shape.len() - 1).rev() {
            (index[axis], row) = (row % self.shape[axis], row / self.shape[axis]);
        }
        index
    }

    /// Whether a row lies at an end of some axis other than x.
    pub(super) fn is_outermost(&self, row: usize) -> bool {
        let index = self.index(row, 0);
        (0..index.len() - 1).any(|axis| index[axis] == 0 || index[axis] + 1 == self.shape[axis])
    }

    /// The first of a set's pixels that are nearest to its centroid. An empty set has the origin.
    pub(super) fn central_pixel(&self, set: &PixelSet) -> Vec<usize> {
        let (x_axis, size) = (self.shape.len() - 1, set.size() as f64);
        let mut sums = vec![0.0; self.shape.len()];
        for run in set.runs() {
            let first = self.index(run.row, run.start);
            let length = run.size() as f64;
            sums.iter_mut().zip(first).for_each(|(sum, at)| *sum += at as f64 * length);
            sums[x_axis] += length * (length - 1.0) / 2.0;
        }
        let centroid: Vec<f64> = sums.iter().map(|sum| sum / size).collect();
        let x = (centroid[x_axis] - 0.5).ceil() as usize;
        let nearest = set.runs().iter().map(|run| {
            let index = self.index(run.row, x.clamp(run.start, run.end - 1));
            let offsets = index.iter().zip(&centroid).map(|(&at, mean)| at as f64 - mean);
            (offsets.map(|offset| offset * offset).sum::<f64>(), index)
        });
        nearest.min_by(|a, b| a.0.total_cmp(&b.0)).map_or_else(|| self.index(0, 0), |best| best.1)
    }
}
