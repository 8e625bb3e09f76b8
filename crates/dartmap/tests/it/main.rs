//! The tests of the front door.

mod any_map;
mod figures;
#[cfg(feature = "io")]
mod files;
