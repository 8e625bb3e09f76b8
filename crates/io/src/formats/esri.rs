//! The ASCII grids of ESRI and of GRASS: lines of a key and a value, and then the rows from north
//! to south, which may be wrapped anywhere.

use std::collections::HashMap;
use std::io::BufRead;

use dartmap_interpixel::{Label, Placement, SampleType};

use super::nrrd::Words;
use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, fault};
use crate::geometry;
use crate::input::Input;
use crate::numbers::{Range, label_of};
use crate::options::ReadOptions;
use crate::samples::{Pieces, Samples};
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};

const MAX_HEADER: u64 = 1 << 12;
const KEYS: [&str; 19] = [
    "ncols",
    "nrows",
    "xllcorner",
    "yllcorner",
    "xllcenter",
    "yllcenter",
    "cellsize",
    "dx",
    "dy",
    "nodata_value",
    "nodata",
    "north",
    "south",
    "east",
    "west",
    "rows",
    "cols",
    "null",
    "type",
];

/// Whether the first three lines are of a header. Fewer may be the titles of a text grid.
pub(super) fn may_start(head: &[u8]) -> bool {
    let header = Header::read(head);
    header.fields.len() >= 3 && ["ncols", "nrows", "north"].iter().any(|key| header.has(key))
}

pub(super) fn parse(input: &Input, options: &ReadOptions) -> Result<Stored> {
    let header = Header::read(&Source::transparent(input.clone())?.up_to(MAX_HEADER)?);
    let size = |keys: [&str; 2]| {
        let value = keys.iter().find_map(|&key| header.fields.get(key));
        value.and_then(|value| value.parse::<u64>().ok()).ok_or_else(|| invalid(keys[0]))
    };
    let (rows, columns) = (size(["nrows", "rows"])?, size(["ncols", "cols"])?);
    let body = || {
        let mut source = Source::transparent(input.clone())?;
        source.discard(header.length).map(|()| source)
    };
    let read_as = |element| {
        let layout =
            Layout::new([(Role::Space, rows), (Role::Space, columns)], element, ByteOrder::NATIVE)?;
        let samples = Words::new(body()?, &layout)?.into_samples();
        Ok::<_, Fault>(Stored::new(layout, samples, header.placement(rows, columns)?))
    };
    // A header that claims too much is refused before the body is looked through.
    let floats = read_as(Element::F64)?;
    let mut stored = match integer_type(body()?)? {
        Some(integer) => read_as(Element::Integer(integer))?,
        None => floats,
    };
    if let Some(text) =
        ["nodata_value", "nodata", "null"].iter().find_map(|&key| header.fields.get(key))
    {
        let value = text.replace(',', ".").parse().unwrap_or(f64::NAN);
        let label = text.parse::<Label>().ok().or(label_of(value, &ReadOptions::default()));
        stored.missing = label.is_none().then_some(value);
        if let Some(label) = label.or(options.nan_as) {
            stored.placement = stored.placement.with_nodata(label);
        }
    }
    Ok(Stored { is_raster: true, ..stored })
}

/// The narrowest type for the numbers, if all are written as integers.
fn integer_type(mut body: Source) -> Result<Option<SampleType>> {
    let (mut range, mut word) = (Range::default(), String::new());
    loop {
        let buffer = body.fill_buf()?;
        // A space after the last word ends it.
        for &byte in if buffer.is_empty() { b" " } else { buffer } {
            if !byte.is_ascii_whitespace() && word.len() < 32 {
                word.push(byte.into());
            } else if !word.is_empty() {
                let Ok(label) = word.parse() else { return Ok(None) };
                range.include(label);
                word.clear();
            }
        }
        match buffer.len() {
            0 => return range.sample_type().map(Some),
            length => body.consume(length),
        }
    }
}

fn invalid(key: &str) -> Fault {
    fault!(Damaged, "the grid's header has no valid `{key}`")
}

struct Header {
    fields: HashMap<&'static str, String>,
    length: u64,
}

impl Header {
    fn read(head: &[u8]) -> Self {
        let mut rest = head.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(head).trim_ascii_start();
        let mut fields = HashMap::new();
        while let Some(end) = rest.iter().position(|byte| b"\r\n".contains(byte)) {
            let line =
                String::from_utf8_lossy(&rest[..end]).to_ascii_lowercase().replacen(':', " ", 1);
            let [key, value] = line.split_whitespace().collect::<Vec<_>>()[..] else { break };
            let Some(key) = KEYS.into_iter().find(|&known| known == key) else { break };
            fields.insert(key, value.to_owned());
            rest = rest[end..].trim_ascii_start();
        }
        Self { fields, length: (head.len() - rest.len()) as u64 }
    }

    fn has(&self, key: &str) -> bool {
        self.fields.contains_key(key)
    }

    /// ArcGIS writes the header with the decimal mark of its user's language.
    fn number(&self, key: &str) -> Result<f64> {
        let number = self.fields.get(key).and_then(|text| text.replace(',', ".").parse().ok());
        number.filter(|number: &f64| number.is_finite()).ok_or_else(|| invalid(key))
    }

    fn placement(&self, rows: u64, columns: u64) -> Result<Placement> {
        let (rows, columns) = (rows as f64, columns as f64);
        let (west, north, width, height) = if self.has("north") {
            let (west, north) = (self.number("west")?, self.number("north")?);
            let (east, south) = (self.number("east")?, self.number("south")?);
            (west, north, (east - west) / columns, (north - south) / rows)
        } else {
            let step = |key| self.number(if self.has(key) { key } else { "cellsize" });
            let (width, height) = (step("dx")?, step("dy")?);
            let edge = |corner, centre, step: f64| match self.has(centre) {
                true => self.number(centre).map(|centre| centre - step / 2.0),
                false => self.number(corner),
            };
            let south = edge("yllcorner", "yllcenter", height)?;
            (edge("xllcorner", "xllcenter", width)?, south + rows * height, width, height)
        };
        let affine = [[width, 0.0, 0.0, west], [0.0, -height, 0.0, north], [0.0; 4]];
        let placed = geometry::from_corners(affine).filter(|_| width > 0.0 && height > 0.0);
        placed.ok_or_else(|| invalid("cellsize"))
    }
}
