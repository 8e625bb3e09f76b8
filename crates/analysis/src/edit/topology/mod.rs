//! How a merge changes Betti numbers, from the frontiers and junctions that its parts share.
//!
//! Those give the change of the Euler characteristic, which in 2D settles the holes. In 3D the
//! cavities are the pieces that the rest of space falls into, and the tunnels follow. The heaviest
//! part is never gone through, so a merge costs about what the others touch.

mod meetings;
mod surroundings;

use std::ops::Deref;

use dartmap_regions::merging::RegionGraph;
use dartmap_regions::{EditError, RegionId, RegionMap};

use super::error::unsuitable;
use super::pixels::Pixels;
use meetings::Meetings;
use surroundings::pieces_around;

/// What is known of an image's regions. It stays true as they merge.
#[derive(Clone, Debug)]
pub(super) struct Topology {
    meetings: Meetings,
    is_volume: bool,
}

impl Topology {
    /// Reads all runs once. Their regions are below `region_count`.
    pub fn count(pixels: Pixels<'_>, region_count: usize) -> Result<Self, EditError> {
        match pixels.shape().len() {
            axes @ (2 | 3) => {
                Ok(Self { meetings: Meetings::count(pixels, region_count), is_volume: axes == 3 })
            }
            axes => Err(unsuitable(format!("topology is kept in 2D and 3D, and not in {axes}D"))),
        }
    }

    /// What the union of a group and its neighbours `fused` would have more of than they have.
    pub fn new_feature<M: Deref<Target: RegionMap>>(
        &self,
        graph: &RegionGraph<M>,
        group: RegionId,
        fused: &[RegionId],
    ) -> Option<&'static str> {
        match self.betti_change(graph, group, fused).map(|change| change > 0) {
            [true, _] if self.is_volume => Some("tunnel"),
            [true, _] => Some("hole"),
            [_, true] => Some("cavity"),
            _ => None,
        }
    }

    /// The first and second Betti numbers of the union, less the sums of those of its parts.
    /// Region 0 has none, so what joins it changes nothing.
    pub fn betti_change<M: Deref<Target: RegionMap>>(
        &self,
        graph: &RegionGraph<M>,
        group: RegionId,
        fused: &[RegionId],
    ) -> [i64; 2] {
        if fused.contains(&RegionId::INFINITE) {
            return [0, 0];
        }
        let mut parts = [&[group], fused].concat();
        let heaviest = parts.iter().copied().max_by_key(|&part| graph.weight(part));
        parts.retain(|&part| Some(part) != heaviest);
        parts.sort_unstable();
        // The union is built up in this order, from the heaviest.
        let rank = |region| match graph.find(region) {
            group if Some(group) == heaviest => 0,
            group => parts.binary_search(&group).map_or(usize::MAX, |place| place + 1),
        };

        let (mut euler, mut cavities) = (0, 0);
        for (own, &part) in (1..).zip(&parts) {
            for member in graph.members(part) {
                let completed = self.meetings.of(member).filter(|meeting| {
                    let mut ranks = meeting.regions().map(rank);
                    // Of the part's members in a meeting, the first counts it.
                    ranks.clone().all(|other| other <= own)
                        && ranks.any(|other| other < own)
                        && meeting.regions().find(|&region| rank(region) == own) == Some(member)
                });
                euler += completed.map(|meeting| meeting.euler).sum::<i64>();
            }
            if self.is_volume {
                // The part lies in one piece of the space around the union so far, and breaks it
                // up. Its own cavities are not new.
                let around = |is_blocked: &dyn Fn(RegionId) -> bool| {
                    pieces_around(&self.meetings, graph.members(part), is_blocked) as i64
                };
                cavities += around(&|id| rank(id) <= own) - around(&|id| rank(id) == own);
            }
        }
        [cavities - euler - parts.len() as i64, cavities]
    }
}
