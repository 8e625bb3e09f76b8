//! Finds which lines and columns of a text are the grid.

use std::iter::repeat_n;

use super::cell::{Cell, may_group_thousands};
use super::lines::{Separator, all_lines, is_blank, lines};
use super::names::{Pattern, find_header};
use super::titles;
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::note::Note;
use crate::numbers::not_a_label;

pub(super) struct Grid<'t> {
    text: &'t str,
    /// The number of the last line that is a title or a header, or 0.
    last_title: usize,
    separator: Separator,
    /// How many cells at the start of a row are its name: 0 or 1.
    names: usize,
    pub width: usize,
    /// The first line that has the most cells.
    widest: usize,
    /// Whether a line of empty cells is a row.
    keeps_empty_rows: bool,
    pub notes: Vec<Note>,
}

impl<'t> Grid<'t> {
    /// `reads_gaps` says whether NaN can be read, so that wholly empty rows and columns may be NaN.
    pub fn find(text: &'t str, reads_gaps: bool) -> Result<Self> {
        let header = find_header(text);
        let (last_title, separator) = match &header {
            Some(header) => (header.line, header.separator),
            None => first_row(text)?,
        };
        let names = usize::from(header.is_some());
        let mut grid = Self {
            text,
            last_title,
            separator,
            names,
            width: 0,
            widest: 0,
            keeps_empty_rows: false,
            notes: Vec::new(),
        };
        let mut least_fields = usize::MAX;
        for (number, line) in lines(text).skip_while(|&(number, _)| number <= last_title) {
            let filled = grid.cells(line).count();
            least_fields = least_fields.min(filled + separator.spare_cells(line));
            if filled > grid.width {
                (grid.width, grid.widest) = (filled, number);
            }
        }
        let above = lines(text).take_while(|&(number, _)| number <= last_title - names);
        titles::check(above.clone(), separator, grid.width + names)?;
        grid.check_digit_groups()?;
        let named = above.last().map(|(_, line)| separator.cells(line).count());
        let named = header.as_ref().map(|header| header.columns).or(named);
        let named = named.filter(|named| (grid.width..=least_fields).contains(named));
        grid.settle_gaps(named.unwrap_or(least_fields), reads_gaps);
        ensure!(grid.width > 0, UnknownFormat, "it is text, but holds no grid of numbers");
        match header {
            Some(header) => grid.notes.push(Note::new(format!(
                "line {} and the first column are taken as the names of columns and rows",
                header.line
            ))),
            None => grid.notes.extend(grid.possible_names().into_iter().map(Note::new)),
        }
        Ok(grid)
    }

    fn cells(&self, line: &'t str) -> impl Iterator<Item = &'t str> + use<'t> {
        self.separator.cells(line).skip(self.names)
    }

    fn below_titles(&self) -> impl Iterator<Item = (usize, &'t str)> {
        all_lines(self.text).skip_while(|&(number, _)| number <= self.last_title)
    }

    fn rows(&self) -> impl Iterator<Item = (usize, &'t str)> {
        self.below_titles()
            .filter(|(_, line)| !is_blank(line) || self.keeps_empty_rows && self.is_empty_row(line))
    }

    fn is_empty_row(&self, line: &'t str) -> bool {
        is_blank(line)
            && line.contains([self.separator.0, '"'])
            && self.names == 0
            && self.cells(line).count() + self.separator.spare_cells(line) >= self.width
    }

    /// Empty rows, and empty columns at the end, are how pandas writes NaN, and also how
    /// spreadsheets pad. They are NaN if that can be read, unless the file spells it otherwise.
    fn settle_gaps(&mut self, columns: usize, reads_gaps: bool) {
        let rows = self.below_titles().filter(|(_, line)| self.is_empty_row(line)).count();
        let spare = columns.saturating_sub(self.width);
        let count = |count: usize, noun| match count {
            0 => None,
            1 => Some(format!("1 empty {noun}")),
            _ => Some(format!("{count} empty {noun}s")),
        };
        let gaps: Vec<_> = count(rows, "row").into_iter().chain(count(spare, "column")).collect();
        let is_nan = |cell| Cell::parse(cell).is_some_and(|cell| cell.value().is_nan());
        if gaps.is_empty() || self.rows().any(|(_, line)| self.cells(line).any(is_nan)) {
            return;
        }
        let gaps = gaps.join(" and ");
        if reads_gaps {
            (self.width, self.keeps_empty_rows) = (self.width + spare, true);
            self.notes.push(Note::new(format!("it has {gaps}, read as NaN")));
        } else {
            let fact =
                format!("it has {gaps}, left out; if empty cells are NaN, give that a label");
            self.notes.push(Note::new(fact).about("nan_as"));
        }
    }

    /// Numbers that count along the first row or column are read as labels, though they may be names.
    fn possible_names(&self) -> Vec<&'static str> {
        let row = |k| self.rows().nth(k).map(|(_, line)| self.cells(line).collect::<Vec<_>>());
        let column = |k| self.rows().filter_map(move |(_, line)| self.separator.cells(line).nth(k));
        let (Some(top), Some(second), 2..) = (row(0), row(1), self.width) else {
            return Vec::new();
        };
        let counts = |pattern, length| {
            matches!((pattern, length), (Pattern::FromZero, 3..) | (Pattern::FromOne, 4..))
        };
        let rises = |pattern: Pattern| pattern.counts() || pattern == Pattern::Rising;
        let height = self.rows().count();
        let mut doubts = Vec::new();
        if counts(Pattern::of(top.iter().copied()), self.width) && top != second {
            doubts.push("its first row counts up, and is read as labels; if it names the columns, start it with #");
        }
        if counts(Pattern::of(column(0)), height) && !column(0).eq(column(1)) {
            doubts.push("its first column counts up, and is read as labels; if it numbers the rows, save the grid without it");
        }
        if top[0].is_empty()
            && rises(Pattern::of(top[1..].iter().copied()))
            && rises(Pattern::of(column(0).skip(1)))
        {
            doubts.push("its first row and column rise from an empty corner, and are read as labels; if they are coordinates, save the grid without them");
        }
        doubts
    }

    /// Refuses `1,000` beside plain integers, where the mark may group thousands.
    fn check_digit_groups(&self) -> Result<()> {
        let marks: &[char] = if self.separator.0 == ',' { &[','] } else { &[',', '.'] };
        let cells = || self.rows().flat_map(|(n, line)| self.cells(line).map(move |c| (n, c)));
        match cells().find(|(_, cell)| may_group_thousands(cell, marks)) {
            Some((number, cell)) if cells().any(|(_, cell)| cell.parse::<i128>().is_ok()) => {
                let cell = excerpt(cell);
                Err(fault!(
                    NotLabels,
                    "line {number} holds {cell}, which may be a decimal or thousands"
                )
                .with_hint("save the numbers without thousands separators"))
            }
            _ => Ok(()),
        }
    }

    /// Visits each cell, with a way to refuse its value. An empty cell is NaN.
    pub fn each_cell(
        &self,
        mut visit: impl FnMut(Cell, &dyn Fn(f64) -> Fault) -> Result<()>,
    ) -> Result<()> {
        let Self { width, widest, names, .. } = *self;
        for (number, line) in self.rows() {
            let spare = repeat_n("", self.separator.spare_cells(line));
            let mut count = 0;
            for text in self.cells(line).chain(spare).take(width) {
                count += 1;
                let place = || format!("line {number}, column {}", count + names);
                let shown = || if text.is_empty() { "nothing".into() } else { excerpt(text) };
                let Some(cell) =
                    Cell::parse(text).or(text.is_empty().then_some(Cell::Real(f64::NAN)))
                else {
                    return Err(fault!(
                        NotLabels,
                        "{} holds {}, and not a number",
                        place(),
                        shown()
                    )
                    .with_hint("put a number in every cell, and start other lines with #"));
                };
                visit(cell, &|value| not_a_label(&place(), value, &shown()))?;
            }
            if count != width {
                return Err(fault!(
                    Damaged,
                    "line {number} has {count} numbers, and line {widest} has {width}"
                )
                .with_hint("give every row the same length, and start other lines with #"));
            }
        }
        Ok(())
    }
}

/// The number of the last title above the first row of numbers, and that row's separator.
fn first_row(text: &str) -> Result<(usize, Separator)> {
    let cells = |line| Separator::of(line).cells(line);
    let numeric = |line| cells(line).all(|cell| cell.is_empty() || Cell::parse(cell).is_some());
    let mostly_numeric =
        |line| 2 * cells(line).filter_map(Cell::parse).count() > cells(line).count();
    // With no clean row, a spoilt one is the start, so that its bad cell is named.
    let (first, line) = lines(text)
        .find(|(_, line)| numeric(line))
        .or_else(|| lines(text).find(|(_, line)| mostly_numeric(line)))
        .ok_or_else(|| fault!(UnknownFormat, "it is text, but holds no grid of numbers"))?;
    let titles = lines(text).map(|(number, _)| number).take_while(|&number| number < first);
    Ok((titles.last().unwrap_or(0), Separator::of(line)))
}
