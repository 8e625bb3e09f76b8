//! The tests of labels, kernels, bit planes and placement.

mod kernels;
mod labels;
mod placement;
mod planes;
mod runs;
