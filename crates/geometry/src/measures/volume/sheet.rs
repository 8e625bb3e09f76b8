//! The surfels of one face, sewn into the paths that slices of the volume cut from it.
//!
//! Two slices cut each surfel, and in each it is a linel of a 2D boundary. Such a *cut* of surfel
//! `s` has the number `2s` or `2s + 1`. Paths stop at junctions and at the frame.

use dartmap_regions::{NoGeometry, Side};

use super::directory::Directory;
use super::lattice::{Lattice, Linel, Square, axis_after};
use super::links::Links;
use super::wings::{Wing, Wings};
use crate::VolumeMap;

/// One face after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Sheet {
    pub(super) lattice: Lattice,
    side: Side,
    /// In scan order.
    pub(super) squares: Vec<Square>,
    directory: Directory,
    pub(super) links: Links,
}

impl Sheet {
    pub(super) fn sew(
        &mut self,
        map: &impl VolumeMap,
        side: Side,
        wings: &Wings,
    ) -> Result<(), NoGeometry> {
        let shape = map.partition().shape();
        let lattice = Lattice::new(shape);
        (self.lattice, self.side) = (lattice, side);
        self.squares.clear();
        self.squares.extend(map.surfels(side)?.map(|surfel| {
            let across = surfel.pointel[surfel.axis];
            lattice.square(surfel, across == 0 || across == shape[surfel.axis])
        }));
        self.directory.fill(&self.squares);
        self.links.join(&self.squares, lattice);
        while let Some(linel) = self.links.unsettled.pop() {
            self.link_at(linel);
        }
        // A face that comes up twice around an edge has been sewn to itself there.
        for pair in wings.of(side.frontier()).windows(2).filter(|pair| pair[0].edge == pair[1].edge)
        {
            let curve = map.curve(pair[0].edge);
            for (from, to) in curve.clone().zip(curve.skip(1)) {
                self.part_at(lattice.linel(from, to));
            }
        }
        Ok(())
    }

    pub(super) fn lies_on_frame(&self) -> bool {
        self.squares.iter().all(|square| square.is_on_frame)
    }

    fn link_at(&mut self, linel: Linel) {
        let beside = (0..4).filter_map(|quarter| self.cut_beside(linel, quarter));
        let mut beside = beside.filter(|&(cut, _)| !self.squares[cut / 2].is_on_frame).fuse();
        if let [Some((before, true)), Some((after, false)), None]
        | [Some((after, false)), Some((before, true)), None] = [(); 3].map(|()| beside.next())
        {
            self.links.link(before, after);
        }
    }

    fn part_at(&mut self, linel: Linel) {
        for quarter in 0..4 {
            if let Some((cut, arrives)) = self.cut_beside(linel, quarter) {
                self.links.part(cut, arrives);
            }
        }
    }

    /// The surfel of a wing at one linel of its edge, and whether the wing sees it as the sheet does.
    pub(super) fn square_of(&self, wing: Wing, linel: Linel) -> Option<(usize, bool)> {
        let is_same_side = wing.side == self.side;
        let first = usize::from(wing.place);
        let mut quarters =
            (first..first + 4).map(|k| if linel.is_forward { k % 4 } else { 3 - k % 4 });
        quarters.find_map(|quarter| {
            let (cut, arrives) = self.cut_beside(linel, quarter)?;
            (arrives != (linel.is_forward == is_same_side)).then_some((cut / 2, is_same_side))
        })
    }

    /// The cut that touches a linel from one of its four sides, which count by the right hand,
    /// and whether its path arrives there.
    fn cut_beside(&self, linel: Linel, quarter: usize) -> Option<(usize, bool)> {
        let (slice, is_behind) = (quarter % 2, quarter >= 2);
        let stride = self.lattice.strides[axis_after(linel.axis, 1 + slice)];
        let pointel = linel.pointel.checked_sub(if is_behind { stride } else { 0 })?;
        let axis = axis_after(linel.axis, 2 - slice);
        let first = self.directory.first_from(&self.squares, pointel);
        let mut here = self.squares[first..].iter().take_while(|square| square.pointel == pointel);
        let index = first + here.position(|square| square.axis() == axis)?;
        Some((2 * index + slice, self.squares[index].runs_forward_in(slice) == is_behind))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use dartmap_map3::Map3;
    use dartmap_testkit::{framed_by, strategies};
    use proptest::proptest;

    use super::super::links::NO_CUT;
    use super::*;

    /// Two surfels are neighbours if they alone have a linel that is on no edge.
    fn check(map: &Map3) {
        let linels = |pointels: Vec<[usize; 3]>| {
            Vec::from_iter(
                pointels.windows(2).map(|ends| (ends[0].min(ends[1]), ends[0].max(ends[1]))),
            )
        };
        let on_edges: Vec<_> =
            map.edges().flat_map(|edge| linels(edge.curve().collect())).collect();
        let (wings, mut sheet) = (Wings::new(map), Sheet::default());
        for face in map.frontiers() {
            sheet.sew(map, face.side(), &wings).unwrap();
            let mut around = HashMap::<_, Vec<_>>::new();
            let surfels = map.surfels(face.side()).unwrap().enumerate();
            for (index, surfel) in surfels.filter(|&(index, _)| !sheet.squares[index].is_on_frame) {
                for linel in linels(surfel.corners().into_iter().cycle().take(5).collect()) {
                    around.entry(linel).or_default().push(index);
                }
            }
            around.retain(|linel, pair| pair.len() == 2 && !on_edges.contains(linel));
            let mut expected: Vec<_> = around.into_values().collect();
            let mut found = Vec::new();
            for (cut, &[_, after]) in
                sheet.links.all().iter().enumerate().filter(|(_, links)| links[1] != NO_CUT)
            {
                assert_eq!(sheet.links.all()[after as usize][0], cut as u32);
                found.push(vec![cut.min(after as usize) / 2, cut.max(after as usize) / 2]);
            }
            expected.sort_unstable();
            found.sort_unstable();
            assert_eq!(found, expected);
        }
    }

    #[test]
    fn cuts_are_linked_where_surfels_are_neighbours() {
        let volumes = strategies::images([1..=5, 1..=8, 1..=12]);
        proptest!(strategies::seeded(64), |(labels in volumes, outside in strategies::outsides())| {
            check(&Map3::extract_with(labels.view(), &framed_by(outside)).unwrap());
        });
    }
}
