//! The stream and its parts, against the definition of each sample.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::element::{ByteOrder, Element};

fn coordinates(mut place: u64, shape: &[u64]) -> Vec<u64> {
    let mut found = vec![0; shape.len()];
    for (coordinate, length) in found.iter_mut().zip(shape).rev() {
        (*coordinate, place) = (place % length, place / length);
    }
    found
}

fn sample(position: &[u64], width: usize) -> Vec<u8> {
    let hash =
        position.iter().fold(1_u64, |hash, at| (hash + at).wrapping_mul(0x9E37_79B9_7F4A_7C15));
    hash.to_be_bytes()[..width].to_vec()
}

fn is_absent(indices: &[u64]) -> bool {
    indices.iter().sum::<u64>() % 4 == 3
}

impl ChunkStore for Grid {
    fn chunk(&self, indices: &[u64]) -> Result<Option<Vec<u8>>> {
        let samples = (0..self.chunk.iter().product()).flat_map(|place| {
            let mut position = coordinates(place, &self.chunk);
            (0..position.len()).for_each(|k| position[k] += indices[k] * self.chunk[k]);
            sample(&position, self.width)
        });
        Ok((!is_absent(indices)).then(|| samples.collect()))
    }

    fn count_up_to(&self, enough: u64) -> u64 {
        enough
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::with_cases(128) })]

    #[test]
    fn any_reads_and_leaps_give_the_array(
        axes in prop::collection::vec((1..6_u64, 1..7_u64), 2..6),
        channel_axes in 0..3_usize,
        width in prop::sample::select(vec![1, 2, 4, 8]),
        steps in prop::collection::vec((1..90_usize, 0..60_usize), 1..5),
    ) {
        let (shape, chunk): (Vec<_>, Vec<_>) = axes.into_iter().unzip();
        let role = |axis| if axis < channel_axes { Role::Channel } else { Role::Space };
        let axes = shape.iter().enumerate().map(|(axis, &length)| (role(axis), length));
        let layout = Layout::new(axes, Element::integer(false, width).unwrap(), ByteOrder::Big)?;
        let (grid, fill) = (Grid::new(&layout, chunk.clone())?, (1..=width as u8).collect::<Vec<_>>());
        let expected = (0..layout.count()).flat_map(|place| {
            let position = coordinates(place, &shape);
            let indices: Vec<_> = position.iter().zip(&chunk).map(|(at, step)| at / step).collect();
            if is_absent(&indices) { fill.clone() } else { sample(&position, width) }
        });
        let expected: Vec<u8> = expected.collect();

        let mut stream = samples(&layout, grid.clone(), grid, fill, &ReadOptions::default())?;
        let mut rest = &expected[..];
        for &(read, leap) in steps.iter().cycle() {
            let mut found = vec![0; read.min(rest.len())];
            stream.fill(&mut found)?;
            prop_assert_eq!(&found[..], &rest[..found.len()]);
            let Some(later) = rest.get(read + leap..) else { break };
            stream.discard(leap as u64)?;
            rest = later;
        }
    }

    #[test]
    fn runs_give_the_rows_back(
        runs in prop::collection::vec((0..3_u64, prop_oneof![1..20_usize, 20..40_000_usize]), 1..12),
        width in prop::sample::select(vec![1, 2, 4, 8]),
        row_length in prop_oneof![40..90_usize, Just(35_000)],
        overhang in 0..40_usize,
    ) {
        // Samples differ in their last byte alone, and a long run makes the runs worth keeping.
        let spell = |&(value, count): &(u64, usize)| value.to_be_bytes()[8 - width..].repeat(count);
        let mut samples: Vec<u8> = runs.iter().chain(&[(9, 70_000)]).flat_map(spell).collect();
        let row_bytes = row_length * width;
        samples.truncate(samples.len() / row_bytes * row_bytes);
        let rows = ChunkRows::runs(&samples, row_bytes, width).unwrap();
        prop_assert!(rows.bytes() <= samples.len() / 2);
        let length = row_bytes - overhang * width;
        let mut out = vec![7; length + overhang % 2 * 64];
        for (number, row) in samples.chunks(row_bytes).enumerate() {
            rows.copy_row(number, length, &vec![0; width], &mut out);
            prop_assert!(out[..length] == row[..length]);
        }
    }
}

#[test]
fn noise_is_not_held_as_runs() {
    let noise: Vec<u8> = (0..4096).flat_map(|place| sample(&[place], 2)).collect();
    assert!(ChunkRows::runs(&noise, 128, 2).is_none());
}
