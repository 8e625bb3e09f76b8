//! Fuzzes the files beside a raster: world files, well-known text, `.aux.xml` and masks.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dartmap_fuzz::exercise_sidecars(bytes));
