//! A bar on standard error, if that is a terminal.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use dartmap::watch::{Progress, Watch};
use indicatif::{ProgressBar, ProgressStyle};

/// Work that ends sooner shows no bar.
const QUIET: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(100);
const STEPS: u64 = 1000;

struct Display {
    bar: Option<ProgressBar>,
    is_paused: bool,
}

static DISPLAY: Mutex<Display> = Mutex::new(Display { bar: None, is_paused: false });

fn display() -> MutexGuard<'static, Display> {
    DISPLAY.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Display {
    fn draw(&mut self, progress: Progress) {
        if self.is_paused || progress.stage().is_empty() {
            return;
        }
        if self.bar.as_ref().is_some_and(|bar| bar.prefix() != progress.stage()) {
            self.wipe();
        }
        // A stage may go on for a while after its last step.
        let fraction = progress.fraction().filter(|&fraction| fraction < 1.0);
        let template = match fraction {
            Some(_) => "{prefix} {wide_bar} {percent:>3}%, {elapsed}",
            None => "{prefix} {spinner} {elapsed}",
        };
        let bar = self.bar.get_or_insert_with(|| ProgressBar::new(STEPS));
        bar.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
        bar.set_prefix(progress.stage());
        bar.set_position((fraction.unwrap_or(0.0) * STEPS as f64) as u64);
        bar.tick();
    }

    fn pause(&mut self) {
        self.wipe();
        self.is_paused = true;
    }

    fn wipe(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }
}

/// Follows the watch until the process ends.
pub fn show(watch: &'static Watch) {
    if io::stderr().is_terminal() {
        // The work matters more than its bar.
        let _ = thread::Builder::new().spawn(|| {
            thread::sleep(QUIET);
            loop {
                let progress = watch.progress();
                display().draw(progress);
                thread::sleep(TICK);
            }
        });
    }
}

/// Wipes the bar until [`resume`].
pub fn pause() {
    display().pause();
}

/// The same for a thread that ran out of memory, perhaps while it was drawing.
pub fn pause_unless_drawing() {
    if let Ok(mut display) = DISPLAY.try_lock() {
        display.pause();
    }
}

pub fn resume() {
    display().is_paused = false;
}

/// Writes a line where the bar was.
pub fn print_line(line: &str) {
    let mut display = display();
    display.wipe();
    let _ = writeln!(io::stderr(), "{line}");
}

/// Standard output, which may lead to the bar's terminal. So writing to it pauses the bar.
pub struct Output(pub io::StdoutLock<'static>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        pause();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
