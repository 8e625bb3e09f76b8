//! The 2D map against the brute-force census.

mod edits;
mod equivalence;
mod levels;
mod rebuild;
mod scan;

use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::Array2;
use dartmap_map2::Map2;
use dartmap_testkit::framed_by;

fn map_of(labels: &Array2<u8>, outside: Option<Label>) -> Map2 {
    Map2::extract_with(labels.view(), &framed_by(outside)).unwrap()
}
