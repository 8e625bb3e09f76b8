//! Makes the patch of a frontier from its surfels, slab by slab.

use std::ops::Range;

use dartmap_map3::Surfel;
use dartmap_regions::watch;
use glam::{IVec3, Vec3A};

use super::anchors::Anchors;
use super::cut::{Cut, Moved, from_corner};
use super::patch::Patch;
use super::quads::{Quad, Quads};
use super::skeleton::Skeleton;
use super::slabs::Slab;
use crate::mesh::grid::moved;
use crate::smoothing::{Membrane, STEP, Schedule};

/// What all patches of a volume are built in.
pub(super) struct Setting<'s> {
    pub(super) skeleton: &'s Skeleton,
    pub(super) anchors: &'s Anchors,
    pub(super) far_corner: IVec3,
    pub(super) schedule: Schedule,
}

impl Setting<'_> {
    /// The patch of `count` surfels. It is smooth if the volume that it may sweep is given.
    pub(super) fn patch(
        &self,
        mut surfels: impl Iterator<Item = Surfel> + Clone,
        count: usize,
        may_sweep: Option<f32>,
    ) -> Patch {
        let mut patch = Patch::default();
        patch.points.reserve_exact(count + count / 16);
        patch.pairs.reserve_exact(count + count / 16);
        let (mut seam, mut passed) = (Vec::new(), 0);
        for slab in Slab::each(count, surfels.clone().map(|surfel| surfel.pointel[0])) {
            surfels.by_ref().take(slab.all.start - passed).for_each(drop);
            passed = slab.all.start;
            let is_junction = |pointel| self.anchors.vertex_at(pointel).is_some();
            let quads = Quads::of(surfels.clone().take(slab.all.len()), is_junction);
            let draft = Draft::new(quads, slab.core.clone(), &seam, &patch, self);
            match may_sweep {
                Some(all) => {
                    draft.add_smooth(all * slab.core.len() as f32 / count as f32, &mut patch)
                }
                None => draft.add_flat(&mut patch),
            }
            let last_slice = &draft.core()[slab.core.len() - slab.seam..];
            seam = last_slice.iter().map(|quad| draft.corners(quad)).collect();
            watch::advance(slab.core.len() as u64);
        }
        patch.points.shrink_to_fit();
        patch.pairs.shrink_to_fit();
        patch
    }
}

/// The number of a vertex that only a margin has.
const IN_MARGIN: u32 = u32::MAX;

/// The quads of a slab, tied to the skeleton and to the slab before.
struct Draft<'s> {
    quads: Quads,
    core: Range<usize>,
    /// The number that each vertex has in the patch. Those below `first_new` have their places.
    numbers: Vec<u32>,
    first_new: u32,
    /// The vertices that have their places, ascending, with their offsets.
    held: Vec<(u32, Vec3A)>,
    /// For each quad of the core. Only a fan can take in the midpoint of a side.
    needs_fan: Vec<bool>,
    setting: &'s Setting<'s>,
}

impl<'s> Draft<'s> {
    /// `seam` has the corners of the last quads before the core.
    fn new(
        quads: Quads,
        core: Range<usize>,
        seam: &[[u32; 4]],
        patch: &Patch,
        setting: &'s Setting<'s>,
    ) -> Self {
        let (skeleton, shared) = (setting.skeleton, setting.skeleton.len());
        let first_new = shared + patch.points.len() as u32;
        let has_margin = core.len() < quads.quads.len();
        let mut numbers =
            vec![if has_margin { IN_MARGIN } else { first_new }; quads.pointels.len()];
        if has_margin {
            let in_core = quads.quads[core.clone()].iter().flat_map(|quad| quad.vertices);
            in_core.for_each(|vertex| numbers[vertex as usize] = first_new);
            let in_seam = quads.quads[core.start - seam.len()..].iter().flat_map(|it| it.vertices);
            in_seam.zip(seam.as_flattened()).for_each(|(it, &known)| numbers[it as usize] = known);
        }

        let (mut next, mut held) = (first_new, Vec::new());
        for ((vertex, number), &pointel) in (0..).zip(&mut numbers).zip(&quads.pointels) {
            *number = setting.anchors.vertex_at(pointel).unwrap_or(*number);
            if *number == first_new {
                (*number, next) = (next, next + 1);
            } else if *number != IN_MARGIN {
                let point = match number.checked_sub(shared) {
                    Some(own) => patch.points[own as usize],
                    None => skeleton.points[*number as usize],
                };
                held.push((vertex, (point - moved(pointel, Vec3A::ZERO)).as_vec3a() * STEP));
            }
        }
        let mut draft =
            Self { quads, core, numbers, first_new, held, needs_fan: Vec::new(), setting };
        draft.needs_fan = draft.core().iter().map(|quad| draft.has_midpoint(quad)).collect();
        draft
    }

    fn core(&self) -> &[Quad] {
        &self.quads.quads[self.core.clone()]
    }

    #[inline]
    fn corners(&self, quad: &Quad) -> [u32; 4] {
        quad.each(|vertex| self.numbers[vertex as usize])
    }

    /// Only the border moves, with the skeleton.
    fn add_flat(&self, patch: &mut Patch) {
        let offset = |vertex: u32| match self.numbers[vertex as usize] < self.first_new {
            true => self.held[self.held.partition_point(|&(other, _)| other < vertex)].1,
            false => Vec3A::ZERO,
        };
        let cut = |(quad, &needs_fan): (&Quad, &bool)| match quad.each(offset) {
            _ if needs_fan => Cut::Fan,
            offsets if offsets == [Vec3A::ZERO; 4] => Cut::Diagonal(0),
            offsets => Moved::new(quad.axis(), offsets).best_cut().0,
        };
        self.add(self.core().iter().zip(&self.needs_fan).map(cut), offset, patch);
    }

    fn add_smooth(&self, may_sweep: f32, patch: &mut Patch) {
        let mut net = self.quads.net(self.setting.far_corner);
        self.held.iter().for_each(|&(vertex, offset)| net.hold(vertex, offset));
        let mut membrane = Membrane::relaxed(net, &self.setting.schedule);
        let in_margin = (0..).zip(&self.numbers).filter(|&(_, &number)| number == IN_MARGIN);
        in_margin.for_each(|(vertex, _)| membrane.freeze(vertex));

        let mut cuts = vec![Cut::Fan; self.core.len()];
        membrane.keep_sizes(may_sweep, |membrane| {
            let mut sum = 0.0;
            for ((quad, cut), &needs_fan) in self.core().iter().zip(&mut cuts).zip(&self.needs_fan)
            {
                let moved = Moved::new(quad.axis(), quad.each(|vertex| membrane.offset(vertex)));
                let swept;
                (*cut, swept) = if needs_fan { moved.fan() } else { moved.best_cut() };
                sum += f64::from(f32::from(quad.sign) * swept);
            }
            sum
        });
        self.add(cuts.into_iter(), |vertex| membrane.offset(vertex), patch);
    }

    #[inline]
    fn has_midpoint(&self, quad: &Quad) -> bool {
        let corners = self.corners(quad);
        let is_inside = corners.iter().all(|&corner| corner >= self.setting.skeleton.len());
        !is_inside && (0..4).any(|side| self.midpoint(corners, side).is_some())
    }

    #[inline]
    fn midpoint(&self, corners: [u32; 4], side: usize) -> Option<u32> {
        let (from, to) = (corners[side], corners[(side + 1) % 4]);
        (from.max(to) < self.setting.skeleton.len())
            .then(|| self.setting.anchors.midpoint(from, to))?
    }

    /// Adds the core's new vertices and its triangles.
    fn add(
        &self,
        cuts: impl Iterator<Item = Cut>,
        offset: impl Fn(u32) -> Vec3A,
        patch: &mut Patch,
    ) {
        let (pointels, shared) = (&self.quads.pointels, self.setting.skeleton.len());
        for ((vertex, &pointel), number) in (0..).zip(pointels).zip(&self.numbers) {
            if (self.first_new..IN_MARGIN).contains(number) {
                patch.points.push(moved(pointel, offset(vertex)));
            }
        }
        for (quad, cut) in self.core().iter().zip(cuts) {
            let mut corners = self.corners(quad);
            corners.swap(1, if quad.sign < 0 { 3 } else { 1 });
            if let Cut::Diagonal(from) = cut {
                patch.pairs.push(from_corner(&corners, from));
                continue;
            }
            let hub = shared + patch.points.len() as u32;
            let least = pointels[quad.vertices[0] as usize];
            let surfel = Moved::new(quad.axis(), quad.each(&offset));
            patch.points.push(moved(least, surfel.hub_from_corner()));
            for side in 0..4 {
                let (from, to) = (corners[side], corners[(side + 1) % 4]);
                match self.midpoint(corners, side) {
                    Some(middle) => patch.pairs.push([hub, from, middle, to]),
                    None => patch.singles.push([hub, from, to]),
                }
            }
        }
    }
}
