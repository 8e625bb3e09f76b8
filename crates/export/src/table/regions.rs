use std::sync::Arc;

use dartmap_interpixel::Label;
use dartmap_regions::{Region, RegionId, RegionMap, Summary};

use super::axes::{facet_measurer, touches_frame};
use super::layout::Layout;
use super::rows::Table;
use super::skipped::Skipped;
use super::surroundings::{Boundaries, neighbour_counts};

type AnyRegion<'m> = Region<'m, dyn RegionMap + 'm>;

impl<'m> Table<'m> {
    /// A row for each finite region: `region`, `label`, `size`, `parent`, `enclosed_by`,
    /// `neighbours`; `holes` in 2D, `tunnels` and `cavities` in 3D; `x_start` and `x_end` (one
    /// past the last pixel) and `centroid_x` for each axis; `boundary_size`, `measure`,
    /// `boundary_measure`, `touches_frame`, and the centroid as `world_x` and so on.
    pub fn regions(map: &'m dyn RegionMap) -> Self {
        Self::regions_without(map, &[])
    }

    /// The same, with the regions of these labels left out of the rows and out of `neighbours`.
    pub fn regions_without(map: &'m dyn RegionMap, skip: &[Label]) -> Self {
        let (partition, skipped) = (map.partition(), Skipped::new(skip));
        let is_kept = skipped.kept(partition.labels().iter(), |label| skipped.has(label));
        let table = Self::of_map(partition, layout(map, &skipped)).keeping(is_kept);
        table.with_rows_of_regions(0..partition.region_count())
    }
}

fn layout<'m>(map: &'m dyn RegionMap, skipped: &Skipped) -> Layout<'m, RegionId> {
    let (partition, mut neighbours) = (map.partition(), Vec::new());
    let (measures, boundaries) = rayon::in_place_scope(|others| {
        others.spawn(|_| _ = partition.enclosed_by(RegionId::INFINITE));
        others.spawn(|_| neighbours = neighbour_counts(partition, skipped));
        (map.measures(), Arc::new(Boundaries::sum(partition, map.measures())))
    });

    let mut table =
        Layout::new(move || (1..partition.region_count() as u32 + 1).map(RegionId::new));
    table.count("region", |region| region.index());
    table.label("label", |&region| partition.label(region));
    table.integer("size", |&region| measures.size(region));
    table.count("parent", |&region| partition.parent(region).index());
    table.count("enclosed_by", |&region| partition.enclosed_by(region).index());
    table.integer("neighbours", move |region| neighbours[region.index()].into());

    let mut optional = |name, read: fn(AnyRegion<'m>) -> _, total: fn(Summary) -> Option<usize>| {
        if Region::all(map).next().map_or_else(|| total(map.summary()), read).is_some() {
            // The map itself may not be shared among threads.
            let counts: Vec<_> = Region::all(map).map(|region| read(region).unwrap_or(0)).collect();
            table.count(name, move |region| counts[region.index() - 1]);
        }
    };
    optional("holes", Region::holes, |summary| summary.holes);
    optional("tunnels", Region::tunnels, |summary| summary.tunnels);
    optional("cavities", Region::cavities, |summary| summary.cavities);

    let (shape, dimension) = (partition.shape(), partition.shape().len());
    let span = move |&region: &_, axis| measures.spread(region).nth(axis).unwrap_or_default().0;
    let centre = move |&region: &_, axis| measures.centre(region, axis);
    table.box_and_centroid(dimension, span, centre);
    let (sizes, measure) = (boundaries.clone(), facet_measurer(partition.placement(), dimension));
    let pixel = partition.placement().pixel_measure(dimension);
    table.integer("boundary_size", move |&region| sizes.facets(region).iter().sum());
    table.real("measure", move |&region| measures.size(region) as f64 * pixel);
    table.real("boundary_measure", move |&region| measure(boundaries.facets(region)));
    table.integer("touches_frame", move |&region| {
        touches_frame(measures.spread(region).map(|(span, _)| span), shape).into()
    });
    table.world_centroid(partition.placement(), dimension, centre);
    table
}
