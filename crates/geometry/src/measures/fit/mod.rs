//! The surfaces that frontiers have at a junction, and where those meet. A 2D curve counts as the
//! wall that stands on it.

mod choice;
mod linear;
mod meeting;
mod models;
mod separate;

pub(super) use self::choice::Fitter;
pub(super) use self::meeting::{angles_about, shift_to_meet};
pub(super) use self::separate::{Facet, Fit};
