//! The handles of edges and vertices.

use std::fmt;

use dartmap_darts::Dart;
use dartmap_regions::building::{edge_junction, vertex_junction};
use dartmap_regions::{EdgeId, Frontier, Junction, Region, VertexId};

use crate::grid::PointelKey;
use crate::map::Map3;
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton};

/// A chain of linels along which the same three or four faces meet.
#[derive(Clone, Copy)]
pub struct Edge<'m> {
    map: &'m Map3,
    id: EdgeId,
}

/// A pointel at which edges end.
#[derive(Clone, Copy)]
pub struct Vertex<'m> {
    map: &'m Map3,
    id: VertexId,
}

impl Map3 {
    /// The edges in order, without the fictive ones.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge<'_>> + Clone {
        (0..self.parts.skeleton.edges.len() as u32).map(|k| Edge { map: self, id: EdgeId::new(k) })
    }

    /// One edge, if the map has it.
    pub fn edge(&self, id: EdgeId) -> Option<Edge<'_>> {
        (id.index() < self.parts.skeleton.edges.len()).then_some(Edge { map: self, id })
    }

    /// The edge of a dart. `None` if that is fictive, or if the map has no such dart.
    pub fn edge_of(&self, dart: Dart) -> Option<Edge<'_>> {
        self.edge(self.parts.skeleton.edge_of(dart)?)
    }

    /// The vertices in order, without those that closed edges and closed faces carry.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Vertex<'_>> + Clone {
        let count = self.parts.skeleton.vertices.len() as u32;
        (0..count).map(|k| Vertex { map: self, id: VertexId::new(k) })
    }

    /// One vertex, if the map has it.
    pub fn vertex(&self, id: VertexId) -> Option<Vertex<'_>> {
        (id.index() < self.parts.skeleton.vertices.len()).then_some(Vertex { map: self, id })
    }

    /// The vertex that a dart leaves. `None` on a closed or fictive edge.
    pub fn vertex_of(&self, dart: Dart) -> Option<Vertex<'_>> {
        Some(self.edge_of(dart)?.ends()?[dart.index() % 2])
    }
}

impl<'m> Edge<'m> {
    /// The edge's number.
    pub fn id(self) -> EdgeId {
        self.id
    }

    /// Whether it touches no vertex.
    pub fn is_closed(self) -> bool {
        self.record().ends[0] == NO_VERTEX
    }

    /// The number of its linels.
    pub fn size(self) -> u64 {
        self.skeleton().steps(self.id).len() as u64
    }

    /// The vertices from and to which it runs, which can be the same. `None` if it is closed.
    pub fn ends(self) -> Option<[Vertex<'m>; 2]> {
        let vertex = |id| Vertex { map: self.map, id };
        (!self.is_closed()).then(|| self.record().ends.map(vertex))
    }

    /// Its pointels from end to end, as `[z, y, x]`. It runs forward along its first linel in scan
    /// order. A closed edge starts and ends at its least pointel.
    pub fn curve(self) -> impl Iterator<Item = [usize; 3]> + Clone + 'm {
        self.keys().map(move |key| self.map.parts.grid.pointel(key))
    }

    /// Its darts, two for each face around it. The even ones run along its curve, and the odd back.
    pub fn darts(self) -> impl ExactSizeIterator<Item = Dart> + Clone {
        self.skeleton().darts(self.id).map(Dart::new)
    }

    /// The faces in order about its curve, by the right hand in the space of x, y and z. Each is
    /// seen from the region between it and the next, and can come up more than once.
    pub fn frontiers(self) -> impl ExactSizeIterator<Item = Frontier<'m, Map3>> + Clone {
        self.darts().step_by(2).map(move |dart| face_of(self.map, dart))
    }

    /// The regions around it, in the same order. A region can come up twice.
    pub fn regions(self) -> impl ExactSizeIterator<Item = Region<'m, Map3>> + Clone {
        self.frontiers().map(Frontier::region)
    }

    pub(crate) fn as_junction(self) -> Junction {
        let regions = self.regions().map(Region::id).collect();
        let pointel = self.map.parts.grid.pointel(self.record().first_linel.pointel());
        edge_junction(self.id.number(), pointel.to_vec(), self.size(), regions)
    }

    /// The keys of the pointels of its [`curve`](Self::curve).
    pub(crate) fn keys(self) -> impl Iterator<Item = PointelKey> + Clone + 'm {
        let grid = self.map.parts.grid;
        let start = self.ends().map_or(self.record().first_linel.pointel(), |[from, _]| from.key());
        let steps = self.skeleton().steps(self.id).iter();
        std::iter::once(start).chain(steps.scan(grid.pointel(start), move |at, step| {
            *at = step.step(*at);
            Some(grid.key(*at))
        }))
    }

    fn skeleton(self) -> &'m Skeleton {
        &self.map.parts.skeleton
    }

    fn record(self) -> &'m EdgeRecord {
        &self.skeleton().edges[self.id.index()]
    }
}

impl<'m> Vertex<'m> {
    /// The vertex's number.
    pub fn id(self) -> VertexId {
        self.id
    }

    /// Where it lies, as `[z, y, x]`.
    pub fn pointel(self) -> [usize; 3] {
        self.map.parts.grid.pointel(self.key())
    }

    /// The darts that leave it, ascending.
    pub fn darts(self) -> impl ExactSizeIterator<Item = Dart> + Clone {
        let skeleton = &self.map.parts.skeleton;
        let mut darts = vec![skeleton.vertices[self.id.index()].dart];
        let mut done = 0;
        while let Some(&dart) = darts.get(done) {
            for i in [2, 3] {
                let next = skeleton.beta(1, skeleton.beta(i, dart));
                if !darts.contains(&next) {
                    darts.push(next);
                }
            }
            done += 1;
        }
        darts.sort_unstable();
        darts.into_iter()
    }

    /// The edges that end at it, ascending and each once.
    pub fn edges(self) -> impl ExactSizeIterator<Item = Edge<'m>> + Clone {
        let mut edges: Vec<_> = self.darts().filter_map(|dart| self.map.edge_of(dart)).collect();
        edges.dedup();
        edges.into_iter()
    }

    /// The regions around it, ascending and each once.
    pub fn regions(self) -> impl ExactSizeIterator<Item = Region<'m, Map3>> + Clone {
        let mut regions: Vec<_> =
            self.darts().map(|dart| face_of(self.map, dart).region()).collect();
        regions.sort_unstable_by_key(|region| region.id());
        regions.dedup();
        regions.into_iter()
    }

    pub(crate) fn as_junction(self) -> Junction {
        let regions = self.regions().map(Region::id).collect();
        vertex_junction(self.id.number(), self.pointel().to_vec(), regions)
    }

    fn key(self) -> PointelKey {
        self.map.parts.skeleton.vertices[self.id.index()].pointel
    }
}

fn face_of(map: &Map3, dart: Dart) -> Frontier<'_, Map3> {
    Frontier::on(map, map.parts.skeleton.side(dart)).expect("a dart lies on a face of its map")
}

macro_rules! compared_by_id {
    ($($handle:ident),*) => {$(
        impl PartialEq for $handle<'_> {
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self.map, other.map) && self.id == other.id
            }
        }

        impl Eq for $handle<'_> {}

        impl fmt::Debug for $handle<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}({})", stringify!($handle), self.id)
            }
        }
    )*};
}

compared_by_id!(Edge, Vertex);
