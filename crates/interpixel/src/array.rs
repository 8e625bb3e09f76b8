use ndarray::{Array, ArrayD, Dimension, IxDyn};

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
    /// An image of zeros in C order.
    pub fn zeros(sample_type: SampleType, shape: &[usize]) -> Self {
        let shape = IxDyn(shape);
        match sample_type {
            SampleType::U8 => Self::U8(ArrayD::zeros(shape)),
            SampleType::U16 => Self::U16(ArrayD::zeros(shape)),
            SampleType::U32 => Self::U32(ArrayD::zeros(shape)),
            SampleType::U64 => Self::U64(ArrayD::zeros(shape)),
            SampleType::I8 => Self::I8(ArrayD::zeros(shape)),
            SampleType::I16 => Self::I16(ArrayD::zeros(shape)),
            SampleType::I32 => Self::I32(ArrayD::zeros(shape)),
            SampleType::I64 => Self::I64(ArrayD::zeros(shape)),
        }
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
