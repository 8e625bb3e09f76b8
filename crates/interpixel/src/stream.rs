use crate::SampleType;

/// Why a [`LabelStream`] could not go on.
pub type StreamError = Box<dyn std::error::Error + Send + Sync>;

/// A label image that is read once, from front to back, a few slices at a time.
///
/// A *slice* is what has one index on the axis that varies slowest in storage: the first axis, or
/// the last in Fortran order. It is a row of a 2D image and a plane of a volume.
pub trait LabelStream: Send {
    /// The length of each axis, in array order.
    fn shape(&self) -> &[usize];

    /// The type of the samples that [`read_slices`](Self::read_slices) gives.
    fn sample_type(&self) -> SampleType;

    /// Whether the first axis varies fastest in storage, and not the last.
    fn is_fortran_order(&self) -> bool {
        false
    }

    /// Fills `samples` with the next whole slices, in storage order and this machine's byte order.
    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError>;
}
