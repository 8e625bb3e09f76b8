//! Finds the series of numbered files in a folder.

use std::collections::BTreeMap;
use std::path::Path;

use crate::error::{Result, ensure, excerpt, fault};
use crate::note::Note;

const IMAGE_ENDINGS: [&str; 17] = [
    "asc", "bmp", "gif", "hdr", "jpeg", "jpg", "mgz", "mha", "mhd", "mrc", "nii", "npy", "npz",
    "nrrd", "png", "tif", "tiff",
];
/// These are slices only in a folder with no other, for they are often tables beside the images.
const TEXT_ENDINGS: [&str; 3] = ["csv", "tsv", "txt"];
const MOST_LISTED: usize = 10;

/// A file's name, taken apart.
struct Name {
    whole: String,
    /// With `#` for each number.
    pattern: String,
    /// Each as its count of digits and those digits, which sorts as numbers of any size do.
    numbers: Vec<(usize, String)>,
}

impl Name {
    fn new(whole: String) -> Self {
        let (mut pattern, mut numbers) = (String::new(), Vec::new());
        let characters: Vec<_> = whole.chars().collect();
        for run in characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
            if run[0].is_ascii_digit() {
                let digits: String = run.iter().skip_while(|&&digit| digit == '0').collect();
                numbers.push((digits.len(), digits));
                pattern.push('#');
            } else {
                pattern.extend(run.iter().flat_map(|letter| letter.to_lowercase()));
            }
        }
        Self { whole, pattern, numbers }
    }

    fn ending(&self) -> &str {
        self.pattern.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, ending)| ending)
    }
}

/// The names of the slices in natural order, and what may be amiss with them. None if there are none.
pub(super) fn series(folder: &Path, chosen: Option<&str>) -> Result<(Vec<String>, Vec<Note>)> {
    let mut names = Vec::new();
    for entry in folder.read_dir()? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') && !entry.path().is_dir() {
            names.push(Name::new(name));
        }
    }
    let is_slice = |name: &Name, endings: &[&str]| {
        !name.numbers.is_empty() && endings.contains(&name.ending())
    };
    let has_images = names.iter().any(|name| is_slice(name, &IMAGE_ENDINGS));
    let (mut slices, others): (Vec<_>, Vec<_>) = names.into_iter().partition(|name| match chosen {
        Some(pattern) => matches(pattern.as_bytes(), name.whole.as_bytes()),
        None => is_slice(name, if has_images { &IMAGE_ENDINGS } else { &TEXT_ENDINGS }),
    });
    slices.sort_by(|a, b| (&a.numbers, &a.whole).cmp(&(&b.numbers, &b.whole)));
    let mut notes = Vec::new();
    match chosen {
        Some(pattern) if slices.is_empty() => {
            let absent = fault!(Choice, "no file in it is named like {}", excerpt(pattern));
            return Err(absent
                .with_hint("write # for a number, and * for anything")
                .about("dataset"));
        }
        Some(_) => {}
        None => {
            check_one_series(&slices)?;
            let is_alike =
                |name: &&Name| slices.first().is_some_and(|first| first.ending() == name.ending());
            let left_out = others.iter().filter(is_alike).map(|name| &name.whole).min();
            notes.extend(
                left_out.map(|name| format!("{} has no number, and was left out", excerpt(name))),
            );
        }
    }
    for pair in slices.windows(2) {
        let (first, second) = (excerpt(&pair[0].whole), excerpt(&pair[1].whole));
        ensure!(
            pair[0].numbers != pair[1].numbers,
            Damaged,
            "{first} and {second} have the same number"
        );
    }
    notes.extend(doubt_about_numbers(&slices));
    let notes = notes.into_iter().map(|fact| Note::new(fact.replace(char::is_control, " ")));
    Ok((slices.into_iter().map(|name| name.whole).collect(), notes.collect()))
}

fn check_one_series(slices: &[Name]) -> Result<()> {
    let mut counts = BTreeMap::<_, usize>::new();
    slices.iter().for_each(|name| *counts.entry(&name.pattern).or_default() += 1);
    if counts.len() <= 1 {
        return Ok(());
    }
    let listed =
        counts.iter().take(MOST_LISTED).map(|(pattern, count)| format!("{pattern} ({count})"));
    let listed = listed.collect::<Vec<_>>().join(", ");
    Err(fault!(Choice, "it holds {} series of files: {listed}", counts.len())
        .with_hint("pick one, with # for a number and * for anything")
        .about("dataset"))
}

/// Says so unless one number in the names counts the slices, in even steps.
fn doubt_about_numbers(slices: &[Name]) -> Option<String> {
    let first = &slices.first()?.numbers;
    let varies = |&k: &usize| slices.iter().any(|name| name.numbers.get(k) != first.get(k));
    let varying: Vec<_> = (0..first.len()).filter(varies).collect();
    let &[counter] = &varying[..] else {
        let fact =
            "several numbers vary in its files' names, and the files were stacked in their order";
        return (!varying.is_empty()).then(|| fact.to_owned());
    };
    let number = |name: &Name| format!("0{}", name.numbers.get(counter)?.1).parse::<i128>().ok();
    let step = |pair: &[Name]| Some(number(&pair[1])? - number(&pair[0])?);
    let least = slices.windows(2).map(step).min()?;
    let gap = slices.windows(2).find(|pair| step(pair) != least)?;
    let (before, after) = (excerpt(&gap[0].whole), excerpt(&gap[1].whole));
    Some(format!(
        "slices may be missing between {before} and {after}, which were taken as neighbours"
    ))
}

/// Whether a name suits a pattern in which `#` is a number and `*` is anything, in either case.
fn matches(pattern: &[u8], name: &[u8]) -> bool {
    // Whether the pattern so far can take each length of the name's start.
    let mut reached: Vec<_> = (0..=name.len()).map(|length| length == 0).collect();
    for &wanted in pattern {
        let mut next = vec![wanted == b'*' && reached[0]];
        for (length, found) in name.iter().enumerate() {
            next.push(match wanted {
                b'*' => reached[length + 1] || next[length],
                b'#' => found.is_ascii_digit() && (reached[length] || next[length]),
                _ => reached[length] && wanted.eq_ignore_ascii_case(found),
            });
        }
        reached = next;
    }
    reached[name.len()]
}
