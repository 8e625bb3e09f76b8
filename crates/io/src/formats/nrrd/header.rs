use std::array::from_fn;
use std::collections::HashMap;
use std::io::{BufRead, Read};
use std::str::FromStr;

use dartmap_interpixel::SampleType;

use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::source::Source;
use crate::stored::{Layout, Role};

/// Room for the segment tables of 3D Slicer, many times over.
const MAX_HEADER: u64 = 1 << 26;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    Raw,
    Gzip,
    Text,
}

pub(super) struct Header {
    /// The fields, under their names in lower case and without spaces.
    fields: HashMap<String, String>,
    /// Every line after the first, comments too.
    pub lines: Vec<String>,
}

pub(super) fn key(name: &str) -> String {
    name.to_ascii_lowercase().replace(' ', "")
}

/// Whether a `data file` says that the names of files fill the rest of the header.
pub(super) fn is_list(data_file: &str) -> bool {
    data_file.split_whitespace().next() == Some("LIST")
}

impl Header {
    pub fn read(source: &mut Source) -> Result<Self> {
        let mut text = source.take(MAX_HEADER);
        let mut header = Self { fields: HashMap::new(), lines: Vec::new() };
        text.skip_until(b'\n')?;
        while !header.field("data file").is_some_and(is_list) {
            let mut line = Vec::new();
            text.read_until(b'\n', &mut line)?;
            ensure!(text.limit() > 0, TooLarge, "the NRRD header is longer than 64 MiB");
            // Only a detached header may end with its file.
            if line.is_empty() && header.field("data file").is_none() {
                return Err(Fault::truncated());
            }
            let line = String::from_utf8_lossy(&line);
            match line.trim_end().split_once(':') {
                _ if line.trim().is_empty() => break,
                _ if line.starts_with('#') => {}
                Some((_, value)) if value.starts_with('=') => {}
                Some((name, value)) => {
                    let earlier = header.fields.insert(key(name), value.trim().to_owned());
                    let agree = earlier.is_none_or(|earlier| earlier == value.trim());
                    ensure!(
                        agree || line.contains(":="),
                        Damaged,
                        "the NRRD header repeats {}",
                        excerpt(name)
                    );
                }
                None => return Err(fault!(Damaged, "{} is no NRRD field", excerpt(line.trim()))),
            }
            header.lines.push(line.trim_end().to_owned());
        }
        Ok(header)
    }

    pub fn field(&self, name: &str) -> Option<&str> {
        self.fields.get(&key(name)).map(String::as_str)
    }

    fn invalid(&self, name: &str) -> Fault {
        match self.field(name) {
            Some(value) => fault!(Damaged, "the NRRD field `{name}` cannot be {}", excerpt(value)),
            None => fault!(Damaged, "the NRRD header has no `{name}`"),
        }
    }

    /// A field that must be there, in lower case.
    fn required(&self, name: &str) -> Result<String> {
        self.field(name).map(str::to_ascii_lowercase).ok_or_else(|| self.invalid(name))
    }

    pub fn number<T: FromStr>(&self, name: &str) -> Result<Option<T>> {
        self.field(name).map(|value| value.parse().map_err(|_| self.invalid(name))).transpose()
    }

    /// A field with one word for each axis, x first.
    pub fn per_axis<T: FromStr>(&self, name: &str, dimension: usize) -> Result<Option<Vec<T>>> {
        let parse = |value: &str| {
            let words: Option<Vec<T>> = value.split_whitespace().map(|w| w.parse().ok()).collect();
            words.filter(|words| words.len() == dimension).ok_or_else(|| self.invalid(name))
        };
        self.field(name).map(parse).transpose()
    }

    /// A field of `count` vectors such as `(1, 0, 0)`, each cut or padded to four numbers, or `none`.
    pub fn vectors(&self, name: &str, count: usize) -> Result<Option<Vec<Option<[f64; 4]>>>> {
        let Some(mut rest) = self.field(name) else { return Ok(None) };
        let mut next = || {
            if let Some(after) = rest.trim_start().strip_prefix("none") {
                rest = after;
                return Some(None);
            }
            let (inside, after) = rest.trim_start().strip_prefix('(')?.split_once(')')?;
            rest = after;
            let numbers: Vec<f64> =
                inside.split(',').map(|n| n.trim().parse().ok()).collect::<Option<_>>()?;
            let vector = from_fn(|i| numbers.get(i).copied().unwrap_or(0.0));
            Some(Some(vector).filter(|vector: &[f64; 4]| !vector[0].is_nan()))
        };
        (0..count)
            .map(|_| next())
            .collect::<Option<_>>()
            .map(Some)
            .ok_or_else(|| self.invalid(name))
    }

    pub fn encoding(&self) -> Result<Encoding> {
        match self.required("encoding")?.as_str() {
            "raw" => Ok(Encoding::Raw),
            "gz" | "gzip" => Ok(Encoding::Gzip),
            "txt" | "text" | "ascii" => Ok(Encoding::Text),
            other => {
                Err(fault!(Unsupported, "the NRRD encoding {} is not supported", excerpt(other))
                    .with_hint("save it with raw, gzip or text encoding"))
            }
        }
    }

    fn element(&self) -> Result<Element> {
        use SampleType::*;
        Ok(Element::Integer(match key(&self.required("type")?).trim_end_matches("_t") {
            "signedchar" | "int8" => I8,
            "uchar" | "unsignedchar" | "uint8" => U8,
            "short" | "shortint" | "signedshort" | "signedshortint" | "int16" => I16,
            "ushort" | "unsignedshort" | "unsignedshortint" | "uint16" => U16,
            "int" | "signedint" | "int32" => I32,
            "uint" | "unsignedint" | "uint32" => U32,
            "longlong" | "longlongint" | "signedlonglong" | "signedlonglongint" | "int64" => I64,
            "ulonglong" | "unsignedlonglong" | "unsignedlonglongint" | "uint64" => U64,
            "float" => return Ok(Element::F32),
            "double" => return Ok(Element::F64),
            _ => return Err(self.invalid("type")),
        }))
    }

    /// An axis that is neither space nor, as the slowest, time holds channels.
    pub fn layout(&self) -> Result<Layout> {
        let element = self.element()?;
        let order = match element.bytes() == 1 || self.encoding()? == Encoding::Text {
            true => ByteOrder::NATIVE,
            false => match self.required("endian")?.as_str() {
                "little" => ByteOrder::Little,
                "big" => ByteOrder::Big,
                _ => return Err(self.invalid("endian")),
            },
        };
        let dimension = self.number("dimension")?.ok_or_else(|| self.invalid("dimension"))?;
        let sizes =
            self.per_axis::<u64>("sizes", dimension)?.ok_or_else(|| self.invalid("sizes"))?;
        let kinds = self.per_axis::<String>("kinds", dimension)?;
        let directions = self.vectors("space directions", dimension)?;
        let space_is_full = |k| directions.iter().flatten().take(k).flatten().count() >= 3;
        let role = |k: usize| {
            let directed = directions.as_ref().map(|directions| directions[k].is_some());
            let kind = kinds.as_ref().map_or("none".into(), |kinds| kinds[k].to_ascii_lowercase());
            let slowest = k + 1 == dimension;
            match (kind.as_str(), directed, sizes[k]) {
                ("rgb-color", _, 3) | ("rgba-color", _, 4) if k == 0 && element.suits_colour() => {
                    Role::Colour
                }
                ("time", ..) if slowest => Role::Time,
                ("domain" | "none" | "???", ..) if slowest && space_is_full(k) => Role::Time,
                ("space", ..) | ("domain" | "none" | "???", Some(true), _) => Role::Space,
                ("domain", ..) | ("none" | "???", None, _) => Role::Unnamed,
                _ => Role::Channel,
            }
        };
        Layout::new((0..dimension).rev().map(|k| (role(k), sizes[k])), element, order)
    }
}
