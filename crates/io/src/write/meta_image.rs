//! MetaImage, deflated: one `.mha`, or an `.mhd` with its samples in a `.zraw`.

use std::io::Write;
use std::path::Path;

use dartmap_interpixel::SampleType;
use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::coding::Coding;
use super::image::{Image, Lacks};
use super::report::Report;
use crate::atomic::write_atomically;
use crate::element::ByteOrder;
use crate::error::{Result, fault};
use crate::geometry;

pub(super) fn write(out: &mut dyn Write, image: &Image<'_>) -> Result<Report> {
    let (samples, report) = write_header(out, image, "LOCAL")?;
    out.write_all(&samples)?;
    Ok(report)
}

pub(super) fn write_pair(path: &Path, image: &Image<'_>) -> Result<Report> {
    let data = path.with_extension("zraw");
    // Readers trim a name, and take one with a % or that starts with LIST for several files.
    let is_plain = |name: &&str| {
        name.trim() == *name
            && !name.starts_with("LIST")
            && !name.contains(|c: char| c.is_control() || c == '%')
    };
    let name =
        data.file_name().and_then(|name| name.to_str()).filter(is_plain).ok_or_else(|| {
            fault!(Unsupported, "a MetaImage header cannot refer to a file of this name")
                .with_hint("write one .mha file")
        })?;
    write_atomically(path, |out| {
        let (samples, report) = write_header(out, image, name)?;
        out.flush()?;
        write_atomically(&data, |out| out.write_all(&samples))?;
        Ok(report)
    })
}

/// Returns the deflated samples, whose length the header gives.
fn write_header(
    out: &mut dyn Write,
    image: &Image<'_>,
    data_file: &str,
) -> Result<(Vec<u8>, Report)> {
    let (lengths, dimension) = (image.lengths("MetaImage")?, image.itk_dimension());
    let coding = Coding::plain(image.common_type(), ByteOrder::Little);
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    coding.write(image.labels, &mut encoder)?;
    let samples = encoder.finish()?;

    // The format names no unit, and its readers assume millimetres.
    let is_in_millimetres =
        image.placement.unit().and_then(|unit| geometry::convert(1.0, unit, "mm")) == Some(1.0);
    let list = |number: &dyn Fn(usize) -> f64| {
        (0..dimension).map(|k| number(k).to_string()).collect::<Vec<_>>().join(" ")
    };
    let spacing = image.placement.spacing(4);
    writeln!(
        out,
        "ObjectType = Image\nNDims = {dimension}\nBinaryData = True\nBinaryDataByteOrderMSB = False"
    )?;
    writeln!(out, "CompressedData = True\nCompressedDataSize = {}", samples.len())?;
    if image.placement.has_affine() {
        let affine = image.itk_affine();
        let direction = |k: usize| {
            list(&|i| {
                if i < 3 && k < 3 { affine[i][k] / spacing[3 - k] } else { f64::from(i == k) }
            })
        };
        writeln!(
            out,
            "TransformMatrix = {}",
            (0..dimension).map(direction).collect::<Vec<_>>().join(" ")
        )?;
        writeln!(out, "Offset = {}", list(&|i| affine.get(i).map_or(0.0, |row| row[3])))?;
    }
    writeln!(
        out,
        "ElementSpacing = {}\nDimSize = {}",
        list(&|k| spacing[3 - k]),
        list(&|k| lengths[3 - k] as f64)
    )?;
    writeln!(
        out,
        "ElementType = MET_{}\nElementDataFile = {data_file}",
        type_name(coding.sample_type)
    )?;
    Ok((samples, Report::new(Lacks { unit: !is_in_millimetres, ..Lacks::GEOGRAPHY })))
}

fn type_name(sample_type: SampleType) -> String {
    let name = ["CHAR", "SHORT", "INT", "LONG_LONG"][sample_type.bytes().ilog2() as usize];
    format!("{}{name}", if sample_type.is_signed() { "" } else { "U" })
}
