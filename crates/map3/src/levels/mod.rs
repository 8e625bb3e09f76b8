//! The simplification levels of Bertrand, Damiand and Fiorio (2001), and the cellular form.
//!
//! Every level is built in two ways that share no step: by removal from level 0, as the paper
//! defines it, and by a scan of the boundary's pointels.

mod answers;
mod cells;
mod cellular;
mod embedded_darts;
mod level_map;
mod removal;
mod scan;
mod side;

pub use cellular::CellularMap3;
pub use level_map::{LevelFace, LevelMap3};
