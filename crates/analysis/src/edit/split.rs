//! The editor's splits: by a predicate, a mask or a plane.

use std::ops::Deref;

use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{ArrayView, Dimension};
use dartmap_regions::building::check_count;
use dartmap_regions::merging::{FromRuns, check_split};
use dartmap_regions::{EditError, RegionId};

use super::editor::Editor;
use super::error::unsuitable;
use super::parts::Pieces;
use super::pixels::Run;

impl<M: Deref<Target: FromRuns>> Editor<M> {
    /// Gives another label to the pixels of a region for which `is_moved` holds. It is asked of
    /// each pixel's array index, in scan order, and must hold for some and not for all.
    ///
    /// Either side can fall into several regions. The largest that stays keeps the number, and the
    /// others get new ones. Those that moved fuse with their neighbours of that label. Gives the
    /// regions that now hold the pixels: `region`, and then the others, ascending.
    pub fn split(
        &mut self,
        region: RegionId,
        label: Label,
        mut is_moved: impl FnMut(&[usize]) -> bool,
    ) -> Result<Vec<RegionId>, EditError> {
        self.split_runs(region, label, |Run { row, xs }, index, pieces| {
            let x_axis = index.len() - 1;
            let (mut start, mut was_moved) = (xs.start, false);
            for x in xs.clone() {
                index[x_axis] = x;
                if is_moved(index) != was_moved {
                    pieces.push(Run { row, xs: start..x }, was_moved);
                    (start, was_moved) = (x, !was_moved);
                }
            }
            pieces.push(Run { row, xs: start..xs.end }, was_moved);
        })
    }

    /// [Splits](Self::split) off the pixels of a region that a mask holds.
    ///
    /// With no `origin` the mask has the image's shape. With one it is any box, whose first pixel
    /// has that index, and the pixels outside it stay.
    pub fn split_by_mask<D: Dimension>(
        &mut self,
        region: RegionId,
        label: Label,
        mask: ArrayView<'_, bool, D>,
        origin: Option<&[usize]>,
    ) -> Result<Vec<RegionId>, EditError> {
        let (mask, shape) = (mask.into_dyn(), self.shape());
        if mask.ndim() != shape.len() || origin.is_none() && mask.shape() != shape {
            let found = mask.shape();
            return Err(unsuitable(format!(
                "the mask has shape {found:?}, but the image {shape:?}"
            )));
        }
        let origin = origin.map_or_else(|| vec![0; shape.len()], <[usize]>::to_vec);
        self.check_axes("mask's origin", origin.len())?;
        let mut in_mask = origin.clone();
        self.split(region, label, |index| {
            for ((at, index), origin) in in_mask.iter_mut().zip(index).zip(&origin) {
                *at = index.checked_sub(*origin).unwrap_or(usize::MAX);
            }
            mask.get(&in_mask[..]) == Some(&true)
        })
    }

    /// [Splits](Self::split) off the pixels of a region whose centres lie beyond a plane, or a
    /// line in 2D: on the side to which `normal` points, and not on it.
    ///
    /// Both are in pixels and in array order. Pixel `i` has its centre at `i + 0.5`, as for
    /// centroids.
    pub fn split_by_plane(
        &mut self,
        region: RegionId,
        label: Label,
        point: &[f64],
        normal: &[f64],
    ) -> Result<Vec<RegionId>, EditError> {
        self.check_axes("plane's point", point.len())?;
        self.check_axes("plane's normal", normal.len())?;
        if !point.iter().chain(normal).all(|value| value.is_finite()) {
            return Err(unsuitable("the plane's point and normal must be finite"));
        }
        self.split_runs(region, label, |Run { row, xs }, index, pieces| {
            let mut is_beyond = |x| {
                index[point.len() - 1] = x;
                let offsets = index.iter().zip(point).map(|(&at, from)| at as f64 + 0.5 - from);
                offsets.zip(normal).map(|(offset, along)| offset * along).sum::<f64>() > 0.0
            };
            // A plane crosses a run at most once.
            let (starts_beyond, mut alike, mut crossing) = (is_beyond(xs.start), xs.start, xs.end);
            while crossing - alike > 1 {
                let middle = alike.midpoint(crossing);
                *if is_beyond(middle) == starts_beyond { &mut alike } else { &mut crossing } =
                    middle;
            }
            pieces.push(Run { row, xs: xs.start..crossing }, starts_beyond);
            pieces.push(Run { row, xs: crossing..xs.end }, !starts_beyond);
        })
    }

    /// The indices of a region's pixels in scan order, as one list for each axis.
    pub fn pixels(&self, region: RegionId) -> Result<Vec<Vec<usize>>, EditError> {
        let mut axes = vec![Vec::new(); self.shape().len()];
        self.for_each_run(self.finite_group(region)?, |run, index| {
            let Some((xs, across)) = axes.split_last_mut() else { return };
            xs.extend(run.xs);
            across.iter_mut().zip(index).for_each(|(list, at)| list.resize(xs.len(), *at));
        })?;
        Ok(axes)
    }

    /// `visit` also gets the array index of the run's row, with a place for x.
    fn for_each_run(
        &self,
        group: RegionId,
        mut visit: impl FnMut(Run, &mut [usize]),
    ) -> Result<(), EditError> {
        let (pixels, mut index) = (self.current_pixels()?, vec![0; self.shape().len()]);
        for run in pixels.runs_of(group, |region| self.graph.find(region) == group) {
            pixels.locate_row(run.row, &mut index);
            visit(run, &mut index);
        }
        Ok(())
    }

    fn check_axes(&self, what: &str, found: usize) -> Result<(), EditError> {
        match self.shape().len() {
            axes if axes == found => Ok(()),
            axes => {
                Err(unsuitable(format!("the image has {axes} axes, but the {what} has {found}")))
            }
        }
    }

    fn split_runs(
        &mut self,
        region: RegionId,
        label: Label,
        mut cut: impl FnMut(Run, &mut [usize], &mut Pieces),
    ) -> Result<Vec<RegionId>, EditError> {
        let group = self.finite_group(region)?;
        let (old_label, range) = (self.label_of(group), self.label_range.with(label)?);
        let mut pieces = Pieces::default();
        self.for_each_run(group, |run, index| cut(run, index, &mut pieces))?;
        check_split(region, pieces.any(true) && label != old_label, pieces.any(false))?;
        check_count("regions", self.graph.region_count() + pieces.len())?;
        let mut parts = pieces.into_parts(self.current_pixels()?);

        let mut cuts = parts.enter(&mut self.graph, group, [old_label, label]);
        self.swap_cuts(&mut cuts);
        let contacts = parts.contacts(self.current_pixels()?, |id| self.graph.find(id));
        for ([part, other], size) in contacts {
            self.graph.set_contact(part, other, Some(size));
        }
        for (part, is_moved) in parts.groups() {
            self.label_index.note(self.label_of(self.graph.find(part)), part);
            if is_moved {
                self.fuse_with_label(part, label);
            }
        }
        self.finish_edit(range, cuts, None);

        let holders = parts.groups().map(|(part, _)| self.graph.absorber(self.graph.find(part)));
        let mut holders: Vec<_> = holders.collect();
        holders.sort_unstable_by_key(|&holder| (holder != region, holder));
        holders.dedup();
        Ok(holders)
    }

    fn fuse_with_label(&mut self, part: RegionId, label: Label) {
        let fused = self.neighbours_labelled(part, label);
        self.graph.relabel(part, label, &fused, |_, _| {});
    }
}
