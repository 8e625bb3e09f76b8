//! Images to measure dartmap on, all made from a seed, and a segmenter for photographs.
//!
//! ```
//! use dartmap_benches::{Tissue, photograph, segment};
//!
//! let cells = Tissue::new([20, 30, 40], 12, 1).into_array();
//! assert_eq!(cells.iter().max(), Some(&12));
//!
//! let regions = segment(photograph([64, 64], 1).view(), 100);
//! assert_eq!(regions.dim(), (64, 64));
//! ```

mod natural;
mod patterns;
mod segment;
mod solids;
mod tissue;

pub use natural::{land_cover, organ, photograph};
pub use patterns::{Pattern, checkerboard, noise};
pub use segment::segment;
pub use solids::{Solid, TripleJunction, Truth};
pub use tissue::Tissue;
