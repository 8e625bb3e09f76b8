//! Levels 1 to 5 by scan, with no removal and no lower level.
//!
//! Below level 5 every edge is straight. One pass over the boundary's pointels opens an edge at its
//! first vertex, closes it at the next vertex on its line, and sews the darts there as the window
//! says. An earlier pass counts the darts. Level 5 is the scanned map itself.

mod plans;
mod pointels;

use dartmap_darts::Dart;
use dartmap_regions::building::{check_count, check_darts, inconsistent};
use dartmap_regions::containers::UnionFind;
use dartmap_regions::{ExtractError, ExtractOptions, Side};
use hashbrown::HashMap;

use super::cells::{FaceRecord, LevelCells, MOST_DARTS, TOP_LEVEL};
use super::embedded_darts::{EmbeddedDarts, first_surfels};
use super::side::LevelSide;
use crate::grid::{Directions, Grid, PointelKey, SurfelKey};
use crate::map::Map3;
use crate::skeleton::{FICTIVE_DARTS, beta3};
use crate::window::Windows;
use plans::{Plan, plans};
use pointels::{Boundary, Visit};

/// The sorted boundary and the face of each surfel, which outweigh the darts at level 4.
const BYTES_PER_SURFEL: u64 = 32;
/// Four on each of its sides.
const DARTS_OF_A_SURFEL: u64 = 8;

pub(super) fn build(
    top: &Map3,
    level: usize,
    options: &ExtractOptions,
) -> Result<LevelCells, ExtractError> {
    if level == TOP_LEVEL {
        LevelCells::check_fits(top.dart_count() as u64, options)?;
        return copy(top);
    }
    let surfels: u64 = top.frontiers().map(|face| face.size()).sum();
    let check_fits = |darts: u64| {
        let share = (BYTES_PER_SURFEL * surfels).div_ceil(darts.max(1));
        check_darts(options, darts, MOST_DARTS, LevelCells::BYTES_PER_DART + share)
    };
    if level == 1 {
        check_fits(DARTS_OF_A_SURFEL * surfels)?;
    }
    check_count("sides of surfels", 2 * surfels as usize)?;
    let (boundary, plans) = (Boundary::of(top).map_err(inconsistent)?, plans(level));

    let (real_darts, faces) = survey(&boundary, plans);
    let closed_faces = if level == 4 { top.parts.partition.closed_count() } else { 0 };
    let darts = real_darts + (FICTIVE_DARTS * closed_faces) as u64;
    check_fits(darts)?;

    let mut firsts: Vec<(SurfelKey, Side)> = Vec::new();
    let far_side = |(face, &(surfel, side)): (u32, _)| {
        if face as usize == firsts.len() {
            firsts.push((surfel, side));
        }
        LevelSide::new(face as usize, side != firsts[face as usize].1)
    };
    let far_sides = faces.into_sets().0.into_iter().zip(&boundary.surfels).map(far_side).collect();

    let grid = top.parts.grid;
    let mut builder = EdgeBuilder {
        grid,
        embedded: EmbeddedDarts::new(darts as usize)?,
        far_sides,
        open: HashMap::new(),
    };
    boundary.pointels().for_each(|visit| builder.visit(&visit, &plans[visit.code.index()]));
    // Below level 4 faces are flat, and so have no handles.
    let faces = firsts.iter().map(|&first| face_record(top, first, level == 4)).collect();
    Ok(LevelCells::new(builder.embedded, faces, &[]))
}

/// Counts the darts of real edges, and joins the surfels of each face.
fn survey(boundary: &Boundary, plans: &[Plan]) -> (u64, UnionFind) {
    let (mut darts, mut faces) = (0, UnionFind::new(boundary.surfels.len() as u32));
    for visit in boundary.pointels() {
        let plan = &plans[visit.code.index()];
        darts += u64::from(plan.new_darts);
        for direction in plan.within_faces.iter() {
            let sides = Windows::table().get(visit.code).fan(direction).sides();
            let [a, b] = [0, 1].map(|k| visit.ranks[sides[k].slot.index()]);
            faces.union(a, b);
        }
    }
    (darts, faces)
}

struct EdgeBuilder {
    grid: Grid,
    embedded: EmbeddedDarts,
    /// For each rank, the side of this level's face that lies after the surfel.
    far_sides: Vec<LevelSide>,
    /// The first dart of each edge whose end is still to come, by its line of the grid.
    open: HashMap<(PointelKey, usize), u32>,
}

impl EdgeBuilder {
    fn visit(&mut self, visit: &Visit, plan: &Plan) {
        let window = Windows::table().get(visit.code);
        let mut leaving = [[0; 4]; 6];
        // Backward first: an edge must end here before the next on its line starts.
        for direction in [Directions::BACKWARD, Directions::FORWARD]
            .into_iter()
            .flat_map(|ways| (plan.edges & ways).iter())
        {
            let (fan, line) =
                (window.fan(direction).sides(), self.line(visit.key, direction.axis()));
            let darts = &mut leaving[direction.index()][..fan.len()];
            if direction.is_forward() {
                let sides = fan.iter().map(|side| {
                    let rank = visit.ranks[side.slot.index()];
                    self.far_sides[rank as usize].flipped_if(side.before)
                });
                let first = self.embedded.add_edge(sides, [visit.key; 2]);
                self.open.insert(line, first);
                darts.iter_mut().zip((first..).step_by(2)).for_each(|(dart, even)| *dart = even);
            } else {
                let first = self.open.remove(&line).expect("an edge starts before it ends");
                for (dart, odd) in darts.iter_mut().rev().zip((first + 1..).step_by(2)) {
                    *dart = odd;
                    self.embedded.origins[odd as usize] = visit.key;
                }
            }
        }
        for direction in plan.edges.iter() {
            let spokes = leaving[direction.index()].iter().zip(plan.partners[direction.index()]);
            for (&dart, (next, k)) in spokes.take(window.fan(direction).degree()) {
                let onward = leaving[next.index()][usize::from(k)];
                self.embedded.links.link(1, beta3(Dart::new(dart)), Dart::new(onward));
            }
        }
    }

    fn line(&self, key: PointelKey, axis: usize) -> (PointelKey, usize) {
        let mut pointel = self.grid.pointel(key);
        pointel[axis] = 0;
        (self.grid.key(pointel), axis)
    }
}

fn copy(top: &Map3) -> Result<LevelCells, ExtractError> {
    let firsts = first_surfels(top).map_err(inconsistent)?;
    let embedded = EmbeddedDarts::of_edges(top, top.parts.partition.closed_count())?;
    let (mut bends, mut of_edge) = (Vec::new(), Vec::new());
    for edge in top.edges() {
        let steps = top.parts.skeleton.steps(edge.id());
        let inner = edge.keys().skip(1).zip(steps.windows(2));
        of_edge.clear();
        of_edge.extend(inner.filter(|(_, pair)| pair[0] != pair[1]).map(|(key, _)| key));
        for dart in edge.darts() {
            bends.extend(of_edge.iter().map(|&key| (dart.index(), key)));
            of_edge.reverse();
        }
    }
    let faces = firsts.into_iter().zip((0..).step_by(2).map(Side::new));
    let faces = faces.map(|first| face_record(top, first, true)).collect();
    Ok(LevelCells::new(embedded, faces, &bends))
}

/// The face with this first surfel and far side: all of a frontier, or a flat part of one.
fn face_record(top: &Map3, (first_surfel, side): (SurfelKey, Side), is_whole: bool) -> FaceRecord {
    FaceRecord {
        first_surfel,
        side: Some(side),
        regions: [side, side.opposite()].map(|side| top.parts.partition.region_on(side)),
        genus: if is_whole { top.parts.genera[side.frontier().index()] } else { 0 },
    }
}
