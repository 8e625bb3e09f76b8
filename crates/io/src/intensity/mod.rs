//! Images of any numbers, read as rows of `f64`.

mod rows;

use std::fmt;
use std::path::{Path, PathBuf};

use dartmap_interpixel::Placement;

use crate::error::{ReadError, Result, ensure};
use crate::formats::LabelFile;
use crate::note::Note;
use crate::options::ReadOptions;
use crate::select::select_with_channels;
use crate::stored::{Role, Stored};
use crate::{frames, sidecar};

/// How many values are converted at once. They and their samples fit the nearest caches.
const PIECE: usize = 1 << 12;

/// Opens an image of intensities, in any format that [`open`](crate::open) reads.
///
/// Every channel is kept unless the options pick one. `round` and `nan_as` play no part.
///
/// ```
/// use dartmap_io::{ReadOptions, open_intensity};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("signal.csv");
/// std::fs::write(&path, "0.5,2\n-1,7.25")?;
/// let mut image = open_intensity(&path, &ReadOptions::default())?;
/// let mut row = [0.0; 2];
/// image.read_rows(&mut row)?;
/// assert_eq!((image.shape(), image.channels(), row), (&[2, 2][..], 1, [0.5, 2.0]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn open_intensity(
    path: impl AsRef<Path>,
    options: &ReadOptions,
) -> Result<IntensityReader, ReadError> {
    let path = path.as_ref();
    let options = ReadOptions { nan_as: None, any_numbers: true, ..options.clone() };
    let open = || {
        let file = LabelFile::open(path)?;
        let parse =
            || select_with_channels(sidecar::apply(file.parse(&options)?, Some(path)), &options);
        let stored = parse()?;
        let fortran_order = stored.fortran_order;
        Ok(IntensityReader::new(path, rows::by_rows(stored, parse)?, fortran_order))
    };
    open().map_err(|fault| ReadError::new(path, fault))
}

/// An open image of intensities, which is read once, row by row in scan order.
///
/// Values are scaled as the file says, and missing ones are NaN. The components of a colour are
/// channels, and a palette is not looked up.
pub struct IntensityReader {
    path: PathBuf,
    shape: Vec<usize>,
    placement: Placement,
    fortran_order: bool,
    /// Its axes are `[…, y, channel, x]`.
    stored: Stored,
    bytes: Vec<u8>,
    /// The values that have not been read, or why they cannot be.
    left: Result<u64>,
}

impl IntensityReader {
    fn new(path: &Path, stored: Stored, fortran_order: bool) -> Self {
        let image = stored.array_order(Role::is_of_image);
        Self {
            path: path.to_owned(),
            shape: image.iter().map(|&k| stored.layout.axes[k].length as usize).collect(),
            placement: stored.image_placement(),
            fortran_order,
            bytes: Vec::new(),
            left: Ok(stored.layout.count()),
            stored,
        }
    }

    /// The length of each axis, slowest first, without the channels.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The number of values in a pixel.
    pub fn channels(&self) -> usize {
        self.stored.layout.axes[self.shape.len() - 1].length as usize
    }

    /// Whether the file's first axis varies fastest. Rows come in scan order all the same, so such
    /// an image is held whole, in its own sample type.
    pub fn is_fortran_order(&self) -> bool {
        self.fortran_order
    }

    /// See [`LabelReader::frames`](crate::LabelReader::frames).
    pub fn frames(&self) -> Option<usize> {
        self.stored.frames()
    }

    /// What the file says of spacing and position; a unit grid if it says nothing.
    pub fn placement(&self) -> &Placement {
        &self.placement
    }

    /// Where the file may not mean what it says, how it was read. These are for showing to a user.
    pub fn notes(&self) -> &[Note] {
        &self.stored.notes
    }

    /// See [`LabelReader::into_frames`](crate::LabelReader::into_frames).
    pub fn into_frames(self) -> Result<impl ExactSizeIterator<Item = Self> + Send, ReadError> {
        let Self { path, fortran_order, stored, left, .. } = self;
        let unread = |left| {
            ensure!(left == stored.layout.count(), Choice, "some rows have been read already");
            Ok(())
        };
        left.and_then(unread).map_err(|fault| ReadError::new(&path, fault))?;
        Ok(frames::split(stored).map(move |frame| Self::new(&path, frame, fortran_order)))
    }

    /// Fills `values` with the next whole rows, laid out as `[row][channel][x]`.
    ///
    /// A wrong checksum is reported with the last row at the latest.
    pub fn read_rows(&mut self, values: &mut [f64]) -> Result<(), ReadError> {
        self.fill(values).map_err(|fault| ReadError::new(&self.path, fault))
    }

    fn fill(&mut self, values: &mut [f64]) -> Result<()> {
        let width = self.shape[self.shape.len() - 1];
        let row = (self.channels() * width) as u64;
        let (left, wanted) = (self.left.clone()?, values.len() as u64);
        ensure!(
            wanted <= left && wanted.is_multiple_of(row),
            Choice,
            "{wanted} values were asked for, and {} rows of {row} values are left",
            left / row
        );
        let mut read = values.chunks_mut(PIECE).try_for_each(|piece| self.convert(piece));
        if wanted == left && wanted > 0 {
            read = read.and_then(|()| self.stored.samples.finish());
        }
        if let Some(mask) = &self.stored.kept.mask {
            let first = (self.stored.layout.count() - left) / row;
            for (y, channels) in (first..).zip(values.chunks_exact_mut(row as usize)) {
                for gap in mask.gaps(y * width as u64, width) {
                    channels.chunks_exact_mut(width).for_each(|xs| xs[gap.clone()].fill(f64::NAN));
                }
            }
        }
        self.left = read.clone().map(|()| left - wanted);
        read
    }

    fn convert(&mut self, values: &mut [f64]) -> Result<()> {
        let Stored { layout, samples, missing, scaling, placement, .. } = &mut self.stored;
        self.bytes.resize(values.len() * layout.element.bytes(), 0);
        samples.fill(&mut self.bytes)?;
        layout.order.make_native(layout.element.bytes(), &mut self.bytes);
        layout.element.values(&self.bytes, values);
        if let Some(nodata) = missing.or(placement.nodata().map(|label| label.value() as f64)) {
            values
                .iter_mut()
                .for_each(|value| *value = if *value == nodata { f64::NAN } else { *value });
        }
        if let Some((slope, intercept)) = *scaling {
            values.iter_mut().for_each(|value| *value = *value * slope + intercept);
        }
        Ok(())
    }
}

impl fmt::Debug for IntensityReader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IntensityReader")
            .field("path", &self.path)
            .field("shape", &self.shape)
            .field("channels", &self.channels())
            .finish_non_exhaustive()
    }
}
