use ndarray::{Array, ArrayD, Dimension};

use crate::{Label, Sample, SampleType};

/// A label image whose sample type is known only at run time, as that of a file is.
///
/// It has a variant for each [`SampleType`], and will gain none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum LabelArray {
    U8(ArrayD<u8>),
    U16(ArrayD<u16>),
    U32(ArrayD<u32>),
    U64(ArrayD<u64>),
    I8(ArrayD<i8>),
    I16(ArrayD<i16>),
    I32(ArrayD<i32>),
    I64(ArrayD<i64>),
}

/// Pixels are needed all at once, and there is no room for them.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the pixels would take {bytes} bytes, which do not fit in memory")]
#[non_exhaustive]
pub struct TooManyPixels {
    /// What they would take.
    pub bytes: u128,
}

/// Evaluates an expression with the typed array inside a [`LabelArray`], or a reference to one.
///
/// ```
/// use dartmap_interpixel::{LabelArray, ndarray::array, with_labels};
///
/// let labels = LabelArray::from(array![[1_u16, 2], [3, 3]]);
/// assert_eq!(with_labels!(&labels, typed => typed.len()), 4);
/// ```
#[macro_export]
macro_rules! with_labels {
    ($labels:expr, $typed:pat => $body:expr) => {
        match $labels {
            $crate::LabelArray::U8($typed) => $body,
            $crate::LabelArray::U16($typed) => $body,
            $crate::LabelArray::U32($typed) => $body,
            $crate::LabelArray::U64($typed) => $body,
            $crate::LabelArray::I8($typed) => $body,
            $crate::LabelArray::I16($typed) => $body,
            $crate::LabelArray::I32($typed) => $body,
            $crate::LabelArray::I64($typed) => $body,
        }
    };
}

impl LabelArray {
    /// An image of zeros in C order, unless the system refuses the memory.
    pub fn zeros(sample_type: SampleType, shape: &[usize]) -> Result<Self, TooManyPixels> {
        fn typed<T: bytemuck::Zeroable>(count: u128, shape: &[usize]) -> Option<ArrayD<T>> {
            let samples = bytemuck::try_zeroed_vec(count.try_into().ok()?).ok()?;
            ArrayD::from_shape_vec(shape, samples).ok()
        }
        let count = shape.iter().fold(1_u128, |count, &n| count.saturating_mul(n as u128));
        let image = match sample_type {
            SampleType::U8 => typed(count, shape).map(Self::U8),
            SampleType::U16 => typed(count, shape).map(Self::U16),
            SampleType::U32 => typed(count, shape).map(Self::U32),
            SampleType::U64 => typed(count, shape).map(Self::U64),
            SampleType::I8 => typed(count, shape).map(Self::I8),
            SampleType::I16 => typed(count, shape).map(Self::I16),
            SampleType::I32 => typed(count, shape).map(Self::I32),
            SampleType::I64 => typed(count, shape).map(Self::I64),
        };
        image.ok_or(TooManyPixels { bytes: count.saturating_mul(sample_type.bytes() as u128) })
    }

    /// The length of each axis, slowest first.
    pub fn shape(&self) -> &[usize] {
        with_labels!(self, typed => typed.shape())
    }

    /// The type of the samples.
    pub fn sample_type(&self) -> SampleType {
        fn of<T: Sample>(_: &ArrayD<T>) -> SampleType {
            T::TYPE
        }
        with_labels!(self, typed => of(typed))
    }

    /// The label at an index, slowest axis first. `None` outside the image.
    pub fn get(&self, index: &[usize]) -> Option<Label> {
        with_labels!(self, typed => typed.get(index).map(|&sample| sample.into()))
    }

    /// A copy with samples of type `T`. `None` if some label does not fit that.
    ///
    /// ```
    /// use dartmap_interpixel::{LabelArray, ndarray::array};
    ///
    /// let labels = LabelArray::from(array![[1_u16, 300]]);
    /// assert_eq!(labels.to_array(), Some(array![[1_i32, 300]].into_dyn()));
    /// assert_eq!(labels.to_array::<u8>(), None);
    /// ```
    pub fn to_array<T: Sample>(&self) -> Option<ArrayD<T>> {
        let samples: Option<Vec<T>> = with_labels!(self, typed => {
            typed.iter().map(|&sample| Label::from(sample).to()).collect()
        });
        ArrayD::from_shape_vec(self.shape(), samples?).ok()
    }

    /// Whether two images hold the same labels, whatever their sample types.
    pub fn same_labels(&self, other: &Self) -> bool {
        self.shape() == other.shape() && self.labels().eq(other.labels())
    }

    /// Every label, in scan order.
    pub fn labels(&self) -> Box<dyn Iterator<Item = Label> + '_> {
        with_labels!(self, typed => Box::new(typed.iter().map(|&sample| sample.into())))
    }
}

macro_rules! from_typed {
    ($($sample:ty => $variant:ident),*) => {$(
        impl<D: Dimension> From<Array<$sample, D>> for LabelArray {
            fn from(labels: Array<$sample, D>) -> Self {
                Self::$variant(labels.into_dyn())
            }
        }
    )*};
}

from_typed!(u8 => U8, u16 => U16, u32 => U32, u64 => U64, i8 => I8, i16 => I16, i32 => I32, i64 => I64);
