use std::ops::Range;

/// Pixels next to each other in a row. Runs are ordered as their first pixels are scanned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Run {
    pub(super) row: usize,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Run {
    pub(super) fn new(row: usize, xs: Range<usize>) -> Self {
        Self { row, start: xs.start, end: xs.end }
    }

    pub(super) fn size(self) -> u64 {
        (self.end - self.start) as u64
    }

    /// What it shares with a run that overlaps it.
    pub(super) fn within(self, other: Self) -> Self {
        Self::new(self.row, self.start.max(other.start)..self.end.min(other.end))
    }
}

/// A set of pixels, as its longest runs in scan order.
#[derive(Clone, Debug, Default)]
pub(super) struct PixelSet(Vec<Run>);

impl PixelSet {
    /// Adds a run that starts no earlier than any before it.
    pub(super) fn push(&mut self, run: Run) {
        match self.0.last_mut() {
            Some(last) if last.row == run.row && last.end >= run.start => {
                last.end = last.end.max(run.end);
            }
            _ if run.start < run.end => self.0.push(run),
            _ => {}
        }
    }

    pub(super) fn runs(&self) -> &[Run] {
        &self.0
    }

    /// The runs of each row that has some.
    pub(super) fn rows(&self) -> impl Iterator<Item = &[Run]> {
        self.0.chunk_by(|a, b| a.row == b.row)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn size(&self) -> u64 {
        self.0.iter().map(|run| run.size()).sum()
    }

    /// The places of those of its runs that share a pixel with this one.
    pub(super) fn overlapping(&self, run: Run) -> Range<usize> {
        let first = self.0.partition_point(|own| (own.row, own.end) <= (run.row, run.start));
        let overlaps = |own: &&Run| own.row == run.row && own.start < run.end;
        first..first + self.0[first..].iter().take_while(overlaps).count()
    }

    /// Its pixels within a run.
    pub(super) fn within(&self, run: Run) -> impl Iterator<Item = Run> + '_ {
        self.0[self.overlapping(run)].iter().map(move |own| own.within(run))
    }

    /// The cost follows the smaller set.
    pub(super) fn intersection(&self, other: &Self) -> Self {
        let (smaller, larger) =
            if self.0.len() < other.0.len() { (self, other) } else { (other, self) };
        smaller.0.iter().flat_map(|&run| larger.within(run)).collect()
    }

    pub(super) fn without(&self, other: &Self) -> Self {
        let mut left = Self::default();
        for &run in &self.0 {
            let mut start = run.start;
            for taken in other.within(run) {
                left.push(Run::new(run.row, start..taken.start));
                start = taken.end;
            }
            left.push(Run::new(run.row, start..run.end));
        }
        left
    }
}

/// The union of runs in any order.
impl FromIterator<Run> for PixelSet {
    fn from_iter<I: IntoIterator<Item = Run>>(runs: I) -> Self {
        let mut runs: Vec<Run> = runs.into_iter().collect();
        runs.sort_unstable();
        let mut set = Self::default();
        runs.into_iter().for_each(|run| set.push(run));
        set
    }
}
