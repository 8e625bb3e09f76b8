//! Runs work on other threads, while the calling one listens for Ctrl-C and draws the bar.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use dartmap::watch::Watch;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::errors::exception;
use crate::limits::Limits;

const TICK: Duration = Duration::from_millis(50);
/// The threads of all idle pools together, beyond those of the last one used.
const MOST_IDLE_THREADS: usize = 128;

/// Threads that serve one call at a time, so that all they allocate is that call's.
struct Pool {
    threads: ThreadPool,
    asked_for: Option<usize>,
    watch: Watch,
}

/// The pools that no call is using, and the process that started them. Rayon's global pool would
/// hang a child of `fork`, which has the pool but none of its threads.
static IDLE: Mutex<(u32, Vec<Pool>)> = Mutex::new((0, Vec::new()));

/// Runs `work` with the GIL released, on this many threads or on one for each core.
pub fn run<T: Send>(
    py: Python<'_>,
    threads: Option<usize>,
    work: impl FnOnce() -> T + Send,
) -> PyResult<T> {
    run_within(py, threads, Limits::default(), work)
}

/// The same, with a memory limit other than the machine's, or with a bar.
pub fn run_within<T: Send>(
    py: Python<'_>,
    threads: Option<usize>,
    limits: Limits,
    work: impl FnOnce() -> T + Send,
) -> PyResult<T> {
    let mut result = None;
    let mut work = Some(|| result = Some(work()));
    run_once(py, threads, limits, &mut || work.take().map_or((), |work| work()))?;
    Ok(result.expect("work that was not stopped has a result"))
}

fn run_once(
    py: Python<'_>,
    threads: Option<usize>,
    limits: Limits,
    work: &mut (dyn FnMut() + Send),
) -> PyResult<()> {
    let bar = || Ok::<_, PyErr>(py.import("dartmap._progress")?.call_method0("Bar")?.unbind());
    let bar = limits.shows_progress.then(bar).transpose()?;
    let pool = Pool::take(threads)?;
    let watch = &pool.watch;
    watch.reset(limits.memory);
    let mut outcome = Ok(());
    let waited = py.detach(|| {
        pool.threads.in_place_scope(|scope| {
            let (running, ended) = mpsc::channel();
            scope.spawn(|_| {
                let _running = running;
                outcome = watch.run_here(work);
            });
            attend(watch, &ended, bar.as_ref()).inspect_err(|_| watch.cancel())
        })
    });
    pool.put_back();
    let closed = bar.map(|bar| bar.call_method0(py, "close")).transpose();
    waited.and(outcome.map_err(exception)).and(closed.map(drop))
}

/// Waits until the sender is dropped, or a signal's handler raises an exception.
fn attend(watch: &Watch, ended: &Receiver<()>, bar: Option<&Py<PyAny>>) -> PyResult<()> {
    while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
        Python::attach(|py| {
            py.check_signals()?;
            let progress = watch.progress();
            let shown = (progress.stage(), progress.fraction());
            bar.map_or(Ok(()), |bar| bar.call_method1(py, "show", shown).map(drop))
        })?;
    }
    Ok(())
}

impl Pool {
    fn take(asked_for: Option<usize>) -> PyResult<Self> {
        let mut idle = idle();
        if let Some(place) = idle.1.iter().rposition(|pool| pool.asked_for == asked_for) {
            return Ok(idle.1.remove(place));
        }
        let watch = Watch::new(None);
        let watcher = watch.clone();
        let threads = ThreadPoolBuilder::new()
            .num_threads(asked_for.unwrap_or(0))
            .start_handler(move |_| watcher.adopt_thread())
            .build()
            .map_err(|error| {
                PyRuntimeError::new_err(format!("threads could not be started: {error}"))
            })?;
        Ok(Self { threads, asked_for, watch })
    }

    fn put_back(self) {
        let pools = &mut idle().1;
        let count = |pool: &Self| pool.threads.current_num_threads();
        while pools.iter().map(count).sum::<usize>() > MOST_IDLE_THREADS {
            pools.remove(0);
        }
        pools.push(self);
    }
}

fn idle() -> MutexGuard<'static, (u32, Vec<Pool>)> {
    let mut idle = IDLE.lock().unwrap_or_else(PoisonError::into_inner);
    if idle.0 != std::process::id() {
        // Dropping a parent's pools would take locks that their lost threads may hold.
        std::mem::forget(std::mem::replace(&mut *idle, (std::process::id(), Vec::new())));
    }
    idle
}
