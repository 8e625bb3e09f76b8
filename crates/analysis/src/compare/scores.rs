//! The usual scores, from the overlaps.

use super::overlaps::Overlap;
use super::pairing::Pairing;
use super::segmentation::{FOUND, TRUTH};

/// How well two segmentations agree. Where there is nothing to score, they agree perfectly.
///
/// A least size bears on the panoptic quality alone: the others are scores of pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scores {
    /// The Dice coefficient of the two foregrounds. 1 is best.
    pub dice: f64,
    /// The sum of the matches' IoUs that are over a half, divided by the mean of the two numbers
    /// of objects. 1 is best.
    pub panoptic_quality: f64,
    /// The entropy of the found object given the true one, in bits. The background is one object
    /// here. 0 is best.
    pub voi_split: f64,
    /// The entropy of the true object given the found one.
    pub voi_merge: f64,
    /// 1 less the F-score of the pairs of pixels that lie in one object, within the true
    /// foreground. 0 is best.
    pub adapted_rand_error: f64,
}

impl Scores {
    pub(super) fn of(overlaps: &[Overlap], pairing: &Pairing) -> Self {
        let pixels = |is_wanted: &dyn Fn(&Overlap) -> bool| -> f64 {
            overlaps.iter().filter(|one| is_wanted(one)).map(|one| one.size).sum::<u64>() as f64
        };
        let foreground = |side: usize| pixels(&|one| one.objects[side].is_some());
        let shared = pixels(&|one| one.pair().is_some());
        let close = pairing.matches.iter().filter(|pair| pair.shares_over_half());
        let objects = pairing.counted(TRUTH).chain(pairing.counted(FOUND)).count();
        Self {
            dice: agreement(shared, foreground(TRUTH) + foreground(FOUND)),
            panoptic_quality: agreement(sum(close.map(|pair| pair.iou())), objects as f64),
            voi_split: entropy_given(TRUTH, overlaps),
            voi_merge: entropy_given(FOUND, overlaps),
            adapted_rand_error: adapted_rand_error(overlaps),
        }
    }
}

fn agreement(shared: f64, both_sides: f64) -> f64 {
    if both_sides == 0.0 { 1.0 } else { 2.0 * shared / both_sides }
}

/// The standard sum of nothing is -0.
fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    terms.fold(0.0, |sum, term| sum + term)
}

/// The place of an object among the [`totals`], where the background is first.
fn class(object: Option<usize>) -> usize {
    object.map_or(0, |object| object + 1)
}

fn totals(side: usize, overlaps: &[Overlap]) -> Vec<u64> {
    let last = overlaps.iter().map(|overlap| class(overlap.objects[side])).max();
    let mut totals = vec![0; last.unwrap_or(0) + 1];
    overlaps.iter().for_each(|overlap| totals[class(overlap.objects[side])] += overlap.size);
    totals
}

fn entropy_given(side: usize, overlaps: &[Overlap]) -> f64 {
    let totals = totals(side, overlaps);
    let pixels = totals.iter().sum::<u64>() as f64;
    sum(overlaps.iter().map(|overlap| {
        let (size, total) = (overlap.size as f64, totals[class(overlap.objects[side])] as f64);
        size / pixels * (total / size).log2()
    }))
}

fn adapted_rand_error(overlaps: &[Overlap]) -> f64 {
    let scored = &overlaps[overlaps.partition_point(|overlap| overlap.objects[TRUTH].is_none())..];
    let pairs = |size: u64| u128::from(size) * u128::from(size.saturating_sub(1));
    let together: u128 = scored.iter().map(|overlap| pairs(overlap.size)).sum();
    let on_either_side = [TRUTH, FOUND].into_iter().flat_map(|side| totals(side, scored));
    1.0 - agreement(together as f64, on_either_side.map(pairs).sum::<u128>() as f64)
}
