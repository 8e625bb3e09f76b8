//! The maximal straight segments of a path along linels.
//!
//! A stretch is straight if some line parts the pixels' centres on its left from those on its
//! right. A window slides along the path, and takes or drops a step in constant time, by the
//! arithmetic of digital lines (Debled-Rennesson and Reveillès; Feschet and Tougne).

use dartmap_map2::Direction;

/// A straight stretch that is part of no longer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Segment {
    /// The index of its first step. On a closed path it can run on past the last.
    pub(super) start: usize,
    pub(super) length: usize,
    /// From its first pointel to its last, as `[x, y]`.
    pub(super) chord: [i64; 2],
}

/// Visits the maximal segments in order. The path never takes a step straight back.
#[inline]
pub(super) fn for_each_segment(steps: &[Direction], closed: bool, mut visit: impl FnMut(Segment)) {
    let Some(&first) = steps.first() else { return };
    let count = steps.len();
    let wrapped = |index: usize| if index < count { index } else { index % count };
    let mut window = Window::new(first);
    // On a closed path the first window may reach further back, so it waits for its second turn.
    let mut stop = None;
    loop {
        while (closed || window.end() < count) && window.extend(steps[wrapped(window.end())]) {}
        let segment = Segment { start: wrapped(window.start()), ..window.segment() };
        if !closed {
            visit(segment);
            if window.end() == count {
                return;
            }
        } else if window.start() > 0 {
            if window.start() >= *stop.get_or_insert(window.start() + count) {
                return;
            }
            visit(segment);
        }
        let next = steps[wrapped(window.end())];
        loop {
            window.retract(steps[wrapped(window.start())]);
            if window.extend(next) {
                break;
            }
        }
    }
}

/// A pointel of the path, as the steps before it and the vertical ones among them. Seen so, every
/// straight stretch is a line with a slope from 0 to 1.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Point {
    steps: i64,
    rise: i64,
}

impl Point {
    #[inline]
    fn after(self, step: Direction) -> Self {
        Self { steps: self.steps + 1, rise: self.rise + i64::from(!step.is_horizontal()) }
    }

    #[inline]
    fn since(self, earlier: Self) -> Self {
        Self { steps: self.steps - earlier.steps, rise: self.rise - earlier.rise }
    }

    #[inline]
    fn moved(self, period: Self, times: i64) -> Self {
        Self { steps: self.steps + times * period.steps, rise: self.rise + times * period.rise }
    }
}

/// The first and the last point of a window that touch one side of its strip.
#[derive(Clone, Copy)]
struct Leaning {
    first: Point,
    last: Point,
}

/// A straight stretch, with the strip that holds it.
struct Window {
    back: Point,
    front: Point,
    /// The shortest vector along the strip.
    period: Point,
    upper: Leaning,
    lower: Leaning,
    /// The number of its steps in each direction.
    counts: [i64; 4],
}

impl Window {
    #[inline]
    fn new(step: Direction) -> Self {
        let back = Point { steps: 0, rise: 0 };
        let front = back.after(step);
        let both = Leaning { first: back, last: front };
        let counts = Direction::ALL.map(|direction| i64::from(direction == step));
        Self { back, front, period: front, upper: both, lower: both, counts }
    }

    #[inline]
    fn start(&self) -> usize {
        self.back.steps as usize
    }

    #[inline]
    fn end(&self) -> usize {
        self.front.steps as usize
    }

    #[inline]
    fn segment(&self) -> Segment {
        let [east, south, west, north] = self.counts;
        let chord = [east - west, south - north];
        Segment { start: self.start(), length: self.end() - self.start(), chord }
    }

    /// Takes one more step, unless the window would not be straight with it.
    #[inline]
    fn extend(&mut self, step: Direction) -> bool {
        let front = self.front.after(step);
        let from_upper = front.since(self.upper.first);
        // The strip holds the depths from 0 to one less than the period's steps.
        let depth = self.period.rise * from_upper.steps - self.period.steps * from_upper.rise;
        if depth < -1 || depth > self.period.steps || self.counts[step.opposite() as usize] > 0 {
            return false;
        }
        if depth == -1 {
            (self.upper.last, self.lower.first) = (front, self.lower.last);
            self.period = from_upper;
        } else if depth == self.period.steps {
            (self.lower.last, self.upper.first) = (front, self.upper.last);
            self.period = front.since(self.lower.first);
        } else {
            self.upper.last = if depth == 0 { front } else { self.upper.last };
            self.lower.last = if depth == self.period.steps - 1 { front } else { self.lower.last };
        }
        self.front = front;
        self.counts[step as usize] += 1;
        true
    }

    /// Drops the first step.
    #[inline]
    fn retract(&mut self, step: Direction) {
        let dropped = self.back;
        self.back = dropped.after(step);
        self.counts[step as usize] -= 1;
        let (back, front, period) = (self.back, self.front, &mut self.period);
        let mut release = |side: &mut Leaning, other: &mut Leaning, inward: i64| {
            if side.first != dropped {
                return;
            }
            side.first = dropped.moved(*period, 1);
            if side.first == side.last && other.first == other.last {
                *period = other.first.since(Point { rise: dropped.rise + inward, ..dropped });
                let periods_in = |from: Point, to: Point| to.since(from).steps / period.steps;
                side.first = side.last.moved(*period, -periods_in(back, side.last));
                other.last = other.first.moved(*period, periods_in(other.first, front));
            }
        };
        release(&mut self.upper, &mut self.lower, -1);
        release(&mut self.lower, &mut self.upper, 1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A path is straight if it keeps to two directions, and spreads them evenly.
    fn is_straight(steps: &[Direction]) -> bool {
        let is_even = |width: usize| {
            let rises = steps
                .windows(width)
                .map(|part| part.iter().filter(|step| !step.is_horizontal()).count());
            rises.clone().max() <= rises.min().map(|least| least + 1)
        };
        steps.iter().all(|step| !steps.contains(&step.opposite())) && (1..steps.len()).all(is_even)
    }

    fn check(steps: &[Direction], closed: bool) {
        let (path, first) =
            if closed { (steps.repeat(3), steps.len()) } else { (steps.to_vec(), 0) };
        let end_from = |start: usize| {
            (start + 1..=path.len()).take_while(|&end| is_straight(&path[start..end])).last()
        };
        let starts = (first..first + steps.len())
            .filter(|&start| start == 0 || end_from(start - 1) < end_from(start));
        let expected: Vec<_> =
            starts.map(|start| (start - first, end_from(start).unwrap() - start)).collect();
        let mut found = Vec::new();
        for_each_segment(steps, closed, |segment| found.push((segment.start, segment.length)));
        found.sort_unstable();
        assert_eq!(found, expected, "{steps:?}");
    }

    #[test]
    fn every_short_path_has_the_segments_of_the_definition() {
        let mut closed_count = 0;
        for turns in 0..3_u32.pow(9) {
            let mut steps = vec![Direction::East];
            for place in 0..9 {
                steps.push(steps[place].turned(3 + (turns / 3_u32.pow(place as u32) % 3) as u8));
            }
            check(&steps, false);
            let count = |way: Direction| steps.iter().filter(|&&step| step == way).count();
            if steps[9] != Direction::West
                && Direction::ALL.iter().all(|&way| count(way) == count(way.opposite()))
            {
                check(&steps, true);
                closed_count += 1;
            }
        }
        assert!(closed_count > 100);
    }

    #[test]
    fn long_arcs_have_the_segments_of_the_definition() {
        for bend in 1..20 {
            let rise = |k: usize| (k * 37 * bend + k * k * bend / 7) / 1000;
            let step = |k| if rise(k + 1) > rise(k) { Direction::North } else { Direction::West };
            check(&(0..60).map(step).collect::<Vec<_>>(), false);
        }
    }
}
