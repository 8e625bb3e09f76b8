//! The pixel grid as an implicit G-map (Bogner, Hladůvka and Kropatsch 2022, section 4).

mod description;
mod pixels;
mod tables;

pub use description::{Description, Step};
pub(crate) use pixels::padded_strides;
pub use pixels::{GridDart, PixelGrid};
pub use tables::GridTables;

/// The most axes that an image may have. One pixel has `2ⁿ n!` darts: 46,080 with six axes. With
/// seven, even a hundred pixels would take minutes.
pub const MAX_DIMENSION: usize = 6;
