//! The keywords `memory_limit` and `progress`.

use dartmap::watch::{BadSize, Size, Watch, available_memory};
use pyo3::prelude::*;

use crate::errors::{InputError, TooLargeError, exception};

/// What a map was made under, and keeps to in all its methods.
#[derive(Clone, Copy, Default)]
pub struct Limits {
    pub memory: Option<u64>,
    pub shows_progress: bool,
}

impl Limits {
    /// `memory_limit` is a number of bytes, or a text such as `"4G"`.
    pub fn new(memory_limit: Option<&Bound<'_, PyAny>>, progress: bool) -> PyResult<Self> {
        let bytes = |given: &Bound<'_, PyAny>| {
            let refused = |cause: BadSize| InputError::new_err(format!("memory_limit: {cause}"));
            given.str()?.to_cow()?.parse::<Size>().map(|size| size.0).map_err(refused)
        };
        Ok(Self { memory: memory_limit.map(bytes).transpose()?, shows_progress: progress })
    }

    /// These, and the others' where these say nothing.
    pub fn or(self, other: Self) -> Self {
        let memory = self.memory.or(other.memory);
        Self { memory, shows_progress: self.shows_progress || other.shows_progress }
    }
}

/// Runs work that needs the GIL, so that a failed allocation is an exception like any other.
pub fn with_gil_held<T>(work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    Watch::new(None).run_here(work).map_err(exception)?
}

/// Makes an object of each item, while it listens for Ctrl-C and sees that memory is left.
pub fn make_each<T, O>(
    py: Python<'_>,
    items: impl ExactSizeIterator<Item = T>,
    mut make: impl FnMut(T) -> PyResult<O>,
) -> PyResult<Vec<O>> {
    const BETWEEN_LOOKS: usize = 1 << 14;
    // PyO3 panics if Python cannot make an object, so it must not come to that.
    const LEAST_LEFT: u64 = 48 << 20;
    let count = items.len();
    let mut objects = Vec::with_capacity(count);
    for item in items {
        objects.push(make(item)?);
        if objects.len() % BETWEEN_LOOKS == 0 {
            py.check_signals()?;
            if available_memory().is_some_and(|left| left < LEAST_LEFT) {
                return Err(TooLargeError::new_err(format!(
                    "memory ran out after {} of {count} Python objects\n\
                     hint: take a part of the image, or export to a file",
                    objects.len()
                )));
            }
        }
    }
    Ok(objects)
}
