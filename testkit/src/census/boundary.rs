use std::collections::BTreeMap;

use dartmap_regions::plumbing::{edge_junction, vertex_junction};
use dartmap_regions::{Junction, RegionId};

use super::graph::Graph;
use super::grid::{Cell, Grid};

/// The facets between different regions, and the ridges on their borders.
pub(super) struct Boundary<'g> {
    grid: &'g Grid,
    /// The boundary facets around each ridge that has some.
    ridges: BTreeMap<Cell, Vec<Cell>>,
    /// The facets of each frontier, the first one first.
    pub(super) frontiers: Vec<Vec<Cell>>,
}

impl<'g> Boundary<'g> {
    pub(super) fn new(grid: &'g Grid) -> Self {
        let facets: Vec<Cell> = grid.cells(1).filter(|&facet| grid.is_boundary(facet)).collect();
        let ridges = incidences(grid, &facets);
        let frontiers = joined(grid, facets, &ridges, |_| true);
        Self { grid, ridges, frontiers }
    }

    fn is_junction(&self, ridge: Cell) -> bool {
        self.ridges[&ridge].len() > 2
    }

    pub(super) fn is_closed(&self, frontier: &[Cell]) -> bool {
        !frontier.iter().any(|&facet| self.grid.border(facet).any(|ridge| self.is_junction(ridge)))
    }

    /// The ridges at which the boundary bends or branches, and not those where it runs flat.
    fn creases(&self) -> Vec<Cell> {
        let is_flat = |ridge, facets: &[Cell]| facets.len() == 2 && are_opposite(ridge, facets);
        self.ridges
            .iter()
            .filter(|(ridge, facets)| !is_flat(**ridge, facets))
            .map(|(r, _)| *r)
            .collect()
    }

    fn junction_ridges(&self) -> Vec<Cell> {
        self.ridges.keys().copied().filter(|&ridge| self.is_junction(ridge)).collect()
    }

    /// The regions around a ridge, one for each facet: clockwise in 2D.
    fn cycle(&self, ridge: Cell) -> Vec<RegionId> {
        let around = self.grid.regions_around(ridge);
        let turn = [around[0], around[1], around[3], around[2]];
        (0..4).filter(|&k| turn[k] != turn[(k + 3) % 4]).map(|k| region_id(turn[k])).collect()
    }

    /// The vertices of a 2D map, and its darts at levels 1 to 3.
    pub(super) fn cells_2d(&self) -> (Vec<Junction>, Vec<usize>) {
        let vertex = |(id, pointel)| {
            vertex_junction(id, self.grid.least_pointel(pointel), self.cycle(pointel))
        };
        let vertices = (0..).zip(self.junction_ridges()).map(vertex).collect();
        let linels: usize = self.frontiers.iter().map(Vec::len).sum();
        let straight_pointels = self.ridges.len() - self.creases().len();
        (vertices, vec![2 * linels, 2 * (linels - straight_pointels), 2 * self.frontiers.len()])
    }

    /// The vertices and edges of a 3D map, and the number of its closed edges.
    pub(super) fn junctions_3d(&self) -> (Vec<Junction>, usize) {
        let linels = self.junction_ridges();
        let pointels = incidences(self.grid, &linels);
        let is_vertex = |pointel: &Cell| pointels[pointel].len() != 2;
        let vertices =
            (0..).zip(pointels.keys().copied().filter(is_vertex)).map(|(id, pointel)| {
                let mut regions = self.grid.regions_around(pointel);
                regions.sort_unstable();
                regions.dedup();
                vertex_junction(
                    id,
                    self.grid.least_pointel(pointel),
                    regions.into_iter().map(region_id).collect(),
                )
            });
        let chains = joined(self.grid, linels, &pointels, |_| true);
        let edges = (0..).zip(&chains).map(|(id, chain)| {
            edge_junction(
                id,
                self.grid.least_pointel(chain[0]),
                chain.len() as u64,
                self.cycle(chain[0]),
            )
        });
        let has_end = |chain: &&Vec<Cell>| {
            chain.iter().any(|&linel| self.grid.border(linel).any(|end| is_vertex(&end)))
        };
        (vertices.chain(edges).collect(), chains.len() - chains.iter().filter(has_end).count())
    }

    /// The darts of a 3D map at levels 1 to 5.
    pub(super) fn darts_3d(&self) -> Vec<usize> {
        let darts = |linel: &Cell| 2 * self.ridges[linel].len();
        let fictive = 4 * self.frontiers.iter().filter(|face| self.is_closed(face)).count();
        let (creases, junctions) = (self.creases(), self.junction_ridges());
        let [at_creases, at_junctions] =
            [&creases, &junctions].map(|linels| incidences(self.grid, linels));
        let level_2 = creases.iter().map(darts).sum();
        let is_straight = |pointel| are_opposite(pointel, &at_creases[&pointel]);
        let segments = joined(self.grid, creases, &at_creases, is_straight);
        let segments = || segments.iter().map(|segment| &segment[0]);
        let edges = joined(self.grid, junctions, &at_junctions, |_| true);
        vec![
            self.ridges.keys().map(darts).sum(),
            level_2,
            segments().map(darts).sum(),
            segments().filter(|&&linel| self.is_junction(linel)).map(darts).sum::<usize>()
                + fictive,
            edges.iter().map(|edge| darts(&edge[0])).sum::<usize>() + fictive,
        ]
    }

    /// Glues a face from loose squares, and reads its genus off its Euler characteristic.
    pub(super) fn borders_and_genus(&self, face: &[Cell]) -> (usize, usize) {
        let mut corners = BTreeMap::new();
        let mut corner = |surfel: Cell, pointel: Cell| {
            let next = corners.len();
            *corners.entry((surfel, pointel)).or_insert(next)
        };
        let (mut glued, mut rim) = (Vec::new(), Vec::new());
        for &surfel in face {
            for linel in self.grid.border(surfel) {
                let ends: Vec<Cell> = self.grid.border(linel).collect();
                match self.ridges[&linel][..] {
                    [a, b] if a == surfel => {
                        glued.extend(ends.iter().map(|&end| (corner(a, end), corner(b, end))));
                    }
                    [_, _] => {}
                    _ => rim.push((corner(surfel, ends[0]), corner(surfel, ends[1]))),
                }
            }
        }
        let points = Graph::new(corners.len(), glued.iter().copied()).components().len();
        let with_rim = Graph::new(corners.len(), glued.iter().chain(&rim).copied()).components();
        let mut is_on_rim = vec![false; corners.len()];
        rim.iter().for_each(|&(corner, _)| is_on_rim[corner] = true);
        let borders = with_rim.iter().filter(|group| group.iter().any(|&c| is_on_rim[c])).count();
        let sides = glued.len() / 2 + rim.len();
        (borders, (2 + sides - points - face.len() - borders) / 2)
    }
}

/// For each cell on the border of some of `cells`, those.
fn incidences(grid: &Grid, cells: &[Cell]) -> BTreeMap<Cell, Vec<Cell>> {
    let mut incidences = BTreeMap::<Cell, Vec<Cell>>::new();
    for &cell in cells {
        grid.border(cell).for_each(|lower| incidences.entry(lower).or_default().push(cell));
    }
    incidences
}

/// Joins cells across the allowed lower cells at which exactly two of them meet.
fn joined(
    grid: &Grid,
    mut cells: Vec<Cell>,
    incidences: &BTreeMap<Cell, Vec<Cell>>,
    is_allowed: impl Fn(Cell) -> bool,
) -> Vec<Vec<Cell>> {
    grid.sort(&mut cells);
    let rank: BTreeMap<Cell, usize> = cells.iter().copied().zip(0..).collect();
    let pairs = incidences.iter().filter(|&(&lower, pair)| pair.len() == 2 && is_allowed(lower));
    let graph = Graph::new(cells.len(), pairs.map(|(_, pair)| (rank[&pair[0]], rank[&pair[1]])));
    graph.components().iter().map(|group| group.iter().map(|&k| cells[k]).collect()).collect()
}

fn are_opposite(middle: Cell, pair: &[Cell]) -> bool {
    pair[0] + pair[1] == 2 * middle
}

fn region_id(region: usize) -> RegionId {
    RegionId::new(region as u32)
}
