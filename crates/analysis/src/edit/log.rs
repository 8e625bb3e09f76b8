//! The merges that were made of a map's regions, in order, and what can be read from them.

use dartmap_interpixel::Label;
use dartmap_regions::RegionId;
use dartmap_regions::merging::Join;
use dartmap_regions::model::Partition;

/// Merges, each of which is any number of joins, since a label fuses all that have it.
#[derive(Clone, Debug, Default)]
pub(super) struct MergeLog {
    joins: Vec<Join>,
    merges: Vec<LoggedMerge>,
}

#[derive(Clone, Copy, Debug)]
struct LoggedMerge {
    /// The number of joins up to its last.
    joins_end: usize,
    group: RegionId,
    label: Label,
    /// Never less than an earlier one's.
    height: f64,
}

impl MergeLog {
    pub fn push_join(&mut self, join: Join) {
        self.joins.push(join);
    }

    /// Ends the merge whose joins were pushed, which gave this group with this label.
    pub fn finish_merge(&mut self, group: RegionId, label: Label, height: f64) {
        let height = self.merges.last().map_or(height, |last| last.height.max(height));
        self.merges.push(LoggedMerge { joins_end: self.joins.len(), group, label, height });
    }

    /// Each leaves one finite region fewer.
    pub fn join_count(&self) -> usize {
        self.joins.len()
    }

    pub fn heights(&self) -> impl ExactSizeIterator<Item = f64> {
        self.merges.iter().map(|merge| merge.height)
    }

    /// The number of merges below a height.
    pub fn count_below(&self, height: f64) -> usize {
        self.merges.partition_point(|merge| merge.height < height)
    }

    /// The least number of merges that make this many joins, or else all of them.
    pub fn count_with_joins(&self, joins: usize) -> usize {
        let short = self.merges.partition_point(|merge| merge.joins_end < joins);
        self.merges.len().min(short + usize::from(joins > 0))
    }

    /// The label of each region from 0 after this many merges.
    pub fn labels_after(&self, count: usize, partition: &Partition) -> Vec<Label> {
        let mut labels = vec![Label::default()];
        labels.extend(partition.labels().iter());
        let merges = &self.merges[..count];
        merges.iter().for_each(|merge| labels[merge.group.index()] = merge.label);
        for join in self.joins[..merges.last().map_or(0, |last| last.joins_end)].iter().rev() {
            labels[join.gone.index()] = labels[join.kept.index()];
        }
        labels
    }

    /// SciPy's linkage matrix over this many regions.
    pub fn linkage(&self, regions: usize) -> Vec<[f64; 4]> {
        // For each group from region 1, its cluster and that one's number of leaves.
        let mut clusters: Vec<_> = (0..regions).map(|leaf| Some((leaf, 1_usize))).collect();
        let mut rows = Vec::with_capacity(regions.saturating_sub(1));
        let mut link = |(a, in_a): (usize, usize), (b, in_b): (usize, usize), height| {
            rows.push([a.min(b) as f64, a.max(b) as f64, height, (in_a + in_b) as f64]);
            (regions + rows.len() - 1, in_a + in_b)
        };
        let mut start = 0;
        for merge in &self.merges {
            let joins =
                &self.joins[std::mem::replace(&mut start, merge.joins_end)..merge.joins_end];
            for join in joins.iter().filter(|join| join.kept != RegionId::INFINITE) {
                let [kept, gone] = [join.kept, join.gone].map(|group| group.index() - 1);
                let both = clusters[kept].zip(clusters[gone].take());
                clusters[kept] = both.map(|(a, b)| link(a, b, merge.height));
            }
        }
        // SciPy takes only a single tree.
        clusters.into_iter().flatten().reduce(|a, b| link(a, b, f64::INFINITY));
        rows
    }
}
