//! The runs of an image that is being edited: those of the map, under those that splits have cut.

use std::collections::BTreeMap;
use std::ops::Range;

use dartmap_regions::model::Runs;
use dartmap_regions::{NoGeometry, RegionId, RegionMap};

/// A row, and an x in it.
type Place = (usize, usize);

/// A stretch of one row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Run {
    pub row: usize,
    pub xs: Range<usize>,
}

impl Run {
    /// Its row, and its first x. Runs in scan order ascend by it.
    pub fn start(&self) -> Place {
        (self.row, self.xs.start)
    }
}

/// What splits have changed. A run of the map is either untouched, or covered whole by these.
#[derive(Clone, Debug, Default)]
pub(super) struct Cuts {
    /// By row and first x, where each run ends and its region.
    runs: BTreeMap<Place, (usize, RegionId)>,
    /// The start of one run of each group that a split made or cut.
    seeds: BTreeMap<RegionId, Place>,
}

/// Values to store in [`Cuts`], or `None` to store none.
#[derive(Clone, Debug, Default)]
pub(super) struct CutChanges {
    runs: Vec<(Place, Option<(usize, RegionId)>)>,
    seeds: Vec<(RegionId, Option<Place>)>,
}

impl CutChanges {
    pub fn give(&mut self, run: &Run, region: RegionId) {
        self.runs.push((run.start(), Some((run.xs.end, region))));
    }

    pub fn seed(&mut self, group: RegionId, run: &Run) {
        self.seeds.push((group, Some(run.start())));
    }

    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }
}

impl Cuts {
    /// Makes the changes, and turns them into their inverse.
    pub fn swap(&mut self, changes: &mut CutChanges) {
        swap_values(&mut self.runs, &mut changes.runs);
        swap_values(&mut self.seeds, &mut changes.seeds);
    }
}

fn swap_values<K: Ord + Copy, V>(stored: &mut BTreeMap<K, V>, changes: &mut [(K, Option<V>)]) {
    for (key, value) in changes {
        *value = match value.take() {
            Some(value) => stored.insert(*key, value),
            None => stored.remove(key),
        };
    }
}

/// The current runs. Each has a region, which may since have been merged into a group.
#[derive(Clone, Copy)]
pub(super) struct Pixels<'a> {
    map: &'a dyn RegionMap,
    shape: &'a [usize],
    runs: &'a Runs,
    cuts: &'a Cuts,
}

impl<'a> Pixels<'a> {
    pub fn new(map: &'a dyn RegionMap, cuts: &'a Cuts) -> Result<Self, NoGeometry> {
        Ok(Self { map, shape: map.partition().shape(), runs: map.runs()?, cuts })
    }

    pub fn shape(self) -> &'a [usize] {
        self.shape
    }

    pub fn width(self) -> usize {
        self.shape.last().copied().unwrap_or(0)
    }

    /// Visits the runs of a row that overlap `xs`, whole and from left to right. The pixels that
    /// the map has in region 0 lie in no run.
    pub fn for_each_run(
        self,
        row: usize,
        xs: Range<usize>,
        mut visit: impl FnMut(Range<usize>, RegionId),
    ) {
        for (whole, region) in self.runs.row_within(row, xs.clone()) {
            if !self.cuts.runs.contains_key(&(row, whole.start)) {
                visit(whole, region);
                continue;
            }
            let (first, end) = ((row, xs.start.max(whole.start)), (row, xs.end.min(whole.end)));
            let covering_first = self.cuts.runs.range(..=first).next_back();
            let first = covering_first.map_or(first, |(&start, _)| start);
            for (&(_, start), &(end, region)) in self.cuts.runs.range(first..end) {
                visit(start..end, region);
            }
        }
    }

    /// Visits each run that shares facets with one, with its region and the number of those.
    pub fn for_each_touching(self, run: &Run, mut visit: impl FnMut(Run, RegionId, usize)) {
        let Run { row, xs: Range { start, end } } = *run;
        for beside in [start.checked_sub(1), Some(end).filter(|&x| x < self.width())] {
            let Some(x) = beside else { continue };
            self.for_each_run(row, x..x + 1, |xs, region| visit(Run { row, xs }, region, 1));
        }
        for row in self.rows_beside(row) {
            self.for_each_run(row, start..end, |xs, region| {
                let facets = xs.end.min(end) - xs.start.max(start);
                visit(Run { row, xs }, region, facets);
            });
        }
    }

    /// The rows that are one step away along an axis.
    pub fn rows_beside(self, row: usize) -> impl Iterator<Item = usize> {
        let mut next_stride = 1;
        self.shape.iter().rev().skip(1).flat_map(move |&length| {
            let stride = next_stride;
            next_stride *= length;
            let index = row / stride % length;
            let (before, after) = (index > 0, index + 1 < length);
            before.then(|| row - stride).into_iter().chain(after.then(|| row + stride))
        })
    }

    /// Sets a row's index on each axis but x, which is the last of `index`.
    pub fn locate_row(self, mut row: usize, index: &mut [usize]) {
        for (at, &length) in index.iter_mut().zip(self.shape).rev().skip(1) {
            (*at, row) = (row % length, row / length);
        }
    }

    /// The runs of a group in scan order, found by spreading from one of them.
    pub fn runs_of(self, group: RegionId, is_member: impl Fn(RegionId) -> bool) -> Vec<Run> {
        let mut found: Vec<Run> = self.seed(group).into_iter().collect();
        let mut seen: hashbrown::HashSet<_> = found.iter().map(Run::start).collect();
        let mut visited = 0;
        while let Some(run) = found.get(visited).cloned() {
            visited += 1;
            self.for_each_touching(&run, |next, region, _| {
                if is_member(region) && seen.insert(next.start()) {
                    found.push(next);
                }
            });
        }
        found.sort_unstable_by_key(Run::start);
        found
    }

    fn seed(self, group: RegionId) -> Option<Run> {
        if let Some(&(row, x)) = self.cuts.seeds.get(&group) {
            let mut seed = None;
            self.for_each_run(row, x..x + 1, |xs, _| seed = Some(Run { row, xs }));
            return seed;
        }
        // A region's first run lies in the first slice of its box.
        let spans: Vec<_> = self.map.measures().spread(group).map(|(span, _)| span).collect();
        let (xs, across) = spans.split_last()?;
        let first = across.iter().zip(self.shape).fold(0, |row, (span, n)| row * n + span.start);
        (first..self.runs.row_count()).find_map(|row| {
            let own = self.runs.row_within(row, xs.clone()).find(|(_, region)| *region == group);
            own.map(|(xs, _)| Run { row, xs })
        })
    }
}
