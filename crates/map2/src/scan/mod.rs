//! The scan that builds levels 1 to 3, after Algorithms 2 and 7 of the 2004 paper.
//!
//! The paper visits each pointel, and sews and removes darts as its precode says. Which precode
//! comes next is a coin toss to a processor, so here each kind of work has a loop of its own, and
//! no dart is ever removed. A band of rows is scanned by itself:
//!
//! 1. [`corners`] lists the pointels at which the boundary turns or branches, each linked to its
//!    neighbours along the straight *segments* between them. That is level 2.
//! 2. [`edges`] follows the segments from vertex to vertex, and sews the darts.
//! 3. [`faces`] walks round each face, and notes what lies beside its first linel.
//!
//! Then [`join`] mends the edges and faces that seams cut, and numbers the regions. Every step
//! takes its cells in scan order, so nothing is sorted. Time is linear in the corners, plus a word
//! for every 64 pixels.
//!
//! Two bands both have the linels that cross the seam between them. Each gives such a *crossing*
//! a *stub*: a corner on the other's side, at which an edge stops.

mod band;
mod corners;
mod edges;
mod faces;
mod join;
mod recorder;
mod rows;

pub(crate) use band::{Band, BandScanner};
pub(crate) use corners::{CornerId, DOWN, LEFT, RIGHT, UP};
pub(crate) use join::{MOST_DARTS, join};
pub(crate) use rows::{LinelRow, PlaneScanner};
