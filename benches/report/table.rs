//! Reports, whose values keep their kind: exact in JSON, and rounded in Markdown.

use std::fmt::{self, Display};

use serde::Serialize;

use crate::plot::Figure;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Value {
    Text(String),
    Count(u64),
    Bytes(usize),
    /// A part of a whole, shown in per cent.
    Share(f64),
    /// An error as a part of the truth, shown in per cent.
    Error(f64),
    Degrees(f64),
    /// One count or size over another.
    Ratio(f64),
    Seconds(f64),
    /// One time of this run over another.
    TimeRatio(f64),
    #[serde(untagged)]
    Missing,
}

/// A table's row, from anything that converts to a [`Value`].
macro_rules! row {
    ($($value:expr),* $(,)?) => { vec![$($crate::table::Value::from($value)),*] };
}
pub(crate) use row;

#[derive(Serialize)]
pub struct Table {
    title: String,
    columns: Vec<String>,
    rows: Vec<Vec<Value>>,
    note: String,
}

#[derive(Serialize)]
pub struct Report {
    pub title: &'static str,
    pub tables: Vec<Table>,
    pub figures: Vec<Figure>,
}

impl Table {
    /// The columns' names are parted by ` | `.
    pub fn new(title: &str, columns: &str) -> Self {
        let columns = columns.split(" | ").map(String::from).collect();
        Self { title: title.into(), columns, rows: Vec::new(), note: String::new() }
    }

    pub fn push(&mut self, row: Vec<Value>) {
        assert_eq!(row.len(), self.columns.len(), "a row of {}", self.title);
        self.rows.push(row);
    }

    pub fn with_note(self, note: &str) -> Self {
        Self { note: note.into(), ..self }
    }

    pub fn markdown(&self, with_times: bool) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let show = |value: &Value| match value {
            Value::Seconds(_) | Value::TimeRatio(_) if !with_times => "…".into(),
            _ => value.to_string(),
        };
        let is_words = |k: usize| {
            let is_word = |text: &str| k == 0 || text.starts_with(char::is_alphabetic);
            self.rows.iter().any(|row| matches!(&row[k], Value::Text(text) if is_word(text)))
        };
        let rules = (0..self.columns.len()).map(|k| if is_words(k) { "---" } else { "--:" }.into());
        let mut text = format!("### {}\n\n", self.title);
        text.extend([self.columns.clone(), rules.collect()].map(line));
        text.extend(self.rows.iter().map(|row| line(row.iter().map(show).collect())));
        if self.note.is_empty() { text } else { format!("{text}\n{}\n", self.note) }
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Text(ref text) => f.write_str(&escaped(text)),
            Self::Count(count) => f.write_str(&grouped(count)),
            Self::Bytes(bytes @ ..1000) => write!(f, "{bytes} B"),
            Self::Bytes(bytes) => in_units(f, bytes as f64 / 1e3, &["kB", "MB", "GB", "TB"]),
            Self::Share(share) => write!(f, "{:.1}%", 100.0 * share),
            Self::Error(error) => write!(f, "{}%", three_digits(100.0 * error)),
            Self::Degrees(angle) => write!(f, "{angle:.1}°"),
            Self::Ratio(ratio) | Self::TimeRatio(ratio) => write!(f, "{}×", three_digits(ratio)),
            Self::Seconds(seconds) => in_units(f, 1e6 * seconds, &["µs", "ms", "s"]),
            Self::Missing => f.write_str("–"),
        }
    }
}

/// Each unit is 1000 times the one before.
fn in_units(f: &mut fmt::Formatter<'_>, mut amount: f64, mut units: &[&str]) -> fmt::Result {
    while amount >= 999.5 && units.len() > 1 {
        (amount, units) = (amount / 1e3, &units[1..]);
    }
    write!(f, "{} {}", three_digits(amount), units[0])
}

fn three_digits(amount: f64) -> String {
    format!("{amount:.0$}", usize::from(amount < 99.95) + usize::from(amount < 9.995))
}

pub fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// A file's name stays text in a table's cell.
fn escaped(text: &str) -> String {
    let plain = |letter: char| match letter {
        '\\' | '|' | '<' | '[' | '*' | '_' | '`' | '&' => format!("\\{letter}"),
        _ if letter.is_control() => " ".into(),
        _ => letter.into(),
    };
    text.chars().map(plain).collect()
}

pub fn ratio(part: usize, whole: usize) -> f64 {
    part as f64 / whole as f64
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Missing, Into::into)
    }
}

#[cfg(test)]
mod tests {
    use super::Value::*;

    #[test]
    fn values_are_rounded_to_three_digits_in_a_fitting_unit() {
        let sizes = [999, 1000, 40_149, 999_600, 12_288_000_000_000].map(|n| Bytes(n).to_string());
        assert_eq!(sizes, ["999 B", "1.00 kB", "40.1 kB", "1.00 MB", "12.3 TB"]);
        let times = [2e-5, 0.009_996, 1234.0].map(|seconds| Seconds(seconds).to_string());
        assert_eq!(times, ["20.0 µs", "10.0 ms", "1234 s"]);
        assert_eq!(Count(10_000_042).to_string(), "10,000,042");
    }

    #[test]
    fn a_name_cannot_leave_its_cell() {
        assert_eq!(Text("a|b\n<i>".into()).to_string(), r"a\|b \<i>");
    }
}
