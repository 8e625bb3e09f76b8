use std::ops::Range;

use dartmap_interpixel::{Label, SampleType};
use dartmap_map2::{Curve, Direction, Map2, PlaneMap, Pointel};
use dartmap_regions::{Labels, RegionId, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use proptest::prelude::*;

use crate::{framed_by, map_of};

fn labels_of(values: impl ExactSizeIterator<Item = u8> + Clone) -> Labels {
    Labels::new(SampleType::U8, values.map(Label::from)).unwrap()
}

#[test]
fn rows_that_are_no_image_are_refused() {
    let refusal = |rows: &[&[(Range<usize>, u32)]]| {
        let rows =
            rows.iter().map(|row| row.iter().map(|(xs, id)| (xs.clone(), RegionId::new(*id))));
        let labels = labels_of([7, 8].into_iter());
        Map2::from_rows([1, 3], &labels, rows, &framed_by(None)).unwrap_err().to_string()
    };
    assert!(refusal(&[]).contains("0 rows"));
    assert!(refusal(&[&[(0..3, 1)], &[(0..3, 1)]]).contains("the height is 1"));
    assert!(refusal(&[&[(0..4, 1)]]).contains("run 0..4"));
    assert!(refusal(&[&[(0..2, 1), (1..3, 2)]]).contains("run 1..3"));
    assert!(refusal(&[&[(0..3, 3)]]).contains("region 3 in row 0 has no label"));
    assert!(refusal(&[&[(0..1, 1)]]).contains("2 pixels have no region"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn relabelled_rows_give_the_map_of_the_relabelled_image(
        labels in images([1..=12, 1..=12]),
        outside in outsides(),
    ) {
        let map = map_of(&labels, outside);
        let relabel = |label: u8| if Some(label.into()) == outside { label } else { label / 2 };
        let old: Vec<u8> = map.regions().map(|r| r.label().unwrap().to().unwrap()).collect();
        let new = labels_of(old.iter().copied().map(relabel));
        let runs = map.runs().unwrap();
        let rows = (0..runs.row_count()).map(|row| runs.row(row));
        let edited = Map2::from_rows(labels.dim().into(), &new, rows, &framed_by(outside));
        prop_assert_eq!(edited.unwrap(), map_of(&labels.mapv(relabel), outside));
    }

    #[test]
    fn one_changed_detail_of_the_curves_is_refused(
        labels in images([1..=6, 1..=6]),
        which: prop::sample::Index,
        detail in 0..6,
    ) {
        let map = map_of(&labels, None);
        let frontiers = map.sides().step_by(2).zip(map.partition().frontier_regions());
        let mut curves: Vec<(Pointel, Vec<Direction>, [RegionId; 2])> = frontiers
            .map(|(side, &regions)| (map.curve(side).start(), map.curve(side).steps().collect(), regions))
            .collect();
        let at = which.index(curves.len());
        match detail {
            0 => curves[at].0.x += 7,
            1 => curves[at].0.y = u32::MAX,
            2 => curves[at].1[0] = curves[at].1[0].turned(1),
            3 => curves[at].2.reverse(),
            4 => curves.push(curves[at].clone()),
            _ => drop(curves.remove(at)),
        }
        let curves = curves.iter().map(|(start, steps, regions)| (Curve::new(*start, steps.clone()), *regions));
        let labelled = map.partition().labels();
        prop_assert!(Map2::from_curves(labels.dim().into(), labelled, curves, &framed_by(None)).is_err());
    }
}
