//! Fuzzes Zarr's metadata, codecs and shards, and OME-Zarr.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dartmap_fuzz::exercise_folder(bytes));
