use crate::account::Account;
use crate::stopped::{Shortage, Stopped};

/// What a watch knows of its work. Changing it allocates nothing that is counted.
#[derive(Debug)]
pub(crate) struct Ledger {
    pub(crate) account: Account,
    pub(crate) stage: &'static str,
    pub(crate) total: u64,
    pub(crate) expected: u64,
    pub(crate) advice: Option<&'static str>,
    pub(crate) stopped: Option<Stopped>,
    pub(crate) is_running: bool,
}

impl Ledger {
    pub(crate) fn new(memory_limit: Option<u64>) -> Self {
        let account = Account::new(memory_limit);
        let (expected, advice) = (0, None);
        Self { account, stage: "", total: 0, expected, advice, stopped: None, is_running: false }
    }

    /// Stops the work for want of this many more bytes, unless it is stopped already.
    pub(crate) fn run_short(&mut self, bytes: u64) -> Stopped {
        *self.stopped.get_or_insert(Stopped::OutOfMemory(Shortage {
            stage: self.stage,
            needed: self.account.used().saturating_add(bytes),
            expected: self.expected,
            limit: self.account.limit(),
            is_chosen: self.account.is_chosen(),
            advice: self.advice,
        }))
    }
}
