//! A memory limit, cancellation and progress for long work.
//!
//! Whoever starts the work runs it under a [`Watch`], which any thread can cancel or ask:
//!
//! ```
//! use dartmap_watch::{Stopped, Watch, advance, stage};
//!
//! let watch = Watch::new(None);
//! let outcome = watch.run(|| {
//!     stage("counting", 100);
//!     for step in 0..100 {
//!         if step == 41 {
//!             watch.cancel();
//!         }
//!         advance(1);
//!     }
//! });
//! assert_eq!(outcome, Err(Stopped::Cancelled));
//! assert_eq!(watch.progress().fraction(), Some(0.42));
//! ```
//!
//! The work itself takes no argument and returns no error for this. It calls the free functions of
//! this crate, which find the watch of their thread and do nothing if there is none. Stopped work
//! unwinds to [`Watch::run`] as a panic would, but in silence. So what it was changing in place is
//! left unfinished, and a program built with `panic = "abort"` is never stopped early.
//!
//! Memory is counted, and not estimated, in a program whose global allocator is [`Metered`].

mod account;
mod calls;
mod ledger;
mod machine;
mod metered;
mod progress;
mod size;
mod stopped;
mod watch;

pub use calls::{advance, checkpoint, foresee, require, room, stage};
pub use machine::available_memory;
pub use metered::{Metered, may_fail, unwind_after_refusal};
pub use progress::Progress;
pub use size::{BadSize, Size};
pub use stopped::{Shortage, Stopped};
pub use watch::Watch;
