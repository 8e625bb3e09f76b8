//! Codes a number as its count of binary digits, and then those digits.

use super::coder::{Chance, Coder};

/// The digits from this place on, counting the leading 1 as place 0, are taken as random.
const LEARNT_DIGITS: u32 = 4;

/// What is learnt about one kind of number.
#[derive(Clone)]
pub(super) struct Numbers {
    has_more_digits: [Chance; 64],
    /// By the count of digits, and the digits so far.
    digits: [[Chance; 1 << (LEARNT_DIGITS - 1)]; 65],
}

impl Numbers {
    pub(super) const NEW: Self = Self {
        has_more_digits: [Chance::EVEN; 64],
        digits: [[Chance::EVEN; 1 << (LEARNT_DIGITS - 1)]; 65],
    };

    #[inline]
    pub(super) fn code<C: Coder>(&mut self, coder: &mut C, truth: impl FnOnce() -> u64) -> u64 {
        let (truth, mut count) = (C::known(truth), 0);
        while count < 64 && coder.ask(&mut self.has_more_digits[count], || truth >> count != 0) {
            count += 1;
        }
        let mut number = u64::from(count > 0);
        for place in (0..count.saturating_sub(1)).rev() {
            let mut random = Chance::EVEN;
            let chance =
                self.digits[count].get_mut(number.min(0xFF) as usize).unwrap_or(&mut random);
            number = 2 * number + u64::from(coder.ask(chance, || truth >> place & 1 == 1));
        }
        number
    }
}
