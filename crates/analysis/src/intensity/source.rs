use dartmap_interpixel::StreamError;
use dartmap_interpixel::ndarray::iter::LanesIter;
use dartmap_interpixel::ndarray::{ArrayRef, Axis, Dimension};
use num_traits::AsPrimitive;

use crate::AnalysisError;

/// An image of numbers that is read once, a row at a time, in scan order.
pub trait Intensities: Send {
    /// The length of each axis, slowest first, without that of the channels.
    fn shape(&self) -> &[usize];

    /// The number of values that each pixel has.
    fn channels(&self) -> usize;

    /// Fills `values` with the next row: all of its first channel, then all of the next.
    fn read_row(&mut self, values: &mut [f64]) -> Result<(), StreamError>;

    /// Refuses labels of another shape.
    fn check_shape(&self, labels: &[usize]) -> Result<(), AnalysisError> {
        if self.shape() == labels {
            return Ok(());
        }
        Err(AnalysisError::IntensityShape {
            intensities: self.shape().to_vec(),
            labels: labels.to_vec(),
        })
    }
}

/// The [`Intensities`] of an array of any number type and memory order.
pub struct ArrayIntensities<'a, T, D: Dimension> {
    shape: &'a [usize],
    channels: usize,
    /// One for each channel of each row. An array without axes has none.
    lanes: Option<LanesIter<'a, T, D::Smaller>>,
}

impl<'a, T, D: Dimension> ArrayIntensities<'a, T, D> {
    /// An array that has the shape of the labels.
    pub fn new(array: &'a ArrayRef<T, D>) -> Self {
        Self::of(array, array.shape(), 1)
    }

    /// An array that has the axes of the labels, and after them one of channels.
    pub fn with_channels(array: &'a ArrayRef<T, D>) -> Self {
        let (&channels, shape) = array.shape().split_last().unwrap_or((&0, &[]));
        Self::of(array, shape, channels)
    }

    fn of(array: &'a ArrayRef<T, D>, shape: &'a [usize], channels: usize) -> Self {
        let lanes = shape.len().checked_sub(1).map(|x| array.lanes(Axis(x)).into_iter());
        Self { shape, channels, lanes }
    }
}

impl<T: AsPrimitive<f64> + Sync, D: Dimension> Intensities for ArrayIntensities<'_, T, D> {
    fn shape(&self) -> &[usize] {
        self.shape
    }

    fn channels(&self) -> usize {
        self.channels
    }

    fn read_row(&mut self, values: &mut [f64]) -> Result<(), StreamError> {
        for channel in values.chunks_mut(self.shape.last().map_or(1, |&width| width.max(1))) {
            let lane = self.lanes.as_mut().and_then(Iterator::next).ok_or("no row is left")?;
            let convert = |(value, sample): (&mut f64, &T)| *value = sample.as_();
            match lane.as_slice() {
                Some(contiguous) => channel.iter_mut().zip(contiguous).for_each(convert),
                None => channel.iter_mut().zip(lane).for_each(convert),
            }
        }
        Ok(())
    }
}

impl<T, D: Dimension> std::fmt::Debug for ArrayIntensities<'_, T, D> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "ArrayIntensities({:?}, {} channels)", self.shape, self.channels)
    }
}
