use dartmap_interpixel::ndarray::{ArrayD, Axis};
use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::plumbing::{Labels, Measures, Partition, Runs};
use dartmap_regions::{FrontierId, NoGeometry, RegionId, RegionMap, Summary};
use dartmap_testkit::Census;

/// The least that a map can be: this crate's parts, filled from a census.
pub struct PlainMap {
    pub partition: Partition,
    pub measures: Measures,
    runs: Runs,
    boundary_size: u64,
}

pub fn id(region: usize) -> RegionId {
    RegionId::new(region as u32)
}

impl PlainMap {
    dartmap_regions::region_map_methods!();

    pub fn of(image: &ArrayD<u8>, outside: Option<Label>) -> Self {
        let Census { summary, regions, frontiers, region_image, .. } = Census::of(image, outside);
        let partition = Partition::new(
            image.shape(),
            outside,
            Labels::new(SampleType::U8, regions.iter().map(|region| region.label)).unwrap(),
            [0].into_iter().chain(regions.iter().map(|region| region.parent)).map(id).collect(),
            frontiers.iter().map(|frontier| frontier.regions.map(id)).collect(),
            frontiers.iter().map(|frontier| frontier.is_closed),
        );

        let mut changes = Vec::new();
        for (y, row) in region_image.lanes(Axis(image.ndim() - 1)).into_iter().enumerate() {
            let at = |x: usize| id(row.get(x).copied().unwrap_or(0));
            let places = (0..=row.len()).filter(|&x| at(x) != at(x.wrapping_sub(1)));
            changes.extend(places.map(|x| (y, x, at(x))));
        }
        let runs = Runs::from_changes(image.shape(), changes.into_iter().rev());

        let mut measures = Measures::new(image.ndim(), regions.len(), frontiers.len());
        runs.add_to(&mut measures);
        for (frontier, facts) in (0..).map(FrontierId::new).zip(&frontiers) {
            for (axis, &count) in facts.facets.iter().enumerate() {
                measures.add_facets(frontier, axis, count);
            }
        }
        Self { partition, measures, runs, boundary_size: summary.boundary_size }
    }
}

impl RegionMap for PlainMap {
    fn partition(&self) -> &Partition {
        &self.partition
    }

    fn measures(&self) -> &Measures {
        &self.measures
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        Ok(&self.runs)
    }

    fn summary(&self) -> Summary {
        self.partition.summary(self.boundary_size, 0)
    }
}
