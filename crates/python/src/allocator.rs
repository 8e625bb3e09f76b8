//! The module's memory comes from where the command's does. Python's own is not affected.
//!
//! Rust ends the process when an allocation fails. Only a hook that is not yet stable can unwind in
//! its place, so the feature `unwind-on-refusal` needs the setting that `pyproject.toml` makes.
//! Without it, work stops at the checkpoint after the block that passed the limit.

use dartmap::watch::Metered;
use dartmap_allocator::Allocator;

#[cfg(feature = "unwind-on-refusal")]
#[global_allocator]
static ALLOCATOR: Metered<Allocator> = Metered::refusing(Allocator, |_| {});

#[cfg(not(feature = "unwind-on-refusal"))]
#[global_allocator]
static ALLOCATOR: Metered<Allocator> = Metered::new(Allocator);

/// Has a failed allocation unwind to its call, and so spares the interpreter.
pub fn survive_refusals() {
    #[cfg(feature = "unwind-on-refusal")]
    std::alloc::set_alloc_error_hook(|_| dartmap::watch::unwind_after_refusal());
}
