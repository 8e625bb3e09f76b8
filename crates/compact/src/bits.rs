//! Reading a bit vector a word at a time.

pub(crate) type Bits = bitvec::vec::BitVec<u64>;

/// 1 or 0. Beyond the end, where an index below zero wraps to, it is 0.
#[inline(always)]
pub(crate) fn bit(bits: &Bits, index: usize) -> u8 {
    (word(bits, index / 64) >> (index % 64)) as u8 & 1
}

#[inline(always)]
pub(crate) fn word(bits: &Bits, index: usize) -> u64 {
    bits.as_raw_slice().get(index).copied().unwrap_or(0)
}

/// Sets a bit if `value` is 1. A vector that is too short grows by whole words.
#[inline(always)]
pub(crate) fn raise(bits: &mut Bits, index: usize, value: u8) {
    if index >= bits.len() {
        bits.resize((index + 1).next_multiple_of(64), false);
    }
    bits.as_raw_mut_slice()[index / 64] |= u64::from(value) << (index % 64);
}

pub(crate) fn heap_bytes(bits: &Bits) -> usize {
    bits.capacity() / 8
}

const EACH_BYTE: u64 = u64::MAX / 255;

/// For each byte, the places of its set bits.
const PLACES: [[u8; 8]; 256] = {
    let (mut places, mut entry) = ([[0; 8]; 256], 0_usize);
    while entry < 256 * 8 {
        let (byte, place) = (entry / 8, entry % 8);
        if byte >> place & 1 == 1 {
            places[byte][(byte & ((1 << place) - 1)).count_ones() as usize] = place as u8;
        }
        entry += 1;
    }
    places
};

/// The place of the set bit that comes after `skip` others from `start` on, for `skip` below 64.
///
/// It finds the byte from the running counts of all eight.
#[inline(always)]
pub(crate) fn select_from(bits: &Bits, mut start: usize, mut skip: u64) -> usize {
    while start < bits.len() {
        let [low, high] = [0, 1].map(|next| u128::from(word(bits, start / 64 + next)));
        let window = ((high << 64 | low) >> (start % 64)) as u64;
        let pairs = window - (window >> 1 & (u64::MAX / 3));
        let nibbles = (pairs & (u64::MAX / 5)) + (pairs >> 2 & (u64::MAX / 5));
        let running = ((nibbles + (nibbles >> 4)) & (u64::MAX / 17)).wrapping_mul(EACH_BYTE);
        if skip < running >> 56 {
            let beyond = (running + (127 - skip) * EACH_BYTE) & (EACH_BYTE << 7);
            let shift = beyond.trailing_zeros() - 7;
            let before = (running << 8 >> shift) & 255;
            let place = PLACES[usize::from((window >> shift) as u8)][(skip - before) as usize % 8];
            return start + shift as usize + usize::from(place);
        }
        skip -= running >> 56;
        start += 64;
    }
    start
}

#[cfg(test)]
mod tests {
    use dartmap_testkit::strategies::seeded;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn select_finds_what_counting_does(
            words in prop::collection::vec(prop_oneof![Just(0), Just(u64::MAX), any::<u64>()], 6),
            start in 0..200_usize,
        ) {
            let bits = Bits::from_vec(words);
            for (skip, place) in (0..64).zip(bits[start..].iter_ones()) {
                prop_assert_eq!(select_from(&bits, start, skip), start + place);
            }
        }
    }
}
