//! The rows of a decoded chunk, held until the stream reaches them.

use std::ops::Range;

/// A run is spelled as its length in two bytes, and then its sample.
const LENGTH_BYTES: usize = 2;
const LONGEST_RUN: usize = 1 << 15;
/// Runs are written this many bytes at a time.
const STRIDE: usize = 32;

pub(super) enum ChunkRows {
    /// Every sample is the fill value.
    Absent,
    Plain {
        samples: Vec<u8>,
        row_bytes: usize,
    },
    /// A row that repeats the one before shares its runs.
    Runs {
        runs: Vec<u8>,
        row_starts: Vec<u32>,
    },
}

impl ChunkRows {
    pub fn plain(mut samples: Vec<u8>, part: Range<usize>, row_bytes: usize) -> Self {
        if part.len() < samples.len() {
            samples.copy_within(part.clone(), 0);
            samples.truncate(part.len());
            samples.shrink_to_fit();
        }
        Self::Plain { samples, row_bytes }
    }

    /// `None` if runs would not halve the samples, or memory is short.
    pub fn runs(samples: &[u8], row_bytes: usize, width: usize) -> Option<Self> {
        let row_count = samples.len() / row_bytes;
        let room = (samples.len() / 2).checked_sub(row_count * size_of::<u32>())?;
        let (mut runs, mut row_starts) = (Vec::new(), Vec::new());
        row_starts.try_reserve_exact(row_count).ok()?;
        let (mut previous, mut start): (&[u8], u32) = (&[], 0);
        for row in samples.chunks_exact(row_bytes) {
            if row != previous {
                start = runs.len().try_into().ok()?;
                runs.try_reserve(row_bytes / width * (LENGTH_BYTES + width) + 8).ok()?;
                match width {
                    1 => push_runs::<1>(row, &mut runs),
                    2 => push_runs::<2>(row, &mut runs),
                    4 => push_runs::<4>(row, &mut runs),
                    _ => push_runs::<8>(row, &mut runs),
                }
                if runs.len() > room {
                    return None;
                }
            }
            row_starts.push(start);
            previous = row;
        }
        runs.shrink_to_fit();
        Some(Self::Runs { runs, row_starts })
    }

    pub fn bytes(&self) -> usize {
        match self {
            Self::Absent => 0,
            Self::Plain { samples, .. } => samples.len(),
            Self::Runs { runs, row_starts } => runs.len() + size_of_val(&row_starts[..]),
        }
    }

    /// Writes the first `length` bytes of a row to the start of `out`, and may spoil the rest of it.
    pub fn copy_row(&self, row: usize, length: usize, fill: &[u8], out: &mut [u8]) {
        match fill.len() {
            1 => self.copy_row_of::<1>(row, length, fill, out),
            2 => self.copy_row_of::<2>(row, length, fill, out),
            4 => self.copy_row_of::<4>(row, length, fill, out),
            _ => self.copy_row_of::<8>(row, length, fill, out),
        }
    }

    fn copy_row_of<const WIDTH: usize>(
        &self,
        row: usize,
        length: usize,
        fill: &[u8],
        out: &mut [u8],
    ) {
        match self {
            Self::Absent => write_run::<WIDTH>(fill, length, out),
            Self::Plain { samples, row_bytes } => {
                out[..length].copy_from_slice(&samples[row * row_bytes..][..length]);
            }
            Self::Runs { runs, row_starts } => {
                let mut written = 0;
                for run in runs[row_starts[row] as usize..].chunks_exact(LENGTH_BYTES + WIDTH) {
                    let count = usize::from(u16::from_ne_bytes([run[0], run[1]]));
                    let count = count.min(length - written);
                    write_run::<WIDTH>(&run[LENGTH_BYTES..], count, &mut out[written..]);
                    written += count;
                    if written == length {
                        break;
                    }
                }
            }
        }
    }
}

/// Eight bytes of one sample, over and over, with the first byte lowest.
#[inline]
fn repeated<const WIDTH: usize>(sample: &[u8]) -> u64 {
    let mut bytes = [0; 8];
    bytes[..WIDTH].copy_from_slice(&sample[..WIDTH]);
    let a_one_in_each_sample = u64::MAX / (u64::MAX >> (64 - 8 * WIDTH));
    u64::from_le_bytes(bytes) * a_one_in_each_sample
}

fn push_runs<const WIDTH: usize>(mut row: &[u8], runs: &mut Vec<u8>) {
    while !row.is_empty() {
        let length = first_run::<WIDTH>(&row[..row.len().min(LONGEST_RUN)]);
        runs.extend_from_slice(&(length as u16).to_ne_bytes());
        runs.extend_from_slice(&row[..WIDTH]);
        row = &row[length..];
    }
}

/// The bytes of the samples at the start that are equal.
#[inline]
fn first_run<const WIDTH: usize>(samples: &[u8]) -> usize {
    let half = u128::from(repeated::<WIDTH>(samples));
    let (words, rest) = samples.as_chunks::<16>();
    for (number, word) in words.iter().enumerate() {
        let differences = u128::from_le_bytes(*word) ^ (half << 64 | half);
        if differences != 0 {
            return 16 * number + differences.trailing_zeros() as usize / (8 * WIDTH) * WIDTH;
        }
    }
    let equal = rest.chunks_exact(WIDTH).take_while(|sample| **sample == samples[..WIDTH]);
    16 * words.len() + equal.count() * WIDTH
}

/// Fills `length` bytes at the start of `out`, and a few more where it has them.
#[inline]
fn write_run<const WIDTH: usize>(sample: &[u8], length: usize, out: &mut [u8]) {
    let word = repeated::<WIDTH>(sample).to_le_bytes();
    match out.get_mut(..length.next_multiple_of(STRIDE)) {
        Some(roomy) => {
            for stride in roomy.as_chunks_mut::<STRIDE>().0 {
                stride.copy_from_slice([word; STRIDE / 8].as_flattened());
            }
        }
        None => {
            for slot in out[..length].as_chunks_mut::<WIDTH>().0 {
                slot.copy_from_slice(&word[..WIDTH]);
            }
        }
    }
}
