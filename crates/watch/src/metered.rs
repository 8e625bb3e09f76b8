//! Counts each thread's allocations towards its watch.

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;
use std::{panic, ptr, thread};

use crate::stopped::Stopped;
use crate::watch::{is_unwatched, unwatched, with_current};

/// A thread tells its watch when it has taken or freed this many bytes.
const BATCH: usize = 64 << 10;
/// Smaller blocks are always granted. The nodes of trees and of rayon's queues are among them, and
/// their owners cannot unwind halfway.
const LEAST_REFUSED: usize = 4 << 10;

thread_local! {
    static UNTOLD: Cell<isize> = const { Cell::new(0) };
    static MAY_FAIL: Cell<bool> = const { Cell::new(false) };
}

/// A global allocator that holds watched work to its memory limit.
///
/// ```
/// use dartmap_watch::{Metered, Stopped, Watch};
///
/// #[global_allocator]
/// static ALLOCATOR: Metered<std::alloc::System> = Metered::new(std::alloc::System);
///
/// # fn main() {
/// let outcome = Watch::new(Some(1 << 20)).run(|| vec![0_u8; 2 << 20]);
/// assert!(matches!(outcome, Err(Stopped::OutOfMemory(_))));
/// # }
/// ```
#[derive(Debug)]
pub struct Metered<A> {
    inner: A,
    on_refusal: Option<fn(Stopped)>,
}

/// Runs an attempt to reserve memory that the work can do without. Beyond the limit the attempt
/// fails, where any other allocation would stop the work.
pub fn may_fail<T>(attempt: impl FnOnce() -> T) -> T {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            MAY_FAIL.set(self.0);
        }
    }
    let _restore = Restore(MAY_FAIL.replace(true));
    attempt()
}

/// Unwinds from a failed allocation to the thread's watch, or as a panic if it has none. It returns
/// where that is not allowed: inside the allocator, and while unwinding.
#[doc(hidden)]
pub fn unwind_after_refusal() {
    if !is_unwatched() && !thread::panicking() {
        panic::resume_unwind(Box::new("the system has no more memory to give"));
    }
}

impl<A> Metered<A> {
    /// Grants the block that passes the limit, and stops the work at its next checkpoint. If the
    /// system itself refuses a block, the program aborts as any Rust program does.
    pub const fn new(inner: A) -> Self {
        Self { inner, on_refusal: None }
    }

    /// Calls `on_refusal` for a block that passes the limit or that the system refuses, and then
    /// fails the allocation. So either that function ends the process, or the program's hook for
    /// failed allocations calls [`unwind_after_refusal`]. The function itself must not panic.
    #[doc(hidden)]
    pub const fn refusing(inner: A, on_refusal: fn(Stopped)) -> Self {
        Self { inner, on_refusal: Some(on_refusal) }
    }

    #[inline]
    fn take(&self, bytes: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
        let untold = UNTOLD.get().saturating_add_unsigned(bytes);
        if untold < BATCH as isize {
            UNTOLD.set(untold);
        } else if !self.grants(bytes) {
            return ptr::null_mut();
        }
        let block = allocate();
        if block.is_null() {
            self.system_refused(bytes);
        }
        block
    }

    /// Tells the watch, and counts the block if it is granted.
    #[cold]
    fn grants(&self, bytes: usize) -> bool {
        let (untold, is_optional) = (UNTOLD.replace(0), MAY_FAIL.get());
        let can_refuse = bytes >= LEAST_REFUSED && (is_optional || self.on_refusal.is_some());
        let verdict = with_current(|watch| {
            watch.with_ledger(|ledger| {
                ledger.account.add(untold as i64);
                let is_exempt = !ledger.is_running || thread::panicking();
                let fits = is_exempt
                    || (ledger.stopped.is_none() && ledger.account.has_room_for(bytes as u64));
                let stopped = (!fits && !is_optional).then(|| ledger.run_short(bytes as u64));
                let is_granted = fits || !can_refuse;
                if is_granted {
                    ledger.account.add(bytes as i64);
                }
                (is_granted, stopped)
            })
        });
        let (is_granted, stopped) = verdict.unwrap_or((true, None));
        self.tell(stopped);
        is_granted
    }

    #[cold]
    fn system_refused(&self, bytes: usize) {
        give_back(bytes);
        if !MAY_FAIL.get() {
            self.tell(with_current(|watch| {
                watch.with_ledger(|ledger| {
                    ledger.account.exhaust(bytes as u64);
                    ledger.run_short(bytes as u64)
                })
            }));
        }
    }

    fn tell(&self, stopped: Option<Stopped>) {
        if let Some((on_refusal, stopped)) = self.on_refusal.zip(stopped) {
            unwatched(|| on_refusal(stopped));
        }
    }
}

#[inline]
fn give_back(bytes: usize) {
    let untold = UNTOLD.get().saturating_sub_unsigned(bytes);
    UNTOLD.set(untold);
    if untold <= -(BATCH as isize) {
        tell_of_freed();
    }
}

#[cold]
fn tell_of_freed() {
    let untold = UNTOLD.replace(0);
    with_current(|watch| watch.with_ledger(|ledger| ledger.account.add(untold as i64)));
}

#[allow(unsafe_code)]
// SAFETY: every call goes to the inner allocator with the caller's own guarantees, or gives null.
unsafe impl<A: GlobalAlloc> GlobalAlloc for Metered<A> {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        self.take(layout.size(), || unsafe { self.inner.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        self.take(layout.size(), || unsafe { self.inner.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { self.inner.dealloc(block, layout) };
        give_back(layout.size());
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let resize = || unsafe { self.inner.realloc(block, layout, size) };
        if size > layout.size() {
            return self.take(size - layout.size(), resize);
        }
        give_back(layout.size() - size);
        resize()
    }
}
