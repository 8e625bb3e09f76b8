//! The body of version 2: the header, the shape of a block, and the blocks.
//!
//! Each block is coded apart from the others, so threads share them. Its rows go through an
//! adaptive binary arithmetic coder, whose contexts are the facets of three earlier rows.

mod block;
mod coder;
mod labels;
mod numbers;
mod rows;
#[cfg(test)]
mod tests;
mod tiling;
mod walk;

use dartmap_interpixel::LabelRuns;
use dartmap_interpixel::plumbing::RunsBuilder;
use dartmap_regions::watch::checkpoint;
use rayon::prelude::*;

use self::rows::BlockRuns;
use self::tiling::Tiling;
use crate::budget::Budget;
use crate::content::Content;
use crate::error::{ArchiveError, cut_short, malformed};
use crate::header::Header;

/// Blocks cut runs short, so the cost of far longer ones would follow the pixels.
const LONGEST_MEAN_RUN: usize = 1 << 14;

/// Whether this version is the one to write.
pub(crate) fn suits(runs: &LabelRuns) -> bool {
    runs.shape().iter().product::<usize>() / LONGEST_MEAN_RUN <= runs.labels().len()
}

pub(crate) fn write(content: &Content) -> Vec<u8> {
    write_tiled(content, &Tiling::chosen_for(content.runs.shape()))
}

fn write_tiled(content: &Content, tiling: &Tiling) -> Vec<u8> {
    let encode = |number| block::encode(&content.runs, &tiling.block(number));
    let blocks: Vec<Vec<u8>> =
        (0..tiling.len()).into_par_iter().with_max_len(1).map(encode).collect();
    let mut body = Header::of(content).to_bytes();
    let word = |number: usize| u32::try_from(number).expect("blocks are small").to_le_bytes();
    body.extend(tiling.block.into_iter().flat_map(word));
    for bytes in blocks {
        body.extend(word(bytes.len()));
        body.extend(bytes);
    }
    body
}

pub(crate) fn read(body: &[u8], budget: &Budget) -> Result<Content, ArchiveError> {
    let (header, mut rest) = Header::read(body)?;
    let (outside, placement) = (header.outside()?, header.placement()?);
    let (shape, sample_type) = (&header.shape, header.sample_type()?);
    budget.spend_on_pixels(shape)?;
    let builder = RunsBuilder::new(shape, sample_type)?;
    budget.spend_on_facets(frame_size(shape))?;

    let mut side = || take_word(&mut rest).ok_or_else(cut_short);
    let tiling = Tiling::new(shape, [side()?, side()?, side()?])?;
    let coded = split_blocks(rest, tiling.len())?;
    budget.spend_on_blocks(coded.len() as u64)?;
    let decode = |(number, bytes)| block::decode(bytes, &tiling.block(number), sample_type, budget);
    let blocks: Result<Vec<_>, _> =
        coded.into_par_iter().with_max_len(1).enumerate().map(decode).collect();
    let runs = join(builder, &tiling, &blocks?)?;
    Ok(Content { runs, outside, placement })
}

fn take_word(bytes: &mut &[u8]) -> Option<usize> {
    let (word, rest) = bytes.split_first_chunk()?;
    *bytes = rest;
    Some(u32::from_le_bytes(*word) as usize)
}

fn split_blocks(mut bytes: &[u8], count: usize) -> Result<Vec<&[u8]>, ArchiveError> {
    let mut take_block = || take_word(&mut bytes).and_then(|length| bytes.split_off(..length));
    match (0..count).map(|_| take_block()).collect() {
        None => Err(malformed("it has fewer blocks than its shape")),
        Some(_) if !bytes.is_empty() => Err(malformed("bytes follow its last block")),
        Some(blocks) => Ok(blocks),
    }
}

/// The number of facets on the frame of a shape whose pixels can be counted.
fn frame_size(shape: &[usize]) -> u64 {
    let pixels = shape.iter().product::<usize>();
    let ends = shape.iter().map(|&length| ((pixels / length.max(1)) as u64).saturating_mul(2));
    ends.fold(0, u64::saturating_add)
}

fn join(
    mut builder: RunsBuilder,
    tiling: &Tiling,
    blocks: &[BlockRuns],
) -> Result<LabelRuns, ArchiveError> {
    builder.reserve(blocks.iter().map(|block| block.iter().len()).sum());
    let unread =
        blocks.iter().enumerate().map(|(number, block)| (tiling.block(number).xs, block.iter()));
    let mut unread: Vec<_> = unread.collect();
    for row in 0..builder.row_count() {
        checkpoint();
        for (xs, runs) in &mut unread[tiling.blocks_of_row(row)] {
            for (&end, &label) in runs {
                let end = xs.start + usize::from(end);
                builder.push_bits(end as u32, label)?;
                if end == xs.end {
                    break;
                }
            }
        }
        builder.end_row()?;
    }
    Ok(builder.finish()?)
}
