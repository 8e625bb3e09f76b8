//! Containers and the smaller formats. The files of `testdata/containers` come from each format's
//! usual writer; the others are built here from the specifications.

mod damage;
#[cfg(feature = "hdf5")]
mod hdf5;
mod headers;
#[cfg(feature = "zarr")]
mod ome;
mod slices;
mod support;
mod written;
#[cfg(feature = "zarr")]
mod zarr;
