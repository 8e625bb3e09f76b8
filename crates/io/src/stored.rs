//! What a format's parser gives: an array as the file holds it, and what the header says of it.

use dartmap_interpixel::Placement;

use crate::element::{ByteOrder, Element};
use crate::error::{Result, ensure, fault};
use crate::geometry;
use crate::metadata::Kept;
use crate::note::Note;
use crate::samples::{Pieces, Samples};

/// The most axes that a file may have.
const MAX_DIMENSION: usize = 16;
/// The most pixels that a file may have along one axis.
pub(crate) const MAX_AXIS_LENGTH: u64 = (1 << 31) - 1;
/// The most samples that a file may hold: some 280 million million.
pub(crate) const MAX_SAMPLES: u64 = 1 << 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Space,
    Time,
    /// The file does not say whether it is space or time.
    Unnamed,
    Channel,
    /// Grey or RGB, with or without alpha, in unsigned samples of 1 or 2 bytes. It varies fastest.
    Colour,
}

impl Role {
    /// Whether an axis runs from pixel to pixel, and not within one.
    pub fn is_of_image(self) -> bool {
        !matches!(self, Self::Channel | Self::Colour)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Axis {
    pub role: Role,
    pub length: u64,
}

/// Axes within the limits, slowest in storage first.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub axes: Vec<Axis>,
    pub element: Element,
    pub order: ByteOrder,
}

impl Layout {
    pub fn new(
        axes: impl IntoIterator<Item = (Role, u64)>,
        element: Element,
        order: ByteOrder,
    ) -> Result<Self> {
        let axes: Vec<_> = axes.into_iter().map(|(role, length)| Axis { role, length }).collect();
        let count = axes.len();
        ensure!(
            count <= MAX_DIMENSION,
            TooLarge,
            "it has {count} axes; the limit is {MAX_DIMENSION}"
        );
        let lengths = || axes.iter().map(|axis| axis.length);
        if lengths().any(|length| length == 0) {
            let empty = fault!(NotLabels, "the image has no pixels: an axis has length 0");
            return Err(empty.with_hint("check the step that made the file"));
        }
        let longest = lengths().max().unwrap_or(1);
        ensure!(
            longest <= MAX_AXIS_LENGTH,
            TooLarge,
            "its header gives an axis of {longest} pixels; the limit is {MAX_AXIS_LENGTH}"
        );
        ensure!(
            lengths().fold(1, u64::saturating_mul) <= MAX_SAMPLES,
            TooLarge,
            "its header gives the shape {:?}; the limit is {MAX_SAMPLES} samples",
            lengths().collect::<Vec<_>>()
        );
        Ok(Self { axes, element, order })
    }

    pub fn count(&self) -> u64 {
        self.axes.iter().map(|axis| axis.length).product()
    }

    pub fn bytes(&self) -> u64 {
        self.count() * self.element.bytes() as u64
    }

    pub fn find(&self, role: Role) -> Option<usize> {
        self.axes.iter().position(|axis| axis.role == role)
    }
}

pub(crate) struct Stored {
    pub layout: Layout,
    pub samples: Box<dyn Samples>,
    pub placement: Placement,
    /// The slope and intercept that turn a stored value into the real one.
    pub scaling: Option<(f64, f64)>,
    /// A value that marks missing data and is no label. It is read as NaN is.
    pub missing: Option<f64>,
    /// Whether the array's axes are those of storage, reversed.
    pub fortran_order: bool,
    /// Whether leading axes of length one are part of the image.
    pub keeps_unit_axes: bool,
    /// Whether the axis of colour may really be one of space.
    pub guesses_colour: bool,
    /// Where the file may not mean what it says, how it was read.
    pub notes: Vec<Note>,
    /// Whether it is a picture that the files of a GIS may lie beside.
    pub is_raster: bool,
    pub kept: Kept,
    /// The axis along which a frame can still be picked. Parsers leave it unset.
    pub frame_axis: Option<usize>,
}

impl Stored {
    pub fn new(layout: Layout, samples: Box<dyn Samples>, placement: Placement) -> Self {
        Self {
            layout,
            samples,
            placement,
            scaling: None,
            missing: None,
            fortran_order: false,
            keeps_unit_axes: false,
            guesses_colour: false,
            notes: Vec::new(),
            is_raster: false,
            kept: Kept::default(),
            frame_axis: None,
        }
    }

    /// The same description, of other samples.
    pub fn with_samples(&self, samples: Box<dyn Samples>) -> Self {
        let (layout, placement) = (self.layout.clone(), self.placement.clone());
        Self {
            layout,
            samples,
            placement,
            notes: self.notes.clone(),
            kept: self.kept.clone(),
            ..*self
        }
    }

    pub fn take_samples(&mut self) -> Box<dyn Samples> {
        std::mem::replace(&mut self.samples, Vec::new().into_samples())
    }

    /// The places in the layout of the axes that have some roles, in array order.
    pub fn array_order(&self, wanted: impl Fn(Role) -> bool) -> Vec<usize> {
        let places = (0..self.layout.axes.len()).filter(|&k| wanted(self.layout.axes[k].role));
        if self.fortran_order { places.rev().collect() } else { places.collect() }
    }

    /// Takes axes out of the layout, and leaves the samples as they are.
    pub fn remove_axes(&mut self, removed: &[usize]) {
        let kept: Vec<_> = (0..self.layout.axes.len()).filter(|k| !removed.contains(k)).collect();
        self.frame_axis = kept.iter().position(|&k| Some(k) == self.frame_axis);
        self.layout.axes = kept.iter().map(|&k| self.layout.axes[k]).collect();
    }

    pub fn frames(&self) -> Option<usize> {
        self.frame_axis.map(|k| self.layout.axes[k].length as usize)
    }

    /// Whether the third axis of the image, counted from x, is time.
    pub fn has_time_for_z(&self) -> bool {
        let third = self.array_order(Role::is_of_image).into_iter().nth_back(2);
        third.is_some_and(|k| self.layout.axes[k].role == Role::Time)
    }

    /// The placement of the axes that are left. Time brings its own step to the place of z.
    pub fn image_placement(&self) -> Placement {
        if self.array_order(Role::is_of_image).len() == 2 {
            return geometry::levelled(&self.placement);
        }
        if !self.has_time_for_z() {
            return self.placement.clone();
        }
        let mut spacing = self.placement.spacing(4);
        (spacing[0], spacing[1]) = (1.0, spacing[0]);
        self.placement.clone().with_spacing(&spacing).unwrap_or_default()
    }

    /// The length of each axis, in array order.
    pub fn shape(&self) -> Vec<usize> {
        let lengths = self.layout.axes.iter().map(|axis| axis.length as usize);
        if self.fortran_order { lengths.rev().collect() } else { lengths.collect() }
    }

    /// The coordinates, x first, of the sample with this place in storage.
    pub fn position(&self, mut place: u64) -> Vec<u64> {
        let coordinate = |axis: &Axis| {
            let coordinate = place % axis.length;
            place /= axis.length;
            coordinate
        };
        let mut position: Vec<_> = self.layout.axes.iter().rev().map(coordinate).collect();
        if self.fortran_order {
            position.reverse();
        }
        position
    }
}
