//! Where the samples of a dataset lie: in its header, in one piece, or in chunks with an index.

use std::collections::HashMap;

use hdf5_reader::btree_v1::{BTreeV1Key, collect_btree_v1_leaves_storage};
use hdf5_reader::chunk_index::{self, ChunkEntry};
use hdf5_reader::extensible_array::collect_extensible_array_chunk_entries_storage;
use hdf5_reader::fixed_array::collect_fixed_array_chunk_entries_storage;
use hdf5_reader::io::Cursor;
use hdf5_reader::messages::HdfMessage;
use hdf5_reader::messages::layout::{ChunkIndexing, DataLayout};
use hdf5_reader::{Dataset, Hdf5File};

use super::filters::Filters;
use crate::error::{Result, ensure, fault};
use crate::formats::chunks::{self, ChunkStore, Grid};
use crate::formats::codec;
use crate::input::Input;
use crate::options::ReadOptions;
use crate::samples::Samples;
use crate::source::Source;
use crate::stored::Layout;

pub(super) fn samples(
    file: &Hdf5File,
    input: &Input,
    dataset: &Dataset,
    layout: &Layout,
    options: &ReadOptions,
) -> Result<Box<dyn Samples>> {
    let (shape, width) = (dataset.shape(), layout.element.bytes());
    let limits = dataset.max_dims().unwrap_or(shape);
    ensure!(
        shape.iter().zip(limits).all(|(length, limit)| length <= limit),
        Damaged,
        "its header gives the shape {shape:?}, which is beyond its own limit"
    );
    let header = file.get_or_parse_header(dataset.address())?;
    let (mut place, mut filters, mut fill) = (None, &[][..], vec![0; width]);
    for message in &header.messages {
        match message {
            HdfMessage::DataLayout(message) => place = Some(&message.layout),
            HdfMessage::FilterPipeline(message) => filters = &message.filters,
            HdfMessage::FillValue(message) => {
                fill = message.value.clone().filter(|value| value.len() == width).unwrap_or(fill);
            }
            HdfMessage::ExternalFiles(_) => {
                return Err(fault!(Unsupported, "its samples lie in external raw files"));
            }
            _ => {}
        }
    }
    let base = file.superblock().base_address;
    let is_written = |address| !Cursor::is_undefined_offset(address, file.superblock().offset_size);
    let (grid, entries) = match place.ok_or_else(|| fault!(Damaged, "its dataset has no layout"))? {
        DataLayout::Compact { data } => {
            codec::check_length(data, layout.bytes())?;
            return Source::plain(Input::from_bytes(data.clone())).holding(layout.bytes());
        }
        &DataLayout::Contiguous { address, size } if is_written(address) => {
            // The oldest headers count samples, and later ones bytes.
            let is_whole = size == layout.bytes() || size == layout.count();
            ensure!(is_whole, Damaged, "its shape {shape:?} does not suit its {size} bytes");
            let samples = input.part(base.saturating_add(address), layout.bytes());
            return Source::plain(samples).holding(layout.bytes());
        }
        DataLayout::Contiguous { .. } => {
            // Nothing was written, so any chunks will do. These are rows.
            let chunk =
                (1..).zip(shape).map(|(n, &length)| if n < shape.len() { 1 } else { length });
            (Grid::new(layout, chunk.collect())?, Vec::new())
        }
        DataLayout::Chunked { address, chunk_indexing, .. } => {
            let chunk = dataset.chunks().unwrap_or_default();
            let grid = Grid::new(layout, chunk.iter().map(|&length| length.into()).collect())?;
            let index = Index { file, dataset, address: *address, chunk: &chunk, width };
            let entries = is_written(*address).then(|| index.entries(chunk_indexing.as_ref()));
            (grid, entries.transpose()?.unwrap_or_default())
        }
    };
    let chunks = Chunks {
        input: input.clone(),
        places: places(entries, &grid, base)?,
        filters: Filters::new(filters, width)?,
        grid: grid.clone(),
    };
    chunks::samples(layout, grid, chunks, fill, options)
}

/// The index of a dataset's chunks.
struct Index<'f> {
    file: &'f Hdf5File,
    dataset: &'f Dataset,
    address: u64,
    chunk: &'f [u32],
    width: usize,
}

impl Index<'_> {
    fn entries(&self, kind: Option<&ChunkIndexing>) -> Result<Vec<ChunkEntry>> {
        let Self { file, dataset, address, chunk, width } = *self;
        let (storage, shape) = (file.storage(), dataset.shape());
        let (offsets, lengths) = (file.superblock().offset_size, file.superblock().length_size);
        // An array of entries has room for the greatest shape, whatever the shape is now.
        let room = dataset.max_dims().unwrap_or(shape);
        let rank = shape.len() as u32;
        let is_inside = |entry: &ChunkEntry| entry.offsets.iter().zip(shape).all(|(a, b)| a < b);
        Ok(match kind {
            None => {
                let leaves = collect_btree_v1_leaves_storage(
                    storage,
                    address,
                    offsets,
                    lengths,
                    Some(rank),
                    chunk,
                    None,
                )?;
                leaves.into_iter().filter_map(|leaf| entry_of_leaf(leaf, shape.len())).collect()
            }
            Some(&ChunkIndexing::SingleChunk { filtered_size, filters }) => {
                vec![chunk_index::single_chunk_entry(address, filtered_size, filters, shape.len())]
            }
            Some(ChunkIndexing::Implicit) => chunk_index::collect_implicit_chunk_entries(
                address,
                room,
                chunk,
                width,
                None,
                storage.len(),
            )?
            .into_iter()
            .filter(is_inside)
            .collect(),
            Some(ChunkIndexing::FixedArray { .. }) => collect_fixed_array_chunk_entries_storage(
                storage, address, offsets, lengths, room, chunk, None,
            )?,
            Some(ChunkIndexing::ExtensibleArray { .. }) => {
                collect_extensible_array_chunk_entries_storage(
                    storage,
                    address,
                    offsets,
                    lengths,
                    shape,
                    Some(room),
                    chunk,
                    None,
                )?
            }
            Some(ChunkIndexing::BTreeV2) => chunk_index::collect_v2_chunk_entries_storage(
                storage, address, offsets, lengths, rank, chunk, None,
            )?,
        })
    }
}

fn entry_of_leaf((key, address): (BTreeV1Key, u64), dimension: usize) -> Option<ChunkEntry> {
    let BTreeV1Key::RawData { chunk_size, filter_mask, mut offsets } = key else { return None };
    offsets.truncate(dimension);
    Some(ChunkEntry { address, size: chunk_size.into(), filter_mask, offsets })
}

struct Place {
    offset: u64,
    length: u64,
    skipped_filters: u32,
}

/// By the indices of each chunk. One that is lost to damage must not pass for one never written.
fn places(entries: Vec<ChunkEntry>, grid: &Grid, base: u64) -> Result<HashMap<Vec<u64>, Place>> {
    let mut places = HashMap::new();
    for ChunkEntry { address, size, filter_mask, offsets } in entries {
        let fits = |k: usize| offsets[k] < grid.shape[k] && offsets[k] % grid.chunk[k] == 0;
        let is_sound = offsets.len() == grid.shape.len() && (0..offsets.len()).all(fits);
        let indices = offsets.iter().zip(&grid.chunk).map(|(offset, step)| offset / step);
        // An index of chunks that have no filters gives no lengths.
        let length = if size == 0 { grid.chunk_bytes() } else { size };
        let place =
            Place { offset: base.saturating_add(address), length, skipped_filters: filter_mask };
        ensure!(
            is_sound && places.insert(indices.collect(), place).is_none(),
            Damaged,
            "its index of chunks is damaged: it has a stray chunk at {offsets:?}"
        );
    }
    Ok(places)
}

struct Chunks {
    input: Input,
    grid: Grid,
    places: HashMap<Vec<u64>, Place>,
    filters: Filters,
}

impl Chunks {
    fn decode(&self, place: &Place) -> Result<Vec<u8>> {
        let (stored, length) = (place.length, self.grid.chunk_bytes());
        ensure!(stored <= codec::bound(length), Damaged, "it claims to be {stored} bytes long");
        let bytes = self.input.bytes_at(place.offset, stored)?;
        self.filters.decode(bytes, place.skipped_filters, length)
    }
}

impl ChunkStore for Chunks {
    fn chunk(&self, indices: &[u64]) -> Result<Option<Vec<u8>>> {
        let decoded = self.places.get(indices).map(|place| self.decode(place)).transpose();
        decoded.map_err(|fault| fault.in_file(format!("chunk {indices:?}").as_ref()))
    }

    fn count_up_to(&self, _: u64) -> u64 {
        self.places.len() as u64
    }
}
