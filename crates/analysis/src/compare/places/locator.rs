use super::features::differing_feature;
use super::grid::Grid;
use super::pixel_set::{PixelSet, Run};
use crate::compare::errors::SegmentationError;
use crate::compare::findings::Finding;
use crate::compare::segmentation::{FOUND, Segmentation, TRUTH};

/// The pixels of the objects that some findings concern.
pub(crate) struct Locator<'c> {
    sides: &'c [Segmentation<'c>; 2],
    grid: &'c Grid<'c>,
    /// For each side and object. Empty for the others.
    pixels: [Vec<PixelSet>; 2],
}

impl<'c> Locator<'c> {
    pub(in crate::compare) fn new<'f>(
        sides: &'c [Segmentation<'c>; 2],
        grid: &'c Grid<'c>,
        findings: impl Iterator<Item = &'f Finding> + Clone,
    ) -> Self {
        let pixels = [TRUTH, FOUND].map(|side| {
            let mut is_wanted = vec![false; sides[side].sizes.len()];
            for &object in findings.clone().flat_map(|finding| finding.objects(side)) {
                is_wanted[object] = true;
            }
            pixels_of(&sides[side], &is_wanted)
        });
        Self { sides, grid, pixels }
    }

    pub(in crate::compare) fn locate(&self, finding: &Finding) -> SegmentationError {
        let mut feature = None;
        let (size, place) = match *finding {
            Finding::Divided { side, whole, ref parts, size } => {
                let parts = [0, 1].map(|k| &self.pixels[1 - side][parts[k]]);
                (size, self.grid.wall(&self.pixels[side][whole], parts))
            }
            Finding::Unpaired { side, object } => {
                (self.sides[side].sizes[object], self.pixels[side][object].clone())
            }
            Finding::Reshaped { objects } => {
                let shapes = [TRUTH, FOUND].map(|side| {
                    let betti = self.sides[side].betti(objects[side]).unwrap_or_default();
                    (&self.pixels[side][objects[side]], betti)
                });
                let (differing, size, place) = differing_feature(shapes, self.grid);
                feature = Some(differing);
                (size, place)
            }
            Finding::Contact { side, touching, .. } => {
                let size = self.facets_between(side, touching);
                let grid = if size > 0 { &self.grid.through_facets() } else { self.grid };
                (size, self.runs_beside(side, touching, grid).into_iter().collect())
            }
        };
        SegmentationError {
            kind: finding.kind(),
            truth: finding.objects(TRUTH).to_vec(),
            found: finding.objects(FOUND).to_vec(),
            size,
            pixel: self.grid.central_pixel(&place),
            feature,
        }
    }

    pub(in crate::compare) fn facets_between(&self, side: usize, objects: [usize; 2]) -> u64 {
        let runs = self.runs_beside(side, objects, &self.grid.through_facets());
        runs.into_iter().map(Run::size).sum()
    }

    /// The pixels of the larger object that touch the smaller, once for each way in which they do.
    /// One object may touch thousands, so the cost follows the smaller.
    fn runs_beside(&self, side: usize, mut objects: [usize; 2], grid: &Grid<'_>) -> Vec<Run> {
        objects.sort_by_key(|&object| self.sides[side].sizes[object]);
        let [smaller, larger] = objects.map(|object| &self.pixels[side][object]);
        let mut runs = Vec::new();
        grid.for_each_run_around(smaller, |_, around| runs.extend(larger.within(around)));
        runs
    }
}

fn pixels_of(side: &Segmentation<'_>, is_wanted: &[bool]) -> Vec<PixelSet> {
    let mut pixels = vec![PixelSet::default(); is_wanted.len()];
    let rows = if is_wanted.contains(&true) { side.runs.row_count() } else { 0 };
    for row in 0..rows {
        for (xs, region) in side.runs.row(row) {
            if let Some(object) = side.object_of(region).filter(|&object| is_wanted[object]) {
                pixels[object].push(Run::new(row, xs));
            }
        }
    }
    pixels
}
