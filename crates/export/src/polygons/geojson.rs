use std::io::{self, Write};

use super::Polygons;
use super::json::{Positions, push_properties, write_crs};
use crate::text::Text;

impl Polygons {
    /// Writes a GeoJSON feature collection, one feature a line, with the properties `region` and
    /// `label`. A known reference system is named in a `crs` member.
    pub fn write_geojson(&self, mut out: impl Write) -> io::Result<()> {
        let vertex_count = self.0.arcs().map(|(_, arc)| arc.len()).sum();
        let positions = Positions::new(self.0.world(), vertex_count);
        let mut text = Text::new(&mut out);
        text.push(r#"{"type":"FeatureCollection""#);
        write_crs(self.0.world(), &mut text)?;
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
