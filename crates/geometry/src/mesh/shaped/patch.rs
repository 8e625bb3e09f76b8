//! One frontier as triangles, at about 28 bytes a surfel.

use dartmap_map3::Surfel;
use glam::{IVec3, Vec3A};

use super::anchors::Anchors;
use super::cut::{Cut, Moved, from_corner};
use super::quads::{Quad, Quads};
use super::skeleton::Skeleton;
use crate::mesh::grid::moved;
use crate::smoothing::{Leeway, Membrane, STEP, Schedule};

/// Its normals point from the lower region into the higher. Its vertices are those of the skeleton,
/// and then its own.
#[derive(Clone, Debug, Default)]
pub(super) struct Patch {
    /// In steps.
    pub(super) points: Vec<IVec3>,
    /// Two triangles each, which share the first and the third vertex.
    pub(super) pairs: Vec<[u32; 4]>,
    pub(super) singles: Vec<[u32; 3]>,
}

/// What all patches of a volume are built in.
pub(super) struct Setting<'s> {
    pub(super) skeleton: &'s Skeleton,
    pub(super) anchors: &'s Anchors,
    pub(super) far_corner: IVec3,
    pub(super) schedule: Schedule,
}

impl Patch {
    /// It is smooth if the leeway of its regions is given.
    pub(super) fn of(
        surfels: impl Iterator<Item = Surfel>,
        setting: &Setting<'_>,
        leeway: Option<Leeway>,
    ) -> Self {
        let quads = Quads::of(surfels, |pointel| setting.anchors.vertex_at(pointel).is_some());
        let draft = Draft::new(quads, setting);
        match leeway {
            Some(leeway) => draft.smoothed(leeway),
            None => draft.flat(),
        }
    }

    pub(super) fn triangle_count(&self) -> usize {
        2 * self.pairs.len() + self.singles.len()
    }

    /// One of its [`triangles`](Self::triangles).
    pub(super) fn triangle(&self, number: usize) -> [u32; 3] {
        match self.pairs.get(number / 2) {
            Some(&[a, b, c, d]) => [[a, b, c], [a, c, d]][number % 2],
            None => self.singles[number - 2 * self.pairs.len()],
        }
    }

    pub(super) fn triangles(&self) -> impl Iterator<Item = [u32; 3]> + Clone {
        let halves = self.pairs.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]);
        halves.chain(self.singles.iter().copied())
    }
}

/// A frontier's quads, tied to the skeleton.
struct Draft<'s> {
    quads: Quads,
    /// The number that each vertex has in the patch.
    numbers: Vec<u32>,
    /// For each quad. Only a fan can take in the midpoint of a side.
    needs_fan: Vec<bool>,
    setting: &'s Setting<'s>,
}

impl<'s> Draft<'s> {
    fn new(quads: Quads, setting: &'s Setting<'s>) -> Self {
        let mut next = setting.skeleton.len();
        let numbers = quads.pointels.iter().map(|&pointel| {
            setting.anchors.vertex_at(pointel).unwrap_or_else(|| {
                next += 1;
                next - 1
            })
        });
        let mut draft = Self { numbers: numbers.collect(), needs_fan: Vec::new(), quads, setting };
        draft.needs_fan = draft.quads.quads.iter().map(|quad| draft.has_midpoint(quad)).collect();
        draft
    }

    /// The offset of a vertex that is the skeleton's.
    #[inline]
    fn held_offset(&self, vertex: u32) -> Option<Vec3A> {
        let point = self.setting.skeleton.points.get(self.numbers[vertex as usize] as usize)?;
        Some((point - moved(self.quads.pointels[vertex as usize], Vec3A::ZERO)).as_vec3a() * STEP)
    }

    /// Only the border moves, with the skeleton.
    fn flat(&self) -> Patch {
        let offset = |vertex| self.held_offset(vertex).unwrap_or_default();
        let cuts =
            self.quads.quads.iter().zip(&self.needs_fan).map(|(quad, &needs_fan)| {
                match quad.each(offset) {
                    _ if needs_fan => Cut::Fan,
                    offsets if offsets == [Vec3A::ZERO; 4] => Cut::Diagonal(0),
                    offsets => Moved::new(quad.axis(), offsets).best_cut().0,
                }
            });
        self.finish(cuts, offset)
    }

    fn smoothed(&self, leeway: Leeway) -> Patch {
        let mut net = self.quads.net(self.setting.far_corner);
        for vertex in 0..self.numbers.len() as u32 {
            if let Some(offset) = self.held_offset(vertex) {
                net.hold(vertex, offset);
            }
        }
        let mut membrane = Membrane::relaxed(net, &self.setting.schedule);
        let mut cuts = vec![Cut::Fan; self.quads.quads.len()];
        membrane.keep_sizes(leeway.swept, |membrane| {
            let mut sum = 0.0;
            for ((quad, cut), &needs_fan) in
                self.quads.quads.iter().zip(&mut cuts).zip(&self.needs_fan)
            {
                let moved = Moved::new(quad.axis(), quad.each(|vertex| membrane.offset(vertex)));
                let swept;
                (*cut, swept) = if needs_fan { moved.fan() } else { moved.best_cut() };
                sum += f64::from(f32::from(quad.sign) * swept);
            }
            sum
        });
        self.finish(cuts.into_iter(), |vertex| membrane.offset(vertex))
    }

    #[inline]
    fn has_midpoint(&self, quad: &Quad) -> bool {
        let corners = quad.each(|vertex| self.numbers[vertex as usize]);
        let is_inside = corners.iter().all(|&corner| corner >= self.setting.skeleton.len());
        !is_inside && (0..4).any(|side| self.midpoint(corners, side).is_some())
    }

    #[inline]
    fn midpoint(&self, corners: [u32; 4], side: usize) -> Option<u32> {
        let (from, to) = (corners[side], corners[(side + 1) % 4]);
        (from.max(to) < self.setting.skeleton.len())
            .then(|| self.setting.anchors.midpoint(from, to))?
    }

    fn finish(&self, cuts: impl Iterator<Item = Cut>, offset: impl Fn(u32) -> Vec3A) -> Patch {
        let (Quads { quads, pointels }, shared) = (&self.quads, self.setting.skeleton.len());
        let own =
            (0..).zip(pointels).filter(|&(vertex, _)| self.numbers[vertex as usize] >= shared);
        let mut patch = Patch::default();
        patch.points.reserve_exact(pointels.len());
        patch.points.extend(own.map(|(vertex, &pointel)| moved(pointel, offset(vertex))));
        patch.pairs.reserve_exact(quads.len());

        for (quad, cut) in quads.iter().zip(cuts) {
            let mut corners = quad.each(|vertex| self.numbers[vertex as usize]);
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
        patch.points.shrink_to_fit();
        patch.pairs.shrink_to_fit();
        patch
    }
}
