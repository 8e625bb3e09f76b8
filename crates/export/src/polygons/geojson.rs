use std::io::{self, Write};

use dartmap_map2::Pointel;

use super::world::World;
use super::{Polygon, Polygons};
use crate::text::Text;

impl Polygons {
    /// Writes a GeoJSON feature collection, one feature a line, with the properties `region` and
    /// `label`. A known reference system is named in a `crs` member.
    pub fn write_geojson(&self, mut out: impl Write) -> io::Result<()> {
        let positions = Positions::new(&self.world, self.arcs.vertices.len());
        let mut text = Text::new(&mut out);
        text.push(r#"{"type":"FeatureCollection""#);
        self.world.write_crs(&mut text)?;
        text.push(r#","features":["#);
        for (index, polygon) in self.iter().enumerate() {
            text.push(if index == 0 { "\n" } else { ",\n" });
            text.push(r#"{"type":"Feature","#);
            push_properties(&mut text, polygon);
            text.push(r#","geometry":{"type":"Polygon","coordinates":["#);
            for ring in polygon.rings() {
                text.push("[");
                ring.pointels().for_each(|pointel| positions.push(&mut text, pointel));
                text.close_list("],");
                text.drain()?;
            }
            text.close_list("]}}");
        }
        text.push("\n]}\n");
        text.flush()
    }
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
        let Pointel { x: width, y: height } = world.far_corner;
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
