//! Zarr 2 and 3 in a local folder, and OME-Zarr on top of them.
//!
//! A folder is a group or an array, and says which in JSON. Each chunk of an array is a file, or
//! lies with others in a *shard*, which is a file with an index.

mod array;
mod node;
mod ome;
mod pipeline;
mod store;
mod tree;

use std::path::Path;

use super::attributes::Description;
use super::catalogue::Wanted;
use crate::error::Result;
use crate::formats::chunks::{self, ChunkStore};
use crate::note::Note;
use crate::options::ReadOptions;
use crate::stored::Stored;
use array::Array;
use node::Node;
use store::Store;

pub(super) fn parse(root: &Path, wanted: Wanted<'_>, options: &ReadOptions) -> Result<Stored> {
    let node = tree::find_array(root, wanted)?;
    let array = Array::read(&node)?;
    let description = describe(&node, array.shape.len())?;
    let layout = description.layout(&array.shape, array.element, array.pipeline.byte_order())?;
    let fill = array.fill.clone();
    let shown = node.folder.strip_prefix(root).unwrap_or(&node.folder);
    let (store, grid) = Store::new(&node.folder, shown, array, &layout)?;
    let is_empty = store.count_up_to(1) == 0;
    let samples = chunks::samples(&layout, grid, store, fill, options)?;
    let mut stored = description.into_stored(layout, samples, options)?;
    if is_empty {
        stored.notes.push(Note::new("none of its chunks is stored, so it is all fill value"));
    }
    Ok(stored)
}

fn describe(node: &Node, dimension: usize) -> Result<Description> {
    let mut attributes = node.attributes.clone();
    let names = match &node.metadata["dimension_names"] {
        names @ serde_json::Value::Array(_) => names.clone(),
        _ => attributes["_ARRAY_DIMENSIONS"].clone(),
    };
    let mut listed = names.as_array().into_iter().flatten().filter_map(|name| name.as_str());
    let has_coordinates = listed.any(|name| node.has_sibling(name));
    attributes["dimension_names"] = names;
    let mut description = Description::new(dimension, &attributes);
    if !ome::describe(&node.folder, &mut description)? && has_coordinates {
        description.note_unread_coordinates();
    }
    Ok(description)
}
