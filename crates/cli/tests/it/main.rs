//! Runs the `dartmap` binary as a user would.

mod compare;
mod edits;
mod exports;
mod failures;
mod figures;
mod manual;
mod memory;
mod process;
mod reports;
mod run;
mod safeguards;
mod saved;
mod snapshots;
mod tables;
