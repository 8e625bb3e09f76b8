//! The three ways to build the boundary's facets, a pixel at a time.
//!
//! The later facets of a pixel stay n-free until the next pixel along their axis is added.

use dartmap_interpixel::Label;
use dartmap_regions::building::{check_count, report_progress};
use dartmap_regions::containers::UnionFind;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::facets::{FacetSide, Facets};
use crate::grid::padded_strides;
use crate::{GridTables, MAX_DIMENSION};

/// How the facets of a [`BorderMap`](crate::BorderMap) are found. All give the same map, dart for dart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BorderMethod {
    /// Builds every pixel, and then merges those of one region: the paper's Algorithm 1.
    Naive,
    /// Builds a pixel and merges it at once: the paper's first optimisation.
    Incremental,
    /// Builds only the facets that stay, as the pixel's precode says: the second optimisation.
    #[default]
    Precodes,
}

const PIXELS_IN_A_REPORT: usize = 1 << 16;

/// The facets between different regions, and the labels of the regions from 1.
pub(super) struct Boundary<'o> {
    pub facets: Facets<'o>,
    pub labels: Vec<Label>,
}

pub(super) fn scan<'o>(
    shape: &[usize],
    labels: &mut dyn Iterator<Item = Label>,
    options: &'o ExtractOptions,
    method: BorderMethod,
) -> Result<Boundary<'o>, ExtractError> {
    let mut scan = Scan::new(shape, options)?;
    let pixel_count: usize = shape.iter().product();
    if method == BorderMethod::Naive {
        scan.facets.check_room(pixel_count.saturating_mul(2 * shape.len()), 0)?;
    }
    let mut index = vec![0; shape.len()];
    for (number, label) in labels.enumerate() {
        let pixel = scan.visit(number, &index, label)?;
        let sides = match method {
            BorderMethod::Naive => scan.build(&pixel, 0)?,
            BorderMethod::Incremental => scan.build_and_merge(&pixel)?,
            BorderMethod::Precodes => scan.build(&pixel, pixel.precode)?,
        };
        scan.expose(number, &sides);
        advance(&mut index, shape);
        if (number + 1) % PIXELS_IN_A_REPORT == 0 || number + 1 == pixel_count {
            report_progress(options, (number % PIXELS_IN_A_REPORT + 1) as u64);
        }
    }
    scan.finish(options.outside)
}

fn advance(index: &mut [usize], shape: &[usize]) {
    for (index, &length) in index.iter_mut().zip(shape).rev() {
        *index = (*index + 1) % length;
        if *index > 0 {
            break;
        }
    }
}

/// A pixel's side of each of its facets.
type Sides = [u32; 2 * MAX_DIMENSION];

struct Pixel {
    corner: usize,
    region: u32,
    /// Along each axis, the free side of the pixel before it.
    earlier: [Option<u32>; MAX_DIMENSION],
    /// A bit for each axis along which the pixel before it has its label.
    precode: u32,
}

struct Scan<'o> {
    facets: Facets<'o>,
    pointel_strides: Vec<usize>,
    pixel_strides: Vec<usize>,
    /// For each axis, the free sides across it, as a ring with one entry for each pixel of a stride.
    exposed: Vec<Vec<u32>>,
    /// The pairs of a pixel's darts that αn−1 links, each as its facet and its place on that.
    ridges: Vec<[(usize, u32); 2]>,
    /// Provisional regions. The first is the outside.
    regions: UnionFind,
    /// The labels of the provisional regions from 1.
    labels: Vec<Label>,
}

impl<'o> Scan<'o> {
    fn new(shape: &[usize], options: &'o ExtractOptions) -> Result<Self, ExtractError> {
        let (n, facets) = (shape.len(), Facets::new(GridTables::of(shape.len())?, options));
        let place = |dart: u32| ((dart / facets.size) as usize, dart % facets.size);
        let ridges = (0..facets.tables.darts_per_pixel())
            .map(|dart| [dart, facets.tables.alpha(n - 1, dart)])
            .filter(|[a, b]| a < b);
        Ok(Self {
            ridges: ridges.map(|pair| pair.map(place)).collect(),
            facets,
            pointel_strides: padded_strides(shape).split_off(1),
            pixel_strides: (1..=n).map(|axis| shape[axis..].iter().product()).collect(),
            exposed: vec![Vec::new(); n],
            regions: UnionFind::new(1),
            labels: Vec::new(),
        })
    }

    /// Finds a pixel's precode and its region.
    fn visit(
        &mut self,
        number: usize,
        index: &[usize],
        label: Label,
    ) -> Result<Pixel, ExtractError> {
        let corner = index.iter().zip(&self.pointel_strides).map(|(i, stride)| i * stride).sum();
        let mut pixel = Pixel { corner, region: 0, earlier: [None; MAX_DIMENSION], precode: 0 };
        for axis in (0..index.len()).filter(|&axis| index[axis] > 0) {
            let side = self.exposed[axis][number % self.pixel_strides[axis]];
            pixel.earlier[axis] = Some(side);
            let region = self.facets.side_of(side * self.facets.size).region;
            if self.labels[region as usize - 1] == label {
                let own = if pixel.precode == 0 { region } else { pixel.region };
                pixel.region = self.regions.union(own, region);
                pixel.precode |= 1 << axis;
            }
        }
        if pixel.precode == 0 {
            check_count("regions", self.regions.len())?;
            self.labels.push(label);
            pixel.region = self.regions.push();
        }
        Ok(pixel)
    }

    /// Builds a pixel without its earlier facets along the axes of `merged`. What the pixels there
    /// had linked to those facets is linked to the rest of this one.
    fn build(&mut self, pixel: &Pixel, merged: u32) -> Result<Sides, ExtractError> {
        let n = self.pointel_strides.len();
        let is_merged = |facet: usize| facet.is_multiple_of(2) && merged >> (facet / 2) & 1 == 1;
        let mut sides: Sides = [0; 2 * MAX_DIMENSION];
        for (facet, side) in sides[..2 * n].iter_mut().enumerate() {
            let earlier = pixel.earlier[facet / 2].filter(|_| facet % 2 == 0);
            if let Some(earlier) = earlier.filter(|_| is_merged(facet)) {
                *side = earlier;
                continue;
            }
            let corner = pixel.corner + facet % 2 * self.pointel_strides[facet / 2];
            let new = FacetSide { corner, facet: facet as u32, region: pixel.region, across: None };
            *side = self.facets.add(new)?;
            earlier.into_iter().for_each(|earlier| self.facets.sew(*side, earlier));
        }
        for ridge in &self.ridges {
            let [a, b] = ridge.map(|(facet, place)| {
                let dart = sides[facet] * self.facets.size + place;
                if is_merged(facet) { self.facets.turn(dart) } else { dart }
            });
            self.facets.link(a, b);
        }
        for facet in (0..2 * n).filter(|&facet| is_merged(facet)) {
            self.facets.drop_side(sides[facet]);
        }
        Ok(sides)
    }

    fn build_and_merge(&mut self, pixel: &Pixel) -> Result<Sides, ExtractError> {
        let sides = self.build(pixel, 0)?;
        for (axis, earlier) in pixel.earlier.into_iter().enumerate() {
            if let Some(earlier) = earlier.filter(|_| pixel.precode >> axis & 1 == 1) {
                self.facets.remove([sides[2 * axis], earlier]);
            }
        }
        Ok(sides)
    }

    fn expose(&mut self, number: usize, sides: &Sides) {
        for (axis, ring) in self.exposed.iter_mut().enumerate() {
            match ring.get_mut(number % self.pixel_strides[axis]) {
                Some(entry) => *entry = sides[2 * axis + 1],
                None => ring.push(sides[2 * axis + 1]),
            }
        }
    }

    /// Adds region 0, numbers the regions, and removes the facets that lie within one.
    fn finish(mut self, outside: Option<Label>) -> Result<Boundary<'o>, ExtractError> {
        for (_, side) in self.facets.sides().filter(|(_, side)| side.across.is_none()) {
            if Some(self.labels[side.region as usize - 1]) == outside {
                self.regions.union(0, side.region);
            }
        }
        let (mut facets, (region_of, _)) = (self.facets, self.regions.into_sets());
        facets.close()?;
        facets.sides_mut().for_each(|side| side.region = region_of[side.region as usize]);
        for number in 0..facets.side_bound() {
            if let Some(FacetSide { region, across: Some(across), .. }) = facets.get(number)
                && facets.get(across).is_some_and(|other| other.region == region)
            {
                facets.remove([number, across]);
            }
        }

        let mut labels = Vec::new();
        for (&region, label) in region_of[1..].iter().zip(self.labels) {
            if region as usize > labels.len() {
                labels.push(label);
            }
        }
        Ok(Boundary { facets, labels })
    }
}
