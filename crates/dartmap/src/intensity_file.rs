use std::path::Path;

use crate::Error;
use crate::analysis::intensity::Intensities;
use crate::interpixel::StreamError;
use crate::io::{self, IntensityReader, Note, ReadOptions};

/// A file of intensities that is read beside an image of labels, a row at a time.
#[derive(Debug)]
pub struct IntensityFile(IntensityReader);

impl IntensityFile {
    /// Opens a file in any format that [`io`] reads, as an image of the labels' `shape`.
    ///
    /// It is read with the `axes` and the `frame` of the labels' options if that gives this shape,
    /// and else without them. One axis too many, last or else first, holds channels. If no reading
    /// fits, the error gives both shapes.
    pub fn open(
        path: impl AsRef<Path>,
        shape: &[usize],
        of_labels: &ReadOptions,
    ) -> Result<Self, Error> {
        let open = |options: &ReadOptions| io::open_intensity(path.as_ref(), options).map(Self);
        let mut fitting =
            readings(shape.len(), of_labels).filter_map(|options| open(&options).ok());
        if let Some(file) = fitting.find(|file| file.shape() == shape) {
            return Ok(file);
        }
        let file = open(&ReadOptions::default())?;
        file.check_shape(shape)?;
        Ok(file)
    }

    /// Where the file may not mean what it says, how it was read. These are for showing to a user.
    pub fn notes(&self) -> &[Note] {
        self.0.notes()
    }

    /// The image of each time point, to be read in order. Without a time axis there is one.
    pub fn into_frames(self) -> Result<impl ExactSizeIterator<Item = Self>, Error> {
        Ok(self.0.into_frames()?.map(Self))
    }
}

/// The ways to read intensities beside labels, the likeliest first.
fn readings(dimension: usize, of_labels: &ReadOptions) -> impl Iterator<Item = ReadOptions> {
    let frames = [of_labels.frame].into_iter().chain(of_labels.frame.map(|_| None));
    frames.flat_map(move |frame| {
        let spatial = &"tzyx"[4 - dimension.min(4)..];
        let usual = if frame.is_some() { format!("t{spatial}") } else { spatial.to_owned() };
        let named = of_labels.axes.iter().map(|axes| axes.replace(['c', 'C'], ""));
        let plain = named.clone().map(Some).chain([None]);
        let with_channels =
            named.chain([usual]).flat_map(|axes| [format!("{axes}c"), format!("c{axes}")]);
        let options = move |axes| ReadOptions::default().with_axes(axes).with_frame(frame);
        plain.chain(with_channels.map(Some)).map(options)
    })
}

impl Intensities for IntensityFile {
    fn shape(&self) -> &[usize] {
        self.0.shape()
    }

    fn channels(&self) -> usize {
        self.0.channels()
    }

    fn read_row(&mut self, values: &mut [f64]) -> Result<(), StreamError> {
        Ok(self.0.read_rows(values)?)
    }
}
