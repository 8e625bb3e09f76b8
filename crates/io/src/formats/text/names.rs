//! Tells the names of rows and columns, as pandas, R and ImageJ write them, from labels.

use super::cell::Cell;
use super::lines::{Separator, lines};

/// How many lines may come before a header.
const MAX_TITLES: usize = 32;

/// What a row or a column of cells looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pattern {
    /// 0, 1, 2 and so on.
    FromZero,
    FromOne,
    /// Other numbers, each greater than the last.
    Rising,
    Words,
    Other,
}

impl Pattern {
    pub fn of<'t>(cells: impl Iterator<Item = &'t str>) -> Self {
        let (mut pattern, mut last) = (None, 0.0);
        for text in cells {
            let value = Cell::parse(text).map(Cell::value);
            pattern = Some(match (pattern, value) {
                (None | Some(Self::Words), None) => Self::Words,
                (None, Some(0.0)) => Self::FromZero,
                (None, Some(1.0)) => Self::FromOne,
                (None, Some(value)) if !value.is_nan() => Self::Rising,
                (Some(Self::Words), _) => return Self::Other,
                (Some(so_far), Some(value)) if value == last + 1.0 => so_far,
                (Some(_), Some(value)) if value > last => Self::Rising,
                _ => return Self::Other,
            });
            last = value.unwrap_or_default();
        }
        pattern.unwrap_or(Self::Other)
    }

    pub fn counts(self) -> bool {
        matches!(self, Self::FromZero | Self::FromOne)
    }
}

/// A line of column names, above rows that each start with a name.
pub(super) struct Header {
    pub line: usize,
    pub separator: Separator,
    pub columns: usize,
}

pub(super) fn find_header(text: &str) -> Option<Header> {
    let mut rest = lines(text);
    for _ in 0..MAX_TITLES {
        let (line, names) = rest.next()?;
        let (_, row) = rest.clone().next()?;
        let separator = Separator::of(row);
        let is_value = |cell: &str| cell.is_empty() || Cell::parse(cell).is_some();
        if separator.cells(row).skip(1).all(is_value)
            && let Some(columns) = named_columns(names, rest.clone().map(|(_, row)| row), separator)
        {
            return Some(Header { line, separator, columns });
        }
        if Separator::of(names).cells(names).all(is_value) {
            break;
        }
    }
    None
}

/// How many columns a line names, if it is a header and the first column holds names too.
fn named_columns<'t>(
    line: &str,
    rows: impl Iterator<Item = &'t str> + Clone,
    separator: Separator,
) -> Option<usize> {
    use Pattern::*;
    let names: Vec<_> = separator.cells(line).collect();
    let index = Pattern::of(rows.clone().filter_map(|row| separator.cells(row).next()));
    let is_index = index == Words || index.counts() && rows.clone().nth(1).is_some();
    let first_row = rows.clone().next()?;
    let filled = separator.cells(first_row).count();
    let widest = || rows.clone().map(|row| separator.cells(row).count()).max();

    // The corner is empty, or holds the name of the index.
    if names.len() > 1
        && (filled..=filled + separator.spare_cells(first_row)).contains(&names.len())
    {
        let is_header = match (names[0], Pattern::of(names[1..].iter().copied())) {
            ("", Words) => true,
            ("", FromZero) => index != Other,
            ("", FromOne) => is_index,
            ("Unnamed: 0", Words | FromZero) => index != Other,
            (corner, FromZero) => Cell::parse(corner).is_none() && is_index,
            (corner, Words) => Cell::parse(corner).is_none() && index == Words,
            _ => false,
        };
        if is_header {
            return Some(names.len() - 1);
        }
    }
    // There is no corner. A title could have just so many words, but they would not be numbered.
    let stems = || names.iter().map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()));
    let are_numbered =
        stems().zip(&names).all(|(stem, name)| stem != *name && Some(stem) == stems().next());
    let is_header = match Pattern::of(names.iter().copied()) {
        Words if are_numbered => index != Other,
        Words => is_index && (line.contains(separator.0) || line.starts_with('"')),
        pattern => pattern.counts() && is_index,
    };
    (is_header && names.len() > 1 && widest() == Some(names.len() + 1)).then_some(names.len())
}
