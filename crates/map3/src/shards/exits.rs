//! What a ray meets that enters a box from its far end along x.

use serde::{Deserialize, Serialize};

use super::cells::Host;
use crate::grid::{Grid, Y};

/// The host for each row of the volume, as the rows at which it changes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Exits {
    changes: Vec<(u64, Host)>,
}

/// The place of a row of voxels in scan order.
pub(super) fn row_number(grid: Grid, z: usize, y: usize) -> u64 {
    z as u64 * grid.shape[Y] as u64 + y as u64
}

impl Exits {
    /// Sets the host from a row on. Rows must not descend.
    pub(super) fn push(&mut self, row: u64, host: Host) {
        self.changes.pop_if(|last| last.0 == row);
        if self.changes.last().map_or(Host::InEarlierBox, |last| last.1) != host {
            self.changes.push((row, host));
        }
    }

    pub(super) fn host_in(&self, row: u64) -> Host {
        let passed = &self.changes[..self.changes.partition_point(|change| change.0 <= row)];
        passed.last().map_or(Host::InEarlierBox, |change| change.1)
    }

    pub(super) fn renumbered(&self, new: impl Fn(u32) -> Host) -> Self {
        let mut exits = Self::default();
        self.changes.iter().for_each(|&(row, host)| exits.push(row, host.renumbered(&new)));
        exits
    }

    /// Those of this box together with one that lies beside it, or after it along x.
    pub(super) fn followed_by(&self, later: &Self) -> Self {
        let mut rows: Vec<u64> = self.changes.iter().chain(&later.changes).map(|at| at.0).collect();
        rows.sort();
        let mut exits = Self::default();
        for row in rows {
            match later.host_in(row) {
                Host::InEarlierBox => exits.push(row, self.host_in(row)),
                host => exits.push(row, host),
            }
        }
        exits
    }
}
