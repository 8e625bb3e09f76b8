//! The adaptive binary arithmetic coder, in both directions.

/// Below this, a range takes in 32 more bits.
const LEAST_RANGE: u64 = 1 << 32;

/// How likely a yes is in one context, learnt from the answers so far.
#[derive(Clone, Copy)]
pub(super) struct Chance {
    /// In 65536ths.
    of_yes: u16,
    answers: u16,
}

impl Chance {
    pub(super) const EVEN: Self = Self { of_yes: 1 << 15, answers: 0 };
    const MEMORY: usize = 64;
    /// The weight of a new answer in 32768ths, by the number of earlier ones.
    const WEIGHTS: [i32; Self::MEMORY] = {
        let (mut weights, mut answers) = ([0; Self::MEMORY], 0);
        while answers < Self::MEMORY {
            weights[answers] = 65536 / (2 * answers as i32 + 3);
            answers += 1;
        }
        weights
    };

    /// The part of a range that means yes.
    #[inline(always)]
    fn share_of(self, range: u64) -> u64 {
        (range >> 16) * u64::from(self.of_yes)
    }

    #[inline(always)]
    fn learn(&mut self, answer: bool) {
        let (now, goal) = (i32::from(self.of_yes), if answer { 65536 - 32 } else { 32 });
        let weight = Self::WEIGHTS[usize::from(self.answers) % Self::MEMORY];
        self.of_yes = (now + (((goal - now) * weight) >> 15)) as u16;
        self.answers += u16::from(usize::from(self.answers) + 1 < Self::MEMORY);
    }
}

/// Writing and reading ask the same questions in the same order, so both are written once, against
/// this. An encoder looks each answer up and stores it; a decoder takes it from the bytes.
pub(super) trait Coder {
    /// What `look_up` gives, in an encoder. A decoder does not call it, and gives the default.
    fn known<T: Default>(look_up: impl FnOnce() -> T) -> T;

    /// The answer to a question. A decoder does not call `truth`.
    fn ask(&mut self, chance: &mut Chance, truth: impl FnOnce() -> bool) -> bool;
}

pub(super) struct Encoder {
    bytes: Vec<u8>,
    low: u64,
    range: u64,
}

impl Encoder {
    pub(super) fn new() -> Self {
        Self { bytes: Vec::new(), low: 0, range: u64::MAX }
    }

    pub(super) fn finish(mut self) -> Vec<u8> {
        self.bytes.extend(self.low.to_be_bytes());
        self.bytes
    }

    #[cold]
    fn write_word(&mut self) {
        self.bytes.extend(((self.low >> 32) as u32).to_be_bytes());
        (self.low, self.range) = (self.low << 32, self.range << 32);
    }

    #[cold]
    fn carry(&mut self) {
        for byte in self.bytes.iter_mut().rev() {
            *byte = byte.wrapping_add(1);
            if *byte != 0 {
                return;
            }
        }
    }
}

impl Coder for Encoder {
    #[inline(always)]
    fn known<T: Default>(look_up: impl FnOnce() -> T) -> T {
        look_up()
    }

    #[inline(always)]
    fn ask(&mut self, chance: &mut Chance, truth: impl FnOnce() -> bool) -> bool {
        if self.range < LEAST_RANGE {
            self.write_word();
        }
        let (answer, share) = (truth(), chance.share_of(self.range));
        if answer {
            self.range = share;
            chance.learn(true);
        } else {
            let (low, overflows) = self.low.overflowing_add(share);
            (self.low, self.range) = (low, self.range - share);
            if overflows {
                self.carry();
            }
            chance.learn(false);
        }
        answer
    }
}

pub(super) struct Decoder<'a> {
    rest: &'a [u8],
    /// How far the bytes, as a number, lie above the low end of the range.
    offset: u64,
    range: u64,
    is_past_end: bool,
}

impl<'a> Decoder<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        let mut decoder = Self { rest: bytes, offset: 0, range: u64::MAX, is_past_end: false };
        decoder.read_word();
        decoder.read_word();
        decoder
    }

    /// Whether it has needed more bytes than there are.
    pub(super) fn is_past_end(&self) -> bool {
        self.is_past_end
    }

    /// Whether the bytes are just what an encoder makes of the answers so far.
    pub(super) fn is_at_end(&self) -> bool {
        self.rest.is_empty() && self.offset == 0 && !self.is_past_end
    }

    #[inline(always)]
    fn read_word(&mut self) {
        self.offset <<= 32;
        match self.rest.split_first_chunk() {
            Some((word, rest)) => {
                self.offset |= u64::from(u32::from_be_bytes(*word));
                self.rest = rest;
            }
            None => self.is_past_end = true,
        }
    }
}

impl Coder for Decoder<'_> {
    #[inline(always)]
    fn known<T: Default>(_: impl FnOnce() -> T) -> T {
        T::default()
    }

    #[inline(always)]
    fn ask(&mut self, chance: &mut Chance, _: impl FnOnce() -> bool) -> bool {
        if self.range < LEAST_RANGE {
            seldom();
            self.range <<= 32;
            self.read_word();
        }
        let share = chance.share_of(self.range);
        if self.offset < share {
            self.range = share;
            chance.learn(true);
            true
        } else {
            (self.offset, self.range) = (self.offset - share, self.range - share);
            chance.learn(false);
            false
        }
    }
}

/// Tells the compiler that a branch is rare.
#[cold]
fn seldom() {}
