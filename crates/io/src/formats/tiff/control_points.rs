//! The affine that a raster's ground control points stand for, if they stand for one.

use crate::geometry::Affine;

/// How far a point may lie from the fit, in pixels. GDAL allows as much.
const TOLERANCE: f64 = 0.25;

/// The least-squares fit to tie points, each a pixel position `i j k` and a place `X Y Z`.
pub(super) fn fit(tie_points: &[f64]) -> Option<Affine> {
    let points = tie_points.as_chunks::<6>().0;
    let mean = |k: usize| points.iter().map(|point| point[k]).sum::<f64>() / points.len() as f64;
    let middle: [f64; 6] = std::array::from_fn(mean);
    let moment = |a: usize, b: usize| {
        points.iter().map(|point| (point[a] - middle[a]) * (point[b] - middle[b])).sum::<f64>()
    };
    let (ii, ij, jj) = (moment(0, 0), moment(0, 1), moment(1, 1));
    let determinant = ii * jj - ij * ij;
    let [east, north] = [3, 4].map(|k| {
        let along_i = (moment(0, k) * jj - moment(1, k) * ij) / determinant;
        let along_j = (moment(1, k) * ii - moment(0, k) * ij) / determinant;
        [along_i, along_j, 0.0, middle[k] - along_i * middle[0] - along_j * middle[1]]
    });
    let pixel = east[0].hypot(north[0]).min(east[1].hypot(north[1]));
    let is_close = |&[i, j, _, x, y, _]: &[f64; 6]| {
        let [fitted_x, fitted_y] = [east, north].map(|row| row[0] * i + row[1] * j + row[3]);
        (fitted_x - x).hypot(fitted_y - y) <= TOLERANCE * pixel
    };
    let spans_plane = determinant > 1e-9 * ii * jj;
    (spans_plane && points.iter().all(is_close)).then_some([east, north, [0.0; 4]])
}
