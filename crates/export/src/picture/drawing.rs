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

/// Shapes of one kind.
#[derive(Clone, Debug)]
pub(super) enum Layer {
    Areas(Vec<Area>),
    Patches(Vec<Patch>),
    Lines { colour: Colour, width: f64, lines: Vec<Vec<Point>> },
    Dots { colour: Colour, radius: f64, centres: Vec<Point> },
    Words { colour: Colour, font: Font, anchor: Anchor, words: Vec<(Point, String)> },
}

/// The polygon of a region.
#[derive(Clone, Debug)]
pub(super) struct Area {
    pub(super) region: RegionId,
    pub(super) label: Label,
    /// What its title says after the region and the label.
    pub(super) remark: Option<String>,
    pub(super) colour: Colour,
    pub(super) rings: Vec<Vec<Point>>,
}

/// A filled rectangle.
#[derive(Clone, Copy, Debug)]
pub(super) struct Patch {
    pub(super) corner: Point,
    pub(super) size: Point,
    pub(super) colour: Colour,
}

/// Which part of a line of text lies on its point. The point is halfway up a digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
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

    /// Exact for the strokes of a PNG, and a little ample for the font of an SVG.
    pub(super) fn width_of(self, text: &str) -> f64 {
        0.6 * self.size * text.chars().count() as f64
    }
}

impl Patch {
    /// Its outline, closed.
    pub(super) fn outline(self) -> Vec<Point> {
        let ([left, top], [width, height]) = (self.corner, self.size);
        let [right, bottom] = [left + width, top + height];
        vec![[left, top], [right, top], [right, bottom], [left, bottom], [left, top]]
    }
}
