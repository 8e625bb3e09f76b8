use std::fmt;

use crate::size::Size;

/// Why work did not run to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stopped {
    /// Its watch was cancelled.
    Cancelled,
    /// It would have passed its memory limit.
    OutOfMemory(Shortage),
}

/// The memory that work needed and could not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortage {
    pub(crate) stage: &'static str,
    pub(crate) needed: u64,
    pub(crate) expected: u64,
    pub(crate) limit: u64,
    pub(crate) is_chosen: bool,
    pub(crate) advice: Option<&'static str>,
}

impl Shortage {
    /// The bytes that the work had and was asking for. To finish, it may need many more.
    pub fn needed(&self) -> u64 {
        self.needed
    }

    /// The bytes that it could have.
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// Whether that limit was given to the watch, and is not the machine's.
    pub fn is_chosen(&self) -> bool {
        self.is_chosen
    }

    /// The way out, if the work [foresaw](crate::foresee) one.
    pub fn advice(&self) -> Option<&'static str> {
        self.advice
    }
}

impl fmt::Display for Stopped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cancelled => f.write_str("the work was cancelled"),
            Self::OutOfMemory(shortage) => shortage.fmt(f),
        }
    }
}

impl fmt::Display for Shortage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stage = if self.stage.is_empty() { "the work" } else { self.stage };
        match self.expected > self.needed.saturating_add(self.needed / 4) {
            true => write!(f, "{stage} needs about {} of memory", Size(self.expected))?,
            false => write!(f, "{stage} needs at least {} of memory", Size(self.needed))?,
        }
        match self.is_chosen {
            true => write!(f, ", but the limit is {}", Size(self.limit)),
            false => write!(f, ", but only {} is available", Size(self.limit)),
        }
    }
}

impl std::error::Error for Stopped {}
