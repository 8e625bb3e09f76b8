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
fn rust_examples_are_left_to_rustdoc_which_runs_them() {
    for (page, content) in pages() {
        assert!(!content.contains("```rust"), "move the Rust of {page} to a crate's docs");
    }
}

#[test]
fn every_link_of_the_manual_leads_to_a_file_and_a_heading() {
    let slug = |heading: &str| {
        let kept = heading.chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
        kept.collect::<String>().trim().to_lowercase().replace(' ', "-")
    };
    let beside = ["README.md", "CONTRIBUTING.md"].map(|page| (page.to_owned(), text(page)));
    for (page, content) in pages().into_iter().chain(beside) {
        let links = content.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let here = root().join(&page);
            let target = if file.is_empty() { here } else { here.parent().unwrap().join(file) };
            assert!(target.exists(), "{page}: {link}");
            let has_anchor = |line: &str| line.starts_with('#') && slug(line) == anchor;
            assert!(anchor.is_empty() || text(target).lines().any(has_anchor), "{page}: {link}");
        }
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
