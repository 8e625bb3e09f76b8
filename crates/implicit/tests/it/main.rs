//! The tests of the implicit grid, its reductions and the border map.

mod complete;
