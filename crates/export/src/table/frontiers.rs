use dartmap_interpixel::Label;
use dartmap_regions::{Frontier, FrontierId, RegionMap};

use super::axes::facet_measurer;
use super::layout::Layout;
use super::rows::Table;
use super::skipped::Skipped;

impl<'m> Table<'m> {
    /// A row for each frontier: `frontier`, `region_a`, `region_b` (the smaller first), `size`,
    /// `closed`; `borders` and `genus` in 3D; `label_a`, `label_b` and `measure`.
    pub fn frontiers(map: &'m dyn RegionMap) -> Self {
        Self::frontiers_without(map, &[])
    }

    /// The same, without the frontiers that have one of these labels on a side.
    pub fn frontiers_without(map: &'m dyn RegionMap, skip: &[Label]) -> Self {
        let (partition, skipped) = (map.partition(), Skipped::new(skip));
        let is_kept = skipped.kept(partition.frontier_regions().iter(), |regions| {
            regions.iter().any(|&region| skipped.has_region(partition, region))
        });
        Self::of_map(partition, layout(map)).keeping(is_kept)
    }
}

fn layout(map: &dyn RegionMap) -> Layout<'_, FrontierId> {
    let (partition, measures) = (map.partition(), map.measures());
    let ids = move || (0..partition.frontier_count() as u32).map(FrontierId::new);
    let regions = move |frontier: &FrontierId| partition.frontier_regions()[frontier.index()];
    let lower = move |frontier: &FrontierId| regions(frontier)[0].min(regions(frontier)[1]);
    let higher = move |frontier: &FrontierId| regions(frontier)[0].max(regions(frontier)[1]);

    let mut table = Layout::new(ids);
    table.count("frontier", |frontier| frontier.index());
    table.count("region_a", move |frontier| lower(frontier).index());
    table.count("region_b", move |frontier| higher(frontier).index());
    table.integer("size", move |&frontier| measures.facets(frontier).iter().sum());
    table.integer("closed", move |&frontier| partition.is_closed(frontier).into());
    let first = Frontier::all(map).next();
    if first.map_or_else(|| map.summary().face_genus, Frontier::genus).is_some() {
        // The map itself may not be shared among threads.
        let of_face = |id| map.borders_and_genus(id).unwrap_or_default();
        let (borders, genera): (Vec<u32>, Vec<u32>) =
            ids().map(of_face).map(|(borders, genus)| (borders as u32, genus as u32)).unzip();
        table.integer("borders", move |frontier| borders[frontier.index()].into());
        table.integer("genus", move |frontier| genera[frontier.index()].into());
    }
    table
        .label("label_a", move |frontier| partition.label(lower(frontier)).or(partition.outside()));
    table.label("label_b", move |frontier| partition.label(higher(frontier)));
    let measure = facet_measurer(partition.placement(), partition.shape().len());
    table.real("measure", move |&frontier| measure(measures.facets(frontier)));
    table
}
