/// How far the work has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub(crate) stage: &'static str,
    pub(crate) done: u64,
    pub(crate) total: u64,
}

impl Progress {
    /// What is being done, such as `mapping`. It is empty until the first stage begins.
    pub fn stage(&self) -> &'static str {
        self.stage
    }

    /// The part of the stage that is done, from 0 to 1, if its length is known.
    pub fn fraction(&self) -> Option<f64> {
        (self.total > 0).then(|| self.done.min(self.total) as f64 / self.total as f64)
    }
}
