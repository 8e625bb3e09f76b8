use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use dartmap::ExtractOptions;
use indicatif::{ProgressBar, ProgressStyle};

/// Work that ends sooner shows no bar.
const QUIET: Duration = Duration::from_millis(400);
const TEMPLATE: &str = "mapping {wide_bar} {percent:>3}%, {eta} left";

/// A bar on standard error if that is a terminal. It is wiped when this is dropped.
pub struct Progress(Option<Arc<Bar>>);

struct Bar {
    display: ProgressBar,
    scanned: AtomicU64,
    start: Instant,
}

impl Progress {
    pub fn new(shape: &[usize]) -> Self {
        Self(io::stderr().is_terminal().then(|| {
            let style = ProgressStyle::with_template(TEMPLATE).expect("the template is valid");
            let pixels = shape.iter().map(|&length| length as u64).product();
            let display = ProgressBar::new(pixels).with_style(style);
            Arc::new(Bar { display, scanned: AtomicU64::new(0), start: Instant::now() })
        }))
    }

    /// The options, with the bar as their listener.
    pub fn attach(&self, options: ExtractOptions) -> ExtractOptions {
        let Some(bar) = self.0.clone() else { return options };
        options.with_progress(move |pixels| {
            bar.scanned.fetch_add(pixels, Ordering::Relaxed);
            if bar.start.elapsed() > QUIET {
                bar.display.inc(bar.scanned.swap(0, Ordering::Relaxed));
            }
        })
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = self.0.as_ref().filter(|bar| bar.display.position() > 0) {
            bar.display.finish_and_clear();
        }
    }
}
