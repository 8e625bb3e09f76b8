use super::image::Lacks;
use crate::note::Note;

/// What a writer has to say of the file that it made.
pub(super) struct Report {
    pub lacks: Lacks,
    pub notes: Vec<Note>,
}

impl Report {
    pub fn new(lacks: Lacks) -> Self {
        Self { lacks, notes: Vec::new() }
    }

    pub fn note_if(&mut self, holds: bool, fact: &str) {
        self.notes.extend(holds.then(|| Note::new(fact)));
    }
}
