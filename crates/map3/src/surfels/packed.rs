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
    /// The width must be below 64.
    pub(super) fn zeros(count: usize, width: u32) -> Self {
        let words = count * width as usize / u64::BITS as usize + 2;
        Self { words: vec![0; words].into(), width }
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

    /// Sets a number that is still zero.
    #[inline(always)]
    pub(super) fn set(&mut self, index: usize, number: u64) {
        let (word, bit) = self.start(index);
        self.words[word + 1] |= number >> 1 >> Self::to_last_bit(bit);
        self.words[word] |= number << bit;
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
