use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;

use crate::ledger::Ledger;
use crate::progress::Progress;
use crate::stopped::Stopped;

/// The number of watches whose stopped work is still running. While it is zero, a checkpoint need
/// not look for its own.
pub(crate) static STOPPING: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static CURRENT: RefCell<Option<Watch>> = const { RefCell::new(None) };
    static IS_UNWATCHED: Cell<bool> = const { Cell::new(false) };
}

/// Keeps one piece of work at a time to a memory limit, lets it be cancelled, and tells how far it
/// has come. Its clones are the same watch.
#[derive(Clone, Debug)]
pub struct Watch(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    /// Whether this watch is counted in [`STOPPING`].
    is_stopping: AtomicBool,
    done: AtomicU64,
    ledger: Mutex<Ledger>,
}

impl Watch {
    /// A watch whose work may take this many bytes beyond what the program holds already. The
    /// default is the [available memory](crate::available_memory).
    pub fn new(memory_limit: Option<u64>) -> Self {
        let (is_stopping, done) = Default::default();
        Self(Arc::new(Shared { is_stopping, done, ledger: Mutex::new(Ledger::new(memory_limit)) }))
    }

    /// Runs `work` on a rayon pool of its own, with as many threads as the current one.
    ///
    /// The result of work that was stopped is dropped, even if it came to its end.
    pub fn run<T: Send>(&self, work: impl FnOnce() -> T + Send) -> Result<T, Stopped> {
        let watch = self.clone();
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(rayon::current_num_threads())
            .start_handler(move |_| watch.adopt_thread());
        match pool.build() {
            Ok(pool) => pool.install(|| self.run_here(work)),
            Err(_) => self.run_here(work),
        }
    }

    /// Stops the work at its next checkpoint, or at once when it starts.
    pub fn cancel(&self) {
        self.with_ledger(|ledger| _ = ledger.stopped.get_or_insert(Stopped::Cancelled));
    }

    /// How far the work has come. Any thread may ask.
    pub fn progress(&self) -> Progress {
        let (stage, total) = self.with_ledger(|ledger| (ledger.stage, ledger.total));
        Progress { stage, total, done: self.0.done.load(Relaxed) }
    }
}

/// For programs that keep threads of their own.
impl Watch {
    /// The watch of this thread, to hand on to a thread that it starts.
    pub fn current() -> Option<Self> {
        with_current(Self::clone)
    }

    /// Puts all that this thread does from now on under the watch.
    pub fn adopt_thread(&self) {
        CURRENT.replace(Some(self.clone()));
    }

    /// Runs `work` on this thread. Other threads that it uses must have been adopted.
    pub fn run_here<T>(&self, work: impl FnOnce() -> T) -> Result<T, Stopped> {
        let outer = CURRENT.replace(Some(self.clone()));
        self.with_ledger(|ledger| ledger.is_running = true);
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            self.unwind_if_stopping();
            work()
        }));
        let stopped = self.with_ledger(|ledger| {
            ledger.is_running = false;
            ledger.stopped
        });
        CURRENT.replace(outer);
        match stopped {
            // The work may have caught the unwinding, and made another error of it.
            Some(stopped) => Err(stopped),
            None => Ok(outcome.unwrap_or_else(|payload| panic::resume_unwind(payload))),
        }
    }

    /// Makes the watch as new for further work. It keeps its threads.
    #[doc(hidden)]
    pub fn reset(&self, memory_limit: Option<u64>) {
        self.with_ledger(|ledger| *ledger = Ledger::new(memory_limit));
        self.0.done.store(0, Relaxed);
    }
}

impl Watch {
    pub(crate) fn done(&self) -> &AtomicU64 {
        &self.0.done
    }

    pub(crate) fn with_ledger<T>(&self, change: impl FnOnce(&mut Ledger) -> T) -> T {
        unwatched(|| {
            let mut ledger = self.0.ledger.lock().unwrap_or_else(PoisonError::into_inner);
            let answer = change(&mut ledger);
            let is_stopping = ledger.is_running && ledger.stopped.is_some();
            match (self.0.is_stopping.swap(is_stopping, Relaxed), is_stopping) {
                (false, true) => _ = STOPPING.fetch_add(1, Relaxed),
                (true, false) => _ = STOPPING.fetch_sub(1, Relaxed),
                _ => {}
            }
            answer
        })
    }

    pub(crate) fn unwind_if_stopping(&self) {
        if cfg!(panic = "unwind") && self.0.is_stopping.load(Relaxed) && !thread::panicking() {
            panic::resume_unwind(Box::new(()));
        }
    }
}

/// `None` on a thread that has no watch. The allocator calls this, at any point of a thread's life.
pub(crate) fn with_current<T>(ask: impl FnOnce(&Watch) -> T) -> Option<T> {
    if is_unwatched() {
        return None;
    }
    CURRENT.try_with(|current| current.try_borrow().ok()?.as_ref().map(ask)).ok()?
}

pub(crate) fn is_unwatched() -> bool {
    IS_UNWATCHED.get()
}

/// Runs the watch's own business, whose allocations must not lead back to it.
pub(crate) fn unwatched<T>(business: impl FnOnce() -> T) -> T {
    let before = IS_UNWATCHED.replace(true);
    let answer = business();
    IS_UNWATCHED.set(before);
    answer
}
