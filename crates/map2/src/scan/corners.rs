//! The corners of a band's boundary, and the straight segments between them.

use crate::{Direction, Pointel};

/// The linels around a pointel, as the bits of a precode. Each has its direction's number.
pub(crate) const RIGHT: u8 = 1;
pub(crate) const DOWN: u8 = 2;
pub(crate) const LEFT: u8 = 4;
pub(crate) const UP: u8 = 8;

/// A band's corners are numbered from 1 in scan order.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct CornerId(pub(super) u32);

impl CornerId {
    pub(crate) const NONE: Self = Self(0);

    #[inline(always)]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A corner and a heading, in one word.
#[derive(Clone, Copy, Default)]
pub(super) struct Pose(u32);

impl Pose {
    #[inline(always)]
    pub(super) fn new(corner: CornerId, heading: Direction) -> Self {
        Self(corner.0 << 2 | heading as u32)
    }

    #[inline(always)]
    pub(super) fn corner(self) -> CornerId {
        CornerId(self.0 >> 2)
    }

    #[inline(always)]
    pub(super) fn heading(self) -> Direction {
        Direction::from_bits(self.0 as u8)
    }
}

const TAKEN: u32 = 1 << 31;

/// A pointel at which the boundary does not run straight on. At level 1, any of its pointels.
#[derive(Clone, Copy, Default)]
pub(super) struct Corner {
    /// Along each of its linels, the next corner. Once an edge has taken that segment, [`TAKEN`]
    /// and the dart that leaves along it.
    links: [u32; 4],
    pub(super) at: Pointel,
    /// The top of the nearest segment that crosses the row of pixels below, further west.
    pub(super) wall: CornerId,
    pub(super) linels: u8,
    /// The bits in which the headings before and after differ, if an edge runs on here.
    bend: u8,
}

impl Corner {
    /// `above` is the last corner of its column, which matters if it has the linel [`UP`].
    #[inline(always)]
    pub(super) fn new(at: Pointel, linels: u8, above: CornerId, wall: CornerId) -> Self {
        Self { links: [0, 0, 0, above.0], at, wall, linels, bend: 0 }
    }

    /// Whether edges stop here, as they do at a stub.
    #[inline(always)]
    pub(super) fn is_vertex(&self) -> bool {
        self.bend == 0
    }

    #[inline(always)]
    pub(super) fn make_vertex(&mut self) {
        self.bend = 0;
    }

    /// Gives a segment to the dart that leaves along it, and tells the corner at its other end.
    #[inline(always)]
    pub(super) fn give(&mut self, way: Direction, dart: u32) -> CornerId {
        CornerId(std::mem::replace(&mut self.links[way as usize], TAKEN | dart))
    }

    /// The dart that a segment was given to.
    #[inline(always)]
    pub(super) fn dart_leaving(&self, way: Direction) -> u32 {
        self.links[way as usize] & !TAKEN
    }

    #[inline(always)]
    pub(super) fn is_taken(&self, way: Direction) -> bool {
        self.links[way as usize] & TAKEN != 0
    }

    /// The way on, for an edge that arrives with this heading. At a vertex, that heading.
    #[inline(always)]
    pub(super) fn onward(&self, heading: Direction) -> Direction {
        Direction::from_bits(heading as u8 ^ self.bend)
    }

    /// The sharpest right turn that the linels allow.
    #[inline(always)]
    pub(super) fn right_turn(&self, heading: Direction) -> Direction {
        const RIGHT_TURNS: [[Direction; 4]; 16] = {
            let (mut turns, mut case) = ([Direction::ALL; 16], 4);
            while case < 64 {
                let (linels, heading) = (case / 4, case % 4);
                let mut way = Direction::ALL[heading].turned(1);
                while linels >> way as usize & 1 == 0 {
                    way = way.turned(3);
                }
                turns[linels][heading] = way;
                case += 1;
            }
            turns
        };
        RIGHT_TURNS[usize::from(self.linels & 15)][heading as usize]
    }
}

/// The bend of each precode at level 3. Below it, every corner is a vertex.
const BENDS: [u8; 16] = {
    let mut bends = [0; 16];
    bends[(RIGHT | DOWN) as usize] = Direction::West as u8 ^ Direction::South as u8;
    bends[(LEFT | DOWN) as usize] = Direction::East as u8 ^ Direction::South as u8;
    bends[(LEFT | UP) as usize] = Direction::South as u8 ^ Direction::West as u8;
    bends[(RIGHT | UP) as usize] = Direction::South as u8 ^ Direction::East as u8;
    bends
};

/// Takes a band's corners in scan order.
pub(crate) struct Corners {
    /// The first stands for [`CornerId::NONE`], and those from `count` on are spare.
    list: Vec<Corner>,
    count: usize,
    openings: Vec<Pose>,
    bends: [u8; 16],
    /// For each precode, whether it has an opening to the east, and one to the south.
    opens: [[bool; 2]; 16],
}

impl Corners {
    pub(super) fn new(level: usize) -> Self {
        let bends = if level == 3 { BENDS } else { [0; 16] };
        let opens = std::array::from_fn(|linels| match bends[linels] {
            0 => [RIGHT, DOWN].map(|linel| linels as u8 & linel != 0),
            _ => [false, linels as u8 == RIGHT | DOWN],
        });
        Self { list: Vec::new(), count: 1, openings: Vec::new(), bends, opens }
    }

    /// Adds up to 64 corners, each made by `next`, which is told its number.
    #[inline(always)]
    pub(super) fn add_some(&mut self, mut next: impl FnMut(CornerId) -> Option<Corner>) {
        if self.list.len() < self.count + 64 {
            self.list.resize(self.count + 1024, Corner::default());
        }
        let mut count = self.count;
        for place in &mut self.list[count..] {
            let Some(corner) = next(CornerId(count as u32)) else { break };
            *place = corner;
            count += 1;
        }
        self.count = count;
    }

    /// Adds one corner. See [`Corner::new`].
    #[inline]
    pub(crate) fn push(
        &mut self,
        at: Pointel,
        linels: u8,
        above: CornerId,
        wall: CornerId,
    ) -> CornerId {
        let mut corner = Some(Corner::new(at, linels, above, wall));
        self.add_some(|_| corner.take());
        CornerId(self.count as u32 - 1)
    }

    /// Adds the stub at the top of a crossing into the band.
    pub(crate) fn push_top_stub(&mut self, at: Pointel) -> CornerId {
        self.push(at, DOWN, CornerId::NONE, CornerId::NONE)
    }

    /// Adds the stub at the bottom of a crossing out of the band.
    pub(crate) fn push_bottom_stub(&mut self, at: Pointel, above: CornerId) {
        self.push(at, UP, above, CornerId::NONE);
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    /// Lends the corners, linked in all directions, and in scan order their
    /// [openings](super::edges). The next corner to be added is of another band.
    pub(super) fn finish(&mut self) -> (&mut [Corner], &[Pose]) {
        self.add_some(|_| None);
        let corners = &mut self.list[..std::mem::replace(&mut self.count, 1)];
        self.openings.resize(self.openings.len().max(2 * corners.len()), Pose::default());
        let mut found = 0;
        for number in 1..corners.len() {
            let corner = &mut corners[number];
            corner.links[Direction::East as usize] = number as u32 + 1;
            corner.links[Direction::West as usize] = number as u32 - 1;
            corner.bend = self.bends[usize::from(corner.linels & 15)];

            // Written for every corner and kept for some, since a branch here is a coin toss.
            let ways = [Direction::East, Direction::South];
            for (way, opens) in ways.into_iter().zip(self.opens[usize::from(corner.linels & 15)]) {
                self.openings[found] = Pose::new(CornerId(number as u32), way);
                found += usize::from(opens);
            }
            let above = corner.links[Direction::North as usize] as usize;
            corners[above].links[Direction::South as usize] = number as u32;
        }
        (corners, &self.openings[..found])
    }
}
