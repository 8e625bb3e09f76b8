//! Runs the `console` blocks of the README and of the manual.

use dartmap::Method;

use crate::run::{dartmap, root};

const PAGES: &[&str] =
    &["README.md", "docs/command-line.md", "docs/exports.md", "docs/how-to.md", "docs/terms.md"];
const PROMPTS: [&str; 2] = ["dartmap ", "cargo run -q --release -p dartmap-cli -- "];

fn page(path: &str) -> String {
    std::fs::read_to_string(root().join(path)).unwrap().replace("\r\n", "\n")
}

/// The size of a map depends on the platform.
fn without_bytes(text: &str) -> Vec<&str> {
    text.lines().filter(|line| !line.starts_with("bytes ")).collect()
}

#[test]
fn the_examples_print_what_the_manual_shows() {
    // The examples write files, so they run beside a copy of the test data.
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("testdata");
    std::fs::create_dir(&copy).unwrap();
    for file in std::fs::read_dir(root().join("testdata")).unwrap().map(Result::unwrap) {
        if file.path().is_file() {
            std::fs::copy(file.path(), copy.join(file.file_name())).unwrap();
        }
    }
    for path in PAGES {
        let text = page(path);
        let blocks = text.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        let examples: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
        assert!(!examples.is_empty(), "{path} has no example");
        for example in examples {
            let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
            if let Some(file) = line.strip_prefix("cat ") {
                let written = std::fs::read_to_string(folder.path().join(file)).unwrap();
                assert_eq!(written.trim_end(), shown.trim_end(), "{path}: {line}");
                continue;
            }
            let arguments = PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)).unwrap();
            let output = dartmap(arguments).current_dir(&folder).output().unwrap();
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert_eq!(without_bytes(&printed), without_bytes(shown), "{path}: {line}");
        }
    }
}

#[test]
fn the_manual_names_every_command_flag_and_method() {
    let manual = page("docs/command-line.md");
    let help =
        |arguments: &str| String::from_utf8(dartmap(arguments).output().unwrap().stdout).unwrap();
    let overview = help("--help");
    let listed = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.len() >= 6, "{overview}");
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(manual.contains(&format!("dartmap {command} ")), "{command}");
        let options = help(&format!("{command} --help"));
        let lines = options.lines().map(str::trim_start).filter(|line| line.starts_with("--"));
        for flag in lines.filter_map(|line| line.split(' ').next()) {
            assert!(manual.contains(flag), "{command} {flag}");
        }
    }
    for method in Method::ALL {
        assert!(manual.contains(&format!("`{method}`")), "{method}");
    }
}
