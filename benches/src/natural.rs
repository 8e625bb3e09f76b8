//! Stand-ins for images of the world, made from fractal noise.

use fastrand::Rng;
use ndarray::{Array2, Array3, Zip};

use crate::Tissue;

/// A grey picture of flat, shaded and textured objects, with a sensor's grain.
pub fn photograph(shape: [usize; 2], seed: u64) -> Array2<u8> {
    const OBJECTS: usize = 24;
    let mut random = Rng::with_seed(seed);
    let objects = Tissue::new(shape, OBJECTS, seed).into_array();
    let looks = [(); OBJECTS].map(|()| (60.0 + 130.0 * random.f32(), 45.0 * random.f32().powi(2)));
    let shade = fractal(shape, 128, 0.5, &mut random);
    let texture = fractal(shape, 16, 0.9, &mut random);
    Zip::from(&objects).and(&shade).and(&texture).map_collect(|&object, shade, texture| {
        let (grey, roughness) = looks[object as usize - 1];
        (grey + 40.0 * shade + roughness * texture + 4.0 * random.f32()) as u8
    })
}

/// Classes 1 to 8, in ragged patches of every size from one pixel up.
pub fn land_cover(shape: [usize; 2], seed: u64) -> Array2<u8> {
    let mut random = Rng::with_seed(seed);
    let [height, wetness] = [(); 2].map(|()| fractal(shape, 256, 0.7, &mut random));
    Zip::from(&height).and(&wetness).map_collect(|height, &wetness| {
        let belt = [-0.6, 0.0, 0.6].iter().filter(|&limit| height > limit).count() as u8;
        1 + 2 * belt + u8::from(wetness > 0.0)
    })
}

/// One lumpy body of label 1 in a background of 0, half as wide as the volume.
pub fn organ(shape: [usize; 3], seed: u64) -> Array3<u8> {
    let [depth, height, width] = shape;
    let mut random = Rng::with_seed(seed);
    let lumps = [(); 2].map(|()| fractal([height, width], width / 8, 0.4, &mut random));
    let from_centre =
        |index: usize, length: usize| 4.0 * (index as f32 + 0.5) / length as f32 - 2.0;
    Array3::from_shape_fn(shape, |(z, y, x)| {
        let place = [from_centre(z, depth), from_centre(y, height), from_centre(x, width)];
        let lump = lumps[0][[y, x]] + place[0] * lumps[1][[y, x]];
        u8::from(place.iter().map(|offset| offset * offset).sum::<f32>() < 1.0 + 0.25 * lump)
    })
}

/// A sum of random fields. The first has features of `widest` pixels and values within ±1. Each
/// further one is twice as fine, and `fading` times as strong.
fn fractal(shape: [usize; 2], widest: usize, fading: f32, random: &mut Rng) -> Array2<f32> {
    let mut sum = Array2::zeros(shape);
    let (mut step, mut strength) = (widest, 1.0);
    while step > 0 {
        let knots = Array2::from_shape_simple_fn(shape.map(|length| length / step + 2), || {
            strength * (2.0 * random.f32() - 1.0)
        });
        let blend = |a: f32, b: f32, past: usize| a + (b - a) * (past as f32 / step as f32);
        for (y, mut row) in sum.rows_mut().into_iter().enumerate() {
            let line = Zip::from(knots.row(y / step))
                .and(knots.row(y / step + 1))
                .map_collect(|&above, &below| blend(above, below, y % step));
            let places = (0..).flat_map(|knot| (0..step).map(move |past| (knot, past)));
            for (value, (knot, past)) in row.iter_mut().zip(places) {
                *value += blend(line[knot], line[knot + 1], past);
            }
        }
        (step, strength) = (step / 2, strength * fading);
    }
    sum
}
