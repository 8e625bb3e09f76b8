//! FreeSurfer's MGH, which is MGZ when gzipped: a big-endian header of 284 bytes, then samples.

use std::array::from_fn;
use std::sync::{Arc, OnceLock};

use dartmap_interpixel::{Placement, SampleType};

use crate::element::{ByteOrder, Element};
use crate::error::{Result, fault};
use crate::geometry;
use crate::metadata::{Header, MghParts};
use crate::samples::Samples;
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};

/// The most bytes after the samples that are kept for writing back.
const MAX_TAIL: u64 = 1 << 24;

/// The format has no magic number, so this asks for version 1, four sizes and a small type code.
pub(super) fn may_start(head: &[u8]) -> bool {
    // The middle bytes of the version may say what the volume is for.
    let sizes = || head[4..20].chunks(4).map(|size| ByteOrder::Big.bits(size));
    matches!(head, [0, 0, _, 1, ..])
        && matches!(head.get(20..24), Some([0, 0, 0, 0..16]))
        && sizes().all(|size| (1..1 << 31).contains(&size))
}

pub(super) fn parse(mut source: Source) -> Result<Stored> {
    let header = source.array::<284>()?;
    let word = |at: usize| ByteOrder::Big.bits(&header[at..at + 4]);
    let [x, y, z, frames] = [4, 8, 12, 16].map(word);
    let element = match word(20) {
        0 => Element::Integer(SampleType::U8),
        1 => Element::Integer(SampleType::I32),
        3 => Element::F32,
        4 => Element::Integer(SampleType::I16),
        10 => Element::Integer(SampleType::U16),
        code => return Err(fault!(Unsupported, "MGH data type {code} is not supported")),
    };
    let axes = [(Role::Time, frames), (Role::Space, z), (Role::Space, y), (Role::Space, x)];
    let layout = Layout::new(axes, element, ByteOrder::Big)?;
    let placement = match i16::from_be_bytes([header[28], header[29]]) {
        1.. => placement(from_fn(|k| Element::F32.value(word(30 + 4 * k))), [x, y, z]),
        _ => Placement::default(),
    };
    source.check_room(layout.bytes())?;
    let parts = Arc::new(MghParts { header: header.to_vec(), tail: OnceLock::new() });
    let mut stored =
        Stored::new(layout, Box::new(WithTail { source, parts: parts.clone() }), placement);
    stored.kept.header = Header::Mgh(parts);
    Ok(stored)
}

/// Samples that keep what follows them.
struct WithTail {
    source: Source,
    parts: Arc<MghParts>,
}

impl Samples for WithTail {
    fn fill(&mut self, bytes: &mut [u8]) -> Result<()> {
        self.source.fill(bytes)
    }

    fn discard(&mut self, count: u64) -> Result<()> {
        self.source.discard(count)
    }

    fn finish(&mut self) -> Result<()> {
        let tail = self.source.up_to(MAX_TAIL)?;
        if (tail.len() as u64) < MAX_TAIL {
            self.parts.tail.get_or_init(|| tail);
        }
        self.source.finish()
    }

    fn skips_quickly(&self) -> bool {
        self.source.skips_quickly()
    }
}

/// From three steps, three directions, and the position of the voxel at half of each size.
fn placement(numbers: [f64; 15], sizes: [u64; 3]) -> Placement {
    let (steps, directions, middle) = (&numbers[..3], &numbers[3..12], &numbers[12..]);
    let affine = from_fn(|i| {
        let row: [f64; 3] = from_fn(|k| directions[3 * k + i] * steps[k]);
        let half: f64 = (0..3).map(|k| row[k] * sizes[k] as f64 / 2.0).sum();
        [row[0], row[1], row[2], middle[i] - half]
    });
    geometry::from_centres(affine).unwrap_or_else(|| geometry::from_steps(steps)).with_unit("mm")
}
