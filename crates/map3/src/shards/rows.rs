//! A region and a frontier that have closed. Everything is in array order.

use std::ops::Range;

use dartmap_interpixel::Label;
use dartmap_regions::ExtractError;
use dartmap_regions::building::check_limit;
use serde::{Deserialize, Serialize};

use super::cells::{Face, Shell};
use super::image::Image;
use crate::grid::AXES;

/// A finite region, whole.
#[derive(Clone, Debug)]
pub struct ClosedRegion {
    first_pixel: u64,
    label: Label,
    size: u64,
    /// The arrays have an entry for each axis of the volume, and these are the image's.
    axes: Range<usize>,
    spans: [Range<usize>; 3],
    centroid: [f64; 3],
    facets: [u64; 3],
    inner_boundaries: u64,
}

impl ClosedRegion {
    pub(super) fn new(
        image: &Image,
        first_pixel: u64,
        shell: &Shell,
    ) -> Result<Self, ExtractError> {
        let (sums @ [.., size], rim) = (shell.moments.sums, image.rim());
        let (mut spans, mut centroid) = (AXES.map(|axis| shell.moments.span(axis)), [0.0; 3]);
        for axis in image.axes() {
            // The sums wrap, so they are read from the box's start, where they are least.
            let Range { start, end } = spans[axis];
            check_limit("pixels in one region", size, u64::MAX / (end - start) as u64)?;
            let from_start = sums[axis].wrapping_sub(size.wrapping_mul(start as u64));
            spans[axis] = start.saturating_sub(rim)..end - rim;
            let sum = u128::from(from_start) + u128::from(size) * spans[axis].start as u128;
            centroid[axis] = sum as f64 / size as f64 + 0.5;
        }
        let holes = (1 - shell.caps_euler / 2).cast_unsigned();
        Ok(Self {
            first_pixel,
            label: as_label(shell.start.label).unwrap_or_default(),
            size,
            axes: image.axes(),
            spans,
            centroid,
            facets: shell.surfels,
            inner_boundaries: if image.is_slab() { holes } else { shell.cavities },
        })
    }

    /// The index of its first pixel in scan order, by which it is known.
    pub fn first_pixel(&self) -> u64 {
        self.first_pixel
    }

    /// Its label.
    pub fn label(&self) -> Label {
        self.label
    }

    /// The number of its pixels.
    pub fn size(&self) -> u64 {
        self.size
    }

    /// The range of its pixels' indices on each axis.
    pub fn bounding_box(&self) -> &[Range<usize>] {
        &self.spans[self.axes.clone()]
    }

    /// The mean of its pixels' centres, pixel `i` having its centre at `i + 0.5`.
    pub fn centroid(&self) -> &[f64] {
        &self.centroid[self.axes.clone()]
    }

    /// The number of facets across each axis on all of its boundaries.
    pub fn facets(&self) -> &[u64] {
        &self.facets[self.axes.clone()]
    }

    /// In 2D, the number of its holes.
    pub fn holes(&self) -> Option<u64> {
        (self.axes.len() == 2).then_some(self.inner_boundaries)
    }

    /// In 3D, the number of its cavities.
    pub fn cavities(&self) -> Option<u64> {
        (self.axes.len() == 3).then_some(self.inner_boundaries)
    }
}

/// What has become of a shell's region. They sort as regions are numbered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum Fate {
    InfiniteRegion,
    /// It has closed, and has this first pixel.
    Region(u64),
    /// It has this shell in the open map.
    Open(u32),
}

impl Fate {
    pub(super) fn open(self) -> Option<u32> {
        if let Self::Open(shell) = self { Some(shell) } else { None }
    }
}

/// A frontier, whole.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ClosedFrontier {
    first_facet: u64,
    /// The axis of the volume that is the image's first.
    first_axis: u8,
    facets: [u64; 3],
    touches_junction: bool,
    pub(super) regions: [Fate; 2],
    labels: [Option<i128>; 2],
}

impl ClosedFrontier {
    pub(super) fn new(
        image: &Image,
        first_facet: u64,
        face: &Face,
        sides: [(Fate, Option<i128>); 2],
    ) -> Self {
        let mut frontier = Self {
            first_facet,
            first_axis: image.axes().start as u8,
            facets: face.surfels,
            // Every wall of a slab meets the caps. It is a disc if it also ends at a junction.
            touches_junction: if image.is_slab() { face.euler != 0 } else { face.has_junction },
            regions: sides.map(|(region, _)| region),
            labels: sides.map(|(_, label)| label),
        };
        frontier.put_lower_region_first();
        frontier
    }

    pub(super) fn put_lower_region_first(&mut self) {
        if self.regions[0] > self.regions[1] {
            self.regions.reverse();
            self.labels.reverse();
        }
    }

    /// The number of its first facet in scan order, by which it is known: the index of the facet's
    /// least pointel, times the dimension, plus the axis that the facet lies across.
    pub fn first_facet(&self) -> u64 {
        self.first_facet
    }

    /// The first pixels of its two regions, the earlier first. The infinite region has none.
    pub fn regions(&self) -> [Option<u64>; 2] {
        self.regions.map(|fate| if let Fate::Region(first) = fate { Some(first) } else { None })
    }

    /// The labels of those. The infinite region has none, unless the image has an outside label.
    pub fn labels(&self) -> [Option<Label>; 2] {
        self.labels.map(as_label)
    }

    /// The number of its facets across each axis.
    pub fn facets(&self) -> &[u64] {
        &self.facets[self.first_axis.into()..]
    }

    /// Whether it ends at a junction. The table of frontiers calls the others closed.
    pub fn touches_junction(&self) -> bool {
        self.touches_junction
    }
}

fn as_label(value: Option<i128>) -> Option<Label> {
    value?.try_into().ok()
}
