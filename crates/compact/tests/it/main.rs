//! The compact maps against the explicit one and the brute-force census.

mod agreement;
mod edits;
mod size;
