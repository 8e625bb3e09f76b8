use dartmap_analysis::FrontierFacets;
use dartmap_analysis::intensity::{self, ArrayIntensities, Statistics};
use dartmap_interpixel::ndarray::{Array2, ArrayD, Axis, array, stack};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::{FrontierId, NoGeometry, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{fortran, framed_by};
use proptest::proptest;

use crate::pixels::{self, assert_close};

/// Scattered values, of which every thirteenth is NaN.
pub fn grey(shape: &[usize]) -> ArrayD<f64> {
    let value = |k: usize| if k % 13 == 12 { f64::NAN } else { (k * k % 101) as f64 - 40.25 };
    ArrayD::from_shape_vec(shape, (0..shape.iter().product()).map(value).collect()).unwrap()
}

#[track_caller]
pub fn assert_describes(found: &Statistics, values: &[f64]) {
    let numbers: Vec<f64> = values.iter().copied().filter(|value| !value.is_nan()).collect();
    let (count, sum) = (numbers.len() as f64, numbers.iter().sum::<f64>());
    assert_eq!(
        (found.count() as f64, found.left_out() as usize),
        (count, values.len() - numbers.len())
    );
    assert_close(found.sum(), sum);
    assert_close(found.mean(), sum / count);
    assert_close(found.min(), numbers.iter().copied().fold(f64::NAN, f64::min));
    assert_close(found.max(), numbers.iter().copied().fold(f64::NAN, f64::max));
    let squares: f64 = numbers.iter().map(|value| (value - sum / count).powi(2)).sum();
    assert_close(found.std(), (squares / count).sqrt());
}

struct Surfels<'m>(&'m Map3);

impl FrontierFacets for Surfels<'_> {
    fn for_each_facet(
        &self,
        face: FrontierId,
        visit: &mut dyn FnMut(usize, &[usize]),
    ) -> Result<(), NoGeometry> {
        self.0.surfels(face.sides()[0])?.for_each(|surfel| visit(surfel.axis, &surfel.pointel));
        Ok(())
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn regions_have_the_values_of_their_pixels(labels in images([1..=6, 1..=30]), outside in outsides()) {
        let map = Map2::extract_with(labels.view(), &framed_by(outside)).unwrap();
        let grey = grey(labels.shape());
        let both = fortran(&stack(Axis(2), &[grey.view(), (-&grey).view()]).unwrap());
        let found = intensity::in_regions(&map, &mut ArrayIntensities::with_channels(&both)).unwrap();
        let mut plain = vec![Vec::new(); map.regions().len() + 1];
        for at in pixels::all(labels.shape()) {
            plain[map.runs().unwrap().region_at(&at).unwrap().index()].push(grey[&at[..]]);
        }
        for (region, values) in plain.iter().enumerate().skip(1) {
            assert_describes(&found[0][region], values);
            assert_close(found[1][region].max(), -found[0][region].min());
        }
        let pooled = found[0].iter().fold(Statistics::default(), Statistics::pooled);
        assert_describes(&pooled, &plain[1..].concat());
    }

    #[test]
    fn frontiers_have_the_values_of_their_own_facets(labels in images([1..=5, 1..=5, 1..=6]), outside in outsides()) {
        let map = Map3::extract_with(labels.view(), &framed_by(outside)).unwrap();
        let grey = grey(labels.shape());
        let found = intensity::on_frontiers(&map, &Surfels(&map), &mut ArrayIntensities::new(&grey)).unwrap();
        for face in map.frontiers() {
            let values = map.surfels(face.side()).unwrap().filter_map(|surfel| {
                let mut before = surfel.pointel;
                before[surfel.axis] = before[surfel.axis].checked_sub(1)?;
                Some((grey.get(before)? + grey.get(surfel.pointel)?) / 2.0)
            });
            assert_describes(&found[0][face.id().index()], &values.collect::<Vec<_>>());
        }
    }
}

#[test]
fn the_deviation_is_exact_far_from_zero() {
    let map = Map2::extract(Array2::<u8>::zeros((100, 100)).view()).unwrap();
    let grey = Array2::from_shape_fn((100, 100), |(_, x)| 1e15 + (x % 2) as f64);
    let found = intensity::in_regions(&map, &mut ArrayIntensities::new(&grey)).unwrap();
    assert_eq!(found[0][1].std(), 0.5);
}

#[test]
fn a_weighted_centroid_lies_towards_the_bright_pixels() {
    let map = Map2::extract(array![[5, 5], [5, 5]].view()).unwrap();
    let grey = array![[0_u8, 1], [0, 3]];
    let found =
        intensity::weighted_centroids(&map, &mut ArrayIntensities::new(&grey), 1, |_| Some(0));
    assert_eq!(found.unwrap(), [[[0.75, 1.0]]]);
}

#[test]
fn another_shape_is_an_error_that_gives_both() {
    let (map, grey) = (Map2::extract(array![[5, 5]].view()).unwrap(), array![[1], [2]]);
    let error = intensity::in_regions(&map, &mut ArrayIntensities::new(&grey)).unwrap_err();
    assert_eq!(error.to_string(), "the intensities have the shape [2, 1], but the labels [1, 2]");
}
