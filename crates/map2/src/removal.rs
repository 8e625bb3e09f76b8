//! Levels by removal: Algorithm 1 of the 2004 paper, which follows Definitions 4 to 7.
//!
//! It builds the whole pixel grid and removes cells from it one by one, so time and memory are
//! linear in the number of pixels. It shares no step with the scan but the inclusion tree.

use dartmap_darts::{CombinatorialMap, Dart, Map};
use dartmap_interpixel::ndarray::ArrayView2;
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::{ExtractError, ExtractOptions, Labels, RegionId, Side, UnionFind};

use crate::curves::{Curves, Packed, StepTable};
use crate::extract::check_shape;
use crate::map::Edges;
use crate::scan::MOST_DARTS;
use crate::{Direction, Map2, Pointel};

/// The grid's links and the tables beside them, and a result that may be as large as the grid.
const BYTES_PER_DART: u64 = 42;

impl Map2 {
    /// The same map as [`extract_with`](Self::extract_with), by removing cells from the pixel
    /// grid. It is slow, and refused at once if the grid would not fit the options' memory limit.
    pub fn by_removal<T: Sample>(
        labels: ArrayView2<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        remove_up_to(labels, 3, options)
    }
}

pub(crate) fn remove_up_to<T: Sample>(
    labels: ArrayView2<'_, T>,
    level: usize,
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    let shape = labels.dim().into();
    let grid = Grid::checked(shape, options)?;
    let label = |pixel: u32| match (pixel as usize).checked_sub(1) {
        Some(rank) => Some(Into::<Label>::into(labels[[rank / shape[1], rank % shape[1]]])),
        None => options.outside,
    };
    let inner_edges = grid.edges().filter(|&dart| {
        let [right, left] = grid.pixels_beside(dart);
        label(right) == label(left)
    });

    let mut map = grid.map()?;
    let mut pixels = UnionFind::new(labels.len() as u32 + 1);
    for dart in inner_edges {
        let [right, left] = grid.pixels_beside(dart);
        pixels.union(right, left);
        if level >= 1 {
            map.remove_cell(1, dart).map_err(broken)?;
        }
    }
    let along = (0..grid.dart_count()).map(Dart::new).map(|dart| next(&map, dart)).collect();
    if level >= 2 {
        remove_degree_two_vertices(&mut map, grid, |a, b| a == b.opposite())?;
    }
    if level >= 3 {
        remove_degree_two_vertices(&mut map, grid, |_, _| true)?;
    }

    let (region_of, _) = pixels.into_sets();
    let mut names = Vec::new();
    for (pixel, &region) in (0..).zip(&region_of) {
        if region as usize > names.len() {
            names.extend(label(pixel));
        }
    }
    let names = Labels::new(T::TYPE, names.into_iter()).expect("a type holds its own samples");
    let edges = numbered_edges(&map, grid, along, &region_of)?;
    options.report_progress(labels.len() as u64);
    Ok(Map2::assemble(level, shape, names, edges, options))
}

fn broken(error: impl std::error::Error) -> ExtractError {
    ExtractError::Inconsistent(error.to_string())
}

/// β1, or the dart itself if it was removed.
fn next(map: &CombinatorialMap, dart: Dart) -> Dart {
    map.beta(1, dart).unwrap_or(dart)
}

/// Goes against scan order, so that the vertex which a closed edge keeps is its first pointel.
fn remove_degree_two_vertices(
    map: &mut CombinatorialMap,
    grid: Grid,
    may_join: impl Fn(Direction, Direction) -> bool,
) -> Result<(), ExtractError> {
    for at in grid.pointels().rev() {
        let mut leaving = grid.darts_leaving(at).filter(|&(_, dart)| map.contains(dart));
        if let [Some((a, dart)), Some((b, _)), None] = std::array::from_fn(|_| leaving.next())
            && may_join(a, b)
            && next(map, dart) != dart
        {
            map.remove_cell(0, dart).map_err(broken)?;
        }
    }
    Ok(())
}

/// Puts what is left of the grid in order. `along` is β1 as it was before any vertex was removed,
/// which leads from each linel of a curve to the next.
fn numbered_edges(
    map: &CombinatorialMap,
    grid: Grid,
    along: Vec<Dart>,
    region_of: &[u32],
) -> Result<Edges, ExtractError> {
    let along = &along;
    let linels = |dart: Dart| {
        let end = next(map, dart);
        std::iter::successors(Some(dart), move |at| Some(along[at.index()]).filter(|&at| at != end))
    };
    let mut by_first_linel = vec![None; grid.dart_count() as usize / 2];
    for dart in map.darts() {
        let first = linels(dart).fold(dart, Dart::min).index();
        if first % 2 == 0 {
            by_first_linel[first / 2] = Some(dart);
        }
    }
    let even_darts = by_first_linel.into_iter().flatten();
    let darts: Vec<Dart> =
        even_darts.flat_map(|even| [Some(even), map.beta(2, even)]).flatten().collect();
    let mut names = vec![Side::default(); grid.dart_count() as usize];
    for (name, dart) in (0..).zip(&darts) {
        names[dart.index()] = Side::new(name);
    }

    let mut steps = StepTable::with_capacity(darts.len() / 2);
    let (mut starts, mut regions) = (Vec::new(), Vec::new());
    for &even in darts.iter().step_by(2) {
        linels(even).for_each(|linel| steps.extend(Packed::straight(grid.locate(linel).1, 1)));
        steps.end_curve();
        starts.push(grid.locate(even).0);
        regions
            .push(grid.pixels_beside(even).map(|pixel| RegionId::new(region_of[pixel as usize])));
    }
    let next = darts.into_iter().map(|dart| names[next(map, dart).index()]).collect();
    Ok(Edges { next, regions, curves: Curves::new(starts, steps)? })
}

/// Level 0. Linel `k` in scan order has the darts `2k`, east or north, and `2k + 1`.
#[derive(Clone, Copy)]
struct Grid {
    height: u32,
    width: u32,
}

impl Grid {
    fn checked(shape: [usize; 2], options: &ExtractOptions) -> Result<Self, ExtractError> {
        check_shape(shape)?;
        let [height, width] = if shape.contains(&0) { [0, 0] } else { shape.map(|n| n as u64) };
        let darts = 2 * (2 * height * width + height + width);
        options.check_darts(darts, MOST_DARTS, BYTES_PER_DART)?;
        Ok(Self { height: height as u32, width: width as u32 })
    }

    fn dart_count(self) -> u32 {
        2 * (self.height * (2 * self.width + 1) + self.width)
    }

    fn edges(self) -> impl Iterator<Item = Dart> {
        (0..self.dart_count()).step_by(2).map(Dart::new)
    }

    fn pointels(self) -> impl DoubleEndedIterator<Item = Pointel> {
        (0..=self.height).flat_map(move |y| (0..=self.width).map(move |x| Pointel::new(x, y)))
    }

    fn map(self) -> Result<CombinatorialMap, ExtractError> {
        let mut map =
            CombinatorialMap::with_darts(2, self.dart_count() as usize).map_err(broken)?;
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
    fn darts_leaving(self, at: Pointel) -> impl Iterator<Item = (Direction, Dart)> + Clone {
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
    fn locate(self, dart: Dart) -> (Pointel, Direction) {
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
    fn pixels_beside(self, dart: Dart) -> [u32; 2] {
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
