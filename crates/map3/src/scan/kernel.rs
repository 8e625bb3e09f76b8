//! The sweep's one vector operation, for any processor and for those with AVX2.

use bytemuck::cast;
use wide::u32x4;

use super::cursors::{Cursors, RelativeEntry};
use super::rules::Step;
use super::sweep::{Row, StepCopies, Sweep};
use crate::window::Slot;

/// A way to take a [`Step`]. Both give the same.
#[derive(Clone, Copy, Debug)]
pub(super) struct Kernel {
    /// Only set once the processor is known to have AVX2 and BMI1.
    avx2: bool,
}

impl Default for Kernel {
    fn default() -> Self {
        Self::available().last().unwrap_or(Self::PORTABLE)
    }
}

impl Kernel {
    const PORTABLE: Self = Self { avx2: false };

    /// Those that this processor can run, each once, and the fastest last.
    pub(super) fn available() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        let avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1");
        #[cfg(not(target_arch = "x86_64"))]
        let avx2 = false;
        [Self::PORTABLE].into_iter().chain(avx2.then_some(Self { avx2 }))
    }

    #[inline]
    pub(super) fn sweep(self, sweep: &mut Sweep, row: &Row<'_>) {
        if self.avx2 {
            #[cfg(target_arch = "x86_64")]
            #[allow(unsafe_code)]
            // SAFETY: `avx2` is only set after both features were detected.
            return unsafe { avx2::sweep(sweep, row) };
        }
        portable_sweep(sweep, row);
    }
}

/// Each entry goes straight to its place. Gathered into a vector first, they would stall the load.
#[inline(never)]
fn portable_sweep(sweep: &mut Sweep, row: &Row<'_>) {
    sweep.sweep_row(row, |cursors: [u32x4; 2], step: &Step, copies: &mut StepCopies| {
        let table = Cursors(cast(cursors));
        let entries = copies[..Slot::NEW.len()].as_flattened_mut();
        for (entry, relative) in entries.iter_mut().zip(step.copies) {
            *entry = table.entry(RelativeEntry(relative)).0;
        }
        let advance: [u32x4; 2] = cast(step.advance.map(|entries| entries as u32));
        [cursors[0] + advance[0], cursors[1] + advance[1]]
    });
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use bytemuck::cast;

    use super::{RelativeEntry, Row, Step, StepCopies, Sweep};
    use crate::scan::cursors::CURSORS;

    /// Does what [`Cursors::entry`](super::Cursors::entry) does, for all of a step's copies at once.
    #[target_feature(enable = "avx2,bmi1")]
    pub(super) fn sweep(sweep: &mut Sweep, row: &Row<'_>) {
        let widened = |bytes: [i8; CURSORS]| _mm256_cvtepi8_epi32(_mm_cvtsi64_si128(cast(bytes)));
        sweep.sweep_row(row, |cursors: __m256i, step: &Step, copies: &mut StepCopies| {
            let relative = widened(step.copies);
            let offsets = _mm256_srai_epi32::<{ RelativeEntry::CURSOR_BITS }>(relative);
            let picked = _mm256_permutevar8x32_epi32(cursors, relative);
            *copies = cast(_mm256_add_epi32(picked, offsets));
            _mm256_add_epi32(cursors, widened(step.advance))
        });
    }
}
