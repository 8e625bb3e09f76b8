//! Areas and lengths on the ellipsoid, for rasters whose own units are not metres there.

use std::ops::Range;

use dartmap_interpixel::Placement;
use dartmap_regions::model::Partition;
use dartmap_regions::{FrontierId, NoGeometry, RegionMap};

use crate::facets::FrontierFacets;

/// Systems in longitude and latitude that are known by their code alone. Any other is known by its
/// unit or its PROJ string.
const GEOGRAPHIC_CODES: &[u32] =
    &[4326, 4979, 4269, 4267, 4258, 4283, 4167, 4148, 4490, 4612, 4617, 4674, 6318, 6668, 7844];
const WEB_MERCATOR_CODES: &[u32] = &[3857, 3785, 900_913, 102_100, 102_113];
/// The semi-axes of WGS 84, in metres.
const WGS_84: [f64; 2] = [6_378_137.0, 6_356_752.314_245_179];
/// The five places and weights of Gauss and Legendre, between 0 and 1.
const QUADRATURE: [(f64, f64); 5] = [
    (0.046_910_077_030_668, 0.118_463_442_528_094_5),
    (0.230_765_344_947_158_5, 0.239_314_335_249_683_3),
    (0.5, 0.284_444_444_444_444_4),
    (0.769_234_655_052_841_5, 0.239_314_335_249_683_3),
    (0.953_089_922_969_332, 0.118_463_442_528_094_5),
];

/// The ground under a 2D raster in longitude and latitude or in Web Mercator.
///
/// The ellipsoid is WGS 84, unless a PROJ string gives its axes. The sides of pixels follow the
/// raster's grid, and not geodesics.
#[derive(Clone, Debug)]
pub struct Ground {
    is_mercator: bool,
    semi_axes: [f64; 2],
    /// Takes `(x, y, 1)` to the raster's `(X, Y)`.
    matrix: [[f64; 3]; 2],
    /// If latitude follows y alone: for each row, a pixel's area, and the lengths of its sides
    /// across y and across x. The last row lies beyond the image.
    rows: Vec<(f64, [f64; 2])>,
}

impl Ground {
    /// The name of a placement's units, if measures in them mislead: `degrees`, or `metres of Web
    /// Mercator`.
    #[doc(hidden)]
    pub fn misleading_units(placement: &Placement) -> Option<&'static str> {
        let is_mercator = is_mercator(placement)?;
        Some(if is_mercator { "metres of Web Mercator" } else { "degrees" })
    }

    /// `None` unless the map is 2D, and lies in such units.
    pub fn of(partition: &Partition) -> Option<Self> {
        let (placement, &[height, width]) = (partition.placement(), partition.shape()) else {
            return None;
        };
        let [east, north, _] = placement.affine().map(|[x, y, _, origin]| [x, y, origin]);
        let is_mercator = is_mercator(placement)?;
        let semi_axes = placement.proj().filter(|_| !is_mercator).and_then(semi_axes);
        let (semi_axes, matrix) = (semi_axes.unwrap_or(WGS_84), [east, north]);
        let ground = Self { is_mercator, semi_axes, matrix, rows: Vec::new() };
        let row = |y| (ground.area(y, 0..1), [0, 1].map(|axis| ground.length(axis, [y, 0])));
        let is_upright = north[0] == 0.0 && width > 0;
        Some(Self {
            rows: if is_upright { (0..=height).map(row).collect() } else { Vec::new() },
            ..ground
        })
    }

    /// The area of each region from 0, in square metres. Region 0 has none.
    pub fn region_areas(&self, map: &dyn RegionMap) -> Result<Vec<f64>, NoGeometry> {
        let (runs, mut areas) = (map.runs()?, vec![0.0; map.partition().region_count() + 1]);
        for y in 0..runs.row_count() {
            runs.row(y).for_each(|(xs, region)| areas[region.index()] += self.area(y, xs));
        }
        Ok(areas)
    }

    /// The length of each frontier, in metres.
    pub fn frontier_lengths(
        &self,
        map: &dyn RegionMap,
        facets: &dyn FrontierFacets,
    ) -> Result<Vec<f64>, NoGeometry> {
        let length = |frontier| {
            let mut length = 0.0;
            facets.for_each_facet(frontier, &mut |axis, at| {
                length += self.length(axis, [at[0], at[1]])
            })?;
            Ok(length)
        };
        (0..map.partition().frontier_count() as u32).map(FrontierId::new).map(length).collect()
    }

    /// The length of the linel across an array axis whose least pointel this is.
    pub(crate) fn length(&self, axis: usize, [y, x]: [usize; 2]) -> f64 {
        if let Some((_, lengths)) = self.rows.get(y) {
            return lengths[axis];
        }
        // A linel across y runs along x, which is the matrix's first column.
        let step = self.matrix.map(|row| row[axis]);
        mean(|along| {
            let (x, y) = (x as f64, y as f64);
            let scale = if axis == 0 { self.scale(x + along, y) } else { self.scale(x, y + along) };
            (scale[0] * step[0]).hypot(scale[1] * step[1])
        })
    }

    fn area(&self, y: usize, xs: Range<usize>) -> f64 {
        let count = xs.len() as f64;
        if let Some((area, _)) = self.rows.get(y) {
            return count * area;
        }
        let [[a, b, _], [c, d, _]] = self.matrix;
        let stretch = |x: f64, y: f64| self.scale(x, y).iter().product::<f64>();
        // The quadrature is exact to rounding only over a few degrees of latitude.
        let units_per_piece = if self.is_mercator { 1e6 } else { 10.0 };
        let pieces = (count * c.abs() / units_per_piece).ceil().clamp(1.0, count);
        let over_piece = |piece: usize| {
            let x = |along: f64| xs.start as f64 + (piece as f64 + along) * count / pieces;
            mean(|down| mean(|along| stretch(x(along), y as f64 + down)))
        };
        count / pieces * (a * d - b * c).abs() * (0..pieces as usize).map(over_piece).sum::<f64>()
    }

    /// The metres in one unit of X and of Y, at a position in pixels. Beyond a pole there are none.
    fn scale(&self, x: f64, y: f64) -> [f64; 2] {
        let ([per_x, per_y, origin], [major, minor]) = (self.matrix[1], self.semi_axes);
        let northing = per_x * x + per_y * y + origin;
        let (latitude, radians_per_unit) = match self.is_mercator {
            true => (
                (northing / major).sinh().atan(),
                [1.0, (northing / major).cosh().recip()].map(|part| part / major),
            ),
            false if northing.abs() > 90.0 => return [0.0; 2],
            false => (northing.to_radians(), [1_f64.to_radians(); 2]),
        };
        let squared_ratio = (minor / major).powi(2);
        let flattened = 1.0 - (1.0 - squared_ratio) * latitude.sin().powi(2);
        let normal_radius = major / flattened.sqrt();
        let meridian_radius = normal_radius * squared_ratio / flattened;
        [
            normal_radius * latitude.cos() * radians_per_unit[0],
            meridian_radius * radians_per_unit[1],
        ]
    }
}

/// `Some(false)` for longitude and latitude, and `None` for any other system.
fn is_mercator(placement: &Placement) -> Option<bool> {
    let has_code = |codes: &[u32]| placement.epsg().is_some_and(|code| codes.contains(&code));
    let projection = placement.proj().and_then(|definition| parameter(definition, "proj"));
    let is_named_geographic =
        has_code(GEOGRAPHIC_CODES) || matches!(projection, Some("longlat" | "latlong"));
    if has_code(WEB_MERCATOR_CODES) || projection == Some("webmerc") {
        return Some(true);
    }
    placement.unit().map_or(is_named_geographic, |unit| unit.starts_with("degree")).then_some(false)
}

fn parameter<'d>(definition: &'d str, name: &str) -> Option<&'d str> {
    let mut parameters = definition.split_whitespace().filter_map(|word| word.split_once('='));
    parameters.find(|(key, _)| key.strip_prefix('+') == Some(name)).map(|(_, value)| value)
}

fn semi_axes(definition: &str) -> Option<[f64; 2]> {
    let number =
        |name| parameter(definition, name)?.parse::<f64>().ok().filter(|&value| value > 0.0);
    let major = number("a").or(number("R"))?;
    let minor = number("b").or(number("rf").map(|inverse| major * (1.0 - inverse.recip())));
    Some([major, minor.unwrap_or(major)])
}

/// The mean of a smooth function between 0 and 1.
fn mean(function: impl Fn(f64) -> f64) -> f64 {
    QUADRATURE.iter().map(|&(place, weight)| weight * function(place)).sum()
}
