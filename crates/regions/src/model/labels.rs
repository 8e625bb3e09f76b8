use dartmap_interpixel::{Label, SampleType};

use crate::RegionId;

/// The labels of a map's regions from 1, each stored at the width of the image's samples.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Labels {
    sample_type: SampleType,
    little_endian: Vec<u8>,
}

impl Labels {
    /// Stores labels of one sample type, or of a wider one if some label needs it. `None` if no
    /// type holds them all: some are negative, and some above `i64::MAX`.
    pub fn new(
        sample_type: SampleType,
        labels: impl ExactSizeIterator<Item = Label> + Clone,
    ) -> Option<Self> {
        let sample_type = holding_all(sample_type, labels.clone())?;
        let width = sample_type.bytes();
        let mut little_endian = Vec::with_capacity(labels.len() * width);
        for label in labels {
            match (label.value() as u64).to_le_bytes() {
                [byte, ..] if width == 1 => little_endian.push(byte),
                bytes => little_endian.extend_from_slice(&bytes[..width]),
            }
        }
        Some(Self { sample_type, little_endian })
    }

    /// Stores the samples that the low bytes of these numbers spell.
    pub fn from_bits(sample_type: SampleType, bits: &[u64]) -> Self {
        fn low_bytes<const WIDTH: usize>(bits: &[u64]) -> Vec<u8> {
            let low = |bits: &u64| std::array::from_fn(|k| bits.to_le_bytes()[k]);
            bits.iter().map(low).collect::<Vec<[u8; WIDTH]>>().into_flattened()
        }
        let little_endian = match sample_type.bytes() {
            1 => low_bytes::<1>(bits),
            2 => low_bytes::<2>(bits),
            4 => low_bytes::<4>(bits),
            _ => low_bytes::<8>(bits),
        };
        Self { sample_type, little_endian }
    }

    /// The type that holds every label.
    pub fn sample_type(&self) -> SampleType {
        self.sample_type
    }

    /// The number of labels.
    #[inline]
    pub fn len(&self) -> usize {
        self.little_endian.len() >> self.sample_type.bytes().trailing_zeros()
    }

    /// Whether there is no label.
    pub fn is_empty(&self) -> bool {
        self.little_endian.is_empty()
    }

    /// A region's label. `None` for region 0, and beyond the last region.
    #[inline]
    pub fn of_region(&self, region: RegionId) -> Option<Label> {
        let index = region.index().checked_sub(1)?;
        (index < self.len()).then(|| self.sample_type.label_of_bits(self.bits(index)))
    }

    /// Every label, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Label> + Clone + '_ {
        (0..self.len()).map(|index| self.sample_type.label_of_bits(self.bits(index)))
    }

    /// The number of different labels.
    pub(crate) fn distinct(&self) -> usize {
        let all = (0..self.len()).map(|index| self.bits(index));
        if self.sample_type.bytes() <= 2 {
            let mut seen = vec![false; 1 << (8 * self.sample_type.bytes())];
            return all.filter(|&bits| !std::mem::replace(&mut seen[bits as usize], true)).count();
        }
        let mut all: Vec<u64> = all.collect();
        all.sort_unstable();
        all.dedup();
        all.len()
    }

    /// The memory that the labels take.
    pub fn heap_bytes(&self) -> usize {
        self.little_endian.capacity()
    }

    #[inline]
    fn bits(&self, index: usize) -> u64 {
        let width = self.sample_type.bytes();
        let bytes = &self.little_endian[index * width..][..width];
        bytes.iter().rfold(0, |bits, &byte| bits << 8 | u64::from(byte))
    }
}

/// The preferred type, or else a 64-bit one, if it holds all these labels.
#[inline]
pub(crate) fn holding_all(
    preferred: SampleType,
    labels: impl Iterator<Item = Label> + Clone,
) -> Option<SampleType> {
    let candidates = [preferred, SampleType::I64, SampleType::U64];
    candidates.into_iter().find(|wide| labels.clone().all(|label| wide.holds(label)))
}

/// No labels.
impl Default for Labels {
    fn default() -> Self {
        Self { sample_type: SampleType::U8, little_endian: Vec::new() }
    }
}
