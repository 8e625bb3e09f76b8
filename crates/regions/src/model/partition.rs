use std::sync::OnceLock;

use bitvec::vec::BitVec;
use dartmap_interpixel::{Label, Placement};

use super::{Labels, enclosure_tree};
use crate::containers::Groups;
use crate::{ExtractOptions, FrontierId, PartitionDefect, RegionId, Side};

/// Which regions an image has, which of them meet along each frontier, and which lie inside which.
///
/// This is the part of a map that is the same in every dimension. Its indices for neighbours and
/// children are built on first use. Methods panic on an id that is not of this map.
#[derive(Clone, Debug)]
pub struct Partition {
    shape: Vec<usize>,
    placement: Placement,
    outside: Option<Label>,
    labels: Labels,
    parents: Vec<RegionId>,
    sides: Vec<[RegionId; 2]>,
    closed: BitVec<u32>,
    sides_by_region: OnceLock<Groups<Side>>,
    children: OnceLock<Groups<RegionId>>,
    enclosures: OnceLock<Vec<RegionId>>,
    by_label: OnceLock<Vec<RegionId>>,
}

impl Partition {
    /// Takes the labels of the regions from 1; the parents of the regions from 0, which is its
    /// own; and for each frontier, the regions on its two sides and whether it is closed.
    pub fn new(
        shape: &[usize],
        outside: Option<Label>,
        labels: Labels,
        mut parents: Vec<RegionId>,
        mut sides: Vec<[RegionId; 2]>,
        closed: impl IntoIterator<Item = bool>,
    ) -> Self {
        let mut words = vec![0_u32; sides.len().div_ceil(32)];
        for (frontier, is_closed) in closed.into_iter().take(sides.len()).enumerate() {
            words[frontier / 32] |= u32::from(is_closed) << (frontier % 32);
        }
        let mut closed = BitVec::from_vec(words);
        closed.truncate(sides.len());
        parents.shrink_to_fit();
        sides.shrink_to_fit();
        Self {
            shape: shape.to_vec(),
            placement: Placement::default(),
            outside,
            labels,
            parents,
            sides,
            closed,
            sides_by_region: OnceLock::new(),
            children: OnceLock::new(),
            enclosures: OnceLock::new(),
            by_label: OnceLock::new(),
        }
    }

    /// Checks that the tables agree with each other.
    pub fn validate(&self) -> Result<(), PartitionDefect> {
        if self.parents.len() != self.labels.len() + 1 || self.sides.len() > 1 << 31 {
            return Err(PartitionDefect::Lengths);
        }
        for (region, parent) in (0..).map(RegionId::new).zip(&self.parents) {
            if *parent >= region.max(RegionId::new(1)) {
                return Err(PartitionDefect::Parent { region });
            }
        }
        let label = |region| self.label(region).or(self.outside);
        for (frontier, &[a, b]) in (0..).map(FrontierId::new).zip(&self.sides) {
            if a.max(b).index() > self.region_count() || label(a) == label(b) {
                return Err(PartitionDefect::Frontier { frontier });
            }
        }
        Ok(())
    }

    /// The length of each axis of the image, slowest first.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// Where the image lies in space.
    pub fn placement(&self) -> &Placement {
        &self.placement
    }

    /// Places the image in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        self.placement = placement;
    }

    /// The physical measure of this many facets across each axis.
    pub fn measure_of(&self, facets: &[u64]) -> f64 {
        let each = |axis| self.placement.facet_measure(facets.len(), axis);
        facets.iter().enumerate().map(|(axis, &count)| count as f64 * each(axis)).sum()
    }

    /// The label by which the image is seen as framed, if any.
    #[inline]
    pub fn outside(&self) -> Option<Label> {
        self.outside
    }

    /// The outside label and the placement, with which to build another map of the image.
    pub fn options(&self) -> ExtractOptions {
        ExtractOptions::default().with_outside(self.outside).with_placement(self.placement.clone())
    }

    /// The number of finite regions.
    #[inline]
    pub fn region_count(&self) -> usize {
        self.labels.len()
    }

    /// The number of frontiers.
    #[inline]
    pub fn frontier_count(&self) -> usize {
        self.sides.len()
    }

    /// The labels of the regions from 1.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// A region's label. `None` for the infinite region.
    #[inline]
    pub fn label(&self, region: RegionId) -> Option<Label> {
        self.labels.of_region(region)
    }

    /// The finite regions that have a label, ascending.
    pub fn regions_with_label(&self, label: Label) -> &[RegionId] {
        let index = self.by_label.get_or_init(|| {
            let mut regions: Vec<_> = (1..=self.region_count() as u32).map(RegionId::new).collect();
            regions.sort_by_key(|&region| self.label(region));
            regions
        });
        let index = &index[..index.partition_point(|&region| self.label(region) <= Some(label))];
        &index[index.partition_point(|&region| self.label(region) < Some(label))..]
    }

    /// A region's parent in the inclusion tree. Region 0 is its own.
    #[inline]
    pub fn parent(&self, region: RegionId) -> RegionId {
        self.parents[region.index()]
    }

    /// The regions whose parent this is, ascending.
    pub fn children(&self, region: RegionId) -> &[RegionId] {
        let index = self.children.get_or_init(|| {
            let pairs = self.parents.iter().zip(0..).skip(1);
            Groups::collect(self.parents.len(), pairs.map(|(up, k)| (up.index(), RegionId::new(k))))
        });
        index.get(region.index())
    }

    /// The nearest region that every face-connected path to region 0 must cross.
    #[inline]
    pub fn enclosed_by(&self, region: RegionId) -> RegionId {
        let find = || enclosure_tree(self.region_count(), self.sides.iter().copied());
        self.enclosures.get_or_init(find)[region.index()]
    }

    /// The region on one side of a frontier.
    #[inline]
    pub fn region_on(&self, side: Side) -> RegionId {
        self.sides.as_flattened()[side.index()]
    }

    /// The regions on the two sides of every frontier.
    #[inline]
    pub fn frontier_regions(&self) -> &[[RegionId; 2]] {
        &self.sides
    }

    /// Whether a frontier touches no junction.
    #[inline]
    pub fn is_closed(&self, frontier: FrontierId) -> bool {
        self.closed[frontier.index()]
    }

    /// The number of frontiers that touch no junction.
    pub fn closed_count(&self) -> usize {
        self.closed.count_ones()
    }

    /// A region's side of each of its frontiers, ordered by the region across and then by frontier.
    pub fn sides_of(&self, region: RegionId) -> &[Side] {
        let index = self.sides_by_region.get_or_init(|| {
            let pairs = self.sides.as_flattened().iter().zip(0..);
            let mut index = Groups::collect(
                self.parents.len(),
                pairs.map(|(on, k)| (on.index(), Side::new(k))),
            );
            index.sort_each_by_key(|&side| (self.region_on(side.opposite()), side));
            index
        });
        index.get(region.index())
    }

    /// The memory of the tables, without the indices that are built on first use.
    pub fn heap_bytes(&self) -> usize {
        size_of_val(&self.shape[..])
            + self.labels.heap_bytes()
            + size_of_val(&self.parents[..])
            + size_of_val(&self.sides[..])
            + size_of_val(self.closed.as_raw_slice())
    }
}

/// Equal when the maps say the same, whatever sample type holds their labels.
impl PartialEq for Partition {
    fn eq(&self, other: &Self) -> bool {
        (&self.shape, &self.placement, self.outside)
            == (&other.shape, &other.placement, other.outside)
            && self.labels.iter().eq(other.labels.iter())
            && (&self.parents, &self.sides, &self.closed)
                == (&other.parents, &other.sides, &other.closed)
    }
}
