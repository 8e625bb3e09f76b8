//! How the binary treats its pipes and threads.

use std::io::Read;
use std::process::{Child, Stdio};

use dartmap::ndarray::Array3;

use crate::run::Image;

/// Starts a command whose output is more than a pipe holds, and waits for its first byte.
fn blocked_on_output(arguments: &str) -> Child {
    let image = Image::of(Array3::from_shape_fn((16, 16, 32), |(z, y, x)| (z + y + x) as u8));
    let mut command = image.command(arguments);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    child
}

fn close_quietly(mut child: Child) {
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    for command in ["regions", "frontiers", "junctions", "dump"] {
        close_quietly(blocked_on_output(command));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_process_has_as_many_threads_as_were_asked_for() {
    for threads in [1, 3] {
        let child = blocked_on_output(&format!("dump --threads {threads}"));
        let found = std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count();
        close_quietly(child);
        assert_eq!(found, threads);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for arguments in ["info", "regions", "dump"] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let output = Image::testdata("ring.txt").command(arguments).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(output.stderr.starts_with(b"error: the output could not be written"));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_limit_on_addresses_changes_no_output() {
    let image = Image::testdata("grains.npy");
    let mut free = image.command("dump --threads 2");
    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", r#"ulimit -v 300000 && exec "$0" "$@""#]);
    let limited = limited.arg(free.get_program()).args(free.get_args()).output().unwrap();
    assert!(limited.status.success());
    assert_eq!(limited.stdout, free.output().unwrap().stdout);
}

#[test]
#[cfg(target_os = "linux")]
fn bash_completes_commands_and_their_options() {
    let output = crate::run::dartmap("completions bash").output().unwrap();
    let script = String::from_utf8(output.stdout).unwrap();
    let complete = |words: &str| {
        let line = format!("COMP_WORDS=(dartmap {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))");
        let call = r#"_dartmap dartmap "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo $COMPREPLY"#;
        let mut bash = std::process::Command::new("bash");
        bash.args(["-c", &format!("{script}\n{line}; {call}")]).output().unwrap().stdout
    };
    assert_eq!(complete("obj"), b"objects\n");
    assert_eq!(complete("export --simp"), b"--simplify\n");
}
