//! Finds where each error lies, from the runs of the objects that it concerns.

mod features;
mod grid;
mod locator;
mod neighbourhood;
mod pieces;
mod pixel_set;
mod tunnels;

pub(super) use grid::Grid;
pub(super) use locator::Locator;
