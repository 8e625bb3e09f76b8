//! Where the memory of the command and of the Python package comes from.
//!
//! With the system's allocator, a quarter of a scan's time goes to page faults. mimalloc reuses
//! what is freed and asks for huge pages, but it grants any size, and reserves a gigabyte of
//! addresses. The errors for inputs that do not fit rest on a refusal, so large blocks stay with
//! the system, and all do if addresses are limited.
//!
//! ```
//! #[global_allocator]
//! static ALLOCATOR: dartmap_allocator::Allocator = dartmap_allocator::Allocator;
//! # fn main() {}
//! ```

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;
use std::{process, thread};

use libmimalloc_sys::{mi_collect, mi_option_set, mi_option_t};
use mimalloc::MiMalloc;

/// From this size on, a block comes from the system.
const VAST: usize = 64 << 20;

/// The least size that the system gives. Finding it allocates nothing.
static LARGE: LazyLock<usize> = LazyLock::new(|| {
    // Memory that goes back to the system at once is soon asked for again, in small pages.
    const PURGE_DELAY_MS: mi_option_t = 15;
    #[allow(unsafe_code)]
    // SAFETY: this runs once, and before any other call to mimalloc.
    unsafe {
        mi_option_set(PURGE_DELAY_MS, 100);
    }
    if address_space_limit().is_some() { 0 } else { VAST }
});

/// mimalloc for most blocks, and the system's allocator for those of 64 MiB or more.
#[derive(Clone, Copy, Debug, Default)]
pub struct Allocator;

fn address_space_limit() -> Option<u64> {
    #[cfg(unix)]
    return rustix::process::getrlimit(rustix::process::Resource::As).current;
    #[cfg(not(unix))]
    None
}

/// Gives freed memory back to the system in a second, when the next piece of work has had its
/// chance to reuse it. mimalloc does so only while it is called, so an idle process would keep it.
#[doc(hidden)]
pub fn give_back_soon() {
    /// The process in which a thread waits to do it, since a child of `fork` has no such thread.
    static WAITING_IN: AtomicU32 = AtomicU32::new(0);
    if *LARGE == 0 || WAITING_IN.swap(process::id(), Ordering::Relaxed) == process::id() {
        return;
    }
    let give_back = || {
        thread::sleep(Duration::from_secs(1));
        WAITING_IN.store(0, Ordering::Relaxed);
        // mimalloc does nothing for a thread that has never allocated.
        drop(std::hint::black_box(Box::new(0)));
        #[allow(unsafe_code)]
        // SAFETY: any thread may call it at any time, and it touches only memory that is free.
        unsafe {
            mi_collect(true);
        }
    };
    if thread::Builder::new().spawn(give_back).is_err() {
        WAITING_IN.store(0, Ordering::Relaxed);
    }
}

#[inline]
fn is_large(size: usize) -> bool {
    size >= *LARGE
}

#[inline]
fn owner(layout: Layout) -> &'static dyn GlobalAlloc {
    if is_large(layout.size()) { &System } else { &MiMalloc }
}

/// Asks for huge pages for a vast block, as mimalloc does for its own.
#[inline]
fn in_huge_pages(block: *mut u8, size: usize) -> *mut u8 {
    if size >= VAST && !block.is_null() {
        #[cfg(target_os = "linux")]
        #[allow(unsafe_code)]
        // SAFETY: this advice changes no contents. If it is refused, the pages stay small.
        unsafe {
            let before = block.addr() % 4096;
            let advice = rustix::mm::Advice::LinuxHugepage;
            let _ = rustix::mm::madvise(block.wrapping_sub(before).cast(), before + size, advice);
        }
    }
    block
}

#[allow(unsafe_code)]
// SAFETY: a block's size alone decides its owner, so each goes back to the allocator that gave it.
// Every call passes on the caller's own guarantees.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        in_huge_pages(unsafe { owner(layout).alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        in_huge_pages(unsafe { owner(layout).alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { owner(layout).dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        unsafe {
            if is_large(layout.size()) == is_large(size) {
                return owner(layout).realloc(block, layout, size);
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, layout.size().min(size));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}

#[cfg(test)]
mod tests {
    #[global_allocator]
    static ALLOCATOR: super::Allocator = super::Allocator;

    #[test]
    fn a_list_keeps_its_items_on_changing_owner() {
        let mut list: Vec<u32> = (0..1000).collect();
        list.reserve_exact(32 << 20);
        list.push(1000);
        list.shrink_to_fit();
        assert!(list.into_iter().eq(0..=1000));
    }
}
