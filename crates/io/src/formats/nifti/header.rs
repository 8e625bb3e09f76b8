use std::array::from_fn;

use dartmap_interpixel::Placement;
use nifti::NiftiHeader;

use crate::element::{ByteOrder, Element};
use crate::error::{Result, ensure, fault};
use crate::geometry::{self, Affine};
use crate::note::Note;
use crate::samples::Samples;
use crate::source::Source;

const SIZE_1: usize = 348;
const SIZE_2: usize = 540;

/// The low bits of `xyzt_units` for each unit of length.
pub(crate) const UNIT_CODES: [(u8, &str); 3] = [(1, "m"), (2, "mm"), (3, "µm")];

/// The fields that matter here, which both versions have.
pub(super) struct Header {
    /// As the file has it. Analyze's is empty.
    pub bytes: Vec<u8>,
    pub size: u64,
    pub order: ByteOrder,
    pub is_pair: bool,
    pub dim: [i64; 8],
    pub datatype: i16,
    pub vox_offset: f64,
    pixdim: [f64; 8],
    slope: f64,
    intercept: f64,
    units: u8,
    /// The quaternion's b, c and d, and then the offset, if they are in use.
    qform: Option<[f64; 6]>,
    sform: Option<Affine>,
}

/// A header opens with its own size, which tells both the version and the byte order.
fn size_and_order(head: &[u8]) -> Option<(usize, ByteOrder)> {
    let first = head.get(..4)?;
    let readings =
        [ByteOrder::Little, ByteOrder::Big].map(|order| (order.bits(first) as usize, order));
    readings.into_iter().find(|(size, _)| matches!(*size, SIZE_1 | SIZE_2))
}

pub(in crate::formats) fn may_start(head: &[u8]) -> bool {
    size_and_order(head).is_some()
}

impl Header {
    pub fn read(source: &mut Source) -> Result<Self> {
        let mut bytes = source.up_to(4)?;
        let (size, order) =
            size_and_order(&bytes).ok_or_else(|| fault!(Damaged, "it has no NIfTI header"))?;
        bytes.resize(size, 0);
        source.fill(&mut bytes[4..])?;
        if size == SIZE_1 { Self::version_1(bytes, order) } else { Self::version_2(&bytes, order) }
    }

    fn version_1(mut bytes: Vec<u8>, order: ByteOrder) -> Result<Self> {
        // Analyze has no magic string, and keeps other things where NIfTI has units and matrices.
        let is_nifti = matches!(&bytes[344..], b"n+1\0" | b"ni1\0");
        if !is_nifti {
            bytes[344..].copy_from_slice(b"ni1\0");
        }
        let header = NiftiHeader::from_reader(&bytes[..])
            .map_err(|error| fault!(Damaged, "the NIfTI header is damaged: {error}"))?;
        ensure!(header.sizeof_hdr == SIZE_1 as i32, Damaged, "the NIfTI header mixes byte orders");
        let NiftiHeader {
            quatern_b, quatern_c, quatern_d, quatern_x, quatern_y, quatern_z, ..
        } = header;
        let qform = [quatern_b, quatern_c, quatern_d, quatern_x, quatern_y, quatern_z];
        let sform = [header.srow_x, header.srow_y, header.srow_z];
        Ok(Self {
            bytes: if is_nifti { bytes } else { Vec::new() },
            size: SIZE_1 as u64,
            order,
            is_pair: header.magic[1] == b'i',
            dim: header.dim.map(i64::from),
            datatype: header.datatype,
            vox_offset: header.vox_offset.into(),
            pixdim: header.pixdim.map(f64::from),
            slope: header.scl_slope.into(),
            intercept: header.scl_inter.into(),
            units: if is_nifti { header.xyzt_units } else { 0 },
            qform: (is_nifti && header.qform_code > 0).then(|| qform.map(f64::from)),
            sform: (is_nifti && header.sform_code > 0).then(|| sform.map(|row| row.map(f64::from))),
        })
    }

    fn version_2(bytes: &[u8], order: ByteOrder) -> Result<Self> {
        let bits = |at: usize, width: usize| order.bits(&bytes[at..at + width]);
        let real = |at: usize| Element::F64.value(bits(at, 8));
        // The last four bytes are there to show a transfer in text mode. Some writers leave them 0.
        ensure!(
            matches!(&bytes[4..8], b"n+2\0" | b"ni2\0")
                && matches!(&bytes[8..12], b"\r\n\x1A\n" | [0, 0, 0, 0]),
            Damaged,
            "the NIfTI-2 header has a wrong magic string"
        );
        Ok(Self {
            bytes: bytes.to_vec(),
            size: SIZE_2 as u64,
            order,
            is_pair: bytes[5] == b'i',
            datatype: bits(12, 2) as i16,
            dim: from_fn(|k| bits(16 + 8 * k, 8) as i64),
            pixdim: from_fn(|k| real(104 + 8 * k)),
            vox_offset: bits(168, 8) as i64 as f64,
            slope: real(176),
            intercept: real(184),
            qform: (bits(344, 4) as i32 > 0).then(|| from_fn(|k| real(352 + 8 * k))),
            sform: (bits(348, 4) as i32 > 0)
                .then(|| from_fn(|i| from_fn(|k| real(400 + 32 * i + 8 * k)))),
            units: bits(500, 4) as u8,
        })
    }

    /// The slope and intercept, unless they are unset or change nothing.
    pub fn scaling(&self) -> Option<(f64, f64)> {
        let scaling = (self.slope, if self.intercept.is_finite() { self.intercept } else { 0.0 });
        (self.slope.is_finite() && self.slope != 0.0 && scaling != (1.0, 0.0)).then_some(scaling)
    }

    /// From the first that is usable of the sform, the qform and the bare spacing.
    pub fn placement(&self) -> Placement {
        let mut placement = (self.sform.and_then(geometry::from_centres))
            .or_else(|| geometry::from_centres(self.qform_affine()?))
            .unwrap_or_else(|| geometry::from_steps(&self.pixdim[1..4]));
        if self.dim[0] > 3 && self.dim[4] > 1 {
            placement = geometry::with_time_step(placement, self.pixdim[4]);
        }
        let unit = UNIT_CODES.iter().find(|(code, _)| *code == self.units & 7);
        geometry::with_unit(placement, unit.map(|(_, name)| *name))
    }

    /// Where the sform, which is followed, is at odds with what other programs follow.
    pub fn conflicts(&self) -> Vec<Note> {
        let Some(placed) = self.sform.and_then(geometry::from_centres) else { return Vec::new() };
        let mut notes = Vec::new();
        let spacing = placed.spacing(3);
        // A slice's thickness plays no part.
        let axes = 0..if self.dim[0] > 2 && self.dim[3] > 1 { 3 } else { 2 };
        let steps: Vec<_> = axes.clone().map(|k| spacing[2 - k] as f32).collect();
        let pixdim: Vec<_> = axes.map(|k| self.pixdim[k + 1].abs() as f32).collect();
        let differs =
            |(step, other): (&f32, &f32)| other.is_normal() && (other / step - 1.0).abs() > 1e-3;
        if steps.iter().zip(&pixdim).any(differs) {
            let fact = format!(
                "its sform has the steps {steps:?}, x first, and its pixdim {pixdim:?}; \
                 the sform is followed, so give the others if they are right"
            );
            notes.push(Note::new(fact).about("spacing"));
        }
        let other = self.qform_affine().and_then(geometry::from_centres);
        if other.is_some_and(|other| other.is_mirrored() != placed.is_mirrored()) {
            notes.push(Note::new(
                "its qform is a mirror image of its sform, which is followed; check left and right",
            ));
        }
        notes
    }

    fn qform_affine(&self) -> Option<Affine> {
        let [b, c, d, offset @ ..] = self.qform?;
        let norm = b * b + c * c + d * d;
        // Within rounding error of a half turn, the specification takes it to be one.
        let (a, scale) = if 1.0 - norm < 1e-7 { (0.0, norm) } else { ((1.0 - norm).sqrt(), 1.0) };
        let rotation = [
            [a * a + b * b - c * c - d * d, 2.0 * (b * c - a * d), 2.0 * (b * d + a * c)],
            [2.0 * (b * c + a * d), a * a + c * c - b * b - d * d, 2.0 * (c * d - a * b)],
            [2.0 * (b * d - a * c), 2.0 * (c * d + a * b), a * a + d * d - b * b - c * c],
        ];
        let [x, y, z] = [1, 2, 3].map(|k| geometry::usable(self.pixdim[k]) / scale);
        let z = if self.pixdim[0] < 0.0 { -z } else { z };
        Some(from_fn(|i| [rotation[i][0] * x, rotation[i][1] * y, rotation[i][2] * z, offset[i]]))
    }
}
