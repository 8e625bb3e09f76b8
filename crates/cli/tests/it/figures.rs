//! The manual's figures are what `dartmap` draws today.

use std::fs;

use crate::run::{dartmap, root};

const FIGURES: &[(&str, &str)] = &[
    ("errors.svg", "compare testdata/cells.txt testdata/cells-found.txt"),
    ("grains.svg", "export testdata/grains.npy --slice z=1"),
    ("landcover.svg", "export testdata/landcover.tif --skip 255 --simplify 1.5"),
    ("level-0.svg", "export testdata/row.txt --darts 0"),
    ("level-1.svg", "export testdata/row.txt --darts 1"),
    ("level-2.svg", "export testdata/row.txt --darts 2"),
    ("level-3.svg", "export testdata/row.txt --darts 3"),
    ("ring-darts.svg", "export testdata/ring.txt --darts 3"),
    ("tissue.svg", "export testdata/tissue.png --skip 0 --smooth"),
];

#[test]
fn no_figure_is_stale() {
    let (kept, scratch) = (root().join("docs/figures"), tempfile::tempdir().unwrap());
    let is_redrawing = std::env::var_os("REDRAW_FIGURES").is_some();
    for (name, arguments) in FIGURES {
        let drawn = if is_redrawing { kept.join(name) } else { scratch.path().join(name) };
        assert!(dartmap(&format!("{arguments} -o")).arg(&drawn).status().unwrap().success());
        let [drawn, kept] = [drawn, kept.join(name)].map(|path| fs::read_to_string(path).unwrap());
        let advice = "run this test with REDRAW_FIGURES=1, and look at the result";
        assert!(drawn.lines().eq(kept.lines()), "{name} is stale: {advice}");
    }
    assert_eq!(fs::read_dir(kept).unwrap().count(), FIGURES.len(), "a figure is not listed");
}
