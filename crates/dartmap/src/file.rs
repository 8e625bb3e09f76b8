use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use crate::export::Archive;
use crate::interpixel::LabelStream;
use crate::io::{self, LabelReader, Metadata, Note, ReadOptions};
use crate::{AnyMap, Error, ExtractError, LabelArray, MapOptions, PaintError, Placement, watch};

/// The top-level map of an archive, or of a file in any format that [`io`] reads.
///
/// [`MapFile`] takes options, and has the reader's notes.
pub fn read(path: impl AsRef<Path>) -> Result<AnyMap, Error> {
    MapFile::open(path, &ReadOptions::default())?.into_map(&MapOptions::default())
}

/// A file whose header has been read, and which is ready to be mapped.
///
/// ```
/// use dartmap::{MapFile, MapOptions, io::ReadOptions};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("cells.csv");
/// std::fs::write(&path, "7,7.0001,9")?;
/// let file = MapFile::open(&path, &ReadOptions::default().with_round(true))?;
/// file.notes().iter().for_each(|note| eprintln!("note: {note}"));
/// assert_eq!(file.shape(), [1, 3]);
/// assert_eq!(file.into_map(&MapOptions::default())?.regions().len(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct MapFile {
    content: Content,
}

#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "a program has few files open")]
enum Content {
    Labels(LabelReader),
    Archive(Archive),
}

impl MapFile {
    /// Opens a file. Its format is found from its content. An archive's map may take 64 GiB.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self, Error> {
        Self::open_within(path, options, 64 << 30)
    }

    /// The same, but refuses an archive whose map is estimated at more than this many bytes.
    pub fn open_within(
        path: impl AsRef<Path>,
        options: &ReadOptions,
        memory_limit: u64,
    ) -> Result<Self, Error> {
        watch::stage("reading", 0);
        if !is_archive(path.as_ref()) {
            return Ok(Self { content: Content::Labels(io::open(path, options)?) });
        }
        let choices = [("channel", options.channel), ("frame", options.frame)];
        if let Some((option, _)) = choices.into_iter().find(|(_, index)| *index > Some(0)) {
            return Err(Error::UnusedOption { option, output: "archives" });
        }
        let names = [("axes", &options.axes), ("dataset", &options.dataset)];
        if let Some((option, _)) = names.into_iter().find(|(_, name)| name.is_some()) {
            return Err(Error::UnusedOption { option, output: "archives" });
        }
        let bytes = fs::read(path).map_err(|cause| ExtractError::Read(cause.into()))?;
        Ok(Self { content: Content::Archive(Archive::from_bytes(&bytes, memory_limit)?) })
    }

    /// The length of each axis, slowest first.
    pub fn shape(&self) -> &[usize] {
        match &self.content {
            Content::Labels(reader) => reader.shape(),
            Content::Archive(archive) => archive.runs().shape(),
        }
    }

    /// Where the file says that the image lies in space.
    pub fn placement(&self) -> &Placement {
        match &self.content {
            Content::Labels(reader) => reader.placement(),
            Content::Archive(archive) => archive.placement(),
        }
    }

    /// Where the file may not mean what it says, how it was read. These are for showing to a user.
    pub fn notes(&self) -> &[Note] {
        match &self.content {
            Content::Labels(reader) => reader.notes(),
            Content::Archive(_) => &[],
        }
    }

    /// What the file says beside its labels, for writing them back.
    pub fn metadata(&self) -> Metadata {
        match &self.content {
            Content::Labels(reader) => reader.metadata().clone(),
            Content::Archive(_) => Metadata::default(),
        }
    }

    /// The image of each time point, to be mapped in order. Without a time axis there is one.
    pub fn into_frames(self) -> Result<impl ExactSizeIterator<Item = Self>, Error> {
        let frames: Box<dyn ExactSizeIterator<Item = Content>> = match self.content {
            Content::Labels(reader) => Box::new(reader.into_frames()?.map(Content::Labels)),
            archive => Box::new([archive].into_iter()),
        };
        Ok(frames.map(|content| Self { content }))
    }

    /// Builds the map. The 2D and 3D scans read a few slices at a time, and never hold the image.
    /// An archive's outside label holds unless the options have one.
    pub fn into_map(mut self, options: &MapOptions) -> Result<AnyMap, Error> {
        let options = self.placed(options);
        if options.grow.is_some() {
            return self.into_map(&options.before_growth())?.grown(&options);
        }
        let scanned = match &mut self.content {
            Content::Labels(reader) => AnyMap::try_from_stream(reader, &options)?,
            Content::Archive(archive) => AnyMap::try_from_runs(archive.runs(), &options)?,
        };
        match scanned {
            Some(map) => Ok(map),
            None => AnyMap::from_labels(&self.into_labels()?, &options),
        }
    }

    /// Builds the map with its geometry, and [checks](AnyMap::check) it against the file's labels,
    /// after any growth.
    /// It holds the image in memory twice.
    pub fn into_checked_map(self, options: &MapOptions) -> Result<AnyMap, Error> {
        let mut options = self.placed(options);
        options.extract.keep_surfels = true;
        let labels = match options.grow {
            Some(_) => self.into_map(&options)?.paint()?,
            None => self.into_labels()?,
        };
        let map = AnyMap::from_labels(&labels, &options.with_grow(None))?;
        map.check(&labels)?;
        Ok(map)
    }

    fn into_labels(self) -> Result<LabelArray, Error> {
        watch::stage("reading", 0);
        match self.content {
            Content::Labels(reader) => Ok(reader.into_image()?.labels),
            Content::Archive(archive) => Ok(archive.runs().paint().map_err(PaintError::from)?),
        }
    }

    fn placed(&self, options: &MapOptions) -> MapOptions {
        let mut options = options.clone();
        options.extract.placement = self.placement().clone();
        if let Content::Archive(archive) = &self.content {
            options.extract.outside = options.extract.outside.or(archive.options().outside);
        }
        options
    }
}

/// A pipe would lose the bytes that are looked at. What cannot be read, [`io::open`] reports.
fn is_archive(path: &Path) -> bool {
    let mut start = [0; Archive::SIGNATURE.len()];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == Archive::SIGNATURE
}
