//! Runs the Rust blocks of the README as doctests. The manual leaves Rust to rustdoc.

#[doc = include_str!("../../../README.md")]
mod readme {}
