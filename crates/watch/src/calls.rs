//! What long work tells its watch. None of it does anything on a thread that has none.

use std::sync::atomic::Ordering::Relaxed;

use crate::ledger::Ledger;
use crate::watch::{STOPPING, Watch, with_current};

/// Unwinds if the work is to stop. It costs one load, so a loop may call it for each row or face.
#[inline]
pub fn checkpoint() {
    if STOPPING.load(Relaxed) != 0 {
        unwind_if_stopping();
    }
}

#[cold]
fn unwind_if_stopping() {
    with_current(Watch::unwind_if_stopping);
}

/// Begins a stage of `total` steps, or of unknown length if that is 0. Its name is the subject of
/// a sentence, as in "meshing needs 2 GiB".
pub fn stage(name: &'static str, total: u64) {
    with_current(|watch| watch.done().store(0, Relaxed));
    with_ledger(|ledger| (ledger.stage, ledger.total) = (name, total));
    checkpoint();
}

/// Counts further steps of the stage, and is a [`checkpoint`]. All threads share the count, so
/// report some microseconds of work at a time.
pub fn advance(steps: u64) {
    with_current(|watch| watch.done().fetch_add(steps, Relaxed));
    checkpoint();
}

/// Stops the work now if it cannot have this many more bytes, which spares it finding that out.
pub fn require(bytes: u64) {
    with_ledger(|ledger| {
        if !ledger.account.has_room_for(bytes) {
            ledger.run_short(bytes);
        }
    });
    checkpoint();
}

/// How many more bytes the work can have, up to `enough`. It is for sizing buffers.
pub fn room(enough: u64) -> u64 {
    with_ledger(|ledger| ledger.account.room(enough)).unwrap_or(enough)
}

/// What to tell if memory runs short: about how many bytes the whole work takes, or 0 if that is
/// not known, and the way out.
pub fn foresee(bytes: u64, advice: Option<&'static str>) {
    with_ledger(|ledger| (ledger.expected, ledger.advice) = (bytes, advice));
}

fn with_ledger<T>(change: impl FnOnce(&mut Ledger) -> T) -> Option<T> {
    with_current(|watch| watch.with_ledger(change))
}
