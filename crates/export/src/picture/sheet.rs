//! The layers that pictures of a plane are made from.

use dartmap_geometry::Polygons;
use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::model::Partition;
use dartmap_regions::{FrontierId, Region, RegionId};

use super::colours::{Colour, INK, JUNCTION, Palette};
use super::drawing::{Anchor, Area, Font, Layer, Picture, Point};
use crate::{ExportError, PolygonOptions};

/// An image is enlarged by a whole factor towards this size.
const WANTED_SIZE: f64 = 1200.0;
const LARGEST_PIXEL: f64 = 48.0;
const LEAST_NUMBERED_PIXEL: f64 = 24.0;
const LONGEST_ASPECT: f64 = 64.0;

/// Where an image's positions go in a picture.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub(super) pixel: Point,
    pub(super) margin: f64,
}

impl Scale {
    pub(super) fn fitting(plane: &Partition) -> Self {
        let (shape, spacing) = (plane.shape(), plane.placement().spacing(2));
        let aspect = [1, 0].map(|k| (spacing[k] / spacing[1 - k]).clamp(1.0, LONGEST_ASPECT));
        let longer = (shape[1] as f64 * aspect[0]).max(shape[0] as f64 * aspect[1]);
        let factor = (WANTED_SIZE / longer).floor().clamp(1.0, LARGEST_PIXEL);
        Self { pixel: aspect.map(|length| length * factor), margin: 8.0 }
    }

    /// Takes `[x, y]` in the image's pixels.
    pub(super) fn place(self, position: [f64; 2]) -> Point {
        [0, 1].map(|k| position[k] * self.pixel[k] + self.margin)
    }

    pub(super) fn place_pointel(self, Pointel { x, y }: Pointel) -> Point {
        self.place([x.into(), y.into()])
    }

    /// The width of a frontier's line.
    pub(super) fn line_width(self) -> f64 {
        (0.4 * self.shorter().sqrt()).min(2.0)
    }

    fn shorter(self) -> f64 {
        self.pixel[0].min(self.pixel[1])
    }
}

/// A 2D map's polygons at a scale.
pub(super) struct Sheet<'a, M> {
    map: &'a M,
    /// The partition whose regions are named: the map's own, or that of the volume it cuts.
    source: &'a Partition,
    source_of: &'a dyn Fn(RegionId) -> RegionId,
    polygons: Polygons,
    is_simplified: bool,
    scale: Scale,
}

impl<'a, M: PlaneMap> Sheet<'a, M> {
    pub(super) fn new(
        map: &'a M,
        source: &'a Partition,
        source_of: &'a dyn Fn(RegionId) -> RegionId,
        options: &PolygonOptions,
        scale: Scale,
    ) -> Result<Self, ExportError> {
        let (polygons, is_simplified) = (options.shapes_of(map)?, options.simplify > 0.0);
        Ok(Self { map, source, source_of, polygons, is_simplified, scale })
    }

    pub(super) fn plain_picture(&self) -> Picture {
        let pixel = self.scale.shorter();
        let mut layers = vec![
            self.areas(),
            self.frontiers(INK, self.scale.line_width()),
            self.junctions((0.8 * pixel.sqrt()).min(4.5)),
        ];
        // A simplified region may have lost the pixel that would hold its number.
        if pixel >= LEAST_NUMBERED_PIXEL && !self.is_simplified {
            layers.push(self.region_numbers());
        }
        self.picture(layers)
    }

    pub(super) fn picture(&self, layers: Vec<Layer>) -> Picture {
        let shape = self.map.partition().shape();
        let far = self.scale.place([shape[1] as f64, shape[0] as f64]);
        Picture { size: far.map(|length| (length + self.scale.margin).ceil()), layers }
    }

    pub(super) fn areas(&self) -> Layer {
        let label = |region| self.source.label((self.source_of)(region)).unwrap_or_default();
        let colours = Palette::of(self.source)
            .colour(self.map.partition(), |region| label(RegionId::new(region as u32)));
        let place = |position| self.scale.place(position);
        let areas = self.polygons.iter().map(|polygon| Area {
            region: (self.source_of)(polygon.region()),
            label: label(polygon.region()),
            remark: None,
            colour: colours[polygon.region().index()],
            rings: polygon.rings().map(|ring| ring.positions().map(place).collect()).collect(),
        });
        Layer::Areas(areas.collect())
    }

    pub(super) fn frontiers(&self, colour: Colour, width: f64) -> Layer {
        let lines = self.polygons.arcs().map(|(frontier, _)| self.line(frontier).collect());
        Layer::Lines { colour, width, lines: lines.collect() }
    }

    pub(super) fn junctions(&self, radius: f64) -> Layer {
        let open = self.polygons.arcs().filter(|&(id, _)| !self.map.partition().is_closed(id));
        let ends = open.flat_map(|(id, _)| [self.line(id).next(), self.line(id).last()]);
        Layer::Dots { colour: JUNCTION, radius, centres: distinct(ends.flatten().collect()) }
    }

    fn line(&self, frontier: FrontierId) -> impl Iterator<Item = Point> {
        self.polygons.arc_positions(frontier).map(|position| self.scale.place(position))
    }

    /// Each number is on that pixel of its region which is nearest to the centroid.
    pub(super) fn region_numbers(&self) -> Layer {
        let Ok(runs) = self.map.runs() else { return Layer::Areas(Vec::new()) };
        let number = |id: RegionId| {
            let region = Region::new(self.map, id)?;
            let (centroid, bounds) = (region.centroid()?, region.bounding_box()?);
            let pixels = bounds[0].clone().flat_map(|y| bounds[1].clone().map(move |x| [y, x]));
            let remoteness = |at: &[usize; 2]| -> f64 {
                (0..2).map(|k| (at[k] as f64 + 0.5 - centroid[k]).powi(2)).sum()
            };
            let own = pixels.filter(|at| runs.region_at(at) == Some(id));
            let [y, x] = own.min_by(|a, b| remoteness(a).total_cmp(&remoteness(b)))?;
            let corner = self.scale.place([x as f64, y as f64]);
            let centre = [0, 1].map(|k| corner[k] + self.scale.pixel[k] / 2.0);
            Some((centre, (self.source_of)(id).to_string()))
        };
        let words: Vec<_> = self.polygons.iter().filter_map(|one| number(one.region())).collect();
        let longest = words.iter().map(|(_, number)| &number[..]).max_by_key(|text| text.len());
        let mut font = Font { size: 1.0, is_bold: true };
        let fitting = 0.8 * self.scale.shorter() / font.width_of(longest.unwrap_or("0"));
        font.size = fitting.floor().min(17.0);
        Layer::Words { colour: INK, font, anchor: Anchor::Middle, words }
    }
}

/// Each point once, in scan order.
pub(super) fn distinct(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_unstable_by(|a, b| a[1].total_cmp(&b[1]).then(a[0].total_cmp(&b[0])));
    points.dedup();
    points
}
