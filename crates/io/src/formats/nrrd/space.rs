//! Where an NRRD lies.

use std::array::from_fn;

use dartmap_interpixel::Placement;

use super::header::{Header, key};
use crate::error::Result;
use crate::geometry;
use crate::note::Note;
use crate::stored::{Layout, Role};

/// In the right-anterior-superior world of NIfTI and MGH, if the space is anatomical.
pub(super) fn placement(
    header: &Header,
    layout: &Layout,
    notes: &mut Vec<Note>,
) -> Result<Placement> {
    let dimension = layout.axes.len();
    let role = |k: usize| layout.axes[dimension - 1 - k].role;
    let spatial: Vec<_> =
        (0..dimension).filter(|&k| matches!(role(k), Role::Space | Role::Unnamed)).collect();
    let mut spacings = header.per_axis("spacings", dimension)?.unwrap_or(vec![1.0; dimension]);
    let mut directions =
        header.vectors("space directions", dimension)?.unwrap_or(vec![None; dimension]);
    let mut origin =
        header.vectors("space origin", 1)?.and_then(|found| found[0]).unwrap_or_default();

    // Space units belong to the world's axes, and plain units to the array's.
    let units = |name| {
        header.field(name).unwrap_or_default().split('"').skip(1).step_by(2).collect::<Vec<_>>()
    };
    let (world_units, axis_units) = (units("space units"), units("units"));
    let spatial_units = spatial.iter().filter_map(|&k| axis_units.get(k));
    let unit = world_units.iter().chain(spatial_units).copied().find(|unit| !unit.is_empty());
    let mut factor = |own: Option<&&str>| {
        let Some((&own, unit)) = own.filter(|own| !own.is_empty()).zip(unit) else { return 1.0 };
        geometry::convert(1.0, own, unit).unwrap_or_else(|| {
            let fact = format!("its axes are in {unit} and {own}, which are taken as one unit; give their steps in one");
            notes.push(Note::new(fact).about("spacing"));
            1.0
        })
    };
    for i in 0..3 {
        let factor = factor(world_units.get(i));
        directions.iter_mut().flatten().chain([&mut origin]).for_each(|vector| vector[i] *= factor);
    }
    spatial.iter().take(3).for_each(|&k| spacings[k] *= factor(axis_units.get(k)));

    let length = |vector: [f64; 4]| vector.into_iter().fold(0.0, f64::hypot);
    let step = |k: usize| directions[k].map_or(spacings[k], length);
    let signs = signs(header);
    let column = |n: usize| spatial.get(n).and_then(|&k| directions[k]).unwrap_or_default();
    let affine = from_fn(|i| [column(0), column(1), column(2), origin].map(|v| signs[i] * v[i]));
    let steps: Vec<_> = spatial.iter().map(|&k| step(k)).collect();
    let mut placement =
        geometry::from_centres(affine).unwrap_or_else(|| geometry::from_steps(&steps));
    if layout.find(Role::Time).is_some() {
        placement = geometry::with_time_step(placement, step(dimension - 1));
    }
    Ok(geometry::with_unit(placement, unit))
}

/// What turns each of the world's axes to the right, the front or the top.
fn signs(header: &Header) -> [f64; 3] {
    match header.field("space").map(key).as_deref().map(|name| name.trim_end_matches("-time")) {
        Some("left-posterior-superior" | "lps" | "lpst") => [-1.0, -1.0, 1.0],
        Some("left-anterior-superior" | "las" | "last") => [-1.0, 1.0, 1.0],
        None if is_unnamed_space_of_itk(header) => [-1.0, -1.0, 1.0],
        _ => [1.0; 3],
    }
}

/// ITK's world is always left-posterior-superior, but it says so only in three dimensions. Its
/// files open with the comment of the Teem library, before which pynrrd puts its own.
fn is_unnamed_space_of_itk(header: &Header) -> bool {
    header.field("space dimension").is_some_and(|dimension| dimension != "3")
        && header.lines.first().is_some_and(|first| first == TEEM_COMMENT)
}

pub(crate) const TEEM_COMMENT: &str = "# Complete NRRD file format specification at:";
