//! Objects: labels, or the connected sets of a label. Each is a set of the map's regions, so all
//! that is known of it is summed from theirs.

mod cavities;
mod ellipsoid;
mod euler;
mod grouping;
mod moments;
mod spread;
mod surroundings;
mod topology;

pub use ellipsoid::Ellipsoid;
pub use grouping::Objects;
pub(crate) use moments::SecondMoments;
pub use spread::Spread;
pub(crate) use spread::shifted_products;
