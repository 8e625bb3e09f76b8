//! A placement as plain values, for pickles and for the keywords of `extract`.

use dartmap::{Label, Placement};
use pyo3::prelude::*;

use crate::errors::exception;
use crate::labels::label;

/// A placement's spacing, affine, unit, EPSG code, PROJ string and nodata label. Saved pickles
/// hold such tuples.
pub type Placed =
    (Vec<f64>, Option<[[f64; 4]; 3]>, Option<String>, Option<u32>, Option<String>, Option<i128>);

pub fn to_values(placement: &Placement, dimension: usize) -> Placed {
    (
        placement.spacing(dimension),
        placement.has_affine().then(|| placement.affine()),
        placement.unit().map(str::to_owned),
        placement.epsg(),
        placement.proj().map(str::to_owned),
        placement.nodata().map(Label::value),
    )
}

pub fn from_values((spacing, affine, unit, epsg, proj, nodata): Placed) -> PyResult<Placement> {
    let mut placement =
        affine.map_or(Ok(Placement::default()), Placement::from_affine).map_err(exception)?;
    // Scaling an affine to the spacing that it has could change its last digits.
    if placement.spacing(spacing.len()) != spacing {
        placement = placement.with_spacing(&spacing).map_err(exception)?;
    }
    let placement = unit.into_iter().fold(placement, Placement::with_unit);
    let placement = epsg.into_iter().fold(placement, Placement::with_epsg);
    let placement = proj.into_iter().fold(placement, Placement::with_proj);
    Ok(label(nodata)?.into_iter().fold(placement, Placement::with_nodata))
}
