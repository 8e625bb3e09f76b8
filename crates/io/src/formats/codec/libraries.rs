//! The decompressors that other crates give. Each fills the start of `out`, and says how much.

use std::fmt::Display;

use crate::error::{Fault, Result, fault};

pub(crate) type Decompress = fn(&[u8], &mut [u8]) -> Result<usize>;

pub(super) fn damaged(codec: &str, cause: impl Display) -> Fault {
    fault!(Damaged, "its {codec} data is cut or damaged: {cause}")
}

pub(crate) fn zlib(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    use flate2::{FlushDecompress, Status};
    let mut decoder = flate2::Decompress::new(true);
    loop {
        let (read, written) = (decoder.total_in() as usize, decoder.total_out() as usize);
        let status = decoder.decompress(&bytes[read..], &mut out[written..], FlushDecompress::None);
        if status.map_err(|error| damaged("zlib", error))? == Status::StreamEnd {
            return Ok(decoder.total_out() as usize);
        }
        if (decoder.total_in(), decoder.total_out()) == (read as u64, written as u64) {
            let cause = if read == bytes.len() { "it ends too soon" } else { "it is too long" };
            return Err(damaged("zlib", cause));
        }
    }
}

#[cfg(feature = "zarr")]
pub(super) fn gzip(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    use std::io::Read;
    let (mut decoder, mut written) = (flate2::bufread::MultiGzDecoder::new(bytes), 0);
    while written < out.len() {
        match decoder.read(&mut out[written..]).map_err(|error| damaged("gzip", error))? {
            0 => return Ok(written),
            count => written += count,
        }
    }
    Err(damaged("gzip", "it is too long"))
}

#[cfg(any(feature = "hdf5", feature = "zarr"))]
pub(super) fn zstd(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    zstd_safe::decompress(out, bytes)
        .map_err(|code| damaged("zstd", zstd_safe::get_error_name(code)))
}

pub(crate) fn lz4(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    lz4_flex::block::decompress_into(bytes, out).map_err(|error| damaged("LZ4", error))
}

#[cfg(any(feature = "hdf5", feature = "zarr"))]
pub(super) fn snappy(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    snap::raw::Decoder::new().decompress(bytes, out).map_err(|error| damaged("Snappy", error))
}
