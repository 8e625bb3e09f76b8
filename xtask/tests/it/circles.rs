//! No two modules of a crate import each other, directly or by way of others.
//!
//! A name counts for the module that defines it, whichever re-export it is taken from. A folder
//! counts as one module for those outside it, and its `mod.rs` as one more for those inside.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::workspace::{files, product, text};

/// The names from the crate's root down, or those of a path as it is written.
type Path = Vec<String>;

#[derive(Default)]
struct Imports {
    files: BTreeSet<Path>,
    /// Each path in the source, after the module that it stands in.
    mentions: Vec<(Path, Path)>,
    /// What a module's `use` items call by each name.
    aliases: BTreeMap<(Path, String), Path>,
}

impl Imports {
    /// Takes each file's name below `src`, and its source.
    fn of(sources: impl IntoIterator<Item = (String, String)>) -> Self {
        let mut imports = Self::default();
        for (file, source) in sources {
            let names = file.trim_end_matches(".rs").split(['/', '\\']).map(String::from);
            let module: Path = names.filter(|n| !["mod", "lib", "main"].contains(&&**n)).collect();
            imports.read(&module, source.parse().unwrap(), None);
            imports.files.insert(module);
        }
        imports
    }

    /// Within the braces of a `use`, the prefix is the path before them.
    fn read(&mut self, module: &Path, tokens: TokenStream, prefix: Option<&Path>) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is = |at: usize, word: &str| match tokens.get(at) {
            Some(TokenTree::Ident(name)) => name == word,
            Some(TokenTree::Punct(mark)) => word.starts_with(mark.as_char()),
            _ => false,
        };
        let mut at = 0;
        while at < tokens.len() {
            match &tokens[at..] {
                [_, name, TokenTree::Group(body), ..] if is(at, "mod") => {
                    if !is(at + 1, "tests") {
                        self.read(&[module, &[name.to_string()][..]].concat(), body.stream(), None);
                    }
                    at += 2;
                }
                // An exported macro is named as if the root had it.
                [_, _, name, ..] if is(at, "macro_rules") => {
                    self.aliases.insert((Path::new(), name.to_string()), module.clone());
                }
                [_, TokenTree::Group(scope), ..]
                    if is(at, "pub") && scope.delimiter() == Delimiter::Parenthesis =>
                {
                    at += 1
                }
                [TokenTree::Group(group), ..] => self.read(module, group.stream(), None),
                [TokenTree::Ident(first), ..] if first != "use" => {
                    let is_use = prefix.is_some() || at > 0 && is(at - 1, "use");
                    let mut path = prefix.cloned().unwrap_or_default();
                    while is(at + 1, ":") && is(at + 2, ":") {
                        path.push(tokens[at].to_string());
                        at += 3;
                    }
                    if let TokenTree::Group(list) = &tokens[at] {
                        self.read(module, list.stream(), Some(&path));
                    } else if is_use || !path.is_empty() {
                        path.extend((!is(at, "self")).then(|| tokens[at].to_string()));
                        let mut name = path.last().cloned().unwrap_or_default();
                        if is_use && is(at + 1, "as") {
                            at += 2;
                            name = tokens[at].to_string();
                        }
                        self.aliases.extend(is_use.then(|| ((module.clone(), name), path.clone())));
                        self.mentions.push((module.clone(), path));
                    }
                }
                _ => {}
            }
            at += 1;
        }
    }

    /// The module that defines what a path names, if the path leads into this crate.
    fn resolve(&self, from: &Path, path: &[String]) -> Option<Path> {
        let mut module = from.clone();
        for (place, name) in path.iter().enumerate() {
            let child = [&module, std::slice::from_ref(name)].concat();
            match (name.as_str(), self.aliases.get(&(module.clone(), name.clone()))) {
                ("crate", _) => module.clear(),
                ("super", _) => drop(module.pop()),
                ("self", _) => {}
                _ if self.files.contains(&child) => module = child,
                _ if place == 0 => return None,
                (_, Some(to)) => return self.resolve(&module, &[to, &path[place + 1..]].concat()),
                (_, None) => break,
            }
        }
        Some(module)
    }

    /// The imports that lie on a circle.
    fn circles(&self) -> Vec<String> {
        let file_of = |module: &Path| {
            let mut enclosing = (0..=module.len()).rev().map(|length| module[..length].to_vec());
            let file = enclosing.find(|path| self.files.contains(path)).unwrap_or_default();
            [file, vec!["mod".to_owned()]].concat()
        };
        let mut edges = BTreeMap::new();
        for (module, path) in &self.mentions {
            let Some(target) = self.resolve(module, path) else { continue };
            let (from, to) = (file_of(module), file_of(&target));
            if let Some(fork) = from.iter().zip(&to).position(|(a, b)| a != b) {
                edges.insert((from[..=fork].join("/"), to[..=fork].join("/")), path.join("::"));
            }
        }
        let reaches = |start: &String, goal: &String| {
            let (mut seen, mut pending) = (BTreeSet::new(), vec![start]);
            while let Some(module) = pending.pop() {
                let next = edges.keys().filter(|(from, to)| from == module && seen.insert(to));
                pending.extend(next.map(|(_, to)| to));
            }
            seen.contains(goal)
        };
        let circular = edges.iter().filter(|((from, to), _)| reaches(to, from));
        circular.map(|((from, to), path)| format!("{from} -> {to} ({path})")).collect()
    }
}

#[test]
fn no_crate_has_a_circle_of_imports() {
    let mut found = Vec::new();
    for package in product() {
        let folder = package.folder().join("src");
        let sources = files(&folder, "rs").into_iter().map(|file| {
            (file.strip_prefix(&folder).unwrap().to_string_lossy().into_owned(), text(&file))
        });
        let circles = Imports::of(sources).circles();
        found.extend(circles.iter().map(|import| format!("{}: {import}", package.name())));
    }
    assert!(found.is_empty(), "these imports form circles:\n{}", found.join("\n"));
}

#[test]
fn circles_are_found_through_re_exports_and_folders() {
    let circles = |b: &str| {
        let sources = [
            ("lib.rs", "mod a; mod b; pub use a::{Top as Renamed}; pub use other::Far;"),
            ("a/mod.rs", "mod leaf; use crate::b::{self, Low}; pub struct Top(leaf::Leaf);"),
            ("a/leaf.rs", "pub(in crate::a) struct Leaf;"),
            ("b.rs", b),
        ];
        Imports::of(sources.map(|(file, source)| (file.into(), source.into()))).circles().len()
    };
    assert_eq!(circles("/// [`crate::Renamed`]\npub struct Low(crate::Far);"), 0);
    assert_eq!(circles("mod tests { use crate::Renamed; }"), 0);
    assert_eq!(circles("use crate::{Far, Renamed};"), 2);
    assert_eq!(circles("fn f() { dbg!(super::a::leaf::Leaf); }"), 2);
    assert_eq!(circles("mod inner { use super::super::a::*; }"), 2);
}
