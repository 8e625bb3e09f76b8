use std::io::{self, Write};

use dartmap_map2::Pointel;

use super::Polygons;
use super::json::{Positions, push_properties, write_crs};
use crate::text::Text;

impl Polygons {
    /// Writes a TopoJSON topology with one object, `regions`, and an arc for each frontier that
    /// its polygons use. Shells run clockwise with Y up, as D3 needs on the sphere.
    ///
    /// Unless the image is rotated or sheared, arcs are whole steps in pixels under a `transform`.
    pub fn write_topojson(&self, mut out: impl Write) -> io::Result<()> {
        let mut text = Text::new(&mut out);
        text.push(r#"{"type":"Topology""#);
        write_crs(self.0.world(), &mut text)?;
        if self.0.world().is_upright() {
            let [[scale_x, _, x], [_, scale_y, y]] = self.0.world().matrix();
            text.push(r#","transform":{"scale":["#).float(scale_x).push(",").float(scale_y);
            text.push(r#"],"translate":["#).float(x).push(",").float(y).push("]}");
        }
        text.push(r#","objects":{"regions":{"type":"GeometryCollection","geometries":["#);
        self.write_geometries(&mut text)?;
        text.push("\n]}},\"arcs\":[");
        self.write_arcs(&mut text)?;
        text.push("\n]}\n");
        text.flush()
    }

    fn write_geometries(&self, text: &mut Text<'_>) -> io::Result<()> {
        let mut numbers = Vec::new();
        for (number, (frontier, _)) in (0_i64..).zip(self.0.arcs()) {
            numbers.resize(frontier.index() + 1, number);
        }
        for (index, polygon) in self.iter().enumerate() {
            text.push(if index == 0 { "\n" } else { ",\n" }).push(r#"{"type":"Polygon","#);
            push_properties(text, polygon);
            text.push(r#","arcs":["#);
            for ring in polygon.rings() {
                text.push("[");
                for side in ring.sides().iter().rev().map(|side| side.opposite()) {
                    let number = numbers[side.frontier().index()];
                    text.integer(if side.index() % 2 == 0 { number } else { !number }).push(",");
                }
                text.close_list("],");
                text.drain()?;
            }
            text.close_list("]}");
        }
        Ok(())
    }

    fn write_arcs(&self, text: &mut Text<'_>) -> io::Result<()> {
        let is_quantised = self.0.world().is_upright();
        let positions = (!is_quantised).then(|| Positions::new(self.0.world(), 0));
        for (number, (_, arc)) in self.0.arcs().enumerate() {
            text.push(if number == 0 { "\n[" } else { ",\n[" });
            let mut last = Pointel::default();
            for &vertex in arc {
                if let Some(positions) = &positions {
                    positions.push(text, vertex);
                } else {
                    let dx = i64::from(vertex.x) - i64::from(last.x);
                    let dy = i64::from(vertex.y) - i64::from(last.y);
                    text.push("[").integer(dx).push(",").integer(dy).push("],");
                }
                last = vertex;
            }
            text.close_list("]");
            text.drain()?;
        }
        Ok(())
    }
}
