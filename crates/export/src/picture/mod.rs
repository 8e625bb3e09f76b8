//! Pictures of maps. Each is laid out once, as a list of shapes, and SVG and PNG draw that list.

mod colours;
mod darts;
#[cfg(feature = "png")]
mod digits;
mod drawing;
#[cfg(feature = "png")]
mod png;
mod regions;
mod slice;
mod svg;

pub use self::drawing::Picture;
pub use self::slice::Slice;
