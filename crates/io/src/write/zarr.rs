//! OME-Zarr 0.5: a Zarr 3 group that is a label image, with one level in gzipped chunks.

use std::fs::{self, File};
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use serde_json::{Value, json};

use super::coding::{Coding, gzipped};
use super::image::{Image, Lacks};
use super::report::Report;
use crate::atomic::write_folder_atomically;
use crate::element::ByteOrder;
use crate::error::{Result, fault};
use crate::geometry;

/// The names that OME-Zarr has for units.
const UNITS: [&str; 8] = [
    "angstrom",
    "nanometer",
    "micrometer",
    "millimeter",
    "centimeter",
    "inch",
    "meter",
    "kilometer",
];
const LEVEL: &str = "0";

pub(super) fn write(path: &Path, image: &Image<'_>) -> Result<Report> {
    image.lengths("OME-Zarr")?;
    if path.exists() && !is_replaceable(path) {
        return Err(fault!(
            Unsupported,
            "it exists, and holds more than a label image of one level"
        )
        .with_hint("choose another name, or remove it first"));
    }
    let shape = image.labels.shape();
    let names = match (shape.len(), image.has_time_for_z()) {
        (_, true) => &["t", "y", "x"][..],
        (dimension, _) => &["t", "z", "y", "x"][4 - dimension..],
    };
    // About a million pixels.
    let side = |name| match name {
        "t" => 1,
        "z" => 64,
        _ if names.contains(&"z") => 128,
        _ => 1024,
    };
    let chunk: Vec<_> =
        names.iter().zip(shape).map(|(&name, &length)| length.min(side(name))).collect();
    let coding = Coding::plain(image.labels.sample_type(), ByteOrder::Little);
    let (group, lacks) = group(image, names);
    write_folder_atomically(path, |folder| {
        write_file(&folder.join("zarr.json"), |out| Ok(writeln!(out, "{group:#}")?))?;
        let array = array(shape, &chunk, names, coding);
        write_file(&folder.join(LEVEL).join("zarr.json"), |out| Ok(writeln!(out, "{array:#}")?))?;
        write_chunks(&folder.join(LEVEL).join("c"), image, &chunk, coding)
    })?;
    Ok(Report::new(lacks))
}

/// Whether a folder is empty or is what this module writes. A store may hold images beside labels.
fn is_replaceable(path: &Path) -> bool {
    let Ok(entries) = fs::read_dir(path) else { return false };
    let names: Vec<_> = entries.flatten().map(|entry| entry.file_name()).collect();
    let group = fs::read(path.join("zarr.json"))
        .ok()
        .and_then(|text| serde_json::from_slice::<Value>(&text).ok());
    let is_labels =
        group.is_some_and(|group| group["attributes"]["ome"]["image-label"].is_object());
    names.is_empty() || is_labels && names.iter().all(|name| name == "zarr.json" || name == LEVEL)
}

fn group(image: &Image<'_>, names: &[&str]) -> (Value, Lacks) {
    let placement = &image.placement;
    let is_ours = |name: &&str| {
        placement.unit().and_then(|unit| geometry::convert(1.0, unit, name)) == Some(1.0)
    };
    let unit = UNITS.into_iter().find(is_ours);
    let axis = |&name: &&str| match (name, unit) {
        ("t", _) => json!({"name": name, "type": "time"}),
        (_, None) => json!({"name": name, "type": "space"}),
        (_, Some(unit)) => json!({"name": name, "type": "space", "unit": unit}),
    };
    let from_x = || names.iter().map(|name| "xyzt".find(name).unwrap_or(0));
    let (spacing, centres) = (placement.spacing(4), geometry::shifted(placement.affine(), 0.5));
    let scale: Vec<_> = from_x().map(|k| spacing[3 - k]).collect();
    let mut transformations = vec![json!({"type": "scale", "scale": scale})];
    let is_upright = from_x().filter(|&k| k < 3).all(|k| centres[k][k] == spacing[3 - k]);
    if placement.has_affine() && is_upright {
        let translation: Vec<_> =
            from_x().map(|k| centres.get(k).map_or(0.0, |row| row[3])).collect();
        transformations.push(json!({"type": "translation", "translation": translation}));
    }
    let multiscale = json!({
        "name": "labels",
        "axes": names.iter().map(axis).collect::<Vec<_>>(),
        "datasets": [{"path": LEVEL, "coordinateTransformations": transformations}],
    });
    let ome = json!({"version": "0.5", "multiscales": [multiscale], "image-label": {}});
    let group = json!({"zarr_format": 3, "node_type": "group", "attributes": {"ome": ome}});
    (group, Lacks { affine: !is_upright, unit: unit.is_none(), ..Lacks::GEOGRAPHY })
}

fn array(shape: &[usize], chunk: &[usize], names: &[&str], coding: Coding) -> Value {
    let sign = if coding.sample_type.is_signed() { "" } else { "u" };
    json!({
        "zarr_format": 3,
        "node_type": "array",
        "shape": shape,
        "data_type": format!("{sign}int{}", 8 * coding.sample_type.bytes()),
        "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": chunk}},
        "chunk_key_encoding": {"name": "default", "configuration": {"separator": "/"}},
        "fill_value": 0,
        "codecs": [
            {"name": "bytes", "configuration": {"endian": "little"}},
            {"name": "gzip", "configuration": {"level": 6}},
        ],
        "dimension_names": names,
    })
}

/// The indices of the item with this place in scan order.
fn indices(mut place: usize, lengths: &[usize]) -> Vec<usize> {
    let mut indices = vec![0; lengths.len()];
    for (index, length) in indices.iter_mut().zip(lengths).rev() {
        (*index, place) = (place % length, place / length);
    }
    indices
}

/// Chunks at the far edges are padded with 0, and those that hold only 0 are left out.
fn write_chunks(folder: &Path, image: &Image<'_>, chunk: &[usize], coding: Coding) -> Result<()> {
    let shape = image.labels.shape();
    let counts: Vec<_> =
        shape.iter().zip(chunk).map(|(length, side)| length.div_ceil(*side)).collect();
    let mut bytes = vec![0; chunk.iter().product::<usize>() * coding.sample_type.bytes()];
    let (x, outer) = (shape.len() - 1, 0..shape.len() - 1);
    for place in 0..counts.iter().product() {
        let at = indices(place, &counts);
        let range = |k: usize| at[k] * chunk[k]..shape[k].min((at[k] + 1) * chunk[k]);
        let ranges: Vec<_> = (0..shape.len()).map(range).collect();
        let lengths: Vec<_> = ranges[outer.clone()].iter().map(Range::len).collect();
        let mut number = 0;
        bytes.fill(0);
        coding.each_row(image.labels, &ranges, |row| {
            let padded = indices(number, &lengths)
                .into_iter()
                .zip(chunk)
                .fold(0, |rows, (index, side)| rows * side + index);
            bytes[padded * chunk[x] * coding.sample_type.bytes()..][..row.len()]
                .copy_from_slice(row);
            number += 1;
            Ok(())
        })?;
        if bytes.iter().any(|&byte| byte != 0) {
            let path =
                at.iter().fold(folder.to_owned(), |path, index| path.join(index.to_string()));
            write_file(&path, |out| gzipped(out, |out| Ok(out.write_all(&bytes)?)))?;
        }
    }
    Ok(())
}

fn write_file(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let mut content = Vec::new();
    fill(&mut content)?;
    let mut file = File::create_new(path)?;
    file.write_all(&content)?;
    Ok(file.sync_data()?)
}
