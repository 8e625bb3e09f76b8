//! The compact maps against the explicit one and the brute-force census.

mod agreement;
mod edits;
mod size;

use dartmap_interpixel::Label;
use dartmap_regions::ExtractOptions;

fn framed_by(outside: Option<Label>) -> ExtractOptions {
    ExtractOptions::default().with_outside(outside)
}
