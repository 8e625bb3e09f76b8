//! Blocks of any shape, which a writer would choose only for large images.

use dartmap_interpixel::{BadRuns, LabelRuns, SampleType};
use dartmap_testkit::strategies::{images, seeded};
use proptest::{prop_assert, proptest};

use super::*;

/// `bits_at` takes the number of a pixel in scan order.
fn content(shape: &[usize], sample_type: SampleType, bits_at: impl Fn(usize) -> u64) -> Content {
    let width = shape[shape.len() - 1];
    let runs = LabelRuns::from_rows(shape, sample_type, |row, runs| {
        runs.extend(
            (0..width).map(|x| (x + 1, sample_type.label_of_bits(bits_at(row * width + x)))),
        );
        Ok::<_, BadRuns>(())
    });
    Content { runs: runs.unwrap(), outside: None, placement: Default::default() }
}

fn comes_back(content: &Content, block: [usize; 3]) -> bool {
    let body = write_tiled(content, &Tiling::new(content.runs.shape(), block).unwrap());
    read(&body, &Budget::new(u64::MAX)).unwrap() == *content
}

#[test]
fn every_cube_of_three_labels_comes_back() {
    let cube = |code: u64| content(&[2, 2, 2], SampleType::U8, |k| code / 3_u64.pow(k as u32) % 3);
    assert_eq!((0..3_u64.pow(8)).filter(|&code| comes_back(&cube(code), [2; 3])).count(), 6561);
}

#[test]
fn images_come_back_from_blocks_of_any_shape() {
    let cases = (images([1..=5, 1..=7, 1..=40]), [2..7_usize, 1..9, 3..50], 0..3_usize);
    proptest!(seeded(150), |((labels, block, kind) in cases)| {
        let sample_type = [SampleType::I8, SampleType::U64, SampleType::I64][kind];
        let extremes = [0, u64::MAX, 1 << 63, 127, 128, u64::MAX / 2];
        let pixels: Vec<u64> = labels.iter().map(|&k| extremes[usize::from(k) % 6]).collect();
        prop_assert!(comes_back(&content(labels.shape(), sample_type, |k| pixels[k]), block));
    });
}

#[test]
fn noise_of_few_and_of_many_labels_comes_back() {
    for labels in [2, 9, 300, u64::MAX] {
        let noise = |k: usize| (k as u64 * 0x9E37_79B9).wrapping_pow(3).rotate_left(20) % labels;
        assert!(comes_back(&content(&[2, 3, 4100], SampleType::U64, noise), [2, 3, 4096]));
    }
}

#[test]
fn a_writer_chooses_blocks_that_readers_take() {
    let sides = [0, 1, 31, 33, 4096, 4097, 1 << 20];
    for shape in
        sides.map(|z| sides.map(|y| sides.map(|x| [z, y, x]))).as_flattened().as_flattened()
    {
        let block = Tiling::chosen_for(shape).block;
        assert!(Tiling::new(shape, block).is_ok() && block.iter().product::<usize>() <= 1 << 22);
    }
}
