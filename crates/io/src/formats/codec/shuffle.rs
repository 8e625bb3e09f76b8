//! Undoes the shuffles that put like bytes, or like bits, of all samples side by side.
//! Bytes after the last whole sample were left in place.

pub(super) fn unshuffle_bytes(planes: &[u8], width: usize, out: &mut [u8]) {
    let count = planes.len() / width.max(1);
    let whole = count * width;
    match width {
        2 => weave::<2>(planes, out),
        4 => weave::<4>(planes, out),
        8 => weave::<8>(planes, out),
        _ => (0..whole).for_each(|at| out[at] = planes[at % width * count + at / width]),
    }
    out[whole..].copy_from_slice(&planes[whole..]);
}

/// Works on 16 samples at a time, in a form that compilers turn into vector instructions.
fn weave<const WIDTH: usize>(planes: &[u8], out: &mut [u8]) {
    let samples = out.as_chunks_mut::<WIDTH>().0;
    let count = samples.len();
    let planes: [&[u8]; WIDTH] = std::array::from_fn(|byte| &planes[byte * count..][..count]);
    let (groups, rest) = samples.as_chunks_mut::<16>();
    for (number, group) in groups.iter_mut().enumerate() {
        let parts = planes.map(|plane| plane.as_chunks::<16>().0[number]);
        *group = std::array::from_fn(|sample| std::array::from_fn(|byte| parts[byte][sample]));
    }
    for (at, sample) in (count / 16 * 16..).zip(rest) {
        *sample = planes.map(|plane| plane[at]);
    }
}

/// Blosc shuffles the bits of a block only if its samples come in whole groups of eight.
pub(super) fn unshuffle_bits(planes: &[u8], width: usize, out: &mut [u8]) {
    let count = planes.len() / width;
    let groups = if count.is_multiple_of(8) { count / 8 } else { 0 };
    for (group, samples) in out.chunks_exact_mut(8 * width).take(groups).enumerate() {
        for byte in 0..width {
            let bits = std::array::from_fn(|bit| planes[(8 * byte + bit) * groups + group]);
            for (sample, value) in transpose_bits(bits).into_iter().enumerate() {
                samples[sample * width + byte] = value;
            }
        }
    }
    let whole = 8 * groups * width;
    out[whole..].copy_from_slice(&planes[whole..]);
}

/// Transposes a matrix of 8 × 8 bits, by swapping the corners of its squares of 2, 4 and 8.
#[inline]
fn transpose_bits(rows: [u8; 8]) -> [u8; 8] {
    let mut bits = u64::from_le_bytes(rows);
    for (distance, corners) in
        [(7, 0x00AA_00AA_00AA_00AA), (14, 0x0000_CCCC_0000_CCCC), (28, 0x0000_0000_F0F0_F0F0)]
    {
        let differences = (bits ^ bits >> distance) & corners;
        bits ^= differences ^ differences << distance;
    }
    bits.to_le_bytes()
}
