use dartmap_interpixel::ndarray::{Array3, s};
use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame, count_fresh_runs};
use dartmap_interpixel::{BadRuns, Label, LabelArray, LabelRuns, LabelStream, SampleType};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{Census, picture, runs_of};
use proptest::prelude::*;

#[test]
fn runs_must_fill_their_rows_with_labels_that_fit() {
    let of = |shape: &[usize], runs: &[(usize, i32)]| {
        LabelRuns::from_rows(shape, SampleType::U8, |_, row| {
            row.extend(runs.iter().map(|&(end, label)| (end, Label::from(label))));
            Ok(())
        })
    };
    assert_eq!(of(&[1, 3], &[(0, -1), (1, 4), (3, 4)]), of(&[1, 3], &[(3, 4)]));
    for runs in [&[][..], &[(2, 1)], &[(4, 1)], &[(2, 1), (1, 2), (3, 1)]] {
        assert!(matches!(of(&[1, 3], runs), Err(BadRuns::Row { row: 0, .. })));
    }
    assert!(
        matches!(of(&[1, 3], &[(3, 256)]), Err(BadRuns::Label { label, .. }) if label == 256.into())
    );
    for shape in [&[][..], &[1, 1 << 32], &[1 << 31; 3]] {
        assert!(
            matches!(of(shape, &[]), Err(BadRuns::Shape { shape: found, .. }) if found == shape)
        );
    }
}

#[test]
fn no_shape_is_too_large_to_refuse() {
    let bytes = |shape: &[usize]| LabelArray::zeros(SampleType::U16, shape).unwrap_err().bytes;
    assert_eq!(bytes(&[1 << 30, 1 << 30]), 1 << 61);
    assert_eq!(bytes(&[1 << 30; 3]), 1 << 91);
    assert_eq!(bytes(&[usize::MAX; 9]), u128::MAX);
}

#[test]
fn a_run_is_fresh_unless_it_continues_one_above() {
    assert_eq!(count_fresh_runs(&runs_of(&picture(["1122", "1223", "2211"]))), 2 + 1 + 1);
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn runs_know_their_boundary_and_their_pixels(labels in images([1..=4, 1..=4, 1..=6])) {
        let labels = labels.mapv(|label| i16::from(label) - 1);
        let runs = runs_of(&labels);
        prop_assert_eq!(runs.boundary_size(), Census::of(&labels, None).summary.boundary_size);

        let (mut stream, mut read) = (runs.stream(), Array3::<i16>::zeros(labels.dim()));
        for mut slice in read.outer_iter_mut() {
            stream.read_slices(bytemuck::cast_slice_mut(slice.as_slice_mut().unwrap())).unwrap();
        }
        prop_assert_eq!(&read, &labels);
        prop_assert_eq!(runs.paint(), Ok(labels.into()));
        prop_assert!(stream.read_slices(&mut [0; 2]).is_err());
    }

    #[test]
    fn any_box_of_runs_gives_the_planes_of_its_pixels(
        labels in images([2..=4, 2..=4, 2..=140]),
        cuts: [(usize, usize); 3],
        [before, after] in any::<[[bool; 3]; 2]>(),
        label in outsides(),
    ) {
        let voxels = [0, 1, 2].map(|k| {
            let (a, b) = (cuts[k].0 % labels.shape()[k], cuts[k].1 % labels.shape()[k]);
            a.min(b)..a.max(b) + 1
        });
        let (frame, [z, y, x]) = (Frame { before, after, label }, voxels.clone());
        let (mut found, mut expected) = (BoundaryPlanes::default(), BoundaryPlanes::default());
        found.fill_from_runs(&runs_of(&labels), voxels, frame);
        expected.fill(labels.slice(s![z, y, x]), frame);
        prop_assert_eq!(found.shape(), expected.shape());
        for (axis, z, y) in dartmap_interpixel::ndarray::indices((3, found.shape()[0], found.shape()[1])) {
            prop_assert_eq!(found.row(axis, z, y), expected.row(axis, z, y));
        }
    }
}

#[test]
fn a_builder_takes_only_whole_rows_from_left_to_right() {
    use dartmap_interpixel::plumbing::{RunsBuilder, ends_and_labels};

    let new = || RunsBuilder::new(&[1, 4], SampleType::I8).unwrap();
    assert!(new().finish().is_err());
    let mut builder = new();
    builder.push_bits(1, 0x1FF).unwrap();
    builder.push(2, (-1).into()).unwrap();
    assert!(builder.push(1, 5.into()).is_err() && builder.push(3, 128.into()).is_err());
    assert!(builder.end_row().is_err());
    builder.push(4, 5.into()).unwrap();
    builder.end_row().unwrap();
    assert_eq!(ends_and_labels(&builder.finish().unwrap(), 0), (&[2, 4][..], &[u64::MAX, 5][..]));
}
