//! What all rules of merging share: the graph, the merges that are forbidden, and the log.

use dartmap_interpixel::Label;
use dartmap_regions::merging::{Join, RegionGraph};
use dartmap_regions::{EditError, RegionId, RegionMap};

use super::log::MergeLog;
use super::options::MergeOptions;
use super::pixels::{Cuts, Pixels};
use super::topology::Topology;

/// The graph on which rules run.
pub(super) type Graph<'m> = RegionGraph<&'m dyn RegionMap>;

/// Makes the merges that a rule proposes, unless the options forbid them.
pub(super) struct Merger<'m> {
    /// Sorted.
    kept_labels: Vec<Label>,
    topology: Option<Topology>,
    /// If the rule's groups are objects, the regions, whose topology it is that is kept.
    regions_apart: Option<Graph<'m>>,
    pub log: MergeLog,
}

impl<'m> Merger<'m> {
    pub fn new(map: &'m dyn RegionMap, options: &MergeOptions) -> Result<Self, EditError> {
        let count = || {
            Topology::count(Pixels::new(map, &Cuts::default())?, map.partition().region_count() + 1)
        };
        let topology = options.keep_topology.then(count).transpose()?;
        let mut kept_labels = options.keep.clone();
        kept_labels.sort_unstable();
        Ok(Self { kept_labels, topology, regions_apart: None, log: MergeLog::default() })
    }

    /// Prepares for groups that need not be face-connected.
    pub fn expect_objects(&mut self, map: &'m dyn RegionMap) {
        if self.topology.is_some() {
            self.regions_apart.insert(Graph::new(map)).start_recording();
        }
    }

    /// Whether a group neither changes nor absorbs.
    pub fn is_kept(&self, graph: &Graph<'_>, group: RegionId) -> bool {
        graph.label(group).is_some_and(|label| self.kept_labels.binary_search(&label).is_ok())
    }

    /// Does as [`RegionGraph::relabel`] and logs it, unless that would break the topology.
    pub fn relabel(
        &mut self,
        graph: &mut Graph<'_>,
        (group, label, fused): (RegionId, Label, &[RegionId]),
        height: f64,
        mut on_join: impl FnMut(&Graph<'_>, Join),
    ) -> Option<RegionId> {
        let is_allowed = match (&self.topology, &mut self.regions_apart) {
            (None, _) => true,
            (Some(topology), None) => topology.new_feature(graph, group, fused).is_none(),
            (Some(topology), Some(regions)) => {
                relabel_each(regions, topology, graph.members(group), label)
            }
        };
        is_allowed.then(|| {
            let group = graph.relabel(group, label, fused, |graph, join| {
                self.log.push_join(join);
                on_join(graph, join);
            });
            self.log.finish_merge(group, label, height);
            group
        })
    }
}

/// Gives all the regions of an object a label, or none of them if one would break the topology.
fn relabel_each(
    regions: &mut Graph<'_>,
    topology: &Topology,
    mut members: impl Iterator<Item = RegionId>,
    label: Label,
) -> bool {
    let is_allowed = members.all(|member| {
        let group = regions.find(member);
        if regions.label(group) == Some(label) {
            return true;
        }
        let fused = regions.neighbours_labelled(group, label);
        let is_allowed = topology.new_feature(regions, group, &fused).is_none();
        regions.relabel(group, label, &fused, |_, _| {});
        is_allowed
    });
    let changes = regions.take_changes();
    if !is_allowed {
        regions.revert(changes);
    }
    is_allowed
}
