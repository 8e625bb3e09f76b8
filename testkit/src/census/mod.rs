//! Every term of `docs/terms.md`, counted straight from its definition.

mod boundary;
mod graph;
mod grid;

use std::collections::BTreeSet;
use std::ops::Range;

use dartmap_interpixel::{Label, Sample};
use dartmap_regions::{Junction, JunctionKind, Summary};
use ndarray::{ArrayD, AsArray, Dimension};

use boundary::Boundary;
use grid::Grid;

/// The right answers for one label image.
#[derive(Clone, Debug)]
pub struct Census {
    /// The counts of the top level. `bytes` is 0.
    pub summary: Summary,
    /// The finite regions: region `r` is at `r - 1`.
    pub regions: Vec<RegionFacts>,
    /// The frontiers, in order.
    pub frontiers: Vec<FrontierFacts>,
    /// In 2D and 3D, the vertices and then the edges. An edge has its least pointel.
    pub junctions: Vec<Junction>,
    /// In 2D and 3D, the number of darts at each level from 1.
    pub darts_by_level: Vec<usize>,
    /// The region of every pixel.
    pub region_image: ArrayD<usize>,
}

/// What is true of one region.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RegionFacts {
    /// The label of its pixels.
    pub label: Label,
    /// The number of its pixels.
    pub size: u64,
    /// For each axis, the range of its pixels' indices and the sum of those.
    pub spread: Vec<(Range<usize>, u128)>,
    /// Its parent in the inclusion tree.
    pub parent: usize,
    /// The nearest region that every face-connected path to region 0 must cross.
    pub enclosed_by: usize,
    /// The regions that share a frontier with it, ascending.
    pub neighbours: Vec<usize>,
    /// Its holes in 2D, its tunnels and cavities in 3D, and otherwise nothing.
    pub betti: Vec<usize>,
}

/// What is true of one frontier.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrontierFacts {
    /// The regions after and before its first facet.
    pub regions: [usize; 2],
    /// The number of its facets across each axis.
    pub facets: Vec<u64>,
    /// Whether it touches no junction.
    pub is_closed: bool,
    /// In 3D, the number of its borders and its genus.
    pub borders_and_genus: Option<(usize, usize)>,
}

impl Census {
    /// Counts an image of one to eight axes, seen as framed by `outside` if that is given.
    pub fn of<'a, T: Sample, D: Dimension>(
        labels: impl AsArray<'a, T, D>,
        outside: Option<Label>,
    ) -> Self {
        let labels = labels.into();
        let in_scan_order: Vec<Label> = labels.iter().map(|&sample| sample.into()).collect();
        Self::count(labels.shape(), &Grid::new(labels.shape(), &in_scan_order, outside))
    }

    fn count(shape: &[usize], grid: &Grid) -> Self {
        let boundary = Boundary::new(grid);
        let pixels = grid.image_pixels().map(|pixel| grid.region[pixel]).collect();
        let mut census = Self {
            summary: Summary::default(),
            regions: regions(grid),
            frontiers: frontiers(grid, &boundary),
            junctions: Vec::new(),
            darts_by_level: Vec::new(),
            region_image: ArrayD::from_shape_vec(shape, pixels).unwrap(),
        };
        let mut summary = census.common_counts(shape);
        let betti = |k: usize| Some(census.regions.iter().map(|region| region.betti[k]).sum());
        if shape.len() == 2 {
            (summary.holes, summary.edges) = (betti(0), Some(summary.frontiers));
            (census.junctions, census.darts_by_level) = boundary.cells_2d();
            summary.vertices = Some(census.junctions.len());
            summary.closed_edges = Some(summary.closed_frontiers);
        } else if shape.len() == 3 {
            (summary.tunnels, summary.cavities) = (betti(0), betti(1));
            let (junctions, closed_edges) = boundary.junctions_3d();
            let edges = junctions.iter().filter(|at| at.kind == JunctionKind::Edge).count();
            (summary.vertices, summary.edges) = (Some(junctions.len() - edges), Some(edges));
            summary.closed_edges = Some(closed_edges);
            let faces = || census.frontiers.iter().filter_map(|face| face.borders_and_genus);
            summary.face_borders = Some(faces().map(|(borders, _)| borders).sum());
            summary.face_genus = Some(faces().map(|(_, genus)| genus).sum());
            (census.junctions, census.darts_by_level) = (junctions, boundary.darts_3d());
        }
        summary.darts = census.darts_by_level.last().copied();
        Self { summary, ..census }
    }

    fn common_counts(&self, shape: &[usize]) -> Summary {
        let up = |&region: &usize| Some(self.regions[region - 1].parent).filter(|&up| up != 0);
        let depth = |region| std::iter::successors(Some(region), up).count();
        let labels: BTreeSet<_> = self.regions.iter().map(|region| region.label).collect();
        let pairs = self.frontiers.iter().map(|frontier| BTreeSet::from(frontier.regions));
        let mut summary = Summary::default();
        summary.dimension = shape.len();
        summary.shape = shape.to_vec();
        summary.labels = labels.len();
        summary.regions = self.regions.len();
        summary.adjacent_pairs = pairs.collect::<BTreeSet<_>>().len();
        summary.frontiers = self.frontiers.len();
        summary.closed_frontiers = self.frontiers.iter().filter(|one| one.is_closed).count();
        summary.boundary_size = self.frontiers.iter().flat_map(|one| &one.facets).sum();
        summary.included_regions = self.regions.iter().filter(|one| one.parent != 0).count();
        summary.tree_depth = (1..=self.regions.len()).map(depth).max().unwrap_or(0);
        summary
    }
}

fn regions(grid: &Grid) -> Vec<RegionFacts> {
    let dimension = grid.axes().len();
    let mut indices = vec![Vec::new(); grid.labels.len() + 1];
    grid.image_pixels().for_each(|at| indices[grid.region[at]].push(grid.least_pointel(at)));
    let (touching, near, euler) =
        (grid.contacts(1), grid.contacts(dimension), grid.euler_numbers());
    let parents = grid.contacts(2).nearest_separators();
    let enclosures = touching.nearest_separators();
    let facts = |(region, &label): (usize, &Label)| {
        let spread = |axis: usize| {
            let along = || indices[region].iter().map(|index| index[axis]);
            let span = along().min().unwrap()..along().max().unwrap() + 1;
            (span, along().sum::<usize>() as u128)
        };
        let bounded = || near.components_without(Some(region)).len() - 1;
        RegionFacts {
            label,
            size: indices[region].len() as u64,
            spread: grid.axes().map(spread).collect(),
            parent: parents[region],
            enclosed_by: enclosures[region],
            neighbours: touching.neighbours[region].clone(),
            betti: match dimension {
                2 => vec![bounded()],
                3 => vec![(1 + bounded() as i64 - euler[region]) as usize, bounded()],
                _ => Vec::new(),
            },
        }
    };
    (1..).zip(&grid.labels).map(facts).collect()
}

fn frontiers(grid: &Grid, boundary: &Boundary<'_>) -> Vec<FrontierFacts> {
    let facts = |frontier: &Vec<usize>| {
        let mut facets = vec![0; grid.axes().len()];
        frontier.iter().flat_map(|&facet| grid.thin_axes(facet)).for_each(|k| facets[k] += 1);
        let sides = grid.regions_around(frontier[0]);
        FrontierFacts {
            regions: [sides[1], sides[0]],
            is_closed: boundary.is_closed(frontier),
            borders_and_genus: (facets.len() == 3).then(|| boundary.borders_and_genus(frontier)),
            facets,
        }
    };
    boundary.frontiers.iter().map(facts).collect()
}
