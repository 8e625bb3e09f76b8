//! A G-map whose (n − 1)-cells are all single facets of the grid.
//!
//! Darts come and go a side of a facet at a time. Within a side, α0 to αn−2 are those of the grid's
//! tables, and αn leads to the same place on the other side. So only αn−1 is stored.

use std::ops::Range;

use dartmap_darts::Dart;
use dartmap_regions::building::check_darts;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::{ExtractError, ExtractOptions};

use crate::{Description, GridTables};

/// One side of a facet.
#[derive(Clone, Copy)]
pub(super) struct FacetSide {
    /// The number of the facet's least pointel.
    pub corner: usize,
    /// Which facet of its pixel it is: twice the axis, and one more for the later facet.
    pub facet: u32,
    pub region: u32,
    /// The other side, once it is sewn.
    pub across: Option<u32>,
}

pub(super) struct Facets<'o> {
    options: &'o ExtractOptions,
    pub tables: &'static GridTables,
    /// The number of darts on a side.
    pub size: u32,
    sides: Vec<Option<FacetSide>>,
    /// The numbers of dropped sides, which are given out again.
    spare: Vec<u32>,
    /// αn−1 of each dart.
    turns: Vec<u32>,
}

impl<'o> Facets<'o> {
    pub fn new(tables: &'static GridTables, options: &'o ExtractOptions) -> Self {
        let size = tables.darts_per_facet();
        Self { options, tables, size, sides: Vec::new(), spare: Vec::new(), turns: Vec::new() }
    }

    /// Refuses this many sides if their darts cannot be numbered, or would not fit in memory with
    /// `extra_bytes` more for each.
    pub fn check_room(&self, sides: usize, extra_bytes: usize) -> Result<(), ExtractError> {
        let darts = (sides as u64).saturating_mul(self.size.into());
        let own_bytes =
            size_of::<u32>() + size_of::<Option<FacetSide>>().div_ceil(self.size as usize);
        check_darts(self.options, darts, Dart::LIMIT as u64, (own_bytes + extra_bytes) as u64)
    }

    /// Adds a side, whose αn−1 the caller must set.
    pub fn add(&mut self, side: FacetSide) -> Result<u32, ExtractError> {
        if let Some(number) = self.spare.pop() {
            self.sides[number as usize] = Some(side);
            return Ok(number);
        }
        self.check_room(self.sides.len() + 1, 0)?;
        self.turns.resize(self.turns.len() + self.size as usize, 0);
        self.sides.push(Some(side));
        Ok(self.sides.len() as u32 - 1)
    }

    /// Drops a side to which no dart that stays is linked.
    pub fn drop_side(&mut self, side: u32) {
        self.sides[side as usize] = None;
        self.spare.push(side);
    }

    /// One more than the highest number of a side.
    pub fn side_bound(&self) -> u32 {
        self.sides.len() as u32
    }

    pub fn get(&self, side: u32) -> Option<FacetSide> {
        self.sides[side as usize]
    }

    pub fn sides(&self) -> impl Iterator<Item = (u32, FacetSide)> + Clone {
        (0..self.side_bound()).filter_map(|side| Some((side, self.get(side)?)))
    }

    pub fn sides_mut(&mut self) -> impl Iterator<Item = &mut FacetSide> {
        self.sides.iter_mut().flatten()
    }

    pub fn darts_of(&self, side: u32) -> Range<u32> {
        side * self.size..(side + 1) * self.size
    }

    pub fn side_of(&self, dart: u32) -> FacetSide {
        self.get(dart / self.size).expect("no dart is linked to a dropped side")
    }

    /// αi of a dart.
    #[inline]
    pub fn alpha(&self, i: usize, dart: u32) -> u32 {
        let offset = dart % self.size;
        match self.tables.dimension() - i {
            0 => self.side_of(dart).across.map_or(dart, |side| side * self.size + offset),
            1 => self.turn(dart),
            _ => dart - offset + self.tables.alpha(i, offset),
        }
    }

    /// αn−1 of a dart.
    #[inline]
    pub fn turn(&self, dart: u32) -> u32 {
        self.turns[dart as usize]
    }

    /// Links two darts by αn−1.
    #[inline]
    pub fn link(&mut self, a: u32, b: u32) {
        (self.turns[a as usize], self.turns[b as usize]) = (b, a);
    }

    /// Links two sides by αn.
    pub fn sew(&mut self, a: u32, b: u32) {
        for (side, across) in [(a, b), (b, a)] {
            self.sides[side as usize].iter_mut().for_each(|side| side.across = Some(across));
        }
    }

    /// Removes the facet with these two sides, which merges the n-cells on them.
    pub fn remove(&mut self, sides: [u32; 2]) {
        for (a, b) in self.darts_of(sides[0]).zip(self.darts_of(sides[1])) {
            self.link(self.turn(a), self.turn(b));
        }
        sides.into_iter().for_each(|side| self.drop_side(side));
    }

    /// Gives every facet with one side a second, in region 0.
    pub fn close(&mut self) -> Result<(), ExtractError> {
        let n = self.tables.dimension();
        let free: Vec<_> = self.sides().filter(|(_, side)| side.across.is_none()).collect();
        for &(number, side) in &free {
            let outer = self.add(FacetSide { facet: side.facet ^ 1, region: 0, ..side })?;
            self.sew(number, outer);
        }
        for (number, _) in free {
            for dart in self.darts_of(number) {
                let beyond = |dart: u32| self.alpha(n, self.turn(dart));
                let mut next = beyond(dart);
                while self.side_of(next).region != 0 {
                    next = beyond(next);
                }
                self.link(self.alpha(n, dart), next);
            }
        }
        Ok(())
    }

    /// Joins the sides of each connected piece.
    pub fn pieces(&self) -> UnionFind {
        let mut pieces = UnionFind::new(self.side_bound());
        for (number, side) in self.sides() {
            let turns = self.darts_of(number).map(|dart| self.turn(dart) / self.size);
            turns.chain(side.across).for_each(|other| _ = pieces.union(number, other));
        }
        pieces
    }

    /// Where a dart lies in its pixel.
    pub fn description(&self, dart: u32) -> Description {
        let number = self.side_of(dart).facet * self.size + dart % self.size;
        Description::from_number(self.tables.dimension(), number)
            .expect("a facet's dart has a place")
    }

    /// The number of a dart's pointel.
    pub fn pointel(&self, dart: u32, strides: &[usize]) -> usize {
        let description = self.description(dart);
        let along = description.steps()[1..].iter().filter(|step| step.up);
        self.side_of(dart).corner + along.map(|step| strides[step.axis]).sum::<usize>()
    }
}
