use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use dartmap_interpixel::ndarray::{ArrayD, IxDyn, ShapeBuilder};
use dartmap_interpixel::{LabelArray, LabelStream, Placement, Sample, SampleType, StreamError};

use crate::element::Element;
use crate::error::{Fault, Result, ensure, fault};
use crate::formats::LabelFile;
use crate::input::Input;
use crate::metadata::{Kept, Metadata};
use crate::samples::zeroed;
use crate::select::select;
use crate::stored::{Role, Stored};
use crate::{Note, ReadError, ReadOptions, colour, doubts, frames, numbers, sidecar};

/// The labels of a file, and where they lie in space.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LabelImage {
    /// The labels, slowest axis first. They keep the memory order of the file.
    pub labels: LabelArray,
    /// What the file says of spacing and position; a unit grid if it says nothing.
    pub placement: Placement,
    /// Where the file may not mean what it says, how it was read.
    pub notes: Vec<Note>,
    /// What else the file says, for [`write_with`](crate::write_with). It plays no part in equality.
    pub metadata: Metadata,
}

impl PartialEq for LabelImage {
    fn eq(&self, other: &Self) -> bool {
        (&self.labels, &self.placement, &self.notes)
            == (&other.labels, &other.placement, &other.notes)
    }
}

/// Reads a whole label file, in any format that this crate knows.
pub fn read(path: impl AsRef<Path>, options: &ReadOptions) -> Result<LabelImage, ReadError> {
    open(path, options)?.into_image()
}

/// Opens a label file, to be read a few slices at a time or whole.
///
/// For a file of integers only the header is read here. A file of floats or colours is looked
/// through once, to check its values and find the type of its labels.
pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<LabelReader, ReadError> {
    let path = path.as_ref();
    LabelFile::open(path)
        .and_then(|file| LabelReader::new(path, &file, Some(path), options))
        .map_err(|fault| ReadError::new(path, fault))
}

/// Opens the content of a label file. `name` is only for messages: no file is looked for, so a
/// header whose samples lie in another file is refused.
pub fn open_bytes(
    name: impl AsRef<Path>,
    bytes: Vec<u8>,
    options: &ReadOptions,
) -> Result<LabelReader, ReadError> {
    let name = name.as_ref();
    LabelFile::new(Input::from_bytes(bytes), None)
        .and_then(|file| LabelReader::new(name, &file, None, options))
        .map_err(|fault| ReadError::new(name, fault))
}

/// An open label file: a [`LabelStream`] whose errors are [`ReadError`]s.
///
/// A wrong checksum is reported with the last slice at the latest.
pub struct LabelReader {
    path: PathBuf,
    sample_type: SampleType,
    metadata: Metadata,
    notes: Vec<Note>,
    stored: Stored,
    /// The bytes that have not been read, or why they cannot be.
    left: Result<u64>,
}

impl LabelReader {
    /// `path` is where files beside this one are looked for.
    fn new(
        name: &Path,
        file: &LabelFile,
        path: Option<&Path>,
        options: &ReadOptions,
    ) -> Result<Self> {
        let parse = || select(sidecar::apply(file.parse(options)?, path), options);
        let (mut stored, sample_type) = integers(parse, options)?;
        if let Some(mask) = &stored.kept.mask {
            match options.nan_as {
                Some(_) if stored.placement.nodata().is_some() => {}
                Some(label) => stored.placement = stored.placement.with_nodata(label),
                None => stored.notes.push(Note::new(format!(
                    "its mask says that {} pixels have no data; they keep their stored labels unless they are given one",
                    mask.count()
                )).about("nan_as")),
            }
        }
        if options.axes.is_none() {
            stored.notes.extend(doubts::about_axes(&stored));
        }
        Ok(Self::of_integers(name, stored, sample_type))
    }

    fn of_integers(path: &Path, stored: Stored, sample_type: SampleType) -> Self {
        let kept = Kept {
            shape: stored.shape(),
            placement: stored.image_placement(),
            placement_with_time: stored.has_time_for_z().then(|| stored.placement.clone()),
            ..stored.kept.clone()
        };
        Self {
            path: path.to_owned(),
            sample_type,
            metadata: Metadata(Arc::new(kept)),
            notes: notes(&stored),
            left: Ok(stored.layout.bytes()),
            stored,
        }
    }

    /// What the file says beside its labels, for [`write_with`](crate::write_with).
    pub fn metadata(&self) -> &Metadata {
        &self.metadata
    }

    /// What the file says of spacing and position; a unit grid if it says nothing.
    pub fn placement(&self) -> &Placement {
        &self.metadata.0.placement
    }

    /// Where the file may not mean what it says, how it was read. These are for showing to a user.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// How many frames [`ReadOptions::frame`] can pick from: the length of the time axis, or of the
    /// first of three or more axes that have no names. `None` if there is no such axis.
    pub fn frames(&self) -> Option<usize> {
        self.stored.frames()
    }

    /// A reader for each frame, as [`ReadOptions::frame`] would open it, but all in one pass over
    /// the file. An image without [`frames`](Self::frames) is its own only frame.
    ///
    /// Frames may be left out, but are read in order. If time is not the slowest axis in the file,
    /// the series is held whole. It fails if some slices have been read already.
    pub fn into_frames(self) -> Result<impl ExactSizeIterator<Item = Self> + Send, ReadError> {
        let Self { path, sample_type, stored, left, .. } = self;
        let unread = |left| {
            ensure!(left == stored.layout.bytes(), Choice, "some slices have been read already");
            Ok(())
        };
        left.and_then(unread).map_err(|fault| ReadError::new(&path, fault))?;
        Ok(frames::split(stored).map(move |frame| Self::of_integers(&path, frame, sample_type)))
    }

    /// Reads the whole image. It fails if some slices have been read already.
    pub fn into_image(mut self) -> Result<LabelImage, ReadError> {
        let labels = match self.sample_type {
            SampleType::U8 => self.array().map(LabelArray::U8),
            SampleType::U16 => self.array().map(LabelArray::U16),
            SampleType::U32 => self.array().map(LabelArray::U32),
            SampleType::U64 => self.array().map(LabelArray::U64),
            SampleType::I8 => self.array().map(LabelArray::I8),
            SampleType::I16 => self.array().map(LabelArray::I16),
            SampleType::I32 => self.array().map(LabelArray::I32),
            SampleType::I64 => self.array().map(LabelArray::I64),
        };
        let labels = labels.map_err(|fault| ReadError::new(&self.path, fault))?;
        Ok(LabelImage {
            labels,
            placement: self.placement().clone(),
            notes: self.notes,
            metadata: self.metadata,
        })
    }

    fn array<T: Sample>(&mut self) -> Result<ArrayD<T>> {
        let mut samples = zeroed::<T>(self.shape().iter().map(|&length| length as u64).product())?;
        self.fill(bytemuck::cast_slice_mut(&mut samples))?;
        ArrayD::from_shape_vec(IxDyn(self.shape()).set_f(self.stored.fortran_order), samples)
            .map_err(|error| fault!(TooLarge, "{error}"))
    }

    fn fill(&mut self, bytes: &mut [u8]) -> Result<()> {
        let Stored { layout, samples, .. } = &mut self.stored;
        let slice = layout.bytes() / layout.axes[0].length;
        let (left, wanted) = (self.left.clone()?, bytes.len() as u64);
        ensure!(
            wanted <= left && wanted.is_multiple_of(slice),
            Choice,
            "{wanted} bytes were asked for, and {} slices of {slice} bytes are left",
            left / slice
        );
        self.left = samples.fill(bytes).and_then(|()| {
            if wanted == left && wanted > 0 {
                samples.finish()?;
            }
            Ok::<_, Fault>(left - wanted)
        });
        layout.order.make_native(self.sample_type.bytes(), bytes);
        self.left.clone().map(drop)
    }
}

/// The labels of what `parse` gives. What must be looked through first is parsed again.
fn integers(
    parse: impl Fn() -> Result<Stored>,
    options: &ReadOptions,
) -> Result<(Stored, SampleType)> {
    let packed = || {
        let stored = parse()?;
        if stored.layout.find(Role::Colour).is_some() {
            colour::pack(stored, parse()?)
        } else {
            Ok(stored)
        }
    };
    let stored = packed()?;
    let has_gaps =
        stored.missing.is_some() || stored.kept.mask.is_some() && options.nan_as.is_some();
    match (stored.layout.element, stored.scaling, has_gaps) {
        (Element::Integer(integer), None, false) => Ok((stored, integer)),
        _ => numbers::convert(stored, packed()?, options),
    }
}

fn notes(stored: &Stored) -> Vec<Note> {
    let mut notes = stored.notes.clone();
    if stored.layout.axes.len() == 3 && stored.layout.find(Role::Time).is_some() {
        let fact = "its time axis is taken as z, so measures mix time with length; \
                    one time point can be mapped alone";
        notes.push(Note::new(fact).about("frame"));
    }
    notes
}

impl LabelStream for LabelReader {
    fn shape(&self) -> &[usize] {
        &self.metadata.0.shape
    }

    fn sample_type(&self) -> SampleType {
        self.sample_type
    }

    fn is_fortran_order(&self) -> bool {
        self.stored.fortran_order
    }

    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError> {
        self.fill(samples).map_err(|fault| ReadError::new(&self.path, fault).into())
    }
}

impl fmt::Debug for LabelReader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LabelReader")
            .field("path", &self.path)
            .field("shape", &self.shape())
            .field("sample_type", &self.sample_type)
            .finish_non_exhaustive()
    }
}
