use dartmap_interpixel::Label;
use dartmap_regions::{Frontier, RegionMap};

use super::layout::Layout;
use super::rows::Table;
use super::skipped::Skipped;

type AnyFrontier<'m> = Frontier<'m, dyn RegionMap + 'm>;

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

fn layout<'m>(map: &'m dyn RegionMap) -> Layout<'m, AnyFrontier<'m>> {
    let mut table = Layout::new(move || Frontier::all(map));
    table.count("frontier", |frontier| frontier.id().index());
    table.count("region_a", |frontier| frontier.region().id().index());
    table.count("region_b", |frontier| frontier.across().id().index());
    table.integer("size", |frontier| frontier.size());
    table.integer("closed", |frontier| frontier.is_closed().into());
    let first = Frontier::all(map).next();
    if first.map_or_else(|| map.summary().face_genus, Frontier::genus).is_some() {
        table.count("borders", |frontier| frontier.borders().unwrap_or(0));
        table.count("genus", |frontier| frontier.genus().unwrap_or(0));
    }
    table.label("label_a", |frontier| frontier.region().label().or(map.partition().outside()));
    table.label("label_b", |frontier| frontier.across().label());
    table.real("measure", |frontier| frontier.measure());
    table
}
