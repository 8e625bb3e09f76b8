//! The editor: its state, its merges, and its history.

use std::ops::Deref;
use std::sync::OnceLock;

use dartmap_interpixel::{Label, LabelRuns};
use dartmap_regions::merging::{
    Changes, FromRuns, Join, RegionGraph, check_adjacent, no_such_region,
};
use dartmap_regions::{EditError, NoGeometry, RegionId, RegionMap};

use super::error::unsuitable;
use super::hierarchy::Hierarchy;
use super::labels::{LabelIndex, LabelRange};
use super::log::MergeLog;
use super::pixels::{CutChanges, Cuts, Pixels};
use super::topology::Topology;

/// Edits that lie over a map, which itself never changes. `M` is a reference or a smart pointer.
///
/// Regions keep their numbers while it lives, and their sizes and contacts are always current. A
/// merge costs about the smaller region's number of neighbours, and a split the region's own runs.
/// A refused edit changes nothing.
///
/// ```
/// use dartmap_analysis::edit::Editable;
/// use dartmap_interpixel::ndarray::array;
/// use dartmap_map2::Map2;
/// use dartmap_regions::RegionId;
///
/// let map = Map2::extract(array![[5, 9, 7, 7]].view())?;
/// let [speck, cell] = [2, 3].map(RegionId::new);
/// let mut editor = map.edit();
/// editor.merge(speck, cell)?;
/// assert_eq!((editor.find(speck)?, editor.size(cell)?), (cell, 3));
/// assert_eq!(editor.to_map()?, Map2::extract(array![[5, 7, 7, 7]].view())?);
/// assert!(editor.undo());
/// assert_eq!(editor.to_map()?, map);
/// # Ok::<(), dartmap_regions::EditError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Editor<M> {
    /// Users know each group by its absorber.
    pub(super) graph: RegionGraph<M>,
    pub(super) label_range: LabelRange,
    pub(super) label_index: LabelIndex,
    cuts: Cuts,
    keeps_topology: bool,
    /// Counted on first use, and again after the runs change.
    topology: OnceLock<Topology>,
    done: Vec<Edit>,
    undone: Vec<Edit>,
}

/// What undoes an edit or, once it is undone, makes it again.
#[derive(Clone, Debug)]
struct Edit {
    graph: Changes,
    cuts: CutChanges,
    label_range: LabelRange,
    /// `None` for a split.
    merge: Option<Merge>,
}

/// A merge or a relabelling, as a hierarchy needs it.
#[derive(Clone, Debug)]
pub(super) struct Merge {
    joins: Vec<Join>,
    group: RegionId,
    label: Label,
}

/// Gives every map that can be edited the method `edit`.
pub trait Editable: FromRuns {
    /// An editor that lies over the map.
    fn edit(&self) -> Editor<&Self> {
        Editor::new(self)
    }
}

impl<M: FromRuns> Editable for M {}

impl<M: Deref<Target: FromRuns>> Editor<M> {
    /// An editor with no edits yet.
    pub fn new(map: M) -> Self {
        let label_range = LabelRange::of(map.partition());
        let mut graph = RegionGraph::new(map);
        graph.start_recording();
        Self {
            graph,
            label_range,
            label_index: LabelIndex::default(),
            cuts: Cuts::default(),
            keeps_topology: false,
            topology: OnceLock::new(),
            done: Vec::new(),
            undone: Vec::new(),
        }
    }

    /// Has merges and relabellings refused if a [Betti number would rise](Self::betti_change).
    pub fn with_keep_topology(self, keep: bool) -> Self {
        Self { keeps_topology: keep, ..self }
    }

    /// The length of each axis of the image.
    pub fn shape(&self) -> &[usize] {
        self.graph.map().partition().shape()
    }

    /// The finite regions that there are now, ascending.
    pub fn regions(&self) -> Vec<RegionId> {
        let mut all: Vec<_> = self.graph.groups().map(|id| self.graph.absorber(id)).collect();
        all.sort_unstable();
        all
    }

    /// The region that now holds an old one. After a split, that is the part that kept the number.
    pub fn find(&self, region: RegionId) -> Result<RegionId, EditError> {
        match region.index() < self.graph.region_count() {
            true => Ok(self.graph.absorber(self.graph.find(region))),
            false => Err(no_such_region(region)),
        }
    }

    /// A finite region's label.
    pub fn label(&self, region: RegionId) -> Result<Label, EditError> {
        Ok(self.label_of(self.finite_group(region)?))
    }

    /// A region's number of pixels. It is 0 for the infinite region.
    pub fn size(&self, region: RegionId) -> Result<u64, EditError> {
        Ok(self.graph.size(self.group(region)?))
    }

    /// The regions that share facets with one, ascending, region 0 included.
    pub fn neighbours(&self, region: RegionId) -> Result<Vec<RegionId>, EditError> {
        Ok(self.contacts(region)?.into_iter().map(|(other, _)| other).collect())
    }

    /// The same, each with the number of linels or surfels that it shares.
    pub fn contacts(&self, region: RegionId) -> Result<Vec<(RegionId, u64)>, EditError> {
        let contacts = self.graph.contacts(self.group(region)?);
        let mut all: Vec<_> = contacts.map(|(id, size)| (self.graph.absorber(id), size)).collect();
        all.sort_unstable();
        Ok(all)
    }

    /// Has a finite neighbour absorb a finite region, and gives the region that results.
    ///
    /// It takes the label of `into`, and so fuses with its other neighbours of that label too. All
    /// get the number of `into`, or 0 if they now reach the frame in the outside label.
    pub fn merge(&mut self, region: RegionId, into: RegionId) -> Result<RegionId, EditError> {
        let (group, label, fused) = self.plan_merge(region, into)?;
        self.give_label(group, label, &fused)
    }

    /// Gives a finite region a label, and gives the region that results.
    ///
    /// If neighbours have that label, the lowest of them absorbs it and the others. The sample type
    /// widens if the label needs it.
    pub fn relabel(&mut self, region: RegionId, label: Label) -> Result<RegionId, EditError> {
        let group = self.finite_group(region)?;
        self.give_label(group, label, &self.neighbours_labelled(group, label))
    }

    /// How many more holes, or tunnels and cavities, the result of a [merge](Self::merge) would
    /// have than its parts have together. The map is 2D or 3D.
    ///
    /// The first call reads all runs, and so does the first after a split is made or undone.
    pub fn betti_change(&self, region: RegionId, into: RegionId) -> Result<Vec<i64>, EditError> {
        let (group, _, fused) = self.plan_merge(region, into)?;
        let change = self.topology()?.betti_change(&self.graph, group, &fused);
        Ok(change[..self.shape().len() - 1].to_vec())
    }

    /// Takes back the latest edit. False if none is left.
    pub fn undo(&mut self) -> bool {
        let inverse = self.done.pop().map(|edit| self.revert(edit));
        inverse.map(|edit| self.undone.push(edit)).is_some()
    }

    /// Makes the edit again that was last undone. False if there is none: a new edit drops them.
    pub fn redo(&mut self) -> bool {
        let inverse = self.undone.pop().map(|edit| self.revert(edit));
        inverse.map(|edit| self.done.push(edit)).is_some()
    }

    /// The edited image.
    pub fn to_runs(&self) -> Result<LabelRuns, EditError> {
        let (pixels, labels) = (self.current_pixels()?, self.graph.labels());
        let outside = labels[RegionId::INFINITE.index()];
        LabelRuns::from_rows(self.shape(), self.label_range.sample_type, |number, row| {
            pixels.for_each_run(number, 0..pixels.width(), |xs, region| {
                row.extend([(xs.start, outside), (xs.end, labels[region.index()])]);
            });
            row.push((pixels.width(), outside));
            Ok(())
        })
    }

    /// The map of the edited image, with the same outside label and placement. It is numbered
    /// afresh, as any map is.
    pub fn to_map(&self) -> Result<M::Target, EditError> {
        Ok(FromRuns::from_runs(&self.to_runs()?, &self.graph.map().partition().options())?)
    }

    /// The edits so far as a hierarchy, the k-th of them at height k. It is refused after a split.
    pub fn hierarchy(&self) -> Result<Hierarchy<M>, EditError>
    where
        M: Clone,
    {
        let mut log = MergeLog::default();
        for (height, edit) in (1_u32..).zip(&self.done) {
            let refusal = || unsuitable("edits that include a split form no hierarchy");
            let Merge { joins, group, label } = edit.merge.as_ref().ok_or_else(refusal)?;
            joins.iter().for_each(|&join| log.push_join(join));
            log.finish_merge(*group, *label, height.into());
        }
        Ok(Hierarchy::from_log(self.graph.map().clone(), log, self.label_range.sample_type))
    }

    fn group(&self, region: RegionId) -> Result<RegionId, EditError> {
        match self.find(region)? {
            holder if holder == region => Ok(self.graph.find(region)),
            holder => Err(EditError::Absorbed { region, holder }),
        }
    }

    pub(super) fn finite_group(&self, region: RegionId) -> Result<RegionId, EditError> {
        if region == RegionId::INFINITE { Err(no_such_region(region)) } else { self.group(region) }
    }

    pub(super) fn label_of(&self, group: RegionId) -> Label {
        self.graph.label(group).unwrap_or_default()
    }

    /// Ascending by the numbers that users know.
    pub(super) fn neighbours_labelled(&self, group: RegionId, label: Label) -> Vec<RegionId> {
        let mut found = self.label_index.neighbours_labelled(&self.graph, group, label);
        found.sort_unstable_by_key(|&other| self.graph.absorber(other));
        found
    }

    pub(super) fn current_pixels(&self) -> Result<Pixels<'_>, NoGeometry> {
        Pixels::new(&**self.graph.map(), &self.cuts)
    }

    /// The group that is absorbed, its new label, and its neighbours of that label, absorber first.
    fn plan_merge(
        &self,
        region: RegionId,
        into: RegionId,
    ) -> Result<(RegionId, Label, Vec<RegionId>), EditError> {
        let (group, absorber) = (self.finite_group(region)?, self.finite_group(into)?);
        let contact = self.graph.contact(group, absorber);
        check_adjacent(region, into, contact.map(|_| into).into_iter())?;
        let label = self.label_of(absorber);
        let mut fused = self.neighbours_labelled(group, label);
        fused.sort_by_key(|&other| other != absorber);
        Ok((group, label, fused))
    }

    fn give_label(
        &mut self,
        group: RegionId,
        label: Label,
        fused: &[RegionId],
    ) -> Result<RegionId, EditError> {
        let range = self.label_range.with(label)?;
        if self.keeps_topology
            && let Some(what) = self.topology()?.new_feature(&self.graph, group, fused)
        {
            return Err(EditError::NewTopology { region: self.graph.absorber(group), what });
        }
        if fused.is_empty() {
            self.label_index.note(label, group);
        }
        let mut joins = Vec::new();
        let group = self.graph.relabel(group, label, fused, |_, join| joins.push(join));
        self.finish_edit(range, CutChanges::default(), Some(Merge { joins, group, label }));
        Ok(self.graph.absorber(group))
    }

    fn topology(&self) -> Result<&Topology, EditError> {
        if let Some(topology) = self.topology.get() {
            return Ok(topology);
        }
        let counted = Topology::count(self.current_pixels()?, self.graph.region_count())?;
        Ok(self.topology.get_or_init(|| counted))
    }

    pub(super) fn swap_cuts(&mut self, changes: &mut CutChanges) {
        if !changes.is_empty() {
            self.cuts.swap(changes);
            self.topology.take();
        }
    }

    pub(super) fn finish_edit(
        &mut self,
        range: LabelRange,
        cuts: CutChanges,
        merge: Option<Merge>,
    ) {
        let label_range = std::mem::replace(&mut self.label_range, range);
        self.done.push(Edit { graph: self.graph.take_changes(), cuts, label_range, merge });
        self.undone.clear();
    }

    fn revert(&mut self, mut edit: Edit) -> Edit {
        self.swap_cuts(&mut edit.cuts);
        std::mem::swap(&mut self.label_range, &mut edit.label_range);
        Edit { graph: self.graph.revert(edit.graph), ..edit }
    }
}
