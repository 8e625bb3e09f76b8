//! Finds the format of a file or a folder, and hands it to that format's parser.

#[cfg(any(feature = "hdf5", feature = "zarr"))]
mod attributes;
mod bmp;
mod catalogue;
mod chunks;
mod codec;
mod esri;
mod foreign;
#[cfg(feature = "hdf5")]
mod hdf5;
mod meta_image;
mod mgh;
mod mrc;
mod nifti;
mod npy;
mod npz;
mod nrrd;
mod png;
mod signature;
mod slices;
mod text;
mod tiff;
mod vti;
#[cfg(feature = "zarr")]
mod zarr;

use std::path::{Path, PathBuf};

pub(crate) use self::nifti::{INTEGER_CODES, UNIT_CODES};
pub(crate) use self::nrrd::TEEM_COMMENT;
pub(crate) use self::png::PLACEMENT_KEYWORD;
use crate::error::{Result, excerpt, fault};
use crate::input::Input;
use crate::options::ReadOptions;
use crate::source::Source;
use crate::stored::Stored;
use catalogue::Wanted;
use signature::Format;

/// The files that make a folder a Zarr store.
const ZARR_FILES: [&str; 4] = ["zarr.json", ".zarray", ".zgroup", ".zattrs"];

/// A file or folder of known format, which can be parsed any number of times.
pub(crate) struct LabelFile {
    content: Content,
    /// The dataset that the path went on to name, as in `cells.h5/volumes/labels`.
    inner_path: Option<String>,
}

enum Content {
    /// `path` is where a header's data file is looked for.
    File {
        input: Input,
        format: Format,
        path: Option<PathBuf>,
    },
    Slices(PathBuf),
    Zarr(PathBuf),
}

impl LabelFile {
    pub fn open(path: &Path) -> Result<Self> {
        let whole = |content| Ok(Self { content, inner_path: None });
        if path.is_dir() {
            return match ZARR_FILES.iter().any(|name| path.join(name).is_file()) {
                true => whole(Content::Zarr(path.to_owned())),
                false => whole(Content::Slices(path.to_owned())),
            };
        }
        if path.is_file() && ZARR_FILES.iter().any(|name| path.ends_with(name)) {
            return whole(Content::Zarr(Path::new(".").join(path).with_file_name("")));
        }
        if let Some(container) = path.ancestors().skip(1).find(|above| above.is_file()) {
            let parts = path.iter().skip(container.iter().count());
            let parts: Vec<_> = parts.map(|part| part.to_string_lossy()).collect();
            return Ok(Self { inner_path: Some(parts.join("/")), ..Self::open_file(container)? });
        }
        Self::open_file(path)
    }

    fn open_file(path: &Path) -> Result<Self> {
        let input = Input::open(path)?;
        // The samples of a pair can look like anything, so only their header can vouch for them.
        if let Some(header) = nifti::header_beside(path)
            && let Ok(header) = Input::open_companion(&header)
            && Format::of(&header).is_ok_and(|format| format == Format::Nifti)
            && nifti::is_pair(Source::transparent(header.clone())?)
        {
            return Self::new(header, Some(path));
        }
        Self::new(input, Some(path))
    }

    pub fn new(mut input: Input, path: Option<&Path>) -> Result<Self> {
        let format = Format::of(&input)?;
        if !format.is_sequential()
            && let inflated @ Source::Inflated { .. } = Source::transparent(input.clone())?
        {
            input = Input::spool(inflated)?;
        }
        let content = Content::File { input, format, path: path.map(Path::to_owned) };
        Ok(Self { content, inner_path: None })
    }

    pub fn parse(&self, options: &ReadOptions) -> Result<Stored> {
        let parts = self.inner_path.iter().chain(&options.dataset).flat_map(|path| path.split('/'));
        let dataset = parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/");
        let options = &options.clone().with_dataset(Some(dataset).filter(|path| !path.is_empty()));
        match &self.content {
            Content::File { input, format, path } => {
                parse_file(input, *format, path.as_deref(), options)
            }
            Content::Slices(folder) => slices::parse(folder, options, |path, options| {
                Self::open_file(path)?.parse(options)
            }),
            #[cfg(feature = "zarr")]
            Content::Zarr(folder) => zarr::parse(folder, Wanted::by(options), options),
            #[cfg(not(feature = "zarr"))]
            Content::Zarr(folder) => Err(left_out("a Zarr store", "zarr").in_file(folder)),
        }
    }
}

fn parse_file(
    input: &Input,
    format: Format,
    path: Option<&Path>,
    options: &ReadOptions,
) -> Result<Stored> {
    if let Some(dataset) = options.dataset.as_ref().filter(|_| !format.is_container()) {
        let single = fault!(Choice, "there is no dataset {}: it holds one array", excerpt(dataset));
        return Err(single.with_hint("name no dataset").about("dataset"));
    }
    let (source, wanted) = (|| Source::transparent(input.clone()), Wanted::by(options));
    match format {
        Format::Bmp => bmp::parse(input.clone()),
        Format::Esri => esri::parse(input, options),
        #[cfg(feature = "hdf5")]
        Format::Hdf5 => hdf5::parse(input.clone(), wanted, options),
        #[cfg(not(feature = "hdf5"))]
        Format::Hdf5 => Err(left_out("an HDF5 file", "hdf5")),
        Format::MetaImage => meta_image::parse(source()?, path),
        Format::Mgh => mgh::parse(source()?),
        Format::Mrc => mrc::parse(source()?),
        Format::Nifti => nifti::parse(source()?, path),
        Format::Npy => npy::parse(source()?),
        Format::Npz => npz::parse(input, wanted),
        Format::Nrrd => nrrd::parse(source()?, path),
        Format::Png => png::parse(input.clone()),
        Format::Text => text::parse(source()?, options),
        Format::Tiff => tiff::parse(input.clone(), options),
        Format::Vti => vti::parse(input, wanted),
    }
}

#[cfg(not(all(feature = "hdf5", feature = "zarr")))]
fn left_out(format: &str, feature: &str) -> crate::error::Fault {
    fault!(UnknownFormat, "it is {format}, which this build does not read")
        .with_hint(format!("turn on the feature `{feature}` of dartmap-io"))
}
