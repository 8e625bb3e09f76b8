//! Shapes whose lengths, areas, curvatures and angles follow from formulas.

use std::f64::consts::{PI, TAU};

use glam::{DQuat, DVec3, EulerRot};
use ndarray::ArrayD;

/// A shape of label 2 on a ground of label 1, sometimes with more regions. Its size is a radius.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solid {
    /// A disc or a ball.
    Ball,
    /// A square or a cube, whose side is twice the size.
    Cube,
    /// A torus whose tube has 0.4 times the size as its radius, or two discs in 2D.
    Torus,
    /// A rod with flat ends, twice as long as it is wide.
    Rod,
    /// A cap of a ball on a flat floor of label 3, at a contact angle of 70°.
    Drop,
    /// A ball of labels 2, 3 and 4, cut into wedges of 90°, 120° and 150°.
    Wedges,
}

/// What is known of a [`Solid`].
#[derive(Clone, Copy, Debug)]
pub struct Truth {
    /// Two labels, ascending.
    pub contact: [u32; 2],
    /// The length or area of their contact.
    pub measure: f64,
    /// Its mean curvature, positive where the second label bulges. `None` if it is flat or creased.
    pub curvature: Option<f64>,
    /// Where three labels meet.
    pub junction: Option<TripleJunction>,
}

/// The place where three labels meet.
#[derive(Clone, Copy, Debug)]
pub struct TripleJunction {
    /// Each label, with the degrees inside it.
    pub angles: [(u32, f64); 3],
    /// Its length in 3D.
    pub length: f64,
}

const CONTACT_ANGLE: f64 = 70.0;
const TUBE: f64 = 0.4;

impl Solid {
    /// The label of each pixel's centre, with the shape turned and shifted at random. The spacing
    /// is in array order, and has two or three steps.
    pub fn draw(self, size: f64, spacing: &[f64], seed: u64) -> ArrayD<u32> {
        // Seeds that are close would give first numbers that are related.
        let mut random = fastrand::Rng::with_seed(seed).fork();
        let [spin, tilt, swing] = [(); 3].map(|()| random.f64());
        let (spin, tilt, swing) = (TAU * spin, (2.0 * tilt - 1.0).acos(), TAU * swing);
        let tilt = if spacing.len() == 3 { tilt } else { 0.0 };
        let turn = DQuat::from_euler(EulerRot::ZXZ, spin, tilt, swing);

        let half = |step: &f64| (1.75 * size / step).ceil() + 3.0;
        let middle: Vec<_> = spacing.iter().map(|step| half(step) - random.f64()).collect();
        let shape: Vec<_> = spacing.iter().map(|step| 2 * half(step) as usize).collect();
        ArrayD::from_shape_fn(shape, |index| {
            let along = |axis: usize| (index[axis] as f64 - middle[axis]) * spacing[axis];
            let at = [1, 2, 3].map(|back| spacing.len().checked_sub(back).map_or(0.0, along));
            self.label_at(turn * DVec3::from(at) / size)
        })
    }

    /// The label at a point, for a size of 1.
    fn label_at(self, at: DVec3) -> u32 {
        let inside = match self {
            Self::Drop if at.x < CONTACT_ANGLE.to_radians().cos() => return 3,
            Self::Wedges if at.length() < 1.0 => {
                let degrees = at.y.atan2(at.x).to_degrees().rem_euclid(360.0);
                return 2 + u32::from(degrees >= 90.0) + u32::from(degrees >= 210.0);
            }
            Self::Ball | Self::Drop | Self::Wedges => at.length() < 1.0,
            Self::Cube => at.abs().max_element() < 1.0,
            Self::Torus => (at.x.hypot(at.z) - 1.0).hypot(at.y) < TUBE,
            Self::Rod => at.x.hypot(at.z) < 0.5 && at.y.abs() < 1.0,
        };
        1 + u32::from(inside)
    }

    /// The true measures in two or three dimensions.
    pub fn truth(self, size: f64, dimension: usize) -> Truth {
        let by_dimension = |flat: f64, solid: f64| if dimension == 2 { flat } else { solid };
        let body = |flat, solid, curvature: Option<f64>| Truth {
            contact: [1, 2],
            measure: by_dimension(flat * size, solid * size * size),
            curvature: curvature.map(|curvature| curvature / size),
            junction: None,
        };
        let junction = |angles, length| Some(TripleJunction { angles, length: length * size });
        let opening = CONTACT_ANGLE.to_radians();
        match self {
            Self::Ball => body(TAU, 2.0 * TAU, Some(1.0)),
            Self::Cube => body(8.0, 24.0, None),
            Self::Torus => {
                body(2.0 * TAU * TUBE, TAU * TAU * TUBE, Some(by_dimension(1.0, 0.5) / TUBE))
            }
            Self::Rod => body(6.0, 2.5 * PI, None),
            Self::Drop => Truth {
                junction: junction(
                    [(1, 180.0 - CONTACT_ANGLE), (2, CONTACT_ANGLE), (3, 180.0)],
                    TAU * opening.sin(),
                ),
                ..body(2.0 * opening, TAU * (1.0 - opening.cos()), Some(1.0))
            },
            Self::Wedges => Truth {
                contact: [2, 3],
                junction: junction([(2, 90.0), (3, 120.0), (4, 150.0)], 2.0),
                ..body(1.0, PI / 2.0, None)
            },
        }
    }
}
