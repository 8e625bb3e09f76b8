//! Picks one array from those that a container holds.

use crate::error::{Fault, Result, excerpt, fault};
use crate::options::ReadOptions;

/// The most arrays that a message lists.
const MOST_LISTED: usize = 30;

/// What a reader is after.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    /// The path of an array or of a group, with no slash at either end.
    pub dataset: Option<&'a str>,
    /// Whether arrays that are marked as labels go before the others, or after them.
    pub labels: bool,
}

impl<'a> Wanted<'a> {
    pub fn by(options: &'a ReadOptions) -> Self {
        Self { dataset: options.dataset.as_deref(), labels: !options.any_numbers }
    }
}

/// An array of numbers in a container.
pub(super) struct Entry {
    pub path: String,
    pub shape: Vec<u64>,
    /// Whether the format marks it as labels.
    pub is_labels: bool,
}

impl Entry {
    /// A column of numbers may be an image, but not if there is any other.
    fn is_wide(&self) -> bool {
        self.shape.iter().filter(|&&length| length > 1).count() >= 2
    }
}

/// The place in `entries` of the only array that suits.
pub(super) fn choose(entries: &[Entry], wanted: Wanted<'_>) -> Result<usize> {
    let named = |entry: &Entry| Some(entry.path.as_str()) == wanted.dataset;
    if let Some(place) = entries.iter().position(named) {
        return Ok(place);
    }
    let mut images: Vec<_> = entries.iter().enumerate().collect();
    images.retain(|(_, entry)| entry.shape.len() >= 2);
    if let Some(dataset) = wanted.dataset {
        let part = format!("/{dataset}/");
        let lies_in = |entry: &Entry| format!("/{}/", entry.path).contains(&part);
        if !images.iter().any(|(_, entry)| lies_in(entry)) {
            return Err(listing(&format!("there is no image {}; ", excerpt(dataset)), &images));
        }
        images.retain(|(_, entry)| lies_in(entry));
        prefer(&mut images, |entry| entry.path.starts_with(&part[1..]));
    }
    prefer(&mut images, |entry| entry.is_labels == wanted.labels);
    prefer(&mut images, |entry| entry.is_labels || entry.is_wide());
    match images[..] {
        [(place, _)] => Ok(place),
        _ => Err(listing("", &images)),
    }
}

/// Keeps the entries that pass a test, if there are any.
fn prefer(images: &mut Vec<(usize, &Entry)>, passes: impl Fn(&Entry) -> bool) {
    if images.iter().any(|(_, entry)| passes(entry)) {
        images.retain(|(_, entry)| passes(entry));
    }
}

fn listing(opening: &str, images: &[(usize, &Entry)]) -> Fault {
    if images.is_empty() {
        return fault!(NotLabels, "{opening}it holds no array of numbers with 2 axes or more")
            .with_hint("check the step that made the file");
    }
    let describe = |(_, entry): &(usize, &Entry)| {
        let lengths: Vec<_> = entry.shape.iter().map(u64::to_string).collect();
        format!("{} ({})", entry.path, lengths.join(" × "))
    };
    let mut listed: Vec<_> = images.iter().map(describe).collect();
    listed.sort();
    if listed.len() > MOST_LISTED {
        listed.truncate(MOST_LISTED);
        listed.push(format!("and {} more", images.len() - MOST_LISTED));
    }
    fault!(Choice, "{opening}it holds {}", listed.join(", "))
        .with_hint("pick one by its path")
        .about("dataset")
}
