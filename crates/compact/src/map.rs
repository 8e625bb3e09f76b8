use std::sync::OnceLock;

use dartmap_interpixel::{Label, Placement};
use dartmap_map2::Pointel;
use dartmap_map2::plumbing::Derived;
use dartmap_regions::RegionId;
use dartmap_regions::model::{Labels, enclosure_tree};

use crate::dart::{BOTTOM, RIGHT};
use crate::frontiers::Frontiers;
use crate::tree::Tree;
use crate::{Encoding, LinelDart, Matrix, Rows};

/// A compact map with 3 bits for every pointel, which can be edited in place.
pub type MatrixMap = CompactMap<Matrix>;

/// A compact map with 5 bits for each pointel of the boundary, its index included.
pub type RowsMap = CompactMap<Rows>;

/// The topological map of a 2D image, with no stored dart.
///
/// What takes or gives a [`LinelDart`] works on the bits alone, as do [`label`](Self::label) and
/// [`parent`](Self::parent). The region and frontier handles, and
/// [`PlaneMap`](dartmap_map2::PlaneMap), need the frontiers to have numbers. Their first use builds
/// an index of 24 bytes a frontier, which [`drop_indices`](Self::drop_indices) gives back.
#[derive(Clone, Debug)]
pub struct CompactMap<E: Encoding> {
    pub(crate) encoding: E,
    pub(crate) tree: Tree,
    pub(crate) labels: Labels,
    pub(crate) shape: [usize; 2],
    pub(crate) outside: Option<Label>,
    pub(crate) placement: Placement,
    pub(crate) frontiers: OnceLock<Frontiers>,
    pub(crate) derived: Derived,
}

impl<E: Encoding> CompactMap<E> {
    dartmap_regions::region_map_methods!();

    /// Places the image in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        if let Some(frontiers) = self.frontiers.get_mut() {
            frontiers.partition.set_placement(placement.clone());
        }
        self.placement = placement;
    }

    /// The number of finite regions.
    pub fn region_count(&self) -> usize {
        self.labels.len()
    }

    /// A region's label. `None` for region 0, and if the map has no such region.
    pub fn label(&self, region: RegionId) -> Option<Label> {
        self.labels.of_region(region)
    }

    /// A region's parent in the inclusion tree. `None` for region 0, and if there is no such one.
    pub fn parent(&self, region: RegionId) -> Option<RegionId> {
        self.tree.parents.get(region.index().checked_sub(1)?).copied()
    }

    /// For each region from 0, the nearest one that every 4-connected path to region 0 must cross.
    /// It is worked out from the darts at each call, in time linear in the boundary.
    pub fn enclosure_tree(&self) -> Vec<RegionId> {
        let (mut walk, mut contacts) = (self.walk(), Vec::new());
        for (region, least) in self.boundaries() {
            for dart in self.minimal_layer().face(least) {
                // The opposite of an edge's first dart ends at a vertex, so the walk knows it.
                let dart = self.encoding.beta1(dart);
                let across =
                    walk.region_of(self.encoding.beta2(dart)).filter(|&other| other < region);
                contacts.extend(across.map(|other| [other, region]));
            }
        }
        enclosure_tree(self.region_count(), contacts.iter().copied())
    }

    /// The least dart of a region's outer boundary, which arrives from below at the top left of
    /// its first pixel. `None` for region 0, and if the map has no such region.
    pub fn outer_dart(&self, region: RegionId) -> Option<LinelDart> {
        let slot = self.tree.first_slots.get(region.index().checked_sub(1)?)?;
        Some(LinelDart::new(*slot as usize, BOTTOM))
    }

    /// The least dart of each of a region's inner boundaries, ascending.
    pub fn inner_darts(&self, region: RegionId) -> impl ExactSizeIterator<Item = LinelDart> {
        self.tree.openers_in(region).iter().map(|&opener| self.dart_around(opener))
    }

    /// Every boundary's region and least dart: the outer ones in order, and then the inner ones.
    pub fn boundaries(&self) -> impl Iterator<Item = (RegionId, LinelDart)> {
        let outer = (1..).map(RegionId::new).map_while(|id| Some((id, self.outer_dart(id)?)));
        let around = |&opener| (self.tree.parent_of_opener(opener), self.dart_around(opener));
        outer.chain(self.tree.openers.iter().map(around))
    }

    /// The region on a dart's right. `None` if the map has no such dart.
    ///
    /// It walks round the whole face to find its least dart. To ask this of many darts, use a
    /// [`walk`](Self::walk).
    pub fn region_of(&self, dart: LinelDart) -> Option<RegionId> {
        self.tree.region_of_face(self.linel_layer().face(dart).min()?)
    }

    /// The pointel at which a dart ends. `None` if the map has no such dart.
    ///
    /// The rows store no coordinate but their anchors, so they walk round the face to find one.
    pub fn end_of(&self, dart: LinelDart) -> Option<Pointel> {
        self.encoding.contains(dart).then_some(())?;
        self.encoding.locate(dart.slot()).or_else(|| {
            let least = self.encoding.face(dart).min()?;
            let onward = self.encoding.face(self.encoding.beta1(least));
            let steps = std::iter::once(least).chain(onward.clone()).zip(onward);
            let steps = steps.take_while(|&(from, _)| from != dart);
            let anchor = self.anchor(self.tree.starting_at(least.slot())?);
            Some(steps.fold(anchor, |at, (_, step)| at.step(step.heading())))
        })
    }

    /// The memory of the map: its [`encoding_bytes`](Self::encoding_bytes), and the tree, labels,
    /// face table and anchors. The indices that are built on first use are left out.
    pub fn heap_bytes(&self) -> usize {
        self.encoding_bytes() + self.tree.heap_bytes() + self.labels.heap_bytes()
    }

    /// The memory of the pointels and linels, with the rows' rank and select index.
    pub fn encoding_bytes(&self) -> usize {
        self.encoding.heap_bytes()
    }

    /// Frees the indices that were built on first use.
    pub fn drop_indices(&mut self) {
        (self.frontiers, self.derived) = Default::default();
    }

    /// The first pointel of the region at this index of the tree's tables.
    pub(crate) fn anchor(&self, index: usize) -> Pointel {
        let located = self.encoding.locate(self.tree.first_slots[index] as usize);
        located.unwrap_or_else(|| self.tree.anchors[index])
    }

    fn dart_around(&self, opener: RegionId) -> LinelDart {
        LinelDart::new(self.tree.first_slots[opener.index() - 1] as usize, RIGHT)
    }
}

/// Equal when their images and options were.
impl<E: Encoding> PartialEq for CompactMap<E> {
    fn eq(&self, other: &Self) -> bool {
        (self.shape, self.outside, &self.placement)
            == (other.shape, other.outside, &other.placement)
            && (&self.encoding, &self.tree) == (&other.encoding, &other.tree)
            && self.labels.iter().eq(other.labels.iter())
    }
}
