//! Hierarchies of merges, and their cuts.

use std::io::{self, Write};
use std::ops::Deref;

use dartmap_interpixel::SampleType;
use dartmap_regions::merging::{FromRuns, relabelled_runs};
use dartmap_regions::{EditError, RegionMap};

use super::candidates::{Candidates, merge_lowest};
use super::cleaning::merge_smallest;
use super::error::{MergeError, unsuitable};
use super::log::MergeLog;
use super::means::MeanQueue;
use super::merger::{Graph, Merger};
use super::options::{MergeBy, MergeOptions};
use super::pools::{Pools, region_statistics};
use super::rule::{ContactMean, Rule, RuleQueue};
use super::threshold::Threshold;
use crate::intensity::Intensities;

/// A map's regions, merged pair by pair: a pyramid in which each level is a full map.
///
/// It is built once, and cut at any height or count. `M` is a reference or a smart pointer.
///
/// ```
/// use dartmap_analysis::edit::{Hierarchy, MergeOptions};
/// use dartmap_interpixel::ndarray::array;
/// use dartmap_map2::Map2;
///
/// let map = Map2::extract(array![[1, 2, 2, 3, 3, 3, 3]].view())?;
/// let by_size = Hierarchy::of(&map, &MergeOptions::default(), None)?;
/// assert_eq!(by_size.heights(), [1.0, 3.0]);
/// let two = by_size.cut(None, Some(2))?;
/// assert_eq!(two, Map2::extract(array![[2, 2, 2, 3, 3, 3, 3]].view())?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Hierarchy<M> {
    map: M,
    log: MergeLog,
    sample_type: SampleType,
}

impl<M: Deref<Target: FromRuns>> Hierarchy<M> {
    /// The hierarchy in the order that the options name. It reads their `by`, `keep` and
    /// `keep_topology`, and is built only as far as `below` and `regions`, if they are set.
    pub fn of(
        map: M,
        options: &MergeOptions,
        intensities: Option<&mut dyn Intensities>,
    ) -> Result<Self, MergeError> {
        let log = log_by_options(&*map, options, intensities)?;
        Ok(Self::unwidened(map, log))
    }

    /// The same in the order of a caller's own rule, which sees the intensities if there are any.
    pub fn by_rule(
        map: M,
        options: &MergeOptions,
        intensities: Option<&mut dyn Intensities>,
        mut rule: impl Rule,
    ) -> Result<Self, MergeError> {
        let pools = intensities.map(|values| Pools::of_regions_and_contacts(&*map, values));
        let (pools, graph) = (pools.transpose()?.unwrap_or_default(), Graph::new(&*map));
        let queue = &mut RuleQueue::new(&graph, &mut rule, pools);
        let log = log_by_candidates(graph, options, queue)?;
        Ok(Self::unwidened(map, log))
    }

    fn unwidened(map: M, log: MergeLog) -> Self {
        let sample_type = map.partition().labels().sample_type();
        Self::from_log(map, log, sample_type)
    }

    pub(super) fn from_log(map: M, log: MergeLog, sample_type: SampleType) -> Self {
        Self { map, log, sample_type }
    }

    /// The height of each merge, in order. One that a rule puts below an earlier one is raised to
    /// that, so they ascend.
    pub fn heights(&self) -> Vec<f64> {
        self.log.heights().collect()
    }

    /// The map after the merges that are `below` a height, and until no more than this many
    /// `regions` are left. With neither, all merges are made.
    ///
    /// A merge that fuses several regions can leave fewer, and merges that were refused more.
    pub fn cut(&self, below: Option<f64>, regions: Option<usize>) -> Result<M::Target, EditError> {
        let options = MergeOptions::default().with_below(below).with_regions(regions);
        options.check()?;
        let (below, joins) = limits(&*self.map, &options);
        let count = self.log.count_below(below).min(self.log.count_with_joins(joins));
        let labels = self.log.labels_after(count, self.map.partition());
        let runs =
            relabelled_runs::<_, EditError>(&*self.map, self.sample_type, |id| labels[id.index()])?;
        Ok(FromRuns::from_runs(&runs, &self.map.partition().options())?)
    }

    /// SciPy's linkage matrix: for each join its two clusters, its height, and its number of
    /// regions. Region `k` is leaf `k - 1`. What never merges is joined at an infinite height.
    pub fn linkage(&self) -> Vec<[f64; 4]> {
        self.log.linkage(self.map.partition().region_count())
    }

    /// Writes the [linkage matrix](Self::linkage) as CSV, under a header that NumPy skips.
    pub fn write_linkage(&self, out: impl Write) -> io::Result<()> {
        let mut out = io::BufWriter::new(out);
        writeln!(out, "# first,second,height,regions")?;
        for [first, second, height, regions] in self.linkage() {
            writeln!(out, "{first},{second},{height},{regions}")?;
        }
        out.flush()
    }
}

/// The height to stay below, and the number of joins after which to stop.
fn limits(map: &dyn RegionMap, options: &MergeOptions) -> (f64, usize) {
    let joins = |left| map.partition().region_count().saturating_sub(left);
    (options.below.unwrap_or(f64::INFINITY), options.regions.map_or(usize::MAX, joins))
}

fn log_by_options(
    map: &dyn RegionMap,
    options: &MergeOptions,
    intensities: Option<&mut dyn Intensities>,
) -> Result<MergeLog, MergeError> {
    let mut graph = Graph::new(map);
    Ok(match (options.by, intensities) {
        (None | Some(MergeBy::Contact), Some(values)) => {
            let (rule, pools) = (&mut ContactMean, Pools::of_contacts(map, values)?);
            let queue = &mut RuleQueue::new(&graph, rule, pools);
            log_by_candidates(graph, options, queue)?
        }
        (Some(MergeBy::Mean), Some(values)) => {
            let queue = &mut MeanQueue::new(&graph, region_statistics(map, values)?);
            log_by_candidates(graph, options, queue)?
        }
        (None | Some(MergeBy::Size), None) => {
            options.check()?;
            let (mut merger, (below, joins)) = (Merger::new(map, options)?, limits(map, options));
            merge_smallest(
                &mut graph,
                &mut merger,
                &Threshold::of_size(below.ceil() as u64),
                joins,
            );
            merger.log
        }
        (Some(MergeBy::Size), Some(_)) => Err(unsuitable("merging by size takes no intensities"))?,
        (Some(_), None) => Err(unsuitable("merging by contact or by mean needs intensities"))?,
    })
}

fn log_by_candidates(
    mut graph: Graph<'_>,
    options: &MergeOptions,
    candidates: &mut dyn Candidates,
) -> Result<MergeLog, EditError> {
    options.check()?;
    let map = *graph.map();
    let mut merger = Merger::new(map, options)?;
    merge_lowest(&mut graph, &mut merger, candidates, limits(map, options));
    Ok(merger.log)
}
