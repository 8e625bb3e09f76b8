use super::cells::Cells;
use super::star::X;

/// Where vertices and edges lie, which darts do not tell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Places {
    /// The array index of each vertex, end to end.
    pub vertices: Vec<usize>,
    /// In 2D, whether an edge leaves each vertex towards rising x.
    pub has_east_edge: Vec<bool>,
    /// In 3D, the array index of each edge's least pointel, end to end.
    pub edges: Vec<usize>,
    /// In 3D, the number of each edge's linels.
    pub edge_sizes: Vec<u64>,
}

impl Places {
    pub fn new(cells: &Cells) -> Self {
        let n = cells.rows.dimension();
        let pointels = |i: usize| {
            let mut indices = Vec::with_capacity(n * cells.firsts[i].len());
            cells.firsts[i].iter().for_each(|&site| indices.extend(cells.pointel(site)));
            indices
        };
        let (has_east_edge, edges, edge_sizes) = Default::default();
        let mut places = Self { vertices: pointels(0), has_east_edge, edges, edge_sizes };
        if n == 2 {
            let events = cells.firsts[0].iter().filter_map(|site| cells.event_at(site.row, site.x));
            places.has_east_edge = events.map(|at| cells.window(at).kept.contains(&X)).collect();
        } else if n == 3 {
            (places.edges, places.edge_sizes) = (pointels(1), vec![0; cells.firsts[1].len()]);
            cells.for_each_part(1, |edge, _, linels| places.edge_sizes[edge as usize] += linels);
        }
        places
    }

    pub fn heap_bytes(&self) -> usize {
        size_of_val(&self.vertices[..])
            + self.has_east_edge.len()
            + size_of_val(&self.edges[..])
            + size_of_val(&self.edge_sizes[..])
    }
}
