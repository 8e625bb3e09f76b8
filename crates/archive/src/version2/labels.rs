//! Codes the label of a run that starts: labels from nearby are offered in turn, and only if none
//! is right is it spelled out.

use std::hint::select_unpredictable;

use dartmap_interpixel::SampleType;
use hashbrown::HashMap;

use super::coder::{Chance, Coder};
use super::numbers::Numbers;
use super::rows::{Differing, OpenRow};
use crate::error::{ArchiveError, malformed};

const SUCCESSOR_LIST_BITS: u32 = 10;
const SUCCESSORS: usize = 4;
/// The references' three labels, and the upcoming one.
const NEARBY: usize = 4;

/// What is learnt about labels in one block.
pub(super) struct LabelModel {
    /// By the references that differ, those that change, and the offer's support.
    is_first_offer_right: [[[Chance; 4]; 8]; 8],
    /// By the offer's place in the list, the references that differ, and the offer's support.
    is_later_offer_right: [[[Chance; 4]; 8]; NEARBY + SUCCESSORS],
    /// For each hash of a label, the last labels that followed it unexpectedly, the latest first.
    successors: Box<[[u64; SUCCESSORS]]>,
    palette: Palette,
}

/// A run that ends before a pixel, and the references at that pixel.
#[derive(Clone, Copy)]
pub(super) struct Ending {
    pub(super) label: u64,
    pub(super) references: [u64; 3],
    pub(super) differing: Differing,
    /// Which references start a run there, in a bit each.
    pub(super) changes: usize,
}

impl Ending {
    /// Whether the reference behind, and the one below that, have this label, in 2 bits.
    #[inline(always)]
    fn support_for(&self, offer: u64) -> usize {
        let [_, behind, below] = self.references;
        usize::from(offer == behind) + 2 * usize::from(offer == below)
    }
}

impl LabelModel {
    pub(super) fn new(sample_type: SampleType) -> Self {
        Self {
            is_first_offer_right: [[[Chance::EVEN; _]; _]; _],
            is_later_offer_right: [[[Chance::EVEN; _]; _]; _],
            successors: vec![[0; SUCCESSORS]; 1 << SUCCESSOR_LIST_BITS].into(),
            palette: Palette::new(sample_type),
        }
    }

    /// The label that follows a run. Only an encoder reads `truth`.
    #[inline(always)]
    pub(super) fn code(
        &mut self,
        coder: &mut impl Coder,
        ending: Ending,
        row: &OpenRow<'_>,
        truth: u64,
    ) -> Result<u64, ArchiveError> {
        let first =
            match ending.differing.is_empty() {
                true => row.upcoming_label(),
                false => ending.references.into_iter().rev().reduce(|later, label| {
                    select_unpredictable(label == ending.label, later, label)
                }),
            };
        if let Some(offer) = first {
            let chances = &mut self.is_first_offer_right[ending.differing.bits()][ending.changes];
            if coder.ask(&mut chances[ending.support_for(offer)], || offer == truth) {
                return Ok(offer);
            }
        }
        let [above, behind, below] = ending.references;
        let nearby = [above, behind, below, row.upcoming_label().unwrap_or(ending.label)];
        self.code_unexpected(coder, ending, nearby, first.unwrap_or(ending.label), truth)
    }

    /// Goes on after the first offer.
    #[inline(never)]
    fn code_unexpected(
        &mut self,
        coder: &mut impl Coder,
        ending: Ending,
        nearby: [u64; NEARBY],
        first: u64,
        truth: u64,
    ) -> Result<u64, ArchiveError> {
        let hash = ending.label.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SUCCESSOR_LIST_BITS);
        let successors = &mut self.successors[hash as usize];
        let offers = [nearby, *successors];
        let offers = offers.as_flattened();
        let taken = (0..offers.len()).find(|&place| {
            let offer = offers[place];
            let chances = &mut self.is_later_offer_right[place][ending.differing.bits()];
            ![ending.label, first].contains(&offer)
                && !offers[..place].contains(&offer)
                && coder.ask(&mut chances[ending.support_for(offer)], || offer == truth)
        });
        let label = match taken {
            Some(place) => offers[place],
            None => self.palette.code(coder, truth)?,
        };
        if label == ending.label {
            return Err(malformed("a block has two neighbouring runs of one label"));
        }
        let dropped = successors.iter().position(|&old| old == label).unwrap_or(SUCCESSORS - 1);
        successors.copy_within(..dropped, 1);
        successors[0] = label;
        Ok(label)
    }
}

/// The labels that were spelled out in a block, in order.
struct Palette {
    sample_type: SampleType,
    labels: Vec<u64>,
    /// Only an encoder fills it.
    places: HashMap<u64, usize>,
    is_listed: Chance,
    ages: Numbers,
    steps: Numbers,
}

impl Palette {
    fn new(sample_type: SampleType) -> Self {
        let (labels, places) = Default::default();
        let (ages, steps) = (Numbers::NEW, Numbers::NEW);
        Self { sample_type, labels, places, is_listed: Chance::EVEN, ages, steps }
    }

    fn code<C: Coder>(&mut self, coder: &mut C, truth: u64) -> Result<u64, ArchiveError> {
        let count = self.labels.len();
        let place = C::known(|| *self.places.entry(truth).or_insert(count));
        if coder.ask(&mut self.is_listed, || place < count) {
            let age = self.ages.code(coder, || (count - 1 - place) as u64);
            let listed = usize::try_from(age).ok().and_then(|age| self.labels.iter().nth_back(age));
            return listed.copied().ok_or_else(|| malformed("a block refers to an unlisted label"));
        }
        let last = self.labels.last().copied().unwrap_or(0);
        let step = self.steps.code(coder, || zigzag(truth.wrapping_sub(last)));
        let label = last.wrapping_add(from_zigzag(step));
        if self.sample_type.label_of_bits(label).value() as u64 != label {
            return Err(malformed("a block has a label that its samples cannot hold"));
        }
        self.labels.push(label);
        Ok(label)
    }
}

/// Numbers 0, -1, 1, -2 and so on from 0.
fn zigzag(step: u64) -> u64 {
    step << 1 ^ (step >> 63).wrapping_neg()
}

fn from_zigzag(number: u64) -> u64 {
    number >> 1 ^ (number & 1).wrapping_neg()
}
