//! Copies a level out of the removal, with its faces and darts numbered in scan order.

use dartmap_darts::{Dart, Map};
use dartmap_regions::{ExtractError, ExtractOptions};

use super::simplify::Simplifier;
use crate::levels::stage::{FaceRecord, Stage};
use crate::levels::web::Web;

/// The level as it stands, but that its faces do not know their frontiers yet.
pub(super) fn take(
    level: &Simplifier<'_>,
    options: &ExtractOptions,
) -> Result<Stage, ExtractError> {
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
    let darts = map.dart_count() + 4 * is_closed.iter().filter(|&&closed| closed).count();
    Stage::check_fits(darts as u64, options)?;

    let order = in_scan_order(level);
    let mut numbers = vec![Dart::new(0); order.len()];
    order.iter().zip(0..).for_each(|(old, new)| numbers[old.index()] = Dart::new(new));
    let (mut web, mut bends) = (Web::new(darts)?, Vec::new());
    for old in order {
        let (dart, place, face) = (numbers[old.index()], level.place(old), face_of(old));
        for i in 0..=3 {
            web.links.set_link(i, dart, map.beta(i, old).map(|other| numbers[other.index()]));
        }
        let is_turned = level.voxels.regions_of(place.surfel) != faces[face].regions;
        web.sides.push(2 * face as u32 + u32::from(place.is_before() != is_turned));
        web.origins.push(place.origin(grid));
        let joints = level.pieces(old).zip(level.pieces(old).skip(1));
        let turns = joints.filter(|(from, to)| from.coordinate() != to.coordinate());
        bends.extend(turns.map(|(_, to)| (dart.index(), to.origin(grid))));
    }

    let mut stage = Stage::new(grid, web, faces, &bends);
    for (face, (record, euler)) in stage.faces.iter_mut().zip(eulers).enumerate() {
        let borders = stage.borders.get(face).len() as i64;
        record.genus = ((2 - borders - i64::from(euler)) / 2) as u32;
    }
    Ok(stage)
}

/// The darts by their edge's first linel and their turn about it: each dart that runs forward
/// along that linel, followed by its β3.
fn in_scan_order(level: &Simplifier<'_>) -> Vec<Dart> {
    let pair = |dart| [dart, level.map.beta(3, dart).unwrap_or(dart)];
    let first_wing = |dart| {
        let (linel, turn) =
            level.pieces(dart).filter_map(|place| place.wing(level.voxels.grid)).min()?;
        Some((linel, turn, dart))
    };
    let pairs = level.map.darts().map(pair).filter(|[a, b]| a < b);
    let mut wings: Vec<_> =
        pairs.filter_map(|pair| pair.into_iter().filter_map(first_wing).min()).collect();
    wings.sort_unstable();
    wings.into_iter().flat_map(|(.., dart)| pair(dart)).collect()
}
