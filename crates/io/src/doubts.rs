//! Notes on images that may not be what their files say.

use crate::note::Note;
use crate::stored::{Role, Stored};

/// Dots per inch that programs write when they know no size. 25.4 is a step of 1 mm.
const PRINTING_RESOLUTIONS: [f64; 20] = [
    1.0, 2.54, 25.4, 72.0, 75.0, 90.0, 96.0, 100.0, 120.0, 144.0, 150.0, 180.0, 192.0, 200.0,
    220.0, 240.0, 300.0, 350.0, 600.0, 1200.0,
];

/// For axes that nobody has named, and that look like channels.
pub(crate) fn about_axes(stored: &Stored) -> Option<Note> {
    let axes: Vec<_> =
        stored.array_order(Role::is_of_image).into_iter().map(|k| stored.layout.axes[k]).collect();
    let shape: Vec<_> = axes.iter().map(|axis| axis.length).collect();
    let unnamed = |k: usize| axes[k].role == Role::Unnamed;
    let (doubt, letters) = match shape[..] {
        [_, _] => return None,
        [_, y, 1] if y > 1 || unnamed(2) => ("its last axis is a channel", "yxc"),
        [1, _, _] => ("its first axis is a channel", "cyx"),
        [_, 1, _] if unnamed(1) => ("its second axis is a channel", "ycx"),
        [y, x, 3 | 4] if unnamed(2) && y.min(x) > 4 => ("its last axis is colour", "yxc"),
        [_, _, _, 1] => ("its last axis is a channel", "zyxc"),
        [1, _, _, _] => ("its first axis is a channel", "czyx"),
        [_, 1, _, _] if unnamed(1) => ("its second axis is a channel", "zcyx"),
        [_, _, _, _, _] if shape[..3].contains(&1) => ("some axes are not of space", "tczyx"),
        _ => return None,
    };
    let fact = format!(
        "its shape is {shape:?}, so it is taken as {}D; if {doubt}, name the axes {letters}",
        shape.len()
    );
    Some(Note::new(fact).about("axes"))
}

/// Whether so many pixels to the inch are a default for printing.
pub(crate) fn is_for_printing(per_inch: [f64; 2]) -> bool {
    let is_near = |usual: &f64| per_inch.iter().all(|found| (found / usual - 1.0).abs() < 0.005);
    !per_inch.iter().all(|found| found.is_normal()) || PRINTING_RESOLUTIONS.iter().any(is_near)
}

/// For a resolution that is not used, in pixels along x and y for each unit of so many micrometres.
pub(crate) fn about_resolution(per_unit: [f64; 2], micrometres: Option<f64>) -> Option<Note> {
    let is_default =
        is_for_printing(per_unit.map(|count| count * 25400.0 / micrometres.unwrap_or(25400.0)));
    let [x, y] = per_unit.map(|count| (micrometres.unwrap_or(1.0) / count) as f32);
    let unit = if micrometres.is_some() { " µm" } else { "" };
    let fact = format!(
        "its resolution gives pixels of {x} × {y}{unit}, which may be meant for printing and is \
         not used; if it is right, give it as the spacing"
    );
    (!is_default).then(|| Note::new(fact).about("spacing"))
}
