//! Label images and what lies between their pixels.
//!
//! Arrays are indexed slowest axis first: `[y, x]`, `[z, y, x]`, `[t, z, y, x]`.

mod array;
mod label;
mod placement;
mod stream;

pub use array::LabelArray;
pub use label::{Label, NotALabel, Sample, SampleType};
pub use ndarray;
pub use placement::{BadPlacement, Placement};
pub use stream::{LabelStream, StreamError};
