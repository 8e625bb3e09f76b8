//! Hierarchies by a rule that gives each contact a height: a caller's own, or its mean intensity.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dartmap_interpixel::Label;
use dartmap_regions::RegionId;
use dartmap_regions::merging::Join;

use super::candidates::{Candidates, Ordered, finite_neighbours};
use super::merger::Graph;
use super::pools::Pools;

/// Two neighbouring regions, as they are after the merges so far.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Neighbours {
    /// Each is known by one of the map's regions that it holds.
    pub regions: [RegionId; 2],
    /// Their labels.
    pub labels: [Label; 2],
    /// Their numbers of pixels.
    pub sizes: [u64; 2],
    /// Their mean intensities, if there are intensities.
    pub means: Option<[f64; 2]>,
    /// The number of linels or surfels between them.
    pub contact_size: u64,
    /// The mean intensity of those, if there are intensities.
    pub contact_mean: Option<f64>,
}

/// A caller's own order for a [`Hierarchy`](super::Hierarchy). A closure from [`Neighbours`] to a
/// height is one.
pub trait Rule {
    /// The height at which two regions merge. The lowest pair goes first. NaN and ∞ mean never.
    fn height(&mut self, neighbours: &Neighbours) -> f64;

    /// Two regions have become one, which is now known as `kept`.
    fn joined(&mut self, _kept: RegionId, _gone: RegionId) {}

    /// Whether heights depend on the regions, and not on their contact alone. If so, a merge asks
    /// again for all contacts of its result, which is slow for a region with very many.
    fn depends_on_regions(&self) -> bool {
        true
    }
}

impl<F: FnMut(&Neighbours) -> f64> Rule for F {
    fn height(&mut self, neighbours: &Neighbours) -> f64 {
        self(neighbours)
    }
}

/// The rule of [`MergeBy::Contact`](super::MergeBy::Contact).
pub(super) struct ContactMean;

impl Rule for ContactMean {
    fn height(&mut self, neighbours: &Neighbours) -> f64 {
        neighbours.contact_mean.unwrap_or(f64::NAN)
    }

    fn depends_on_regions(&self) -> bool {
        false
    }
}

/// A contact's height, as it was when the contact had this [`version`].
type Entry = Reverse<(Ordered, [RegionId; 2], u64)>;

/// A heap of contacts. An outdated entry stays in it until it comes up.
pub(super) struct RuleQueue<'r> {
    rule: &'r mut dyn Rule,
    depends_on_regions: bool,
    pools: Pools,
    heap: BinaryHeap<Entry>,
    /// At this length, the heap is rid of its outdated entries.
    sweep_at: usize,
    /// The groups whose contact with the merge in progress has changed.
    touched: Vec<RegionId>,
}

impl<'r> RuleQueue<'r> {
    pub fn new(graph: &Graph<'_>, rule: &'r mut dyn Rule, pools: Pools) -> Self {
        let (depends_on_regions, heap) = (rule.depends_on_regions(), BinaryHeap::new());
        let mut queue =
            Self { rule, depends_on_regions, pools, heap, sweep_at: 0, touched: vec![] };
        for group in graph.groups() {
            for (other, size) in graph.contacts(group).filter(|&(other, _)| other > group) {
                queue.push(graph, [group, other], size);
            }
        }
        queue.sweep_at = 4 * queue.heap.len();
        queue
    }

    fn push(&mut self, graph: &Graph<'_>, [a, b]: [RegionId; 2], contact_size: u64) {
        let regions = [a.min(b), a.max(b)];
        let height = self.rule.height(&Neighbours {
            regions,
            labels: regions.map(|group| graph.label(group).unwrap_or_default()),
            sizes: regions.map(|group| graph.size(group)),
            means: self.pools.region_means(regions),
            contact_size,
            contact_mean: self.pools.contact_mean(regions),
        });
        if height < f64::INFINITY {
            let version = version(graph, regions, contact_size, self.depends_on_regions);
            self.heap.push(Reverse((Ordered(height), regions, version)));
        }
    }
}

/// A number that grows whenever a contact's height may change.
fn version(graph: &Graph<'_>, [a, b]: [RegionId; 2], contact_size: u64, with_regions: bool) -> u64 {
    contact_size + if with_regions { graph.size(a) + graph.size(b) } else { 0 }
}

fn is_current(graph: &Graph<'_>, Reverse((_, [a, b], then)): Entry, with_regions: bool) -> bool {
    let now = || graph.contact(a, b).map(|size| version(graph, [a, b], size, with_regions));
    graph.is_group(a) && graph.is_group(b) && now() == Some(then)
}

impl Candidates for RuleQueue<'_> {
    fn pop(&mut self, graph: &Graph<'_>) -> Option<(f64, [RegionId; 2])> {
        let mut entries = std::iter::from_fn(|| self.heap.pop());
        let lowest = entries.find(|&entry| is_current(graph, entry, self.depends_on_regions));
        lowest.map(|Reverse((Ordered(height), pair, _))| (height, pair))
    }

    fn joined(&mut self, graph: &Graph<'_>, join: Join) {
        let start = self.touched.len();
        self.touched.extend(finite_neighbours(graph, join.gone));
        self.pools.pool(join, &self.touched[start..]);
        self.rule.joined(join.kept, join.gone);
    }

    fn merged(&mut self, graph: &Graph<'_>, group: RegionId) {
        let mut touched = std::mem::take(&mut self.touched);
        if group == RegionId::INFINITE {
            return;
        }
        if self.depends_on_regions {
            touched = finite_neighbours(graph, group).collect();
        }
        touched.sort_unstable();
        touched.dedup();
        for other in touched.drain(..).filter(|&other| other != group && graph.is_group(other)) {
            self.push(graph, [group, other], graph.contact(group, other).unwrap_or(0));
        }
        self.touched = touched;
        if self.heap.len() > self.sweep_at {
            self.heap.retain(|&entry| is_current(graph, entry, self.depends_on_regions));
            self.sweep_at = self.sweep_at.max(2 * self.heap.len());
        }
    }
}
