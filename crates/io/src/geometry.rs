//! Makes placements of what headers say. Their geometry is often left blank, which is no fault.

use dartmap_interpixel::Placement;

/// The matrix that takes `(x, y, z, 1)` to the world's `(X, Y, Z)`.
pub(crate) type Affine = [[f64; 4]; 3];

/// A step as a header gives it: its sign is dropped, and one that is blank is 1.
pub(crate) fn usable(step: f64) -> f64 {
    if step.is_normal() { step.abs() } else { 1.0 }
}

/// A grid along the world's axes, from its steps, x first.
pub(crate) fn from_steps(steps: &[f64]) -> Placement {
    let spacing: Vec<_> = steps.iter().rev().map(|&step| usable(step)).collect();
    Placement::from_spacing(&spacing).unwrap_or_default()
}

/// From a matrix that places the corners of pixels. A flat image may leave its z column zero.
pub(crate) fn from_corners(affine: Affine) -> Option<Placement> {
    // Adding zero turns -0 into 0.
    let affine = affine.map(|row| row.map(|entry| entry + 0.0));
    let column = |k: usize| affine.map(|row| row[k]);
    match column(2) == [0.0; 3] {
        true => Placement::from_plane(column(0), column(1), column(3)).ok(),
        false => Placement::from_affine(affine).ok(),
    }
}

/// From a matrix that places the centres of pixels.
pub(crate) fn from_centres(affine: Affine) -> Option<Placement> {
    from_corners(shifted(affine, -0.5))
}

/// The matrix whose origin is `pixels` further along every axis.
pub(crate) fn shifted(affine: Affine, pixels: f64) -> Affine {
    affine.map(|[x, y, z, origin]| [x, y, z, origin + pixels * (x + y + z)])
}

/// The same with a step along the fourth axis.
pub(crate) fn with_time_step(placement: Placement, step: f64) -> Placement {
    let mut spacing = placement.spacing(4);
    spacing[0] = usable(step);
    match spacing[0] == 1.0 {
        true => placement,
        false => placement.with_spacing(&spacing).unwrap_or_default(),
    }
}

/// The placement whose x, y and z are these of another's, 0 being x. Those that are not given take
/// what is left over.
pub(crate) fn with_axes_from(placement: &Placement, former: [Option<usize>; 3]) -> Placement {
    let mut unused = (0..3).filter(|&k| !former.contains(&Some(k)));
    let former = former.map(|axis| axis.or_else(|| unused.next()).unwrap_or(0));
    if former == [0, 1, 2] {
        return placement.clone();
    }
    let spacing = placement.spacing(4);
    let grid = match placement.has_affine() {
        true => {
            let [x, y, z] = former;
            from_corners(placement.affine().map(|row| [row[x], row[y], row[z], row[3]]))
        }
        false => Some(from_steps(&former.map(|k| spacing[3 - k]))),
    };
    with_grid(placement, with_time_step(grid.unwrap_or_default(), spacing[0]))
}

/// The placement of a slice, made level if only rounding can have tilted it. A quaternion of 32-bit
/// floats is this far off near a half turn.
pub(crate) fn levelled(placement: &Placement) -> Placement {
    const SLOPE: f64 = 1e-4;
    let (mut affine, spacing) = (placement.affine(), placement.spacing(4));
    let slopes = [affine[2][0] / spacing[3], affine[2][1] / spacing[2]];
    if slopes == [0.0; 2] || slopes.iter().any(|slope| slope.abs() > SLOPE) {
        return placement.clone();
    }
    affine[2][..2].fill(0.0);
    let grid = from_corners(affine).and_then(|grid| grid.with_spacing(&spacing).ok());
    grid.map_or_else(|| placement.clone(), |grid| with_grid(placement, grid))
}

/// `grid` in the unit and reference system of `placement`, and with its nodata label.
pub(crate) fn with_grid(placement: &Placement, grid: Placement) -> Placement {
    let grid = placement.unit().into_iter().fold(grid, Placement::with_unit);
    let grid = placement.epsg().into_iter().fold(grid, Placement::with_epsg);
    let grid = placement.proj().into_iter().fold(grid, Placement::with_proj);
    placement.nodata().into_iter().fold(grid, Placement::with_nodata)
}

/// The same in a unit, under its usual symbol. Pixels are no unit.
pub(crate) fn with_unit(placement: Placement, unit: Option<&str>) -> Placement {
    match unit.map(symbol) {
        None | Some("" | "pixel" | "pixels" | "px") => placement,
        Some(unit) => placement.with_unit(unit.replace(char::is_control, " ")),
    }
}

fn symbol(unit: &str) -> &str {
    match unit.trim() {
        "um" | "μm" | "micron" | "microns" | "micrometer" | "micrometre" => "µm",
        "nanometer" | "nanometre" => "nm",
        "millimeter" | "millimetre" => "mm",
        "meter" | "metre" => "m",
        other => other,
    }
}

/// A length in another unit, if both units are known.
pub(crate) fn convert(length: f64, from: &str, to: &str) -> Option<f64> {
    let picometres = |unit| match symbol(unit) {
        "pm" => Some(1.0),
        "Å" | "\u{212B}" | "angstrom" | "Angstrom" => Some(1e2),
        "nm" | "nanometers" | "nanometres" => Some(1e3),
        "µm" | "micrometers" | "micrometres" => Some(1e6),
        "mm" | "millimeters" | "millimetres" => Some(1e9),
        "cm" | "centimeter" | "centimetre" => Some(1e10),
        "in" | "inch" | "inches" => Some(2.54e10),
        "m" | "meters" | "metres" => Some(1e12),
        "km" | "kilometer" | "kilometre" => Some(1e15),
        _ => None,
    };
    if symbol(from) == symbol(to) {
        Some(length)
    } else {
        Some(length * picometres(from)? / picometres(to)?)
    }
}
