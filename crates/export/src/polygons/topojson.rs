use std::io::{self, Write};

use dartmap_geometry::STEPS_PER_PIXEL;
use dartmap_regions::FrontierId;

use super::json::{PropertyKeys, push_position, write_crs};
use super::set::Polygons;
use crate::text::Text;

impl Polygons {
    /// Writes a TopoJSON topology with one object, `regions`, and an arc for each frontier that
    /// its polygons use. Shells run clockwise with Y up, as D3 needs on the sphere.
    ///
    /// Unless the image is rotated or sheared, arcs are whole steps under a `transform`.
    pub fn write_topojson(&self, mut out: impl Write) -> io::Result<()> {
        let (world, frontiers) = (self.shapes.world(), self.frontiers());
        let mut text = Text::new(&mut out);
        text.push(r#"{"type":"Topology""#);
        write_crs(world, &mut text)?;
        if world.is_upright() {
            let [[scale_x, _, x], [_, scale_y, y]] = world.matrix();
            let [scale_x, scale_y] = [scale_x, scale_y].map(|step| step / self.steps_per_pixel());
            text.push(r#","transform":{"scale":["#).float(scale_x).push(",").float(scale_y);
            text.push(r#"],"translate":["#).float(x).push(",").float(y).push("]}");
        }
        text.push(r#","objects":{"regions":{"type":"GeometryCollection","geometries":["#);
        self.write_geometries(&mut text, &frontiers)?;
        text.push("\n]}},\"arcs\":[");
        self.write_arcs(&mut text, &frontiers)?;
        text.push("\n]}\n");
        text.flush()
    }

    /// The frontiers that some ring runs along, ascending.
    fn frontiers(&self) -> Vec<FrontierId> {
        let mut is_used = Vec::new();
        for side in self.iter().flat_map(|polygon| polygon.rings()).flat_map(|ring| ring.sides()) {
            let frontier = side.frontier().index();
            is_used.resize(is_used.len().max(frontier + 1), false);
            is_used[frontier] = true;
        }
        let all = (0..).map(FrontierId::new).zip(is_used);
        all.filter_map(|(frontier, is_used)| is_used.then_some(frontier)).collect()
    }

    /// Every vertex lies on a grid that is this much finer than the pixels'.
    fn steps_per_pixel(&self) -> f64 {
        if self.shapes.is_smooth() { STEPS_PER_PIXEL.into() } else { 1.0 }
    }

    fn write_geometries(&self, text: &mut Text<'_>, frontiers: &[FrontierId]) -> io::Result<()> {
        let mut numbers = Vec::new();
        for (number, frontier) in (0_i64..).zip(frontiers) {
            numbers.resize(frontier.index() + 1, number);
        }
        let keys = PropertyKeys::of(self);
        for (index, polygon) in self.iter().enumerate() {
            text.push(if index == 0 { "\n" } else { ",\n" }).push(r#"{"type":"Polygon","#);
            keys.push(text, self.properties(polygon));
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

    fn write_arcs(&self, text: &mut Text<'_>, frontiers: &[FrontierId]) -> io::Result<()> {
        let (world, steps_per_pixel) = (self.shapes.world(), self.steps_per_pixel());
        for (number, &frontier) in frontiers.iter().enumerate() {
            text.push(if number == 0 { "\n[" } else { ",\n[" });
            let mut last = [0; 2];
            for position in self.shapes.arc_positions(frontier) {
                if world.is_upright() {
                    let [x, y] = position.map(|pixels| (pixels * steps_per_pixel) as i64);
                    text.push("[").integer(x - last[0]).push(",").integer(y - last[1]).push("],");
                    last = [x, y];
                } else {
                    push_position(text, world.place_position(position));
                }
            }
            text.close_list("]");
            text.drain()?;
        }
        Ok(())
    }
}
