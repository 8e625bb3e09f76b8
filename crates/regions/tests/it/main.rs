//! The tests of the handles, and of the parts from which maps are built.

mod handles;
mod parts;
mod plain_map;
