//! The cells of the reduced map: the kept cells of the grid, joined across the removed ones.

use dartmap_interpixel::Sample;
use dartmap_interpixel::ndarray::ArrayViewD;
use dartmap_regions::building::{check_count, report_progress};
use dartmap_regions::containers::UnionFind;
use dartmap_regions::{ExtractError, ExtractOptions};
use rayon::prelude::*;

use super::join::{Pieces, Site, join, part};
use super::rows::Rows;
use super::scan::{Codes, Event, Slab, scan};
use super::star::{Axes, Cell, Star, X};
use super::window::Window;
use crate::GridTables;

/// A slab of labels that is not in scan order is copied, so it must stay thin.
const MOST_LAYERS_IN_A_SLAB: usize = 32;

/// Tells which cell of the map each kept cell of the grid belongs to.
pub(super) struct Cells {
    pub rows: Rows,
    pub star: Star,
    pub windows: Vec<Window>,
    rows_per_slab: usize,
    slabs: Vec<Slab>,
    /// For each slab, the number of each part's cell among those of its dimension.
    numbers: Vec<Vec<u32>>,
    /// For each dimension, where each cell starts. That of region 0 means nothing.
    pub firsts: Vec<Vec<Site>>,
}

impl Cells {
    pub fn find<T: Sample>(
        labels: &ArrayViewD<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let star = Star::new(GridTables::of(labels.ndim())?);
        let rows = Rows::new(labels.shape());
        check_count("pixels in a row", rows.shape[rows.dimension() - 1])?;
        let layers = rows.layer_count();
        let thickness =
            layers.div_ceil(4 * rayon::current_num_threads()).clamp(1, MOST_LAYERS_IN_A_SLAB);
        let outside = options.outside.and_then(|label| label.to());
        let pixels_before =
            |layer: usize| (labels.len() as u128 * layer as u128 / layers as u128) as u64;

        let scanned = (0..layers).into_par_iter().step_by(thickness).map(|first| {
            let end = layers.min(first + thickness);
            let scanned = scan(labels, outside, (&rows, &star), first..end);
            report_progress(options, pixels_before(end) - pixels_before(first));
            scanned
        });
        let scanned = scanned.collect::<Result<_, _>>()?;
        Self::from_events(rows, star, thickness, scanned, options)
    }

    fn from_events(
        rows: Rows,
        star: Star,
        thickness: usize,
        scanned: Vec<(Slab, Codes)>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let (mut slabs, codes): (Vec<_>, Vec<_>) = scanned.into_iter().unzip();
        let mut shared = Codes::default();
        let renumberings: Vec<Vec<u32>> = (codes.into_iter())
            .map(|codes| codes.into_list().iter().map(|code| shared.number(code)).collect())
            .collect();
        let windows = Window::for_all(&star, shared.into_list(), options)?;

        let pieces = slabs.par_iter_mut().zip(renumberings).map(|(slab, shared)| {
            slab.events.iter_mut().for_each(|event| event.window = shared[event.window as usize]);
            join(slab, &rows, &windows)
        });
        let pieces = pieces.collect::<Result<_, _>>()?;
        let firsts = vec![Vec::new(); rows.dimension() + 1];
        let rows_per_slab = thickness.saturating_mul(rows.per_layer());
        let mut cells =
            Self { rows, star, windows, rows_per_slab, slabs, numbers: Vec::new(), firsts };
        cells.number(pieces)?;
        Ok(cells)
    }

    /// Joins the pieces across the seams between slabs, and numbers the cells in scan order.
    fn number(&mut self, pieces: Vec<Pieces>) -> Result<(), ExtractError> {
        let (mut offsets, mut total) = (Vec::new(), 0);
        for slab in &pieces {
            offsets.push(total as u32);
            total += slab.firsts.len();
        }
        let mut joined = UnionFind::new(check_count("cells", total)?);
        let piece = |slab: usize, part: u32| offsets[slab] + pieces[slab].of_parts[part as usize];
        for (slab, Pieces { seams, .. }) in pieces.iter().enumerate() {
            joined.union(0, piece(slab, 0));
            for &(own, site) in seams {
                let other = part(&self.windows, self.event_at(site.row, site.x), site.span);
                joined.union(piece(slab, own), piece(site.row / self.rows_per_slab, other));
            }
        }

        let (cell_of, _) = joined.into_sets();
        let mut numbers = Vec::new();
        for (&cell, &site) in cell_of.iter().zip(pieces.iter().flat_map(|slab| &slab.firsts)) {
            if cell as usize == numbers.len() {
                let firsts = &mut self.firsts[site.span.count_ones() as usize];
                numbers.push(firsts.len() as u32);
                firsts.push(site);
            }
        }
        let renumber = |(Pieces { mut of_parts, .. }, offset): (Pieces, u32)| {
            let number = |piece: u32| numbers[cell_of[(offset + piece) as usize] as usize];
            of_parts.iter_mut().for_each(|piece| *piece = number(*piece));
            of_parts
        };
        self.numbers = pieces.into_par_iter().zip(offsets).map(renumber).collect();
        Ok(())
    }

    /// The events of one row.
    #[inline]
    pub fn row(&self, row: usize) -> &[Event] {
        self.slabs[row / self.rows_per_slab].row(row)
    }

    /// Each row that has events, with them and the numbers of its slab's parts.
    pub fn all_rows(&self) -> impl Iterator<Item = (usize, &[Event], &[u32])> + Clone {
        let slabs = self.slabs.iter().zip(&self.numbers);
        slabs
            .flat_map(|(slab, numbers)| slab.rows().map(|row| (row, slab.row(row), &numbers[..])))
            .filter(|(_, events, _)| !events.is_empty())
    }

    /// Calls `visit` with each part of an i-cell: that cell's number, the part's span, and the
    /// number of the grid's cells in it. Pixels after the last event of a row are not counted.
    #[inline]
    pub fn for_each_part(&self, i: u32, mut visit: impl FnMut(u32, Axes, u64)) {
        let of_dimension = |window: &Window| -> Vec<(usize, Axes)> {
            window
                .kept
                .iter()
                .copied()
                .enumerate()
                .filter(|(_, span)| span.count_ones() == i)
                .collect()
        };
        let parts: Vec<_> = self.windows.iter().map(of_dimension).collect();
        for (_, events, numbers) in self.all_rows() {
            for (k, event) in events.iter().enumerate() {
                let length = events.get(k + 1).map_or(0, |next| next.x - event.x);
                for &(place, span) in &parts[event.window as usize] {
                    let count = if span & X == 0 { 1 } else { length.into() };
                    visit(numbers[event.first_part as usize + place], span, count);
                }
            }
        }
    }

    /// The array index of a cell's least pointel.
    pub fn pointel(&self, site: Site) -> impl Iterator<Item = usize> {
        self.rows.index(site.row).chain([site.x as usize])
    }

    /// The last event of a row that is not beyond `x`.
    #[inline]
    pub fn event_at(&self, row: usize, x: u32) -> Option<&Event> {
        let events = self.row(row);
        events[..events.partition_point(|event| event.x <= x)].last()
    }

    #[inline]
    pub fn window(&self, event: &Event) -> &Window {
        &self.windows[event.window as usize]
    }

    /// The number of the map's cell that holds a kept cell at the least pointel of `site`.
    pub fn number_at(&self, site: Site, Cell { span, back }: Cell) -> u32 {
        match (self.rows.behind(site.row, back), site.x.checked_sub(u32::from(back & X))) {
            (Some(row), Some(x)) => self.number_owned(row, self.event_at(row, x), span),
            _ => 0,
        }
    }

    /// The number of the map's cell that holds a part of an event.
    #[inline]
    pub fn number_owned(&self, row: usize, event: Option<&Event>, span: Axes) -> u32 {
        self.numbers[row / self.rows_per_slab][part(&self.windows, event, span) as usize]
    }
}
