//! Label images and what lies between their pixels.
//!
//! Arrays are indexed slowest axis first: `[y, x]`, `[z, y, x]`, `[t, z, y, x]`.

mod array;
mod compare;
mod label;
mod placement;
mod planes;
mod precode;
mod runs;
mod stream;
mod transpose;

pub use array::LabelArray;
pub use compare::Kernel;
pub use label::{Label, NotALabel, Sample, SampleType};
pub use ndarray;
pub use placement::{BadPlacement, Placement};
pub use planes::{BoundaryPlanes, Frame};
pub use precode::{BadPrecode, PartialPrecode, Precode};
pub use runs::{BadRuns, LabelRuns};
pub use stream::{LabelStream, StreamError};
