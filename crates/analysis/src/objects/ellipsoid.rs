//! The ellipse or ellipsoid that has the same second moments as an object.

use std::array::from_fn;
use std::f64::consts::FRAC_PI_4;

use dartmap_interpixel::Placement;

use super::spread::Spread;

type Matrix = [[f64; 3]; 3];

/// The inertia ellipse of a 2D object or the ellipsoid of a 3D one, in physical units, as
/// scikit-image defines them.
#[derive(Clone, Debug, PartialEq)]
pub struct Ellipsoid {
    dimension: usize,
    /// Along each axis, descending.
    variances: [f64; 3],
    directions: Matrix,
    orientation: f64,
}

impl Ellipsoid {
    /// `None` beyond 3D, and for an object without a centroid.
    pub fn of(spread: &Spread, placement: &Placement) -> Option<Self> {
        let dimension = spread.centroid().len();
        if !(2..=3).contains(&dimension) || spread.centroid().iter().any(|at| at.is_nan()) {
            return None;
        }
        // The affine's columns have x first.
        let affine = placement.affine();
        let step = |world: usize, axis: usize| affine[world][dimension - 1 - axis];
        let axis_pairs = || (0..dimension).flat_map(|i| (0..dimension).map(move |j| (i, j)));
        let in_world: Matrix = from_fn(|a| {
            from_fn(|b| {
                axis_pairs().map(|(i, j)| step(a, i) * spread.covariance(i, j) * step(b, j)).sum()
            })
        });
        let (values, vectors) = diagonalised(in_world);
        let mut order = [0, 1, 2];
        order.sort_by(|&a, &b| values[b].total_cmp(&values[a]));
        Some(Self {
            dimension,
            variances: order.map(|k| values[k].max(0.0)),
            directions: order.map(|k| with_greatest_part_positive(vectors[k])),
            orientation: orientation(spread, &placement.spacing(dimension)),
        })
    }

    /// The full length of an axis, counted from the longest.
    pub fn length(&self, axis: usize) -> f64 {
        2.0 * ((self.dimension + 2) as f64 * self.variances[axis]).sqrt()
    }

    /// The world's unit `[X, Y, Z]` along an axis, counted from the longest. Its greatest part is
    /// positive.
    pub fn direction(&self, axis: usize) -> [f64; 3] {
        self.directions[axis]
    }

    /// In 2D, the distance between the foci over the length of the major axis.
    pub fn eccentricity(&self) -> f64 {
        let [major, minor, _] = self.variances;
        if major > 0.0 { (1.0 - minor / major).sqrt() } else { 0.0 }
    }

    /// In 2D, the angle in radians from the image's y axis to the major axis, from −π/2 to π/2. It
    /// is positive where x grows with y.
    pub fn orientation(&self) -> f64 {
        self.orientation
    }
}

fn orientation(spread: &Spread, spacing: &[f64]) -> f64 {
    let scaled = |i: usize, j: usize| spread.covariance(i, j) * spacing[i] * spacing[j];
    let (along_y, along_x, mixed) = (scaled(0, 0), scaled(1, 1), scaled(0, 1));
    match along_y == along_x {
        true if mixed > 0.0 => FRAC_PI_4,
        true => -FRAC_PI_4,
        false => 0.5 * (2.0 * mixed).atan2(along_y - along_x),
    }
}

fn with_greatest_part_positive(vector: [f64; 3]) -> [f64; 3] {
    let greatest = vector.into_iter().fold(0.0_f64, |a, b| if b.abs() > a.abs() { b } else { a });
    // Adding 0 turns -0 into 0.
    vector.map(|part| part * greatest.signum() + 0.0)
}

/// Each sweep squares what is left off the diagonal, so this many leave nothing.
const JACOBI_SWEEPS: usize = 8;

/// The eigenvalues of a symmetric matrix, and a unit vector for each, by Jacobi's rotations.
fn diagonalised(mut matrix: Matrix) -> ([f64; 3], Matrix) {
    let mut vectors: Matrix = from_fn(|i| from_fn(|j| f64::from(i == j)));
    for (p, q) in [(0, 1), (0, 2), (1, 2)].into_iter().cycle().take(3 * JACOBI_SWEEPS) {
        if matrix[p][q] == 0.0 {
            continue;
        }
        let cotangent_of_double = (matrix[q][q] - matrix[p][p]) / (2.0 * matrix[p][q]);
        let tangent = cotangent_of_double.signum()
            / (cotangent_of_double.abs() + cotangent_of_double.hypot(1.0));
        let cosine = tangent.hypot(1.0).recip();
        let turn = |a: f64, b: f64| (cosine * (a - tangent * b), cosine * (tangent * a + b));

        let (other, shift) = (3 - p - q, tangent * matrix[p][q]);
        (matrix[p][p], matrix[q][q]) = (matrix[p][p] - shift, matrix[q][q] + shift);
        (matrix[p][q], matrix[q][p]) = (0.0, 0.0);
        (matrix[other][p], matrix[other][q]) = turn(matrix[other][p], matrix[other][q]);
        (matrix[p][other], matrix[q][other]) = (matrix[other][p], matrix[other][q]);
        let turned: [_; 3] = from_fn(|k| turn(vectors[p][k], vectors[q][k]));
        (vectors[p], vectors[q]) = (turned.map(|pair| pair.0), turned.map(|pair| pair.1));
    }
    (from_fn(|k| matrix[k][k]), vectors)
}
