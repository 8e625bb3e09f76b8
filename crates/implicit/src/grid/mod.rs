//! The pixel grid as an implicit G-map (Bogner, Hladůvka and Kropatsch 2022, section 4).

mod description;
mod pixels;
mod tables;

pub use description::{Description, MAX_DIMENSION, Step};
pub(crate) use pixels::padded_strides;
pub use pixels::{GridDart, PixelGrid};
pub use tables::GridTables;
