//! Where the writers of HDF5 files keep a spacing, when it is not beside the array.

use hdf5_reader::{Attribute, Dataset, Datatype, Hdf5File};
use serde_json::Value;

use super::file::{element, is_dream3d};
use crate::error::Result;
use crate::formats::attributes::{Description, numbers};

/// More numbers than a spacing has.
const LONGEST_LIST: usize = 16;

pub(super) fn describe(file: &Hdf5File, path: &str, dataset: &Dataset) -> Result<Description> {
    let attributes = as_json(dataset.attributes());
    let mut description = Description::new(dataset.ndim(), &attributes);
    if attributes.get("DIMENSION_LIST").is_some() {
        description.note_unread_coordinates();
    }
    if path.starts_with("volumes/") && attributes.get("resolution").is_some() {
        // CREMI's format fixes the unit.
        for axis in description.spatial_axes() {
            axis.unit.get_or_insert_with(|| "nm".into());
        }
    }
    let parent = |path| str::rsplit_once(path, '/').map_or("", |(parent, _)| parent);
    if is_dream3d(path) {
        describe_dream3d(file, parent(parent(path)), &mut description)?;
    } else {
        let group = as_json(file.group(parent(path))?.attributes()?);
        if group["group_type"] == "3DImage" {
            // pymicro's.
            place(&mut description, &group["spacing"], &group["origin"]);
        }
    }
    Ok(description)
}

/// The last axis holds a cell's components. Version 7 keeps the grid in datasets, and 8 in
/// attributes. Neither names a unit unless it is asked to, so none is taken.
fn describe_dream3d(file: &Hdf5File, container: &str, description: &mut Description) -> Result<()> {
    if let [z, y, x, c] = &mut description.axes[..] {
        [(z, "z"), (y, "y"), (x, "x"), (c, "c")]
            .into_iter()
            .for_each(|(axis, name)| axis.name(name));
    }
    let attributes = as_json(file.group(container)?.attributes()?);
    let [spacing, origin] = ["SPACING", "ORIGIN"].map(|name| {
        let dataset = file.dataset(&format!("{container}/_SIMPL_GEOMETRY/{name}"));
        match dataset.ok().filter(|dataset| dataset.shape() == [3]) {
            Some(dataset) => Ok(decode_numbers(dataset.dtype(), &dataset.read_raw_bytes()?).into()),
            None => Result::<Value>::Ok(attributes[format!("_{name}")].clone()),
        }
    });
    place(description, &spacing?, &origin?);
    Ok(())
}

/// From a spacing and a first corner that have x first.
fn place(description: &mut Description, spacing: &Value, origin: &Value) {
    let (steps, starts) =
        (numbers(spacing).unwrap_or_default(), numbers(origin).unwrap_or_default());
    for (k, (axis, step)) in description.spatial_axes().zip(steps).enumerate() {
        (axis.step, axis.start) = (step, starts.get(k).copied());
    }
}

/// Strings and short lists of numbers. Any other attribute is there, but null.
fn as_json(attributes: Vec<Attribute>) -> Value {
    let entry = |attribute: Attribute| {
        let mut values = match attribute.read_strings() {
            Ok(strings) => strings.into_iter().map(Value::from).collect(),
            Err(_) => decode_numbers(&attribute.datatype, &attribute.raw_data),
        };
        let value = if values.len() > 1 { values.into() } else { values.pop().unwrap_or_default() };
        (attribute.name, value)
    };
    attributes.into_iter().map(entry).collect()
}

fn decode_numbers(datatype: &Datatype, bytes: &[u8]) -> Vec<Value> {
    let Some((element, order)) = element(datatype) else { return Vec::new() };
    let samples = bytes.chunks_exact(element.bytes()).take(LONGEST_LIST);
    samples.map(|sample| element.value(order.bits(sample)).into()).collect()
}
