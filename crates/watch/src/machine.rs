//! The memory that this process may still take.

use std::fs;
use std::path::Path;

/// The least of the machine's available memory, and of what the process has left under its control
/// groups and resource limits. `None` where the system does not tell.
pub fn available_memory() -> Option<u64> {
    #[cfg(any(windows, target_os = "macos", target_os = "freebsd"))]
    {
        let mut system = sysinfo::System::new();
        system.refresh_memory_specifics(sysinfo::MemoryRefreshKind::nothing().with_ram());
        // These systems compress and page out on demand, and so report too little as available.
        let spare = system.total_memory().saturating_sub(system.used_memory());
        let bytes = system.available_memory().max(spare) + system.total_memory() / 8;
        if bytes > 0 {
            return Some(bytes);
        }
    }
    available_on_linux(&|path| fs::read_to_string(path).ok())
}

type Read<'a> = &'a dyn Fn(&Path) -> Option<String>;

fn available_on_linux(read: Read<'_>) -> Option<u64> {
    let [machine, limits, status, groups] =
        ["meminfo", "self/limits", "self/status", "self/cgroup"]
            .map(|name| read(&Path::new("/proc").join(name)).unwrap_or_default());
    let kibibytes = |text, name| Some(number_after(text, name)? << 10);
    let left = |limit, used| {
        Some(number_after(&limits, limit)?.saturating_sub(kibibytes(&status, used).unwrap_or(0)))
    };
    let own = [
        kibibytes(&machine, "MemAvailable:"),
        left("Max address space", "VmSize:"),
        left("Max data size", "VmData:"),
    ];
    own.into_iter().chain(groups.lines().map(|line| left_in_groups(read, line))).flatten().min()
}

/// The names in one version of control groups.
struct Hierarchy {
    mount: &'static str,
    limit: &'static str,
    usage: &'static str,
    /// The cache of files counts as used, but gives way.
    caches: [&'static str; 2],
}

const VERSION_1: Hierarchy = Hierarchy {
    mount: "/sys/fs/cgroup/memory",
    limit: "memory.limit_in_bytes",
    usage: "memory.usage_in_bytes",
    caches: ["total_active_file ", "total_inactive_file "],
};

const VERSION_2: Hierarchy = Hierarchy {
    mount: "/sys/fs/cgroup",
    limit: "memory.max",
    usage: "memory.current",
    caches: ["active_file ", "inactive_file "],
};

/// The least that is left in the group on a line of `/proc/self/cgroup`, and in those above it.
fn left_in_groups(read: Read<'_>, line: &str) -> Option<u64> {
    let (controllers, group) = line.split_once(':')?.1.split_once(":/")?;
    let names = match controllers {
        "" => VERSION_2,
        _ if controllers.split(',').any(|name| name == "memory") => VERSION_1,
        _ => return None,
    };
    let left = |group: &Path| {
        let file = |name| read(&Path::new(names.mount).join(group).join(name));
        let number = |name| number_after(&file(name)?, "");
        // Version 1 writes no limit as a number near the greatest.
        let limit = number(names.limit).filter(|&bytes| bytes < 1 << 62)?;
        let statistics = file("memory.stat").unwrap_or_default();
        let cached = names.caches.iter().filter_map(|name| number_after(&statistics, name)).sum();
        Some(limit.saturating_sub(number(names.usage).unwrap_or(0).saturating_sub(cached)))
    };
    Path::new(group).ancestors().filter_map(left).min()
}

/// The first word after `name` on the line that starts with it, unless that is `max` or the like.
fn number_after(text: &str, name: &str) -> Option<u64> {
    text.lines().find_map(|line| line.strip_prefix(name))?.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    const MACHINE: (&str, &str) = ("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:  8000 kB\n");

    fn available(files: &[(&str, &str)]) -> Option<u64> {
        available_on_linux(&|path| {
            files.iter().find(|(name, _)| Path::new(name) == path).map(|file| file.1.to_owned())
        })
    }

    #[test]
    fn resource_limits_count_what_is_taken() {
        let limits =
            "Max data size  unlimited  unlimited  bytes\nMax address space  5000  9000  bytes";
        let status = ("/proc/self/status", "VmSize:\t 2 kB\nVmData:\t 1 kB");
        assert_eq!(available(&[]), None);
        assert_eq!(available(&[MACHINE, status]), Some(8000 * 1024));
        assert_eq!(available(&[MACHINE, status, ("/proc/self/limits", limits)]), Some(5000 - 2048));
    }

    #[test]
    fn a_group_above_limits_too_and_its_cache_is_free() {
        let files = [
            MACHINE,
            ("/proc/self/cgroup", "0::/job/step\n"),
            ("/sys/fs/cgroup/job/step/memory.max", "max\n"),
            ("/sys/fs/cgroup/job/memory.max", "1000\n"),
            ("/sys/fs/cgroup/job/memory.current", "900\n"),
            ("/sys/fs/cgroup/job/memory.stat", "anon 400\ninactive_file 300\nactive_file 200\n"),
        ];
        assert_eq!(available(&files), Some(600));
    }

    #[test]
    fn a_container_sees_its_group_at_the_mount() {
        let files = [
            MACHINE,
            ("/proc/self/cgroup", "5:cpu:/docker/1\n4:memory:/docker/1\n0::/\n"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "1000\n"),
            ("/sys/fs/cgroup/memory/memory.usage_in_bytes", "250\n"),
        ];
        assert_eq!(available(&files), Some(750));
    }
}
