//! Rows as CSV. An empty cell is empty, and a list is separated by spaces.

use std::io::{self, Write};

use super::column::{Column, Columns};
use crate::text::Text;

pub(super) fn write_header(columns: &Columns, out: &mut dyn Write) -> io::Result<()> {
    let mut text = Text::new(out);
    for (name, _) in columns {
        push_text(&mut text, name).push(",");
    }
    text.close_list("\n");
    text.flush()
}

pub(super) fn write_rows(count: usize, columns: &Columns, out: &mut dyn Write) -> io::Result<()> {
    let mut text = Text::new(out);
    for row in 0..count {
        for (_, column) in columns {
            push_cell(&mut text, column, row);
            text.push(",");
        }
        text.close_list("\n");
        text.drain()?;
    }
    text.flush()
}

fn push_cell(text: &mut Text<'_>, column: &Column, row: usize) {
    match column {
        Column::Integers(values) => _ = text.integer(values[row]),
        Column::Counts(values) => _ = values[row].map(|count| text.integer(count)),
        Column::Labels(values) => _ = values[row].map(|label| text.integer(label.value())),
        Column::Reals(values) => push_real(text, values[row]),
        Column::Words(values) => _ = push_text(text, values[row]),
        Column::Texts(values) => _ = push_text(text, &values[row]),
        Column::Regions(lists) => {
            push_list(text, &lists[row], |text, region| _ = text.integer(region.number()))
        }
        Column::IntegerLists(lists) => {
            push_list(text, &lists[row], |text, value| _ = text.integer(value))
        }
        Column::RealLists(lists) => push_list(text, &lists[row], push_real),
    }
}

fn push_list<T: Copy>(text: &mut Text<'_>, items: &[T], push: impl Fn(&mut Text<'_>, T)) {
    for (k, &item) in items.iter().enumerate() {
        push(text.push(if k > 0 { " " } else { "" }), item);
    }
}

/// The shortest digits that read back as the value, and never an exponent.
fn push_real(text: &mut Text<'_>, value: f64) {
    if value as u32 as f64 == value && value.is_sign_positive() {
        text.integer(value as u32);
    } else if !value.is_nan() {
        text.push(&value.to_string());
    }
}

/// A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first.
fn push_text<'t, 'o>(text: &'t mut Text<'o>, value: &str) -> &'t mut Text<'o> {
    let is_formula =
        value.trim_start().starts_with(['=', '+', '-', '@']) || value.starts_with(['\t', '\r']);
    let guard = if is_formula { "'" } else { "" };
    if value.contains([',', ';', '"', '\t', '\r', '\n']) {
        text.push("\"").push(guard).push(&value.replace('"', "\"\"")).push("\"")
    } else {
        text.push(guard).push(value)
    }
}
