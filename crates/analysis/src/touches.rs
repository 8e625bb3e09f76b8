//! The ways in which regions touch that are no frontier: diagonally, and over an axis that wraps.
//!
//! They are read off the runs, and only if the options ask for them. The cost is one walk along
//! each row for each of its neighbouring rows.

use dartmap_regions::{RegionId, RegionMap};
use hashbrown::HashSet;

use crate::facets::{Image, Stretch};
use crate::options::wrapping_axes;
use crate::rows::{Row, for_each_row, side_by_side};
use crate::{AnalysisError, ObjectOptions};

#[derive(Clone, Debug)]
pub(crate) struct Touches {
    /// How many coordinates a step to a neighbour may change.
    pub(crate) reach: usize,
    /// For each axis.
    pub(crate) wraps: Vec<bool>,
    /// The pairs of regions that touch along an edge or at a corner, ascending. They may share a
    /// frontier too.
    pub(crate) diagonal: Vec<[RegionId; 2]>,
    /// All facets at the far ends of the axes that wrap.
    pub(crate) wrapping: Vec<Stretch>,
}

impl Touches {
    pub(crate) fn of(map: &dyn RegionMap, options: &ObjectOptions) -> Result<Self, AnalysisError> {
        let shape = map.partition().shape();
        let reach = options.reach(shape.len())?;
        let wraps = wrapping_axes(&options.periodic, shape.len())?;
        let mut touches = Self { reach, wraps, diagonal: Vec::new(), wrapping: Vec::new() };
        if touches.is_periodic() {
            if map.partition().outside().is_some() {
                return Err(AnalysisError::PeriodicOutside);
            }
            let image = Image { runs: map.runs()?, shape };
            for_each_row(shape, |row| {
                image.wrapping_stretches(row, &touches.wraps, |one| touches.wrapping.push(one));
            });
        }
        if reach > 1 {
            touches.diagonal = touches.diagonal_pairs(Image { runs: map.runs()?, shape });
        }
        Ok(touches)
    }

    pub(crate) fn is_periodic(&self) -> bool {
        self.wraps.contains(&true)
    }

    /// The pairs that touch in either way, with repeats. A region may be paired with itself.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = [RegionId; 2]> + '_ {
        self.wrapping.iter().map(|stretch| stretch.regions).chain(self.diagonal.iter().copied())
    }

    fn diagonal_pairs(&self, image: Image<'_>) -> Vec<[RegionId; 2]> {
        let mut pairs = HashSet::new();
        let mut note = |[a, b]: [RegionId; 2]| {
            if a != b {
                pairs.insert([a.min(b), a.max(b)]);
            }
        };
        let steps = steps_between_rows(image.shape.len() - 1, self.reach);
        for_each_row(image.shape, |row| {
            for step in &steps {
                if let Some(other) = self.row_after_step(image.shape, row, step) {
                    self.compare_rows(image, [row.number, other], changed_axes(step), &mut note);
                }
            }
        });
        let mut pairs: Vec<_> = pairs.into_iter().collect();
        pairs.sort_unstable();
        pairs
    }

    /// Notes the diagonal pairs of two rows whose indices differ on `changed` axes.
    fn compare_rows(
        &self,
        image: Image<'_>,
        rows: [usize; 2],
        changed: usize,
        note: &mut impl FnMut([RegionId; 2]),
    ) {
        let may_change_x = changed < self.reach;
        // A step along x as well meets a new pair only where both rows change at once.
        let crosswise = |left: [RegionId; 2], right: [RegionId; 2]| {
            let is_new = may_change_x && left[0] != right[0] && left[1] != right[1];
            is_new.then_some([[left[0], right[1]], [right[0], left[1]]]).into_iter().flatten()
        };
        let mut first_and_last = None;
        for (_, regions) in side_by_side(rows.map(|row| (image.runs, row)), image.width()) {
            if changed > 1 {
                note(regions);
            }
            let [first, last] = first_and_last.unwrap_or([regions; 2]);
            crosswise(last, regions).for_each(&mut *note);
            first_and_last = Some([first, regions]);
        }
        if let (Some([first, last]), Some(true)) = (first_and_last, self.wraps.last()) {
            crosswise(last, first).for_each(note);
        }
    }

    fn row_after_step(&self, shape: &[usize], row: Row<'_>, step: &[isize]) -> Option<usize> {
        let mut number = 0;
        for (axis, (&at, &by)) in row.index.iter().zip(step).enumerate() {
            let (length, moved) = (shape[axis] as isize, at as isize + by);
            if !self.wraps[axis] && !(0..length).contains(&moved) {
                return None;
            }
            number = number * shape[axis] + moved.rem_euclid(length) as usize;
        }
        Some(number)
    }
}

/// One of each two opposite steps over this many axes that change at most `reach` of them.
fn steps_between_rows(axes: usize, reach: usize) -> Vec<Vec<isize>> {
    let mut steps = vec![Vec::new()];
    for _ in 0..axes {
        let longer = |step: &Vec<isize>| [-1, 0, 1].map(|by| [&step[..], &[by]].concat());
        steps = steps.iter().flat_map(longer).collect();
    }
    let leads_back = |step: &[isize]| step.iter().find(|&&by| by != 0) == Some(&-1);
    steps.retain(|step| leads_back(step) && changed_axes(step) <= reach);
    steps
}

fn changed_axes(step: &[isize]) -> usize {
    step.iter().filter(|&&by| by != 0).count()
}
