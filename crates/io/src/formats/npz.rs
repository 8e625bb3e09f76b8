//! NumPy's NPZ: a zip archive of NPY files, each stored or deflated.

use std::io::{self, BufReader, Read};

use flate2::Crc;
use flate2::bufread::DeflateDecoder;
use rawzip::{CompressionMethod, ZipArchive};

use super::catalogue::{Entry, Wanted, choose};
use super::npy;
use crate::error::{ErrorKind, Fault, Result, ensure, excerpt, fault};
use crate::input::Input;
use crate::source::{DEFLATE_RATIO, Source};
use crate::stored::Stored;

struct Member {
    name: String,
    stored: Input,
    method: CompressionMethod,
    length: u64,
    checksum: u32,
}

pub(super) fn parse(input: &Input, wanted: Wanted<'_>) -> Result<Stored> {
    let mut members = match members(input) {
        Err(_) if !starts_with_array(input) => return Err(holds_no_array()),
        found => found?,
    };
    let has = |name| members.iter().any(|member| member.name.ends_with(name));
    if has(".zarray") || has("zarr.json") {
        return Err(fault!(UnknownFormat, "it is a Zarr store in a zip archive")
            .with_hint("unzip it, and give the folder"));
    }
    if has("format.npy") && has("data.npy") && has("shape.npy") {
        return Err(fault!(UnknownFormat, "it is a sparse matrix of SciPy's")
            .with_hint("save it with numpy.save, after toarray"));
    }
    if !members.is_empty() && !has(".npy") {
        return Err(holds_no_array());
    }
    members.retain(|member| member.name.ends_with(".npy"));
    let wanted = Wanted { dataset: wanted.dataset.map(key), ..wanted };
    if let Some(named) = members.iter().find(|member| Some(key(&member.name)) == wanted.dataset) {
        return named.parse();
    }
    let (mut entries, mut arrays) = (Vec::new(), Vec::new());
    for member in &members {
        match member.parse() {
            Ok(array) => {
                let shape = array.shape().into_iter().map(|length| length as u64).collect();
                entries.push(Entry { path: key(&member.name).into(), shape, is_labels: false });
                arrays.push(member);
            }
            // Strings and objects may lie beside the image.
            Err(fault) if fault.kind == ErrorKind::NotLabels && members.len() > 1 => {}
            Err(fault) => return Err(fault),
        }
    }
    arrays[choose(&entries, wanted)?].parse()
}

fn holds_no_array() -> Fault {
    fault!(UnknownFormat, "it is a zip archive that holds no NumPy array")
        .with_hint("unzip it, or save a workbook's sheet as CSV")
}

/// An archive that has lost its directory still names its first file.
fn starts_with_array(input: &Input) -> bool {
    let head = input.bytes_at(0, input.remaining().min(1024)).unwrap_or_default();
    head.windows(4).any(|word| word == b".npy")
}

fn key(name: &str) -> &str {
    name.strip_suffix(".npy").unwrap_or(name)
}

fn members(input: &Input) -> Result<Vec<Member>> {
    let damaged =
        |error: rawzip::Error| fault!(Damaged, "the zip archive is cut or damaged: {error}");
    let mut buffer = vec![0; rawzip::MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
    let archive = ZipArchive::from_seekable(input.clone(), &mut buffer).map_err(damaged)?;
    let (mut records, mut members) = (archive.entries(&mut buffer), Vec::new());
    while let Some(record) = records.next_entry().map_err(damaged)? {
        ensure!(!record.flags().is_encrypted(), Unsupported, "the zip archive is encrypted");
        let (start, end) =
            archive.get_entry(record.wayfinder()).map_err(damaged)?.compressed_data_range();
        members.push(Member {
            name: String::from_utf8_lossy(record.file_path().as_ref()).into_owned(),
            stored: input.part(start, end.saturating_sub(start)),
            method: record.compression_method(),
            length: record.uncompressed_size_hint(),
            checksum: record.crc32(),
        });
    }
    let (promised, found) = (archive.entries_hint(), members.len() as u64);
    ensure!(found >= promised, Damaged, "the zip archive lists {found} of its {promised} files");
    Ok(members)
}

impl Member {
    fn parse(&self) -> Result<Stored> {
        let stored = self.stored.clone();
        let (bytes, ratio): (Box<dyn Read + Send>, _) = match self.method {
            CompressionMethod::STORE => (Box::new(stored), 1),
            CompressionMethod::DEFLATE => (
                Box::new(DeflateDecoder::new(BufReader::with_capacity(1 << 16, stored))),
                DEFLATE_RATIO,
            ),
            other => {
                let (name, code) = (other.name().unwrap_or("unknown"), other.as_u16());
                return Err(fault!(
                    Unsupported,
                    "zip compression {code} ({name}) is not supported"
                ));
            }
        };
        let capacity = self.length.min(self.stored.remaining().saturating_mul(ratio));
        let checked = Checked { bytes, so_far: Crc::new(), expected: self.checksum };
        let mut source = Source::decoded(checked, capacity);
        let is_npy = io::BufRead::fill_buf(&mut source)?.starts_with(npy::MAGIC);
        ensure!(is_npy, Damaged, "{} is not an NPY file", excerpt(&self.name));
        npy::parse(source).map_err(|fault: Fault| fault.in_file(self.name.as_ref()))
    }
}

/// Compares a member's checksum when its end is reached.
struct Checked {
    bytes: Box<dyn Read + Send>,
    so_far: Crc,
    expected: u32,
}

impl Read for Checked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.so_far.update(&buffer[..count]);
        if count == 0 && !buffer.is_empty() && self.so_far.sum() != self.expected {
            return Err(io::Error::other(fault!(Damaged, "the checksum of its array is wrong")));
        }
        Ok(count)
    }
}
