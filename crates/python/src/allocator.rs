//! The module's memory comes from where the command's does. Python's own is not affected.

use dartmap_allocator::Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;
