//! The bytes of a NIfTI header, of either version and byte order, with its fields by name.

use crate::element::{ByteOrder, Element};

/// The size of a header of version 1, and of version 2.
const SIZES: [usize; 2] = [348, 540];

#[derive(Clone, Copy)]
enum Kind {
    Whole(usize),
    Real(usize),
}

use Kind::{Real, Whole};

/// A field's offset and type in version 1, and then in version 2.
#[derive(Clone, Copy)]
pub(super) struct Field([(usize, Kind); 2]);

pub(super) const DIM: Field = Field([(40, Whole(2)), (16, Whole(8))]);
pub(super) const INTENT: Field = Field([(68, Whole(2)), (504, Whole(4))]);
/// `datatype` and `bitpix`.
pub(super) const TYPE: Field = Field([(70, Whole(2)), (12, Whole(2))]);
pub(super) const PIXDIM: Field = Field([(76, Real(4)), (104, Real(8))]);
const VOX_OFFSET: Field = Field([(108, Real(4)), (168, Whole(8))]);
/// The slope and the intercept.
pub(super) const SCALING: Field = Field([(112, Real(4)), (176, Real(8))]);
pub(super) const UNITS: Field = Field([(123, Whole(1)), (500, Whole(4))]);
/// `cal_max` and `cal_min`.
pub(super) const DISPLAY_RANGE: Field = Field([(124, Real(4)), (192, Real(8))]);
/// `qform_code` and `sform_code`.
pub(super) const FORM_CODES: Field = Field([(252, Whole(2)), (344, Whole(4))]);
/// The quaternion's b, c and d, and then the offset.
pub(super) const QFORM: Field = Field([(256, Real(4)), (352, Real(8))]);
pub(super) const SFORM: Field = Field([(280, Real(4)), (400, Real(8))]);

pub(super) struct HeaderBytes {
    /// All that comes before the samples.
    pub bytes: Vec<u8>,
    pub order: ByteOrder,
    /// 0 for version 1, and 1 for version 2.
    layout: usize,
}

impl HeaderBytes {
    pub fn blank() -> Self {
        let mut bytes = vec![0; SIZES[0]];
        ByteOrder::Little.put(SIZES[0] as u64, &mut bytes[..4]);
        Self::of(&bytes, false)
    }

    /// A header that was read, made that of a single file. Only whole extensions are kept.
    pub fn of(read: &[u8], keeps_extensions: bool) -> Self {
        let is_little = SIZES.contains(&(ByteOrder::Little.bits(&read[..4]) as usize));
        let order = if is_little { ByteOrder::Little } else { ByteOrder::Big };
        let layout = usize::from(order.bits(&read[..4]) as usize == SIZES[1]);
        let (size, flags_end) = (SIZES[layout], SIZES[layout] + 4);
        let mut end = flags_end;
        while keeps_extensions
            && read.get(size).is_some_and(|&flag| flag != 0)
            && let Some(length) = read.get(end..end + 4).map(|length| order.bits(length) as usize)
            && (16..=read.len() - end).contains(&length)
            && length.is_multiple_of(16)
        {
            end += length;
        }
        let flags = [u8::from(end > flags_end), 0, 0, 0];
        let mut bytes =
            [&read[..size], &flags, read.get(flags_end..end).unwrap_or_default()].concat();
        match layout {
            0 => bytes[344..348].copy_from_slice(b"n+1\0"),
            _ => bytes[4..12].copy_from_slice(b"n+2\0\r\n\x1A\n"),
        }
        let mut header = Self { bytes, order, layout };
        header.set(VOX_OFFSET, [end as f64]);
        header
    }

    pub fn is_version_1(&self) -> bool {
        self.layout == 0
    }

    pub fn get<const N: usize>(&self, field: Field) -> [f64; N] {
        let (offset, kind @ (Whole(width) | Real(width))) = field.0[self.layout];
        std::array::from_fn(|k| {
            let bits = self.order.bits(&self.bytes[offset + k * width..][..width]);
            match kind {
                Whole(_) => bits as f64,
                Real(4) => Element::F32.value(bits),
                Real(_) => Element::F64.value(bits),
            }
        })
    }

    pub fn set(&mut self, field: Field, values: impl IntoIterator<Item = f64>) {
        let (offset, kind @ (Whole(width) | Real(width))) = field.0[self.layout];
        for (bytes, value) in self.bytes[offset..].chunks_exact_mut(width).zip(values) {
            let bits = match kind {
                Whole(_) => value as u64,
                Real(4) => (value as f32).to_bits().into(),
                Real(_) => value.to_bits(),
            };
            self.order.put(bits, bytes);
        }
    }
}
