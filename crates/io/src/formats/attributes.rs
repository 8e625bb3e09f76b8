//! What the attributes of a Zarr or HDF5 array say of its axes, by the conventions of their writers.

use dartmap_interpixel::Placement;
use serde_json::Value;

use crate::axes::name_axes;
use crate::element::{ByteOrder, Element};
use crate::error::Result;
use crate::geometry;
use crate::note::Note;
use crate::options::ReadOptions;
use crate::samples::Samples;
use crate::stored::{Layout, Role, Stored};

#[derive(Clone)]
pub(super) struct AxisFacts {
    /// One of `tczyx`.
    pub letter: Option<char>,
    pub role: Role,
    pub step: f64,
    /// Where the first pixel begins.
    pub start: Option<f64>,
    pub unit: Option<String>,
}

impl AxisFacts {
    /// A name that means nothing here leaves the axis as it is.
    pub fn name(&mut self, name: &str) {
        let (letter, role) = match name.to_ascii_lowercase().as_str() {
            "x" => ('x', Role::Space),
            "y" => ('y', Role::Space),
            "z" => ('z', Role::Space),
            "t" | "time" => ('t', Role::Time),
            "c" | "c^" | "channel" | "channels" | "band" => ('c', Role::Channel),
            _ => return,
        };
        (self.letter, self.role) = (Some(letter), role);
    }

    fn is_spatial(&self) -> bool {
        matches!(self.role, Role::Space | Role::Unnamed)
    }
}

/// The axes of an array in the order of storage, and how its values are scaled.
pub(super) struct Description {
    pub axes: Vec<AxisFacts>,
    scaling: Option<(f64, f64)>,
    notes: Vec<Note>,
}

pub(super) fn numbers(value: &Value) -> Option<Vec<f64>> {
    value.as_array()?.iter().map(Value::as_f64).collect()
}

impl Description {
    /// From the attributes of the array itself.
    pub fn new(dimension: usize, attributes: &Value) -> Self {
        let blank =
            AxisFacts { letter: None, role: Role::Unnamed, step: 1.0, start: None, unit: None };
        let (slope, intercept) = (&attributes["scale_factor"], &attributes["add_offset"]);
        let scaling = (slope.as_f64().unwrap_or(1.0), intercept.as_f64().unwrap_or(0.0));
        let scaling = Some(scaling).filter(|&scaling| scaling != (1.0, 0.0));
        let mut found = Self { axes: vec![blank; dimension], scaling, notes: Vec::new() };
        for key in ["DIMENSION_LABELS", "_ARRAY_DIMENSIONS", "dimension_names", "axis_names"] {
            let names = attributes[key].as_array().filter(|names| names.len() == dimension);
            for (axis, name) in found.axes.iter_mut().zip(names.into_iter().flatten()) {
                axis.name(name.as_str().unwrap_or_default());
            }
        }
        found.read_axistags(&attributes["axistags"]);
        found.read_spacing(attributes);
        found
    }

    /// ilastik's, which are JSON in a string. A resolution of 0 is unknown.
    fn read_axistags(&mut self, tags: &Value) {
        let parsed = tags.as_str().and_then(|text| serde_json::from_str::<Value>(text).ok());
        let tags = parsed.as_ref().unwrap_or(tags)["axes"].as_array();
        let tags = tags.filter(|tags| tags.len() == self.axes.len());
        for (axis, tag) in self.axes.iter_mut().zip(tags.into_iter().flatten()) {
            axis.name(tag["key"].as_str().unwrap_or_default());
            axis.step = geometry::usable(tag["resolution"].as_f64().unwrap_or(1.0));
        }
    }

    fn read_spacing(&mut self, attributes: &Value) {
        // PlantSeg and Fiji give z, y and x, whatever axes the array has.
        if let Some(steps) = numbers(&attributes["element_size_um"]) {
            let mut axes: Vec<_> = self.spatial_axes().collect();
            axes.sort_by_key(|axis| axis.letter.unwrap_or('z'));
            for (axis, &step) in axes.into_iter().zip(steps.iter().rev()) {
                (axis.step, axis.unit) = (step, Some("µm".into()));
            }
        }
        // CREMI and the tools that grew around it follow the array's order.
        let steps = numbers(&attributes["resolution"]).or(numbers(&attributes["voxel_size"]));
        let Some(steps) = steps else { return };
        let starts = numbers(&attributes["offset"]).unwrap_or_default();
        let units = attributes["units"].as_array().map_or(&[][..], Vec::as_slice);
        let takes_time = steps.len() > self.spatial_axes().count();
        let takes_all = steps.len() == self.axes.len();
        let is_stepped = |axis: &&mut AxisFacts| {
            takes_all || axis.is_spatial() || takes_time && axis.role == Role::Time
        };
        let axes = self.axes.iter_mut().rev().filter(is_stepped);
        for (axis, (k, &step)) in axes.zip(steps.iter().enumerate().rev()) {
            (axis.step, axis.start) = (step, starts.get(k).copied());
            axis.unit = units.get(k).and_then(Value::as_str).map(str::to_owned);
        }
    }

    /// The fastest first.
    pub fn spatial_axes(&mut self) -> impl Iterator<Item = &mut AxisFacts> {
        self.axes.iter_mut().rev().filter(|axis| axis.is_spatial())
    }

    /// For netCDF and xarray, which list the position of each pixel in other arrays.
    pub fn note_unread_coordinates(&mut self) {
        let fact = "the arrays that give coordinates along its axes are not read";
        self.notes.push(Note::new(fact));
    }

    pub fn layout(&self, shape: &[u64], element: Element, order: ByteOrder) -> Result<Layout> {
        let roles = self.axes.iter().map(|axis| axis.role);
        Layout::new(roles.zip(shape.iter().copied()), element, order)
    }

    /// Axes that are named in another order than `tzyx` are put in that one.
    pub fn into_stored(
        mut self,
        layout: Layout,
        samples: Box<dyn Samples>,
        options: &ReadOptions,
    ) -> Result<Stored> {
        let letters = self.letters().filter(|_| options.axes.is_none());
        let placement = self.placement(letters.is_some());
        let Self { scaling, notes, .. } = self;
        let stored = Stored { scaling, notes, ..Stored::new(layout, samples, placement) };
        match letters {
            Some(letters) => name_axes(stored, &letters),
            None => Ok(stored),
        }
    }

    /// The letters of the axes, if they all have their own.
    fn letters(&self) -> Option<String> {
        let letters: String = self.axes.iter().map(|axis| axis.letter).collect::<Option<_>>()?;
        let distinct = "tczyx".chars().filter(|&letter| letters.contains(letter)).count();
        (distinct == letters.len() && letters.contains('x') && letters.contains('y'))
            .then_some(letters)
    }

    /// In the unit of the fastest axis that has one.
    fn placement(&mut self, follows_letters: bool) -> Placement {
        let time_step = self.axes.iter().find(|axis| axis.role == Role::Time).map(|axis| axis.step);
        let axes: Vec<_> = self.spatial_axes().map(|axis| axis.clone()).collect();
        let unit = axes.iter().find_map(|axis| axis.unit.as_deref()).map(symbol);
        let converted = |axis: &AxisFacts, length: f64| {
            let units = axis.unit.as_deref().map(symbol).zip(unit);
            units.and_then(|(from, to)| geometry::convert(length, from, to)).unwrap_or(length)
        };
        let steps: Vec<_> = axes.iter().map(|axis| converted(axis, axis.step)).collect();
        let mut affine = [[0.0; 4]; 3];
        for (k, axis) in axes.iter().enumerate().take(3) {
            let named = axis.letter.filter(|_| follows_letters).and_then(|found| "xyz".find(found));
            let row = &mut affine[named.unwrap_or(k)];
            row[k] = if steps[k].is_normal() { steps[k] } else { 1.0 };
            row[3] = converted(axis, axis.start.unwrap_or(0.0));
        }
        let is_placed = axes.iter().any(|axis| axis.start.is_some());
        let placed = geometry::from_corners(affine).filter(|_| is_placed);
        let placement = placed.unwrap_or_else(|| geometry::from_steps(&steps));
        let fourth_step = time_step.or(steps.get(3).copied()).unwrap_or(1.0);
        geometry::with_unit(geometry::with_time_step(placement, fourth_step), unit)
    }
}

/// The symbols of those of OME-Zarr's units that other formats do not spell out.
fn symbol(unit: &str) -> &str {
    match unit {
        "angstrom" => "Å",
        "picometer" => "pm",
        "centimeter" => "cm",
        "kilometer" => "km",
        // SpatialData's word for none.
        "unit" => "",
        other => other,
    }
}
