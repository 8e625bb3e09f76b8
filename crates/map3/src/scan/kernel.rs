//! The sweep's one vector operation, for any processor and for those with AVX2.

use super::lanes::{Lanes, Tap};
use super::rules::Step;
use super::sweep::{Row, Sweep};

/// A way to take a [`Step`]. Both give the same.
#[derive(Clone, Copy, Debug)]
pub(super) struct Kernel {
    /// Only set once the processor is known to have AVX2 and BMI1.
    avx2: bool,
}

impl Default for Kernel {
    fn default() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1") {
            return Self { avx2: true };
        }
        Self::PORTABLE
    }
}

impl Kernel {
    pub(super) const PORTABLE: Self = Self { avx2: false };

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

#[inline(never)]
fn portable_sweep(sweep: &mut Sweep, row: &Row<'_>) {
    sweep.sweep_row(row, |lanes: [u32; 8], step: &Step| {
        let copies = step.copies.map(|tap| Lanes(lanes).source(Tap(tap)));
        (copies, std::array::from_fn(|k| lanes[k] + u32::from(step.stride[k])))
    });
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use bytemuck::cast;

    use super::{Row, Step, Sweep, Tap};

    #[target_feature(enable = "avx2,bmi1")]
    pub(super) fn sweep(sweep: &mut Sweep, row: &Row<'_>) {
        let widened = |bytes: [u8; 8]| _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(cast(bytes)));
        sweep.sweep_row(row, |lanes: __m256i, step: &Step| {
            let taps = widened(step.copies);
            let addends =
                _mm256_permutevar8x32_epi32(cast(Tap::ADDENDS), _mm256_srli_epi32(taps, 3));
            let copies = _mm256_add_epi32(_mm256_permutevar8x32_epi32(lanes, taps), addends);
            (copies, _mm256_add_epi32(lanes, widened(step.stride)))
        });
    }
}

#[cfg(test)]
mod tests {
    use dartmap_regions::ExtractOptions;
    use dartmap_testkit::strategies::{images, seeded};
    use proptest::prelude::*;

    use super::Kernel;
    use crate::Block;
    use crate::scan::Scanner;

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn both_kernels_give_the_same(labels in images([1..=5, 1..=6, 1..=150])) {
            let block = Block::whole(labels.dim().into())?;
            let scan = |kernel| {
                let mut scanner = Scanner { kernel, ..Scanner::default() };
                scanner.scan(&block, labels.view(), &ExtractOptions::default()).to_bytes()
            };
            prop_assert_eq!(scan(Kernel::default()), scan(Kernel::PORTABLE));
        }
    }
}
