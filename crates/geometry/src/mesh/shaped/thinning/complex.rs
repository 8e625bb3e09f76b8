//! The triangles of one block, which may meet three or four to an edge.

use glam::IVec3;
use hashbrown::HashMap;

use super::box_tree::{Bounds, BoxTree, z_order};
use super::face::Face;
use super::rules::Rules;
use crate::smoothing::STEPS_PER_PIXEL;

pub(super) struct Vertex {
    /// In steps.
    pub(super) point: IVec3,
    /// What the volume calls it.
    pub(super) number: u32,
    /// A bit for each side of the frame that it lies on.
    pub(super) frame_planes: u8,
    /// Its faces. It has none once it is lost.
    pub(super) star: Vec<u32>,
}

/// Its faces' corners are places among its own vertices.
pub(super) struct Complex {
    vertices: Vec<Vertex>,
    /// Those that have collapsed stay, but are in no star.
    faces: Vec<Face>,
    is_collapsed: Vec<bool>,
    pub(super) boxes: BoxTree,
}

impl Complex {
    /// Takes faces whose corners have the volume's numbers.
    pub(super) fn new(mut faces: Vec<Face>, rules: &Rules<'_>) -> Self {
        let point = |number: u32| rules.points[number as usize];
        faces.sort_by_cached_key(|it| z_order(point(it.corners[0]) / STEPS_PER_PIXEL as i32));
        let boxes =
            BoxTree::new(faces.iter().map(|it| Bounds::of(it.corners.map(point))).collect());

        let (mut vertices, mut places) = (Vec::new(), HashMap::with_capacity(faces.len() / 2));
        for (own, face) in (0..).zip(&mut faces) {
            face.corners = face.corners.map(|number| {
                let place = *places.entry(number).or_insert_with(|| {
                    let (point, star) = (point(number), Vec::with_capacity(10));
                    let frame_planes = rules.frame_planes(point);
                    vertices.push(Vertex { point, number, frame_planes, star });
                    vertices.len() as u32 - 1
                });
                vertices[place as usize].star.push(own);
                place
            });
        }
        Self { vertices, is_collapsed: vec![false; faces.len()], faces, boxes }
    }

    /// The faces that are left, with the volume's numbers again.
    pub(super) fn into_faces(self) -> impl Iterator<Item = Face> {
        let left = self.faces.into_iter().zip(self.is_collapsed).filter(|(_, is_gone)| !is_gone);
        left.map(move |(mut face, _)| {
            face.corners = face.corners.map(|place| self.vertices[place as usize].number);
            face.covered.shrink_to_fit();
            face
        })
    }

    pub(super) fn vertex_count(&self) -> u32 {
        self.vertices.len() as u32
    }

    #[inline]
    pub(super) fn vertex(&self, place: u32) -> &Vertex {
        &self.vertices[place as usize]
    }

    #[inline]
    pub(super) fn point(&self, vertex: u32) -> IVec3 {
        self.vertex(vertex).point
    }

    #[inline]
    pub(super) fn face(&self, number: u32) -> &Face {
        &self.faces[number as usize]
    }

    #[inline]
    pub(super) fn star(&self, vertex: u32) -> impl Iterator<Item = &Face> + Clone {
        self.vertex(vertex).star.iter().map(|&face| self.face(face))
    }

    /// The faces that have this edge.
    #[inline]
    pub(super) fn faces_on(&self, a: u32, b: u32) -> impl Iterator<Item = &Face> + Clone {
        self.star(a).filter(move |face| face.has(b))
    }

    /// Moves a vertex onto a neighbour. `covers` gives each face that changes its lost vertices.
    pub(super) fn collapse(&mut self, from: u32, to: u32, covers: &[(u32, u32)]) {
        for number in std::mem::take(&mut self.vertices[from as usize].star) {
            let face = &mut self.faces[number as usize];
            face.covered.clear();
            if face.has(to) {
                for vertex in face.opposite(from) {
                    self.vertices[vertex as usize].star.retain(|&other| other != number);
                }
                (face.covered, self.is_collapsed[number as usize]) = (Vec::new(), true);
                self.boxes.set(number, Bounds::EMPTY);
            } else {
                face.corners = face.corners.map(|vertex| if vertex == from { to } else { vertex });
                self.vertices[to as usize].star.push(number);
                let points = face.corners.map(|vertex| self.vertices[vertex as usize].point);
                self.boxes.set(number, Bounds::of(points));
            }
        }
        for &(number, lost) in covers {
            self.faces[number as usize].covered.push(lost);
        }
    }
}
