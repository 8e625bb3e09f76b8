//! `dartmap compare`.

mod args;
mod pairs;
mod run;
mod summaries;

pub use args::{ABOUT_RESULTS, Compare};
