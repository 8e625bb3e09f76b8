//! Every command keeps to its memory limit.

use std::fs;

use dartmap::ndarray::{ArrayD, Dimension};

use crate::run::Image;

fn noise(shape: &[usize]) -> ArrayD<u8> {
    let mut state = 1_u64;
    ArrayD::from_shape_simple_fn(shape, || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state >> 32) as u8
    })
}

/// Cubes or squares of 4 pixels a side.
fn tiles(shape: &[usize]) -> Image {
    Image::of(ArrayD::from_shape_fn(shape, |index| {
        index.slice().iter().fold(0_u32, |label, at| label * 1000 + *at as u32 / 4)
    }))
}

#[test]
fn noise_is_refused_with_its_need_and_its_likely_cause() {
    for shape in [&[1000, 1000][..], &[50, 50, 50], &[10, 10, 10, 10]] {
        let image = Image::of(noise(shape));
        for image in [&image, &image.in_fortran_order()] {
            let message = image.message("info --memory-limit 16M", 1);
            assert!(message.starts_with("error: FILE: mapping needs about "), "{message}");
            assert!(message.contains("but the limit is 16 MiB\nhint: the image looks like intens"));
        }
    }
}

#[test]
fn labels_are_refused_with_the_flag_to_raise() {
    let image = tiles(&[64, 64, 64]);
    for command in ["info", "objects", "contacts", "regions", "junctions", "dump", "check"] {
        let message = image.message(&format!("{command} --memory-limit 1M"), 1);
        assert!(message.contains("needs at least") && message.ends_with("(--memory-limit)\n"));
    }
    let message = image.message("info --level 0 --memory-limit 32M", 1);
    assert!(message.contains("hint: use the scan method at the highest level"), "{message}");
    assert!(image.message("info --memory-limit much", 2).contains("such as 500M"));
}

#[test]
fn work_that_fits_is_done_however_its_image_begins() {
    let mut labels = ArrayD::zeros(&[3000, 1000][..]);
    labels.as_slice_mut().unwrap()[..100_000]
        .copy_from_slice(noise(&[100_000]).as_slice().unwrap());
    let image = Image::of(labels);
    assert_eq!(image.output("frontiers --memory-limit 64M"), image.output("frontiers"));
}

#[test]
fn an_export_is_whole_or_absent_under_any_limit() {
    let image = tiles(&[16, 16, 16]);
    for name in ["all.ply", "{label}.stl", "all.zarr"] {
        let mut outcomes = Vec::new();
        for kibibytes in [1, 128, 256, 512, 1024, 2048, 1 << 20] {
            let folder = tempfile::tempdir().unwrap();
            let mut command = image.command(&format!("export --memory-limit {kibibytes}K"));
            let output = command.arg("-o").arg(folder.path().join(name)).output().unwrap();
            let files = fs::read_dir(folder.path()).unwrap().count();
            let whole = if name.starts_with('{') { 64 } else { 1 };
            assert!([(Some(0), whole), (Some(1), 0)].contains(&(output.status.code(), files)));
            outcomes.push(output.status.success());
        }
        assert!(!outcomes[0] && outcomes[6], "{name}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_default_limit_is_that_of_the_process() {
    let free = Image::of(noise(&[100, 100, 100]));
    let free = free.command("info --threads 2");
    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", r#"ulimit -v 300000 && exec "$0" "$@""#]);
    let output = limited.arg(free.get_program()).args(free.get_args()).output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(message.contains("MiB is available\nhint: the image looks like"), "{message}");
}
