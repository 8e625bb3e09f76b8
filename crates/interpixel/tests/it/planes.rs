use dartmap_interpixel::ndarray::{Array3, ArrayView3, Axis, indices, s};
use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame, Kernel};
use dartmap_interpixel::{Label, Sample};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{fortran, windows};
use proptest::prelude::*;

/// Holds every bit, the padding included, to a comparison of two pixels.
fn check_filled<T: Sample>(planes: &BoundaryPlanes, labels: ArrayView3<'_, T>, frame: Frame<3>) {
    let skip = frame.before.map(usize::from);
    let shape = [0, 1, 2].map(|k| skip[k] + labels.shape()[k] + usize::from(frame.after[k]));
    assert_eq!(planes.shape(), shape);
    let label = |at: [usize; 3]| -> Option<Label> {
        let index = [0, 1, 2].map(|k| at[k].wrapping_sub(skip[k]));
        labels.get(index).map(|&sample| sample.into()).or(frame.label)
    };
    for (axis, z, y) in indices((3, shape[0], shape[1])) {
        let mut expected = vec![0; shape[2].div_ceil(64) + 1];
        for x in (0..shape[2]).filter(|&x| [z, y, x][axis] > 0) {
            let mut before = [z, y, x];
            before[axis] -= 1;
            expected[x / 64] |= u64::from(label([z, y, x]) != label(before)) << (x % 64);
        }
        assert_eq!(planes.row(axis, z, y), expected, "axis {axis}, z {z}, y {y}, {frame:?}");
    }
}

/// Fills one set of planes again and again, from the same labels in every memory layout.
fn check<T: Sample>(labels: &Array3<T>, frame: Frame<3>) {
    let (depth, height, width) = labels.dim();
    let mut spread = Array3::<T>::default((2 * depth, height + 3, 3 * width));
    let every_few = s![..;2, 1..=height, ..;3];
    spread.slice_mut(every_few).assign(labels);
    let mirrored = labels.slice(s![..;-1, ..;-1, ..;-1]).as_standard_layout().into_owned();
    let y_fastest = labels.view().permuted_axes([0, 2, 1]).as_standard_layout().into_owned();
    let in_fortran_order = fortran(labels);
    let layouts = [
        labels.view(),
        in_fortran_order.view(),
        spread.slice(every_few),
        mirrored.slice(s![..;-1, ..;-1, ..;-1]),
        y_fastest.view().permuted_axes([0, 2, 1]),
    ];
    for kernel in [Kernel::PORTABLE, Kernel::fastest()] {
        let mut planes = BoundaryPlanes::with_kernel(kernel);
        for view in layouts {
            planes.fill(view, frame);
            check_filled(&planes, labels.view(), frame);
        }
    }
}

fn frames() -> impl Strategy<Value = Frame<3>> {
    any::<[[bool; 3]; 2]>().prop_flat_map(|[before, after]| {
        outsides().prop_map(move |label| Frame { before, after, label })
    })
}

#[test]
fn every_window_gives_its_surfels() {
    let ran = windows().map(|window| check(&window, Frame::all_around(Some(0.into())))).count();
    assert_eq!(ran, 4140);
}

#[test]
fn lengths_around_a_word_work_along_each_axis() {
    let mut ran = 0;
    for (axis, length) in (0..3).flat_map(|k| (61..=66).chain(126..=129).map(move |n| (k, n))) {
        let mut shape = [2, 3, 2];
        shape[axis] = length;
        let labels =
            Array3::from_shape_fn(shape, |(z, y, x)| ((z * z + 2 * y * y + x * x) / 3 % 3) as u32);
        for (has_frame, label) in [(true, None), (true, Some(1.into())), (false, None)] {
            check(&labels, Frame { before: [has_frame; 3], after: [has_frame; 3], label });
            ran += 1;
        }
    }
    assert_eq!(ran, 90);
}

#[test]
fn a_broadcast_view_is_read_as_it_looks() {
    let row = Array3::from_shape_fn((1, 1, 70), |(_, _, x)| (x % 3) as u8);
    let (labels, frame) = (row.broadcast((2, 3, 70)).unwrap(), Frame::all_around(None));
    let mut planes = BoundaryPlanes::default();
    for view in [labels, labels.reversed_axes()] {
        planes.fill(view, frame);
        check_filled(&planes, view, frame);
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn volumes_in_any_layout_and_frame(labels in images([1..=4, 1..=4, 1..=140]), turn in 0..3_usize, frame in frames()) {
        let mut view = labels.view();
        view.swap_axes(turn, 2);
        let labels = view.as_standard_layout().into_owned();
        check(&labels, frame);
        check(&labels.mapv(|label| i64::from(label) - 1), frame);
    }

    #[test]
    fn an_image_is_one_slice_without_a_frame_along_z(labels in images([1..=70, 1..=70]), label in outsides()) {
        let frame = Frame { before: [false, true, true], after: [false, true, true], label };
        let mut planes = BoundaryPlanes::default();
        for image in [&labels, &fortran(&labels)] {
            planes.fill_2d(image.view(), Frame::all_around(label));
            check_filled(&planes, labels.view().insert_axis(Axis(0)), frame);
        }
    }
}
