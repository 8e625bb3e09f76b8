use dartmap_interpixel::Label;
use dartmap_regions::RegionId;

use super::colours::Colour;

/// `[x, y]` in the picture's own pixels.
pub(super) type Point = [f64; 2];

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
    pub(super) size: Point,
    /// From the bottom up.
    pub(super) layers: Vec<Layer>,
}

#[derive(Clone, Debug)]
pub(super) enum Layer {
    Areas(Vec<Area>),
    Lines { colour: Colour, width: f64, lines: Vec<Vec<Point>> },
    Dots { colour: Colour, radius: f64, centres: Vec<Point> },
    Numbers { colour: Colour, font: Font, centres: Vec<(Point, u32)> },
}

#[derive(Clone, Debug)]
pub(super) struct Area {
    pub(super) region: RegionId,
    pub(super) label: Label,
    pub(super) colour: Colour,
    pub(super) rings: Vec<Vec<Point>>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Font {
    pub(super) size: f64,
    pub(super) is_bold: bool,
}

impl Font {
    pub(super) fn digit_height(self) -> f64 {
        0.72 * self.size
    }

    pub(super) fn width_of(self, number: u32) -> f64 {
        0.6 * self.size * f64::from(number.checked_ilog10().unwrap_or(0) + 1)
    }
}
