use std::collections::BTreeSet;

use dartmap::interpixel::LabelStream;
use dartmap_benches::{
    Pattern, Tissue, checkerboard, land_cover, noise, organ, photograph, segment,
};
use ndarray::{Array, Dimension, array};

fn labels<T: Ord + Copy, D: Dimension>(image: &Array<T, D>) -> Vec<T> {
    image.iter().copied().collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn patterns_have_the_region_counts_of_the_2004_paper() {
    for length in [1, 8, 128] {
        let count = |pattern: Pattern| labels(&pattern.image(128, length)).len();
        assert_eq!(count(Pattern::Squares), (128 / length).pow(2));
        assert_eq!([Pattern::Columns, Pattern::Stairs].map(count), [128 / length; 2]);
    }
    assert_eq!(Pattern::Stairs.image(3, 1), array![[0, 0, 1], [0, 1, 1], [1, 1, 2]]);
}

#[test]
fn a_checkerboard_alternates_along_every_axis() {
    let expected = Array::from_shape_fn((3, 4, 5), |(z, y, x)| ((z / 2 + y / 2 + x / 2) % 2) as u8);
    assert_eq!(checkerboard((3, 4, 5), 2), expected);
}

#[test]
fn random_images_follow_their_seed_and_use_their_labels() {
    assert_eq!(noise((9, 9), 3, 1), noise((9, 9), 3, 1));
    assert_ne!(noise((9, 9), 3, 1), noise((9, 9), 3, 2));
    assert_eq!(labels(&noise((9, 9), 3, 1)), [0, 1, 2]);
    assert_eq!(labels(&land_cover([600, 700], 1)), [1, 2, 3, 4, 5, 6, 7, 8]);
    assert_eq!(labels(&Tissue::new([3, 4], 12, 1).into_array()), Vec::from_iter(1..=12));
    let body = organ([12, 32, 32], 1);
    assert_eq!([body[[6, 16, 16]], body[[0, 16, 16]]], [1, 0]);
}

#[test]
fn a_tissue_streams_its_array_and_then_ends() {
    let mut stream = Tissue::new([6, 20, 9], 15, 3);
    let whole: Vec<u8> = stream.clone().into_array().iter().flat_map(|l| l.to_ne_bytes()).collect();
    let mut streamed = vec![0; whole.len()];
    for slices in streamed.chunks_mut(4 * 20 * 9 * 4) {
        stream.read_slices(slices).unwrap();
    }
    assert_eq!(streamed, whole);
    assert!(stream.read_slices(&mut streamed).is_err());
}

#[test]
fn the_segmenter_merges_the_closest_greys_first() {
    let grey = array![[10, 12, 100, 130], [11, 250, 101, 131]];
    assert_eq!(segment(grey.view(), 4), array![[0, 0, 1, 2], [0, 3, 1, 2]]);
    assert_eq!(segment(grey.view(), 3), array![[0, 0, 1, 1], [0, 2, 1, 1]]);
}

#[test]
fn the_segmenter_comes_close_to_the_count() {
    let count = labels(&segment(photograph([128, 128], 1).view(), 400)).len();
    assert!((380..=420).contains(&count), "{count}");
}

/// A randomly turned boundary has 4/π times its length in linels, and 3/2 times its area in surfels.
#[test]
fn solids_have_the_contacts_that_their_formulas_say() {
    use dartmap_benches::Solid::{Ball, Cube, Drop, Rod, Torus, Wedges};
    for (spacing, staircase) in [(&[1.0; 2][..], 4.0 / std::f64::consts::PI), (&[1.0; 3], 1.5)] {
        for solid in [Ball, Cube, Torus, Rod, Drop, Wedges] {
            let (size, draws) = (8.0, 24);
            let truth = solid.truth(size, spacing.len());
            let mut facets = 0;
            for labels in (0..draws).map(|seed| solid.draw(size, spacing, seed)) {
                for lane in (0..labels.ndim()).flat_map(|axis| labels.lanes(ndarray::Axis(axis))) {
                    let pairs = lane.iter().zip(lane.iter().skip(1));
                    facets +=
                        pairs.filter(|&(&a, &b)| [a.min(b), a.max(b)] == truth.contact).count();
                }
            }
            let ratio = facets as f64 / draws as f64 / staircase / truth.measure;
            // The staircase of a small contact loses some facets at its junctions.
            assert!((0.85..1.1).contains(&ratio), "{solid:?} {spacing:?}: {ratio}");
        }
    }
}
