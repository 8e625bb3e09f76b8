/// Mirrors a 64 × 64 bit matrix in its diagonal: bit `j` of word `i` becomes bit `i` of word `j`.
#[inline]
pub(crate) fn transpose(tile: &mut [u64; 64]) {
    swap_quarters::<32>(tile, 0x0000_0000_FFFF_FFFF);
    swap_quarters::<16>(tile, 0x0000_FFFF_0000_FFFF);
    swap_quarters::<8>(tile, 0x00FF_00FF_00FF_00FF);
    swap_quarters::<4>(tile, 0x0F0F_0F0F_0F0F_0F0F);
    swap_quarters::<2>(tile, 0x3333_3333_3333_3333);
    swap_quarters::<1>(tile, 0x5555_5555_5555_5555);
}

/// In every square of side `2 * HALF`, swaps the two quarters that lie off its diagonal.
#[inline(always)]
fn swap_quarters<const HALF: usize>(tile: &mut [u64; 64], low_columns: u64) {
    for square in tile.chunks_exact_mut(2 * HALF) {
        let (upper, lower) = square.split_at_mut(HALF);
        for (upper, lower) in upper.iter_mut().zip(lower) {
            let change = (*upper >> HALF ^ *lower) & low_columns;
            *upper ^= change << HALF;
            *lower ^= change;
        }
    }
}
