//! LZF, and BloscLZ, which grew out of it. Both are a list of literals and of matches, each after a
//! control byte whose three high bits are 0 for a literal, and else the start of a match's length.

use super::libraries::damaged;
use crate::error::Result;

/// The greatest distance that a match spells in 13 bits.
const NEAR: usize = 1 << 13;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dialect {
    #[cfg(feature = "hdf5")]
    Lzf,
    /// A length may take any number of bytes, and a far match has two more for its distance.
    BloscLz,
}

#[cfg(feature = "hdf5")]
pub(super) fn lzf(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    decode(Dialect::Lzf, bytes, out).ok_or_else(|| damaged("LZF", "a copy is out of bounds"))
}

pub(super) fn blosclz(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    decode(Dialect::BloscLz, bytes, out)
        .ok_or_else(|| damaged("BloscLZ", "a copy is out of bounds"))
}

fn decode(dialect: Dialect, mut bytes: &[u8], out: &mut [u8]) -> Option<usize> {
    let next = |bytes: &mut &[u8]| bytes.split_off_first().map(|&byte| usize::from(byte));
    let is_blosc = dialect == Dialect::BloscLz;
    let mut written = 0;
    while let Some(control) = next(&mut bytes) {
        let (high, low) = (control >> 5, control & 31);
        // BloscLZ keeps its version in the high bits of the first literal.
        if high == 0 || is_blosc && written == 0 {
            let literal = bytes.split_off(..low + 1)?;
            out.get_mut(written..written + literal.len())?.copy_from_slice(literal);
            written += literal.len();
            continue;
        }
        let (mut length, mut goes_on) = (high + 2, high == 7);
        while goes_on {
            let more = next(&mut bytes)?;
            length += more;
            goes_on = is_blosc && more == 255;
        }
        let mut distance = (low << 8) + next(&mut bytes)? + 1;
        if is_blosc && distance == NEAR {
            distance += next(&mut bytes)? << 8 | next(&mut bytes)?;
        }
        repeat_start(out.get_mut(written.checked_sub(distance)?..written + length)?, distance);
        written += length;
    }
    Some(written)
}

/// Fills `bytes` with copies of its first `period` bytes.
fn repeat_start(bytes: &mut [u8], period: usize) {
    let mut filled = period;
    while filled < bytes.len() {
        let count = filled.min(bytes.len() - filled);
        bytes.copy_within(..count, filled);
        filled += count;
    }
}
