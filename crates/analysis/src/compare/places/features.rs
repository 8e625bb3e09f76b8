//! Finds a piece, hole, cavity or tunnel that only one object of a pair has.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::grid::Grid;
use super::pieces::Pieces;
use super::pixel_set::{PixelSet, Run};
use super::tunnels::extra_tunnel;
use crate::compare::errors::Feature;

/// An object's pixels and Betti numbers.
pub(super) type Shape<'s> = (&'s PixelSet, [usize; 3]);

/// A feature, its size, and the pixels at which it is seen.
///
/// Of an extra piece and an extra hole or cavity it is the larger. A tunnel is sought only if
/// nothing else differs, since making a piece or a cavity looks like changing a tunnel close up.
pub(super) fn differing_feature(
    shapes: [Shape<'_>; 2],
    grid: &Grid<'_>,
) -> (Feature, u64, PixelSet) {
    let more_and_fewer = |degree: usize| {
        let [(a, of_a), (b, of_b)] = shapes;
        let pair = if of_a[degree] > of_b[degree] { [a, b] } else { [b, a] };
        (of_a[degree] != of_b[degree]).then_some(pair)
    };
    let dimension = grid.shape.len();
    let piece = more_and_fewer(0).map(|objects| (Feature::Piece, extra_piece(objects, grid)));
    let hollow = more_and_fewer(dimension - 1).map(|objects| {
        let outside = grid.opposite();
        let hollows = objects.map(|object| enclosed_by(object, &outside));
        let feature = if dimension == 2 { Feature::Hole } else { Feature::Cavity };
        (feature, extra_piece(hollows.each_ref(), &outside))
    });
    match piece.into_iter().chain(hollow).max_by_key(|(_, (size, _))| *size) {
        Some((feature, (size, pixels))) => (feature, size, pixels),
        None => {
            let objects = more_and_fewer(1).unwrap_or(shapes.map(|(pixels, _)| pixels));
            let (size, pixels) = extra_tunnel(objects, grid);
            (Feature::Tunnel, size, pixels)
        }
    }
}

/// The size and the place of the largest piece of `more` that is left when each piece of `fewer`
/// has claimed the one that it overlaps most. If it broke off a claimed one, its place is the break.
fn extra_piece([more, fewer]: [&PixelSet; 2], grid: &Grid<'_>) -> (u64, PixelSet) {
    let (more, fewer) = (Pieces::of(more, grid), Pieces::of(fewer, grid));
    let mut overlaps = vec![BTreeMap::<usize, u64>::new(); fewer.count];
    for (run, claimant) in fewer.runs() {
        for (shared, piece) in more.within(run) {
            *overlaps[claimant].entry(piece).or_default() += shared.size();
        }
    }
    let largest = |overlaps: &BTreeMap<usize, u64>| {
        overlaps.iter().min_by_key(|&(_, &size)| Reverse(size)).map(|(&piece, _)| piece)
    };
    let mut is_claimed = vec![false; more.count];
    overlaps.iter().filter_map(largest).for_each(|piece| is_claimed[piece] = true);
    let extra = more.largest((0..more.count).filter(|&piece| !is_claimed[piece]));
    let pixels = more.only(extra);
    let shared = |claimant: usize| Some((overlaps[claimant].get(&extra?)?, Reverse(claimant)));
    let Some((_, Reverse(unbroken))) = (0..fewer.count).filter_map(shared).max() else {
        return (pixels.size(), pixels);
    };
    let claimed = more.only(largest(&overlaps[unbroken]));
    (pixels.size(), grid.wall(&fewer.only(Some(unbroken)), [&claimed, &pixels]))
}

/// The pixels that an object cuts off from the frame. They all lie in gaps between its runs.
fn enclosed_by(object: &PixelSet, outside: &Grid<'_>) -> PixelSet {
    let span = |runs: &[Run]| Run { end: runs[runs.len() - 1].end, ..runs[0] };
    let spans: PixelSet = object.rows().map(span).collect();
    let gaps = spans.without(object);
    let beside_the_open = outside.grown(&outside.grown(&gaps).without(&spans));
    let pieces = Pieces::of(&gaps, outside);
    let mut is_open = vec![false; pieces.count];
    for (run, piece) in pieces.runs() {
        is_open[piece] = is_open[piece]
            || outside.is_outermost(run.row)
            || !beside_the_open.overlapping(run).is_empty();
    }
    pieces.pixels_of(|piece| !is_open[piece])
}
