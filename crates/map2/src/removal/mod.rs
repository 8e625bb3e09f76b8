//! Levels by removal: Algorithm 1 of the 2004 paper, which follows Definitions 4 to 7.
//!
//! It builds the whole pixel grid and removes cells from it one by one, so time and memory are
//! linear in the number of pixels. It shares no step with the scan.

mod faces;
mod grid;

use dartmap_darts::{CombinatorialMap, Dart, Map};
use dartmap_interpixel::ndarray::ArrayView2;
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::building::{inconsistent, report_progress};
use dartmap_regions::containers::UnionFind;
use dartmap_regions::model::Labels;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId, Side};

use crate::embedding::{Curves, Packed, StepTable};
use crate::map::{Faces, Regions};
use crate::{Direction, Map2};
use grid::Grid;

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
            map.remove_cell(1, dart).map_err(inconsistent)?;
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
    let Edges { next, sides, curves } = numbered_edges(&map, grid, along, &region_of)?;
    let (faces, parents) = Faces::find(&next, sides.as_flattened(), names.len(), level == 0);
    report_progress(options, labels.len() as u64);
    Ok(Map2::assemble(
        shape,
        next,
        curves,
        Regions { labels: names, parents, sides, faces },
        options,
    ))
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
            map.remove_cell(0, dart).map_err(inconsistent)?;
        }
    }
    Ok(())
}

/// Edges in their final order and orientation.
struct Edges {
    next: Vec<Side>,
    sides: Vec<[RegionId; 2]>,
    curves: Curves,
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
    Ok(Edges { next, sides: regions, curves: Curves::new(starts, steps)? })
}
