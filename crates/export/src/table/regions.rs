use dartmap_interpixel::Label;
use dartmap_regions::{Region, RegionMap, Summary};

use super::axes::{WorldAxis, named_axes};
use super::layout::Layout;
use super::rows::Table;
use super::skipped::Skipped;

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
        let table = Self::of_map(partition, layout(map, skipped)).keeping(is_kept);
        table.with_rows_of_regions(0..partition.region_count())
    }
}

fn layout<'m>(map: &'m dyn RegionMap, skipped: Skipped) -> Layout<'m, AnyRegion<'m>> {
    let partition = map.partition();
    let mut table = Layout::new(move || Region::all(map));
    table.count("region", |region| region.id().index());
    table.label("label", |region| region.label());
    table.integer("size", |region| region.size());
    table.count("parent", |region| partition.parent(region.id()).index());
    table.count("enclosed_by", |region| partition.enclosed_by(region.id()).index());
    table.count("neighbours", move |region| {
        region.neighbours().filter(|next| !skipped.has_region(partition, next.id())).count()
    });

    let mut optional = |name, read: fn(AnyRegion<'m>) -> _, total: fn(Summary) -> Option<usize>| {
        if Region::all(map).next().map_or_else(|| total(map.summary()), read).is_some() {
            table.count(name, move |&region| read(region).unwrap_or(0));
        }
    };
    optional("holes", Region::holes, |summary| summary.holes);
    optional("tunnels", Region::tunnels, |summary| summary.tunnels);
    optional("cavities", Region::cavities, |summary| summary.cavities);

    let shape = partition.shape();
    for (axis, name) in named_axes(shape.len()) {
        let span = move |region: &AnyRegion<'m>| {
            map.measures().spread(region.id()).nth(axis).unwrap_or_default().0
        };
        table.count(&format!("{name}_start"), move |region| span(region).start);
        table.count(&format!("{name}_end"), move |region| span(region).end);
    }
    for (axis, name) in named_axes(shape.len()) {
        let centre = move |region: &AnyRegion<'m>| region.centroid().map_or(0.0, |at| at[axis]);
        table.real(&format!("centroid_{name}"), centre);
    }
    table.integer("boundary_size", |region| region.boundary_size());
    table.real("measure", |region| region.measure());
    table.real("boundary_measure", |region| region.boundary_measure());
    table.integer("touches_frame", move |region| {
        let mut axes = map.measures().spread(region.id()).zip(shape);
        axes.any(|((span, _), &length)| span.start == 0 || span.end == length).into()
    });
    for (name, axis) in WorldAxis::all(partition.placement(), shape.len()) {
        table.real(&name, move |region| axis.at(&region.centroid().unwrap_or_default()));
    }
    table
}
