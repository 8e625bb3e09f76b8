//! Runs the `console` blocks of the README and of the manual.

use dartmap::Method;

use crate::run::{dartmap, root};

fn page(path: &str) -> String {
    std::fs::read_to_string(root().join(path)).unwrap().replace("\r\n", "\n")
}

fn pages() -> impl Iterator<Item = String> {
    let files = std::fs::read_dir(root().join("docs")).unwrap().map(Result::unwrap);
    let paths = files.map(|file| format!("docs/{}", file.file_name().display()));
    paths.filter(|path| path.ends_with(".md"))
}

/// Runs a line in a shell that finds the binary under test. Gives its output and then its messages.
#[cfg(unix)]
fn run_line(line: &str, folder: &std::path::Path) -> String {
    let line = line.replace("cargo run -q --release -p dartmap-cli --", "dartmap");
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("dartmap() {{ \"$0\" \"$@\"; }}; {line}")]);
    let output = shell.arg(env!("CARGO_BIN_EXE_dartmap")).current_dir(folder).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(output.status.success(), "{line}: {printed}");
    printed
}

#[test]
#[cfg(unix)]
fn the_examples_print_what_the_manual_shows() {
    // The size of a map depends on the platform.
    fn without_bytes(text: &str) -> Vec<&str> {
        text.lines().filter(|line| !line.starts_with("bytes ")).collect()
    }
    let mut count = 0;
    for path in pages().chain(["README.md".to_owned()]) {
        // The examples write files, so each page runs in a folder of its own.
        let folder = tempfile::tempdir().unwrap();
        std::os::unix::fs::symlink(root().join("testdata"), folder.path().join("testdata"))
            .unwrap();
        let text = page(&path);
        let blocks = text.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
            let printed = run_line(line, folder.path());
            assert_eq!(without_bytes(&printed), without_bytes(shown), "{path}: {line}");
            count += 1;
        }
    }
    assert!(count >= 30, "only {count} examples were found");
}

#[test]
fn the_manual_names_every_command_flag_and_method() {
    let manual = pages().map(|path| page(&path)).collect::<String>();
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
