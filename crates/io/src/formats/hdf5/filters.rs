//! The filters that a dataset's chunks pass through, by their registered numbers.

use hdf5_reader::filters::FilterRegistry;
use hdf5_reader::messages::filter_pipeline::FilterDescription;

use crate::error::{Result, fault};
use crate::formats::codec::{self, Codec};

enum Filter {
    Codec(Codec),
    /// One that only HDF5 has, and that `hdf5-reader` decodes.
    Builtin(FilterDescription),
}

pub(super) struct Filters {
    /// In the writer's order.
    filters: Vec<Filter>,
    builtins: FilterRegistry,
    width: usize,
}

impl Filters {
    pub fn new(described: &[FilterDescription], width: usize) -> Result<Self> {
        let filters = described.iter().map(|found| filter(found, width)).collect::<Result<_>>()?;
        Ok(Self { filters, builtins: FilterRegistry::new(), width })
    }

    /// `skipped` has a bit for each filter that the writer left out for this chunk.
    pub fn decode(&self, mut bytes: Vec<u8>, skipped: u32, length: u64) -> Result<Vec<u8>> {
        let most = codec::bound(length);
        let applied =
            self.filters.iter().zip(0..u32::BITS).filter(|(_, bit)| skipped >> bit & 1 == 0);
        for (filter, _) in applied.rev() {
            bytes = match filter {
                Filter::Codec(codec) => codec.decode(bytes, most)?,
                Filter::Builtin(filter) => self.builtins.apply_with_limit(
                    filter,
                    &bytes,
                    self.width,
                    Some(most as usize),
                )?,
            };
        }
        codec::check_length(&bytes, length)?;
        Ok(bytes)
    }
}

fn filter(described: &FilterDescription, width: usize) -> Result<Filter> {
    let name = match described.id {
        1 => return Ok(Filter::Codec(Codec::Zlib)),
        2 => return Ok(Filter::Codec(Codec::Shuffle(width))),
        32000 => return Ok(Filter::Codec(Codec::Lzf)),
        32001 => return Ok(Filter::Codec(Codec::Blosc)),
        32015 => return Ok(Filter::Codec(Codec::Zstd)),
        // Fletcher-32, SZIP, N-bit, scale-offset and LZ4.
        3..=6 | 32004 => return Ok(Filter::Builtin(described.clone())),
        305 => " (LZO)",
        307 => " (bzip2)",
        32008 => " (bitshuffle)",
        32013 => " (ZFP)",
        32026 => " (Blosc 2)",
        _ => "",
    };
    Err(fault!(Unsupported, "HDF5 filter {}{name} is not supported", described.id)
        .with_hint("save it uncompressed, or with gzip, LZF, zstd or Blosc"))
}
