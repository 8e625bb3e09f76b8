//! Two segmentations' outlines, with a numbered mark on each error.

use std::f64::consts::TAU;

use dartmap_analysis::compare::{Comparison, ErrorKind, Segmentation, SegmentationError};
use dartmap_map2::Map2;
use dartmap_regions::{RegionId, RegionMap};

use super::colours::{Colour, FAINT_INK, INK, PAPER};
use super::drawing::{Anchor, Area, Font, Layer, Patch, Picture, Point};
use super::legend::Legend;
use super::section::Section;
use super::sheet::{Scale, Sheet};
use super::slice::Slice;
use crate::{Axis, ExportError, PolygonOptions, Selection};

const TRUE_OBJECT: Colour = 0xf0f1f3;
const TRUE_OUTLINE: Colour = 0xa3aab5;
/// The numbers of later errors would hide the picture, so they get a dot alone.
const MOST_NUMBERED: usize = 40;

impl Picture {
    /// Both segmentations' outlines, with these errors marked by their places in the list, from 1.
    /// Objects that are split, merged, missed or spurious are tinted.
    ///
    /// A volume is drawn on a slice, by default that across z which holds the first error's pixel.
    /// Errors whose pixels lie in other slices have their tint, and no mark.
    pub fn of_errors(
        comparison: &Comparison<'_>,
        errors: &[SegmentationError],
        slice: Option<Slice>,
    ) -> Result<Self, ExportError> {
        let shape = comparison.truth().objects().map().partition().shape();
        let through_first = || Slice::new(Axis::Z, errors.first().map(|error| error.pixel[0]));
        let section = match (shape.len(), slice) {
            (2, None) => Section::WHOLE_PLANE,
            (2 | 3, _) => slice.unwrap_or_else(through_first).section(shape)?,
            (found, _) => return Err(ExportError::Dimension { output: "pictures", found }),
        };
        let truth = cut(comparison.truth(), section)?;
        let scale = Scale::fitting(truth.partition());
        let truth = Outlines::of(comparison.truth(), &truth, scale)?;
        let found = Outlines::of(comparison.found(), &cut(comparison.found(), section)?, scale)?;

        let mut picture = Picture { size: truth.size, layers: Vec::new() };
        picture.layers.push(truth.areas(TRUE_OBJECT, None, |_| true));
        picture.layers.extend([
            found.tinted(ErrorKind::Merged, errors, |error| &error.found),
            truth.tinted(ErrorKind::Split, errors, |error| &error.truth),
            truth.tinted(ErrorKind::Missed, errors, |error| &error.truth),
            found.tinted(ErrorKind::Spurious, errors, |error| &error.found),
        ]);
        let size = truth.size.map(|length| length - 2.0 * scale.margin);
        let frame = Patch { corner: [scale.margin; 2], size, colour: FAINT_INK }.outline();
        picture.layers.push(Layer::Lines { colour: FAINT_INK, width: 0.5, lines: vec![frame] });
        picture.layers.extend([truth.lines(TRUE_OUTLINE, 3.0), found.lines(INK, 1.0)]);

        let marks = errors.iter().zip(1..).filter_map(|(error, number)| {
            let [y, x] = section.pixel_of(&error.pixel)?.map(|at| at as f64 + 0.5);
            Some(Mark { kind: error.kind, number, centre: scale.place([x, y]) })
        });
        let marks: Vec<Mark> = marks.collect();
        draw_marks(&mut picture, &marks);
        Ok(with_legend(picture, section, errors, &marks))
    }
}

/// The map of a side's objects in a section. Each is labelled with its first region's number.
fn cut(side: &Segmentation<'_>, section: Section) -> Result<Map2, ExportError> {
    let first_region = |region| Some(side.objects().regions(side.object_of(region)?)[0]);
    section.cut(side.objects().map(), first_region)
}

/// One side's shapes, where the picture has them.
struct Outlines<'c> {
    side: &'c Segmentation<'c>,
    size: Point,
    areas: Vec<Area>,
    lines: Vec<Vec<Point>>,
    line_width: f64,
}

impl<'c> Outlines<'c> {
    fn of(side: &'c Segmentation<'c>, cut: &Map2, scale: Scale) -> Result<Self, ExportError> {
        let source_of = |region: RegionId| Section::source_of(cut, region);
        let objects = Selection::default().with_skip([0.into()]);
        let options = PolygonOptions::default().with_selection(objects);
        let sheet = Sheet::new(cut, side.objects().map().partition(), &source_of, &options, scale)?;
        let (Layer::Areas(areas), Layer::Lines { lines, .. }) =
            (sheet.areas(), sheet.frontiers(INK, 0.0))
        else {
            unreachable!("a sheet's regions are areas, and its frontiers lines");
        };
        let size = sheet.picture(Vec::new()).size;
        Ok(Self { side, size, areas, lines, line_width: scale.line_width().max(0.7) })
    }

    fn areas(
        &self,
        colour: Colour,
        remark: Option<&str>,
        is_wanted: impl Fn(usize) -> bool,
    ) -> Layer {
        let wanted = |area: &&Area| self.side.object_of(area.region).is_some_and(&is_wanted);
        let filled = |area: &Area| Area { colour, remark: remark.map(Into::into), ..area.clone() };
        Layer::Areas(self.areas.iter().filter(wanted).map(filled).collect())
    }

    fn tinted(
        &self,
        kind: ErrorKind,
        errors: &[SegmentationError],
        objects: fn(&SegmentationError) -> &[usize],
    ) -> Layer {
        let mut is_tinted = vec![false; self.side.objects().len()];
        let of_kind = errors.iter().filter(|error| error.kind == kind);
        of_kind.flat_map(objects).for_each(|&object| is_tinted[object] = true);
        self.areas(colours_of(kind).1, Some(kind.name()), |object| is_tinted[object])
    }

    fn lines(&self, colour: Colour, thickness: f64) -> Layer {
        Layer::Lines { colour, width: thickness * self.line_width, lines: self.lines.clone() }
    }
}

/// That of a kind's marks, and the tint of its objects.
fn colours_of(kind: ErrorKind) -> (Colour, Colour) {
    match kind {
        ErrorKind::Split => (0x0b62c4, 0xc5defa),
        ErrorKind::Merged => (0xd1242f, 0xfbd0d0),
        ErrorKind::Missed => (0xa87900, 0xfae9a8),
        ErrorKind::Spurious => (0x14853b, 0xc2ecc9),
        ErrorKind::TopologyChanged => (0x8a3ad6, PAPER),
        ErrorKind::ContactsLost => (0xf06a00, PAPER),
        _ => (0x00a0a8, PAPER),
    }
}

struct Mark {
    kind: ErrorKind,
    number: usize,
    centre: Point,
}

/// A numbered mark is a ring, which leaves its place in view.
fn draw_marks(picture: &mut Picture, marks: &[Mark]) {
    let size = (picture.size[0].max(picture.size[1]) / 75.0).round().max(13.0);
    let (font, radius) = (Font { size, is_bold: true }, 0.6 * size);
    let (numbered, others) = marks.split_at(marks.len().min(MOST_NUMBERED));
    for &kind in ErrorKind::ALL {
        let centres = others.iter().filter(|mark| mark.kind == kind).map(|mark| mark.centre);
        let (colour, centres) = (colours_of(kind).0, centres.collect());
        picture.layers.push(Layer::Dots { colour, radius: 0.4 * radius, centres });
    }
    for &Mark { kind, number, centre: [x, y] } in numbered.iter().rev() {
        let (colour, text) = (colours_of(kind).0, number.to_string());
        let turns = (0..=24).map(|k| f64::from(k) * TAU / 24.0);
        let ring = turns.map(|turn| [x + radius * turn.cos(), y + radius * turn.sin()]).collect();
        let tag = [font.width_of(&text) + 0.3 * size, 1.1 * size];
        let left =
            if x + radius + tag[0] < picture.size[0] { x + radius } else { x - radius - tag[0] };
        let top = (y - tag[1] / 2.0).min(picture.size[1] - tag[1]).max(0.0);
        let words = vec![([left + tag[0] / 2.0, top + tag[1] / 2.0], text)];
        picture.layers.extend([
            Layer::Lines { colour, width: size / 6.0, lines: vec![ring] },
            Layer::Patches(vec![Patch { corner: [left, top], size: tag, colour }]),
            Layer::Words { colour: PAPER, font, anchor: Anchor::Middle, words },
        ]);
    }
}

fn with_legend(
    picture: Picture,
    section: Section,
    errors: &[SegmentationError],
    marks: &[Mark],
) -> Picture {
    let (mut legend, slice) = (Legend::beside(picture), section.name());
    if let Some(slice) = &slice {
        legend.title(&format!("slice {slice}"));
    }
    for (side, colour, thickness) in [("truth", TRUE_OUTLINE, 0.25), ("found", INK, 0.08)] {
        legend.key(side, colour, |Patch { corner: [x, y], size: [length, _], colour }| {
            let line = vec![[x, y + length / 2.0], [x + length, y + length / 2.0]];
            Layer::Lines { colour, width: thickness * length, lines: vec![line] }
        });
    }
    for &kind in ErrorKind::ALL {
        let all = errors.iter().filter(|error| error.kind == kind).count();
        let marked = marks.iter().filter(|mark| mark.kind == kind).count();
        let count = if slice.is_some() { format!("{marked} of {all}") } else { all.to_string() };
        if all > 0 {
            let meaning = format!("{}: {count}", kind.name().replace('_', " "));
            legend.key(&meaning, colours_of(kind).0, |square| Layer::Patches(vec![square]));
        }
    }
    legend.finish()
}
