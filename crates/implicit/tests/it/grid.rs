use dartmap_darts::{GMap, Topology, validate_gmap};
use dartmap_implicit::{Description, GridTables, PixelGrid, Step};
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{ArrayD, array};

#[test]
fn the_2d_tables_are_table_3_of_the_paper() {
    let (down, up) = (Step::down, Step::up);
    let table_3 = [
        ([1, 4, 2], down(0)),
        ([0, 6, 3], down(0)),
        ([3, 5, 0], up(0)),
        ([2, 7, 1], up(0)),
        ([5, 0, 6], down(1)),
        ([4, 2, 7], down(1)),
        ([7, 1, 4], up(1)),
        ([6, 3, 5], up(1)),
    ];
    let tables = GridTables::of(2).unwrap();
    let row = |dart| ([0, 1, 2].map(|i| tables.alpha(i, dart)), tables.offset(dart));
    assert_eq!((0..tables.darts_per_pixel()).map(row).collect::<Vec<_>>(), table_3);
}

#[test]
fn the_example_of_the_paper_is_number_83() {
    let example =
        Description::new(&[Step::up(0), Step::down(3), Step::up(1), Step::up(2)]).unwrap();
    assert_eq!(example.number(), 83);
    assert_eq!(Description::from_number(4, 83).unwrap().to_string(), "0↑3↓1↑2↑");
}

#[test]
fn the_numbers_lie_flush() {
    for (n, count) in [(1, 2), (2, 8), (3, 48), (4, 384), (5, 3840)] {
        let tables = GridTables::of(n).unwrap();
        assert_eq!(tables.darts_per_pixel(), count);
        assert!(tables.descriptions().map(|dart| dart.number()).eq(0..count));
        assert!(tables.descriptions().all(|dart| Description::new(dart.steps()) == Some(dart)));
        assert_eq!(Description::from_number(n, count), None);
    }
}

#[test]
fn a_description_takes_each_axis_once() {
    for steps in [&[][..], &[Step::up(1)], &[Step::up(0), Step::down(0)], &[Step::up(0); 8]] {
        assert_eq!(Description::new(steps), None);
    }
    assert!(GridTables::of(0).is_err() && GridTables::of(8).is_err());
}

#[test]
fn the_grid_is_a_torus_of_cubes_in_one_to_five_dimensions() {
    for shape in [&[4][..], &[2, 3], &[2, 1, 3], &[1, 2, 1, 2], &[1, 1, 2, 1, 1]] {
        let labels = ArrayD::<u8>::zeros(shape);
        let grid = PixelGrid::new(labels.view()).unwrap();
        assert_eq!(validate_gmap(&grid), Ok(()));
        assert!(grid.is_without_boundary() && grid.is_orientable());

        // Each pixel owns one i-cell for each choice of i axes.
        let (n, pixels) = (shape.len(), shape.iter().map(|n| n + 1).product::<usize>());
        let choices = |i| (0..1_u32 << n).filter(|axes| axes.count_ones() as usize == i).count();
        assert_eq!(grid.cell_counts(), (0..=n).map(|i| pixels * choices(i)).collect::<Vec<_>>());
    }
}

#[test]
fn a_step_out_of_the_image_meets_the_out_of_bounds_label() {
    let labels = array![[1, 2, 3], [4, 5, 6]];
    let grid = PixelGrid::new(labels.view()).unwrap();
    let beyond = |pixel: [usize; 2], step: Step| {
        let place = Description::new(&[step, Step::up(1 - step.axis)]).unwrap();
        grid.alpha(2, grid.dart(&pixel, place).unwrap())
    };
    assert_eq!(grid.label(beyond([0, 1], Step::up(0))), Some(5.into()));
    assert_eq!(grid.label(beyond([0, 1], Step::down(1))), Some(1.into()));

    let above = beyond([0, 1], Step::down(0));
    assert_eq!((grid.pixel(above), grid.label(above)), (vec![2, 1], None));
    assert_eq!(grid.pixel(beyond([1, 0], Step::down(1))), [1, 3]);
    assert_eq!(grid.dart(&[3, 0], Description::from_number(2, 0).unwrap()), None);
    assert_eq!(grid.with_outside(Some(Label::from(9))).label(above), Some(9.into()));
}
