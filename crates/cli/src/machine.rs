//! The threads and the memory that this process may use.

use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::{fs, process};

use dartmap::watch::{Metered, Stopped, Watch};
use dartmap_allocator::Allocator;

use crate::failure::Failure;
use crate::progress;

#[global_allocator]
static ALLOCATOR: Metered<Allocator> = Metered::refusing(Allocator, |stopped| give_up(stopped));

/// All of a command is one piece of work.
static WATCH: LazyLock<Watch> = LazyLock::new(|| Watch::new(None));

/// What [`give_up`] needs, since it may be called from any allocation.
struct Circumstances {
    input: Option<PathBuf>,
    output: Option<PathBuf>,
    /// Freed to make room for the message.
    spare: Vec<u8>,
}

fn circumstances() -> MutexGuard<'static, Circumstances> {
    static NOW: Mutex<Circumstances> =
        Mutex::new(Circumstances { input: None, output: None, spare: Vec::new() });
    NOW.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs a command within its memory limit, and shows its progress.
pub fn watched<T>(memory_limit: Option<u64>, command: impl FnOnce() -> T) -> T {
    circumstances().spare = Vec::with_capacity(256 << 10);
    WATCH.reset(memory_limit);
    progress::show(&WATCH);
    let outcome = WATCH.run_here(command);
    progress::pause();
    outcome.unwrap_or_else(|stopped| give_up(stopped))
}

/// Makes this thread the first of rayon's pool, so that a pool of one starts no thread.
pub fn start_threads(count: Option<u16>) -> Result<(), Failure> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count.map_or(0, usize::from));
    let pool = pool.start_handler(|_| WATCH.adopt_thread());
    pool.use_current_thread().build_global().map_err(|error| {
        let message = format!("the threads could not be started: {error}");
        Failure::new(message, Some("ask for fewer with --threads"))
    })
}

/// Names the file in the error, should memory run short.
pub fn set_input(path: &Path) {
    let path = Some(path.to_owned());
    circumstances().input = path;
}

/// Has the drafts of this output removed, should memory run short.
pub fn set_output(path: &Path) {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).ok();
    circumstances().output = path;
}

/// Ends the process without unwinding, which an allocator may not do. Later callers wait for that.
fn give_up(stopped: Stopped) -> ! {
    let mut now = circumstances();
    now.spare = Vec::new();
    progress::pause_unless_drawing();
    match &now.input {
        Some(input) => Failure::of_file(input, &stopped.into()).report(),
        None => Failure::new(stopped, None).report(),
    };
    if let Some(folder) = now.output.as_deref().and_then(Path::parent) {
        remove_drafts(folder);
    }
    process::exit(1)
}

fn remove_drafts(folder: &Path) {
    let prefix = format!(".dartmap-{}-", process::id());
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(&prefix) {
            let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
        }
    }
}
