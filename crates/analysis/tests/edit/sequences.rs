//! Random edits, undos and redos, each followed by a fresh extraction.

use std::collections::BTreeMap;

use dartmap_analysis::edit::{Editable, Editor};
use dartmap_interpixel::ndarray::{ArrayD, Dimension};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::{EditError, RegionId};
use dartmap_testkit::strategies::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::image::{Image, Subject, planes, volumes};

/// Each edit picks its regions from those that there are, by a remainder.
#[derive(Clone, Debug)]
enum Step {
    Merge(usize, usize),
    Relabel(usize, u8),
    /// The bits say which pixels move.
    Split(usize, u8, u64),
    Plane(usize, u8, [i8; 3], [i8; 3]),
    Undo,
    Redo,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let (pick, label) = (|| 0..1000_usize, || 0..6_u8);
    let step = prop_oneof![
        4 => (pick(), pick()).prop_map(|(region, other)| Step::Merge(region, other)),
        2 => (pick(), label()).prop_map(|(region, label)| Step::Relabel(region, label)),
        3 => (pick(), label(), any::<u64>()).prop_map(|(at, to, bits)| Step::Split(at, to, bits)),
        2 => (pick(), label(), [0..8_i8, 0..8, 0..8], [-2..=2_i8, -2..=2, -2..=2])
            .prop_map(|(region, label, point, normal)| Step::Plane(region, label, point, normal)),
        3 => Just(Step::Undo),
        2 => Just(Step::Redo),
    ];
    vec(step, 1..24)
}

/// An image, and the editor's number for each pixel.
#[derive(Clone)]
struct State {
    image: Image,
    numbers: ArrayD<RegionId>,
}

/// Asserts that the editor says of its regions what the census does.
fn check<M: Subject>(editor: &Editor<&M>, image: Image) -> State {
    assert_eq!(editor.to_map().unwrap(), M::of(&image));
    let mut numbers = ArrayD::default(image.labels.shape());
    for region in editor.regions() {
        let axes = editor.pixels(region).unwrap();
        for pixel in 0..axes[0].len() {
            numbers[&axes.iter().map(|axis| axis[pixel]).collect::<Vec<_>>()[..]] = region;
        }
    }
    let pixels = || image.census.region_image.iter().copied().zip(numbers.iter().copied());
    let number_of: BTreeMap<usize, RegionId> = pixels().chain([Default::default()]).collect();
    assert!(pixels().all(|(region, number)| number_of[&region] == number));
    assert_eq!(editor.regions().len(), image.regions().count());
    for (&region, &number) in &number_of {
        let contacts = image.contacts(region).into_iter().map(|(at, size)| (number_of[&at], size));
        let contacts: Vec<_> = BTreeMap::from_iter(contacts).into_iter().collect();
        assert_eq!(editor.contacts(number).unwrap(), contacts);
        if region > 0 {
            assert_eq!(editor.size(number).unwrap(), image.size(region));
            assert_eq!(editor.label(number).unwrap(), image.label(region).into());
        }
    }
    State { image, numbers }
}

/// Makes one edit in the editor and in the pixels. `None` if it is rightly refused.
fn edit<M: Subject>(editor: &mut Editor<&M>, state: &State, step: &Step) -> Option<Image> {
    let State { image, numbers } = state;
    let number = |region| {
        let mut pixels = image.census.region_image.iter().zip(numbers);
        *pixels.find(|(at, _)| **at == region).unwrap().1
    };
    let pick = |choice: usize| Some(1 + choice.checked_rem(image.regions().count())?);
    let split = |region, label, done, is_moved: &dyn Fn(&[usize]) -> bool| {
        let own = image.census.region_image.indexed_iter().filter(|(_, at)| **at == region);
        let moved = own.filter(|(index, _)| is_moved(index.slice())).count() as u64;
        if label == image.label(region) || moved == 0 || moved == image.size(region) {
            assert!(matches!(done, Err(EditError::NotSplit { .. })));
            return None;
        }
        assert_eq!(Result::<Vec<_>, _>::unwrap(done)[0], number(region));
        Some(image.painted(label, |index, at| at == region && is_moved(index)))
    };
    match *step {
        Step::Merge(region, other) => {
            let (region, neighbours) = (pick(region)?, image.finite_neighbours(pick(region)?));
            let into = neighbours[other.checked_rem(neighbours.len())?];
            let (after, pair) =
                (image.relabelled(region, image.label(into)), [region, into].map(number));
            let change = editor.betti_change(pair[0], pair[1]).unwrap();
            assert_eq!(change, image.betti_change(region, &after));
            assert!(
                [pair[1], RegionId::INFINITE].contains(&editor.merge(pair[0], pair[1]).unwrap())
            );
            Some(after)
        }
        Step::Relabel(region, label) => {
            editor.relabel(number(pick(region)?), label.into()).unwrap();
            Some(image.relabelled(pick(region)?, label))
        }
        Step::Split(region, label, bits) => {
            let is_moved = |index: &[usize]| {
                bits >> (index.iter().fold(0, |rank, at| rank * 5 + at) % 64) & 1 == 1
            };
            let done = editor.split(number(pick(region)?), label.into(), is_moved);
            split(pick(region)?, label, done, &is_moved)
        }
        Step::Plane(region, label, point, normal) => {
            let axes = image.labels.ndim();
            let (point, normal) = (point.map(|at| f64::from(at) / 2.0), normal.map(f64::from));
            let own = number(pick(region)?);
            let done = editor.split_by_plane(own, label.into(), &point[..axes], &normal[..axes]);
            split(pick(region)?, label, done, &|index| {
                (0..axes).map(|k| (index[k] as f64 + 0.5 - point[k]) * normal[k]).sum::<f64>() > 0.0
            })
        }
        Step::Undo | Step::Redo => unreachable!(),
    }
}

fn run<M: Subject>(image: Image, steps: &[Step]) {
    let map = M::of(&image);
    let mut editor = map.edit();
    let (mut history, mut now) = (vec![check(&editor, image)], 0_usize);
    for step in steps {
        let state = history[now].clone();
        match step {
            Step::Undo => {
                assert_eq!(editor.undo(), now > 0);
                now = now.saturating_sub(1);
            }
            Step::Redo => {
                assert_eq!(editor.redo(), now + 1 < history.len());
                now = (now + 1).min(history.len() - 1);
            }
            _ => {
                if let Some(image) = edit(&mut editor, &state, step) {
                    let after = check(&editor, image);
                    // Only a split moves pixels to a region that `find` does not lead to.
                    let is_split = matches!(step, Step::Split(..) | Step::Plane(..));
                    let mut strays =
                        state.numbers.iter().zip(&after.numbers).filter_map(|(&old, &new)| {
                            (editor.find(old).unwrap() != new).then_some(old)
                        });
                    let first = strays.next();
                    assert!(first.is_some() == is_split && strays.all(|old| Some(old) == first));
                    now += 1;
                    history.splice(now.., [after]);
                    continue;
                }
            }
        }
        assert_eq!(check(&editor, history[now].image.clone()).numbers, history[now].numbers);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn an_edited_plane_equals_a_fresh_extraction(image in planes(), steps in steps()) {
        run::<Map2>(image, &steps);
    }

    #[test]
    fn an_edited_volume_equals_a_fresh_extraction(image in volumes(), steps in steps()) {
        run::<Map3>(image, &steps);
    }
}
