//! The scan of one block: from its labels to a partial map.
//!
//! After Bertrand, Damiand and Fiorio (2001), but it builds no dart until the end, and no lower
//! level. It visits only the pointels that have a surfel, and passes the face of each surfel on to
//! the next. Regions need no labelling at all, since they follow from the faces.
//!
//! [`Scanner::scan`] reads as the steps. Indices here are those of the block's bit planes, in
//! which the margin or the frame has index 0.

mod columns;
mod cursors;
mod events;
mod findings;
mod kernel;
mod ranks;
mod rules;
mod scanner;
mod sweep;
mod tally;

pub(crate) use scanner::{MAX_LENGTH, MAX_VOXELS, Scanner};
