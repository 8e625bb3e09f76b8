//! The rows of a shard. They have the columns of a whole map's tables that need no other shard.

use dartmap_interpixel::Placement;
use dartmap_map3::shards::{ClosedFrontier, ClosedRegion};

use super::axes::{facet_measurer, touches_frame};
use super::column::Column;
use super::layout::Layout;
use super::rows::{Table, is_vast};

impl<'m> Table<'m> {
    /// The columns of [`regions`](Self::regions), with `first_pixel` in place of `region`, and
    /// without `parent`, `enclosed_by`, `neighbours` and `tunnels`. The shape is the image's.
    #[doc(hidden)]
    pub fn closed_regions(
        rows: &'m [ClosedRegion],
        shape: &'m [usize],
        placement: &'m Placement,
    ) -> Self {
        let (mut table, dimension) = (Layout::new(move || rows.iter()), shape.len());
        table.integer("first_pixel", |region| region.first_pixel());
        table.label("label", |region| Some(region.label()));
        table.integer("size", |region| region.size());
        match dimension {
            2 => table.add("holes", Column::Counts, |region| region.holes()),
            _ => table.add("cavities", Column::Counts, |region| region.cavities()),
        }
        let span = |region: &&ClosedRegion, axis: usize| region.bounding_box()[axis].clone();
        let centre = |region: &&ClosedRegion, axis: usize| region.centroid()[axis];
        table.box_and_centroid(dimension, span, centre);
        let measure = facet_measurer(placement, dimension);
        let pixel = placement.pixel_measure(dimension);
        table.integer("boundary_size", |region| region.facets().iter().sum());
        table.real("measure", move |region| region.size() as f64 * pixel);
        table.real("boundary_measure", move |region| measure(region.facets()));
        table.integer("touches_frame", move |region| {
            touches_frame(region.bounding_box().iter().cloned(), shape).into()
        });
        table.world_centroid(placement, dimension, centre);
        Self::new(table).with_unsigned_labels(rows.iter().any(|region| is_vast(region.label())))
    }

    /// The columns of [`frontiers`](Self::frontiers), with `first_facet`, `first_pixel_a` and
    /// `first_pixel_b` in place of the numbers, and without `borders` and `genus`.
    #[doc(hidden)]
    pub fn closed_frontiers(rows: &'m [ClosedFrontier], placement: &'m Placement) -> Self {
        let mut table = Layout::new(move || rows.iter());
        table.integer("first_facet", |frontier| frontier.first_facet());
        table.add("first_pixel_a", Column::Counts, |frontier| frontier.regions()[0]);
        table.add("first_pixel_b", Column::Counts, |frontier| frontier.regions()[1]);
        table.integer("size", |frontier| frontier.facets().iter().sum());
        table.integer("closed", |frontier| (!frontier.touches_junction()).into());
        table.label("label_a", |frontier| frontier.labels()[0]);
        table.label("label_b", |frontier| frontier.labels()[1]);
        let measure = facet_measurer(placement, rows.first().map_or(0, |row| row.facets().len()));
        table.real("measure", move |frontier| measure(frontier.facets()));
        let mut labels = rows.iter().flat_map(ClosedFrontier::labels).flatten();
        Self::new(table).with_unsigned_labels(labels.any(is_vast))
    }
}
