//! The lossless compressions of TIFF, each as a reader, so that a large strip is never held whole.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::ZlibDecoder;
use ruzstd::decoding::{FrameDecoder, StreamingDecoder};
use weezl::decode::{Configuration, Decoder};

use crate::error::{Result, ensure, fault};
use crate::input::Input;
use crate::source::DEFLATE_RATIO;

/// The window of zstd's highest level.
const ZSTD_WINDOW: u64 = 1 << 27;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Compression {
    None,
    Lzw,
    Deflate,
    PackBits,
    Zstd,
}

impl Compression {
    pub fn from_code(code: u64) -> Result<Self> {
        let name = match code {
            1 => return Ok(Self::None),
            5 => return Ok(Self::Lzw),
            8 | 32946 => return Ok(Self::Deflate),
            32773 => return Ok(Self::PackBits),
            34926 | 50000 => return Ok(Self::Zstd),
            2..=4 => " (CCITT fax)",
            6 | 7 => " (JPEG, which alters labels)",
            34887 => " (LERC)",
            34925 => " (LZMA)",
            _ => "",
        };
        Err(fault!(Unsupported, "TIFF compression {code}{name} is not supported")
            .with_hint("save it uncompressed, or with LZW, deflate, PackBits or zstd"))
    }

    /// A bound on the bytes that one byte can stand for.
    pub fn greatest_ratio(self) -> u64 {
        match self {
            Self::None => 1,
            Self::PackBits => 64,
            Self::Deflate => DEFLATE_RATIO,
            Self::Lzw => 4096,
            Self::Zstd => 1 << 15,
        }
    }
}

/// The bytes of a chunk, high bit first.
pub(super) struct Bytes {
    input: Input,
    reversed_bits: bool,
}

impl Read for Bytes {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        if self.reversed_bits {
            buffer[..count].iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        Ok(count)
    }
}

type Buffered = BufReader<Bytes>;

pub(super) enum Decompressor {
    None(Buffered),
    Lzw(Buffered, Decoder),
    Deflate(Box<ZlibDecoder<Buffered>>),
    /// With what is left of the current run.
    PackBits(Buffered, io::Cursor<Vec<u8>>),
    Zstd(Box<StreamingDecoder<Buffered, FrameDecoder>>),
}

impl Decompressor {
    pub fn new(input: Input, compression: Compression, reversed_bits: bool) -> Result<Self> {
        let capacity = input.remaining().min(1 << 16) as usize;
        let bytes = BufReader::with_capacity(capacity, Bytes { input, reversed_bits });
        Ok(match compression {
            Compression::None => Self::None(bytes),
            Compression::Lzw => {
                // Some writers leave out the end code, so what follows the last row is not decoded.
                let lzw = Configuration::with_tiff_size_switch(weezl::BitOrder::Msb, 8);
                Self::Lzw(bytes, lzw.with_yield_on_full_buffer(true).build())
            }
            Compression::Deflate => Self::Deflate(Box::new(ZlibDecoder::new(bytes))),
            Compression::PackBits => Self::PackBits(bytes, io::Cursor::default()),
            Compression::Zstd => Self::Zstd(Box::new(
                StreamingDecoder::new_with_max_window_size(bytes, ZSTD_WINDOW)
                    .map_err(io::Error::other)?,
            )),
        })
    }

    /// Checks the checksum, where the compression has one.
    pub fn finish(mut self) -> Result<()> {
        if matches!(self, Self::Deflate(_) | Self::Zstd(_)) {
            io::copy(&mut self, &mut io::sink())?;
        }
        if let Self::Zstd(stream) = self {
            let frame = stream.into_frame_decoder();
            let stated = frame.get_checksum_from_data();
            let right = stated.is_none() || stated == frame.get_calculated_checksum();
            ensure!(right, Damaged, "the compressed data is damaged: a zstd checksum is wrong");
        }
        Ok(())
    }
}

impl Read for Decompressor {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::None(bytes) => bytes.read(buffer),
            Self::Lzw(bytes, decoder) => read_lzw(bytes, decoder, buffer),
            Self::Deflate(stream) => stream.read(buffer),
            Self::PackBits(bytes, run) => {
                while run.fill_buf()?.is_empty() {
                    run.set_position(0);
                    read_run(bytes, run.get_mut())?;
                }
                run.read(buffer)
            }
            Self::Zstd(stream) => stream.read(buffer),
        }
    }
}

fn read_lzw(bytes: &mut Buffered, decoder: &mut Decoder, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        let step = decoder.decode_bytes(bytes.fill_buf()?, buffer);
        bytes.consume(step.consumed_in);
        let status = step.status.map_err(io::Error::other)?;
        let stuck = step.consumed_in == 0 && !matches!(status, weezl::LzwStatus::Ok);
        if step.consumed_out > 0 || stuck {
            return Ok(step.consumed_out);
        }
    }
}

fn read_run(bytes: &mut Buffered, run: &mut Vec<u8>) -> io::Result<()> {
    let mut byte = || {
        let mut byte = [0];
        bytes.read_exact(&mut byte).map(|()| byte[0])
    };
    run.clear();
    match usize::from(byte()?) {
        128 => {}
        code @ 129.. => run.resize(257 - code, byte()?),
        code => {
            run.resize(code + 1, 0);
            bytes.read_exact(run)?;
        }
    }
    Ok(())
}
