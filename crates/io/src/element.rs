use dartmap_interpixel::{Label, SampleType};

/// The type of the values as a file holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Element {
    Integer(SampleType),
    /// A byte that is 1 unless it is 0.
    Bool,
    F16,
    F32,
    F64,
}

/// The integer types, narrowest first and unsigned before signed.
const INTEGERS: [SampleType; 8] = {
    use SampleType::*;
    [U8, I8, U16, I16, U32, I32, U64, I64]
};

/// The narrowest type that holds both labels, and so all between them.
pub(crate) fn narrowest(least: Label, greatest: Label) -> Option<SampleType> {
    INTEGERS.into_iter().find(|candidate| candidate.holds(least) && candidate.holds(greatest))
}

impl Element {
    pub fn integer(signed: bool, bytes: usize) -> Option<Self> {
        let fits = |found: &SampleType| (found.is_signed(), found.bytes()) == (signed, bytes);
        INTEGERS.into_iter().find(fits).map(Self::Integer)
    }

    pub fn float(bytes: usize) -> Option<Self> {
        [Self::F16, Self::F32, Self::F64].into_iter().find(|found| found.bytes() == bytes)
    }

    pub fn bytes(self) -> usize {
        match self {
            Self::Integer(integer) => integer.bytes(),
            Self::Bool => 1,
            Self::F16 => 2,
            Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    /// Whether four components of this type fit one label.
    pub fn suits_colour(self) -> bool {
        matches!(self, Self::Integer(SampleType::U8 | SampleType::U16))
    }

    /// The value that the low bytes of `bits` spell.
    #[inline]
    pub fn value(self, bits: u64) -> f64 {
        match self {
            Self::Integer(integer) => integer.label_of_bits(bits).value() as f64,
            Self::Bool => f64::from(bits != 0),
            Self::F16 => half_value(bits as u16),
            Self::F32 => f32::from_bits(bits as u32).into(),
            Self::F64 => f64::from_bits(bits),
        }
    }

    /// The value as a sample of this type would hold it, if the type is a float of 32 bits.
    pub fn nearest(self, value: f64) -> f64 {
        if self == Self::F32 { f64::from(value as f32) } else { value }
    }

    /// The values of samples in the machine's byte order.
    pub fn values(self, bytes: &[u8], values: &mut [f64]) {
        fn each<const N: usize>(bytes: &[u8], values: &mut [f64], of: impl Fn([u8; N]) -> f64) {
            values
                .iter_mut()
                .zip(bytes.as_chunks().0)
                .for_each(|(value, &bytes)| *value = of(bytes));
        }
        use SampleType::*;
        match self {
            Self::Integer(U8) => each(bytes, values, |b| u8::from_ne_bytes(b).into()),
            Self::Integer(I8) => each(bytes, values, |b| i8::from_ne_bytes(b).into()),
            Self::Integer(U16) => each(bytes, values, |b| u16::from_ne_bytes(b).into()),
            Self::Integer(I16) => each(bytes, values, |b| i16::from_ne_bytes(b).into()),
            Self::Integer(U32) => each(bytes, values, |b| u32::from_ne_bytes(b).into()),
            Self::Integer(I32) => each(bytes, values, |b| i32::from_ne_bytes(b).into()),
            Self::Integer(U64) => each(bytes, values, |b| u64::from_ne_bytes(b) as f64),
            Self::Integer(I64) => each(bytes, values, |b| i64::from_ne_bytes(b) as f64),
            Self::Bool => each(bytes, values, |[byte]| f64::from(byte != 0)),
            Self::F16 => each(bytes, values, |b| half_value(u16::from_ne_bytes(b))),
            Self::F32 => each(bytes, values, |b| f32::from_ne_bytes(b).into()),
            Self::F64 => each(bytes, values, f64::from_ne_bytes),
        }
    }
}

fn half_value(bits: u16) -> f64 {
    let fraction = f64::from(bits & 0x3FF);
    let magnitude = match bits >> 10 & 0x1F {
        0 => fraction / f64::from(1 << 24),
        31 if fraction == 0.0 => f64::INFINITY,
        31 => f64::NAN,
        exponent => (1024.0 + fraction) * f64::from(1_u32 << exponent) / f64::from(1 << 25),
    };
    if bits >> 15 == 0 { magnitude } else { -magnitude }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    pub const NATIVE: Self = if cfg!(target_endian = "big") { Self::Big } else { Self::Little };

    /// The unsigned number that up to eight bytes spell.
    #[inline]
    pub fn bits(self, bytes: &[u8]) -> u64 {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        match self {
            Self::Little => bytes.iter().rev().fold(0, append),
            Self::Big => bytes.iter().fold(0, append),
        }
    }

    /// Spells the low bits of a number in up to eight bytes.
    #[inline]
    pub fn put(self, bits: u64, bytes: &mut [u8]) {
        let last = bytes.len() - 1;
        for (k, byte) in bytes.iter_mut().enumerate() {
            *byte = (bits >> (8 * if self == Self::Little { k } else { last - k })) as u8;
        }
    }

    /// Turns samples of this order into samples of the machine's.
    pub fn make_native(self, width: usize, bytes: &mut [u8]) {
        fn reverse<const WIDTH: usize>(bytes: &mut [u8]) {
            bytes.as_chunks_mut::<WIDTH>().0.iter_mut().for_each(|sample| sample.reverse());
        }
        match width {
            _ if self == Self::NATIVE => {}
            2 => reverse::<2>(bytes),
            4 => reverse::<4>(bytes),
            8 => reverse::<8>(bytes),
            _ => {}
        }
    }
}

/// Widens samples of `bits` bits, packed from the high bit of each byte down, to whole `element`s.
pub(crate) fn unpack(packed: &[u8], bits: u32, element: Element, samples: &mut [u8]) {
    let signed = matches!(element, Element::Integer(integer) if integer.is_signed());
    let (mut bytes, mut window, mut held) = (packed.iter(), 0_u128, 0);
    for sample in samples.chunks_exact_mut(element.bytes()) {
        while held < bits {
            window = window << 8 | u128::from(bytes.next().copied().unwrap_or(0));
            held += 8;
        }
        held -= bits;
        let unused = 64 - bits;
        let high = ((window >> held) as u64) << unused;
        let value =
            if signed { (high.cast_signed() >> unused).cast_unsigned() } else { high >> unused };
        ByteOrder::NATIVE.put(value, sample);
    }
}
