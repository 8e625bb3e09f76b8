//! Levels 1 to 5 by scan, with no removal and no lower level.
//!
//! Below level 5 every edge is straight. One pass over the boundary's pointels opens an edge at its
//! first vertex, closes it at the next vertex on its line, and sews the darts there as the window
//! says. An earlier pass counts the darts. Level 5 is the scanned map itself.

mod plans;
mod pointels;

use dartmap_darts::Dart;
use dartmap_regions::plumbing::{UnionFind, check_count, check_darts, inconsistent};
use dartmap_regions::{ExtractError, ExtractOptions, Side};
use hashbrown::HashMap;

use super::stage::{FaceRecord, MOST_DARTS, Stage};
use super::web::{Web, first_surfels};
use crate::direction::Direction;
use crate::grid::{Cell, Grid};
use crate::map::Map3;
use crate::window::Windows;
use plans::{Plan, plans};
use pointels::{Boundary, Visit};

/// The sorted boundary and the face of each surfel, which outweigh the darts at level 4.
const BYTES_PER_SURFEL: u64 = 32;

pub(super) fn build(
    top: &Map3,
    level: usize,
    options: &ExtractOptions,
) -> Result<Stage, ExtractError> {
    if level == 5 {
        Stage::check_fits(top.dart_count() as u64, options)?;
        return copy(top);
    }
    let surfels: u64 = top.frontiers().map(|face| face.size()).sum();
    let check_fits = |darts: u64| {
        let share = (BYTES_PER_SURFEL * surfels).div_ceil(darts.max(1));
        check_darts(options, darts, MOST_DARTS, Stage::BYTES_PER_DART + share)
    };
    if level == 1 {
        check_fits(8 * surfels)?;
    }
    check_count("sides of surfels", 2 * surfels as usize)?;
    let (boundary, plans) = (Boundary::of(top).map_err(inconsistent)?, plans(level));

    let (real_darts, faces) = survey(&boundary, plans);
    let closed_faces = if level == 4 { top.parts.partition.closed_count() } else { 0 };
    let darts = real_darts + 4 * closed_faces as u64;
    check_fits(darts)?;

    let (mut far_sides, _) = faces.into_sets();
    let mut firsts: Vec<(Cell, Side)> = Vec::new();

    for (face, &(cell, side)) in far_sides.iter_mut().zip(&boundary.surfels) {
        if *face as usize == firsts.len() {
            firsts.push((cell, side));
        }
        *face = 2 * *face + u32::from(side != firsts[*face as usize].1);
    }

    let grid = top.parts.grid;
    let mut weaver =
        Weaver { grid, web: Web::new(darts as usize)?, far_sides, open: HashMap::new() };
    boundary.pointels().for_each(|visit| weaver.visit(&visit, &plans[visit.code]));
    // Below level 4 faces are flat, and so have no handles.
    let faces = firsts.iter().map(|&first| face_record(top, first, level == 4)).collect();
    Ok(Stage::new(grid, weaver.web, faces, &[]))
}

/// Counts the darts of real edges, and joins the surfels of each face.
fn survey(boundary: &Boundary, plans: &[Plan]) -> (u64, UnionFind) {
    let (mut darts, mut faces) = (0, UnionFind::new(boundary.surfels.len() as u32));
    for visit in boundary.pointels() {
        let plan = &plans[visit.code];
        darts += u64::from(plan.new_darts);
        for direction in Direction::each_in(plan.seams) {
            let sides = Windows::table().get(visit.code as u64).fans[direction.index()].sides();
            let [a, b] = [0, 1].map(|k| visit.ranks[usize::from(sides[k].slot)]);
            faces.union(a, b);
        }
    }
    (darts, faces)
}

struct Weaver {
    grid: Grid,
    web: Web,
    /// For each rank, the side of this level's face that lies after the surfel.
    far_sides: Vec<u32>,
    /// The first dart of each edge whose end is still to come, by its line of the grid.
    open: HashMap<(u64, usize), u32>,
}

impl Weaver {
    fn visit(&mut self, visit: &Visit, plan: &Plan) {
        let fans = &Windows::table().get(visit.code as u64).fans;
        let mut leaving = [[0; 4]; 6];
        // Backward first: an edge must end here before the next on its line starts.
        for direction in
            [0b111_000, 0b111].into_iter().flat_map(|way| Direction::each_in(plan.edges & way))
        {
            let (fan, line) = (fans[direction.index()].sides(), self.line(visit.key, direction));
            let darts = &mut leaving[direction.index()][..fan.len()];
            if direction.is_forward() {
                let sides = fan.iter().map(|side| {
                    let rank = visit.ranks[usize::from(side.slot)];
                    self.far_sides[rank as usize] ^ u32::from(side.before)
                });
                let first = self.web.add_edge(sides, [visit.key; 2]);
                self.open.insert(line, first);
                darts.iter_mut().zip((first..).step_by(2)).for_each(|(dart, even)| *dart = even);
            } else {
                let first = self.open.remove(&line).expect("an edge starts before it ends");
                for (dart, odd) in darts.iter_mut().rev().zip((first + 1..).step_by(2)) {
                    *dart = odd;
                    self.web.origins[odd as usize] = visit.key;
                }
            }
        }
        for direction in Direction::each_in(plan.edges).map(Direction::index) {
            let spokes = leaving[direction].iter().zip(plan.partners[direction]);
            for (&dart, (next, k)) in spokes.take(fans[direction].degree()) {
                let onward = leaving[usize::from(next)][usize::from(k)];
                self.web.links.link(1, Dart::new(dart ^ 1), Dart::new(onward));
            }
        }
    }

    fn line(&self, key: u64, direction: Direction) -> (u64, usize) {
        let mut pointel = self.grid.pointel(key);
        pointel[direction.coordinate()] = 0;
        (self.grid.key(pointel), direction.coordinate())
    }
}

fn copy(top: &Map3) -> Result<Stage, ExtractError> {
    let (grid, firsts) = (top.parts.grid, first_surfels(top).map_err(inconsistent)?);
    let web = Web::of_edges(top, top.parts.partition.closed_count())?;
    let (mut bends, mut of_edge) = (Vec::new(), Vec::new());
    for edge in top.edges() {
        let steps = top.parts.skeleton.steps(edge.id().index());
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
    Ok(Stage::new(grid, web, faces, &bends))
}

/// The face with this first surfel and far side: all of a frontier, or a flat part of one.
fn face_record(top: &Map3, (first_surfel, side): (Cell, Side), is_whole: bool) -> FaceRecord {
    FaceRecord {
        first_surfel,
        side: Some(side),
        regions: [side, side.opposite()].map(|side| top.parts.partition.region_on(side)),
        genus: if is_whole { top.parts.genera[side.frontier().index()] } else { 0 },
    }
}
