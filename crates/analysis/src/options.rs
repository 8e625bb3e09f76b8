use crate::AnalysisError;

/// What makes an object, and what makes two of them touch.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ObjectOptions {
    /// The number of a pixel's neighbours: 4 or 8 in 2D, and 6, 18 or 26 in 3D. An object is then
    /// a connected set of one label. By default it is all pixels of a label, and touches others
    /// through the sides of pixels.
    pub connectivity: Option<usize>,
    /// The array axes that wrap. Objects join and touch across their ends, which are no frame.
    pub periodic: Vec<usize>,
}

impl ObjectOptions {
    /// Sets [`connectivity`](Self::connectivity).
    pub fn with_connectivity(self, neighbours: Option<usize>) -> Self {
        Self { connectivity: neighbours, ..self }
    }

    /// Sets [`periodic`](Self::periodic).
    pub fn with_periodic(self, axes: impl IntoIterator<Item = usize>) -> Self {
        Self { periodic: axes.into_iter().collect(), ..self }
    }

    /// Refuses options that an image of this dimension cannot take. It needs no map, so it can be
    /// asked before one is built.
    pub fn check(&self, dimension: usize) -> Result<(), AnalysisError> {
        self.reach(dimension).and(wrapping_axes(&self.periodic, dimension)).map(drop)
    }

    /// How many coordinates a step to a neighbour may change.
    pub(crate) fn reach(&self, dimension: usize) -> Result<usize, AnalysisError> {
        let Some(found) = self.connectivity else { return Ok(1) };
        // A step that changes k coordinates picks them, and a direction for each.
        let (mut known, mut steps, mut neighbours) = (Vec::new(), 1_usize, 0_usize);
        for k in 1..=dimension {
            steps = steps.saturating_mul(2 * (dimension + 1 - k)) / k;
            neighbours = neighbours.saturating_add(steps);
            known.push(neighbours);
        }
        match known.iter().position(|&neighbours| neighbours == found) {
            Some(place) => Ok(place + 1),
            None => Err(AnalysisError::Connectivity { found, dimension, known }),
        }
    }
}

/// For each axis, whether it is among the periodic ones.
pub(crate) fn wrapping_axes(
    periodic: &[usize],
    dimension: usize,
) -> Result<Vec<bool>, AnalysisError> {
    if periodic.iter().any(|&axis| axis >= dimension) {
        return Err(AnalysisError::PeriodicAxis { dimension });
    }
    Ok((0..dimension).map(|axis| periodic.contains(&axis)).collect())
}
