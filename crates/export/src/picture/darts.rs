use dartmap_darts::Map;
use dartmap_interpixel::with_labels;
use dartmap_map2::LevelMap2;
use dartmap_regions::{ExtractError, RegionId, RegionMap};

use super::colours::{DART_INK, FAINT_INK, INK};
use super::drawing::{Anchor, Font, Layer, Picture, Point};
use super::sheet::{Scale, Sheet, distinct};
use crate::{ExportError, PolygonOptions, Selection};

/// Room for four darts with their numbers, and for the region's number between them.
const SCALE: Scale = Scale { pixel: [80.0; 2], margin: 40.0 };
const FONT: Font = Font { size: 11.0, is_bold: false };
/// How far a dart is from its edge, and how much it is cut short at each end.
const ASIDE: f64 = 5.0;
const SHORT: f64 = 12.0;

/// The most pixels that an image may have along each axis for its darts to be drawn.
const MOST_PIXELS: usize = 48;

impl Picture {
    /// The darts of one level, each as a numbered arrow inside its region. Vertices that are no
    /// junctions are dark dots.
    ///
    /// The darts of region 0 lie around the image. They are left out if any region is. The image
    /// must be 2D, and at most 48 pixels a side.
    pub fn of_darts(
        map: &(impl RegionMap + ?Sized),
        level: usize,
        selection: &Selection,
    ) -> Result<Self, ExportError> {
        let map = level_of(map, level)?;
        let mut is_shown = selection.mask(map.partition())?;
        is_shown[RegionId::INFINITE.index()] = !is_shown[1..].contains(&false);
        let options = PolygonOptions::default().with_selection(selection.clone());
        let sheet = Sheet::new(map.top(), map.partition(), &|region| region, &options, SCALE)?;

        let (mut edges, mut vertices) = (Vec::new(), Vec::new());
        let (mut arrows, mut numbers) = (Vec::new(), Vec::new());
        let shows = |dart| map.region_of(dart).is_some_and(|region| is_shown[region.index()]);
        for dart in map.darts().filter(|&dart| shows(dart)) {
            let Some(curve) = map.curve_of(dart) else { continue };
            let line: Vec<Point> = curve.corners().map(|at| SCALE.place_pointel(at)).collect();
            vertices.push(line[0]);
            arrows.push(arrow(&line));
            let number = dart.number().to_string();
            numbers.push((beside(&line, &number), number));
            if !map.beta(2, dart).is_some_and(|twin| twin < dart && shows(twin)) {
                edges.push(line);
            }
        }
        Ok(sheet.picture(vec![
            sheet.areas(),
            Layer::Lines { colour: FAINT_INK, width: 1.0, lines: edges },
            Layer::Lines { colour: DART_INK, width: 1.5, lines: arrows },
            Layer::Dots { colour: INK, radius: 3.0, centres: distinct(vertices) },
            sheet.junctions(4.5),
            Layer::Words { colour: DART_INK, font: FONT, anchor: Anchor::Middle, words: numbers },
            sheet.region_numbers(),
        ]))
    }
}

/// The size is checked first, since a low level is many times as large as its image.
fn level_of(map: &(impl RegionMap + ?Sized), level: usize) -> Result<LevelMap2, ExportError> {
    let partition = map.partition();
    let &[height, width] = partition.shape() else {
        let found = partition.shape().len();
        return Err(ExportError::Dimension { output: "pictures of darts", found });
    };
    if height.max(width) > MOST_PIXELS {
        return Err(ExportError::TooLargeForDarts {
            length: height.max(width),
            limit: MOST_PIXELS,
        });
    }
    let labels = map.runs()?.paint(partition).map_err(ExtractError::from)?;
    Ok(with_labels!(&labels, typed => {
        let plane = typed.view().into_dimensionality().expect("it has two axes");
        LevelMap2::extract_with(plane, level, &partition.options())
    })?)
}

/// The point that is `ahead` of another along an edge, and `right` of it as seen with y down.
fn moved(point: Point, edge: &[Point], ahead: f64, right: f64) -> Point {
    let [dx, dy] = [0, 1].map(|k| (edge[1][k] - edge[0][k]) / length(edge));
    [point[0] + ahead * dx - right * dy, point[1] + ahead * dy + right * dx]
}

fn length(edge: &[Point]) -> f64 {
    (edge[1][0] - edge[0][0]).abs() + (edge[1][1] - edge[0][1]).abs()
}

/// The line moved to its right, with half a head on that side.
fn arrow(line: &[Point]) -> Vec<Point> {
    let last_edge = &line[line.len() - 2..];
    let mut arrow = vec![moved(line[0], line, SHORT, ASIDE)];
    let corner = |at: &[Point]| moved(moved(at[1], at, 0.0, ASIDE), &at[1..], 0.0, ASIDE);
    arrow.extend(line.windows(3).map(corner));
    let tip = moved(last_edge[1], last_edge, -SHORT, ASIDE);
    arrow.extend([tip, moved(tip, last_edge, -9.0, 5.0)]);
    arrow
}

/// Where a dart's number goes: by the middle of the first of its longest stretches.
fn beside(line: &[Point], number: &str) -> Point {
    let longest = line.windows(2).rev().max_by(|a, b| length(a).total_cmp(&length(b)));
    let edge = longest.unwrap_or(line);
    let is_horizontal = edge[0][1] == edge[1][1];
    let across = if is_horizontal { FONT.digit_height() + 2.0 } else { FONT.width_of(number) };
    moved(edge[0], edge, length(edge) / 2.0, ASIDE + 3.0 + across / 2.0)
}
