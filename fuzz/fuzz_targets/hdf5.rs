//! Fuzzes HDF5.
#![no_main]

use dartmap_fuzz::{Family, exercise};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    exercise(Family::Hdf5, bytes)
});
