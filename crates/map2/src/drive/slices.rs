use dartmap_interpixel::ndarray::{ArrayD, ArrayView2};
use dartmap_interpixel::{LabelStream, Sample};
use dartmap_regions::ExtractError;

/// Reads a stream's rows or columns, some at a time, each time with the one before them.
pub(super) struct SliceReader<'s, T> {
    stream: &'s mut dyn LabelStream,
    last_slice: Vec<T>,
}

impl<'s, T: Sample> SliceReader<'s, T> {
    /// The array only names the type of the stream's samples.
    pub(super) fn new(stream: &'s mut dyn LabelStream, _: &ArrayD<T>) -> Self {
        Self { stream, last_slice: Vec::new() }
    }

    pub(super) fn is_fortran_order(&self) -> bool {
        self.stream.is_fortran_order()
    }

    /// Fills `samples` with the last slice that was read, if any, and `count` more of this length.
    pub(super) fn read(
        &mut self,
        samples: &mut Vec<T>,
        count: usize,
        length: usize,
    ) -> Result<(), ExtractError> {
        let kept = self.last_slice.len();
        let len = kept + count * length;
        samples.try_reserve_exact(len.saturating_sub(samples.len())).map_err(|_| {
            ExtractError::Read(
                format!("{count} lines of {length} pixels do not fit in memory").into(),
            )
        })?;
        samples.resize(len, T::default());
        samples[..kept].copy_from_slice(&self.last_slice);
        self.stream.read_slices(bytemuck::cast_slice_mut(&mut samples[kept..]))?;
        samples[len - length..].clone_into(&mut self.last_slice);
        Ok(())
    }
}

/// What [`SliceReader::read`] gave, with a slice in each row.
pub(super) fn as_slices<T>(samples: &[T], length: usize) -> ArrayView2<'_, T> {
    ArrayView2::from_shape((samples.len() / length, length), samples).expect("slices are whole")
}
