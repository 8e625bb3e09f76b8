//! GeoTIFF's transform and reference system, and GDAL's nodata value.

use dartmap_interpixel::{Label, Placement};

use super::control_points;
use super::directory::{Directory, Tag};
use super::projection::{Keys, USER_DEFINED};
use crate::element::Element;
use crate::error::Result;
use crate::geometry::{self, Affine};
use crate::metadata::TiffFields;
use crate::note::Note;
use crate::numbers::label_of;
use crate::options::ReadOptions;
use crate::wkt;

const MODEL_TYPE: u64 = 1024;
const RASTER_TYPE: u64 = 1025;
const GEOGRAPHIC_SYSTEM: u64 = 2048;
const ANGULAR_UNIT: u64 = 2054;
const PROJECTED_SYSTEM: u64 = 3072;
const LINEAR_UNIT: u64 = 3076;

/// The placement that a description gave, overruled by whatever the GeoTIFF fields say.
pub(super) fn placement(
    first: &Directory<'_>,
    fields: &TiffFields,
    described: Placement,
    notes: &mut Vec<Note>,
) -> Result<Placement> {
    let directory = first.integers(Tag::GeoKeyDirectory, 1 << 12)?;
    let keys = Keys { directory, reals: first.reals(Tag::GeoDoubleParams, 1 << 12)? };
    let key = |number| keys.code(number);
    let spacing = described.spacing(4);
    let place = |mut affine: Affine| {
        if key(RASTER_TYPE) == Some(2) {
            // The transform places the centres of pixels.
            affine.iter_mut().for_each(|row| row[3] -= (row[0] + row[1]) / 2.0);
        }
        if affine.iter().all(|row| row[2] == 0.0) {
            affine[2][2] = spacing[1];
        }
        geometry::from_corners(affine)
    };
    let placed = transform(first)?
        .and_then(place)
        .or_else(|| place(control_points::fit(&fields.control_points)?));
    let has_points = !fields.control_points.is_empty() || !fields.sensor_model.is_empty();
    // Only a description's spacing could give the system coordinates to apply to.
    if placed.is_none() && (has_points || fields.is_plain && !keys.directory.is_empty()) {
        notes.push(Note::new(match has_points {
            true => "no affine fits its control points or sensor model, so it has no place on Earth; warp it first",
            false => "it names a reference system and has no transform, so it has no place on Earth",
        }));
        return Ok(described);
    }
    let mut placement = match placed {
        Some(placed) => {
            geometry::with_unit(geometry::with_time_step(placed, spacing[0]), described.unit())
        }
        None => described,
    };
    let geographic = key(MODEL_TYPE)
        .map_or(key(PROJECTED_SYSTEM).is_none() && key(GEOGRAPHIC_SYSTEM).is_some(), |model| {
            model == 2
        });
    let spelled = fields.wkt();
    let system = key(if geographic { GEOGRAPHIC_SYSTEM } else { PROJECTED_SYSTEM });
    if let Some(code @ 1..USER_DEFINED) = system {
        placement = placement.with_epsg(code as u32);
    } else if let Some(definition) = keys.proj(geographic, spelled.is_some()) {
        placement = placement.with_proj(definition);
    } else if let Some(known) = spelled.and_then(|text| wkt::with_system(&placement, text)) {
        placement = known;
    }
    let unit = match (geographic, key(ANGULAR_UNIT), key(LINEAR_UNIT)) {
        (true, None | Some(9102 | 9122), _) => Some("degree"),
        (false, _, Some(9001)) => Some("m"),
        (false, _, Some(9002)) => Some("ft"),
        (false, _, Some(9003)) => Some("US survey foot"),
        _ => None,
    };
    let unit = unit.filter(|_| placement.has_affine());
    Ok(geometry::with_unit(placement, unit))
}

fn transform(first: &Directory<'_>) -> Result<Option<Affine>> {
    let (scale, tie) = (first.reals(Tag::ModelPixelScale, 2)?, first.reals(Tag::ModelTiepoint, 6)?);
    if let (&[dx, dy], &[i, j, _, x, y, _]) = (&scale[..], &tie[..]) {
        return Ok(Some([[dx, 0.0, 0.0, x - i * dx], [0.0, -dy, 0.0, y + j * dy], [0.0; 4]]));
    }
    let matrix = first.reals(Tag::ModelTransformation, 12)?;
    Ok(matrix.as_chunks().0.try_into().ok())
}

/// The value of the pixels that have no data.
#[derive(Default)]
pub(super) struct Nodata {
    /// The value, if it is a label.
    pub label: Option<Label>,
    /// The value, if it is a float that is no label.
    pub missing: Option<f64>,
    /// The value as a sample.
    pub bits: u64,
}

impl Nodata {
    pub fn read(first: &Directory<'_>, element: Element) -> Result<Self> {
        let text = first.text(Tag::GdalNodata)?;
        let Ok(value) = text.trim().parse::<f64>() else { return Ok(Self::default()) };
        let whole = |value| label_of(value, &ReadOptions::default());
        let bits = match element {
            Element::Integer(integer) => {
                let label =
                    text.trim().parse().ok().or(whole(value)).filter(|&label| integer.holds(label));
                return Ok(Self {
                    label,
                    missing: None,
                    bits: label.map_or(0, |label| label.value() as u64),
                });
            }
            Element::F32 => (value as f32).to_bits().into(),
            Element::F64 => value.to_bits(),
            _ => {
                let same = |&bits: &u64| element.value(bits).total_cmp(&value).is_eq();
                let Some(bits) = (0..1 << 16).find(same) else { return Ok(Self::default()) };
                bits
            }
        };
        let (value, label) = (element.value(bits), whole(element.value(bits)));
        Ok(Self { label, missing: label.is_none().then_some(value), bits })
    }
}
