use std::collections::BTreeMap;

use super::{floats, pack, samples, spell, zlib};

#[derive(Clone)]
pub enum Value {
    Shorts(Vec<u64>),
    Longs(Vec<u64>),
    Rational(u64, u64),
    Doubles(Vec<f64>),
    Text(String),
}

/// How pages are to be saved.
#[derive(Clone)]
pub struct Tiff {
    pub big: bool,
    pub descr: &'static str,
    /// Bits in a sample, if not those of `descr`.
    pub bits: Option<usize>,
    pub compression: u64,
    pub predictor: u64,
    /// The height and width of a tile, or the height of a strip and 0.
    pub chunk: [usize; 2],
    pub components: usize,
    pub planar: bool,
    pub reversed_bits: bool,
}

pub const PLAIN: Tiff = Tiff {
    big: false,
    descr: "<u1",
    bits: None,
    compression: 1,
    predictor: 1,
    chunk: [2, 0],
    components: 1,
    planar: false,
    reversed_bits: false,
};

#[derive(Clone)]
pub struct Page {
    pub shape: [usize; 2],
    /// The components of each pixel in turn.
    pub values: Vec<i128>,
    /// Fields that are added, or that replace the usual ones.
    pub fields: Vec<(u64, Value)>,
}

pub fn description(text: &str) -> (u64, Value) {
    (270, Value::Text(text.into()))
}

pub fn short(tag: u64, value: u64) -> (u64, Value) {
    (tag, Value::Shorts(vec![value]))
}

impl Tiff {
    pub fn pages(&self, shape: &[usize], values: &[i128]) -> Vec<Page> {
        let shape = [shape[shape.len() - 2], shape[shape.len() - 1]];
        let page = |values: &[i128]| Page { shape, values: values.to_vec(), fields: Vec::new() };
        values.chunks(shape[0] * shape[1] * self.components).map(page).collect()
    }

    /// A page for each slice, with more fields in the first.
    pub fn stack(&self, shape: &[usize], values: &[i128], fields: &[(u64, Value)]) -> Vec<u8> {
        let mut pages = self.pages(shape, values);
        pages[0].fields = fields.to_vec();
        self.file(&pages, pages.len())
    }

    /// The samples of all pages, and then the directories of the first `listed`.
    pub fn file(&self, pages: &[Page], listed: usize) -> Vec<u8> {
        let word = if self.big { 8 } else { 4 };
        let mut file = if self.descr.starts_with('>') { b"MM" } else { b"II" }.to_vec();
        file.extend(self.numbers(2, if self.big { &[43, 8, 0] } else { &[42] }));
        let mut link = file.len();
        file.resize(link + word, 0);
        let directories: Vec<_> =
            pages.iter().map(|page| self.append_page(&mut file, page)).collect();
        for fields in &directories[..listed] {
            let mut entries = self.numbers(if self.big { 8 } else { 2 }, &[fields.len() as u64]);
            for (&tag, value) in fields {
                let (kind, count, mut bytes) = match value {
                    Value::Shorts(all) => (3, all.len(), self.numbers(2, all)),
                    Value::Longs(all) if self.big => (16, all.len(), self.numbers(8, all)),
                    Value::Longs(all) => (4, all.len(), self.numbers(4, all)),
                    Value::Rational(above, below) => (5, 1, self.numbers(4, &[*above, *below])),
                    Value::Doubles(all) => {
                        (12, all.len(), floats(&format!("{}f8", &self.descr[..1]), all))
                    }
                    Value::Text(text) => (2, text.len() + 1, [text.as_bytes(), &[0]].concat()),
                };
                if bytes.len() > word {
                    let offset = self.numbers(word, &[file.len() as u64]);
                    file.extend(std::mem::replace(&mut bytes, offset));
                }
                bytes.resize(word, 0);
                entries.extend(
                    [self.numbers(2, &[tag, kind]), self.numbers(word, &[count as u64]), bytes]
                        .concat(),
                );
            }
            let offset = self.numbers(word, &[file.len() as u64]);
            file[link..link + word].copy_from_slice(&offset);
            file.extend(entries);
            link = file.len();
            file.resize(link + word, 0);
        }
        file
    }

    fn numbers(&self, width: usize, numbers: &[u64]) -> Vec<u8> {
        spell(&format!("{}u{width}", &self.descr[..1]), numbers.iter().copied())
    }

    fn width(&self) -> usize {
        self.descr[2..].parse().unwrap()
    }

    fn append_page(&self, file: &mut Vec<u8>, page: &Page) -> BTreeMap<u64, Value> {
        let ([height, width], [rows, tile]) = (page.shape, self.chunk);
        let columns = if tile > 0 { tile } else { width };
        let stride = if self.planar { 1 } else { self.components };
        let (mut offsets, mut lengths) = (Vec::new(), Vec::new());
        for plane in 0..self.components / stride {
            for (top, left) in (0..height)
                .step_by(rows)
                .flat_map(|y| (0..width).step_by(columns).map(move |x| (y, x)))
            {
                let row = |y: usize| {
                    let value = |k: usize| match left + k / stride {
                        x if x < width && y < height => {
                            page.values[(y * width + x) * self.components + plane + k % stride]
                        }
                        _ => 1,
                    };
                    self.row((0..columns * stride).map(value).collect(), stride)
                };
                let bottom = if tile > 0 { top + rows } else { height.min(top + rows) };
                let chunk = self.compress(&(top..bottom).flat_map(row).collect::<Vec<_>>());
                offsets.push(file.len() as u64);
                lengths.push(chunk.len() as u64);
                file.extend(
                    chunk
                        .iter()
                        .map(|&byte| if self.reversed_bits { byte.reverse_bits() } else { byte }),
                );
            }
        }
        let long = |tag, value: usize| (tag, Value::Longs(vec![value as u64]));
        let each = |tag, value: usize| (tag, Value::Shorts(vec![value as u64; self.components]));
        let mut fields = vec![
            long(256, width),
            long(257, height),
            each(258, self.bits.unwrap_or(8 * self.width())),
            short(259, self.compression),
            short(262, 1),
            short(266, 1 + u64::from(self.reversed_bits)),
            short(277, self.components as u64),
            short(284, 1 + u64::from(self.planar)),
            short(317, self.predictor),
            each(339, " uif".find(&self.descr[1..2]).unwrap()),
        ];
        fields.extend(match tile {
            0 => vec![long(278, rows), (273, Value::Longs(offsets)), (279, Value::Longs(lengths))],
            _ => vec![
                long(322, tile),
                long(323, rows),
                (324, Value::Longs(offsets)),
                (325, Value::Longs(lengths)),
            ],
        });
        fields.into_iter().chain(page.fields.clone()).collect()
    }

    fn row(&self, mut values: Vec<i128>, stride: usize) -> Vec<u8> {
        if let Some(bits) = self.bits {
            return pack(bits, &values.iter().map(|&value| value as u64).collect::<Vec<_>>());
        }
        if self.predictor == 3 {
            let bytes = samples(&self.descr.replace('<', ">"), &values);
            let by_rank =
                (0..self.width()).flat_map(|rank| bytes.iter().skip(rank).step_by(self.width()));
            let mut sorted: Vec<u8> = by_rank.copied().collect();
            (stride..sorted.len())
                .rev()
                .for_each(|k| sorted[k] = sorted[k].wrapping_sub(sorted[k - stride]));
            return sorted;
        }
        if self.predictor == 2 {
            (stride..values.len()).rev().for_each(|k| values[k] -= values[k - stride]);
        }
        samples(self.descr, &values)
    }

    fn compress(&self, bytes: &[u8]) -> Vec<u8> {
        match self.compression {
            5 => weezl::encode::Encoder::with_tiff_size_switch(weezl::BitOrder::Msb, 8)
                .encode(bytes)
                .unwrap(),
            8 | 32946 => zlib(bytes),
            32773 => {
                let run = |run: &[u8]| match run {
                    [first, rest @ ..]
                        if !rest.is_empty() && rest.iter().all(|byte| byte == first) =>
                    {
                        vec![128, (257 - run.len()) as u8, *first]
                    }
                    _ => [&[run.len() as u8 - 1], run].concat(),
                };
                bytes.chunks(3).flat_map(run).collect()
            }
            50000 => ruzstd::encoding::compress_to_vec(
                bytes,
                ruzstd::encoding::CompressionLevel::Fastest,
            ),
            _ => bytes.to_vec(),
        }
    }
}
