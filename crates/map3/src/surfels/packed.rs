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

    /// Sets a number that is still zero.
    #[inline(always)]
    pub(super) fn set(&mut self, index: usize, number: u64) {
        let (word, bit) = self.start(index);
        let shifted = u128::from(number) << bit;
        self.words[word + 1] |= (shifted >> u64::BITS) as u64;
        self.words[word] |= shifted as u64;
    }

    #[inline(always)]
    pub(super) fn get(&self, index: usize) -> u64 {
        let (word, bit) = self.start(index);
        let both = u128::from(self.words[word + 1]) << u64::BITS | u128::from(self.words[word]);
        (both >> bit) as u64 & ((1 << self.width) - 1)
    }

    pub(super) fn heap_bytes(&self) -> usize {
        size_of_val(&*self.words)
    }
}
