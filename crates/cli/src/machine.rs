//! The threads and the memory that this process may use.

use sysinfo::{MemoryRefreshKind, System};

use crate::failure::Failure;

/// Makes this thread the first of rayon's pool, so that a pool of one starts no thread.
pub fn start_threads(count: Option<u16>) -> Result<(), Failure> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count.map_or(0, usize::from));
    pool.use_current_thread().build_global().map_err(|error| {
        let message = format!("the threads could not be started: {error}");
        Failure::new(message, Some("ask for fewer with --threads"))
    })
}

/// The least of the machine's available memory and the limits on this process, as far as known.
pub fn available_memory() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
    let machine = Some(system.available_memory()).filter(|&bytes| bytes > 0);
    let container = machine.and_then(|_| system.cgroup_limits());
    let container = container.map(|limits| limits.total_memory.saturating_sub(limits.rss));
    [machine, container, address_space_limit()].into_iter().flatten().min()
}

#[cfg(unix)]
pub fn address_space_limit() -> Option<u64> {
    rustix::process::getrlimit(rustix::process::Resource::As).current
}

#[cfg(not(unix))]
pub fn address_space_limit() -> Option<u64> {
    None
}
