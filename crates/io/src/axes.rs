//! Gives the axes of a file the names that the user has for them.

use crate::error::{Result, excerpt, fault};
use crate::geometry;
use crate::metadata::Header;
use crate::note::Note;
use crate::stored::{Role, Stored};
use crate::transpose::transpose;

/// The order that the axes of an image are put in.
const IMAGE_LETTERS: &str = "tzyx";

/// Applies [`ReadOptions::axes`](crate::ReadOptions::axes).
pub(crate) fn name_axes(mut stored: Stored, letters: &str) -> Result<Stored> {
    let letters = checked_letters(letters)?;
    drop_spare_axes(&mut stored, letters.len());
    let mut named = stored.array_order(|_| true);
    if named.len() == letters.len() + 1 {
        // Colour needs no letter.
        named.retain(|&k| stored.layout.axes[k].role != Role::Colour);
    }
    if named.len() != letters.len() {
        let count = letters.len();
        let wrong =
            fault!(Choice, "{count} axes were named, and its shape is {:?}", stored.shape());
        return Err(wrong.with_hint("give a letter for each axis, slowest first").about("axes"));
    }
    let axis_of = |letter| letters.iter().position(|&found| found == letter).map(|n| named[n]);

    let spatial = stored.array_order(|role| matches!(role, Role::Space | Role::Unnamed));
    let former = ['x', 'y', 'z']
        .map(|letter| spatial.iter().rev().take(3).position(|&k| Some(k) == axis_of(letter)));
    stored.placement = geometry::with_axes_from(&stored.placement, former);
    for (&k, letter) in named.iter().zip(&letters) {
        let role = &mut stored.layout.axes[k].role;
        *role = match letter {
            't' => Role::Time,
            'c' if *role == Role::Colour => Role::Colour,
            'c' => Role::Channel,
            _ => Role::Space,
        };
    }
    stored.guesses_colour = false;
    let image: Vec<_> = IMAGE_LETTERS.chars().filter_map(axis_of).collect();
    let mut stored = arrange(stored, image);
    // These follow the file's own axes.
    if let Header::Mgh(_) | Header::Nifti(_) | Header::Nrrd(_) = stored.kept.header {
        stored.kept.header = Header::None;
    }
    if (former[..2] != [Some(0), Some(1)] || stored.fortran_order)
        && stored.kept.mask.take().is_some()
    {
        stored.notes.push(Note::new("its mask is not used, as its x and y are others"));
    }
    Ok(stored)
}

fn checked_letters(text: &str) -> Result<Vec<char>> {
    let letters: Vec<_> = text.to_ascii_lowercase().chars().collect();
    let known = "tczyx".chars().filter(|letter| letters.contains(letter)).count();
    if known == letters.len() && letters.contains(&'x') && letters.contains(&'y') {
        return Ok(letters);
    }
    Err(fault!(Choice, "{} cannot be the names of its axes", excerpt(text))
        .with_hint("give y and x, and any of t, c and z, each once and the slowest first")
        .about("axes"))
}

/// Formats fill their layouts with axes of length one, which a user need not name.
fn drop_spare_axes(stored: &mut Stored, wanted: usize) {
    let all = stored.array_order(|_| true);
    let image = stored.array_order(Role::is_of_image);
    let plane = &image[image.len().saturating_sub(2)..];
    let mut spare: Vec<_> =
        all.into_iter().filter(|&k| stored.layout.axes[k].length == 1).collect();
    let has_colour = stored.layout.find(Role::Colour).is_some_and(|k| !spare.contains(&k));
    // Channels go first, the innermost before others, and the two axes of a plane last.
    spare.sort_by_key(|&k| match stored.layout.axes[k].role.is_of_image() {
        false => (0, usize::MAX - k),
        true => (1 + usize::from(plane.contains(&k)), 0),
    });
    if has_colour {
        spare.retain(|k| !plane.contains(k));
    }
    spare.truncate(stored.layout.axes.len().saturating_sub(wanted));
    stored.remove_axes(&spare);
}

/// Makes these stored axes the image's, in this order. Reversed axes need no sample to be moved.
fn arrange(mut stored: Stored, mut image: Vec<usize>) -> Stored {
    let axes = &stored.layout.axes;
    let long = || image.iter().filter(|&&k| axes[k].length > 1);
    stored.fortran_order = !long().is_sorted() && long().rev().is_sorted();
    if stored.fortran_order {
        image.reverse();
    }
    let mut image = image.into_iter();
    let place = |k: usize| if axes[k].role.is_of_image() { image.next() } else { Some(k) };
    let order: Vec<_> = (0..axes.len()).filter_map(place).collect();
    transpose(stored, &order)
}
