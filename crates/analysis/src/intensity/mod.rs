//! The values of another image of the same shape, in each region and on each frontier.
//!
//! The image is read once, a row at a time, beside the runs of the regions. NaN is left out.
//!
//! ```
//! use dartmap_analysis::intensity::{self, ArrayIntensities};
//! use dartmap_interpixel::ndarray::array;
//!
//! let map = dartmap_map2::Map2::extract(array![[7, 7, 9]].view())?;
//! let grey = array![[1.0, 2.0, 10.0]];
//! let channels = intensity::in_regions(&map, &mut ArrayIntensities::new(&grey))?;
//! assert_eq!(channels[0][1].mean(), 1.5);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod boundaries;
mod interiors;
mod source;
mod statistics;

pub(crate) use boundaries::on_facets;
pub use boundaries::on_frontiers;
pub(crate) use interiors::in_runs;
pub use interiors::{in_regions, weighted_centroids};
pub use source::{ArrayIntensities, Intensities};
pub use statistics::Statistics;
