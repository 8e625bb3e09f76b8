use std::cmp::Reverse;

use dartmap_interpixel::Placement;
use dartmap_regions::RegionMap;

use super::errors::{ErrorKind, SegmentationError};
use super::findings::{Finding, findings};
use super::options::CompareOptions;
use super::overlaps::overlaps;
use super::pairing::{Match, Pairing};
use super::places::{Grid, Locator};
use super::scores::Scores;
use super::segmentation::{FOUND, Segmentation, TRUTH};
use crate::AnalysisError;

/// Headers round their placements. Corners this near, in pixels, are at one place.
const PLACEMENT_SLACK: f64 = 0.01;

/// A found segmentation held against the true one.
#[derive(Debug)]
pub struct Comparison<'m> {
    sides: [Segmentation<'m>; 2],
    grid: Grid<'m>,
    pairing: Pairing,
    findings: Vec<Finding>,
    scores: Scores,
}

impl<'m> Comparison<'m> {
    /// Compares two maps of one shape, pixel for pixel. They may be of different encodings.
    pub fn of(
        truth: &'m dyn RegionMap,
        found: &'m dyn RegionMap,
        options: &CompareOptions,
    ) -> Result<Self, AnalysisError> {
        options.check(truth.partition().shape(), found.partition().shape())?;
        let grid = Grid::new(truth.partition().shape(), &options.objects)?;
        let sides =
            [Segmentation::of(TRUTH, truth, options)?, Segmentation::of(FOUND, found, options)?];
        let overlaps = overlaps(&sides);
        let pairing = Pairing::of(&sides, &overlaps, options);
        let mut findings = findings(&sides, &overlaps, &pairing);
        if options.min_size > 0 {
            let is_contact = |finding: &&Finding| matches!(finding, Finding::Contact { .. });
            let locator = Locator::new(&sides, &grid, findings.iter().filter(is_contact));
            findings.retain(|finding| match *finding {
                Finding::Contact { side, touching, .. } => {
                    locator.facets_between(side, touching) >= options.min_size
                }
                _ => true,
            });
        }
        Ok(Self { scores: Scores::of(&overlaps, &pairing), sides, grid, pairing, findings })
    }

    /// The true side.
    pub fn truth(&self) -> &Segmentation<'m> {
        &self.sides[TRUTH]
    }

    /// The found side.
    pub fn found(&self) -> &Segmentation<'m> {
        &self.sides[FOUND]
    }

    /// The true objects that are neither background nor too small, ascending.
    pub fn truth_objects(&self) -> impl Iterator<Item = usize> + '_ {
        self.pairing.counted(TRUTH)
    }

    /// The same of the found objects.
    pub fn found_objects(&self) -> impl Iterator<Item = usize> + '_ {
        self.pairing.counted(FOUND)
    }

    /// The number of matched pairs.
    pub fn matched(&self) -> usize {
        self.pairing.matches.len()
    }

    /// A true object's match: the found object with which it shares over half of their union, or
    /// that of its label.
    pub fn match_of(&self, object: usize) -> Option<Match> {
        let matches = &self.pairing.matches;
        Some(matches[matches.binary_search_by_key(&object, |pair| pair.objects[TRUTH]).ok()?])
    }

    /// The number of errors of a kind. `None` for changes of topology where objects have no Betti
    /// numbers.
    pub fn count(&self, kind: ErrorKind) -> Option<usize> {
        let is_known = kind != ErrorKind::TopologyChanged
            || self.sides.iter().all(Segmentation::has_betti_numbers);
        is_known.then(|| self.findings.iter().filter(|finding| finding.kind() == kind).count())
    }

    /// The true objects that errors of a kind concern. One can come up twice.
    #[doc(hidden)]
    pub fn truth_objects_in(&self, kind: ErrorKind) -> impl Iterator<Item = usize> + '_ {
        let of_kind = self.findings.iter().filter(move |finding| finding.kind() == kind);
        of_kind.flat_map(|finding| finding.objects(TRUTH)).copied()
    }

    /// Dice, panoptic quality, the variation of information and the Rand error.
    pub fn scores(&self) -> Scores {
        self.scores
    }

    /// Every error with its place, the largest first, and then by kind and pixel. The places are
    /// found anew at each call.
    pub fn errors(&self) -> Vec<SegmentationError> {
        let locator = Locator::new(&self.sides, &self.grid, self.findings.iter());
        let mut errors: Vec<_> = self.findings.iter().map(|one| locator.locate(one)).collect();
        errors.sort_by(|a, b| {
            (Reverse(a.size), a.kind, &a.pixel).cmp(&(Reverse(b.size), b.kind, &b.pixel))
        });
        errors
    }

    /// Whether the two images lie at different places in the world. They are compared pixel for
    /// pixel all the same.
    pub fn placements_differ(&self) -> bool {
        let [truth, found] = self.sides.each_ref().map(|side| side.objects().map().partition());
        let (shape, [truth, found]) = (truth.shape(), [truth.placement(), found.placement()]);
        let step = truth.spacing(shape.len()).into_iter().fold(f64::INFINITY, f64::min);
        let moves_corner = |far_axis: usize| {
            let at = |(axis, &length): (usize, &usize)| if axis == far_axis { length } else { 0 };
            let corner: Vec<f64> = shape.iter().enumerate().map(|one| at(one) as f64).collect();
            let mut coordinates = truth.to_world(&corner).into_iter().zip(found.to_world(&corner));
            coordinates.any(|(a, b)| (a - b).abs() > PLACEMENT_SLACK * step)
        };
        (0..=shape.len()).any(moves_corner) || name_different_spaces(truth, found)
    }
}

fn name_different_spaces(a: &Placement, b: &Placement) -> bool {
    a.epsg().zip(b.epsg()).is_some_and(|(a, b)| a != b)
        || a.unit().zip(b.unit()).is_some_and(|(a, b)| a != b)
}
