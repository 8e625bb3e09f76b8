//! Builders of files. A type is named as NumPy names it, such as `<u2`, and shapes are in array order.

pub mod tiff;

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The low bytes of each of some numbers.
pub fn spell(descr: &str, numbers: impl IntoIterator<Item = u64>) -> Vec<u8> {
    let width: usize = descr[2..].parse().unwrap();
    let bytes = |bits: u64| match descr.starts_with('>') {
        true => bits.to_be_bytes()[8 - width..].to_vec(),
        false => bits.to_le_bytes()[..width].to_vec(),
    };
    numbers.into_iter().flat_map(bytes).collect()
}

pub fn floats(descr: &str, values: &[f64]) -> Vec<u8> {
    let bits = |&value: &f64| match &descr[2..] {
        "8" => value.to_bits(),
        "4" => (value as f32).to_bits().into(),
        // Exact for 0 and for the positive values that a half float holds.
        _ => u64::from((value as f32).to_bits() >> 13).saturating_sub(112 << 10),
    };
    spell(descr, values.iter().map(bits))
}

pub fn samples(descr: &str, labels: &[i128]) -> Vec<u8> {
    match descr.contains('f') {
        true => floats(descr, &labels.iter().map(|&label| label as f64).collect::<Vec<_>>()),
        false => spell(descr, labels.iter().map(|&label| label as u64)),
    }
}

pub fn npy_version(version: u8, header: &str, data: &[u8]) -> Vec<u8> {
    let length = spell(if version == 1 { "<u2" } else { "<u4" }, [header.len() as u64]);
    [b"\x93NUMPY", &[version, 0][..], &length, header.as_bytes(), data].concat()
}

pub fn npy_raw(descr: &str, fortran: bool, shape: &[usize], data: &[u8]) -> Vec<u8> {
    let shape: String = shape.iter().map(|length| format!("{length},")).collect();
    let order = if fortran { "True" } else { "False" };
    npy_version(
        1,
        &format!("{{'descr': '{descr}', 'fortran_order': {order}, 'shape': ({shape}), }}\n"),
        data,
    )
}

pub fn npy(descr: &str, shape: &[usize], labels: &[i128]) -> Vec<u8> {
    npy_raw(descr, false, shape, &samples(descr, labels))
}

pub fn npy_fortran(descr: &str, shape: &[usize], labels: &[i128]) -> Vec<u8> {
    let array = dartmap_interpixel::ndarray::ArrayView::from_shape(shape, labels).unwrap();
    npy_raw(descr, true, shape, &samples(descr, &array.t().iter().copied().collect::<Vec<_>>()))
}

/// A NIfTI header with its four bytes of extension flags.
pub struct Nifti {
    pub bytes: Vec<u8>,
    version: usize,
    order: char,
}

/// A field's offset and type in NIfTI-1, and then in NIfTI-2.
pub type Field = [(usize, &'static str); 2];
pub const DIM: Field = [(40, "i2"), (16, "i8")];
pub const DATATYPE: Field = [(70, "i2"), (12, "i2")];
pub const PIXDIM: Field = [(76, "f4"), (104, "f8")];
pub const VOX_OFFSET: Field = [(108, "f4"), (168, "i8")];
pub const SCALING: Field = [(112, "f4"), (176, "f8")];
pub const UNITS: Field = [(123, "u1"), (500, "i4")];
pub const FORM_CODES: Field = [(252, "i2"), (344, "i4")];
pub const QFORM: Field = [(256, "f4"), (352, "f8")];
pub const SFORM: Field = [(280, "f4"), (400, "f8")];

impl Nifti {
    pub fn new(version: usize, descr: &str, shape: &[usize]) -> Self {
        let size = [348, 540][version - 1];
        let codes = [
            ("u1", 2),
            ("i2", 4),
            ("i4", 8),
            ("f4", 16),
            ("f8", 64),
            ("i1", 256),
            ("u2", 512),
            ("u4", 768),
            ("i8", 1024),
            ("u8", 1280),
        ];
        let code = codes.iter().find(|(name, _)| *name == &descr[1..]).unwrap().1;
        let dim: Vec<_> =
            [shape.len()].iter().chain(shape.iter().rev()).map(|&n| n as f64).collect();
        let header =
            Self { bytes: vec![0; size + 4], version, order: descr.chars().next().unwrap() };
        header
            .magic(if version == 1 { b"n+1\0" } else { b"n+2\0\r\n\x1A\n" })
            .set([(0, "i4"); 2], &[size as f64])
            .set(DIM, &dim)
            .set(DATATYPE, &[code.into()])
            .set(VOX_OFFSET, &[size as f64 + 4.0])
    }

    pub fn magic(mut self, magic: &[u8]) -> Self {
        self.bytes[[344, 4][self.version - 1]..][..magic.len()].copy_from_slice(magic);
        self
    }

    pub fn set(mut self, field: Field, values: &[f64]) -> Self {
        let (at, kind) = field[self.version - 1];
        let descr = format!("{}{kind}", self.order);
        let bytes = match kind.starts_with('f') {
            true => floats(&descr, values),
            false => spell(&descr, values.iter().map(|&value| value as i64 as u64)),
        };
        self.bytes[at..][..bytes.len()].copy_from_slice(&bytes);
        self
    }

    pub fn then(self, data: &[u8]) -> Vec<u8> {
        [&self.bytes, data].concat()
    }
}

/// `fields` are more lines of the header, each ended by a line feed.
pub fn nrrd(kind: &str, shape: &[usize], fields: &str, data: &[u8]) -> Vec<u8> {
    let sizes: String = shape.iter().rev().map(|length| format!(" {length}")).collect();
    let header = format!(
        "NRRD0004\n# note: none\ntype: {kind}\ndimension: {}\nsizes:{sizes}\nkey:=a: b\n{fields}\n",
        shape.len()
    );
    [header.as_bytes(), data].concat()
}

/// `geometry` is empty, or the steps, the directions and the middle.
pub fn mgh(code: u64, [t, z, y, x]: [usize; 4], geometry: &[f64], data: &[u8]) -> Vec<u8> {
    let mut header = spell(">i4", [1, x as u64, y as u64, z as u64, t as u64, code, 0]);
    header.extend([0, u8::from(!geometry.is_empty())]);
    header.extend(floats(">f4", geometry));
    header.resize(284, 0);
    [&header, data].concat()
}

/// Packs numbers from the high bit of each byte down.
pub fn pack(bits: usize, numbers: &[u64]) -> Vec<u8> {
    let all: Vec<_> =
        numbers.iter().flat_map(|n| (0..bits).rev().map(move |k| (n >> k & 1) as u8)).collect();
    all.chunks(8).map(|byte| byte.iter().enumerate().map(|(k, bit)| bit << (7 - k)).sum()).collect()
}

/// A PNG of a colour type, from the components of its pixels. Every palette entry is black.
pub fn png(
    colour: u8,
    bits: usize,
    interlaced: bool,
    [height, width]: [usize; 2],
    components: &[i128],
) -> Vec<u8> {
    let adam7 = [
        [0, 0, 8, 8],
        [4, 0, 8, 8],
        [0, 4, 4, 8],
        [2, 0, 4, 4],
        [0, 2, 2, 4],
        [1, 0, 2, 2],
        [0, 1, 1, 2],
    ];
    let count = components.len() / (height * width);
    let mut rows = Vec::new();
    for &[x, y, dx, dy] in if interlaced { &adam7[..] } else { &[[0, 0, 1, 1]] } {
        for y in (y..height).step_by(dy).filter(|_| x < width) {
            let pixels = (x..width)
                .step_by(dx)
                .flat_map(|x| &components[(y * width + x) * count..][..count]);
            rows.push(0);
            rows.extend(pack(bits, &pixels.map(|&value| value as u64).collect::<Vec<_>>()));
        }
    }
    png_raw(colour, bits, interlaced, [height, width], &rows)
}

pub fn png_raw(
    colour: u8,
    bits: usize,
    interlaced: bool,
    [height, width]: [usize; 2],
    rows: &[u8],
) -> Vec<u8> {
    let chunk = |name: &[u8], data: &[u8]| {
        let (body, mut crc) = ([name, data].concat(), flate2::Crc::new());
        crc.update(&body);
        [spell(">u4", [data.len() as u64]), body, spell(">u4", [crc.sum().into()])].concat()
    };
    let mut header = spell(">u4", [width as u64, height as u64]);
    header.extend([bits as u8, colour, 0, 0, interlaced.into()]);
    let palette = if colour == 3 { chunk(b"PLTE", &vec![0; 3 << bits]) } else { Vec::new() };
    let signature = b"\x89PNG\r\n\x1A\n".to_vec();
    [signature, chunk(b"IHDR", &header), palette, chunk(b"IDAT", &zlib(rows)), chunk(b"IEND", &[])]
        .concat()
}

fn zlib(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
