//! Codes the rows of one block, which needs no other.

use dartmap_interpixel::plumbing::ends_and_labels;
use dartmap_interpixel::{LabelRuns, SampleType};
use dartmap_regions::watch::checkpoint;

use super::coder::{Decoder, Encoder};
use super::rows::{BlockRuns, Rows};
use super::tiling::Block;
use super::walk::{Model, Tally, Truth};
use crate::budget::Budget;
use crate::error::{ArchiveError, malformed};

/// A decoder settles with the budget after about this many runs and busy pixels.
const TALLY_BATCH: u64 = 1 << 12;

pub(super) fn encode(runs: &LabelRuns, block: &Block) -> Vec<u8> {
    let (mut model, mut rows) = (Model::new(runs.sample_type()), Rows::new(block));
    let mut encoder = Encoder::new();
    for number in block.row_numbers() {
        checkpoint();
        let (ends, labels) = ends_and_labels(runs, number);
        let truth = Truth::from_pixel(block.xs.start, ends, labels);
        model.code_row(&mut encoder, rows.open_next(), truth).expect("the truth is never refused");
    }
    encoder.finish()
}

pub(super) fn decode(
    bytes: &[u8],
    block: &Block,
    sample_type: SampleType,
    budget: &Budget,
) -> Result<BlockRuns, ArchiveError> {
    let (mut model, mut rows) = (Model::new(sample_type), Rows::new(block));
    let (mut decoder, mut unpaid) = (Decoder::new(bytes), Tally::default());
    for _ in block.row_numbers() {
        checkpoint();
        unpaid += model.code_row(&mut decoder, rows.open_next(), Truth::default())?;
        if decoder.is_past_end() {
            return Err(malformed("a block has fewer rows than its shape"));
        }
        if unpaid.runs + unpaid.busy_pixels >= TALLY_BATCH {
            spend(budget, std::mem::take(&mut unpaid))?;
        }
    }
    spend(budget, unpaid)?;
    match decoder.is_at_end() {
        true => Ok(rows.into_runs()),
        false => Err(malformed("the bytes of a block do not end with its last row")),
    }
}

fn spend(budget: &Budget, tally: Tally) -> Result<(), ArchiveError> {
    budget.spend_on_runs(tally.runs)?;
    budget.spend_on_facets(tally.busy_pixels)?;
    budget.spend_on_fresh_runs(tally.fresh_runs)
}
