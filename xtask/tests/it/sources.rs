use crate::workspace::{files, root, text};

const MOST_LINES: usize = 450;

#[test]
fn no_source_file_is_too_long() {
    let sources = [files(root(), "rs"), files(root(), "py")].concat();
    assert!(sources.len() > 50, "the sources were not found");
    for path in sources {
        let lines = text(&path).lines().count();
        assert!(lines <= MOST_LINES, "{} has {lines} lines: split it", path.display());
    }
}
