//! The twelve surfels around a pointel, and what each set of them means.
//!
//! This is the table of 2 × 2 × 2 configurations that drives the scan (Bertrand, Damiand and
//! Fiorio, 2001). The 4140 ways to label a window give 958 sets of surfels. Each is worked out
//! here from the geometry, once, and no entry is typed in.

mod fan;
mod slot;
mod table;

pub(crate) use slot::{Code, Slot, SlotSide};
pub(crate) use table::{SPOKES_IN_A_PORT, ShortList, Window, Windows, edge_starts_among};
