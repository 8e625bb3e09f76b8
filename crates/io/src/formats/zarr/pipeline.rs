//! The codecs between the samples of a chunk and its stored bytes.
//!
//! A writer transposes the chunk, spells it as bytes or as a shard of smaller chunks, and then
//! passes those bytes through compressors and checksums. Version 2 is a special case of that.

use dartmap_interpixel::{Placement, SampleType};
use serde_json::Value;

use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::formats::chunks::Grid;
use crate::formats::codec::{self, Codec};
use crate::input::Input;
use crate::samples::{Pieces, zeroed};
use crate::stored::{Layout, Role, Stored};
use crate::transpose::transpose;

/// An offset and a length.
const INDEX_ENTRY_BYTES: u64 = 16;

pub(super) struct Pipeline {
    element: Element,
    /// Stored axis `k` is the chunk's axis `axis_order[k]`.
    axis_order: Vec<usize>,
    /// Whether each sample is stored as its difference from the one before.
    has_deltas: bool,
    spelling: Spelling,
    /// In the writer's order.
    codecs: Vec<Codec>,
}

enum Spelling {
    Bytes(ByteOrder),
    Shard(Box<Sharding>),
}

pub(super) fn invalid(what: &str) -> Fault {
    fault!(Damaged, "its Zarr metadata has no valid {what}")
}

/// The name of a codec or other extension, which may stand alone.
pub(super) fn name_of(extension: &Value) -> &str {
    let name = extension.get("name").or(extension.get("id")).unwrap_or(extension);
    name.as_str().unwrap_or_default()
}

impl Pipeline {
    fn plain(dimension: usize, element: Element, order: ByteOrder) -> Self {
        let (axis_order, spelling) = ((0..dimension).collect(), Spelling::Bytes(order));
        Self { element, axis_order, has_deltas: false, spelling, codecs: Vec::new() }
    }

    pub fn version_2(
        metadata: &Value,
        dimension: usize,
        element: Element,
        order: ByteOrder,
    ) -> Result<Self> {
        let mut pipeline = Self::plain(dimension, element, order);
        match metadata["order"].as_str() {
            Some("C") => {}
            Some("F") => pipeline.axis_order.reverse(),
            _ => return Err(invalid("order")),
        }
        let filters = metadata["filters"].as_array().into_iter().flatten();
        for codec in filters.chain(Some(&metadata["compressor"]).filter(|codec| !codec.is_null())) {
            pipeline.add(name_of(codec), codec)?;
        }
        Ok(pipeline)
    }

    pub fn version_3(codecs: &Value, dimension: usize, element: Element) -> Result<Self> {
        let mut pipeline = Self::plain(dimension, element, ByteOrder::Little);
        let mut is_spelled = false;
        for codec in codecs.as_array().into_iter().flatten() {
            let (name, settings) = (name_of(codec), &codec["configuration"]);
            match name {
                "transpose" | "bytes" | "sharding_indexed" if is_spelled => {
                    return Err(invalid("order of codecs"));
                }
                "transpose" | "sharding_indexed" if pipeline.has_deltas => {
                    return Err(unsupported("delta"));
                }
                "transpose" => pipeline.add_transposition(&settings["order"])?,
                "bytes" if settings["endian"] == "big" => {
                    pipeline.spelling = Spelling::Bytes(ByteOrder::Big);
                }
                "bytes" => {}
                "sharding_indexed" => {
                    let sharding = Sharding::new(settings, dimension, element)?;
                    pipeline.spelling = Spelling::Shard(Box::new(sharding));
                }
                _ => pipeline.add(name.trim_start_matches("numcodecs."), settings)?,
            }
            is_spelled |= matches!(name, "bytes" | "sharding_indexed");
        }
        is_spelled.then_some(pipeline).ok_or_else(|| invalid("list of codecs"))
    }

    fn add_transposition(&mut self, order: &Value) -> Result<()> {
        let former = |axis: &Value| self.axis_order.get(axis.as_u64()? as usize).copied();
        let order: Option<Vec<_>> =
            order.as_array().and_then(|axes| axes.iter().map(former).collect());
        let dimension = self.axis_order.len();
        let is_permutation = |order: &Vec<usize>| {
            order.len() == dimension && (0..dimension).all(|axis| order.contains(&axis))
        };
        self.axis_order = order.filter(is_permutation).ok_or_else(|| invalid("transposition"))?;
        Ok(())
    }

    fn add(&mut self, name: &str, settings: &Value) -> Result<()> {
        self.codecs.push(match name {
            "blosc" => Codec::Blosc,
            "crc32c" if settings["location"] != "start" => Codec::Crc32c,
            "gzip" => Codec::Gzip,
            "lz4" => Codec::Lz4,
            "zlib" => Codec::Zlib,
            "zstd" => Codec::Zstd,
            "shuffle" => Codec::Shuffle(settings["elementsize"].as_u64().unwrap_or(4) as usize),
            "delta" if self.suits_deltas(settings) => {
                self.has_deltas = true;
                return Ok(());
            }
            // Rounding leaves nothing for a reader to undo.
            "bitround" => return Ok(()),
            _ => return Err(unsupported(name)),
        });
        Ok(())
    }

    /// Differences are summed only as the array's own integers.
    fn suits_deltas(&self, settings: &Value) -> bool {
        let Element::Integer(integer) = self.element else { return false };
        let name = settings["dtype"].as_str().unwrap_or_default();
        let is_own = [["i", "int"], ["u", "uint"]].iter().any(|[letter, word]| {
            name.trim_start_matches(['<', '>', '|']) == format!("{letter}{}", integer.bytes())
                || name == format!("{word}{}", 8 * integer.bytes())
        });
        let is_narrowed =
            settings.get("astype").is_some_and(|kept| !kept.is_null() && kept != name);
        is_own && !is_narrowed && !self.has_deltas && self.codecs.is_empty()
    }

    pub fn byte_order(&self) -> ByteOrder {
        match &self.spelling {
            Spelling::Bytes(order) => *order,
            Spelling::Shard(sharding) => sharding.chunks.byte_order(),
        }
    }

    /// The sharding, if nothing else is done to a shard, so that its chunks can be read one by one.
    pub fn bare_sharding(&self) -> Option<&Sharding> {
        match &self.spelling {
            Spelling::Shard(sharding) if self.codecs.is_empty() && self.axis_order.is_sorted() => {
                Some(sharding)
            }
            _ => None,
        }
    }

    /// The samples, in scan order, of a chunk of this shape. `fill` is for gaps in a shard.
    pub fn decode(&self, stored: &Input, shape: &[u64], fill: &[u8]) -> Result<Vec<u8>> {
        let stored_shape: Vec<_> = self.axis_order.iter().map(|&axis| shape[axis]).collect();
        let length = shape.iter().product::<u64>() * self.element.bytes() as u64;
        let most = self.bound(&stored_shape)?;
        let found = stored.remaining();
        ensure!(found <= most, Damaged, "it holds {found} bytes, and its shape needs {length}");
        let mut bytes = zeroed(found)?;
        std::io::Read::read_exact(&mut stored.clone(), &mut bytes)?;
        for codec in self.codecs.iter().rev() {
            bytes = codec.decode(bytes, most)?;
        }
        if let Spelling::Shard(sharding) = &self.spelling {
            bytes = sharding.decode_whole(&Input::from_bytes(bytes), &stored_shape, fill)?;
        }
        codec::check_length(&bytes, length)?;
        if self.has_deltas {
            self.sum_deltas(&mut bytes);
        }
        self.in_scan_order(bytes, &stored_shape)
    }

    /// The most bytes that a chunk of this shape has on its way.
    fn bound(&self, stored_shape: &[u64]) -> Result<u64> {
        Ok(match &self.spelling {
            Spelling::Bytes(_) => {
                codec::bound(stored_shape.iter().product::<u64>() * self.element.bytes() as u64)
            }
            Spelling::Shard(sharding) => {
                let count: u64 = sharding.grid(stored_shape)?.counts().iter().product();
                let each = sharding.chunks.bound(&sharding.chunk_shape_as_stored())?;
                each.saturating_add(INDEX_ENTRY_BYTES).saturating_mul(count)
            }
        })
    }

    fn sum_deltas(&self, bytes: &mut [u8]) {
        let (order, mut sum) = (self.byte_order(), 0_u64);
        for sample in bytes.chunks_exact_mut(self.element.bytes()) {
            sum = sum.wrapping_add(order.bits(sample));
            order.put(sum, sample);
        }
    }

    fn in_scan_order(&self, bytes: Vec<u8>, stored_shape: &[u64]) -> Result<Vec<u8>> {
        if self.axis_order.is_sorted() {
            return Ok(bytes);
        }
        let axes = stored_shape.iter().map(|&length| (Role::Unnamed, length));
        let layout = Layout::new(axes, self.element, self.byte_order())?;
        let mut samples = zeroed(layout.bytes())?;
        let mut inverse: Vec<_> = (0..stored_shape.len()).collect();
        inverse.sort_by_key(|&k| self.axis_order[k]);
        let stored = Stored::new(layout, bytes.into_samples(), Placement::default());
        transpose(stored, &inverse).samples.fill(&mut samples)?;
        Ok(samples)
    }
}

fn unsupported(codec: &str) -> Fault {
    fault!(Unsupported, "the Zarr codec {} is not supported", excerpt(codec))
        .with_hint("save it uncompressed, or with zstd, Blosc, gzip, zlib or LZ4")
}

/// Smaller chunks in any order, and an index of them at one end.
pub(super) struct Sharding {
    pub chunk_shape: Vec<u64>,
    pub chunks: Pipeline,
    index: Pipeline,
    index_is_first: bool,
}

impl Sharding {
    fn new(settings: &Value, dimension: usize, element: Element) -> Result<Self> {
        let lengths = settings["chunk_shape"].as_array();
        let lengths = lengths.and_then(|lengths| lengths.iter().map(Value::as_u64).collect());
        let offsets = Element::Integer(SampleType::U64);
        let index = Pipeline::version_3(&settings["index_codecs"], dimension + 1, offsets)?;
        let has_fixed_size = matches!(index.spelling, Spelling::Bytes(_))
            && index.codecs.iter().all(|&codec| codec == Codec::Crc32c);
        ensure!(has_fixed_size, Unsupported, "the index of its shards is compressed");
        Ok(Self {
            chunk_shape: lengths.ok_or_else(|| invalid("chunk shape"))?,
            chunks: Pipeline::version_3(&settings["codecs"], dimension, element)?,
            index,
            index_is_first: settings["index_location"] == "start",
        })
    }

    /// How a shard of this shape is cut.
    pub fn grid(&self, shape: &[u64]) -> Result<Grid> {
        let width = self.chunks.element.bytes();
        let grid = Grid::of_shape(shape.to_vec(), self.chunk_shape.clone(), width)?;
        ensure!(
            shape.iter().zip(&grid.chunk).all(|(length, step)| *length > 0 && length % step == 0),
            Damaged,
            "chunks of shape {:?} do not divide shards of shape {shape:?}",
            grid.chunk
        );
        Ok(grid)
    }

    fn chunk_shape_as_stored(&self) -> Vec<u64> {
        self.chunks.axis_order.iter().map(|&axis| self.chunk_shape[axis]).collect()
    }

    /// The offset and the length of each chunk, in scan order.
    pub fn read_index(&self, shard: &Input, counts: &[u64]) -> Result<Vec<[u64; 2]>> {
        let entries = counts.iter().copied().fold(INDEX_ENTRY_BYTES, u64::saturating_mul);
        let length = entries.saturating_add(4 * self.index.codecs.len() as u64);
        let too_short = || fault!(Damaged, "it is too short for its index of {length} bytes");
        let last = shard.remaining().checked_sub(length).ok_or_else(too_short)?;
        let stored = shard.part(if self.index_is_first { 0 } else { last }, length);
        let bytes = self.index.decode(&stored, &[counts, &[2]].concat(), &[]);
        let bytes =
            bytes.map_err(|fault| fault!(Damaged, "its index is cut or damaged: {fault}"))?;
        let order = self.index.byte_order();
        let entry = |entry: &[u8]| [order.bits(&entry[..8]), order.bits(&entry[8..])];
        Ok(bytes.chunks_exact(INDEX_ENTRY_BYTES as usize).map(entry).collect())
    }

    /// The chunk that an entry of the index points to, unless it is absent.
    pub fn decode_entry(
        &self,
        shard: &Input,
        entry: [u64; 2],
        fill: &[u8],
    ) -> Result<Option<Vec<u8>>> {
        if entry == [u64::MAX; 2] {
            return Ok(None);
        }
        let stored = shard.part(entry[0], entry[1]);
        ensure!(stored.remaining() == entry[1], Damaged, "its index points past its end");
        self.chunks.decode(&stored, &self.chunk_shape, fill).map(Some)
    }

    fn decode_whole(&self, shard: &Input, shape: &[u64], fill: &[u8]) -> Result<Vec<u8>> {
        let grid = self.grid(shape)?;
        let index = self.read_index(shard, &grid.counts())?;
        let mut samples = zeroed(shape.iter().product::<u64>() * grid.width as u64)?;
        for (number, entry) in (0..).zip(index) {
            grid.paste(
                number,
                self.decode_entry(shard, entry, fill)?.as_deref(),
                fill,
                &mut samples,
            );
        }
        Ok(samples)
    }
}
