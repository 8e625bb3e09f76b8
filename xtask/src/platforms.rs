//! Runs the tests for 64-bit Arm under emulation, and type-checks for Windows and macOS.
//!
//! It is for a Linux machine, and takes too long to be part of CI.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};

use crate::shell;

const QEMU: &str = "qemu-aarch64";
const ARM_GCC: &str = "aarch64-linux-gnu-gcc";
/// Where Debian's cross packages put the C library.
const ARM_LIBRARIES: &str = "/usr/aarch64-linux-gnu";
/// The kernel has this once it starts Arm programs under qemu by itself.
const ARM_HANDLER: &str = "/proc/sys/fs/binfmt_misc/qemu-aarch64";
/// The tests of these start programs that were built with them.
const STARTING_PROGRAMS: [&str; 2] = ["dartmap-cli", "dartmap-benches"];

#[derive(Args)]
pub struct Platforms {
    /// Only these platforms
    #[arg(long, value_delimiter = ',', default_value = "arm,windows,macos")]
    only: Vec<Platform>,
    /// Only these packages, and not the workspace
    #[arg(short, long, value_delimiter = ',')]
    package: Vec<String>,
    /// The folder of another Rust, such as a conda environment, that has the standard libraries
    #[arg(long, value_name = "FOLDER")]
    toolchain: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Platform {
    Arm,
    Windows,
    Macos,
}

impl Platform {
    fn target(self) -> &'static str {
        match self {
            Self::Arm => "aarch64-unknown-linux-gnu",
            Self::Windows => "x86_64-pc-windows-msvc",
            Self::Macos => "aarch64-apple-darwin",
        }
    }
}

impl Platforms {
    pub fn run(&self) -> Result<()> {
        self.check_tools()?;
        self.only.iter().try_for_each(|&platform| match platform {
            Platform::Arm => self.test_on_arm(),
            _ => self.type_check(platform),
        })
    }

    /// Names all that is missing at once.
    fn check_tools(&self) -> Result<()> {
        let mut needs = Vec::new();
        for target in self.only.iter().map(|platform| platform.target()) {
            if !self.compiles_for(target) {
                needs.push(format!(
                    "the standard library for {target}: `rustup target add {target}`, or \
                     conda-forge's `rust` and `rust-std-{target}` of one version, with --toolchain"
                ));
            }
        }
        if self.only.contains(&Platform::Arm) {
            let compiler = (ARM_GCC, "gcc-aarch64-linux-gnu libc6-dev-arm64-cross");
            for (program, packages) in [(QEMU, "qemu-user"), compiler] {
                if shell::output(Command::new(program).arg("--version")).is_err() {
                    needs.push(format!("{program}: `apt-get install {packages}`"));
                }
            }
        }
        ensure!(needs.is_empty(), "this task needs\n- {}", needs.join("\n- "));
        Ok(())
    }

    /// conda will install a standard library that is of another version than the compiler.
    fn compiles_for(&self, target: &str) -> bool {
        let mut rustc = Command::new(self.tool("rustc"));
        rustc.args(["-", "--crate-type=lib", "--emit=metadata=-", "--target", target]);
        rustc.current_dir(std::env::temp_dir()).output().is_ok_and(|empty| empty.status.success())
    }

    fn test_on_arm(&self) -> Result<()> {
        let mut test = self.cargo("test", Platform::Arm);
        test.arg("--no-fail-fast").envs([
            ("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER", ARM_GCC),
            ("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER", QEMU),
            ("CC_aarch64_unknown_linux_gnu", ARM_GCC),
            ("QEMU_LD_PREFIX", ARM_LIBRARIES),
        ]);
        if self.package.is_empty() && !Path::new(ARM_HANDLER).exists() {
            let names = STARTING_PROGRAMS.join(" and ");
            eprintln!("note: {names} are left out: they need `apt-get install qemu-user-binfmt`");
            test.args(STARTING_PROGRAMS.map(|name| format!("--exclude={name}")));
        }
        shell::run(&mut test)
    }

    /// Nothing is linked, so the C libraries are not built, and no C compiler is needed.
    fn type_check(&self, platform: Platform) -> Result<()> {
        let mut check = self.cargo("check", platform);
        for library in ["mimalloc", "zstd"] {
            let not_built = format!("target.{}.{library}.rustc-link-lib=[]", platform.target());
            check.args(["--config", &not_built]);
        }
        // The benchmarks' harness compiles C.
        check.args(self.package.is_empty().then_some("--exclude=dartmap-benches"));
        // SQLite's build script also writes its bindings, so it has to run.
        shell::run(check.arg("--all-targets").env("LIBSQLITE3_SYS_USE_PKG_CONFIG", "1"))
    }

    fn cargo(&self, subcommand: &str, platform: Platform) -> Command {
        let mut cargo = shell::command(self.tool("cargo"));
        cargo.args([subcommand, "--locked", "--target", platform.target()]);
        match self.package.is_empty() {
            true => cargo.args(["--workspace", "--exclude=xtask"]),
            false => cargo.args(self.package.iter().map(|name| format!("--package={name}"))),
        };
        // The newest standard libraries on conda-forge can be a version behind.
        cargo.args(self.toolchain.is_some().then_some("--ignore-rust-version"));
        cargo.env("RUSTC", self.tool("rustc")).env("RUSTDOC", self.tool("rustdoc"));
        // Another compiler would make cargo build the usual folder again.
        cargo.env("CARGO_TARGET_DIR", shell::target().join("platforms"));
        cargo
    }

    fn tool(&self, name: &str) -> PathBuf {
        self.toolchain.as_ref().map_or_else(|| name.into(), |folder| folder.join("bin").join(name))
    }
}
