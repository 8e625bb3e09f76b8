//! Numbers the pointels of one frontier.

use dartmap_map3::Surfel;
use glam::IVec3;
use hashbrown::HashMap;

use super::window::Window;
use crate::smoothing::{Net, Way};

/// For a surfel across each axis, the steps to its corners. They run anticlockwise about that axis.
pub(super) const CORNERS: [[IVec3; 4]; 3] = [
    [IVec3::ZERO, IVec3::Y, IVec3::new(0, 1, 1), IVec3::Z],
    [IVec3::ZERO, IVec3::Z, IVec3::new(1, 0, 1), IVec3::X],
    [IVec3::ZERO, IVec3::X, IVec3::new(1, 1, 0), IVec3::Y],
];

#[derive(Clone, Copy)]
pub(super) struct Quad {
    /// In the order of [`CORNERS`].
    pub(super) vertices: [u32; 4],
    axis: u8,
    /// 1 if the frontier faces along the axis here, and −1 if against it.
    pub(super) sign: i8,
}

impl Quad {
    /// The axis that it lies across, from x.
    #[inline]
    pub(super) fn axis(&self) -> usize {
        self.axis.into()
    }

    /// Something of each of its vertices.
    #[inline]
    pub(super) fn each<T>(&self, of_vertex: impl Fn(u32) -> T) -> [T; 4] {
        let [a, b, c, d] = self.vertices;
        [of_vertex(a), of_vertex(b), of_vertex(c), of_vertex(d)]
    }
}

/// The surfels of a frontier, with shared vertices.
pub(super) struct Quads {
    pub(super) quads: Vec<Quad>,
    pub(super) pointels: Vec<IVec3>,
}

impl Quads {
    /// Takes the surfels in scan order, and tells the pointels that are on a junction.
    pub(super) fn of(
        surfels: impl Iterator<Item = Surfel>,
        is_junction: impl Fn(IVec3) -> bool,
    ) -> Self {
        let quad = |surfel: Surfel| {
            // Until they are numbered, a quad's vertices hold its least pointel.
            let [z, y, x] = surfel.pointel;
            let sign = if surfel.region_is_after { -1 } else { 1 };
            Quad { vertices: [x as u32, y as u32, z as u32, 0], axis: 2 - surfel.axis as u8, sign }
        };
        let mut all = Self { quads: surfels.map(quad).collect(), pointels: Vec::new() };
        let around = all.number_pointels();
        all.part_tips(&around, is_junction);
        all
    }

    /// Gives the surfels around each vertex.
    fn number_pointels(&mut self) -> Vec<Around> {
        let least =
            |&Quad { vertices: [x, y, z, _], .. }: &Quad| IVec3::new(x as i32, y as i32, z as i32);
        let mut window = Window::over(self.quads.iter().map(least));
        let (mut pointels, mut around) = (Vec::new(), Vec::<Around>::new());
        for quad in &mut self.quads {
            let (least, axis) = (least(quad), quad.axis());
            window.move_to(least.z);
            if pointels.len() < window.len() + 4 {
                pointels.resize(window.len() + 256, IVec3::ZERO);
                around.resize(pointels.len(), Around::default());
            }
            for (corner, &step) in CORNERS[axis].iter().enumerate() {
                let vertex = window.number(least + step);
                quad.vertices[corner] = vertex;
                pointels[vertex as usize] = least + step;
                around[vertex as usize].0 |= Around::one(axis, corner).0;
            }
        }
        pointels.truncate(window.len());
        around.truncate(window.len());
        self.pointels = pointels;
        around
    }

    /// The frontier as a net to be relaxed.
    pub(super) fn net(&self, far_corner: IVec3) -> Net {
        let mut net = Net::new(&self.pointels, far_corner);
        for quad in &self.quads {
            let ([a, b, c, d], axis) = (quad.vertices, quad.axis());
            let (u, v) = (Way::forwards((axis + 1) % 3), Way::forwards((axis + 2) % 3));
            for (from, way, to) in [(a, u, b), (d, u, c), (a, v, d), (b, v, c)] {
                net.link(from, way, to);
            }
            net.add_facet(quad.vertices, axis, quad.sign);
        }
        net
    }

    /// Where two voxels touch at a corner alone, gives the tip of each a vertex of its own.
    fn part_tips(&mut self, around: &[Around], is_junction: impl Fn(IVec3) -> bool) {
        let mut parted = HashMap::new();
        for (vertex, around) in around.iter().enumerate() {
            let pointel = self.pointels[vertex];
            if let Some(tip) = around.one_of_two_tips().filter(|_| !is_junction(pointel)) {
                parted.insert(vertex as u32, (tip, self.pointels.len() as u32));
                self.pointels.push(pointel);
            }
        }
        if parted.is_empty() {
            return;
        }
        for quad in &mut self.quads {
            let axis = quad.axis();
            for (corner, vertex) in quad.vertices.iter_mut().enumerate() {
                match parted.get(vertex) {
                    Some(&(tip, own)) if tip.0 & Around::one(axis, corner).0 != 0 => *vertex = own,
                    _ => {}
                }
            }
        }
    }
}

/// A set of the twelve surfels around a pointel.
#[derive(Clone, Copy, Default)]
struct Around(u16);

impl Around {
    /// The surfel across an axis that has the pointel as this corner.
    #[inline]
    const fn one(axis: usize, corner: usize) -> Self {
        Self(1 << (4 * axis + corner))
    }

    /// The three surfels of the voxel that has the pointel at this step from its least.
    const fn tip(step: [usize; 3]) -> Self {
        const CORNER_AT: [[usize; 2]; 2] = [[0, 3], [1, 2]];
        let [x, y, z] = step;
        Self(
            Self::one(0, CORNER_AT[y][z]).0
                | Self::one(1, CORNER_AT[z][x]).0
                | Self::one(2, CORNER_AT[x][y]).0,
        )
    }

    /// If these are the tips of two opposite voxels, one of them.
    #[inline]
    fn one_of_two_tips(self) -> Option<Self> {
        const OPPOSITES: [[Around; 2]; 4] = [
            [Around::tip([0, 0, 0]), Around::tip([1, 1, 1])],
            [Around::tip([1, 0, 0]), Around::tip([0, 1, 1])],
            [Around::tip([0, 1, 0]), Around::tip([1, 0, 1])],
            [Around::tip([0, 0, 1]), Around::tip([1, 1, 0])],
        ];
        OPPOSITES.iter().find(|[a, b]| a.0 | b.0 == self.0).map(|pair| pair[0])
    }
}
