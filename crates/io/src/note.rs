use std::fmt;

/// Something that may surprise a user, but is no failure. It prints as a clause about a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    fact: String,
    option: Option<&'static str>,
}

impl Note {
    /// A note that states this fact.
    pub fn new(fact: impl Into<String>) -> Self {
        // Facts quote the file, which must not be able to drive a terminal.
        Self { fact: fact.into().replace(char::is_control, "\u{FFFD}"), option: None }
    }

    pub(crate) fn about(self, option: &'static str) -> Self {
        Self { option: Some(option), ..self }
    }

    /// The field of [`ReadOptions`](crate::ReadOptions) that does what the note suggests, so that
    /// a program can name its own flag or keyword for it. `spacing` stands for a spacing that the user gives.
    pub fn option(&self) -> Option<&'static str> {
        self.option
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.fact)
    }
}
