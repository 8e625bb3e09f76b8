//! What GeoJSON and TopoJSON spell alike.

use std::io::{self, Write};

use dartmap_geometry::{Polygon, World};
use dartmap_map2::Pointel;

use crate::text::Text;

/// Writes the JSON member by which GDAL knows the reference system, after a comma.
pub(super) fn write_crs(world: &World, out: &mut impl Write) -> io::Result<()> {
    let Some(crs) = world.crs() else { return Ok(()) };
    let name = match crs.strip_prefix("EPSG:") {
        // EPSG:4326 proper has latitude first.
        Some("4326") => "urn:ogc:def:crs:OGC:1.3:CRS84".to_owned(),
        Some(code) => format!("urn:ogc:def:crs:EPSG::{code}"),
        None => crs.to_owned(),
    };
    let name = serde_json::Value::String(name);
    write!(out, r#","crs":{{"type":"name","properties":{{"name":{name}}}}}"#)
}

pub(super) fn push_properties(text: &mut Text<'_>, polygon: Polygon<'_>) {
    text.push(r#""properties":{"region":"#).integer(polygon.region().number());
    text.push(r#","label":"#).integer(polygon.label().value()).push("}");
}

/// Writes `[X,Y],` for pointels.
///
/// Spelling floats would take most of the time. An upright image has only one X a column and one Y
/// a row, so those are spelled once.
pub(super) struct Positions<'w> {
    world: &'w World,
    spelled: Option<[Vec<Box<str>>; 2]>,
}

impl<'w> Positions<'w> {
    pub(super) fn new(world: &'w World, vertex_count: usize) -> Self {
        let Pointel { x: width, y: height } = world.far_corner();
        let spell = |axis: usize, last: u32, before: &str, after: &str| {
            let value = |k| world.place(Pointel::new(k, k))[axis];
            let mut digits = ryu::Buffer::new();
            let spell = |k| [before, Text::spell(&mut digits, value(k)), after].concat().into();
            (0..=last).map(spell).collect()
        };
        let pays = world.is_upright() && width as usize + height as usize <= vertex_count;
        let spelled = pays.then(|| [spell(0, width, "[", ","), spell(1, height, "", "],")]);
        Self { world, spelled }
    }

    #[inline]
    pub(super) fn push(&self, text: &mut Text<'_>, pointel: Pointel) {
        match &self.spelled {
            Some([xs, ys]) => text.push(&xs[pointel.x as usize]).push(&ys[pointel.y as usize]),
            None => {
                let [x, y] = self.world.place(pointel);
                text.push("[").float(x).push(",").float(y).push("],")
            }
        };
    }
}
