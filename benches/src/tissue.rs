//! The Voronoi cells of random points, made a row at a time.
//!
//! Along a row, the squared distance to a seed is a parabola, and the runs are the pieces of the
//! parabolas' lower envelope. One step aside changes the distance to the nearest seed by one at
//! most, so each row and each plane bounds the seeds that can matter to the next. The work follows
//! the runs, and only writing them out follows the voxels.

use std::collections::BTreeSet;
use std::ops::Range;

use dartmap::interpixel::{LabelStream, SampleType, StreamError};
use ndarray::{Array, Dimension, IntoDimension};

/// The rows that share one list of nearby seeds.
const BAND: i64 = 16;

#[derive(Clone, Copy, Debug)]
struct Seed {
    x: i64,
    y: i64,
    z: i64,
    label: u32,
}

/// A seed as a row sees it, and the first pixel that is nearest to it.
#[derive(Clone, Copy, Debug)]
struct Run {
    start: i64,
    x: i64,
    /// The squared distance from the seed to the row.
    aside: i64,
    label: u32,
}

impl Run {
    fn squared_distance(&self, x: i64) -> i64 {
        (x - self.x).pow(2) + self.aside
    }
}

/// A 2D or 3D image of convex cells with the `u32` labels 1 to `cells`. As a [`LabelStream`] it
/// holds only its seeds, so it can be of any size.
#[derive(Clone, Debug)]
pub struct Tissue<D> {
    shape: D,
    /// All seeds, those near this plane, and those near this band, each in order of x.
    seeds: [Vec<Seed>; 3],
    /// The next row, counted through all planes.
    row: i64,
    /// No pixel of the last row, and none of this plane so far, is further from its seed.
    row_reach: i64,
    plane_reach: i64,
    runs: Vec<Run>,
}

impl<D: Dimension> Tissue<D> {
    /// The same arguments always give the same image.
    ///
    /// # Panics
    ///
    /// Unless there are two or three axes, at least one cell, and a pixel for each cell.
    pub fn new(shape: impl IntoDimension<Dim = D>, cells: usize, seed: u64) -> Self {
        let shape = shape.into_dimension();
        assert!((2..=3).contains(&shape.ndim()), "a tissue has two or three axes");
        assert!((1..=shape.size()).contains(&cells), "{cells} cells do not fit {shape:?}");
        let [depth, height, width] = lengths(&shape);
        let (mut random, mut taken) = (fastrand::Rng::with_seed(seed), BTreeSet::new());
        let places = std::iter::repeat_with(|| [width, height, depth].map(|n| random.i64(0..n)));
        let distinct = places.filter(|&place| taken.insert(place)).take(cells);
        let mut seeds: Vec<_> =
            distinct.zip(1..).map(|([x, y, z], label)| Seed { x, y, z, label }).collect();
        seeds.sort_by_key(|seed| seed.x);
        let reach = depth + height + width;
        let seeds = [seeds, Vec::new(), Vec::new()];
        Self { shape, seeds, row: 0, row_reach: reach, plane_reach: reach, runs: Vec::new() }
    }

    /// The whole image. The stream must not have been read from.
    pub fn into_array(mut self) -> Array<u32, D> {
        let mut labels = vec![0; self.shape.size()];
        for row in labels.chunks_mut(lengths(&self.shape)[2] as usize) {
            self.next_row(|pixels, label| row[pixels].fill(label));
        }
        Array::from_shape_vec(self.shape, labels).expect("there is a label for each pixel")
    }

    fn next_row(&mut self, mut paint: impl FnMut(Range<usize>, u32)) {
        let [_, height, width] = lengths(&self.shape);
        let (z, y) = (self.row / height, self.row % height);
        self.narrow_seeds(z, y);
        self.find_runs(z, y, width);

        let (mut end, mut farthest) = (width, 0);
        for run in self.runs.iter().rev() {
            paint(run.start as usize..end as usize, run.label);
            farthest = farthest.max(run.squared_distance(run.start));
            farthest = farthest.max(run.squared_distance(end - 1));
            end = run.start;
        }
        self.row_reach = farthest.isqrt() + 1;
        self.plane_reach = self.plane_reach.max(self.row_reach);
        self.row += 1;
    }

    fn narrow_seeds(&mut self, z: i64, y: i64) {
        let [all, near_plane, near_band] = &mut self.seeds;
        if y == 0 {
            // The row beside this one is the first of the last plane.
            self.row_reach = std::mem::take(&mut self.plane_reach);
            near_plane.clear();
            near_plane.extend(all.iter().filter(|seed| (seed.z - z).abs() <= self.row_reach + 1));
        }
        if y % BAND == 0 {
            // Through the band the rows move on, and their reach may grow by as much.
            let (middle, reach) = (y + BAND / 2, self.row_reach + BAND + BAND / 2);
            near_band.clear();
            near_band.extend(near_plane.iter().filter(|seed| (seed.y - middle).abs() <= reach));
        }
    }

    fn find_runs(&mut self, z: i64, y: i64, width: i64) {
        self.runs.clear();
        for seed in &self.seeds[2] {
            let aside = (seed.y - y).pow(2) + (seed.z - z).pow(2);
            if aside > (self.row_reach + 1).pow(2) {
                continue;
            }
            let mut new = Run { start: 0, x: seed.x, aside, label: seed.label };
            let is_hidden =
                |old: &mut Run| new.squared_distance(old.start) < old.squared_distance(old.start);
            while self.runs.pop_if(is_hidden).is_some() {}
            new.start = match self.runs.last() {
                None => 0,
                Some(old) if old.x == new.x => continue,
                Some(old) => {
                    1 + (new.squared_distance(0) - old.squared_distance(0)) / (2 * (new.x - old.x))
                }
            };
            if new.start < width {
                self.runs.push(new);
            }
        }
    }
}

/// The depth, height and width.
fn lengths(shape: &impl Dimension) -> [i64; 3] {
    [3, 2, 1].map(|back| shape.ndim().checked_sub(back).map_or(1, |axis| shape[axis] as i64))
}

impl<D: Dimension> LabelStream for Tissue<D> {
    fn shape(&self) -> &[usize] {
        self.shape.slice()
    }

    fn sample_type(&self) -> SampleType {
        SampleType::U32
    }

    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError> {
        let [depth, height, width] = lengths(&self.shape);
        for row in samples.as_chunks_mut().0.chunks_exact_mut(width as usize) {
            if self.row == depth * height {
                return Err("the tissue has no more slices".into());
            }
            self.next_row(|pixels, label| row[pixels].fill(label.to_ne_bytes()));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_voxel_goes_to_a_nearest_seed() {
        let shapes = [[1, 150, 40], [9, 70, 11], [60, 20, 7], [5, 1, 9], [4, 40, 1]];
        for (shape, cells) in shapes.into_iter().flat_map(|s| [1, 2, 9, 45].map(|n| (s, n))) {
            let tissue = Tissue::new(shape, cells, cells as u64);
            let seeds = tissue.seeds[0].clone();
            for ((z, y, x), &label) in tissue.into_array().indexed_iter() {
                let distance = |seed: &Seed| {
                    let offsets = [seed.z - z as i64, seed.y - y as i64, seed.x - x as i64];
                    offsets.iter().map(|offset| offset * offset).sum::<i64>()
                };
                let own = seeds.iter().find(|seed| seed.label == label).map(distance);
                assert_eq!(own, seeds.iter().map(distance).min(), "{shape:?}, {cells} cells");
            }
        }
    }
}
