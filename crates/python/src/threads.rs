use std::sync::{Arc, Mutex, PoisonError};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// The default pool, and the process that started it. Rayon's global pool would hang a child of
/// `fork`, which has the pool but none of its threads.
static SHARED: Mutex<Option<(u32, Arc<ThreadPool>)>> = Mutex::new(None);

/// Runs `work` with the GIL released, on this many threads or on one for each core.
pub fn run<T: Send>(
    py: Python<'_>,
    threads: Option<usize>,
    work: impl FnOnce() -> T + Send,
) -> PyResult<T> {
    let pool = threads.map_or_else(shared, start)?;
    Ok(py.detach(|| pool.install(work)))
}

fn shared() -> PyResult<Arc<ThreadPool>> {
    let mut shared = SHARED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, pool)) = shared.as_ref().filter(|(owner, _)| *owner == std::process::id()) {
        return Ok(pool.clone());
    }
    let pool = start(0)?;
    // Dropping a parent's pool would take locks that its lost threads may hold.
    std::mem::forget(shared.replace((std::process::id(), pool.clone())));
    Ok(pool)
}

fn start(threads: usize) -> PyResult<Arc<ThreadPool>> {
    let failed = |error| PyRuntimeError::new_err(format!("threads could not be started: {error}"));
    ThreadPoolBuilder::new().num_threads(threads).build().map(Arc::new).map_err(failed)
}
