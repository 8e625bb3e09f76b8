//! OME-Zarr: a group lists the levels of a pyramid, with their axes, scales and translations.
//! Version 0.5 keeps under the key `ome` what earlier ones keep among the other attributes.

use std::path::Path;

use serde_json::Value;

use super::node::{Node, inside};
use crate::error::{Result, ensure, excerpt, fault};
use crate::formats::attributes::{AxisFacts, Description, numbers};
use crate::stored::Role;

/// How many folders above an array its pyramid's group is looked for.
const DEEPEST_LEVEL: usize = 3;

fn field<'n>(node: &'n Node, key: &str) -> &'n Value {
    node.attributes["ome"].get(key).unwrap_or(&node.attributes[key])
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

pub(super) fn pyramids(node: &Node) -> impl Iterator<Item = Pyramid<'_>> {
    items(field(node, "multiscales")).map(Pyramid)
}

/// The label images that a `labels` group lists.
pub(super) fn label_names(node: &Node) -> impl Iterator<Item = &str> {
    let is_listing = node.folder.ends_with("labels");
    items(field(node, "labels")).filter_map(Value::as_str).filter(move |_| is_listing)
}

pub(super) fn is_labels(pyramid: &Node) -> bool {
    !field(pyramid, "image-label").is_null()
        || pyramid.folder.parent().is_some_and(|parent| parent.ends_with("labels"))
}

pub(super) struct Pyramid<'n>(&'n Value);

impl<'n> Pyramid<'n> {
    pub fn paths(&self) -> impl Iterator<Item = &'n str> {
        items(&self.0["datasets"]).filter_map(|level| level["path"].as_str())
    }

    /// The level with the smallest pixels, which the specification puts first.
    pub fn finest(&self) -> Option<&'n str> {
        let pixel = |level: &Value| -> f64 {
            let scales = transformations(level).filter_map(|step| numbers(&step["scale"]));
            scales.flatten().map(f64::abs).product()
        };
        items(&self.0["datasets"]).min_by(|a, b| pixel(a).total_cmp(&pixel(b)))?["path"].as_str()
    }

    fn name_axes(&self, axes: &mut [AxisFacts]) -> Result<()> {
        let Some(listed) = self.0["axes"].as_array() else {
            // Before version 0.3 there were always these five.
            if let [t, c, z, y, x] = axes {
                [(t, "t"), (c, "c"), (z, "z"), (y, "y"), (x, "x")]
                    .into_iter()
                    .for_each(|(axis, name)| axis.name(name));
            }
            return Ok(());
        };
        let (named, found) = (listed.len(), axes.len());
        ensure!(named == found, Damaged, "it names {named} axes for an array of {found}");
        for (axis, facts) in axes.iter_mut().zip(listed) {
            axis.name(facts.as_str().or(facts["name"].as_str()).unwrap_or_default());
            axis.unit = facts["unit"].as_str().map(str::to_owned);
            match facts["type"].as_str() {
                Some("space") if axis.role != Role::Space => {
                    (axis.letter, axis.role) = (None, Role::Space);
                }
                Some("space") | None => {}
                Some("time") => axis.name("t"),
                // An axis of any other type takes the place of the channels.
                Some(_) => axis.name("c"),
            }
        }
        Ok(())
    }

    /// A level's own transformations come first. They place the centres of pixels.
    fn place(&self, level: &Value, axes: &mut [AxisFacts]) -> Result<()> {
        let mut steps: Vec<_> = transformations(level).chain(transformations(self.0)).collect();
        if steps.is_empty() {
            return Ok(());
        }
        let (mut scales, mut centres) = (vec![1.0; axes.len()], None::<Vec<f64>>);
        steps.retain(|step| step["type"] != "identity");
        for step in steps {
            let kind = step["type"].as_str().unwrap_or_default();
            ensure!(
                matches!(kind, "scale" | "translation"),
                Unsupported,
                "its coordinate transformation {} is not supported",
                excerpt(kind)
            );
            let values = numbers(&step[kind]).filter(|values| values.len() == axes.len());
            let values = values
                .ok_or_else(|| fault!(Damaged, "its {kind} is not a number for each axis"))?;
            for (axis, value) in values.into_iter().enumerate() {
                if kind == "scale" {
                    scales[axis] *= value;
                    centres.iter_mut().for_each(|centres| centres[axis] *= value);
                } else {
                    centres.get_or_insert_with(|| vec![0.0; axes.len()])[axis] += value;
                }
            }
        }
        for (k, axis) in axes.iter_mut().enumerate() {
            axis.step = scales[k];
            axis.start = centres.as_ref().map(|centres| centres[k] - scales[k] / 2.0);
        }
        Ok(())
    }
}

/// In the order in which they apply. A `sequence` stands for its steps.
fn transformations(owner: &Value) -> impl Iterator<Item = &Value> {
    items(&owner["coordinateTransformations"]).flat_map(|step| {
        step["transformations"].as_array().map_or(std::slice::from_ref(step), Vec::as_slice)
    })
}

/// Adds what a pyramid above an array says of it, and tells whether there is one.
pub(super) fn describe(array: &Path, description: &mut Description) -> Result<bool> {
    let array = std::path::absolute(array)?;
    for folder in array.ancestors().skip(1).take(DEEPEST_LEVEL) {
        if !["zarr.json", ".zattrs"].iter().any(|name| folder.join(name).is_file()) {
            continue;
        }
        let group = Node::read(folder)?;
        let is_this = |level: &&Value| {
            level["path"].as_str().and_then(|path| inside(folder, path)).as_ref() == Some(&array)
        };
        for pyramid in pyramids(&group) {
            let Some(level) = items(&pyramid.0["datasets"]).find(is_this) else { continue };
            let axes = &mut description.axes;
            let described = pyramid.name_axes(axes).and_then(|()| pyramid.place(level, axes));
            return described.map(|()| true).map_err(|fault| fault.in_file(folder));
        }
    }
    Ok(false)
}
