use std::collections::BTreeMap;

use dartmap_analysis::intensity::ArrayIntensities;
use dartmap_analysis::{Contacts, ObjectOptions};
use dartmap_interpixel::ndarray::{ArrayD, array};
use dartmap_map2::Map2;
use dartmap_testkit::strategies::seeded;
use dartmap_testkit::{framed_by, windows};
use proptest::proptest;

use crate::intensities::{assert_describes, grey};
use crate::pixels::{self, map_of};

fn check(labels: &ArrayD<u8>, options: &ObjectOptions) {
    let (map, grey) = (map_of(labels), grey(labels.shape()));
    let mut plain = BTreeMap::<[u8; 2], Vec<f64>>::new();
    for from in pixels::all(labels.shape()) {
        for (to, changed) in
            pixels::steps(&from, labels.shape(), pixels::reach(options), &options.periodic)
        {
            let Some(to) = to.filter(|to| labels[&from[..]] < labels[&to[..]]) else { continue };
            let values = plain.entry([labels[&from[..]], labels[&to[..]]]).or_default();
            values.extend((changed == 1).then(|| (grey[&from[..]] + grey[&to[..]]) / 2.0));
        }
    }
    let contacts = Contacts::of(&*map, options).unwrap();
    let intensities = contacts.intensities(&mut ArrayIntensities::new(&grey)).unwrap();
    let summed =
        contacts.sum_measures(|one| map.measures().facets(one).iter().sum::<u64>() as f64, None);
    assert_eq!(contacts.len(), plain.len());
    for (k, (pair, values)) in plain.iter().enumerate() {
        assert_eq!(contacts.labels(k), pair.map(Into::into));
        assert_eq!((contacts.size(k), summed[k]), (values.len() as u64, contacts.measure(k)));
        assert_describes(&intensities[0][k], values);
    }
}

#[test]
fn every_window_agrees_with_its_pixels() {
    let options = |neighbours| ObjectOptions::default().with_connectivity(Some(neighbours));
    let checked =
        windows().map(|labels| [18, 26].map(|n| check(&labels.clone().into_dyn(), &options(n))));
    assert_eq!(checked.count(), 4140);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn random_images_agree_with_their_pixels((labels, options) in pixels::cases()) {
        check(&labels, &options);
    }
}

#[test]
fn two_labels_have_one_contact_on_whichever_side_each_lies() {
    let map = map_of(&array![[1, 2, 1]].into_dyn());
    let contacts = Contacts::of(&*map, &ObjectOptions::default()).unwrap();
    assert_eq!((contacts.len(), contacts.size(0), contacts.frontier_count(0)), (1, 2, Some(2)));
}

#[test]
fn the_outside_label_lies_along_the_frame_too() {
    let map = Map2::extract_with(array![[0, 7]].view(), &framed_by(Some(0.into()))).unwrap();
    let contacts = Contacts::of(&map, &ObjectOptions::default()).unwrap();
    assert_eq!((contacts.labels(0), contacts.size(0)), ([0.into(), 7.into()], 4));
}
