//! Pictures of maps. Each is laid out once, as a list of shapes, and SVG and PNG draw that list.

mod colours;
mod darts;
#[cfg(feature = "png")]
mod digits;
#[cfg(feature = "png")]
mod png;
mod regions;
mod slice;
mod svg;

use dartmap_interpixel::Label;
use dartmap_regions::RegionId;

use self::colours::Colour;
pub use self::slice::Slice;

/// `[x, y]` in the picture's own pixels.
type Point = [f64; 2];

/// A drawing of a map, to be written as SVG or PNG.
///
/// Regions are coloured by label, frontiers are dark lines, and junctions are red dots. Where
/// there is room, each region shows its number.
///
/// ```
/// use dartmap_export::{Picture, PolygonOptions};
/// use dartmap_map2::Map2;
///
/// let map = Map2::extract(ndarray::array![[1, 2], [3, 7]].view())?;
/// let mut svg = Vec::new();
/// Picture::of_regions(&map, &PolygonOptions::default())?.write_svg(&mut svg)?;
/// assert!(String::from_utf8(svg)?.contains("<title>region 4, label 7</title>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Picture {
    size: Point,
    /// From the bottom up.
    layers: Vec<Layer>,
}

#[derive(Clone, Debug)]
enum Layer {
    Areas(Vec<Area>),
    Lines { colour: Colour, width: f64, lines: Vec<Vec<Point>> },
    Dots { colour: Colour, radius: f64, centres: Vec<Point> },
    Numbers { colour: Colour, font: Font, centres: Vec<(Point, u32)> },
}

#[derive(Clone, Debug)]
struct Area {
    region: RegionId,
    label: Label,
    colour: Colour,
    rings: Vec<Vec<Point>>,
}

#[derive(Clone, Copy, Debug)]
struct Font {
    size: f64,
    is_bold: bool,
}

impl Font {
    fn digit_height(self) -> f64 {
        0.72 * self.size
    }

    fn width_of(self, number: u32) -> f64 {
        0.6 * self.size * f64::from(number.checked_ilog10().unwrap_or(0) + 1)
    }
}
