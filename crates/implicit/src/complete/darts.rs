//! The construction: explicit darts for every cell of the reduced map.
//!
//! The vertices come first, each with the darts of its pointel. Then, by rising dimension, each cell
//! that no dart lies on yet has no border, and is given darts of its own.

use dartmap_regions::building::check_darts;
use dartmap_regions::watch::checkpoint;
use dartmap_regions::{ExtractError, ExtractOptions, FrontierId, RegionId, Side};
use hashbrown::HashMap;
use rayon::prelude::*;

use super::cells::Cells;
use super::join::Site;
use super::local::{Link, LocalReduction};
use super::star::Cell;
use super::walk::follow_edge;
use super::window::MOST_DARTS;

/// Stands for the number of a fictive cell.
pub(super) const FICTIVE: u32 = u32::MAX;

const SEEDS_IN_A_TASK: usize = 256;
const ENTRIES_AT_A_TIME: usize = 1 << 20;

/// The tables of the reduced map.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Darts {
    pub dimension: usize,
    /// α0 to αn of each dart.
    pub alphas: Vec<u32>,
    /// For each dart, its cells of dimensions 0 to n − 2, and then its side of its frontier.
    pub cells: Vec<u32>,
}

impl Darts {
    /// Also says of each frontier whether it is closed.
    pub fn build(
        cells: &Cells,
        sides: &[[RegionId; 2]],
        options: &ExtractOptions,
    ) -> Result<(Self, Vec<bool>), ExtractError> {
        let n = cells.rows.dimension();
        let mut darts = Self { dimension: n, alphas: Vec::new(), cells: Vec::new() };
        let mut has_no_dart = Vec::new();
        for i in 0..n {
            has_no_dart = vec![true; cells.firsts[i].len()];
            for cell in (0..darts.len()).filter_map(|dart| darts.cell(i, dart)) {
                checkpoint();
                has_no_dart[cell as usize] = false;
            }
            let bare = (0..).zip(&cells.firsts[i]).filter(|&(cell, _)| has_no_dart[cell as usize]);
            let bare = bare.map(|(cell, &site)| (cell, site)).collect();
            darts.add(cells, sides, i, bare, options)?;
        }
        Ok((darts, has_no_dart))
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.cells.len() / self.dimension
    }

    /// The number of a dart's i-cell, for `i < n`. `None` if that is fictive.
    #[inline]
    pub fn cell(&self, i: usize, dart: usize) -> Option<u32> {
        let entry = self.cells[dart * self.dimension + i];
        (entry != FICTIVE).then_some(entry >> u32::from(i + 1 == self.dimension))
    }

    #[inline]
    pub fn side(&self, dart: usize) -> Side {
        Side::new(self.cells[(dart + 1) * self.dimension - 1])
    }

    #[inline]
    pub fn alpha(&self, i: usize, dart: usize) -> u32 {
        self.alphas[dart * (self.dimension + 1) + i]
    }

    /// Adds the darts of i-cells that have none.
    fn add(
        &mut self,
        cells: &Cells,
        sides: &[[RegionId; 2]],
        i: usize,
        bare: Vec<(u32, Site)>,
        options: &ExtractOptions,
    ) -> Result<(), ExtractError> {
        let window_of = |site: Site| cells.event_at(site.row, site.x).map_or(0, |at| at.window);
        let mut links = HashMap::new();
        for &(_, site) in bare.iter().filter(|_| i > 1) {
            links.entry((window_of(site), site.span)).or_insert_with_key(|&(window, span)| {
                LocalReduction::new(&cells.star, &cells.windows[window as usize].code).link(span)
            });
        }

        let (old_count, mut seeds) = (self.len(), Vec::with_capacity(bare.len()));
        let mut count = old_count;
        for (cell, site) in bare {
            checkpoint();
            let link = match i {
                0 | 1 => &cells.windows[window_of(site) as usize].link,
                _ => &links[&(window_of(site), site.span)],
            };
            seeds.push(Seed { cell, site, link, first: count as u32 });
            count += link.dart_count() * copies(i);
        }
        self.grow(count, options)?;

        let n = self.dimension;
        let mut alphas = &mut self.alphas[old_count * (n + 1)..];
        let mut numbers = &mut self.cells[old_count * n..];
        let tasks: Vec<_> = (seeds.chunks(SEEDS_IN_A_TASK))
            .map(|task| {
                let darts: usize = task.iter().map(|seed| seed.link.dart_count() * copies(i)).sum();
                (task, take(&mut alphas, darts * (n + 1)), take(&mut numbers, darts * n))
            })
            .collect();
        let writer = Writer { cells, sides, i, seeds: &seeds };
        tasks.into_par_iter().for_each(|(task, mut alphas, mut numbers)| {
            for seed in task {
                checkpoint();
                let darts = seed.link.dart_count() * copies(i);
                writer.write_alphas(seed, take(&mut alphas, darts * (n + 1)));
                writer.write_cells(seed, take(&mut numbers, darts * n));
            }
        });
        Ok(())
    }

    fn grow(&mut self, count: usize, options: &ExtractOptions) -> Result<(), ExtractError> {
        let bytes_each = (2 * self.dimension + 1) * size_of::<u32>();
        check_darts(options, count as u64, MOST_DARTS, bytes_each as u64)?;
        for (table, width) in
            [(&mut self.alphas, self.dimension + 1), (&mut self.cells, self.dimension)]
        {
            table.reserve_exact(count * width - table.len());
            while table.len() < count * width {
                checkpoint();
                table.resize((count * width).min(table.len() + ENTRIES_AT_A_TIME), FICTIVE);
            }
        }
        Ok(())
    }
}

fn take<'a>(table: &mut &'a mut [u32], count: usize) -> &'a mut [u32] {
    table.split_off_mut(..count).unwrap_or_default()
}

/// How often an i-cell with no border holds the darts of its link.
///
/// A closed edge keeps the darts of one of its pointels. A higher cell becomes an i-sphere with few
/// darts: αi and αi−1 flip one bit of the copy's number, the next two αs the next bit, and so on.
fn copies(i: usize) -> usize {
    if i < 2 { 1 } else { 2 << (i / 2) }
}

/// A cell that is being given darts.
struct Seed<'a> {
    cell: u32,
    site: Site,
    link: &'a Link,
    first: u32,
}

struct Writer<'a> {
    cells: &'a Cells,
    sides: &'a [[RegionId; 2]],
    /// The dimension of the seeds.
    i: usize,
    seeds: &'a [Seed<'a>],
}

impl Writer<'_> {
    fn write_alphas(&self, seed: &Seed<'_>, alphas: &mut [u32]) {
        let (width, count) = (self.cells.rows.dimension() + 1, seed.link.dart_count() as u32);
        for (number, alphas) in (0..).zip(alphas.chunks_exact_mut(width)) {
            let (copy, dart) = (number / count, number % count);
            let entries = seed.link.entries(dart);
            let (along, around) = alphas.split_at_mut(width - entries.len());
            for (alpha, entry) in around.iter_mut().zip(entries) {
                *alpha = seed.first + copy * count + entry.beta;
            }
            for (depth, alpha) in along.iter_mut().rev().enumerate().filter(|_| self.i > 1) {
                *alpha = seed.first + (copy ^ 1 << (depth / 2)) * count + dart;
            }
        }
        if self.i > 1 {
            return;
        }
        let mut ends = Vec::new();
        for direction in 0..2 * (width - 1) {
            let darts = seed.link.darts_towards(direction);
            if darts.is_empty() {
                continue;
            }
            let vertex = follow_edge(self.cells, seed.site, direction, darts.len(), &mut ends);
            let first = vertex.map_or(seed.first, |vertex| self.seeds[vertex as usize].first);
            darts.zip(&ends).for_each(|(dart, end)| alphas[dart as usize * width] = first + end);
        }
    }

    fn write_cells(&self, seed: &Seed<'_>, table: &mut [u32]) {
        let (n, count) = (self.cells.rows.dimension(), seed.link.dart_count() as u32);
        let number = |&cell: &Cell| self.cells.number_at(seed.site, cell);
        let numbers: Vec<u32> = seed.link.cells.iter().map(number).collect();
        for (dart, row) in (0..count).cycle().zip(table.chunks_exact_mut(n)) {
            let entries = seed.link.entries(dart);
            let mut around = entries.iter().map(|entry| numbers[entry.cell as usize]);
            row[self.i] = seed.cell;
            row[n + 1 - entries.len()..].iter_mut().zip(&mut around).for_each(|(to, at)| *to = at);
            let frontier = FrontierId::new(row[n - 1]);
            let is_before = around.next() != Some(self.sides[frontier.index()][0].number());
            row[n - 1] = frontier.sides()[usize::from(is_before)].number();
        }
    }
}
