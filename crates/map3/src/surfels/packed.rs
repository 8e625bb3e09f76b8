/// The bits that hold any number below `count`.
pub(super) fn bits_below(count: usize) -> u32 {
    usize::BITS - count.saturating_sub(1).leading_zeros()
}

/// Numbers of one width, end to end.
#[derive(Clone, Debug)]
pub(super) struct PackedNumbers {
    /// With a spare word, so that a number can always be read from two.
    words: Box<[u64]>,
    width: u32,
}

impl PackedNumbers {
    /// Takes `count` numbers that fit the width, which must be below 64.
    #[inline]
    pub(super) fn new(count: usize, width: u32, numbers: impl Iterator<Item = u64>) -> Self {
        let mut words: Box<[u64]> = vec![0; count * width as usize / u64::BITS as usize + 2].into();
        let (last, _, unwritten) = numbers.fold((0, 0, 0), |(word, bit, unwritten), number| {
            let (bits, end) = (unwritten | number << bit, bit + width);
            if end < u64::BITS {
                return (word, end, bits);
            }
            words[word] = bits;
            (word + 1, end - u64::BITS, number >> (u64::BITS - bit))
        });
        words[last] = unwritten;
        Self { words, width }
    }

    /// The word in which a number starts, and the bit.
    #[inline(always)]
    fn start(&self, index: usize) -> (usize, u32) {
        let bit = index * self.width as usize;
        (bit / u64::BITS as usize, bit as u32 % u64::BITS)
    }

    /// A shift by one and then by this reaches the next word, even from a word's first bit.
    #[inline(always)]
    fn to_last_bit(bit: u32) -> u32 {
        u64::BITS - 1 - bit
    }

    #[inline(always)]
    pub(super) fn get(&self, index: usize) -> u64 {
        let (word, bit) = self.start(index);
        let high = self.words[word + 1] << 1 << Self::to_last_bit(bit);
        (high | self.words[word] >> bit) & ((1 << self.width) - 1)
    }

    pub(super) fn heap_bytes(&self) -> usize {
        size_of_val(&*self.words)
    }
}
