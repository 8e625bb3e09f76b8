use std::fmt::Debug;

use super::StoredMap;
use crate::{ConversionError, Dart, Defect, Kind};

/// A stored map, and the dart of the source that each of its numbers stands for.
pub(super) type Copied<M, D> = Result<(M, Vec<D>), ConversionError<D>>;

impl<K: Kind> StoredMap<K> {
    /// Stores the links between `names`, which become darts 0, 1, 2 and so on.
    pub(super) fn copied<D: Copy + Ord + Debug>(
        dimension: usize,
        names: Vec<D>,
        link: impl Fn(usize, D) -> Option<D>,
    ) -> Copied<Self, D> {
        if let Some(pair) = names.windows(2).find(|pair| pair[0] >= pair[1]) {
            return Err(Defect::OutOfOrder { dart: pair[1] }.into());
        }
        let mut copy = Self::with_darts(dimension, names.len())?;
        if !copy.has_link(0) {
            return Ok((copy, names));
        }
        for (number, &dart) in (0..).zip(&names) {
            for i in 0..=dimension {
                let Some(target) = link(i, dart) else { continue };
                let found = names.binary_search(&target);
                let found = found.map_err(|_| Defect::UnknownDart { i, dart, target })?;
                copy.set_link(i, Dart::new(number), Some(Dart::new(found as u32)));
            }
        }
        Ok((copy, names))
    }
}
