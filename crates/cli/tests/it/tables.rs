//! Objects and contacts, and the options of every table.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use dartmap::ndarray::{Array2, Array3, Axis, array, stack};
use dartmap::{Label, Placement};

use crate::run::Image;

fn path(image: &Image) -> &str {
    image.path.to_str().unwrap()
}

fn numbers(image: &Image, command: &str, name: &str) -> Vec<f64> {
    image.column(command, name).iter().map(|cell| cell.parse().unwrap()).collect()
}

/// The manual's recipes, against a count of the pixels.
#[test]
fn sizes_and_contacts_are_those_of_the_pixels() {
    for (name, step) in [("cells.txt", 0.5), ("landcover.tif", 30.0), ("grains.npy", 0.5)] {
        let image = Image::testdata(name);
        let labels = dartmap::io::read(&image.path, &Default::default()).unwrap().labels;
        let pixels = labels.labels().collect::<Vec<Label>>();
        let pixels = dartmap::ndarray::ArrayD::from_shape_vec(labels.shape(), pixels).unwrap();
        let (mut sizes, mut facets) = (BTreeMap::new(), BTreeMap::new());
        pixels.iter().for_each(|&label| *sizes.entry(label).or_insert(0.0) += 1.0);
        for lane in (0..pixels.ndim()).flat_map(|axis| pixels.lanes(Axis(axis))) {
            for (&a, &b) in lane.iter().zip(lane.iter().skip(1)).filter(|(a, b)| a != b) {
                *facets.entry((a.min(b), a.max(b))).or_insert(0.0) += 1.0;
            }
        }
        let spacing = format!("--spacing {}", vec![step.to_string(); pixels.ndim()].join(","));
        let facet: f64 = vec![step; pixels.ndim() - 1].iter().product();
        let measures = |table| numbers(&image, &format!("{table} {spacing}"), "measure");
        assert_eq!(measures("objects"), Vec::from_iter(sizes.values().map(|n| n * facet * step)));
        assert_eq!(measures("contacts"), Vec::from_iter(facets.values().map(|n| n * facet)));
        let background = Label::from(0);
        let touched = |&label: &Label| {
            let pairs = facets.keys().filter(|&&(a, b)| a != background && b != background);
            pairs.filter(|&&(a, b)| a == label || b == label).count() as f64
        };
        let neighbours = sizes.keys().filter(|&&label| label != background).map(touched);
        let skip = if sizes.contains_key(&background) { "--skip 0" } else { "" };
        let listed = numbers(&image, &format!("objects {skip}"), "neighbours");
        assert_eq!(listed, Vec::from_iter(neighbours));
    }
}

/// The manual's recipe for triple lines, against the four voxels around each linel.
#[test]
fn triple_lines_are_as_long_as_the_linels_between_three_grains() {
    let image = Image::testdata("grains.npy");
    let labels = dartmap::io::read(&image.path, &Default::default()).unwrap().labels;
    let order = image.column("regions", "label");
    let region = |label: Label| 1 + order.iter().position(|one| *one == label.to_string()).unwrap();
    let regions = Array3::from_shape_vec((4, 5, 6), labels.labels().map(region).collect()).unwrap();
    let mut counted = BTreeMap::new();
    for window in [(1, 2, 2), (2, 1, 2), (2, 2, 1)].into_iter().flat_map(|it| regions.windows(it)) {
        let around = BTreeSet::from_iter(window.iter().copied());
        if around.len() > 2 {
            *counted.entry(around).or_insert(0.0) += 1.0;
        }
    }
    let mut listed = BTreeMap::new();
    let sizes = numbers(&image, "junctions", "size");
    for (around, size) in image.column("junctions", "regions").iter().zip(sizes) {
        let around = BTreeSet::<usize>::from_iter(around.split(' ').map(|it| it.parse().unwrap()));
        if size > 0.0 && !around.contains(&0) {
            *listed.entry(around).or_insert(0.0) += size;
        }
    }
    assert_eq!((listed.len(), &listed), (5, &counted));
}

#[test]
fn the_background_is_no_neighbour() {
    let wheel = Image::of_text("1 1 2\n4 0 2\n4 3 3");
    assert_eq!(wheel.column("objects --skip 0", "neighbours"), ["2"; 4]);
    assert_eq!(wheel.column("objects", "neighbours"), ["4", "3", "3", "3", "3"]);
    assert_eq!(wheel.column("regions --skip 0", "neighbours"), ["3"; 4]);
    assert_eq!(wheel.column("frontiers --skip 0,4,3", "label_b"), ["1", "2", "2"]);
    assert_eq!(wheel.column("junctions --skip 0", "kind").len(), 4);
}

#[test]
fn axes_are_named_from_x_and_labels_grow_across_their_ends() {
    let row = Image::of_text("1 0 2 0 0 0 3 0");
    let contacts =
        |flags: &str| row.column(&format!("contacts --skip 0 --grow 1 {flags}"), "label_b");
    assert_eq!(
        (contacts(""), contacts("--periodic y")),
        (vec!["2".to_owned()], vec!["2".to_owned()])
    );
    assert_eq!(contacts("--periodic x"), ["2", "3"]);
    assert_eq!(row.info("--grow 1 --background 2 --method rows")["regions"], 4);
    assert!(row.output("check --grow 9").contains("valid"));
    assert!(row.message("objects --periodic z", 1).contains("not among the 2"));
    assert!(row.message("objects --connectivity 6", 1).contains("it has 4 and 8"));
}

#[test]
fn intensities_have_a_column_for_each_channel() {
    let (labels, grey) = (Image::of_text("7 7 9"), Image::of_text("1.5 2.5 10"));
    let colours = Image::of(array![[[1_u8, 10], [3, 30], [5, 50]]]);
    let one = format!("--intensity {}", path(&grey));
    assert_eq!(labels.column(&format!("objects {one}"), "intensity_std"), ["0.5", "0"]);
    assert_eq!(labels.column(&format!("contacts {one}"), "intensity_mean"), ["6.25"]);
    for method in ["scan", "matrix", "implicit"] {
        let command = format!("frontiers {one} --method {method}");
        assert_eq!(labels.column(&command, "intensity_max"), ["", "", "6.25"]);
    }
    let all = format!("regions {one} --intensity {}", path(&colours));
    assert_eq!(labels.column(&all, "intensity_sum_2"), ["40", "50"]);

    let message = Image::of_text("7 9").message(&format!("objects {one}"), 1);
    assert!(message.contains("the shape [1, 3], but the labels [1, 2]"), "{message}");
}

#[test]
fn nan_and_absent_labels_get_a_note() {
    let (labels, grey) = (Image::of_text("7 7"), Image::of_text("nan 3"));
    let command = format!("objects --skip 5 --outside 99 --intensity {}", path(&grey));
    let output = labels.command(&command).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().ends_with(",3,3,3,0,3\n"));
    let notes = String::from_utf8(output.stderr).unwrap();
    for words in ["outside label 99", "the label 5", "1 pixels are NaN"] {
        assert!(notes.contains(words), "{notes}");
    }
}

#[test]
fn each_frame_has_its_own_intensities_or_all_share_one() {
    let frames = [array![[1_u8, 0], [0, 0]], array![[1, 1], [0, 0]]];
    let series = Image::of(stack(Axis(0), &[frames[0].view(), frames[1].view()]).unwrap());
    let command = "objects --axes tyx --frames --skip 0";
    assert_eq!(series.column(command, "frame"), ["0", "1"]);
    let changing = Image::of(array![[[1_u8, 2], [0, 0]], [[10, 20], [0, 0]]]);
    for (image, sums) in [(changing, ["1", "30"]), (Image::of_text("1 2\n0 0"), ["1", "3"])] {
        assert_eq!(
            series.column(&format!("{command} --intensity {}", path(&image)), "intensity_sum"),
            sums
        );
    }
}

#[test]
fn several_files_share_one_table_and_their_names_stay_text() {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in
        [("=a,b.txt", "1"), ("c.txt", "2"), ("=a,b.raw.txt", "10"), ("c.raw.txt", "20")]
    {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let mut command = crate::run::dartmap("objects =a,b.txt c.txt --intensity {name}.raw.txt");
    let csv =
        String::from_utf8(command.current_dir(folder.path()).output().unwrap().stdout).unwrap();
    let rows: Vec<_> = csv.lines().collect();
    assert!(rows[1].starts_with("\"'=a,b.txt\",1,1,") && rows[1].ends_with(",10"), "{csv}");
    assert!(rows[2].starts_with("c.txt,1,2,") && rows[2].ends_with(",20"), "{csv}");
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let (flat, deep) = (Image::testdata("cells.txt"), Image::testdata("grains.npy"));
    let old = Image::of_bytes("old.csv", "old");
    let message = deep.message(&format!("objects -o {} {}", path(&old), path(&flat)), 1);
    assert!(message.contains("FILE: its table has the column z_start"), "{message}");
    assert_eq!(fs::read_to_string(&old.path).unwrap(), "old");
    flat.output(&format!("objects -o {}", path(&old)));
    assert_eq!(fs::read_to_string(&old.path).unwrap(), flat.output("objects"));

    let grid = Image::of_bytes("labels.csv", "1,2");
    assert!(grid.message(&format!("objects -o {}", path(&grid)), 1).contains("replace an input"));
    assert!(flat.message("objects -o cells.xlsx", 1).contains(".csv or .parquet"));
}

#[test]
fn an_edge_is_as_long_as_its_steps_by_any_method() {
    let image = Image::of(array![[[1_u8, 2], [3, 3]], [[1, 2], [3, 3]]]);
    let csv = image.output("junctions --spacing 1,1,5");
    assert!(csv.contains(",2,1 2 3,10\n"), "{csv}");
    assert_eq!(image.output("junctions --spacing 1,1,5 --method implicit"), csv);
}

#[test]
fn degrees_get_a_note_and_a_measure_on_the_ground() {
    let image = Image::of_bytes("degrees.tif", "");
    let affine = [[1., 0., 0., 0.], [0., -1., 0., 1.], [0., 0., 1., 0.]];
    let placement = Placement::from_affine(affine).unwrap().with_epsg(4326).with_unit("degree");
    dartmap::io::write(&image.path, &array![[1_u8], [2]].into(), &placement).unwrap();
    let output = image.command("contacts").output().unwrap();
    assert!(String::from_utf8(output.stderr).unwrap().contains("degrees"));
    // One degree of the equator.
    assert!(String::from_utf8(output.stdout).unwrap().contains("1,2,1,1,1,111319.49"));
}

#[test]
fn a_disc_is_round_and_bulges_into_its_background() {
    let inside = |(y, x): (usize, usize)| (y as f64 - 24.3).hypot(x as f64 - 24.6) < 20.0;
    for (disc, ground, sign) in [(1_u8, 0, -1.0), (1, 2, 1.0)] {
        let image =
            Image::of(Array2::from_shape_fn((50, 50), |at| if inside(at) { disc } else { ground }));
        let circularity =
            numbers(&image, &format!("objects --smooth --skip {ground}"), "circularity");
        assert!((circularity[0] - 1.0).abs() < 0.02, "{circularity:?}");
        let curvature = numbers(&image, "contacts --smooth", "curvature")[0];
        assert!((curvature * 20.0 - sign).abs() < 0.05, "{curvature}");
    }
}

#[test]
fn a_series_of_intensities_has_one_frame_or_as_many_as_the_labels() {
    let series = |frames| Image::of(dartmap::ndarray::Array3::<u8>::ones((frames, 2, 3)));
    for frames in [2, 4] {
        let grey = series(frames);
        let flags = format!("objects --frames --intensity {}", grey.path.display());
        let message = series(3).message(&flags, 1);
        assert!(message.contains(&format!("[{frames}, 2, 3], but the labels [3, 2, 3]")));
    }
}

#[test]
fn a_label_that_one_frame_lacks_is_noted_for_that_frame() {
    let series = Image::of(dartmap::ndarray::array![[[1_u8, 2]], [[1, 1]], [[1, 1]]]);
    let output = series.command("objects --axes tyx --frames --skip 2").output().unwrap();
    let notes = String::from_utf8(output.stderr).unwrap();
    assert_eq!(notes.matches("no pixel has the label 2").count(), 1, "{notes}");
    assert!(notes.contains("frame 1: no pixel"), "{notes}");
}

#[test]
fn smooth_measures_of_a_periodic_image_come_with_a_note() {
    let output = Image::of_text("1 2 1").command("objects --periodic x --smooth").output().unwrap();
    assert!(String::from_utf8(output.stderr).unwrap().contains("smoothing stops at the ends"));
}
