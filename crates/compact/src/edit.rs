//! Merging and splitting in the matrix, with no pixel array.
//!
//! An edit switches the linels of one region in place. Regions are then numbered afresh by one
//! sweep over the boundary, which also finds the vertices and the tree again.

use dartmap_interpixel::Label;
use dartmap_interpixel::plumbing::ones;
use dartmap_regions::merging::{check_adjacent, check_split, finite_label, widened_type};
use dartmap_regions::model::Labels;
use dartmap_regions::{EditError, RegionId};

use crate::bits::{Bits, bit, raise};
use crate::dart::{BOTTOM, LEFT, RIGHT, TOP};
use crate::encoding::{Storage, junction_bit};
use crate::tree::Sweep;
use crate::{LinelDart, MatrixMap};

impl MatrixMap {
    /// Gives `region` the label of its neighbour `into`. So it fuses with that one, and with
    /// its other neighbours of that label. The result is that of
    /// [`Map2::merged`](dartmap_map2::Map2::merged).
    ///
    /// ```text
    /// a b a  =>  a a a      merge_in_place(2, 1)
    /// ```
    ///
    /// A refused edit changes nothing. Otherwise no id or dart survives. The time is linear in the
    /// whole boundary, plus a word for every 64 pointels.
    pub fn merge_in_place(&mut self, region: RegionId, into: RegionId) -> Result<(), EditError> {
        let label = finite_label(&self.labels, region).and(finite_label(&self.labels, into))?;
        let border = self.border(region);
        check_adjacent(region, into, border.iter().map(|&(_, across)| across))?;
        self.open_towards(label, border.into_iter());
        let mut labels: Vec<Label> = self.labels.iter().collect();
        labels[region.index() - 1] = label;
        self.renumber(|_, old| old.map_or(label, |index| labels[index]));
        Ok(())
    }

    /// Gives `label` to the pixels `[y, x]` of a finite region for which `is_moved` holds. It must
    /// hold for some of them, and not for all. The result is that of
    /// [`Map2::split`](dartmap_map2::Map2::split).
    ///
    /// ```text
    /// a a a  =>  a b a      split_in_place(1, b, |[_, x]| x == 1)
    /// ```
    ///
    /// A refused edit changes nothing. Otherwise no id or dart survives. It costs what a
    /// [merge](Self::merge_in_place) does, and asks once about each pixel of the region, in no
    /// promised order.
    pub fn split_in_place(
        &mut self,
        region: RegionId,
        label: Label,
        mut is_moved: impl FnMut([usize; 2]) -> bool,
    ) -> Result<(), EditError> {
        let rest = finite_label(&self.labels, region)?;
        widened_type(&self.labels, self.outside, label)?;
        let (border, mut some_stay) = (self.border(region), false);
        let chosen = self.choose_pixels(&border, |pixel| {
            let moves = is_moved(pixel);
            some_stay |= !moves;
            moves
        });
        check_split(region, chosen.any() && label != rest, some_stay)?;

        let labels: Vec<Label> = self.labels.iter().collect();
        let has = |pixel: usize| bit(&chosen, pixel) == 1;
        let matrix = &mut self.encoding;
        for pixel in ones(chosen.as_raw_slice()) {
            let far_corner = pixel + matrix.stride + 1;
            let around = [
                (pixel, BOTTOM, LEFT),
                (pixel, RIGHT, TOP),
                (far_corner, TOP, RIGHT),
                (far_corner, LEFT, BOTTOM),
            ];
            for (corner, linel, across) in around {
                matrix.set_linel(corner, linel, !has(matrix.neighbour(pixel, across)));
            }
        }
        let stride = matrix.stride;
        let pixel_of =
            |dart: LinelDart| dart.slot() - [0, stride, stride + 1, 1][usize::from(dart.n())];
        self.open_towards(label, border.into_iter().filter(|&(dart, _)| has(pixel_of(dart))));
        self.renumber(
            |pixel, old| if has(pixel) { label } else { old.map_or(rest, |k| labels[k]) },
        );
        Ok(())
    }

    /// Every linel dart of a region, with the region across.
    fn border(&self, region: RegionId) -> Vec<(LinelDart, RegionId)> {
        let faces = self.outer_dart(region).into_iter().chain(self.inner_darts(region));
        let (mut walk, matrix) = (self.walk(), &self.encoding);
        let darts = faces.flat_map(|least| matrix.face(least));
        darts.filter_map(|dart| Some((dart, walk.region_of(matrix.beta2(dart))?))).collect()
    }

    /// A bit for each pixel, at the slot of its top left pointel.
    fn choose_pixels(
        &self,
        border: &[(LinelDart, RegionId)],
        mut is_chosen: impl FnMut([usize; 2]) -> bool,
    ) -> Bits {
        let (matrix, mut chosen) = (&self.encoding, Bits::new());
        for (west_end, _) in border.iter().filter(|(dart, _)| dart.n() == BOTTOM) {
            let start = west_end.slot();
            let (y, x) = (start / matrix.stride, start % matrix.stride);
            for offset in 0..=matrix.bottom[start + 1..].leading_zeros() {
                raise(&mut chosen, start + offset, is_chosen([y, x + offset]).into());
            }
        }
        chosen
    }

    /// Clears those of these linels that have `label` across them.
    fn open_towards(&mut self, label: Label, border: impl Iterator<Item = (LinelDart, RegionId)>) {
        for (dart, across) in border {
            if self.label(across).or(self.outside) == Some(label) {
                self.encoding.set_linel(dart.slot(), dart.n(), false);
            }
        }
    }

    /// `label_of` takes a new region's first pixel, and the index of the old region whose first
    /// pixel that was, if any.
    fn renumber(&mut self, label_of: impl Fn(usize, Option<usize>) -> Label) {
        let (matrix, mut sweep) = (&mut self.encoding, Sweep::new());
        let mut junctions = Vec::new();
        for slot in matrix.boundary() {
            let linels = matrix.linels(slot);
            sweep.visit(slot as u32, Default::default(), linels);
            junctions.extend((junction_bit(linels) == 1).then_some(slot as u32));
        }
        matrix.on.fill(false);
        junctions.into_iter().for_each(|slot| matrix.switch_on(slot as usize));
        let old = std::mem::replace(&mut self.tree, sweep.finish(matrix));

        let firsts = self.tree.first_slots.iter().map(|&slot| slot as usize);
        let labels: Vec<Label> = firsts.map(|slot| label_of(slot, old.starting_at(slot))).collect();
        self.labels = Labels::new(self.labels.sample_type(), labels.into_iter())
            .expect("the edit has checked its label");
        self.drop_indices();
    }
}
