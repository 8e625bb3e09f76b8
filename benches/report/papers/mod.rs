//! Each paper's figures beside ours, all on one thread.
//!
//! A paper's times are from another machine. They are kept as text, so that no ratio is taken.

pub mod border_map;
pub mod compact;
pub mod implicit;
pub mod levels2;
pub mod levels3;
mod regular;

use anyhow::Result;
use dartmap::ExtractError;

use crate::run::Run;
use crate::table::{Value, row};

/// What a map costs. One that was refused for its size has only the darts that it would have.
struct Cost {
    darts: usize,
    bytes: Option<usize>,
    seconds: Option<f64>,
}

impl Cost {
    /// `size` gives a map's darts and bytes.
    fn of<M>(
        run: &Run,
        build: impl FnMut() -> Result<M, ExtractError>,
        size: impl FnOnce(&M) -> (usize, usize),
    ) -> Result<Self> {
        match run.try_time(build) {
            Ok((map, seconds)) => {
                let (darts, bytes) = size(&map);
                Ok(Self { darts, bytes: Some(bytes), seconds: Some(seconds) })
            }
            Err(
                ExtractError::OutOfMemory { darts, .. }
                | ExtractError::TooMany { what: "darts", needed: darts, .. },
            ) => Ok(Self { darts: darts as usize, bytes: None, seconds: None }),
            Err(error) => Err(error.into()),
        }
    }

    /// The columns `Darts | Memory | Time`.
    fn cells(&self) -> Vec<Value> {
        row![self.darts, self.bytes.map(Value::Bytes), self.seconds.map(Value::Seconds)]
    }
}
