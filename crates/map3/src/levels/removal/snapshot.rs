//! Copies a level out of the removal, with its faces and darts numbered in scan order.

use dartmap_darts::{Dart, Map};
use dartmap_regions::{ExtractError, ExtractOptions};

use super::simplify::Simplifier;
use crate::levels::cells::{FaceRecord, LevelCells};
use crate::levels::embedded_darts::EmbeddedDarts;
use crate::levels::side::LevelSide;
use crate::skeleton::FICTIVE_DARTS;

/// The level as it stands, but that its faces do not know their frontiers yet.
pub(super) fn take(
    level: &Simplifier<'_>,
    options: &ExtractOptions,
) -> Result<LevelCells, ExtractError> {
    let (grid, map) = (level.voxels.grid, &level.map);
    let face_of_square = level.face_of_each_square();
    let (mut faces, mut eulers) = (Vec::new(), Vec::new());
    for ((&first_surfel, &face), &euler) in
        level.surfels.iter().zip(&face_of_square).zip(&level.eulers)
    {
        if face as usize == faces.len() {
            let regions = level.voxels.regions_of(first_surfel);
            faces.push(FaceRecord { first_surfel, side: None, regions, genus: 0 });
            eulers.push(euler);
        }
    }
    faces.shrink_to_fit();
    let face_of = |dart| face_of_square[level.square(dart)] as usize;
    let mut is_closed = vec![true; faces.len()];
    map.darts().for_each(|dart| is_closed[face_of(dart)] = false);
    let darts =
        map.dart_count() + FICTIVE_DARTS * is_closed.iter().filter(|&&closed| closed).count();
    LevelCells::check_fits(darts as u64, options)?;

    let order = in_scan_order(level);
    let mut numbers = vec![Dart::new(0); order.len()];
    order.iter().zip(0..).for_each(|(old, new)| numbers[old.index()] = Dart::new(new));
    let (mut embedded, mut bends) = (EmbeddedDarts::new(darts)?, Vec::new());
    for old in order {
        let (dart, place, face) = (numbers[old.index()], level.place(old), face_of(old));
        for i in 0..=3 {
            embedded.links.set_link(i, dart, map.beta(i, old).map(|other| numbers[other.index()]));
        }
        let is_turned = level.voxels.regions_of(place.surfel) != faces[face].regions;
        embedded.sides.push(LevelSide::new(face, place.is_before() != is_turned));
        embedded.origins.push(place.origin(grid));
        let pairs = level.straight_parts(old).zip(level.straight_parts(old).skip(1));
        let turns = pairs.filter(|(from, to)| from.axis() != to.axis());
        bends.extend(turns.map(|(_, to)| (dart.index(), to.origin(grid))));
    }

    let mut cells = LevelCells::new(embedded, faces, &bends);
    for (face, (record, euler)) in cells.faces.iter_mut().zip(eulers).enumerate() {
        let borders = cells.borders.get(face).len() as i64;
        record.genus = ((2 - borders - i64::from(euler)) / 2) as u32;
    }
    Ok(cells)
}

/// The darts by their edge's first linel and their turn about it: each dart that runs forward
/// along that linel, followed by its β3.
fn in_scan_order(level: &Simplifier<'_>) -> Vec<Dart> {
    let pair = |dart| [dart, level.map.beta(3, dart).unwrap_or(dart)];
    let first_wing = |dart| {
        let (linel, turn) =
            level.straight_parts(dart).filter_map(|place| place.wing(level.voxels.grid)).min()?;
        Some((linel, turn, dart))
    };
    let pairs = level.map.darts().map(pair).filter(|[a, b]| a < b);
    let mut wings: Vec<_> =
        pairs.filter_map(|pair| pair.into_iter().filter_map(first_wing).min()).collect();
    wings.sort_unstable();
    wings.into_iter().flat_map(|(.., dart)| pair(dart)).collect()
}
