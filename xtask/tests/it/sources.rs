use std::path::PathBuf;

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

fn pages() -> Vec<(String, String)> {
    let name = |path: &PathBuf| format!("docs/{}", path.file_name().unwrap().display());
    let all = files(&root().join("docs"), "md");
    assert!(!all.is_empty(), "the manual was not found");
    all.iter().map(|path| (name(path), text(path))).collect()
}

#[test]
fn every_page_with_rust_in_it_runs_as_a_doctest() {
    let list = "crates/dartmap/src/manual.rs";
    for (page, content) in pages() {
        assert!(!content.contains("```rust") || text(list).contains(&page), "add {page} to {list}");
    }
}

#[test]
fn the_readme_links_to_every_page() {
    for (page, _) in pages() {
        assert!(text("README.md").contains(&format!("({page})")), "add {page} to README.md");
    }
}
