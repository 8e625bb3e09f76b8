use serde::{Deserialize, Serialize};

/// This many values are added side by side, which compilers turn into vector instructions.
const LANES: usize = 4;

/// The count, sum, extremes and deviation of some values. Those of no values are NaN, but for the
/// count and the sum.
///
/// Sums are kept about the first value, so the deviation stays exact for values far from 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Statistics {
    count: u64,
    left_out: u64,
    origin: f64,
    sum: f64,
    squares: f64,
    min: f64,
    max: f64,
}

impl Default for Statistics {
    fn default() -> Self {
        let (min, max) = (f64::INFINITY, f64::NEG_INFINITY);
        Self { count: 0, left_out: 0, origin: 0.0, sum: 0.0, squares: 0.0, min, max }
    }
}

impl Statistics {
    /// The number of values, without NaN.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The number of values that were NaN.
    pub fn left_out(&self) -> u64 {
        self.left_out
    }

    /// The sum.
    pub fn sum(&self) -> f64 {
        self.origin * self.count as f64 + self.sum
    }

    /// The mean.
    pub fn mean(&self) -> f64 {
        self.sum() / self.count as f64
    }

    /// The standard deviation of the values themselves, and not that of a sample.
    pub fn std(&self) -> f64 {
        let (count, mean) = (self.count as f64, self.sum / self.count as f64);
        let variance = (self.squares - self.sum * mean) / count;
        if variance < 0.0 { 0.0 } else { variance.sqrt() }
    }

    /// The least value.
    pub fn min(&self) -> f64 {
        if self.count > 0 { self.min } else { f64::NAN }
    }

    /// The greatest value.
    pub fn max(&self) -> f64 {
        if self.count > 0 { self.max } else { f64::NAN }
    }

    /// The statistics of these values together with others.
    pub fn pooled(self, other: &Self) -> Self {
        let left_out = self.left_out + other.left_out;
        if self.count == 0 || other.count == 0 {
            return Self { left_out, ..if other.count == 0 { self } else { *other } };
        }
        let (shift, count) = (other.origin - self.origin, other.count as f64);
        Self {
            count: self.count + other.count,
            left_out,
            origin: self.origin,
            sum: self.sum + other.sum + count * shift,
            squares: self.squares + other.squares + shift * (2.0 * other.sum + count * shift),
            min: self.min.min(other.min),
            max: self.max.max(other.max),
        }
    }

    #[inline]
    pub(crate) fn add(&mut self, value: f64) {
        if value.is_nan() {
            self.left_out += 1;
            return;
        }
        if self.count == 0 && value.is_finite() {
            self.origin = value;
        }
        let offset = value - self.origin;
        self.count += 1;
        self.sum += offset;
        self.squares += offset * offset;
        self.min = lesser(value, self.min);
        self.max = greater(value, self.max);
    }

    #[inline]
    pub(crate) fn add_all(&mut self, values: &[f64]) {
        let (groups, rest) = values.as_chunks::<LANES>();
        if self.count == 0 || groups.is_empty() || !self.try_add_groups(groups) {
            groups.as_flattened().iter().for_each(|&value| self.add(value));
        }
        rest.iter().for_each(|&value| self.add(value));
    }

    /// Adds nothing, and says so, if a value may be NaN.
    #[inline]
    fn try_add_groups(&mut self, groups: &[[f64; LANES]]) -> bool {
        let (mut sums, mut squares) = ([0.0; LANES], [0.0; LANES]);
        let (mut least, mut greatest) = ([self.min; LANES], [self.max; LANES]);
        for group in groups {
            for (lane, &value) in group.iter().enumerate() {
                let offset = value - self.origin;
                sums[lane] += offset;
                squares[lane] += offset * offset;
                least[lane] = lesser(value, least[lane]);
                greatest[lane] = greater(value, greatest[lane]);
            }
        }
        let sum: f64 = sums.iter().sum();
        if sum.is_nan() {
            return false;
        }
        self.count += (LANES * groups.len()) as u64;
        self.sum += sum;
        self.squares += squares.iter().sum::<f64>();
        self.min = least.into_iter().fold(self.min, lesser);
        self.max = greatest.into_iter().fold(self.max, greater);
        true
    }
}

// `f64::min` and `f64::max` spend several instructions on NaN.
#[inline]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
