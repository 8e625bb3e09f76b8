//! All rules of merging, one after another.

use dartmap_regions::EditError;
use dartmap_regions::merging::{FromRuns, label_runs};

use super::cleaning::{filled, without_small};
use super::error::{MergeError, unsuitable};
use super::hierarchy::Hierarchy;
use super::options::MergeOptions;
use crate::intensity::Intensities;

/// The map after the merges that the options ask for, in this order:
///
/// 1. those of a [`Hierarchy`], if `below` or `regions` says where to cut it;
/// 2. those of small regions;
/// 3. those that fill.
///
/// Each step works on the map that the one before gave.
pub fn merge<M: FromRuns>(
    map: &M,
    options: &MergeOptions,
    intensities: Option<&mut dyn Intensities>,
) -> Result<M, MergeError> {
    options.check()?;
    let scan = |runs| M::from_runs(&runs, &map.partition().options()).map_err(EditError::from);
    let mut merged = None;
    if options.cuts_a_hierarchy() {
        merged = Some(Hierarchy::of(map, options, intensities)?.cut(None, None)?);
    } else if intensities.is_some() || options.by.is_some() {
        Err(unsuitable("a hierarchy needs a height or a number of regions at which to stop"))?;
    }
    if options.merges_small_regions() {
        merged = Some(scan(without_small(merged.as_ref().unwrap_or(map), options)?)?);
    }
    if !options.fill.is_empty() {
        merged = Some(scan(filled(merged.as_ref().unwrap_or(map), options)?)?);
    }
    Ok(merged.map_or_else(|| scan(label_runs::<_, EditError>(map)?), Ok)?)
}
