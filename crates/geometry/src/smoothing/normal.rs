use glam::Vec4;

/// A vertex's share of the staircase's area, as a vector, in quarters of a facet.
///
/// Each of its parts is from −4 to 4. They are held as the digits of one number, by which the
/// vector is looked up faster than it could be converted.
#[derive(Clone, Copy)]
pub(super) struct Normal(i16);

const DIGITS: [i16; 3] = [1, 9, 81];
const COUNT: usize = 9 * 9 * 9;

static VECTORS: [Vec4; COUNT] = {
    const fn part(index: usize, axis: usize) -> f32 {
        (index as i16 / DIGITS[axis] % 9 - 4) as f32 / 4.0
    }
    let (mut vectors, mut index) = ([Vec4::ZERO; COUNT], 0);
    while index < COUNT {
        vectors[index] = Vec4::new(part(index, 0), part(index, 1), part(index, 2), 0.0);
        index += 1;
    }
    vectors
};

impl Default for Normal {
    fn default() -> Self {
        Self(COUNT as i16 / 2)
    }
}

impl Normal {
    #[inline]
    pub(super) fn add(&mut self, axis: usize, quarters: i8) {
        self.0 += DIGITS[axis] * i16::from(quarters);
    }

    /// In facets, with 0 as a fourth number.
    #[inline]
    pub(super) fn vector(self) -> Vec4 {
        VECTORS[self.0 as usize]
    }
}
