use std::sync::Arc;

use dartmap_analysis::{AnalysisError, Ellipsoid, Objects, Spread};
use dartmap_interpixel::{Label, Placement};
use dartmap_regions::{Region, RegionId};

use super::axes::axis_name;
use super::column::Column;
use super::layout::Layout;
use super::rows::Table;
use super::skipped::Skipped;

/// What a row is read from.
pub(super) struct Object {
    pub(super) number: usize,
    pub(super) label: Label,
    pub(super) size: u64,
    pub(super) boundary: (u64, f64),
    pub(super) neighbours: usize,
    pub(super) touches_frame: bool,
    pub(super) betti: Option<[usize; 3]>,
    pub(super) spread: Spread,
    pub(super) ellipsoid: Option<Ellipsoid>,
}

impl Table<'_> {
    /// A row for each object that has none of the labels in `skip`: `object` (from 1), `label`,
    /// `size`, `measure`, `boundary_size`, `boundary_measure`, `neighbours`, `touches_frame`; its
    /// box and its centroid, in pixels and in the world; and in 2D and 3D its Betti numbers and its
    /// inertia ellipsoid.
    pub fn objects(objects: &Objects<'_>, skip: &[Label]) -> Result<Self, AnalysisError> {
        let (map, skipped) = (objects.map(), Skipped::new(skip));
        let (placement, dimension) = (map.partition().placement(), map.partition().shape().len());
        let rows = gather(objects, &skipped)?;
        let is_kept = skipped.kept(rows.iter(), |row| skipped.has(row.label));
        let table = layout(rows, placement, dimension);

        let regions = Region::all(map).map(Region::id);
        let row_of = |region: RegionId| objects.of_region(region).unwrap_or(0);
        let table = Self::of_map(map.partition(), table).keeping(is_kept);
        Ok(table.with_rows_of_regions(regions.map(row_of)))
    }
}

pub(super) fn layout<'m>(
    rows: Arc<[Arc<Object>]>,
    placement: &Placement,
    dimension: usize,
) -> Layout<'m, Arc<Object>> {
    let mut table = Layout::new(move || {
        let rows = rows.clone();
        (0..rows.len()).map(move |k| rows[k].clone())
    });
    table.count("object", |object| object.number + 1);
    table.label("label", |object| Some(object.label));
    table.integer("size", |object| object.size);
    let pixel = placement.pixel_measure(dimension);
    table.real("measure", move |object| object.size as f64 * pixel);
    table.integer("boundary_size", |object| object.boundary.0);
    table.real("boundary_measure", |object| object.boundary.1);
    table.count("neighbours", |object| object.neighbours);
    table.integer("touches_frame", |object| object.touches_frame.into());
    let span = |object: &Arc<Object>, axis: usize| object.spread.bounding_box()[axis].clone();
    let centre = |object: &Arc<Object>, axis: usize| object.spread.centroid()[axis];
    table.box_and_centroid(dimension, span, centre);
    table.world_centroid(placement, dimension, centre);
    add_topology(&mut table, dimension);
    add_shape(&mut table, dimension);
    table
}

fn gather(objects: &Objects<'_>, skipped: &Skipped) -> Result<Arc<[Arc<Object>]>, AnalysisError> {
    let mut neighbours = vec![0; objects.len()];
    for [a, b] in objects.touching() {
        neighbours[a] += usize::from(!skipped.has(objects.label(b)));
        neighbours[b] += usize::from(!skipped.has(objects.label(a)));
    }
    let (boundaries, betti) = (objects.boundaries(), objects.betti_numbers()?);
    let placement = objects.map().partition().placement();
    let row = |(number, spread): (usize, Spread)| Object {
        number,
        label: objects.label(number),
        size: objects.size(number),
        boundary: boundaries[number],
        neighbours: neighbours[number],
        touches_frame: objects.touches_frame(number),
        betti: betti.as_ref().map(|all| all[number]),
        ellipsoid: Ellipsoid::of(&spread, placement),
        spread,
    };
    Ok(objects.spreads()?.into_iter().enumerate().map(row).map(Arc::new).collect())
}

fn add_topology(table: &mut Layout<'_, Arc<Object>>, dimension: usize) {
    let names: &[&str] = match dimension {
        2 => &["pieces", "holes"],
        3 => &["pieces", "tunnels", "cavities"],
        _ => &[],
    };
    for (degree, name) in names.iter().enumerate() {
        table.add(name, Column::Counts, move |object| Some(object.betti?[degree] as u64));
    }
}

fn add_shape(table: &mut Layout<'_, Arc<Object>>, dimension: usize) {
    let mut add = |name: &str, read: Box<dyn Fn(&Ellipsoid) -> f64 + Sync>| {
        table.real(name, move |object| object.ellipsoid.as_ref().map_or(f64::NAN, &read));
    };
    let axes: &[&str] = match dimension {
        2 => &["major", "minor"],
        3 => &["major", "middle", "minor"],
        _ => &[],
    };
    for (axis, name) in axes.iter().enumerate() {
        add(&format!("axis_{name}"), Box::new(move |ellipsoid| ellipsoid.length(axis)));
    }
    if dimension == 2 {
        add("eccentricity", Box::new(Ellipsoid::eccentricity));
        add("orientation", Box::new(Ellipsoid::orientation));
    } else if dimension == 3 {
        for (axis, k) in [0, 2].into_iter().flat_map(|axis| (0..3).map(move |k| (axis, k))) {
            let name = format!("{}_{}", axes[axis], axis_name(k));
            add(&name, Box::new(move |ellipsoid| ellipsoid.direction(axis)[k]));
        }
    }
}
