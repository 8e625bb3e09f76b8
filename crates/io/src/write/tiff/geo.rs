//! GeoTIFF's transform and reference system, and GDAL's fields.

use dartmap_interpixel::Placement;
use tiff::tags::Tag;

use super::page::{Field, Value};
use crate::error::{Result, ensure};
use crate::metadata::{Packing, TiffFields};
use crate::write::image::Image;

const GDAL_METADATA: Tag = Tag::Unknown(42112);
const SENSOR_MODEL: Tag = Tag::Unknown(50844);
const USER_DEFINED: u16 = 32767;
/// A key is its number, where its value is, a count, and the value or its offset.
const PIXELS_ARE_AREAS: [u16; 4] = [1025, 0, 1, 1];
const PIXELS_ARE_POINTS: [u16; 4] = [1025, 0, 1, 2];

/// The fields of the first page, and whether they have the reference system.
pub(super) fn fields(
    image: &Image<'_>,
    own: &TiffFields,
    packing: Option<Packing>,
) -> Result<(Vec<Field>, bool)> {
    let (placement, read) = (&image.placement, &image.kept.placement);
    let is_same_system = (placement.epsg(), placement.proj()) == (read.epsg(), read.proj());
    let has_own_keys = is_same_system && !own.geo_keys.is_empty() && image.kept.wkt.is_none();
    let mut fields = match has_own_keys {
        true => vec![
            (Tag::GeoKeyDirectoryTag, Value::Shorts(own.geo_keys.clone())),
            (Tag::GeoDoubleParamsTag, Value::Reals(own.geo_reals.clone())),
            (Tag::GeoAsciiParamsTag, Value::Text(own.geo_text.clone())),
        ],
        false => keys(placement, image.kept.wkt.as_deref().filter(|_| is_same_system))?,
    };
    let has_system = !fields.is_empty();
    if image.is_unmoved && !own.control_points.is_empty() && !image.kept.has_sidecars {
        fields.push((Tag::ModelTiepointTag, Value::Reals(own.control_points.clone())));
    } else if placement.has_affine() {
        let are_points = has_own_keys && own.geo_keys.as_chunks().0.contains(&PIXELS_ARE_POINTS);
        fields.extend(transform(placement, are_points));
    }
    fields.push((SENSOR_MODEL, Value::Reals(own.sensor_model.clone())));
    if !image.kept.renumbered {
        fields.push((GDAL_METADATA, Value::Text(without_statistics(&own.gdal_metadata))));
    }
    if let Some(label) = placement.nodata() {
        let value =
            packing.map_or(label, |packing| packing.colour_of(label.value() as u64)[0].into());
        fields.push((Tag::GdalNodata, Value::Text(value.to_string())));
    }
    fields.retain(|(_, value)| match value {
        Value::Reals(numbers) => !numbers.is_empty(),
        Value::Text(text) => !text.is_empty(),
        _ => true,
    });
    Ok((fields, has_system))
}

fn transform(placement: &Placement, pixels_are_points: bool) -> Vec<Field> {
    let mut affine = placement.affine();
    if pixels_are_points {
        affine.iter_mut().for_each(|row| row[3] += (row[0] + row[1]) / 2.0);
    }
    match affine {
        [[dx, 0.0, 0.0, x], [0.0, dy, 0.0, y], [0.0, 0.0, dz, 0.0]]
            if dx > 0.0 && dy < 0.0 && dz > 0.0 =>
        {
            vec![
                (Tag::ModelPixelScaleTag, Value::Reals(vec![dx, -dy, 0.0])),
                (Tag::ModelTiepointTag, Value::Reals(vec![0.0, 0.0, 0.0, x, y, 0.0])),
            ]
        }
        [x, y, z] => vec![(
            Tag::ModelTransformationTag,
            Value::Reals([x, y, z, [0.0, 0.0, 0.0, 1.0]].concat()),
        )],
    }
}

/// The keys for an EPSG code, or else for a system in the well-known text of its own file.
fn keys(placement: &Placement, wkt: Option<&str>) -> Result<Vec<Field>> {
    let directory = |model, system: [u16; 4]| {
        let keys = [[1, 1, 0, 3], [1024, 0, 1, model], PIXELS_ARE_AREAS, system];
        (Tag::GeoKeyDirectoryTag, Value::Shorts(keys.concat()))
    };
    if let Some(code) = placement.epsg() {
        ensure!(
            code < USER_DEFINED.into(),
            Unsupported,
            "GeoTIFF cannot hold the EPSG code {code}"
        );
        let geographic =
            placement.unit().map_or((4000..5000).contains(&code), |unit| unit == "degree");
        let (model, system) = if geographic { (2, 2048) } else { (1, 3072) };
        return Ok(vec![directory(model, [system, 0, 1, code as u16])]);
    }
    // GDAL and Esri look for a system that the keys cannot spell in this citation.
    let citation = wkt.map(|text| format!("ESRI PE String = {}|", text.replace('|', " ")));
    let Some((length, citation)) =
        citation.and_then(|text| Some((u16::try_from(text.len()).ok()?, text)))
    else {
        return Ok(Vec::new());
    };
    Ok(vec![
        directory(USER_DEFINED, [3073, 34737, length, 0]),
        (Tag::GeoAsciiParamsTag, Value::Text(citation)),
    ])
}

/// Statistics are of the labels as they were.
fn without_statistics(xml: &str) -> String {
    let items = xml.split_inclusive("</Item>");
    items
        .map(|item| item.split_once("<Item name=\"STATISTICS_").map_or(item, |(before, _)| before))
        .collect()
}
