//! The metadata of an array, in either version.

use dartmap_interpixel::Label;
use serde_json::Value;

use super::node::Node;
use super::pipeline::{Pipeline, invalid, name_of};
use crate::element::{ByteOrder, Element};
use crate::error::{Result, ensure, excerpt, fault};

/// The keys of version 3 that a reader must understand.
const KNOWN_KEYS: [&str; 11] = [
    "attributes",
    "chunk_grid",
    "chunk_key_encoding",
    "codecs",
    "data_type",
    "dimension_names",
    "fill_value",
    "node_type",
    "shape",
    "storage_transformers",
    "zarr_format",
];

pub(super) struct Array {
    pub shape: Vec<u64>,
    /// The shape of what one file holds: a chunk, or a shard.
    pub file_shape: Vec<u64>,
    pub element: Element,
    /// One sample, in the byte order of the others.
    pub fill: Vec<u8>,
    pub keys: Keys,
    pub pipeline: Pipeline,
}

/// How a file's name is made of its indices.
pub(super) struct Keys {
    starts_with_c: bool,
    separator: &'static str,
}

impl Keys {
    pub fn of(&self, indices: &[u64]) -> String {
        let start = self.starts_with_c.then(|| "c".to_owned());
        let parts: Vec<_> = start.into_iter().chain(indices.iter().map(u64::to_string)).collect();
        parts.join(self.separator)
    }

    fn new(starts_with_c: bool, separator: &Value, default: &'static str) -> Result<Self> {
        let separator = match separator.as_str() {
            Some(".") => ".",
            Some("/") => "/",
            _ if separator.is_null() => default,
            _ => return Err(invalid("separator")),
        };
        Ok(Self { starts_with_c, separator })
    }
}

impl Array {
    pub fn read(node: &Node) -> Result<Self> {
        let metadata = &node.metadata;
        let shape = lengths(&metadata["shape"]).ok_or_else(|| invalid("shape"))?;
        let (element, order) = element(metadata)?;
        let (file_shape, keys, pipeline) = match metadata["zarr_format"].as_u64() {
            Some(2) => {
                // Early OME-Zarr nests its chunks, and does not say so.
                let usual = if has_numbered_folder(node) { "/" } else { "." };
                let keys = Keys::new(false, &metadata["dimension_separator"], usual)?;
                let pipeline = Pipeline::version_2(metadata, shape.len(), element, order)?;
                (&metadata["chunks"], keys, pipeline)
            }
            Some(3) => {
                check_extensions(metadata)?;
                let pipeline = Pipeline::version_3(&metadata["codecs"], shape.len(), element)?;
                let chunk = &metadata["chunk_grid"]["configuration"]["chunk_shape"];
                (chunk, version_3_keys(&metadata["chunk_key_encoding"])?, pipeline)
            }
            Some(other) => {
                return Err(fault!(Unsupported, "Zarr version {other} is not supported"));
            }
            None => return Err(invalid("zarr_format")),
        };
        let file_shape = lengths(file_shape).ok_or_else(|| invalid("chunk shape"))?;
        let bits =
            fill_bits(&metadata["fill_value"], element).ok_or_else(|| invalid("fill_value"))?;
        let mut fill = vec![0; element.bytes()];
        pipeline.byte_order().put(bits, &mut fill);
        Ok(Self { shape, file_shape, element, fill, keys, pipeline })
    }
}

fn has_numbered_folder(node: &Node) -> bool {
    let is_numbered = |entry: std::fs::DirEntry| {
        entry.file_name().to_str().is_some_and(|name| name.parse::<u64>().is_ok())
            && entry.path().is_dir()
    };
    node.folder.read_dir().into_iter().flatten().flatten().take(64).any(is_numbered)
}

fn check_extensions(metadata: &Value) -> Result<()> {
    let fields = metadata.as_object().into_iter().flatten();
    let unknown = fields
        .filter(|(key, value)| {
            !KNOWN_KEYS.contains(&key.as_str())
                && !value.is_null()
                && value["must_understand"] != false
        })
        .map(|(key, _)| key.as_str());
    let transformers = metadata["storage_transformers"].as_array().into_iter().flatten();
    let grid = Some(name_of(&metadata["chunk_grid"])).filter(|&name| name != "regular");
    ensure!(grid != Some(""), Damaged, "{}", invalid("chunk_grid"));
    match unknown.chain(transformers.map(name_of)).chain(grid).next() {
        Some(name) => {
            Err(fault!(Unsupported, "the Zarr extension {} is not supported", excerpt(name)))
        }
        None => Ok(()),
    }
}

fn version_3_keys(encoding: &Value) -> Result<Keys> {
    let separator = &encoding["configuration"]["separator"];
    match name_of(encoding) {
        "default" => Keys::new(true, separator, "/"),
        "v2" => Keys::new(false, separator, "."),
        _ => Err(invalid("chunk_key_encoding")),
    }
}

pub(super) fn lengths(list: &Value) -> Option<Vec<u64>> {
    list.as_array()?.iter().map(Value::as_u64).collect()
}

/// The type of the samples, and their byte order if the type gives one.
pub(super) fn element(metadata: &Value) -> Result<(Element, ByteOrder)> {
    let given = metadata.get("dtype").or(metadata.get("data_type"));
    let given = given.ok_or_else(|| invalid("data type"))?;
    let name = name_of(given);
    let order = if name.starts_with('>') { ByteOrder::Big } else { ByteOrder::Little };
    let code = name.trim_start_matches(['<', '>', '|']);
    let (kind, size) = code.split_at(code.find(|c: char| c.is_ascii_digit()).unwrap_or(code.len()));
    // NumPy's one letter comes with a count of bytes, and a word with a count of bits.
    let bytes = match size.parse::<usize>() {
        Ok(bytes) if kind.len() == 1 => bytes,
        Ok(bits) if bits.is_multiple_of(8) => bits / 8,
        _ => 0,
    };
    let element = match kind {
        "b" | "bool" => Some(Element::Bool),
        "i" | "int" => Element::integer(true, bytes),
        "u" | "uint" => Element::integer(false, bytes),
        "f" | "float" => Element::float(bytes),
        _ => None,
    };
    let refuse = || {
        let shown = excerpt(&if name.is_empty() { given.to_string() } else { name.to_owned() });
        fault!(NotLabels, "its type {shown} is no integer or float of up to 64 bits")
            .with_hint("convert the array with astype to an integer type")
    };
    Ok((element.ok_or_else(refuse)?, order))
}

fn fill_bits(fill: &Value, element: Element) -> Option<u64> {
    let text = match fill {
        Value::Null => return Some(0),
        Value::Bool(truth) => u8::from(*truth).to_string(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    if let Some(digits) = text.strip_prefix("0x") {
        return u64::from_str_radix(digits, 16).ok();
    }
    let value: f64 = text.parse().ok()?;
    match element {
        Element::Integer(integer) => {
            let label = text.strip_suffix(".0").unwrap_or(&text).parse::<Label>().ok()?;
            integer.holds(label).then_some(label.value() as u64)
        }
        Element::Bool => Some(u64::from(value != 0.0)),
        Element::F32 => Some((value as f32).to_bits().into()),
        Element::F64 => Some(value.to_bits()),
        Element::F16 => (0..1 << 16).find(|&bits| {
            let half = element.value(bits);
            half == value || half.is_nan() && value.is_nan()
        }),
    }
}
