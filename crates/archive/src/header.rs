//! The header of versions 1 and 2: a length, and that much JSON.

use dartmap_interpixel::SampleType::{self, I8, I16, I32, I64, U8, U16, U32, U64};
use dartmap_interpixel::{Label, Placement};
use serde::{Deserialize, Serialize};

use crate::content::{Content, check_dimension};
use crate::error::{ArchiveError, cut_short, malformed};

/// These names are part of the format.
#[derive(Serialize, Deserialize)]
pub(crate) struct Header {
    pub(crate) shape: Vec<usize>,
    samples: String,
    outside: Option<i128>,
    /// Along z, y and x.
    spacing: [f64; 3],
    affine: Option<[[f64; 4]; 3]>,
    unit: Option<String>,
    epsg: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proj: Option<String>,
    nodata: Option<i128>,
}

impl Header {
    pub(crate) fn of(Content { runs, outside, placement }: &Content) -> Self {
        let spacing = placement.spacing(3);
        Self {
            shape: runs.shape().to_vec(),
            samples: name_of(runs.sample_type()),
            outside: outside.map(Label::value),
            spacing: std::array::from_fn(|axis| spacing[axis]),
            affine: placement.has_affine().then(|| placement.affine()),
            unit: placement.unit().map(str::to_owned),
            epsg: placement.epsg(),
            proj: placement.proj().map(str::to_owned),
            nodata: placement.nodata().map(Label::value),
        }
    }

    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let json = serde_json::to_vec(self).expect("numbers and strings can be JSON");
        [&(json.len() as u64).to_le_bytes()[..], &json].concat()
    }

    /// The header that starts a body, and the rest of that.
    pub(crate) fn read(body: &[u8]) -> Result<(Self, &[u8]), ArchiveError> {
        let (length, rest) = body.split_first_chunk().ok_or_else(cut_short)?;
        let length = usize::try_from(u64::from_le_bytes(*length)).map_err(|_| cut_short())?;
        let (json, rest) = rest.split_at_checked(length).ok_or_else(cut_short)?;
        let header: Self = serde_json::from_slice(json).map_err(malformed)?;
        check_dimension(&header.shape)?;
        Ok((header, rest))
    }

    pub(crate) fn sample_type(&self) -> Result<SampleType, ArchiveError> {
        let mut known = [U8, U16, U32, U64, I8, I16, I32, I64].into_iter();
        let unknown = || malformed(format!("its samples have the unknown type {:?}", self.samples));
        known.find(|&known| name_of(known) == self.samples).ok_or_else(unknown)
    }

    pub(crate) fn outside(&self) -> Result<Option<Label>, ArchiveError> {
        self.outside.map(Label::try_from).transpose().map_err(malformed)
    }

    pub(crate) fn placement(&self) -> Result<Placement, ArchiveError> {
        let placement = match self.affine {
            Some(affine) => Placement::from_affine_and_spacing(affine, self.spacing),
            None => Placement::from_spacing(&self.spacing),
        };
        let mut placement = placement.map_err(malformed)?;
        if let Some(unit) = &self.unit {
            placement = placement.with_unit(unit);
        }
        if let Some(code) = self.epsg {
            placement = placement.with_epsg(code);
        }
        if let Some(definition) = &self.proj {
            placement = placement.with_proj(definition);
        }
        if let Some(nodata) = self.nodata {
            placement = placement.with_nodata(nodata.try_into().map_err(malformed)?);
        }
        Ok(placement)
    }
}

fn name_of(sample_type: SampleType) -> String {
    format!("{}{}", if sample_type.is_signed() { "int" } else { "uint" }, 8 * sample_type.bytes())
}
