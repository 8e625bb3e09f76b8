//! The generators, the segmenter and the reports.

mod generators;
mod reports;
