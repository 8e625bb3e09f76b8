//! ITK's MetaImage: lines of `Key = value`, and samples that follow them or lie in a file they name.

use std::array::from_fn;
use std::collections::HashMap;
use std::io::{BufRead, Read};
use std::path::Path;
use std::str::FromStr;

use dartmap_interpixel::{Placement, SampleType};
use flate2::bufread::ZlibDecoder;

use super::nrrd::Words;
use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::geometry;
use crate::input::{Input, header_path};
use crate::samples::{Pieces, Samples};
use crate::source::{DEFLATE_RATIO, Source};
use crate::stored::{Layout, Role, Stored};

const MAX_HEADER: u64 = 1 << 24;
/// The key that ends a header.
const DATA_FILE: &str = "ElementDataFile";

pub(super) fn may_start(head: &[u8]) -> bool {
    let text = String::from_utf8_lossy(head);
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let mut keys = lines.map_while(|line| Some(line.split_once('=')?.0.trim()));
    keys.any(|key| matches!(key, "ObjectType" | "NDims"))
}

pub(super) fn parse(mut source: Source, path: Option<&Path>) -> Result<Stored> {
    let header = Header::read(&mut source)?;
    let layout = header.layout()?;
    let name = header.field(&[DATA_FILE]).unwrap_or_default();
    let is_series = name.split_whitespace().next() == Some("LIST") || name.contains('%');
    let samples = if name.eq_ignore_ascii_case("LOCAL") {
        header.samples(source, &layout)?
    } else {
        let path = header_path(path)?.with_file_name("").join(name);
        ensure!(
            !is_series || path.is_file(),
            Unsupported,
            "its samples are spread over several files, {}",
            excerpt(name)
        );
        source.finish()?;
        let source = Source::plain(Input::open_companion(&path)?);
        header.samples(source, &layout).map_err(|fault| fault.in_file(&path))?
    };
    Ok(Stored::new(layout, samples, header.placement()?))
}

struct Header {
    fields: HashMap<String, String>,
    /// Where the header ends in its file.
    length: u64,
}

fn invalid(key: &str) -> Fault {
    fault!(Damaged, "the MetaImage header has no valid `{key}`")
}

impl Header {
    fn read(source: &mut Source) -> Result<Self> {
        let (mut fields, mut line, mut lines) =
            (HashMap::new(), Vec::new(), source.take(MAX_HEADER));
        while !fields.contains_key(DATA_FILE) {
            line.clear();
            if lines.read_until(b'\n', &mut line)? == 0 {
                return Err(invalid(DATA_FILE));
            }
            if let Some((key, value)) = String::from_utf8_lossy(&line).split_once('=') {
                fields.insert(key.trim().to_owned(), value.trim().to_owned());
            }
            let kind = fields.get("ObjectType").map_or("Image", String::as_str);
            ensure!(kind == "Image", Unsupported, "it holds a {}, and no image", excerpt(kind));
        }
        Ok(Self { fields, length: MAX_HEADER - lines.limit() })
    }

    /// The value under the first of several keys that mean the same.
    fn field(&self, keys: &[&str]) -> Option<&str> {
        keys.iter().find_map(|&key| self.fields.get(key)).map(String::as_str)
    }

    fn flag(&self, keys: &[&str]) -> Option<bool> {
        self.field(keys).map(|value| value.starts_with(['T', 't', '1']))
    }

    /// The first `count` numbers of a field, if the header has it.
    fn numbers<T: FromStr>(&self, keys: &[&str], count: usize) -> Result<Option<Vec<T>>> {
        let Some(value) = self.field(keys) else { return Ok(None) };
        let numbers = value.split_whitespace().take(count).map(|word| word.parse().ok());
        let numbers = numbers.collect::<Option<Vec<_>>>().filter(|found| found.len() == count);
        numbers.map(Some).ok_or_else(|| invalid(keys[0]))
    }

    fn number<T: FromStr>(&self, key: &str) -> Result<Option<T>> {
        Ok(self.numbers(&[key], 1)?.and_then(|mut numbers| numbers.pop()))
    }

    fn dimension(&self) -> Result<usize> {
        self.number::<u8>("NDims")?.map(usize::from).ok_or_else(|| invalid("NDims"))
    }

    fn element(&self) -> Result<Element> {
        use SampleType::*;
        let name = self.field(&["ElementType"]).ok_or_else(|| invalid("ElementType"))?;
        Ok(Element::Integer(match name.trim_end_matches("_ARRAY") {
            "MET_CHAR" => I8,
            "MET_UCHAR" => U8,
            "MET_SHORT" => I16,
            "MET_USHORT" => U16,
            "MET_INT" | "MET_LONG" => I32,
            "MET_UINT" | "MET_ULONG" => U32,
            "MET_LONG_LONG" => I64,
            "MET_ULONG_LONG" => U64,
            "MET_FLOAT" => return Ok(Element::F32),
            "MET_DOUBLE" => return Ok(Element::F64),
            _ => return Err(fault!(Unsupported, "the type {} is not supported", excerpt(name))),
        }))
    }

    fn is_text(&self) -> bool {
        self.flag(&["BinaryData"]) == Some(false)
    }

    fn layout(&self) -> Result<Layout> {
        let sizes =
            self.numbers(&["DimSize"], self.dimension()?)?.ok_or_else(|| invalid("DimSize"))?;
        let role = |k| if k == 3 { Role::Time } else { Role::Space };
        let axes = sizes.into_iter().enumerate().rev().map(|(k, size)| (role(k), size));
        let channels = (Role::Channel, self.number("ElementNumberOfChannels")?.unwrap_or(1));
        let order = match self.flag(&["BinaryDataByteOrderMSB", "ElementByteOrderMSB"]) {
            _ if self.is_text() => ByteOrder::NATIVE,
            Some(true) => ByteOrder::Big,
            _ => ByteOrder::Little,
        };
        Layout::new(axes.chain([channels]), self.element()?, order)
    }

    fn samples(&self, mut source: Source, layout: &Layout) -> Result<Box<dyn Samples>> {
        let is_compressed = self.flag(&["CompressedData"]) == Some(true);
        let is_local =
            self.field(&[DATA_FILE]).is_some_and(|name| name.eq_ignore_ascii_case("LOCAL"));
        let skip = match self.number::<i64>("HeaderSize")?.unwrap_or(0) {
            // It counts from the start of the file.
            skip @ 0.. => (skip as u64).saturating_sub(if is_local { self.length } else { 0 }),
            -1 if !is_compressed && !self.is_text() && matches!(source, Source::Plain(_)) => {
                source.capacity().saturating_sub(layout.bytes())
            }
            _ => return Err(invalid("HeaderSize")),
        };
        source.discard(skip)?;
        if self.is_text() {
            return Ok(Words::new(source, layout)?.into_samples());
        }
        if is_compressed && source.fill_buf()?.starts_with(&[0x1F, 0x8B]) {
            source = source.inflate();
        } else if is_compressed {
            let capacity = source.capacity().saturating_mul(DEFLATE_RATIO);
            source = Source::decoded(ZlibDecoder::new(source), capacity);
        }
        source.holding(layout.bytes())
    }

    /// ITK's world is left-posterior-superior, and is turned into that of NIfTI.
    fn placement(&self) -> Result<Placement> {
        let dimension = self.dimension()?;
        let steps = self.numbers::<f64>(&["ElementSpacing", "ElementSize"], dimension)?;
        let steps = steps.unwrap_or(vec![1.0; dimension]);
        let origin = self.numbers(&["Offset", "Position", "Origin"], dimension)?;
        let directions = self.numbers::<f64>(
            &["TransformMatrix", "Rotation", "Orientation"],
            dimension * dimension,
        )?;
        let entry = |i: usize, k: usize| match (&directions, &origin) {
            _ if i >= dimension => 0.0,
            (_, origin) if k == 3 => origin.as_ref().map_or(0.0, |origin| origin[i]),
            _ if k >= dimension => 0.0,
            (Some(directions), _) => directions[k * dimension + i] * steps[k],
            (None, _) => f64::from(i == k) * steps[k],
        };
        let affine = from_fn(|i| from_fn(|k| [-1.0, -1.0, 1.0][i] * entry(i, k)));
        let placed =
            geometry::from_centres(affine).filter(|_| origin.is_some() || directions.is_some());
        let placement = placed.unwrap_or_else(|| geometry::from_steps(&steps));
        let placement = geometry::with_time_step(placement, steps.get(3).copied().unwrap_or(1.0));
        Ok(geometry::with_unit(
            placement,
            self.field(&["DistanceUnits"]).filter(|&unit| unit != "?"),
        ))
    }
}
