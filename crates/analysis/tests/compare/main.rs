//! Comparisons, held against counts of the pixels.

mod counts;
mod pairs;
#[path = "../it/pixels.rs"]
mod pixels;
mod places;
