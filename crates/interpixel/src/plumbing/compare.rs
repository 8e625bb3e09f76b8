//! The one step that reads every label: two rows in, one bit for each pair of samples out.

use crate::Sample;

/// A way to compare rows of samples. All kernels give the same bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel {
    /// Only set once the processor is known to have AVX2 and POPCNT.
    avx2: bool,
}

impl Kernel {
    /// The kernel that runs on any processor.
    pub const PORTABLE: Self = Self { avx2: false };

    /// The fastest kernel that this processor can run.
    pub fn fastest() -> Self {
        #[cfg(target_arch = "x86_64")]
        if std::arch::is_x86_feature_detected!("avx2")
            && std::arch::is_x86_feature_detected!("popcnt")
        {
            return Self { avx2: true };
        }
        Self::PORTABLE
    }

    /// Sets bit `i % 64` of `bits[i / 64]` to whether `a[i]` differs from `b[i]`, as far as all
    /// three reach. The rest of the last word is cleared, and later words are left alone.
    #[inline]
    pub fn differences<T: Sample>(self, a: &[T], b: &[T], bits: &mut [u64]) {
        let length = a.len().min(bits.len().saturating_mul(64));
        self.run(TwoRows { a: &a[..length], b, bits });
    }

    /// Runs a whole job with this kernel's instructions, so that no call is made for each row.
    #[inline]
    pub(super) fn run<T: Sample>(self, job: impl Comparing<T>) {
        #[cfg(target_arch = "x86_64")]
        if self.avx2 {
            #[allow(unsafe_code)]
            // SAFETY: `avx2` is only set after the feature was detected.
            return unsafe { avx2::run(job) };
        }
        job.run(portable_word);
    }

    /// Adds to `counts` the number of set bits in each row of this many words.
    pub(crate) fn count_ones(self, bits: &[u64], words: usize, counts: &mut Vec<u32>) {
        #[cfg(target_arch = "x86_64")]
        if self.avx2 {
            #[allow(unsafe_code)]
            // SAFETY: `avx2` is only set after both features were detected.
            return unsafe { avx2::count_ones(bits, words, counts) };
        }
        count_ones(bits, words, counts);
    }
}

impl Default for Kernel {
    fn default() -> Self {
        Self::fastest()
    }
}

#[inline(always)]
fn count_ones(bits: &[u64], words: usize, counts: &mut Vec<u32>) {
    for row in bits.chunks_exact(words) {
        counts.push(row.iter().map(|word| word.count_ones()).sum());
    }
}

/// Gives a bit for each of 64 pairs of samples, set if they differ.
pub(super) trait CompareWord<T>: Fn(&[T; 64], &[T; 64]) -> u64 + Copy {}

impl<T, F: Fn(&[T; 64], &[T; 64]) -> u64 + Copy> CompareWord<T> for F {}

/// Work that any kernel can do. All of it must be inlined, to get the kernel's instructions.
pub(super) trait Comparing<T> {
    fn run(self, word: impl CompareWord<T>);
}

struct TwoRows<'a, T> {
    a: &'a [T],
    b: &'a [T],
    bits: &'a mut [u64],
}

impl<T: Sample> Comparing<T> for TwoRows<'_, T> {
    #[inline(always)]
    fn run(self, word: impl CompareWord<T>) {
        by_words(self.a, self.b, word, |index, differences| self.bits[index] = differences);
    }
}

/// Gives `each` the number and the bits of every word of differences, as far as both rows reach.
#[inline(always)]
pub(super) fn by_words<T: Sample>(
    a: &[T],
    b: &[T],
    word: impl CompareWord<T>,
    mut each: impl FnMut(usize, u64),
) {
    let length = a.len().min(b.len());
    let (a, b) = (&a[..length], &b[..length]);
    let ((a_words, a_rest), (b_words, b_rest)) = (a.as_chunks(), b.as_chunks());
    for (index, (a, b)) in a_words.iter().zip(b_words).enumerate() {
        each(index, word(a, b));
    }
    if a_rest.is_empty() {
        return;
    }
    let last = match (a.last_chunk(), b.last_chunk()) {
        // Comparing some samples twice is cheaper than comparing the rest one by one.
        (Some(a), Some(b)) => word(a, b) >> (64 - a_rest.len()),
        _ => word(&padded(a_rest), &padded(b_rest)),
    };
    each(a_words.len(), last);
}

#[inline(always)]
fn padded<T: Sample>(samples: &[T]) -> [T; 64] {
    let mut word = [T::default(); 64];
    word[..samples.len()].copy_from_slice(samples);
    word
}

#[inline(always)]
fn portable_word<T: Sample>(a: &[T; 64], b: &[T; 64]) -> u64 {
    let differ: [u8; 64] = std::array::from_fn(|i| u8::from(a[i] != b[i]));
    differ.as_chunks().0.iter().enumerate().fold(0, |bits, (k, eight)| {
        // The product gathers the low bits of eight bytes in its top byte.
        bits | (u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56) << (8 * k)
    })
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use crate::Sample;

    #[target_feature(enable = "avx2")]
    pub(super) fn run<T: Sample>(job: impl super::Comparing<T>) {
        job.run(|a: &[T; 64], b: &[T; 64]| word(a, b));
    }

    #[target_feature(enable = "popcnt")]
    pub(super) fn count_ones(bits: &[u64], words: usize, counts: &mut Vec<u32>) {
        super::count_ones(bits, words, counts);
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn word<T: Sample>(a: &[T; 64], b: &[T; 64]) -> u64 {
        let load = |samples: &[T; 64], k: usize| -> __m256i {
            bytemuck::pod_read_unaligned(&bytemuck::cast_slice(samples)[32 * k..32 * (k + 1)])
        };
        let lanes = if size_of::<T>() == 2 { 32 } else { 32 / size_of::<T>() };
        let mut equal = 0;
        for k in 0..64 / lanes {
            let mask = match size_of::<T>() {
                1 => _mm256_movemask_epi8(_mm256_cmpeq_epi8(load(a, k), load(b, k))),
                2 => {
                    let low = _mm256_cmpeq_epi16(load(a, 2 * k), load(b, 2 * k));
                    let high = _mm256_cmpeq_epi16(load(a, 2 * k + 1), load(b, 2 * k + 1));
                    // Packing interleaves the two halves of each vector; the permutation undoes it.
                    _mm256_movemask_epi8(_mm256_permute4x64_epi64(
                        _mm256_packs_epi16(low, high),
                        0xD8,
                    ))
                }
                4 => _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpeq_epi32(
                    load(a, k),
                    load(b, k),
                ))),
                _ => _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpeq_epi64(
                    load(a, k),
                    load(b, k),
                ))),
            };
            equal |= u64::from(mask.cast_unsigned()) << (k * lanes);
        }
        !equal
    }
}
