//! Least squares in a few unknowns.

/// The normal equations of a weighted least-squares problem.
#[derive(Clone, Copy)]
pub(super) struct NormalEquations<const N: usize> {
    /// It is symmetric, so only what lies on and above the diagonal counts.
    matrix: [[f64; N]; N],
    right: [f64; N],
}

impl<const N: usize> NormalEquations<N> {
    /// No observation yet, but a pull of this weight towards 0 on each unknown.
    pub(super) fn with_ridge(weight: f64) -> Self {
        let row = |i| std::array::from_fn(|k| if i == k { weight } else { 0.0 });
        Self { matrix: std::array::from_fn(row), right: [0.0; N] }
    }

    /// Asks that the unknowns, times these factors, add up to a value.
    #[inline]
    pub(super) fn add(&mut self, factors: [f64; N], value: f64, weight: f64) {
        for (i, factor) in factors.iter().enumerate() {
            let weighted = factor * weight;
            self.right[i] += weighted * value;
            for (entry, other) in self.matrix[i][i..].iter_mut().zip(&factors[i..]) {
                *entry += weighted * other;
            }
        }
    }

    /// The best values, by elimination. An unknown that the others leave open is 0.
    pub(super) fn solve(&self) -> [f64; N] {
        let Self { mut matrix, mut right } = *self;
        let mut inverse_pivots = [0.0; N];
        for i in 0..N {
            let pivot_row = matrix[i];
            if pivot_row[i] > 1e-12 * self.matrix[i][i] {
                inverse_pivots[i] = pivot_row[i].recip();
            }
            for below in i + 1..N {
                let factor = pivot_row[below] * inverse_pivots[i];
                right[below] -= factor * right[i];
                for (entry, above) in matrix[below].iter_mut().zip(pivot_row) {
                    *entry -= factor * above;
                }
            }
        }
        let mut values = [0.0; N];
        for i in (0..N).rev() {
            let known: f64 = (i + 1..N).map(|k| matrix[i][k] * values[k]).sum();
            values[i] = (right[i] - known) * inverse_pivots[i];
        }
        values
    }
}
