//! Refuses lines above a grid that are more than titles.

use super::cell::Cell;
use super::lines::Separator;
use crate::error::{Result, excerpt, fault};

/// Keys with which the headers of other formats shape or place their numbers.
const GEOMETRY_KEYS: [&str; 24] = [
    "cellsize",
    "define",
    "dimension",
    "dimensions",
    "dimsize",
    "dx",
    "dy",
    "east",
    "elementspacing",
    "lookup_table",
    "ndims",
    "nodata_value",
    "north",
    "origin",
    "point_data",
    "scalars",
    "sizes",
    "south",
    "spacing",
    "west",
    "xllcenter",
    "xllcorner",
    "yllcenter",
    "yllcorner",
];

/// `width` is that of the grid below.
pub(super) fn check<'t>(
    titles: impl Iterator<Item = (usize, &'t str)>,
    separator: Separator,
    width: usize,
) -> Result<()> {
    let (mut first_key, mut spoilt) = (None, Ok(()));
    for (number, line) in titles {
        let key = line.trim().split([' ', '\t', ':', '=']).next().unwrap_or_default();
        if GEOMETRY_KEYS.iter().any(|known| key.eq_ignore_ascii_case(known))
            && let Some(first) = first_key.replace(key)
        {
            let (first, key) = (excerpt(first), excerpt(key));
            return Err(fault!(UnknownFormat, "it has the header of another format, with {first} and {key}")
                .with_hint("convert it to TIFF or NRRD, or start its header's lines with # to read the bare numbers"));
        }
        spoilt = spoilt.and_then(|()| check_not_a_row(number, line, separator, width));
    }
    spoilt
}

fn check_not_a_row(number: usize, line: &str, separator: Separator, width: usize) -> Result<()> {
    let cells: Vec<_> = separator.cells(line).collect();
    if cells.len() == width && cells[0].is_empty() {
        return Err(fault!(NotLabels, "line {number} starts with an empty cell")
            .with_hint("save the grid without row and column names, and fill every cell"));
    }
    let numbers = cells.iter().filter_map(|cell| Cell::parse(cell)).count();
    if numbers > 0 && (cells.len() == width || 2 * numbers > cells.len()) {
        let word = cells.iter().find(|cell| Cell::parse(cell).is_none());
        let word = excerpt(word.unwrap_or(&line));
        return Err(fault!(NotLabels, "line {number} holds {word} among its numbers")
            .with_hint("mend the cell, or start the line with # if it is a title"));
    }
    Ok(())
}
