//! The summaries of the comparisons, as they are printed.

use std::io::{self, Write};

use dartmap::export::{Column, Table, TableFormat, TableWriter};

/// One summary as a line for each field, with four decimals.
pub fn write_text(summary: &Table<'_>, out: &mut dyn Write) -> io::Result<()> {
    summary.columns().iter().try_for_each(|(name, column)| match (value(column), column) {
        (None, _) => writeln!(out, "{name:20}unknown"),
        (Some(score), Column::Reals(_)) => writeln!(out, "{name:20}{score:.4}"),
        (Some(count), _) => writeln!(out, "{name:20}{count}"),
    })
}

/// A row for each.
pub fn write_csv(summaries: &[Table<'_>], out: &mut dyn Write) -> io::Result<()> {
    let mut writer = TableWriter::new(out, TableFormat::Csv);
    summaries.iter().try_for_each(|summary| writer.append(summary))?;
    writer.finish()
}

/// An object, whose names are the library's own and need no escapes.
pub fn json(summary: &Table<'_>) -> String {
    let field = |(name, column): &(String, Column)| match (value(column), column) {
        (None, _) => format!("\"{name}\":null"),
        (Some(score), Column::Reals(_)) => format!("\"{name}\":{score:?}"),
        (Some(count), _) => format!("\"{name}\":{count}"),
    };
    format!("{{{}}}", summary.columns().iter().map(field).collect::<Vec<_>>().join(","))
}

fn value(column: &Column) -> Option<f64> {
    column.to_reals()?.first().copied().filter(|value| !value.is_nan())
}
