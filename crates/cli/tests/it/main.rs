//! Runs the `dartmap` binary as a user would.

mod failures;
mod manual;
mod process;
mod reports;
mod run;
mod snapshots;
