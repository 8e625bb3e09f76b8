//! What is kept of each frontier and junction.

/// The smooth measures of a frontier, in physical units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Estimate {
    pub(super) measure: f64,
    pub(super) curvature: f64,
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
