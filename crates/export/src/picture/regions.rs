use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::model::Partition;
use dartmap_regions::{Region, RegionId};

use super::colours::{INK, JUNCTION, Palette};
use super::drawing::{Area, Font, Layer, Picture, Point};
use crate::{ExportError, PolygonOptions, Polygons};

/// An image is enlarged by a whole factor towards this size.
const WANTED_SIZE: f64 = 1200.0;
const LARGEST_PIXEL: f64 = 48.0;
const LEAST_NUMBERED_PIXEL: f64 = 24.0;
const LONGEST_ASPECT: f64 = 64.0;

impl Picture {
    /// The regions, frontiers and junctions of a 2D map, with y down and pixels as oblong as their
    /// spacing.
    pub fn of_regions(map: &impl PlaneMap, options: &PolygonOptions) -> Result<Self, ExportError> {
        let scale = Scale::fitting(map.partition());
        Ok(Sheet::new(map, map.partition(), &|region| region, options, scale)?.plain_picture())
    }
}

/// Where pointels go in a picture.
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

    pub(super) fn place(self, Pointel { x, y }: Pointel) -> Point {
        [f64::from(x) * self.pixel[0] + self.margin, f64::from(y) * self.pixel[1] + self.margin]
    }

    fn shorter(self) -> f64 {
        self.pixel[0].min(self.pixel[1])
    }
}

/// The layers that every picture is made from.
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
        let (polygons, is_simplified) = (Polygons::of(map, options)?, options.simplify > 0.0);
        Ok(Self { map, source, source_of, polygons, is_simplified, scale })
    }

    pub(super) fn plain_picture(&self) -> Picture {
        let (pixel, place) = (self.scale.shorter(), |&pointel| self.scale.place(pointel));
        let lines =
            self.polygons.0.arcs().map(|(_, arc)| arc.iter().map(place).collect()).collect();
        let width = (0.4 * pixel.sqrt()).min(2.0);
        let mut layers = vec![
            self.areas(),
            Layer::Lines { colour: INK, width, lines },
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
        let far = self.scale.place(Pointel::new(shape[1] as u32, shape[0] as u32));
        Picture { size: far.map(|length| (length + self.scale.margin).ceil()), layers }
    }

    pub(super) fn areas(&self) -> Layer {
        let label = |region| self.source.label((self.source_of)(region)).unwrap_or_default();
        let colours = Palette::of(self.source)
            .colour(self.map.partition(), |region| label(RegionId::new(region as u32)));
        let place = |pointel| self.scale.place(pointel);
        let areas = self.polygons.iter().map(|polygon| Area {
            region: (self.source_of)(polygon.region()),
            label: label(polygon.region()),
            colour: colours[polygon.region().index()],
            rings: polygon.rings().map(|ring| ring.pointels().map(place).collect()).collect(),
        });
        Layer::Areas(areas.collect())
    }

    pub(super) fn junctions(&self, radius: f64) -> Layer {
        let open = self.polygons.0.arcs().filter(|&(id, _)| !self.map.partition().is_closed(id));
        let ends = open.flat_map(|(_, arc)| [arc[0], arc[arc.len() - 1]]);
        Layer::Dots { colour: JUNCTION, radius, centres: self.distinct(ends) }
    }

    pub(super) fn distinct(&self, pointels: impl Iterator<Item = Pointel>) -> Vec<Point> {
        let mut pointels: Vec<Pointel> = pointels.collect();
        pointels.sort_unstable();
        pointels.dedup();
        pointels.into_iter().map(|pointel| self.scale.place(pointel)).collect()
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
            let corner = self.scale.place(Pointel::new(x as u32, y as u32));
            let centre = [0, 1].map(|k| corner[k] + self.scale.pixel[k] / 2.0);
            Some((centre, (self.source_of)(id).number()))
        };
        let centres: Vec<_> = self.polygons.iter().filter_map(|one| number(one.region())).collect();
        let greatest = centres.iter().map(|&(_, number)| number).max().unwrap_or(0);
        let mut font = Font { size: 1.0, is_bold: true };
        font.size = (0.8 * self.scale.shorter() / font.width_of(greatest)).floor().min(17.0);
        Layer::Numbers { colour: INK, font, centres }
    }
}
