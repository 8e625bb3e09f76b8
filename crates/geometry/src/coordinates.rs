use crate::GeometryError;

/// The least step between pixels, as a part of the largest coordinate: 4096 times a float's own.
const FINEST_STEP: f64 = 4096.0 * f64::EPSILON;

/// Takes the rows of a matrix to the world: a step for each axis, x first, and then the origin.
pub(crate) fn check_coordinates<const N: usize>(
    matrix: &[[f64; N]],
    shape: &[usize],
) -> Result<(), GeometryError> {
    let is_sound = matrix.iter().all(|row| {
        let row = row.map(f64::abs);
        let spans = row.iter().zip(shape.iter().rev()).map(|(step, &length)| step * length as f64);
        let largest = spans.sum::<f64>() + row[N - 1];
        row[..N - 1].iter().any(|&step| step > largest * FINEST_STEP)
    });
    if is_sound { Ok(()) } else { Err(GeometryError::Coordinates) }
}
