//! Takes out of an open map what its seam no longer touches.
//!
//! A face is closed when none of its surfels is on the seam, and a shell when all its faces are. A
//! closed outer shell is a region: all that it encloses lies in the same box, and has closed too.

use dartmap_regions::ExtractError;
use dartmap_regions::containers::UnionFind;

use super::cells::{Face, Host, Shell};
use super::open_map::OpenMap;
use super::rows::{ClosedFrontier, ClosedRegion, Fate};
use super::shard::Shard;
use crate::finish::margin_mismatch;
use crate::grid::{AXES, Grid, SurfelKey, Z};
use crate::pieces::{PieceId, PieceSide};

impl OpenMap {
    /// `shells_of_parts` has, for each open map that this one was merged from, what its shells
    /// have become.
    pub(super) fn close(
        mut self,
        shells_of_parts: Vec<Vec<u32>>,
    ) -> Result<(Self, Shard), ExtractError> {
        let grid = self.image.grid()?;
        let mut closed = self.take_closed_faces();
        if self.image.is_slab() {
            closed.retain(|face| !self.count_if_cap(face));
        }
        let hosts = self.give_inner_shells_to_hosts();
        let (fates, regions) = self.settle_fates(grid)?;

        let frontier = |face: &Face| {
            let first = self.image.facet_number(grid, SurfelKey::from_bits(face.first));
            let shells = face.shells.map(|shell| hosts[shell as usize] as usize);
            let sides = shells.map(|shell| (fates[shell], self.shells[shell].start.label));
            Ok(ClosedFrontier::new(&self.image, first.ok_or_else(margin_mismatch)?, face, sides))
        };
        let frontiers = closed.iter().map(frontier).collect::<Result<_, ExtractError>>()?;
        let fate = |shell: u32| fates[hosts[shell as usize] as usize];
        let of_parts = shells_of_parts.into_iter().map(|own| own.into_iter().map(fate).collect());
        let of_parts = of_parts.collect();

        let mut each = fates.iter();
        self.shells.retain(|_| each.next().is_some_and(|fate| fate.open().is_some()));
        self.renumber_shells(|shell| fates[shell as usize].open());
        if self.is_whole() && !self.shells.is_empty() {
            return Err(margin_mismatch());
        }
        let shard = Shard::new(&self.image, regions, frontiers, self.shells.len(), of_parts);
        Ok((self, shard))
    }

    fn take_closed_faces(&mut self) -> Vec<Face> {
        let mut even_sides = vec![PieceSide::NONE; self.faces.len()];
        let mut open = Vec::new();
        for surfel in &mut self.seam {
            let face = surfel.far_side.piece().index();
            if even_sides[face] == PieceSide::NONE {
                even_sides[face] = PieceId::new(open.len()).even_side();
                open.push(self.faces[face]);
            }
            surfel.far_side = surfel.far_side.through(&even_sides);
        }
        let (mut closed, mut each) = (std::mem::replace(&mut self.faces, open), even_sides.iter());
        closed.retain(|_| each.next() == Some(&PieceSide::NONE));
        closed
    }

    /// A cap of a slab is no frontier, but it has the holes of its region.
    fn count_if_cap(&mut self, face: &Face) -> bool {
        let is_cap = face.surfels[Z] > 0;
        for shell in face.shells.into_iter().filter(|_| is_cap) {
            self.shells[shell as usize].caps_euler += face.euler;
        }
        is_cap
    }

    /// For each shell, whether it has a face that is open.
    fn shells_on_seam(&self) -> Vec<bool> {
        let mut is_on_seam = vec![false; self.shells.len()];
        let shells = self.faces.iter().flat_map(|face| face.shells);
        shells.for_each(|shell| is_on_seam[shell as usize] = true);
        is_on_seam
    }

    /// Gives the new number of each shell.
    fn give_inner_shells_to_hosts(&mut self) -> Vec<u32> {
        let (is_on_seam, mut sets) =
            (self.shells_on_seam(), UnionFind::new(self.shells.len() as u32));
        for ((shell, number), is_on_seam) in self.shells.iter_mut().zip(0..).zip(is_on_seam) {
            if let (false, false, Host::Shell(host)) =
                (is_on_seam, shell.start.is_outer, shell.start.host)
            {
                shell.cavities += 1;
                sets.union(number, host);
            }
        }
        self.join_shells(sets)
    }

    /// What becomes of each shell, and the regions of those that close.
    fn settle_fates(&self, grid: Grid) -> Result<(Vec<Fate>, Vec<ClosedRegion>), ExtractError> {
        let (mut open, mut regions) = (0.., Vec::new());
        let mut stay_open = || Fate::Open(open.next().unwrap_or_default());
        let mut fates = Vec::with_capacity(self.shells.len());
        for (shell, is_on_seam) in self.shells.iter().zip(self.shells_on_seam()) {
            fates.push(match shell.start.host {
                _ if is_on_seam => stay_open(),
                _ if shell.start.is_outer => match self.region_in(shell, grid)? {
                    Some(region) => {
                        let first_pixel = region.first_pixel();
                        regions.push(region);
                        Fate::Region(first_pixel)
                    }
                    None => Fate::InfiniteRegion,
                },
                Host::InEarlierBox => stay_open(),
                Host::InfiniteRegion => Fate::InfiniteRegion,
                Host::Shell(_) => return Err(margin_mismatch()),
            });
        }
        Ok((fates, regions))
    }

    /// The region within a closed outer shell. `None` for that of a slab's rim.
    fn region_in(&self, shell: &Shell, grid: Grid) -> Result<Option<ClosedRegion>, ExtractError> {
        let voxel = grid.pointel(SurfelKey::from_bits(shell.start.surfel).pointel());
        let Some(first_pixel) = self.image.pixel_number(voxel) else { return Ok(None) };
        if AXES.iter().any(|&axis| shell.moments.span(axis).is_empty()) {
            return Err(margin_mismatch());
        }
        ClosedRegion::new(&self.image, first_pixel, shell).map(Some)
    }
}
