//! The tests of the implicit grid, its reductions and the border map.

mod border;
mod complete;
mod grid;
mod other_maps;
mod published;
