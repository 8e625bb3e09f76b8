//! From a word of eight rows of bits to a byte for each pointel.

use wide::{u8x16, u64x2};

/// The pointels in one word of a row of bits.
pub(super) const WORD: usize = u64::BITS as usize;

/// The bits of eight rows at each of 64 places, a byte for each: eight transposed squares of bits.
#[inline(always)]
pub(super) fn columns(rows: [u64; 8]) -> [u8; WORD] {
    let [a, b, c, d]: [u64x2; 4] = bytemuck::cast(rows);
    // Exchanges the corners of each square of twice `half` bits, whose left columns are `low`.
    let swap = |upper: u64x2, lower: u64x2, half: u32, low: u64| {
        let change = (upper >> half ^ lower) & u64x2::splat(low);
        (upper ^ change << half, lower ^ change)
    };
    let ((a, c), (b, d)) =
        (swap(a, c, 4, 0x0F0F_0F0F_0F0F_0F0F), swap(b, d, 4, 0x0F0F_0F0F_0F0F_0F0F));
    let ((a, b), (c, d)) =
        (swap(a, b, 2, 0x3333_3333_3333_3333), swap(c, d, 2, 0x3333_3333_3333_3333));
    let paired = |a: u64x2, b: u64x2| {
        let ([a0, a1], [b0, b1]) = (a.to_array(), b.to_array());
        swap(u64x2::from_array([a0, b0]), u64x2::from_array([a1, b1]), 1, 0x5555_5555_5555_5555)
    };
    let ((r02, r13), (r46, r57)) = (paired(a, b), paired(c, d));
    // Each square is now transposed, but its bytes lie a word apart.
    let words = bytemuck::cast::<_, [u64; 8]>([r02, r13, r46, r57]).map(u64::to_le);
    let [r02, r13, r46, r57]: [u8x16; 4] = bytemuck::cast(words);
    let zip = |a: u8x16, b: u8x16| [u8x16::interleave_low(a, b), u8x16::interleave_high(a, b)];
    let ([r04, r26], [r15, r37]) = (zip(r02, r46), zip(r13, r57));
    let (even, odd) = (zip(r04, r26), zip(r15, r37));
    bytemuck::cast([zip(even[0], odd[0]), zip(even[1], odd[1])])
}
