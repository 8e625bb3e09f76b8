//! Pairs of small segmentations, and their objects pixel by pixel.

use std::collections::{BTreeMap, BTreeSet};

use dartmap_analysis::ObjectOptions;
use dartmap_analysis::compare::CompareOptions;
use dartmap_interpixel::ndarray::ArrayD;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::pixels::{self, Pixel};

pub type Object = BTreeSet<Pixel>;

#[derive(Clone, Debug)]
pub struct Pair {
    pub images: [ArrayD<u8>; 2],
    pub options: CompareOptions,
}

/// An image, and the same with some stretches of pixels painted over, in either order.
pub fn pairs() -> impl Strategy<Value = Pair> {
    let strokes = vec((0..1000_usize, prop_oneof![Just(1), 1..12_usize], 0..6_u8), 0..8);
    let choices = (any::<bool>(), prop::bool::weighted(0.2), prop_oneof![Just(0), 0..5_u64]);
    (pixels::cases(), strokes, choices).prop_map(|((image, objects), strokes, choices)| {
        let (is_swapped, by_label, min_size) = choices;
        let mut values: Vec<u8> = image.iter().copied().collect();
        for (start, length, label) in strokes {
            values.iter_mut().skip(start % image.len()).take(length).for_each(|one| *one = label);
        }
        let painted = ArrayD::from_shape_vec(image.shape(), values).unwrap();
        let images = if is_swapped { [painted, image] } else { [image, painted] };
        // The commonest label is 0, which has the most holes if it is an object.
        let options = CompareOptions::default().with_objects(objects).with_background(1.into());
        Pair { images, options: options.with_by_label(by_label).with_min_size(min_size) }
    })
}

impl Pair {
    pub fn shape(&self) -> &[usize] {
        self.images[0].shape()
    }

    pub fn reach(&self) -> usize {
        pixels::reach(&self.options.objects)
    }

    pub fn label(&self, side: usize, object: &Object) -> u8 {
        self.images[side][&object.first().unwrap()[..]]
    }

    /// By their numbers, without the background.
    pub fn objects(&self, side: usize) -> BTreeMap<usize, Object> {
        let whole_labels = ObjectOptions::default();
        let options = if self.options.by_label { &whole_labels } else { &self.options.objects };
        let objects = pixels::objects(&self.images[side], options).into_iter();
        let objects = objects.map(Object::from_iter).enumerate();
        objects
            .filter(|(_, object)| self.options.background != self.label(side, object).into())
            .collect()
    }

    pub fn neighbours(&self, pixel: &[usize], reach: usize) -> impl Iterator<Item = Pixel> + use<> {
        let steps = pixels::steps(pixel, self.shape(), reach, &self.options.objects.periodic);
        steps.into_iter().filter_map(|step| step.0)
    }

    /// The number of steps that lead from one object into the other.
    pub fn steps_between(&self, a: &Object, b: &Object, reach: usize) -> u64 {
        let around = a.iter().flat_map(|pixel| self.neighbours(pixel, reach));
        around.filter(|pixel| b.contains(pixel)).count() as u64
    }

    pub fn betti(&self, object: &Object) -> Option<[usize; 3]> {
        let ObjectOptions { connectivity, periodic, .. } = &self.options.objects;
        let pixels = Vec::from_iter(object.iter().cloned());
        (periodic.is_empty() && *connectivity != Some(18))
            .then(|| pixels::betti(&pixels, self.shape(), self.reach()))
    }
}
