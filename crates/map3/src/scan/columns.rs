//! From a word of eight rows of bits to a byte for each pointel.

use wide::u64x2;

/// The bits of eight rows at each of 64 places, a byte for each: eight transposed squares of bits.
#[inline(always)]
pub(super) fn columns(rows: [u64; 8]) -> [u8; 64] {
    let [a, b, c, d]: [u64x2; 4] = bytemuck::cast(rows);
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
    bytemuck::cast(bytemuck::cast::<_, [u64; 8]>([r02, r13, r46, r57]).map(u64::to_le))
}

/// Where [`columns`] leaves each place.
pub(super) static PLACES: [u8; 64] = {
    let (mut table, mut place) = ([0; 64], 0);
    while place < 64 {
        table[place] = 8 * [0, 2, 1, 3, 4, 6, 5, 7][place % 8] + place as u8 / 8;
        place += 1;
    }
    table
};
