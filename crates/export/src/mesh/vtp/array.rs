//! One appended array of a VTK file: raw, or in zlib blocks.
//!
//! The header must give the size of every block before any is written. Cell data are runs of one
//! value, which shrink a hundredfold, so they are compressed in memory. Points and vertices would
//! gain little for much time: their blocks are stored as they are, so their sizes are known.

use std::io::{self, Write};

use flate2::{Compress, Compression, FlushCompress};

/// A multiple of the size of every item, and less than the 65,536 of a stored block.
const BLOCK: usize = 48 * 1024;

/// What zlib puts around a stored block: its header, the block's, and a checksum.
const STORED_FRAME: usize = 2 + 5 + 4;

/// Gathers items, and passes them on a block at a time.
pub(super) struct Blocks<'s> {
    block: Box<[u8; BLOCK]>,
    len: usize,
    sink: &'s mut dyn FnMut(&[u8]) -> io::Result<()>,
}

impl Blocks<'_> {
    #[inline]
    pub(super) fn push(&mut self, item: &[u8]) -> io::Result<()> {
        self.block[self.len..self.len + item.len()].copy_from_slice(item);
        self.advance(item.len())
    }

    pub(super) fn push_run<const N: usize>(
        &mut self,
        item: [u8; N],
        mut count: usize,
    ) -> io::Result<()> {
        while count > 0 {
            let room = self.block[self.len..].as_chunks_mut().0;
            let taken = count.min(room.len());
            room[..taken].fill(item);
            count -= taken;
            self.advance(N * taken)?;
        }
        Ok(())
    }

    #[inline]
    fn advance(&mut self, bytes: usize) -> io::Result<()> {
        self.len += bytes;
        if self.len < BLOCK {
            return Ok(());
        }
        dartmap_regions::watch::checkpoint();
        self.len = 0;
        (self.sink)(&self.block[..])
    }
}

type Fill<'a> = Box<dyn Fn(&mut Blocks<'_>) -> io::Result<()> + 'a>;

pub(super) struct Array<'a> {
    pub(super) name: &'static str,
    pub(super) kind: &'static str,
    bytes: usize,
    fill: Fill<'a>,
    encoding: Encoding,
}

enum Encoding {
    Raw,
    Stored,
    Deflated { sizes: Vec<usize>, blocks: Vec<u8> },
}

impl<'a> Array<'a> {
    pub(super) fn new(
        name: &'static str,
        kind: &'static str,
        bytes: usize,
        fill: impl Fn(&mut Blocks<'_>) -> io::Result<()> + 'a,
    ) -> Self {
        Self { name, kind, bytes, fill: Box::new(fill), encoding: Encoding::Raw }
    }

    pub(super) fn store(&mut self) {
        self.encoding = Encoding::Stored;
    }

    pub(super) fn deflate(&mut self) -> io::Result<()> {
        let (mut sizes, mut blocks) = (Vec::new(), Vec::new());
        let (mut zlib, mut packed) = (Compress::new(Compression::fast(), true), vec![0; 2 * BLOCK]);
        let mut last = Vec::new();
        self.for_each_block(&mut |block| {
            if block != last {
                zlib.reset();
                zlib.compress(block, &mut packed, FlushCompress::Finish)?;
                block.clone_into(&mut last);
            }
            sizes.push(zlib.total_out() as usize);
            blocks.write_all(&packed[..zlib.total_out() as usize])
        })?;
        self.encoding = Encoding::Deflated { sizes, blocks };
        Ok(())
    }

    /// How many bytes [`write`](Self::write) writes.
    pub(super) fn size(&self) -> usize {
        let count = self.bytes.div_ceil(BLOCK);
        match &self.encoding {
            Encoding::Raw => 8 + self.bytes,
            Encoding::Stored => 8 * (3 + count) + self.bytes + STORED_FRAME * count,
            Encoding::Deflated { blocks, .. } => 8 * (3 + count) + blocks.len(),
        }
    }

    pub(super) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let header = [self.bytes.div_ceil(BLOCK), BLOCK, self.bytes % BLOCK].into_iter();
        match &self.encoding {
            Encoding::Raw => {
                write_sizes([self.bytes].into_iter(), out)?;
                self.for_each_block(&mut |block| out.write_all(block))
            }
            Encoding::Stored => {
                let lengths =
                    (0..self.bytes).step_by(BLOCK).map(|start| BLOCK.min(self.bytes - start));
                write_sizes(header.chain(lengths.map(|length| length + STORED_FRAME)), out)?;
                self.for_each_block(&mut |block| write_stored(block, out))
            }
            Encoding::Deflated { sizes, blocks } => {
                write_sizes(header.chain(sizes.iter().copied()), out)?;
                out.write_all(blocks)
            }
        }
    }

    fn for_each_block(&self, sink: &mut dyn FnMut(&[u8]) -> io::Result<()>) -> io::Result<()> {
        let mut blocks = Blocks { block: Box::new([0; BLOCK]), len: 0, sink };
        (self.fill)(&mut blocks)?;
        if blocks.len == 0 { Ok(()) } else { (blocks.sink)(&blocks.block[..blocks.len]) }
    }
}

fn write_sizes(mut sizes: impl Iterator<Item = usize>, out: &mut impl Write) -> io::Result<()> {
    sizes.try_for_each(|size| out.write_all(&(size as u64).to_le_bytes()))
}

/// A zlib stream of one final block that is not compressed.
fn write_stored(block: &[u8], out: &mut impl Write) -> io::Result<()> {
    let [low, high] = (block.len() as u16).to_le_bytes();
    out.write_all(&[0x78, 0x01, 1, low, high, !low, !high])?;
    out.write_all(block)?;
    out.write_all(&simd_adler32::adler32(&block).to_be_bytes())
}
