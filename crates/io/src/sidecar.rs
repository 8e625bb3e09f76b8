//! The files that a GIS keeps beside a raster: a world file, a `.prj`, an `.aux.xml` and a `.msk`.
//!
//! They fill in what the raster does not say itself. One that cannot be read is named in a note.

use std::path::{Path, PathBuf};

use crate::error::{Result, ensure, fault};
use crate::formats::LabelFile;
use crate::geometry::{self, Affine};
use crate::input::Input;
use crate::mask::Mask;
use crate::note::Note;
use crate::numbers::label_of;
use crate::options::ReadOptions;
use crate::stored::{Role, Stored};
use crate::wkt;

/// Room for a large table of attributes.
const MAX_BYTES: u64 = 1 << 26;

pub(crate) fn apply(mut stored: Stored, path: Option<&Path>) -> Stored {
    let Some(path) = path.filter(|_| stored.is_raster) else { return stored };
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let ends: String = extension.chars().take(1).chain(extension.chars().last()).collect();
    let appended = |ending: &str| Some(path.with_added_extension(ending)).filter(|it| it.is_file());
    let replaced = |endings: &[&str]| {
        let cases = endings.iter().flat_map(|&ending| [ending.to_owned(), ending.to_uppercase()]);
        cases.map(|ending| path.with_extension(ending)).find(|it| it != path && it.is_file())
    };
    type Apply = fn(&mut Stored, &Path) -> Result<()>;
    let sidecars: [(Option<PathBuf>, Apply); 5] = [
        (appended("aux.xml"), auxiliary_transform),
        (replaced(&[&format!("{ends}w"), &format!("{extension}w"), "wld"]), world_file),
        (appended("aux.xml"), auxiliary_facts),
        (replaced(&["prj"]), |stored, path| system(stored, &text_of(path)?)),
        (appended("msk"), mask_file),
    ];
    for (path, apply) in sidecars {
        if let Some(path) = path
            && let Err(fault) = apply(&mut stored, &path)
        {
            let name = path.file_name().unwrap_or_default().display();
            stored.notes.push(Note::new(format!("{name} beside it is not used: {fault}")));
        }
    }
    stored.notes.dedup();
    stored
}

fn text_of(path: &Path) -> Result<String> {
    let input = Input::open(path)?;
    ensure!(input.remaining() <= MAX_BYTES, TooLarge, "it is longer than 64 MiB");
    let bytes = input.bytes_at(0, input.remaining())?;
    Ok(String::from_utf8_lossy(&bytes).replace('\u{FEFF}', ""))
}

fn six_numbers<'t>(words: impl Iterator<Item = &'t str>) -> Result<[f64; 6]> {
    let numbers = words.take(6).map(|word| word.trim().replace(',', ".").parse().ok());
    let numbers = numbers.collect::<Option<Vec<f64>>>().and_then(|all| all.try_into().ok());
    numbers.ok_or_else(|| fault!(Damaged, "its transform is not six numbers"))
}

/// The steps along x and y, and the centre of the first pixel.
fn world_file(stored: &mut Stored, path: &Path) -> Result<()> {
    let [a, d, b, e, c, f] = six_numbers(text_of(path)?.split_whitespace())?;
    place(stored, geometry::shifted([[a, b, 0.0, c], [d, e, 0.0, f], [0.0; 4]], -0.5))
}

fn auxiliary_transform(stored: &mut Stored, path: &Path) -> Result<()> {
    let Some(numbers) = content(&text_of(path)?, "GeoTransform") else { return Ok(()) };
    let [c, a, b, f, d, e] = six_numbers(numbers.split(','))?;
    place(stored, [[a, b, 0.0, c], [d, e, 0.0, f], [0.0; 4]])
}

fn auxiliary_facts(stored: &mut Stored, path: &Path) -> Result<()> {
    let text = text_of(path)?;
    let nodata = content(&text, "NoDataValue").and_then(|value| value.trim().parse().ok());
    if let (Some(value), None, None) = (nodata, stored.placement.nodata(), stored.missing) {
        match label_of(value, &ReadOptions::default()) {
            Some(label) => stored.placement = stored.placement.clone().with_nodata(label),
            None => stored.missing = Some(stored.layout.element.nearest(value)),
        }
    }
    content(&text, "SRS").map_or(Ok(()), |text| system(stored, &text))
}

/// The text of the first element of a name. GDAL writes these without children.
fn content(xml: &str, name: &str) -> Option<String> {
    let start = format!("<{name}");
    let mut tags = xml.split(&start).skip(1).filter(|rest| rest.starts_with([' ', '>']));
    let text = tags.next()?.split_once('>')?.1.split_once('<')?.0;
    Some(
        text.replace("&quot;", "\"")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&"),
    )
}

fn place(stored: &mut Stored, mut affine: Affine) -> Result<()> {
    let own = &stored.placement;
    if own.has_affine() {
        let pixel = own.spacing(2).into_iter().fold(f64::MAX, f64::min);
        let pairs = own.affine().into_iter().zip(affine).take(2);
        let mut gaps = pairs.flat_map(|(own, other)| [0, 1, 3].map(|k| (own[k] - other[k]).abs()));
        ensure!(gaps.all(|gap| gap < pixel / 100.0), Damaged, "the raster is placed otherwise");
        return Ok(());
    }
    affine[2][2] = own.spacing(3)[0];
    let grid = geometry::from_corners(affine)
        .ok_or_else(|| fault!(Damaged, "its transform has no inverse"))?;
    stored.placement = geometry::with_grid(own, geometry::with_time_step(grid, own.spacing(4)[0]));
    stored.notes.retain(|note| note.option() != Some("spacing"));
    stored.kept.has_sidecars = true;
    Ok(())
}

fn system(stored: &mut Stored, text: &str) -> Result<()> {
    let own = &stored.placement;
    if !own.has_affine() || own.epsg().is_some() || own.proj().is_some() || text.trim().is_empty() {
        return Ok(());
    }
    stored.kept.wkt.get_or_insert_with(|| text.trim().into());
    stored.placement = wkt::with_system(own, text).ok_or_else(|| {
        fault!(Unsupported, "its reference system has no EPSG code, and is not understood")
    })?;
    Ok(())
}

fn mask_file(stored: &mut Stored, path: &Path) -> Result<()> {
    let plane = |stored: &Stored| {
        let last = stored.array_order(Role::is_of_image).into_iter().rev().take(2);
        last.map(|k| stored.layout.axes[k].length).collect::<Vec<_>>()
    };
    let mask = LabelFile::open(path)?.parse(&ReadOptions::default())?;
    let pixels = plane(stored).iter().product();
    let fits = plane(&mask) == plane(stored) && mask.layout.bytes() == pixels;
    ensure!(fits, Unsupported, "it is not one band of bytes, of the raster's size");
    if stored.kept.mask.is_none() {
        stored.kept.mask = Mask::read(mask.samples, pixels)?;
    }
    Ok(())
}
