//! What a writer is given, and the parts of it that several formats ask for.

use dartmap_interpixel::{Label, LabelArray, Placement, SampleType, with_labels};

use crate::error::{Result, ensure};
use crate::geometry::{self, Affine};
use crate::metadata::{Kept, Packing};

pub(super) struct Image<'a> {
    pub labels: &'a LabelArray,
    /// With z and time each in its own place.
    pub placement: Placement,
    /// What the labels' own file said. It is empty if that had another shape.
    pub kept: Kept,
    /// Whether the placement is the one that file gave.
    pub is_unmoved: bool,
    /// Whether the labels may be given another type.
    pub is_free: bool,
}

/// What a format has no place for.
#[derive(Clone, Copy, Default)]
pub(super) struct Lacks {
    pub spacing: bool,
    pub affine: bool,
    pub unit: bool,
    pub system: bool,
    pub nodata: bool,
    pub mask: bool,
}

impl Lacks {
    /// Formats of medicine and microscopy know nothing of maps of the Earth.
    pub const GEOGRAPHY: Self =
        Self { spacing: false, affine: false, unit: false, system: true, nodata: true, mask: true };
}

impl<'a> Image<'a> {
    /// Without `kept`, the labels keep their type.
    pub fn new(labels: &'a LabelArray, placement: &Placement, kept: Option<&Kept>) -> Self {
        let is_free = kept.is_some();
        let kept = kept.filter(|kept| kept.shape == labels.shape()).cloned().unwrap_or_default();
        let is_unmoved =
            placement.clone().without_nodata() == kept.placement.clone().without_nodata();
        let mut placement = placement.clone();
        if let Some(own) = &kept.placement_with_time {
            let mut spacing = placement.spacing(4);
            (spacing[0], spacing[1]) = (spacing[1], own.spacing(4)[1]);
            placement = placement.with_spacing(&spacing).unwrap_or_default();
        }
        Self { labels, placement, kept, is_unmoved, is_free }
    }

    /// The lengths along t, z, y and x, for a format of this name that holds no more.
    pub fn lengths(&self, format: &str) -> Result<[usize; 4]> {
        let shape = self.labels.shape();
        let fits = shape.len() <= 4 && shape.iter().all(|&length| length <= i32::MAX as usize);
        ensure!(fits, Unsupported, "{format} holds up to 4 axes, and the shape is {shape:?}");
        let mut lengths = [1; 4];
        lengths[4 - shape.len()..].copy_from_slice(shape);
        if self.has_time_for_z() {
            lengths.swap(0, 1);
        }
        Ok(lengths)
    }

    pub fn has_time_for_z(&self) -> bool {
        self.kept.placement_with_time.is_some() && self.labels.shape().len() == 3
    }

    /// How many of x, y, z and t it takes to give the shape.
    pub fn dimension(&self) -> usize {
        self.labels.shape().len() + usize::from(self.has_time_for_z())
    }

    /// The same for ITK, which finds the place of a slice in space only if it is a volume.
    pub fn itk_dimension(&self) -> usize {
        let is_flat = self.placement.affine()[2] == [0.0, 0.0, 1.0, 0.0];
        self.dimension().max(if is_flat || !self.placement.has_affine() { 2 } else { 3 })
    }

    /// The matrix that places the centres of pixels, with x and y turned to the left and the back.
    pub fn itk_affine(&self) -> Affine {
        let mut affine = self.placement.affine();
        if self.itk_dimension() == 2 {
            affine.iter_mut().for_each(|row| row[2] = 0.0);
        }
        let [right, front, top] = geometry::shifted(affine, 0.5);
        // Subtracting from zero gives no -0.
        [right.map(|entry| 0.0 - entry), front.map(|entry| 0.0 - entry), top]
    }

    /// The least and the greatest label.
    pub fn range(&self) -> [Label; 2] {
        with_labels!(self.labels, typed => {
            let first = typed.first().copied().unwrap_or_default();
            typed.fold([first; 2], |[least, most], &label| [least.min(label), most.max(label)]).map(Label::from)
        })
    }

    /// Whether every label is from 0 to 2 to this power, less one.
    pub fn fits_bits(&self, bits: usize) -> bool {
        self.range().iter().all(|label| (0..1 << bits).contains(&label.value()))
    }

    /// The labels' own type if it is one of these, and else the first that holds them and nodata.
    pub fn type_among(&self, types: &[SampleType]) -> Option<SampleType> {
        if types.contains(&self.labels.sample_type()) {
            return Some(self.labels.sample_type());
        }
        let labels: Vec<_> = self.range().into_iter().chain(self.placement.nodata()).collect();
        types.iter().copied().find(|found| labels.iter().all(|&label| found.holds(label)))
    }

    /// The labels' own type, unless it has 64 bits, which many programs refuse, and need not.
    pub fn common_type(&self) -> SampleType {
        use SampleType::*;
        let narrower = self.is_free.then(|| self.type_among(&[U8, I16, U16, I32, U32, I8]));
        narrower.flatten().unwrap_or(self.labels.sample_type())
    }

    /// The colours that the labels were made of, if they still are colours.
    pub fn packing(&self) -> Option<Packing> {
        self.kept
            .packing
            .filter(|packing| self.fits_bits(8 * packing.width * packing.telling().len()))
    }

    /// Names what it has and a format lacks.
    pub fn losses(&self, lacks: Lacks) -> Option<String> {
        let placement = &self.placement;
        let parts = [
            (
                "spacing",
                lacks.spacing
                    && placement.spacing(self.dimension()).iter().any(|&step| step != 1.0),
            ),
            ("affine", lacks.affine && placement.has_affine()),
            ("unit", lacks.unit && placement.unit().is_some()),
            (
                "reference system",
                lacks.system && (placement.epsg().is_some() || placement.proj().is_some()),
            ),
            ("nodata label", lacks.nodata && placement.nodata().is_some()),
            ("mask", lacks.mask && self.kept.mask.is_some()),
        ];
        let lost: Vec<_> =
            parts.iter().filter(|(_, is_lost)| *is_lost).map(|part| part.0).collect();
        Some(match lost.split_last()? {
            (only, []) => (*only).to_owned(),
            (last, others) => format!("{} and {last}", others.join(", ")),
        })
    }
}
