use dartmap_regions::{Frontier, Junction, JunctionKind, Region, RegionMap, Summary};

use super::fields::{Field, Layout};

type AnyRegion<'m> = Region<'m, dyn RegionMap + 'm>;
type AnyFrontier<'m> = Frontier<'m, dyn RegionMap + 'm>;

pub(super) fn regions<'m>(map: &'m dyn RegionMap) -> Layout<'m, AnyRegion<'m>> {
    let partition = map.partition();
    let mut table = Layout::new(move || Region::all(map));
    table.count("region", |region| region.id().index());
    table.label("label", |region| region.label());
    table.integer("size", |region| region.size());
    table.count("parent", |region| partition.parent(region.id()).index());
    table.count("enclosed_by", |region| partition.enclosed_by(region.id()).index());
    table.count("neighbours", |region| region.neighbours().count());

    let mut optional = |name, read: fn(AnyRegion<'m>) -> _, total: fn(Summary) -> Option<usize>| {
        if Region::all(map).next().map_or_else(|| total(map.summary()), read).is_some() {
            table.count(name, move |&region| read(region).unwrap_or(0));
        }
    };
    optional("holes", Region::holes, |summary| summary.holes);
    optional("tunnels", Region::tunnels, |summary| summary.tunnels);
    optional("cavities", Region::cavities, |summary| summary.cavities);

    let axes = || (0..partition.shape().len()).rev().zip((0..).map(axis_name));
    for (axis, name) in axes() {
        let span = move |region: &AnyRegion<'m>| {
            map.measures().spread(region.id()).nth(axis).unwrap_or_default().0
        };
        table.count(&format!("{name}_start"), move |region| span(region).start);
        table.count(&format!("{name}_end"), move |region| span(region).end);
    }
    for (axis, name) in axes() {
        let centre = move |region: &AnyRegion<'m>| region.centroid().map_or(0.0, |at| at[axis]);
        table.real(&format!("centroid_{name}"), centre);
    }
    table.integer("boundary_size", |region| region.boundary_size());
    table.real("measure", |region| region.measure());
    table.real("boundary_measure", |region| region.boundary_measure());
    table
}

pub(super) fn frontiers<'m>(map: &'m dyn RegionMap) -> Layout<'m, AnyFrontier<'m>> {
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

pub(super) fn junctions<'m>(map: &'m dyn RegionMap) -> Layout<'m, Junction> {
    let mut table = Layout::new(move || map.junctions().into_iter().flatten().map(canonical));
    let kind = |at: &Junction| if at.kind == JunctionKind::Vertex { "vertex" } else { "edge" };
    table.add("kind", Field::Word(kind));
    table.integer("id", |junction| junction.id.into());
    for k in 0..3 {
        table.count(&axis_name(k), move |junction| {
            junction.pointel.iter().rev().nth(k).copied().unwrap_or(0)
        });
    }
    table.integer("size", |junction| junction.size);
    table.add("regions", Field::Regions(|junction| &junction.regions));
    table
}

/// A row does not say which way an edge runs, and encodings differ in that. So of the ways to read
/// the cycle around an edge, from any region and in either direction, the table has the least.
fn canonical(mut junction: Junction) -> Junction {
    if junction.kind == JunctionKind::Edge {
        let mut reading = junction.regions.clone();
        for _ in 0..2 {
            reading.reverse();
            for _ in 0..reading.len() {
                reading.rotate_left(1);
                if reading < junction.regions {
                    junction.regions.copy_from_slice(&reading);
                }
            }
        }
    }
    junction
}

/// The name of an axis, counted from the fastest.
pub(crate) fn axis_name(k: usize) -> String {
    ["x", "y", "z", "t"].get(k).map_or_else(|| format!("axis{k}"), |&name| name.to_owned())
}
