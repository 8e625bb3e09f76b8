//! What an editor knows of its labels: the type that holds them, and the regions that have each.

use std::collections::BTreeSet;
use std::ops::Deref;
use std::sync::OnceLock;

use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::merging::RegionGraph;
use dartmap_regions::model::Partition;
use dartmap_regions::{EditError, RegionId, RegionMap};

/// The bounds of the labels that an image has had, and a sample type that holds them.
#[derive(Clone, Copy, Debug)]
pub(super) struct LabelRange {
    /// Both ends, which 0 lies between, since every type holds that.
    ends: [Label; 2],
    pub sample_type: SampleType,
}

impl LabelRange {
    pub fn of(partition: &Partition) -> Self {
        let sample_type = partition.labels().sample_type();
        // An outside label that the type cannot hold has no pixel.
        let outside = partition.outside().filter(|&label| sample_type.holds(label));
        let labels = partition.labels().iter().chain(outside);
        Self { ends: labels.fold([Label::default(); 2], widened), sample_type }
    }

    /// The range with one more label. The type widens to 64 bits if it must.
    pub fn with(self, label: Label) -> Result<Self, EditError> {
        let ends = widened(self.ends, label);
        let mut types = [self.sample_type, SampleType::I64, SampleType::U64].into_iter();
        let holding = types.find(|wide| ends.iter().all(|&end| wide.holds(end)));
        let sample_type = holding.ok_or_else(|| dartmap_regions::merging::no_sample_type(label))?;
        Ok(Self { ends, sample_type })
    }
}

fn widened([least, greatest]: [Label; 2], label: Label) -> [Label; 2] {
    [least.min(label), greatest.max(label)]
}

/// A group that weighs less than this is searched through its own contacts.
const LIGHT: u64 = 256;

/// Finds a vast group's neighbours of one label from the label's side, if that is cheaper.
///
/// A label passes from group to group by merges. So each group has a member that had its label in
/// the map, or was given it outright.
#[derive(Clone, Debug, Default)]
pub(super) struct LabelIndex {
    /// The map's regions, sorted by label on first use.
    in_map: OnceLock<Vec<RegionId>>,
    /// Entries outlive an undo, so each is only a candidate.
    given: BTreeSet<(Label, RegionId)>,
}

impl LabelIndex {
    pub fn note(&mut self, label: Label, region: RegionId) {
        self.given.insert((label, region));
    }

    /// The same groups as [`RegionGraph::neighbours_labelled`].
    pub fn neighbours_labelled<M: Deref<Target: RegionMap>>(
        &self,
        graph: &RegionGraph<M>,
        group: RegionId,
        label: Label,
    ) -> Vec<RegionId> {
        let weight = graph.weight(group);
        if weight >= LIGHT {
            let given = self.given.range((label, RegionId::INFINITE)..);
            let given = given.take_while(|entry| entry.0 == label).map(|entry| entry.1);
            let in_map = self.in_map(graph.map().partition(), label).iter().copied();
            // Looking a contact up costs several times as much as passing it in a list.
            let most = weight as usize / 8;
            let mut found: Vec<_> = in_map.chain(given).take(most).collect();
            if found.len() < most {
                found.retain(|region| region.index() < graph.region_count());
                found.push(RegionId::INFINITE);
                found.iter_mut().for_each(|region| *region = graph.find(*region));
                found.sort_unstable();
                found.dedup();
                found.retain(|&other| {
                    graph.label(other) == Some(label) && graph.contact(group, other).is_some()
                });
                return found;
            }
        }
        graph.neighbours_labelled(group, label)
    }

    fn in_map(&self, partition: &Partition, label: Label) -> &[RegionId] {
        let sorted = self.in_map.get_or_init(|| {
            let mut all: Vec<_> = partition.labels().iter().zip((1..).map(RegionId::new)).collect();
            all.sort_unstable();
            all.into_iter().map(|(_, region)| region).collect()
        });
        let from = &sorted[sorted.partition_point(|&id| partition.label(id) < Some(label))..];
        &from[..from.partition_point(|&id| partition.label(id) == Some(label))]
    }
}
