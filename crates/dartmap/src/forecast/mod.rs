//! Tells the watch what mapping an image will take, if it looks like intensities.
//!
//! A pixel that differs from the one before it on every axis most often starts a region. Labels
//! have few such *fresh* pixels and a photograph has little else, so a small sample tells them
//! apart, and its share of them gives the size of the map.

mod sample;
#[cfg(feature = "io")]
mod stream;

pub(crate) use sample::{begin, begin_mapping, of_array};
#[cfg(feature = "io")]
pub(crate) use stream::Sampled;
