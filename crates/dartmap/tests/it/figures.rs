//! The figures of `docs/levels.md`. Run with `DARTMAP_REDRAW=1` to draw them again.

use std::path::Path;

use dartmap::LevelMap2;
use dartmap::export::{Picture, Selection};
use dartmap::ndarray::array;

#[test]
fn the_figures_of_the_levels_are_what_the_library_draws() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/figures");
    for level in 0..=LevelMap2::TOP {
        let map = LevelMap2::extract(array![[1, 1, 2]].view(), level).unwrap();
        let mut drawn = Vec::new();
        Picture::of_darts(&map, &Selection::default()).unwrap().write_svg(&mut drawn).unwrap();
        let path = folder.join(format!("level-{level}.svg"));
        if std::env::var_os("DARTMAP_REDRAW").is_some() {
            std::fs::write(&path, &drawn).unwrap();
        }
        let kept = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        assert!(kept.as_bytes() == drawn, "{} is stale: set DARTMAP_REDRAW=1", path.display());
    }
}
