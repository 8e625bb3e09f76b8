//! Decoders of bytes that are all in memory, such as a chunk's.

#[cfg(any(feature = "hdf5", feature = "zarr"))]
mod blosc;
pub(crate) mod libraries;
#[cfg(any(feature = "hdf5", feature = "zarr"))]
mod lz;
#[cfg(any(feature = "hdf5", feature = "zarr"))]
mod shuffle;
#[cfg(any(feature = "hdf5", feature = "zarr"))]
mod stage;

#[cfg(any(feature = "hdf5", feature = "zarr"))]
pub(crate) use stage::{Codec, bound, check_length};
