use std::fmt;
use std::io::{self, Write};

use dartmap_interpixel::{Label, Placement};
use dartmap_regions::{RegionMap, Summary};
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::table::axis_name;

/// A map's counts and its place in space. It displays as a few readable lines.
#[derive(Clone, Debug)]
pub struct Info {
    summary: Summary,
    placement: Placement,
    outside: Option<Label>,
}

impl Info {
    /// What there is to say of a map.
    pub fn of(map: &dyn RegionMap) -> Self {
        let (placement, outside) = (map.partition().placement().clone(), map.partition().outside());
        Self { summary: map.summary(), placement, outside }
    }

    /// Writes a line with one flat JSON object, without the fields that the map does not have.
    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        writeln!(out, "{}", serde_json::to_string(&Json(self))?)
    }

    fn counts(&self) -> impl Iterator<Item = (&'static str, u64)> {
        let summary = &self.summary;
        let count = |name, count: Option<usize>| count.map(|count| (name, count as u64));
        let all = [
            count("labels", Some(summary.labels)),
            count("regions", Some(summary.regions)),
            count("adjacent_pairs", Some(summary.adjacent_pairs)),
            count("frontiers", Some(summary.frontiers)),
            count("closed_frontiers", Some(summary.closed_frontiers)),
            Some(("boundary_size", summary.boundary_size)),
            count("included_regions", Some(summary.included_regions)),
            count("tree_depth", Some(summary.tree_depth)),
            count("vertices", summary.vertices),
            count("edges", summary.edges),
            count("closed_edges", summary.closed_edges),
            count("holes", summary.holes),
            count("face_borders", summary.face_borders),
            count("face_genus", summary.face_genus),
            count("tunnels", summary.tunnels),
            count("cavities", summary.cavities),
            count("darts", summary.darts),
            count("bytes", Some(summary.bytes)),
        ];
        all.into_iter().flatten()
    }

    fn special_labels(&self) -> impl Iterator<Item = (&'static str, Label)> {
        let all = [("outside", self.outside), ("nodata", self.placement.nodata())];
        all.into_iter().filter_map(|(name, label)| Some((name, label?)))
    }

    fn spacing_from_x(&self) -> Vec<f64> {
        self.placement.spacing(self.summary.dimension).into_iter().rev().collect()
    }
}

/// Keeps serde out of the public API.
struct Json<'i>(&'i Info);

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(info) = self;
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("dimension", &info.summary.dimension)?;
        object.serialize_entry("shape", &info.summary.shape)?;
        info.counts().try_for_each(|(name, count)| object.serialize_entry(name, &count))?;
        object.serialize_entry("spacing_xyz", &info.spacing_from_x())?;
        if let Some(unit) = info.placement.unit() {
            object.serialize_entry("unit", unit)?;
        }
        if info.placement.has_affine() {
            object.serialize_entry("affine", &info.placement.affine())?;
        }
        if let Some(code) = info.placement.epsg() {
            object.serialize_entry("epsg", &code)?;
        }
        if let Some(definition) = info.placement.proj() {
            object.serialize_entry("proj", definition)?;
        }
        for (name, label) in info.special_labels() {
            object.serialize_entry(name, &label.value())?;
        }
        object.end()
    }
}

impl fmt::Display for Info {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = |name: &str, value: &dyn fmt::Display| {
            writeln!(f, "{:<18}{value}", name.replace('_', " "))
        };
        let axes = joined((0..self.summary.dimension).map(axis_name), ", ");
        line("size", &format!("{} ({axes})", joined(self.summary.shape.iter().rev(), " × ")))?;
        if self.placement.unit().is_some() || self.spacing_from_x().iter().any(|&step| step != 1.0)
        {
            // Most headers hold single precision, whose further digits are noise.
            let mut steps: Vec<_> =
                self.spacing_from_x().into_iter().map(|step| short(step).to_string()).collect();
            // The unit is one of length, and so stands before the step in time.
            if let (Some(unit), Some(last)) =
                (self.placement.unit(), steps.iter_mut().take(3).next_back())
            {
                *last += &format!(" {}", unit.escape_debug());
            }
            line("spacing", &format!("{} ({axes})", steps.join(" × ")))?;
        }
        if self.placement.has_affine() {
            let origin =
                self.placement.to_world(&[0.0; 3]).into_iter().take(self.summary.dimension);
            line("origin", &joined(origin.map(short), ", "))?;
        }
        if let Some(code) = self.placement.epsg() {
            line("crs", &format!("EPSG:{code}"))?;
        } else if let Some(definition) = self.placement.proj() {
            line("crs", &definition.escape_debug())?;
        }
        self.special_labels().try_for_each(|(name, label)| line(name, &label))?;
        self.counts().try_for_each(|(name, count)| line(name, &count))
    }
}

/// A number rounded to seven significant digits.
fn short(number: f64) -> f64 {
    format!("{number:.6e}").parse().unwrap_or(number)
}

fn joined(items: impl Iterator<Item = impl ToString>, separator: &str) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}
