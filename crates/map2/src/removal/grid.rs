use dartmap_darts::{CombinatorialMap, Dart};
use dartmap_regions::building::{check_darts, inconsistent};
use dartmap_regions::{ExtractError, ExtractOptions};

use crate::drive::check_shape;
use crate::scan::MOST_DARTS;
use crate::{Direction, Pointel};

/// The grid's links and the tables beside them, and a result that may be as large as the grid.
const BYTES_PER_DART: u64 = 42;

/// Level 0. Linel `k` in scan order has the darts `2k`, east or north, and `2k + 1`.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    height: u32,
    width: u32,
}

impl Grid {
    pub(super) fn checked(
        shape: [usize; 2],
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        check_shape(shape)?;
        let [height, width] = if shape.contains(&0) { [0, 0] } else { shape.map(|n| n as u64) };
        let darts = 2 * (2 * height * width + height + width);
        check_darts(options, darts, MOST_DARTS, BYTES_PER_DART)?;
        Ok(Self { height: height as u32, width: width as u32 })
    }

    pub(super) fn dart_count(self) -> u32 {
        2 * (self.height * (2 * self.width + 1) + self.width)
    }

    pub(super) fn edges(self) -> impl Iterator<Item = Dart> {
        (0..self.dart_count()).step_by(2).map(Dart::new)
    }

    pub(super) fn pointels(self) -> impl DoubleEndedIterator<Item = Pointel> {
        (0..=self.height).flat_map(move |y| (0..=self.width).map(move |x| Pointel::new(x, y)))
    }

    pub(super) fn map(self) -> Result<CombinatorialMap, ExtractError> {
        let mut map =
            CombinatorialMap::with_darts(2, self.dart_count() as usize).map_err(inconsistent)?;
        let opposite = |dart: Dart| Dart::new(dart.number() ^ 1);
        self.edges().for_each(|dart| map.link(2, dart, opposite(dart)));
        for at in self.pointels() {
            let clockwise = self.darts_leaving(at).map(|(_, dart)| dart);
            for (dart, after) in clockwise.clone().zip(clockwise.cycle().skip(1)) {
                map.link(1, opposite(after), dart);
            }
        }
        Ok(map)
    }

    /// Clockwise from east.
    pub(super) fn darts_leaving(
        self,
        at: Pointel,
    ) -> impl Iterator<Item = (Direction, Dart)> + Clone {
        Direction::ALL.into_iter().filter_map(move |way| {
            let to = at.step(way);
            let Pointel { x, y } = at.min(to);
            (to.x <= self.width && to.y <= self.height).then(|| {
                let in_row = match y == self.height {
                    true => x,
                    false => 2 * x + u32::from(!way.is_horizontal() && x < self.width),
                };
                let is_odd = matches!(way, Direction::South | Direction::West);
                (way, Dart::new(2 * (y * (2 * self.width + 1) + in_row) + u32::from(is_odd)))
            })
        })
    }

    /// Where a dart starts, and its way.
    pub(super) fn locate(self, dart: Dart) -> (Pointel, Direction) {
        let (linel, in_a_row) = (dart.number() / 2, 2 * self.width + 1);
        let (y, in_row) = (linel / in_a_row, linel % in_a_row);
        let (x, way) = match y == self.height {
            true => (in_row, Direction::East),
            false if in_row % 2 == 0 && in_row < 2 * self.width => (in_row / 2, Direction::East),
            false => (in_row / 2, Direction::South),
        };
        let least = Pointel::new(x, y);
        let leaves_least = dart.number().is_multiple_of(2) == way.is_horizontal();
        if leaves_least { (least, way) } else { (least.step(way), way.opposite()) }
    }

    /// The pixels to a dart's right and left, from 1 in scan order. The frame is 0.
    pub(super) fn pixels_beside(self, dart: Dart) -> [u32; 2] {
        let (from, way) = self.locate(dart);
        [way.turned(1), way.turned(3)].map(|aside| {
            let least = |at: u32, axis: usize| {
                at.wrapping_add_signed(way.offset()[axis].min(0) + aside.offset()[axis].min(0))
            };
            let (x, y) = (least(from.x, 0), least(from.y, 1));
            if x < self.width && y < self.height { y * self.width + x + 1 } else { 0 }
        })
    }
}
