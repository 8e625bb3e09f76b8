//! Joins the kept cells of one slab across its removed ones.
//!
//! A *part* is a kept cell that an event owns. If it extends along x, it reaches to the next event.
//! Part 0 is the outside. A *piece* is a set of parts that are joined within the slab.

use dartmap_regions::ExtractError;
use dartmap_regions::building::check_count;
use dartmap_regions::containers::UnionFind;

use super::rows::Rows;
use super::scan::{Event, Slab};
use super::star::{Axes, Cell, X, all_axes};
use super::window::Window;
use crate::MAX_DIMENSION;

/// A cell of the grid: its least pointel and the axes along which it extends.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Site {
    pub row: usize,
    pub x: u32,
    pub span: Axes,
}

pub(super) struct Pieces {
    /// The piece of each part.
    pub of_parts: Vec<u32>,
    /// The first cell of each piece.
    pub firsts: Vec<Site>,
    /// Parts that are joined to a cell of an earlier slab.
    pub seams: Vec<(u32, Site)>,
}

/// Numbers the slab's parts, and finds its pieces.
pub(super) fn join(
    slab: &mut Slab,
    rows: &Rows,
    windows: &[Window],
) -> Result<Pieces, ExtractError> {
    let mut count = 1;
    for event in &mut slab.events {
        event.first_part = count as u32;
        count += windows[event.window as usize].kept.len();
    }
    let parts = UnionFind::new(check_count("cells in a slab", count)?);
    let mut joiner = Joiner { slab, rows, windows, parts, seams: Vec::new() };
    slab.rows().for_each(|row| joiner.join_row(row));

    let (of_parts, count) = joiner.parts.into_sets();
    let mut firsts = Vec::with_capacity(count as usize);
    firsts.push(Site { span: all_axes(rows.dimension()), ..Site::default() });
    for row in slab.rows() {
        for event in slab.row(row) {
            let pieces = &of_parts[event.first_part as usize..];
            for (&span, &piece) in windows[event.window as usize].kept.iter().zip(pieces) {
                if piece as usize == firsts.len() {
                    firsts.push(Site { row, x: event.x, span });
                }
            }
        }
    }
    Ok(Pieces { of_parts, firsts, seams: joiner.seams })
}

/// The part of an event with this span. With no event, it is a pixel that the frame reaches.
#[inline]
pub(super) fn part(windows: &[Window], event: Option<&Event>, span: Axes) -> u32 {
    event.map_or(0, |event| event.first_part + windows[event.window as usize].place(span))
}

struct Joiner<'a> {
    slab: &'a Slab,
    rows: &'a Rows,
    windows: &'a [Window],
    parts: UnionFind,
    seams: Vec<(u32, Site)>,
}

/// Follows the scan along the row that lies one step back on some axis.
#[derive(Clone, Copy, Default)]
struct Follower<'a> {
    ahead: &'a [Event],
    current: Option<&'a Event>,
    /// The row, if it lies in an earlier slab.
    foreign_row: Option<usize>,
}

impl<'a> Follower<'a> {
    /// The last event that is not beyond `x`.
    #[inline]
    fn advance_to(&mut self, x: u32) -> Option<&'a Event> {
        while let [next, rest @ ..] = self.ahead
            && next.x <= x
        {
            (self.current, self.ahead) = (Some(next), rest);
        }
        self.current
    }
}

impl<'a> Joiner<'a> {
    fn join_row(&mut self, row: usize) {
        let mut followers = [Follower::default(); MAX_DIMENSION];
        for (bit, follower) in followers[..self.rows.dimension()].iter_mut().enumerate().skip(1) {
            match self.rows.behind(row, 1 << bit) {
                Some(row) if row >= self.slab.first_row => follower.ahead = self.slab.row(row),
                row => follower.foreign_row = row,
            }
        }
        let mut previous = None;
        for event in self.slab.row(row) {
            for pair in &self.windows[event.window as usize].joins {
                let mut find = |Cell { span, back }| {
                    let owner = match back {
                        0 => Some(event),
                        X => previous,
                        _ => match &mut followers[back.trailing_zeros() as usize] {
                            &mut Follower { foreign_row: Some(row), .. } => {
                                return Err(Site { row, x: event.x, span });
                            }
                            follower => follower.advance_to(event.x),
                        },
                    };
                    Ok(part(self.windows, owner, span))
                };
                // Only a step along the first axis, or a wrap, leaves the slab: never both cells.
                match (find(pair[0]), find(pair[1])) {
                    (Ok(a), Ok(b)) => _ = self.parts.union(a, b),
                    (Ok(part), Err(site)) | (Err(site), Ok(part)) => self.seams.push((part, site)),
                    (Err(_), Err(_)) => unreachable!("two cells of one join lie in earlier slabs"),
                }
            }
            previous = Some(event);
        }
        self.parts.union(0, part(self.windows, previous, all_axes(self.rows.dimension())));
    }
}
