//! Vectors in space, x first.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Vector(pub(super) [f64; 3]);

impl Vector {
    pub(super) const ZERO: Self = Self([0.0; 3]);
    pub(super) const AXES: [Self; 3] =
        [Self([1.0, 0.0, 0.0]), Self([0.0, 1.0, 0.0]), Self([0.0, 0.0, 1.0])];

    #[inline]
    pub(super) fn dot(self, Self(other): Self) -> f64 {
        self.0[0] * other[0] + self.0[1] * other[1] + self.0[2] * other[2]
    }

    #[inline]
    pub(super) fn cross(self, Self(b): Self) -> Self {
        let a = self.0;
        Self([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])
    }

    #[inline]
    pub(super) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The unit vector of this direction. `None` if it is too short to have one.
    #[inline]
    pub(super) fn unit(self) -> Option<Self> {
        let length = self.length();
        (length > 1e-30).then(|| self * length.recip())
    }

    /// What is left without the part along a unit vector.
    #[inline]
    pub(super) fn across(self, unit: Self) -> Self {
        self - unit * self.dot(unit)
    }

    /// The angle from this to another about a unit axis, by the right hand, from −π to π.
    pub(super) fn angle_to(self, other: Self, axis: Self) -> f64 {
        self.cross(other).dot(axis).atan2(self.across(axis).dot(other))
    }

    /// The sum of three vectors, with this one's components as weights.
    #[inline]
    pub(super) fn in_basis(self, [x, y, z]: &[Self; 3]) -> Self {
        *x * self.0[0] + *y * self.0[1] + *z * self.0[2]
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, Self(other): Self) -> Self {
        Self([self.0[0] + other[0], self.0[1] + other[1], self.0[2] + other[2]])
    }
}

impl AddAssign for Vector {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Vector {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self * -1.0
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self([self.0[0] * factor, self.0[1] * factor, self.0[2] * factor])
    }
}

impl Sum for Vector {
    fn sum<I: Iterator<Item = Self>>(vectors: I) -> Self {
        vectors.fold(Self::ZERO, Add::add)
    }
}
