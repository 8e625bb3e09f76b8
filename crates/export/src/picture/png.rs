use std::io::{self, Write};

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder, ImageError};
use tiny_skia::{FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, Transform};

use super::colours::{Colour, PAPER};
use super::drawing::{Layer, Picture, Point};
use super::glyphs;

/// A larger picture is reduced, which bounds its memory at 256 MB.
const LONGEST_SIDE: f64 = 8000.0;

impl Picture {
    /// Writes PNG, reduced if need be to 8000 pixels on its longer side.
    pub fn write_png(&self, out: impl Write) -> io::Result<()> {
        let zoom = (LONGEST_SIDE / self.size[0].max(self.size[1])).min(1.0);
        let [width, height] = self.size.map(|length| (length * zoom).round().max(1.0) as u32);
        let mut pixmap = Pixmap::new(width, height).ok_or(io::ErrorKind::OutOfMemory)?;
        pixmap.fill(opaque(PAPER));
        let mut canvas = Canvas { pixmap, zoom: Transform::from_scale(zoom as f32, zoom as f32) };
        self.layers.iter().for_each(|layer| canvas.draw(layer));

        PngEncoder::new_with_quality(out, CompressionType::Default, FilterType::Up)
            .write_image(canvas.pixmap.data(), width, height, ExtendedColorType::Rgba8)
            .map_err(|error| match error {
                ImageError::IoError(error) => error,
                other => io::Error::other(other),
            })
    }
}

struct Canvas {
    pixmap: Pixmap,
    zoom: Transform,
}

impl Canvas {
    fn draw(&mut self, layer: &Layer) {
        match layer {
            Layer::Areas(areas) => {
                areas.iter().for_each(|area| self.tile(&area.rings, area.colour));
            }
            Layer::Patches(patches) => {
                patches.iter().for_each(|patch| self.tile(&[patch.outline()], patch.colour));
            }
            Layer::Lines { colour, width, lines } => {
                lines.chunks(1).for_each(|line| self.stroke(path_of(line), *colour, *width));
            }
            Layer::Dots { colour, radius, centres } => {
                for &[x, y] in centres {
                    let mut path = PathBuilder::new();
                    path.push_circle(x as f32, y as f32, *radius as f32);
                    self.fill(path, paint(*colour));
                }
            }
            Layer::Words { colour, font, anchor, words } => {
                for (point, text) in words {
                    let mut path = PathBuilder::new();
                    glyphs::trace(&mut path, text, *point, *anchor, *font);
                    self.stroke(path, *colour, font.size * if font.is_bold { 0.13 } else { 0.1 });
                }
            }
        }
    }

    /// Smoothed edges would let the paper show between neighbours.
    fn tile(&mut self, rings: &[Vec<Point>], colour: Colour) {
        self.fill(path_of(rings), Paint { anti_alias: false, ..paint(colour) });
    }

    fn fill(&mut self, path: PathBuilder, paint: Paint<'_>) {
        if let Some(path) = path.finish() {
            self.pixmap.fill_path(&path, &paint, FillRule::Winding, self.zoom, None);
        }
    }

    fn stroke(&mut self, path: PathBuilder, colour: Colour, width: f64) {
        let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
        let stroke = Stroke { width: width as f32, line_cap, line_join, ..Stroke::default() };
        if let Some(path) = path.finish() {
            self.pixmap.stroke_path(&path, &paint(colour), &stroke, self.zoom, None);
        }
    }
}

fn path_of(lines: &[Vec<Point>]) -> PathBuilder {
    let mut path = PathBuilder::new();
    for line in lines {
        path.move_to(line[0][0] as f32, line[0][1] as f32);
        line[1..].iter().for_each(|&[x, y]| path.line_to(x as f32, y as f32));
    }
    path
}

fn opaque(colour: Colour) -> tiny_skia::Color {
    let [_, red, green, blue] = colour.to_be_bytes();
    tiny_skia::Color::from_rgba8(red, green, blue, u8::MAX)
}

fn paint(colour: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(opaque(colour));
    paint
}
