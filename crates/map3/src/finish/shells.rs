//! The regions, their inclusion and their Betti numbers, from how the faces meet.
//!
//! A *shell* is a set of sides of faces that β2 joins. Its first surfel lies across z. If the shell
//! is on the far side of that surfel it goes around a region, and that is how regions are found.
//! Otherwise it goes around a connected piece of the map, which lies inside the face's host.

use dartmap_regions::plumbing::{Labels, Partition, UnionFind};
use dartmap_regions::{ExtractError, RegionId, Side};

use super::faces::Faces;
use super::misfit;
use crate::partial::Terms;

pub(super) struct Shells {
    /// For each side, its shell. Shells are numbered in order of their least sides.
    of_sides: Vec<u32>,
    /// For each shell.
    regions: Vec<RegionId>,
    /// For each region from 0.
    parents: Vec<RegionId>,
    /// For each region from 1.
    first_faces: Vec<u32>,
}

impl Shells {
    /// Takes the side of each wing, and the turns to the next and the previous.
    #[inline(never)]
    pub(super) fn find(
        sides: &[Side],
        turns: &[[i8; 2]],
        faces: &Faces,
    ) -> Result<Self, ExtractError> {
        let mut sets = UnionFind::new(2 * faces.len() as u32);
        for (wing, (side, [to_next, _])) in sides.iter().zip(turns).enumerate() {
            let next = sides[wing.wrapping_add_signed((*to_next).into())];
            sets.union(side.number(), next.opposite().number());
        }
        let (of_sides, count) = sets.into_sets();

        let mut regions = Vec::with_capacity(count as usize);
        // For each shell, the region that its piece of the map lies in.
        let mut around: Vec<RegionId> = Vec::with_capacity(count as usize);
        let (mut parents, mut first_faces) = (vec![RegionId::INFINITE], Vec::new());
        for (face, &[after, before]) in of_sides.as_chunks().0.iter().enumerate() {
            let known = regions.len() as u32;
            if after < known && before < known {
                continue;
            }
            let parent = match (after == known, before < known, faces.host(face)) {
                (false, ..) => None,
                (true, true, _) => Some(around[before as usize]),
                (true, false, None) => Some(RegionId::INFINITE),
                (true, false, Some(host)) => regions.get(of_sides[host.index()] as usize).copied(),
            };
            let parent = parent.filter(|_| before != after).ok_or_else(misfit)?;
            regions.push(RegionId::new(parents.len() as u32));
            regions.extend((before > known).then_some(parent));
            around.resize(regions.len(), parent);
            parents.push(parent);
            first_faces.push(face as u32);
        }
        Ok(Self { of_sides, regions, parents, first_faces })
    }

    pub(super) fn region_count(&self) -> usize {
        self.first_faces.len()
    }

    #[inline]
    pub(super) fn region_on(&self, side: Side) -> RegionId {
        self.regions[self.of_sides[side.index()] as usize]
    }

    pub(super) fn partition(
        &self,
        faces: &Faces,
        terms: Terms,
        border_counts: &[u32],
    ) -> Result<Partition, ExtractError> {
        let label = |&face: &u32| terms.sample_type.label_of_bits(faces.label_bits(face as usize));
        let labels = Labels::new(terms.sample_type, self.first_faces.iter().map(label))
            .ok_or_else(misfit)?;
        let region = |shell: u32| self.regions[shell as usize];
        let sides =
            self.of_sides.as_chunks().0.iter().map(|&[a, b]| [region(a), region(b)]).collect();
        let closed = border_counts.iter().map(|&count| count == 0);
        Ok(Partition::new(
            &terms.grid.shape,
            terms.outside,
            labels,
            self.parents.clone(),
            sides,
            closed,
        ))
    }

    /// The tunnels and cavities of each region from 0.
    ///
    /// A solid's Euler characteristic is half that of its shells. A pinch, where two of the
    /// region's sides touch at a pointel, takes one off it, and makes one cavity of two.
    pub(super) fn betti(
        &self,
        faces: &Faces,
        side_eulers: &[i64],
        pinches: impl Iterator<Item = [Side; 2]>,
    ) -> Vec<[u32; 2]> {
        // Four times each region's.
        let mut eulers = vec![0_i64; self.parents.len()];
        for (side, &corners) in (0..).map(Side::new).zip(side_eulers) {
            eulers[self.region_on(side).index()] +=
                2 * faces.eulers[side.frontier().index()] + corners;
        }
        let mut touching = UnionFind::new(self.regions.len() as u32);
        for [a, b] in pinches {
            eulers[self.region_on(a).index()] -= 4;
            touching.union(self.of_sides[a.index()], self.of_sides[b.index()]);
        }
        let mut complements = vec![0_u32; self.parents.len()];
        for (shell, region) in (0..).zip(&self.regions) {
            complements[region.index()] += u32::from(touching.find(shell) == shell);
        }
        let betti = |(euler, parts): (i64, u32)| {
            [(i64::from(parts) - euler / 4) as u32, parts.saturating_sub(1)]
        };
        let mut all: Vec<[u32; 2]> = eulers.into_iter().zip(complements).map(betti).collect();
        all[0] = [0; 2];
        all
    }

    /// The shell of each side.
    pub(super) fn into_numbers(self) -> Vec<u32> {
        self.of_sides
    }
}
