//! The memory that one piece of work has taken, and how much it may take.

use crate::machine::available_memory;

/// Asking the machine takes longer than small work does, so work may grow this far without it.
const LEAST_STEP: u64 = 16 << 20;
/// Stacks, C libraries and the allocator's own waste are not counted, and get this much at least.
const LEAST_MARGIN: u64 = 8 << 20;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Account {
    /// Negative if the work has freed what was there before it.
    balance: i64,
    limit: u64,
    /// The use at which the machine is asked again, since others take memory too. `None` if the
    /// limit was chosen.
    next_review: Option<u64>,
}

impl Account {
    pub(crate) fn new(chosen: Option<u64>) -> Self {
        let next_review = chosen.is_none().then_some(LEAST_STEP);
        Self { balance: 0, limit: chosen.unwrap_or(u64::MAX), next_review }
    }

    pub(crate) fn used(&self) -> u64 {
        self.balance.max(0) as u64
    }

    pub(crate) fn limit(&self) -> u64 {
        self.limit
    }

    pub(crate) fn is_chosen(&self) -> bool {
        self.next_review.is_none()
    }

    pub(crate) fn add(&mut self, bytes: i64) {
        self.balance = self.balance.saturating_add(bytes);
    }

    pub(crate) fn has_room_for(&mut self, bytes: u64) -> bool {
        let wanted = self.used().saturating_add(bytes);
        if self.next_review.is_some_and(|review| wanted > review) {
            self.review();
            let step = (self.limit.saturating_sub(wanted) / 8).max(LEAST_STEP);
            if wanted <= self.limit {
                self.next_review = Some(wanted.saturating_add(step));
            }
        }
        wanted <= self.limit
    }

    /// What is left, of `enough` bytes at most.
    pub(crate) fn room(&mut self, enough: u64) -> u64 {
        if self.has_room_for(enough) { enough } else { self.limit.saturating_sub(self.used()) }
    }

    /// The limit only falls: the machine still counts as free what is granted and not yet written.
    fn review(&mut self) {
        if let Some(free) = available_memory() {
            let usable = free.saturating_sub((free / 64).max(LEAST_MARGIN));
            self.limit = self.limit.min(self.used().saturating_add(usable));
        }
    }

    /// Takes note that the system has refused a block that the limit allowed.
    pub(crate) fn exhaust(&mut self, refused: u64) {
        // After a small block, there may be no memory to ask the machine with.
        let free = (refused > 1 << 20).then(available_memory).flatten();
        let free = free.filter(|&free| free < refused).unwrap_or(0);
        *self = Self { limit: self.used() + free, next_review: Some(u64::MAX), ..*self };
    }
}
