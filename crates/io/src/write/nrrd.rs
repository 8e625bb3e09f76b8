//! NRRD, with its header attached and its samples gzipped.

use std::io::Write;

use super::coding::{Coding, gzipped};
use super::image::{Image, Lacks};
use super::report::Report;
use crate::element::ByteOrder;
use crate::error::Result;
use crate::formats::TEEM_COMMENT;
use crate::metadata::Header;

/// The fields that tell how samples are stored, or sum them up, in lower case and without spaces.
const OF_STORAGE: [&str; 11] = [
    "type",
    "encoding",
    "endian",
    "datafile",
    "lineskip",
    "byteskip",
    "blocksize",
    "min",
    "max",
    "oldmin",
    "oldmax",
];

pub(super) fn write(out: &mut dyn Write, image: &Image<'_>) -> Result<Report> {
    let lines = match &image.kept.header {
        Header::Nrrd(lines) => &lines[..],
        _ => &[],
    };
    let size = |word: &str| word.parse::<usize>().unwrap_or(0);
    let sizes = lines.iter().find_map(|line| field(line).filter(|(name, _)| name == "sizes"));
    let count =
        sizes.map(|(_, sizes)| sizes.split_whitespace().map(size).fold(1, usize::saturating_mul));
    let pixels = image.labels.shape().iter().product::<usize>();
    let packing = image
        .packing()
        .filter(|packing| image.is_unmoved && count == Some(pixels * packing.components));
    // With a channel or a frame taken out, the header is of another array.
    let is_whole = packing.is_some() || count == Some(pixels);

    writeln!(out, "NRRD0004")?;
    if is_whole && image.is_unmoved {
        let is_kept = |line: &&String| {
            field(line).map_or(!line.contains(":="), |(name, _)| !OF_STORAGE.contains(&&*name))
        };
        lines.iter().filter(is_kept).try_for_each(|line| writeln!(out, "{line}"))?;
    } else {
        write_space(out, image)?;
    }
    let coding = match packing {
        Some(packing) => Coding::colours(packing, ByteOrder::Little),
        None => Coding::plain(image.common_type(), ByteOrder::Little),
    };
    let sign = if coding.sample_type.is_signed() { "" } else { "u" };
    writeln!(
        out,
        "type: {sign}int{}\nendian: little\nencoding: gzip",
        8 * coding.sample_type.bytes()
    )?;
    if is_whole {
        write_pairs(out, lines, image)?;
    }
    writeln!(out)?;
    gzipped(out, |out| coding.write(image.labels, out))?;
    Ok(Report::new(Lacks::GEOGRAPHY))
}

/// The name and value of a line that is no comment and no key with its value.
fn field(line: &str) -> Option<(String, &str)> {
    let (name, value) = line.split_once(':').filter(|(_, value)| !value.starts_with('='))?;
    (!line.starts_with('#')).then(|| (name.to_ascii_lowercase().replace(' ', ""), value))
}

/// The shape and the placement, as ITK writes them.
fn write_space(out: &mut dyn Write, image: &Image<'_>) -> Result<()> {
    let (lengths, dimension) = (image.lengths("NRRD")?, image.itk_dimension());
    let list = |gap: &str, word: &dyn Fn(usize) -> String| {
        (0..dimension).map(word).collect::<Vec<_>>().join(gap)
    };
    writeln!(out, "{TEEM_COMMENT}\n# http://teem.sourceforge.net/nrrd/format.html")?;
    writeln!(out, "dimension: {dimension}\nsizes: {}", list(" ", &|k| lengths[3 - k].to_string()))?;
    writeln!(out, "kinds: {}", list(" ", &|k| if k < 3 { "domain" } else { "time" }.into()))?;
    let spacing = image.placement.spacing(4);
    let units_field = if image.placement.has_affine() {
        match dimension {
            3 => writeln!(out, "space: left-posterior-superior")?,
            _ => writeln!(out, "space dimension: {dimension}")?,
        }
        let affine = image.itk_affine();
        let vector = |column: Option<usize>, time: f64| {
            let entry = |i: usize| affine.get(i).map_or(time, |row| column.map_or(0.0, |k| row[k]));
            format!("({})", list(",", &|i| entry(i).to_string()))
        };
        let direction = |k| if k < 3 { vector(Some(k), 0.0) } else { vector(None, spacing[0]) };
        writeln!(
            out,
            "space directions: {}\nspace origin: {}",
            list(" ", &direction),
            vector(Some(3), 0.0)
        )?;
        "space units"
    } else {
        writeln!(out, "spacings: {}", list(" ", &|k| spacing[3 - k].to_string()))?;
        "units"
    };
    if let Some(unit) = image.placement.unit() {
        let unit =
            unit.replace('µ', "u").replace(|c: char| c.is_control() || c == '"' || c == '\\', " ");
        writeln!(
            out,
            "{units_field}: {}",
            list(" ", &|k| format!("\"{}\"", if k < 3 { &unit } else { "" }))
        )?;
    }
    Ok(())
}

/// The keys and values, such as 3D Slicer's names and colours of segments.
fn write_pairs(out: &mut dyn Write, lines: &[String], image: &Image<'_>) -> Result<()> {
    let pairs =
        lines.iter().filter(|line| field(line).is_none()).filter_map(|line| line.split_once(":="));
    for (key, value) in pairs {
        let is_of_segment = key.starts_with("Segment");
        if is_of_segment && image.kept.renumbered {
            continue;
        }
        match image.lengths("NRRD") {
            // A segment may have grown, and Slicer would crop it to its old box.
            Ok([_, z, y, x]) if is_of_segment && key.ends_with("_Extent") => {
                writeln!(out, "{key}:=0 {} 0 {} 0 {}", x - 1, y - 1, z - 1)?;
            }
            _ => writeln!(out, "{key}:={value}")?,
        }
    }
    Ok(())
}
