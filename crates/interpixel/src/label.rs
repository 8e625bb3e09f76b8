use std::fmt;
use std::hash::Hash;
use std::str::FromStr;

/// Any 64-bit integer, signed or not, kept exactly. Labels compare by value, whatever their type.
///
/// ```
/// use dartmap_interpixel::Label;
///
/// assert_eq!(Label::from(7_u8), Label::from(7_i64));
/// assert!(Label::from(-1) < Label::from(u64::MAX));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label {
    // With an `i128`, an `Option<Label>` would be twice as large. The fields are in sorting order.
    is_at_least_zero: bool,
    low_bits: u64,
}

impl Default for Label {
    #[inline]
    fn default() -> Self {
        Self::new(0)
    }
}

impl Label {
    /// The value must fit 64 bits, signed or not.
    #[inline]
    const fn new(value: i128) -> Self {
        Self { is_at_least_zero: value >= 0, low_bits: value as u64 }
    }

    /// The label's value, from `i64::MIN` to `u64::MAX`.
    #[inline]
    pub const fn value(self) -> i128 {
        (self.is_at_least_zero as i128 - 1) << u64::BITS | self.low_bits as i128
    }

    /// The label as a sample of type `T`, if that type holds it.
    #[inline]
    pub fn to<T: Sample>(self) -> Option<T> {
        T::try_from(self.value()).ok()
    }
}

/// A number or a text that is no 64-bit integer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not a label: a label is a whole number that fits 64 bits")]
pub struct NotALabel(String);

impl TryFrom<i128> for Label {
    type Error = NotALabel;

    fn try_from(value: i128) -> Result<Self, NotALabel> {
        let fits = (i128::from(i64::MIN)..=i128::from(u64::MAX)).contains(&value);
        if fits { Ok(Self::new(value)) } else { Err(NotALabel(value.to_string())) }
    }
}

impl FromStr for Label {
    type Err = NotALabel;

    fn from_str(text: &str) -> Result<Self, NotALabel> {
        text.parse::<i128>().map_err(|_| NotALabel(text.to_owned()))?.try_into()
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

impl fmt::Debug for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

mod sealed {
    pub trait Sealed: bytemuck::Pod {}
}

/// An integer type that a label image can be made of: every primitive one of up to 64 bits.
pub trait Sample:
    sealed::Sealed
    + Copy
    + Ord
    + Hash
    + Default
    + fmt::Debug
    + Send
    + Sync
    + Into<Label>
    + TryFrom<i128>
{
    /// The type of fixed width with the same values.
    const TYPE: SampleType;
}

/// The type of the samples of a label image.
///
/// These are all the integers that a [`Label`] holds, so no variant will be added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum SampleType {
    U8,
    U16,
    U32,
    U64,
    I8,
    I16,
    I32,
    I64,
}

impl SampleType {
    /// The size of one sample.
    #[inline]
    pub const fn bytes(self) -> usize {
        match self {
            Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 => 2,
            Self::U32 | Self::I32 => 4,
            Self::U64 | Self::I64 => 8,
        }
    }

    /// Whether samples can be negative.
    #[inline]
    pub const fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::I64)
    }

    /// The label of the sample that the low bytes of `bits` spell.
    #[inline]
    pub fn label_of_bits(self, bits: u64) -> Label {
        let unused = 64 - 8 * self.bytes();
        match self.is_signed() {
            true => ((bits << unused).cast_signed() >> unused).into(),
            false => (bits << unused >> unused).into(),
        }
    }

    /// Whether a sample of this type can be this label.
    #[inline]
    pub fn holds(self, label: Label) -> bool {
        self.label_of_bits(label.low_bits) == label
    }
}

macro_rules! samples {
    ($($sample:ty => $kind:expr),*) => {$(
        impl sealed::Sealed for $sample {}

        impl Sample for $sample {
            const TYPE: SampleType = $kind;
        }

        impl From<$sample> for Label {
            #[inline]
            fn from(sample: $sample) -> Self {
                Self::new(sample as i128)
            }
        }
    )*};
}

samples!(
    u8 => SampleType::U8, u16 => SampleType::U16, u32 => SampleType::U32, u64 => SampleType::U64,
    i8 => SampleType::I8, i16 => SampleType::I16, i32 => SampleType::I32, i64 => SampleType::I64,
    usize => if usize::BITS == 64 { SampleType::U64 } else { SampleType::U32 },
    isize => if isize::BITS == 64 { SampleType::I64 } else { SampleType::I32 }
);
