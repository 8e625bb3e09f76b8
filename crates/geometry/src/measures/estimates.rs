//! What is kept of each frontier and junction.

/// The smooth measures of a frontier, in physical units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Estimate {
    pub(super) measure: f64,
    pub(super) curvature: f64,
}

impl Estimate {
    /// That of a frontier which stays as its staircase is.
    pub(super) fn flat(measure: f64) -> Self {
        Self { measure, curvature: 0.0 }
    }

    /// This, unless pixels of extreme proportions have taken it out of the range of floats.
    pub(super) fn or_flat(self, measure: impl FnOnce() -> f64) -> Self {
        if self.measure.is_normal() && self.curvature.is_finite() {
            self
        } else {
            Self::flat(measure())
        }
    }
}

/// The smooth measures of a 3D edge, or of a 2D vertex, which has no length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct EdgeOrVertex {
    pub(super) length: f64,
    angles: [f64; 4],
    degree: usize,
}

impl EdgeOrVertex {
    pub(super) fn new(length: f64, angles: &[f64]) -> Self {
        let padded = std::array::from_fn(|k| angles.get(k).copied().unwrap_or(0.0));
        Self { length, angles: padded, degree: angles.len() }
    }

    pub(super) fn angles(&self) -> &[f64] {
        &self.angles[..self.degree]
    }
}
