use std::str::FromStr;

use crate::analysis::Growth;
use crate::{Error, ExtractOptions, Method, Placement};

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let known = Self::ALL.iter().copied().find(|method| method.name() == name);
        known.ok_or_else(|| Error::UnknownMethod { name: name.to_owned() })
    }
}

/// Which map to build of an image whose dimension is known only at run time.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct MapOptions {
    /// What every kind of map takes. A file's own placement replaces the one given here.
    pub extract: ExtractOptions,
    /// A step for each axis in array order, to replace those of the placement. Beyond 3D, the
    /// steps of z, y and x are enough.
    pub spacing: Option<Vec<f64>>,
    /// How the map is built and stored.
    pub method: Method,
    /// The simplification level. The default is the highest: 3 in 2D and 5 in 3D.
    pub level: Option<usize>,
    /// How the labels first grow into the background. By default they do not.
    pub grow: Option<Growth>,
}

impl MapOptions {
    /// Sets [`extract`](Self::extract).
    pub fn with_extract(self, extract: ExtractOptions) -> Self {
        Self { extract, ..self }
    }

    /// Sets [`spacing`](Self::spacing).
    pub fn with_spacing(self, spacing: Option<Vec<f64>>) -> Self {
        Self { spacing, ..self }
    }

    /// Sets [`method`](Self::method).
    pub fn with_method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets [`level`](Self::level).
    pub fn with_level(self, level: Option<usize>) -> Self {
        Self { level, ..self }
    }

    /// Sets [`grow`](Self::grow).
    pub fn with_grow(self, grow: Option<Growth>) -> Self {
        Self { grow, ..self }
    }

    /// Those for the map whose runs then grow.
    pub(crate) fn before_growth(&self) -> Self {
        let extract = self.extract.clone().with_keep_surfels(true);
        Self { extract, spacing: self.spacing.clone(), ..Self::default() }
    }

    /// The placement of an image of this dimension, with the spacing applied.
    pub fn placement(&self, dimension: usize) -> Result<Placement, Error> {
        let placement = self.extract.placement.clone();
        match &self.spacing {
            None => Ok(placement),
            Some(steps) if steps.len() == dimension || steps.len() == dimension.min(3) => {
                Ok(placement.with_spacing(steps)?)
            }
            Some(steps) => Err(Error::SpacingLength { steps: steps.len(), dimension }),
        }
    }
}
