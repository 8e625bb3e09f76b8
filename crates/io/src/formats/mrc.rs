//! MRC2014 and CCP4 maps: a header of 256 words, an extended header, and the samples.

use std::array::from_fn;

use dartmap_interpixel::{Placement, SampleType};

use crate::element::{ByteOrder, Element};
use crate::error::{Result, ensure, fault};
use crate::geometry;
use crate::samples::Samples;
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};

// The number of each word, from 0. Many start a triple.
const SIZES: usize = 0;
const MODE: usize = 3;
const STARTS: usize = 4;
const CELL_DIVISIONS: usize = 7;
const CELL_LENGTHS: usize = 10;
const CELL_ANGLES: usize = 13;
const AXES: usize = 16;
const GREATEST_VALUE: usize = 20;
const SPACE_GROUP: usize = 22;
const EXTENSION_BYTES: usize = 23;
const IMOD_STAMP: usize = 38;
const IMOD_FLAGS: usize = 39;
const ORIGIN: usize = 49;
const MARK: usize = 52;

struct Header<'h> {
    bytes: &'h [u8],
    order: ByteOrder,
}

/// Whether it has the mark that the oldest files lack. Some writers leave the axes blank.
pub(super) fn is_marked(head: &[u8]) -> bool {
    head.get(4 * MARK..4 * MARK + 3) == Some(b"MAP") && Header::new(head).is_some()
}

pub(super) fn may_start(head: &[u8]) -> bool {
    Header::new(head).is_some_and(|header| header.axes().is_some())
}

pub(super) fn parse(mut source: Source) -> Result<Stored> {
    let bytes = source.array::<1024>()?;
    let header = Header::new(&bytes).ok_or_else(|| fault!(Damaged, "the MRC header is damaged"))?;
    let layout = header.layout()?;
    let extension = header.integer(EXTENSION_BYTES);
    ensure!(extension >= 0, Damaged, "its extended header claims to be {extension} bytes long");
    source.discard(extension as u64)?;
    let samples = source.holding(layout.bytes())?;
    Ok(Stored::new(layout, samples, header.placement()))
}

impl<'h> Header<'h> {
    /// The stamp of the byte order is often blank or wrong, so this takes the one that makes sense.
    fn new(bytes: &'h [u8]) -> Option<Self> {
        let bytes = bytes.get(..4 * (MARK + 1))?;
        let readings = [ByteOrder::Little, ByteOrder::Big].map(|order| Self { bytes, order });
        let sizes = |header: &Self| from_fn::<_, 3, _>(|k| header.integer(SIZES + k));
        let sensible = readings.into_iter().filter(|header| {
            (0..=101).contains(&header.integer(MODE))
                && sizes(header).iter().all(|&size| size >= 0)
                && (0..3).all(|k| (0..=3).contains(&header.integer(AXES + k)))
        });
        sensible.min_by_key(|header| sizes(header).iter().sum::<i64>())
    }

    fn word(&self, number: usize) -> u32 {
        self.order.bits(&self.bytes[4 * number..][..4]) as u32
    }

    fn integer(&self, number: usize) -> i64 {
        self.word(number).cast_signed().into()
    }

    fn float(&self, number: usize) -> f64 {
        f32::from_bits(self.word(number)).into()
    }

    /// The axis of the cell, from 0, along which columns, rows and sections run.
    fn axes(&self) -> Option<[usize; 3]> {
        let axes = from_fn(|k| (self.word(AXES + k) as usize).wrapping_sub(1));
        (0..3).all(|axis| axes.contains(&axis)).then_some(axes)
    }

    /// Bytes are signed by the standard. IMOD says if they are not, and other writers show it.
    fn has_unsigned_bytes(&self) -> bool {
        match self.word(IMOD_STAMP).to_le_bytes() == *b"IMOD" {
            true => self.word(IMOD_FLAGS) & 1 == 0,
            false => self.float(GREATEST_VALUE) > 127.0,
        }
    }

    fn layout(&self) -> Result<Layout> {
        let mode = self.integer(MODE);
        let element = match mode {
            0 if !self.has_unsigned_bytes() => Element::Integer(SampleType::I8),
            0 | 16 => Element::Integer(SampleType::U8),
            1 => Element::Integer(SampleType::I16),
            2 => Element::F32,
            6 => Element::Integer(SampleType::U16),
            12 => Element::F16,
            3 | 4 => {
                return Err(
                    fault!(NotLabels, "it holds complex numbers").with_hint("give the labels")
                );
            }
            _ => return Err(fault!(Unsupported, "MRC mode {mode} is not supported")),
        };
        let [columns, rows, sections] = from_fn(|k| u64::from(self.word(SIZES + k)));
        // These space groups mark a stack of volumes, each as deep as the cell.
        let is_stack = (401..=630).contains(&self.integer(SPACE_GROUP));
        let depth = if is_stack { self.word(CELL_DIVISIONS + 2).into() } else { sections };
        let volumes = sections.checked_div(depth).unwrap_or(0);
        ensure!(
            volumes * depth == sections,
            Damaged,
            "its {sections} sections are not whole volumes"
        );
        let axes = [
            (Role::Time, volumes),
            (Role::Space, depth),
            (Role::Space, rows),
            (Role::Space, columns),
            (Role::Colour, if mode == 16 { 3 } else { 1 }),
        ];
        Layout::new(axes, element, self.order)
    }

    /// The directions of the cell's edges: the first along X, and the second in the plane of X and Y.
    fn cell_directions(&self) -> [[f64; 3]; 3] {
        let [cos_alpha, cos_beta, cos_gamma] = from_fn(|k| match self.float(CELL_ANGLES + k) {
            angle if angle > 0.0 && angle < 180.0 && angle != 90.0 => angle.to_radians().cos(),
            _ => 0.0,
        });
        let sin_gamma = (1.0 - cos_gamma * cos_gamma).sqrt();
        let lean = (cos_alpha - cos_beta * cos_gamma) / sin_gamma;
        let height = (1.0 - cos_beta * cos_beta - lean * lean).sqrt();
        [[1.0, 0.0, 0.0], [cos_gamma, sin_gamma, 0.0], [cos_beta, lean, height]]
    }

    fn placement(&self) -> Placement {
        let step =
            |axis| self.float(CELL_LENGTHS + axis) / self.integer(CELL_DIVISIONS + axis) as f64;
        if !step(0).is_normal() {
            return Placement::default();
        }
        let (axes, directions) = (self.axes().unwrap_or([0, 1, 2]), self.cell_directions());
        let steps = axes.map(|axis| geometry::usable(step(axis)));
        let has_origin = (0..3).any(|i| self.float(ORIGIN + i).is_normal());
        let affine = from_fn(|i| {
            let row: [f64; 3] = from_fn(|k| directions[axes[k]][i] * steps[k]);
            let start = (0..3).map(|k| row[k] * self.integer(STARTS + k) as f64).sum();
            [row[0], row[1], row[2], if has_origin { self.float(ORIGIN + i) } else { start }]
        });
        geometry::from_centres(affine)
            .unwrap_or_else(|| geometry::from_steps(&steps))
            .with_unit("Å")
    }
}
