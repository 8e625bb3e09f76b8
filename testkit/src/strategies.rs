//! Random label images for proptest.
//!
//! ```
//! use dartmap_testkit::{Census, strategies};
//! use proptest::{prop_assert, proptest};
//!
//! proptest!(strategies::seeded(16), |(labels in strategies::images([1..=6, 1..=70]))| {
//!     prop_assert!(Census::of(&labels, None).summary.regions <= labels.len());
//! });
//! ```

use std::ops::RangeInclusive;

use dartmap_interpixel::Label;
use ndarray::{Array, ArrayD, Dim, Dimension, Slice};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Runs the same `cases` every time, and writes no file.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2004);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// No outside label, one that [`images`] often hold, or one that their type cannot hold.
pub fn outsides() -> impl Strategy<Value = Option<Label>> {
    prop_oneof![3 => Just(None), 3 => (0..2).prop_map(|k| Some(Label::from(k))), 1 => Just(Some(Label::from(-1)))]
}

/// Images whose axes have lengths in these ranges: noise, specks on a ground, or stacked boxes.
pub fn images<const N: usize>(
    lengths: [RangeInclusive<usize>; N],
) -> impl Strategy<Value = Array<u8, Dim<[usize; N]>>>
where
    Dim<[usize; N]>: Dimension,
{
    dynamic_images(lengths.to_vec()).prop_map(|labels| labels.into_dimensionality().unwrap())
}

/// The same as [`images`], for a number of axes that is known only at run time.
pub fn dynamic_images(lengths: Vec<RangeInclusive<usize>>) -> impl Strategy<Value = ArrayD<u8>> {
    (lengths, 2..=5_u8).prop_flat_map(|(shape, colours)| {
        prop_oneof![
            noise(shape.clone(), 0..colours),
            noise(shape.clone(), prop_oneof![5 => Just(0), 1 => 1..colours]),
            boxes(shape.clone(), colours, false),
            boxes(shape, colours, true),
        ]
    })
}

fn noise(shape: Vec<usize>, label: impl Strategy<Value = u8>) -> impl Strategy<Value = ArrayD<u8>> {
    let count: usize = shape.iter().product();
    vec(label, count).prop_map(move |labels| ArrayD::from_shape_vec(&shape[..], labels).unwrap())
}

/// Boxes painted from large to small give long frontiers, nesting, tunnels and faces with holes.
fn boxes(shape: Vec<usize>, colours: u8, is_buried: bool) -> impl Strategy<Value = ArrayD<u8>> {
    let span = |&length: &usize| {
        let margin = usize::from(is_buried && length > 2);
        let end = margin..length.max(1) - margin;
        (end.clone(), end).prop_map(move |(a, b)| a.min(b)..length.min(a.max(b) + 1))
    };
    let spans: Vec<_> = shape.iter().map(span).collect();
    vec((spans, 0..colours), 0..16).prop_map(move |mut boxes| {
        boxes.sort_by_key(|(spans, _)| spans.iter().map(|span| span.len()).product::<usize>());
        let mut labels = ArrayD::zeros(&shape[..]);
        for (spans, label) in boxes.into_iter().rev() {
            labels
                .slice_each_axis_mut(|on| Slice::from(spans[on.axis.index()].clone()))
                .fill(label);
        }
        labels
    })
}
