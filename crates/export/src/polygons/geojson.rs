use std::io::{self, Write};

use dartmap_geometry::{Ring, World};
use dartmap_map2::Pointel;

use super::json::{PropertyKeys, push_position, write_crs};
use super::set::Polygons;
use crate::text::Text;

impl Polygons {
    /// Writes a GeoJSON feature collection, one feature a line. A known reference system is named
    /// in a `crs` member.
    pub fn write_geojson(&self, mut out: impl Write) -> io::Result<()> {
        let (keys, grid) = (PropertyKeys::of(self), SpelledGrid::of(self));
        let mut text = Text::new(&mut out);
        text.push(r#"{"type":"FeatureCollection""#);
        write_crs(self.shapes.world(), &mut text)?;
        text.push(r#","features":["#);
        for (index, polygon) in self.iter().enumerate() {
            text.push(if index == 0 { "\n" } else { ",\n" });
            text.push(r#"{"type":"Feature","#);
            keys.push(&mut text, self.properties(polygon));
            text.push(r#","geometry":{"type":"Polygon","coordinates":["#);
            for ring in polygon.rings() {
                text.push("[");
                match &grid {
                    Some(grid) => grid.push(&mut text, ring),
                    None => ring.coordinates().for_each(|at| push_position(&mut text, at)),
                }
                text.close_list("],");
                text.drain()?;
            }
            text.close_list("]}}");
        }
        text.push("\n]}\n");
        text.flush()
    }
}

/// `[X,` for each column of pointels, and `Y],` for each row.
///
/// Spelling floats would take most of the time, and the staircase of an upright image has only
/// these.
struct SpelledGrid {
    columns: Vec<Box<str>>,
    rows: Vec<Box<str>>,
}

impl SpelledGrid {
    /// `None` also if there are fewer vertices to spell than columns and rows.
    fn of(polygons: &Polygons) -> Option<Self> {
        let world = polygons.shapes.world();
        if polygons.shapes.is_smooth() || !world.is_upright() {
            return None;
        }
        let Pointel { x: width, y: height } = world.far_corner();
        let rings = polygons.iter().flat_map(|polygon| polygon.rings());
        rings.flat_map(Ring::pointels).nth(width as usize + height as usize)?;
        let columns = Self::spell(world, 0, width, ["[", ","]);
        Some(Self { columns, rows: Self::spell(world, 1, height, ["", "],"]) })
    }

    fn spell(world: &World, axis: usize, last: u32, [before, after]: [&str; 2]) -> Vec<Box<str>> {
        let value = |k| world.place(Pointel::new(k, k))[axis];
        let mut digits = ryu::Buffer::new();
        let spell = |k| [before, Text::spell(&mut digits, value(k)), after].concat().into();
        (0..=last).map(spell).collect()
    }

    fn push(&self, text: &mut Text<'_>, ring: Ring<'_>) {
        ring.pointels().for_each(|Pointel { x, y }| {
            text.push(&self.columns[x as usize]).push(&self.rows[y as usize]);
        });
    }
}
