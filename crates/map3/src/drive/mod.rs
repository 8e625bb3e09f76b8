//! The drivers of the block scan: over an array in memory, a stream of slices, and runs.
//!
//! Each cuts the volume into blocks, hands them to the threads of the current rayon pool, and
//! merges the results in order as they come, so that only the seam after the last block stays open.

mod array;
mod runs;
mod stream;
mod threads;
mod tiling;
