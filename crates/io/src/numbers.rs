//! Turns floats, truth values and scaled integers into labels. A first reading checks every value
//! and finds the narrowest integer type for them, and a second one converts.

use dartmap_interpixel::{Label, SampleType};

use crate::element::{ByteOrder, Element, narrowest};
use crate::error::{Fault, Result, fault};
use crate::mask::Mask;
use crate::note::Note;
use crate::options::ReadOptions;
use crate::samples::{BATCH, Pieces, Samples};
use crate::stored::Stored;

/// The label that a value stands for under these options.
pub(crate) fn label_of(value: f64, options: &ReadOptions) -> Option<Label> {
    if value.is_nan() {
        return options.nan_as;
    }
    let whole = value.round_ties_even();
    Label::try_from(whole as i128).ok().filter(|_| options.round || whole == value)
}

/// Refuses a value for which [`label_of`] has no label.
pub(crate) fn not_a_label(place: &str, value: f64, shown: &str) -> Fault {
    let fault = fault!(NotLabels, "{place} holds {shown}, which is not a label");
    if value.is_nan() {
        fault.with_hint("give it a label").about("nan_as")
    } else if value.fract().abs() > 0.0 {
        fault.with_hint("if the labels were stored with rounding error, round them").about("round")
    } else {
        fault.with_hint("labels are whole numbers that fit 64 bits")
    }
}

/// The least and greatest of some labels, and of 0.
#[derive(Default)]
pub(crate) struct Range(Label, Label);

impl Range {
    pub fn include(&mut self, label: Label) {
        *self = Self(self.0.min(label), self.1.max(label));
    }

    pub fn sample_type(&self) -> Result<SampleType> {
        let Self(least, greatest) = *self;
        narrowest(least, greatest).ok_or_else(|| {
            fault!(NotLabels, "no 64-bit integer type holds both {least} and {greatest}")
                .with_hint("use labels that are all signed or all unsigned 64-bit integers")
        })
    }
}

struct Values {
    samples: Box<dyn Samples>,
    element: Element,
    order: ByteOrder,
    scaling: Option<(f64, f64)>,
    missing: Option<f64>,
    options: ReadOptions,
    /// The mask, if its pixels are to have a label, and whether the batch lies under it.
    mask: Option<Mask>,
    is_masked: bool,
    /// How many values have been read, and how many are left.
    place: u64,
    left: u64,
    bytes: Vec<u8>,
}

impl Values {
    fn new(stored: &mut Stored, options: &ReadOptions) -> Self {
        Self {
            samples: stored.take_samples(),
            element: stored.layout.element,
            order: stored.layout.order,
            scaling: stored.scaling.take(),
            missing: stored.missing.take(),
            options: options.clone(),
            mask: stored.kept.mask.clone().filter(|_| options.nan_as.is_some()),
            is_masked: false,
            place: 0,
            left: stored.layout.count(),
            bytes: Vec::new(),
        }
    }

    /// Reads a batch, and visits each run of equal values with its length and its bits.
    fn runs(&mut self, mut visit: impl FnMut(&Self, usize, u64) -> Result<()>) -> Result<()> {
        fn split<const WIDTH: usize>(
            bytes: &[u8],
            mut visit: impl FnMut(usize, &[u8]) -> Result<()>,
        ) -> Result<()> {
            let mut runs = bytes.as_chunks::<WIDTH>().0.chunk_by(|a, b| a == b);
            runs.try_for_each(|run| visit(run.len(), &run[0]))
        }
        let (is_masked, alike) =
            self.mask.as_ref().map_or((false, u64::MAX), |mask| mask.run_at(self.place));
        let count = self.left.min(alike).min(BATCH as u64);
        (self.is_masked, self.place, self.left) =
            (is_masked, self.place + count, self.left - count);
        self.bytes.resize(count as usize * self.element.bytes(), 0);
        self.samples.fill(&mut self.bytes)?;
        let visit = |length, bytes: &[u8]| visit(self, length, self.order.bits(bytes));
        match self.element.bytes() {
            1 => split::<1>(&self.bytes, visit),
            2 => split::<2>(&self.bytes, visit),
            4 => split::<4>(&self.bytes, visit),
            _ => split::<8>(&self.bytes, visit),
        }
    }

    /// The label of a stored value, or the real value that is none.
    fn label(&self, bits: u64) -> Result<Label, f64> {
        let value = self.element.value(bits);
        let value = match (self.scaling, self.element) {
            _ if self.is_masked || self.missing == Some(value) => f64::NAN,
            (None, Element::Integer(integer)) => return Ok(integer.label_of_bits(bits)),
            // Whole factors are applied in integers, which keep all 64 bits.
            (Some((slope, intercept)), Element::Integer(integer))
                if slope.fract() == 0.0 && intercept.fract() == 0.0 =>
            {
                let exact = integer.label_of_bits(bits).value().checked_mul(slope as i128);
                let exact = exact.and_then(|product| product.checked_add(intercept as i128));
                let label = exact.and_then(|exact| Label::try_from(exact).ok());
                return label.ok_or(value * slope + intercept);
            }
            (Some(scaling), Element::Integer(_)) => snapped(value, scaling),
            (Some((slope, intercept)), _) => value * slope + intercept,
            (None, _) => value,
        };
        label_of(value, &self.options).ok_or(value)
    }

    fn refuse(&self, position: &[u64], bits: u64, value: f64) -> Fault {
        let noun = if position.len() == 2 { "pixel" } else { "voxel" };
        let position: Vec<_> = position.iter().map(u64::to_string).collect();
        let stored = self.element.value(bits);
        let shown = match (self.element, self.scaling) {
            _ if self.missing == Some(stored) => format!("the nodata value {stored:?}"),
            (_, Some(_)) => format!("{value:?} once it is scaled"),
            (Element::F32, None) => format!("{:?}", value as f32),
            _ => format!("{value:?}"),
        };
        not_a_label(&format!("{noun} ({})", position.join(", ")), value, &shown)
    }
}

/// A scaled integer's value, or the whole number that no other integer would come nearer to.
///
/// nibabel spreads labels over the whole range of a type, and stores factors of 32 bits.
fn snapped(stored: f64, (slope, intercept): (f64, f64)) -> f64 {
    let value = stored * slope + intercept;
    let half_step = if slope.abs() < 1.0 { slope.abs() / 2.0 } else { 0.0 };
    let rounding = 2.0 * f64::from(f32::EPSILON) * ((stored * slope).abs() + intercept.abs());
    let is_near =
        (value - value.round()).abs() <= half_step + rounding && half_step + rounding < 0.5;
    if is_near { value.round() } else { value }
}

/// Turns `stored` into labels, having looked through `copy`, which holds the same.
pub(crate) fn convert(
    mut stored: Stored,
    mut copy: Stored,
    options: &ReadOptions,
) -> Result<(Stored, SampleType)> {
    let (mut survey, mut range, mut place) = (Values::new(&mut copy, options), Range::default(), 0);
    while survey.left > 0 {
        survey.runs(|values, length, bits| {
            let refuse = |value| values.refuse(&copy.position(place), bits, value);
            range.include(values.label(bits).map_err(refuse)?);
            place += length as u64;
            Ok(())
        })?;
    }
    let target = range.sample_type()?;
    if let (Some((slope, _)), Element::Integer(_)) = (stored.scaling, stored.layout.element)
        && slope.fract() != 0.0
        && !options.round
    {
        stored.notes.push(Note::new(format!(
            "its values are stored in steps of {:e}, and each is taken as the whole number within half a step",
            slope as f32
        )));
    }
    stored.samples = Converted { values: Values::new(&mut stored, options), target }.into_samples();
    (stored.layout.element, stored.layout.order) = (Element::Integer(target), ByteOrder::NATIVE);
    Ok((stored, target))
}

struct Converted {
    values: Values,
    target: SampleType,
}

impl Pieces for Converted {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        piece.clear();
        self.values.runs(|values, length, bits| {
            let label = values.label(bits).ok().filter(|&label| self.target.holds(label));
            let label =
                label.ok_or_else(|| fault!(Damaged, "the file changed while it was read"))?;
            push_run(piece, self.target, label.value() as u64, length);
            Ok(())
        })
    }

    fn finish(&mut self) -> Result<()> {
        self.values.samples.finish()
    }
}

/// Appends the low bits of a number as `length` samples in the machine's byte order.
pub(crate) fn push_run(bytes: &mut Vec<u8>, target: SampleType, bits: u64, length: usize) {
    use std::iter::repeat_n;
    match target.bytes() {
        1 => bytes.extend(repeat_n(bits as u8, length)),
        2 => bytes.extend(repeat_n((bits as u16).to_ne_bytes(), length).flatten()),
        4 => bytes.extend(repeat_n((bits as u32).to_ne_bytes(), length).flatten()),
        _ => bytes.extend(repeat_n(bits.to_ne_bytes(), length).flatten()),
    }
}
