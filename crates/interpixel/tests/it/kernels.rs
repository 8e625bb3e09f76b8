use dartmap_interpixel::Sample;
use dartmap_interpixel::plumbing::Kernel;
use dartmap_testkit::strategies::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

const UNTOUCHED: u64 = 0xDEAD_BEEF;

/// Holds both kernels to a comparison of one pair at a time.
fn check<T: Sample>(a: &[T], b: &[T]) {
    let length = a.len().min(b.len());
    let mut expected = vec![0; length.div_ceil(64)];
    (0..length).for_each(|i| expected[i / 64] |= u64::from(a[i] != b[i]) << (i % 64));
    expected.push(UNTOUCHED);
    for kernel in [Kernel::PORTABLE, Kernel::fastest()] {
        let mut bits = vec![UNTOUCHED; expected.len()];
        kernel.differences(a, b, &mut bits);
        assert_eq!(bits, expected, "{kernel:?} on {length} samples of {:?}", T::TYPE);
    }
}

/// Flips each byte of a row in turn, so that every lane and every part of a sample is tried.
fn flip_every_byte<T: Sample>() -> usize {
    let mut cases = 0;
    for length in (0..=66).chain(126..=130) {
        let row = vec![T::default(); length];
        for byte in 0..length * size_of::<T>() {
            let mut other = row.clone();
            bytemuck::cast_slice_mut::<T, u8>(&mut other)[byte] = 0x80;
            check(&row, &other);
            cases += 1;
        }
    }
    cases
}

#[test]
fn one_differing_byte_sets_one_bit() {
    let unsigned = [
        flip_every_byte::<u8>,
        flip_every_byte::<u16>,
        flip_every_byte::<u32>,
        flip_every_byte::<u64>,
    ];
    let signed = [
        flip_every_byte::<i8>,
        flip_every_byte::<i16>,
        flip_every_byte::<i32>,
        flip_every_byte::<i64>,
    ];
    for runs in [unsigned, signed] {
        assert_eq!(runs.map(|run| run()), [1, 2, 4, 8].map(|bytes| 2851 * bytes));
    }
}

#[test]
fn a_short_output_limits_the_comparison() {
    for kernel in [Kernel::PORTABLE, Kernel::fastest()] {
        let mut bits = [0];
        kernel.differences(&[1_u16; 100], &[2; 100], &mut bits);
        assert_eq!(bits, [u64::MAX]);
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn kernels_agree_on_rows_at_any_alignment(row in vec(-1..2_i8, 4..300), a in 0..4_usize, b in 0..4_usize) {
        fn widened<T: Sample + From<i8>>(row: &[i8], a: usize, b: usize) {
            let row: Vec<T> = row.iter().map(|&sample| sample.into()).collect();
            check(&row[a..], &row[b..]);
        }
        widened::<i8>(&row, a, b);
        widened::<i16>(&row, a, b);
        widened::<i32>(&row, a, b);
        widened::<i64>(&row, a, b);
    }
}
