//! The `.dmap` archive, as `docs/archive.md` specifies it.
//!
//! It holds what a map is a function of: the runs of its image, its outside label and its
//! placement. The map is scanned from the runs on load. So the format does not depend on how maps
//! are laid out, and no file can give a map that breaks an axiom.

mod archive;
mod budget;
mod content;
mod envelope;
mod error;
mod header;
mod version1;
mod version2;

pub use archive::Archive;
pub use error::ArchiveError;
