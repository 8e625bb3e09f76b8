//! A table with a value at some of its places, in the Elias–Fano encoding.
//!
//! The places are cut into buckets, about as many as there are entries. An entry keeps its place
//! within its bucket beside its value, and the buckets' sizes are kept in unary. So a place takes
//! about two bits more than the logarithm of the mean gap, and reading can start anywhere.

use std::hint::select_unpredictable;

use super::packed::{PackedNumbers, bits_below};

const WORD: usize = u64::BITS as usize;
/// The words from one stored rank to the next: a cache line.
const WORDS_IN_A_GROUP: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct SparseTable {
    len: usize,
    /// The bits of a place within its bucket.
    low_bits: u32,
    /// Each entry's value, followed by those bits.
    records: PackedNumbers,
    /// A one for each entry, and a zero after each bucket.
    buckets: Box<[u64]>,
    /// The ones before each group of those words.
    ranks: Box<[u32]>,
}

impl SparseTable {
    /// Takes `len` entries in order of their places, and bounds above all places and all values.
    #[inline(never)]
    pub(super) fn new(
        len: usize,
        places: usize,
        values: usize,
        entries: impl Iterator<Item = (usize, u32)> + Clone,
    ) -> Self {
        let low_bits = (places / len.max(1)).max(1).ilog2();
        let record = move |(place, value): (usize, u32)| {
            u64::from(value) << low_bits | (place % (1 << low_bits)) as u64
        };
        let width = low_bits + bits_below(values);
        let records = PackedNumbers::new(len, width, entries.clone().map(record));

        let mut buckets: Box<[u64]> = vec![0; (len + (places >> low_bits)) / WORD + 1].into();
        // A word is written again and again, but never read, which would wait for the last write.
        entries.fold((0, 0, 0), |(index, last_word, ones), (place, _)| {
            let bit = (place >> low_bits) + index;
            let ones = select_unpredictable(bit / WORD == last_word, ones, 0) | 1 << (bit % WORD);
            buckets[bit / WORD] = ones;
            (index + 1, bit / WORD, ones)
        });

        let mut ones = 0;
        let ranks = buckets.chunks(WORDS_IN_A_GROUP).map(|group| {
            let before = ones;
            ones += group.iter().map(|word| word.count_ones()).sum::<u32>();
            before
        });
        Self { len, low_bits, records, ranks: ranks.collect(), buckets }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The entries from a place on, as places and values.
    pub(super) fn entries_from(&self, place: usize) -> Entries<'_> {
        // Every entry before a bit lies in an earlier bucket, if fewer zeros lie before that bit.
        let is_early = |word: usize, ones: usize| word * WORD - ones < place >> self.low_bits;
        let (mut group, mut step) = (0, self.ranks.len().next_power_of_two() / 2);
        while step > 0 {
            let (later, word) = (group + step, (group + step) * WORDS_IN_A_GROUP);
            if self.ranks.get(later).is_some_and(|&ones| is_early(word, ones as usize)) {
                group = later;
            }
            step /= 2;
        }
        let (mut word, mut index) = (group * WORDS_IN_A_GROUP, self.ranks[group] as usize);
        while word + 1 < self.buckets.len() {
            let ones = index + self.buckets[word].count_ones() as usize;
            if !is_early(word + 1, ones) {
                break;
            }
            (word, index) = (word + 1, ones);
        }
        let mut entries = Entries { table: self, index, word, unread: self.buckets[word] };
        while entries.next_before(place).is_some() {}
        entries
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.records.heap_bytes() + size_of_val(&*self.buckets) + size_of_val(&*self.ranks)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Entries<'t> {
    table: &'t SparseTable,
    /// Of the next entry.
    index: usize,
    word: usize,
    /// The ones of that word of the buckets that are still to come.
    unread: u64,
}

impl Entries<'_> {
    /// The next entry, if its place is below `end`.
    #[inline(always)]
    pub(super) fn next_before(&mut self, end: usize) -> Option<(usize, u32)> {
        let SparseTable { low_bits, records, buckets, .. } = self.table;
        while self.unread == 0 {
            self.unread = *buckets.get(self.word + 1)?;
            self.word += 1;
        }
        let bucket = self.word * WORD + self.unread.trailing_zeros() as usize - self.index;
        let record = records.get(self.index);
        let place = bucket << low_bits | (record % (1 << low_bits)) as usize;
        if place >= end {
            return None;
        }
        self.unread &= self.unread - 1;
        self.index += 1;
        Some((place, (record >> low_bits) as u32))
    }
}

impl Iterator for Entries<'_> {
    type Item = (usize, u32);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_before(usize::MAX)
    }
}

#[cfg(test)]
mod tests {
    use dartmap_testkit::strategies::seeded;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(seeded(60))]

        /// Most gaps are short and some are long, so that buckets are both crowded and empty.
        #[test]
        fn it_reads_as_a_sorted_list_does(
            gaps in prop::collection::vec((prop_oneof![200 => 1..4_usize, 1 => 1..1_usize << 20], any::<u32>()), 0..1500),
            values in prop_oneof![1..9_u32, 1..u32::MAX],
        ) {
            let mut places = 0;
            let entry = |&(gap, value): &(usize, u32)| {
                places += gap;
                (places - 1, value % values)
            };
            let list: Vec<_> = gaps.iter().map(entry).collect();
            let table = SparseTable::new(list.len(), places, values as usize, list.iter().copied());

            prop_assert!(table.entries_from(0).eq(list.iter().copied()));
            for (index, &(place, _)) in list.iter().enumerate() {
                prop_assert_eq!(table.entries_from(place).next(), Some(list[index]));
                prop_assert_eq!(table.entries_from(place + 1).next(), list.get(index + 1).copied());
            }
        }
    }
}
