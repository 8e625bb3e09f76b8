//! HDF5. The `hdf5-reader` crate parses the file's structures, and the chunks are decoded here, so
//! that they stream and are decoded in parallel.

mod conventions;
mod file;
mod filters;
mod storage;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use hdf5_reader::Datatype;

use super::catalogue::Wanted;
use crate::error::{Result, fault};
use crate::input::Input;
use crate::options::ReadOptions;
use crate::stored::Stored;

pub(super) fn parse(input: Input, wanted: Wanted<'_>, options: &ReadOptions) -> Result<Stored> {
    // Older structures have no checksums, so damage reaches all of the parser's arithmetic.
    let outcome = catch_unwind(AssertUnwindSafe(|| read(input, wanted, options)));
    dartmap_watch::checkpoint();
    outcome.unwrap_or_else(|_| Err(fault!(Damaged, "the HDF5 file's structures are damaged")))
}

fn read(input: Input, wanted: Wanted<'_>, options: &ReadOptions) -> Result<Stored> {
    let linked = Arc::<file::LinkedFile>::default();
    let file = file::open(&input, linked.clone())?;
    let (path, dataset) = file::find_dataset(&file, &linked, wanted)?;
    let (element, order) = file::element(dataset.dtype()).ok_or_else(|| {
        fault!(NotLabels, "its array holds no integers or floats of up to 64 bits")
            .with_hint("convert the array with astype to an integer type")
    })?;
    if !matches!(dataset.dtype(), Datatype::Enum { .. }) {
        file::check_bit_layout(&dataset, element)?;
    }
    let description = conventions::describe(&file, &path, &dataset)?;
    let layout = description.layout(dataset.shape(), element, order)?;
    let samples = storage::samples(&file, &input, &dataset, &layout, options)?;
    description.into_stored(layout, samples, options)
}
