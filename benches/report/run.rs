//! What all suites of one run share: its size, the user's files, and the clock.

use std::fs;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use dartmap::ExtractOptions;

/// A step is repeated until it has taken this many seconds in all, or has run this often.
const PATIENCE: f64 = 0.5;
const MOST_REPEATS: usize = 10;

/// A level that needs more is reported as refused, on every machine alike.
const MEMORY_LIMIT: u64 = 8_000_000_000;

pub struct Run {
    is_quick: bool,
    /// What `--images` names, with each folder's files in order of name.
    pub files: Vec<PathBuf>,
}

impl Run {
    pub fn new(is_quick: bool, images: &[PathBuf]) -> Result<Self> {
        let mut files = Vec::new();
        for path in images {
            if path.is_file() {
                files.push(path.clone());
                continue;
            }
            let entries = fs::read_dir(path)
                .with_context(|| format!("{} could not be opened", path.display()))?;
            let mut found: Vec<_> = entries.map(|e| Ok(e?.path())).collect::<Result<_>>()?;
            found.retain(|path| path.is_file());
            ensure!(!found.is_empty(), "{} holds no file", path.display());
            found.sort();
            files.extend(found);
        }
        Ok(Self { is_quick, files })
    }

    pub fn choose<T>(&self, full: T, quick: T) -> T {
        if self.is_quick { quick } else { full }
    }

    /// How often a whole process is run.
    pub fn rounds(&self) -> usize {
        self.choose(3, 1)
    }

    /// A step's result, and the least seconds that it took. Freeing the result is not timed.
    pub fn time<T>(&self, mut step: impl FnMut() -> T) -> (T, f64) {
        let (mut repeats, mut total, mut least) = (0, 0.0, f64::INFINITY);
        loop {
            let start = Instant::now();
            let result = black_box(step());
            let seconds = start.elapsed().as_secs_f64();
            (repeats, total, least) = (repeats + 1, total + seconds, least.min(seconds));
            if self.is_quick || total >= PATIENCE || repeats == MOST_REPEATS {
                return (result, least);
            }
        }
    }

    /// The same for a step that can fail.
    pub fn try_time<T, E>(&self, step: impl FnMut() -> Result<T, E>) -> Result<(T, f64), E> {
        let (result, seconds) = self.time(step);
        Ok((result?, seconds))
    }
}

pub fn limited_memory() -> ExtractOptions {
    ExtractOptions::default().with_memory_limit(Some(MEMORY_LIMIT))
}

pub fn use_threads(count: usize) -> Result<()> {
    Ok(rayon::ThreadPoolBuilder::new().num_threads(count).use_current_thread().build_global()?)
}
