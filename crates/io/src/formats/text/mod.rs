//! Grids of numbers as `numpy.savetxt`, ImageJ and spreadsheets write them.

mod cell;
mod encoding;

use dartmap_interpixel::Placement;

use crate::ReadOptions;
use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::numbers::{Range, not_a_label, push_run};
use crate::samples::Pieces;
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};
use cell::Cell;
pub(super) use encoding::may_start;

const MAX_BYTES: u64 = 1 << 30;

pub(super) fn parse(mut source: Source, options: &ReadOptions) -> Result<Stored> {
    let bytes = source.up_to(MAX_BYTES + 1)?;
    ensure!(bytes.len() as u64 <= MAX_BYTES, TooLarge, "a text grid is limited to 1 GiB");
    let text = encoding::decode(bytes)?;
    let grid = Grid::find(&text)?;
    grid.check_titles()?;
    grid.check_digit_groups()?;

    if options.any_numbers {
        let mut values = Vec::new();
        grid.each_cell(|cell, _| {
            values.extend(cell.value().to_ne_bytes());
            Ok(())
        })?;
        return grid.stored(values, Element::F64);
    }
    let (mut range, mut count) = (Range::default(), 0);
    grid.each_label(options, |label| {
        range.include(label);
        count += 1;
    })?;
    let sample_type = range.sample_type()?;
    let mut samples = Vec::new();
    samples
        .try_reserve_exact(count * sample_type.bytes())
        .map_err(|_| fault!(TooLarge, "its {count} numbers do not fit in memory"))?;
    grid.each_label(options, |label| push_run(&mut samples, sample_type, label.value() as u64, 1))?;
    grid.stored(samples, Element::Integer(sample_type))
}

/// The numbered lines that hold something, without their comments.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let blank = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"');
    (1..).zip(text.lines()).filter_map(move |(number, line)| {
        // A spreadsheet's #N/A is a cell, and not a comment.
        let comment = line.match_indices('#').map(|(at, _)| at).find(|&at| {
            let mut errors = ["N/A", "DIV/", "VALUE!", "REF!", "NAME?", "NUM!"].iter();
            !errors.any(|error| line[at + 1..].starts_with(error))
        });
        let line = &line[..comment.unwrap_or(line.len())];
        (!line.chars().all(blank) && !line.starts_with(['%', '/'])).then_some((number, line))
    })
}

/// What separates the cells of a line. Where it is a tab, so do spaces.
#[derive(Clone, Copy)]
struct Separator(char);

impl Separator {
    fn of(line: &str) -> Self {
        let found = [';', '\t', ','].into_iter().find(|&mark| line.trim().contains(mark));
        Self(found.unwrap_or('\t'))
    }

    /// The cells of a line, without quotes and without the empty ones at its end.
    fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let line = line.trim_end_matches(|c: char| c == self.0 || c.is_whitespace());
        let mut quoted = false;
        let separates = move |c| {
            quoted ^= c == '"';
            c == self.0 && !quoted
        };
        let fields = line.split(separates).map(str::trim).flat_map(move |field| {
            let words = field.split(move |c| c == ' ' && self.0 == '\t');
            words.filter(move |word| field.is_empty() || !word.is_empty())
        });
        fields.map(|cell| cell.trim_matches('"').trim())
    }
}

struct Grid<'t> {
    text: &'t str,
    /// The number of the first line that holds only numbers.
    first: usize,
    separator: Separator,
    width: usize,
}

impl<'t> Grid<'t> {
    fn find(text: &'t str) -> Result<Self> {
        let numeric =
            |line| Separator::of(line).cells(line).all(|cell| Cell::parse(cell).is_some());
        let mostly_numeric = |line| {
            let cells = || Separator::of(line).cells(line);
            2 * cells().filter_map(Cell::parse).count() > cells().count()
        };
        // With no clean row, a spoilt one is the start, so that its bad cell is named.
        let (first, line) = lines(text)
            .find(|(_, line)| numeric(line))
            .or_else(|| lines(text).find(|(_, line)| mostly_numeric(line)))
            .ok_or_else(|| fault!(UnknownFormat, "it is text, but holds no grid of numbers"))?;
        let separator = Separator::of(line);
        Ok(Self { text, first, separator, width: separator.cells(line).count() })
    }

    fn rows(&self) -> impl Iterator<Item = (usize, &'t str)> {
        lines(self.text).skip_while(|&(number, _)| number < self.first)
    }

    /// Refuses a line above the grid that may be a spoilt row, or that reveals row names.
    fn check_titles(&self) -> Result<()> {
        for (number, line) in lines(self.text).take_while(|&(number, _)| number < self.first) {
            let cells: Vec<_> = self.separator.cells(line).collect();
            if cells.len() == self.width && cells[0].is_empty() {
                return Err(fault!(NotLabels, "line {number} starts with an empty cell")
                    .with_hint("save the grid without row and column names, and fill every cell"));
            }
            let numbers = cells.iter().filter_map(|cell| Cell::parse(cell)).count();
            if numbers > 0 && (cells.len() == self.width || 2 * numbers > cells.len()) {
                let word = cells.iter().find(|cell| Cell::parse(cell).is_none());
                let word = excerpt(word.unwrap_or(&line));
                return Err(fault!(NotLabels, "line {number} holds {word} among its numbers")
                    .with_hint("mend the cell, or start the line with # if it is a title"));
            }
        }
        Ok(())
    }

    /// Refuses `1,000` beside plain integers, where the mark may group thousands.
    fn check_digit_groups(&self) -> Result<()> {
        let marks: &[char] = if self.separator.0 == ',' { &[','] } else { &[',', '.'] };
        let cells =
            || self.rows().flat_map(|(n, line)| self.separator.cells(line).map(move |c| (n, c)));
        let grouped = cells().find(|(_, cell)| cell::may_group_thousands(cell, marks));
        match grouped {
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

    fn each_label(
        &self,
        options: &ReadOptions,
        mut visit: impl FnMut(dartmap_interpixel::Label),
    ) -> Result<()> {
        self.each_cell(|cell, refuse| cell.label(options).map(&mut visit).map_err(refuse))
    }

    fn stored(&self, samples: Vec<u8>, element: Element) -> Result<Stored> {
        let height = samples.len() / element.bytes() / self.width;
        let axes = [height, self.width].map(|length| (Role::Space, length as u64));
        let layout = Layout::new(axes, element, ByteOrder::NATIVE)?;
        Ok(Stored::new(layout, samples.into_samples(), Placement::default()))
    }

    /// Visits each cell, with a way to refuse its value.
    fn each_cell(
        &self,
        mut visit: impl FnMut(Cell, &dyn Fn(f64) -> Fault) -> Result<()>,
    ) -> Result<()> {
        for (number, line) in self.rows() {
            let mut count = 0;
            for text in self.separator.cells(line) {
                count += 1;
                let place = || format!("line {number}, column {count}");
                let Some(cell) = Cell::parse(text) else {
                    let found = if text.is_empty() { "nothing".into() } else { excerpt(text) };
                    return Err(fault!(NotLabels, "{} holds {found}, and not a number", place())
                        .with_hint("put a number in every cell, and start other lines with #"));
                };
                visit(cell, &|value| not_a_label(&place(), value, &excerpt(text)))?;
            }
            let Self { first, width, .. } = *self;
            if count != width {
                return Err(fault!(
                    Damaged,
                    "line {number} has {count} numbers, and line {first} has {width}"
                )
                .with_hint("give every row the same length, and start other lines with #"));
            }
        }
        Ok(())
    }
}
