//! Criterion benchmarks across the crates, on one thread. Throughput is in pixels.

mod compact;
mod files;
mod maps;

use std::cell::LazyCell;
use std::time::Duration;

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode, Throughput};

const SEED: u64 = 1;

struct Group<'c>(BenchmarkGroup<'c, WallTime>);

impl<'c> Group<'c> {
    fn new(criterion: &'c mut Criterion, name: &str) -> Self {
        let mut group = criterion.benchmark_group(name);
        group.sampling_mode(SamplingMode::Flat);
        Self(group)
    }

    /// The input is made on first use, so that a filtered run does not wait for the others'.
    fn bench<I, O>(
        &mut self,
        name: &str,
        shape: &[usize],
        input: &LazyCell<I, impl FnOnce() -> I>,
        mut step: impl FnMut(&I) -> O,
    ) {
        self.0.throughput(Throughput::Elements(shape.iter().product::<usize>() as u64));
        self.0.bench_function(name, |bencher| {
            let input = LazyCell::force(input);
            bencher.iter(|| step(input));
        });
    }
}

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().unwrap();
    let criterion = &mut Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(2))
        .configure_from_args();
    maps::planes(criterion);
    maps::flat(criterion);
    compact::operations(criterion);
    maps::solid(criterion);
    maps::removal(criterion);
    maps::implicit(criterion);
    maps::darts(criterion);
    files::io(criterion);
    files::export(criterion);
    criterion.final_summary();
}
