//! The tests of the front door.

mod any_map;
#[cfg(feature = "io")]
mod files;
