//! Pictures of maps. Each is laid out once, as a list of shapes, and SVG and PNG draw that list.

mod colouring;
pub(crate) mod colours;
mod darts;
mod drawing;
mod errors;
#[cfg(feature = "png")]
mod glyphs;
mod legend;
#[cfg(feature = "png")]
mod png;
mod regions;
mod section;
mod sheet;
mod slice;
mod svg;
mod ticks;

pub use self::colouring::Colouring;
pub use self::drawing::Picture;
pub use self::slice::Slice;
