use std::fmt;

/// A corner of pixels: pixel `(x, y)` has the pointel `(x, y)` at its top left. They compare in
/// scan order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pointel {
    /// From 0 to the image's height.
    pub y: u32,
    /// From 0 to the image's width.
    pub x: u32,
}

impl Pointel {
    /// The pointel at these coordinates, x first.
    #[inline]
    pub const fn new(x: u32, y: u32) -> Self {
        Self { x, y }
    }

    /// The pointel one linel away. A step to below 0 wraps, and so leaves every image.
    #[inline]
    pub const fn step(self, direction: Direction) -> Self {
        let [dx, dy] = direction.offset();
        Self { x: self.x.wrapping_add_signed(dx), y: self.y.wrapping_add_signed(dy) }
    }

    /// The number of linels to a pointel of the same row or column.
    #[inline(always)]
    pub(crate) fn distance_in_line(self, other: Self) -> u32 {
        (self.x + self.y).abs_diff(other.x + other.y)
    }
}

impl fmt::Display for Pointel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

/// The way along one linel. As a number, it counts right turns from east.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
pub enum Direction {
    /// Towards greater x.
    East,
    /// Towards greater y.
    South,
    /// Towards smaller x.
    West,
    /// Towards smaller y.
    North,
}

impl Direction {
    /// The four directions, clockwise.
    pub const ALL: [Self; 4] = [Self::East, Self::South, Self::West, Self::North];

    /// The direction whose number is in the two lowest bits.
    #[inline]
    pub(crate) const fn from_bits(bits: u8) -> Self {
        match bits & 3 {
            0 => Self::East,
            1 => Self::South,
            2 => Self::West,
            _ => Self::North,
        }
    }

    /// The direction after this many right turns.
    #[inline]
    pub const fn turned(self, right_turns: u8) -> Self {
        Self::from_bits((self as u8).wrapping_add(right_turns))
    }

    /// The way back.
    #[inline]
    pub const fn opposite(self) -> Self {
        self.turned(2)
    }

    /// Whether it is east or west.
    #[inline]
    pub const fn is_horizontal(self) -> bool {
        self as u8 & 1 == 0
    }

    /// What a step adds to `[x, y]`.
    #[inline]
    pub(crate) const fn offset(self) -> [i32; 2] {
        [[1, 0], [0, 1], [-1, 0], [0, -1]][self as usize]
    }
}

/// A path along linels: where it starts, and an iterator of its steps.
#[derive(Clone, Debug)]
pub struct Curve<S> {
    start: Pointel,
    steps: S,
}

impl<S: Iterator<Item = Direction>> Curve<S> {
    /// The path that takes these steps from a pointel.
    pub fn new(start: Pointel, steps: impl IntoIterator<IntoIter = S>) -> Self {
        Self { start, steps: steps.into_iter() }
    }

    /// The first pointel.
    pub fn start(&self) -> Pointel {
        self.start
    }

    /// The last pointel.
    pub fn end(self) -> Pointel {
        self.steps.fold(self.start, Pointel::step)
    }

    /// The direction along each linel.
    pub fn steps(self) -> S {
        self.steps
    }

    /// Each step, with the pointel that it leaves.
    pub fn linels(self) -> Linels<S> {
        Linels(self)
    }

    /// Every pointel, both ends included. A closed curve ends with its first pointel again.
    pub fn pointels(self) -> impl Iterator<Item = Pointel> {
        std::iter::once(self.start).chain(self.linels().map(|(from, step)| from.step(step)))
    }

    /// Both ends, and between them the pointels at which the curve turns.
    pub fn corners(self) -> impl Iterator<Item = Pointel> {
        let (mut at, mut steps) = (self.start, self.steps.peekable());
        std::iter::once(at).chain(std::iter::from_fn(move || {
            let heading = *steps.peek()?;
            while steps.next_if_eq(&heading).is_some() {
                at = at.step(heading);
            }
            Some(at)
        }))
    }
}

/// The iterator of [`Curve::linels`].
#[derive(Clone, Debug)]
pub struct Linels<S>(Curve<S>);

impl<S: Iterator<Item = Direction>> Iterator for Linels<S> {
    type Item = (Pointel, Direction);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (from, step) = (self.0.start, self.0.steps.next()?);
        self.0.start = from.step(step);
        Some((from, step))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.steps.size_hint()
    }
}
