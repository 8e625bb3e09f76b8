//! Containers of numbers, which know nothing of maps.

mod groups;
mod union_find;

pub use groups::Groups;
pub use union_find::UnionFind;
