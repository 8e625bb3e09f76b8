use std::collections::HashSet;
use std::path::PathBuf;

use crate::workspace::{files, root, text};

const MOST_LINES: usize = 450;

#[test]
fn no_source_file_is_too_long() {
    let mut sources = [files(root(), "rs"), files(root(), "py")].concat();
    sources.retain(|path| !path.starts_with(root().join("releases")));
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

#[test]
fn the_page_on_the_papers_names_only_items_and_modules_that_exist() {
    let paths = files(&root().join("crates"), "rs");
    let source: String = paths.iter().map(text).collect();
    let words: HashSet<&str> = source.split(|c: char| c != '_' && !c.is_alphanumeric()).collect();
    let is_module = |name: &str| {
        let tails = [format!("{name}.rs"), format!("{name}/mod.rs"), format!("{name}/src/lib.rs")];
        paths.iter().any(|path| tails.iter().any(|tail| path.ends_with(tail)))
    };
    let page = text("docs/papers.md");
    let rows = page.lines().map(|line| line.split('|').collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|cells| cells.len() == 5).collect();
    assert!(rows.len() > 20, "the tables were not found");
    for cells in rows {
        for item in cells[2].split('`').skip(1).step_by(2) {
            assert!(item.split("::").all(|word| words.contains(word)), "there is no item {item}");
        }
        for module in cells[3].split('`').skip(1).step_by(2) {
            assert!(is_module(module), "there is no module {module}");
        }
    }
}
