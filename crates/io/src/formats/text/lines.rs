//! Cuts a text into lines and cells.

/// The numbered lines without their comments.
pub(super) fn all_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines()).filter(|(_, line)| !line.starts_with(['%', '/'])).map(
        |(number, line)| {
            dartmap_watch::checkpoint();
            // A spreadsheet's #N/A is a cell, and not a comment.
            let comment = line.match_indices('#').map(|(at, _)| at).find(|&at| {
                let mut errors = ["N/A", "DIV/", "VALUE!", "REF!", "NAME?", "NUM!"].iter();
                !errors.any(|error| line[at + 1..].starts_with(error))
            });
            (number, &line[..comment.unwrap_or(line.len())])
        },
    )
}

/// Those that hold something.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    all_lines(text).filter(|(_, line)| !is_blank(line))
}

pub(super) fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || matches!(c, ',' | ';' | '"'))
}

/// What separates the cells of a line. Where it is a tab, so do spaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Separator(pub char);

impl Separator {
    pub fn of(line: &str) -> Self {
        let found = [';', '\t', ','].into_iter().find(|&mark| line.trim().contains(mark));
        Self(found.unwrap_or('\t'))
    }

    fn trim(self, line: &str) -> &str {
        line.trim_end_matches(|c: char| c == self.0 || c.is_whitespace())
    }

    /// The cells of a line, without quotes and without the empty ones at its end.
    pub fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let mut quoted = false;
        let separates = move |c| {
            quoted ^= c == '"';
            c == self.0 && !quoted
        };
        let fields = self.trim(line).split(separates).map(str::trim).flat_map(move |field| {
            let words = field.split(move |c| c == ' ' && self.0 == '\t');
            words.filter(move |word| field.is_empty() || !word.is_empty())
        });
        fields.map(|cell| cell.trim_matches('"').trim())
    }

    /// How many empty cells end a line.
    pub fn spare_cells(self, line: &str) -> usize {
        line[self.trim(line).len()..].matches(self.0).count()
    }
}
