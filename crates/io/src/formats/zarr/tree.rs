//! Finds the array to read among the groups of a store.

use std::collections::HashSet;
use std::path::Path;

use super::array::{element, lengths};
use super::node::{Node, inside};
use super::ome;
use crate::error::{Result, ensure, excerpt, fault};
use crate::formats::catalogue::{Entry, Wanted, choose};

const MAX_GROUPS: usize = 1 << 17;

pub(super) fn find_array(root: &Path, wanted: Wanted<'_>) -> Result<Node> {
    let named = wanted.dataset.and_then(|path| inside(root, path)).filter(|found| found.is_dir());
    let start = Node::read(named.as_deref().unwrap_or(root))?;
    if start.is_array() && (named.is_some() || wanted.dataset.is_none()) {
        return Ok(start);
    }
    let entries = images_under(root, start)?;
    let wanted = Wanted { dataset: wanted.dataset.filter(|_| named.is_none()), ..wanted };
    Node::read(&root.join(&entries[choose(&entries, wanted)?].path))
}

/// A pyramid is listed once, by its finest level.
fn images_under(root: &Path, start: Node) -> Result<Vec<Entry>> {
    let (mut entries, mut pending, mut seen) = (Vec::new(), vec![start], HashSet::new());
    let (mut levels, mut labels) = (HashSet::new(), HashSet::new());
    while let Some(node) = pending.pop() {
        if node.is_array() {
            entries.extend(entry(root, &node, labels.contains(&node.folder)));
            continue;
        }
        // Links can lead back to a folder above.
        if !seen.insert(node.folder.canonicalize()?) {
            continue;
        }
        ensure!(seen.len() <= MAX_GROUPS, TooLarge, "it has over {MAX_GROUPS} groups to search");
        for name in ome::label_names(&node) {
            labels.insert(required(&node, name)?.folder);
        }
        for pyramid in ome::pyramids(&node) {
            let Some(finest) = pyramid.finest() else { continue };
            let is_labels = labels.contains(&node.folder) || ome::is_labels(&node);
            entries.extend(entry(root, &required(&node, finest)?, is_labels));
            levels.extend(pyramid.paths().filter_map(|path| inside(&node.folder, path)));
        }
        for child in node.folder.read_dir()? {
            let child = child?.path();
            if child.is_dir() && !levels.contains(&child) {
                pending.push(Node::read(&child)?);
            }
        }
    }
    // Several pyramids may rise from one array.
    entries.sort_by(|a, b| a.path.cmp(&b.path));
    entries.dedup_by(|a, b| a.path == b.path);
    Ok(entries)
}

/// A node that a group lists. Were it passed over, another image would be read in its place.
fn required(group: &Node, path: &str) -> Result<Node> {
    let folder = inside(&group.folder, path).filter(|folder| folder.is_dir());
    let node = folder.map(|folder| Node::read(&folder)).transpose()?;
    node.filter(|node| node.is_array() || ome::pyramids(node).next().is_some()).ok_or_else(|| {
        fault!(Damaged, "it lists the image {}, which is not there", excerpt(path))
            .in_file(&group.folder)
    })
}

/// An array whose metadata is damaged is listed, so that reading it names the damage.
fn entry(root: &Path, node: &Node, is_labels: bool) -> Option<Entry> {
    let is_numeric = is_labels || element(&node.metadata).is_ok();
    let parts = node.folder.strip_prefix(root).ok()?.iter().map(|part| part.to_string_lossy());
    let path = parts.collect::<Vec<_>>().join("/");
    let shape = lengths(&node.metadata["shape"]).unwrap_or(vec![0, 0]);
    is_numeric.then_some(Entry { path, shape, is_labels })
}
