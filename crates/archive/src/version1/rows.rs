//! The archive's rows. A run is written as a run of the row before with its end moved, if one
//! with its label is near, and otherwise as its label and its length.

use std::io::{self, BufRead, Write};

use dartmap_interpixel::{Label, LabelRuns, SampleType};
use dartmap_regions::watch::checkpoint;

use crate::budget::Budget;
use crate::error::{ArchiveError, malformed};

/// How far to the side a run of the row before may lie, and still be referred to. Readers take any.
const REACH: usize = 8;

pub(super) fn write(runs: &LabelRuns, out: &mut impl Write) -> io::Result<()> {
    let (mut above, mut bytes) = (Vec::<(std::ops::Range<usize>, Label)>::new(), Vec::new());
    for row in 0..runs.row_count() {
        checkpoint();
        // The runs before `used` may not be referred to, and those before `near` end too early.
        let (mut used, mut near) = (0, 0);
        for (xs, label) in runs.row(row) {
            near += above[near..].iter().take_while(|run| run.0.end + REACH <= xs.start).count();
            let candidates = (near.max(used)..above.len())
                .take_while(|&k| above[k].0.start < xs.end + REACH)
                .filter(|&k| above[k].1 == label);
            match candidates.min_by_key(|&k| above[k].0.end.abs_diff(xs.end)) {
                Some(k) => {
                    let shift = xs.end as i64 - above[k].0.end as i64;
                    push_number(&mut bytes, (k + 1 - used) as u64);
                    push_number(&mut bytes, (shift << 1 ^ shift >> 63).cast_unsigned());
                    used = k + 1;
                }
                None => {
                    bytes.push(0);
                    bytes.extend(&label.value().to_le_bytes()[..runs.sample_type().bytes()]);
                    push_number(&mut bytes, xs.len() as u64);
                }
            }
        }
        above.clear();
        above.extend(runs.row(row));
        if bytes.len() >= 1 << 16 {
            out.write_all(&bytes)?;
            bytes.clear();
        }
    }
    out.write_all(&bytes)
}

/// Reads to the end of the input.
pub(super) fn read(
    input: &mut impl BufRead,
    shape: &[usize],
    sample_type: SampleType,
    budget: &Budget,
) -> Result<LabelRuns, ArchiveError> {
    let width = shape.last().map_or(0, |&width| width as u64);
    let mut above: Vec<(usize, Label)> = Vec::new();
    let runs = LabelRuns::from_rows(shape, sample_type, |number, row| {
        checkpoint();
        let misfit = |why: &str| malformed(format!("a run of row {number} {why}"));
        let (mut start, mut unused) = (0, &above[..]);
        while start < width {
            budget.spend_on_runs(1)?;
            let (end, label) = match read_number(input)?.checked_sub(1) {
                Some(skipped) => {
                    let rest = usize::try_from(skipped).ok().and_then(|k| unused.get(k..));
                    let (&(end, label), rest) = rest
                        .and_then(<[_]>::split_first)
                        .ok_or_else(|| misfit("refers to none"))?;
                    unused = rest;
                    let zigzag = read_number(input)?;
                    let shift = (zigzag >> 1).cast_signed() ^ -(zigzag & 1).cast_signed();
                    ((end as u64).checked_add_signed(shift), label)
                }
                None => {
                    let mut bits = [0; 8];
                    read_bytes(input, &mut bits[..sample_type.bytes()])?;
                    let label = sample_type.label_of_bits(u64::from_le_bytes(bits));
                    (start.checked_add(read_number(input)?), label)
                }
            };
            let end = end.filter(|&end| start < end && end <= width);
            start = end.ok_or_else(|| misfit("is empty or ends beyond the image"))?;
            row.push((start as usize, label));
        }
        above.clone_from(row);
        Ok::<_, ArchiveError>(())
    })?;
    match input.fill_buf().map_err(malformed)? {
        [] => Ok(runs),
        _ => Err(malformed("it has more rows than its shape")),
    }
}

fn push_number(bytes: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

fn read_number(input: &mut impl BufRead) -> Result<u64, ArchiveError> {
    let mut number = 0;
    for shift in (0..63).step_by(7) {
        let mut byte = [0];
        read_bytes(input, &mut byte)?;
        number |= u64::from(byte[0] & 0x7F) << shift;
        if byte[0] < 0x80 {
            return Ok(number);
        }
    }
    Err(malformed("a number in its rows is longer than nine bytes"))
}

#[inline]
fn read_bytes(input: &mut impl BufRead, bytes: &mut [u8]) -> Result<(), ArchiveError> {
    input.read_exact(bytes).map_err(|error| match error.kind() {
        io::ErrorKind::UnexpectedEof => malformed("it has fewer rows than its shape"),
        _ => malformed(error),
    })
}
