//! Numbered jobs whose results are taken in order, while threads work on the ones to come.
//!
//! The threads are not rayon's. A stream is read under its driver's lock, and a rayon worker that
//! waited there for rayon jobs could steal a job that wants the same lock.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

use dartmap_watch::{Watch, checkpoint, room};

use crate::error::{Result, fault};

/// The most bytes of results that wait to be taken, if they are at most a quarter of the free memory.
const WAITING_BYTES: usize = 48 << 20;

pub(super) trait Jobs: Send + Sync + 'static {
    type Output: Send;

    fn run(&self, number: u64) -> Result<Self::Output>;

    /// The memory that a result takes.
    fn bytes(output: &Self::Output) -> usize;
}

pub(super) struct Ahead<J: Jobs> {
    shared: Arc<Shared<J>>,
    threads: Vec<JoinHandle<()>>,
}

struct Shared<J: Jobs> {
    jobs: J,
    count: u64,
    /// How many jobs past the wanted one may be started.
    reach: u64,
    most_waiting_bytes: usize,
    queue: Mutex<Queue<J::Output>>,
    job_finished: Condvar,
    room_made: Condvar,
}

struct Queue<T> {
    /// No result before this one will be taken.
    wanted: u64,
    next_to_start: u64,
    waiting: BTreeMap<u64, (Result<T>, usize)>,
    waiting_bytes: usize,
    closed: bool,
}

impl<J: Jobs> Ahead<J> {
    /// Starts on these jobs. With no threads, each is run when its result is taken.
    pub fn start(jobs: J, numbers: std::ops::Range<u64>, reach: u64, threads: usize) -> Self {
        let queue = Queue {
            wanted: numbers.start,
            next_to_start: numbers.start,
            waiting: BTreeMap::new(),
            waiting_bytes: 0,
            closed: false,
        };
        let shared = Arc::new(Shared {
            jobs,
            count: numbers.end,
            reach,
            most_waiting_bytes: (room(4 * WAITING_BYTES as u64) / 4) as usize,
            queue: Mutex::new(queue),
            job_finished: Condvar::new(),
            room_made: Condvar::new(),
        });
        let spawn = |_| {
            let (shared, watch) = (shared.clone(), Watch::current());
            let work = move || {
                watch.inspect(Watch::adopt_thread);
                shared.work();
            };
            thread::Builder::new().spawn(work).ok()
        };
        let threads = (0..threads).map_while(spawn).collect();
        Self { shared, threads }
    }

    /// The result of a job after the last one taken. Those between are dropped, failed or not.
    pub fn take(&mut self, number: u64) -> Result<J::Output> {
        let result = self.wait_for(number);
        // A job that was stopped looks like one that failed.
        checkpoint();
        result
    }

    fn wait_for(&mut self, number: u64) -> Result<J::Output> {
        let shared = &*self.shared;
        let mut queue = shared.lock();
        queue.wanted = number;
        queue.next_to_start = queue.next_to_start.max(number);
        while let Some(skipped) = queue.waiting.first_entry().filter(|job| *job.key() < number) {
            let (_, bytes) = skipped.remove();
            queue.waiting_bytes -= bytes;
        }
        if self.threads.is_empty() {
            return shared.run(number);
        }
        loop {
            if let Some((result, bytes)) = queue.waiting.remove(&number) {
                queue.waiting_bytes -= bytes;
                queue.wanted += 1;
                shared.room_made.notify_all();
                return result;
            }
            shared.room_made.notify_all();
            queue = shared.job_finished.wait(queue).unwrap_or_else(PoisonError::into_inner);
        }
    }
}

impl<J: Jobs> Shared<J> {
    fn lock(&self) -> MutexGuard<'_, Queue<J::Output>> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A decoder that panicked on its thread would leave the taker waiting for ever.
    fn run(&self, number: u64) -> Result<J::Output> {
        catch_unwind(AssertUnwindSafe(|| self.jobs.run(number)))
            .unwrap_or_else(|_| Err(fault!(Damaged, "its decoder failed on damaged data")))
    }

    fn work(&self) {
        let mut queue = self.lock();
        while !queue.closed && queue.next_to_start < self.count {
            let number = queue.next_to_start;
            if number > queue.wanted + self.reach || queue.waiting_bytes > self.most_waiting_bytes {
                queue = self.room_made.wait(queue).unwrap_or_else(PoisonError::into_inner);
                continue;
            }
            queue.next_to_start += 1;
            drop(queue);
            let result = self.run(number);
            let bytes = result.as_ref().map_or(0, J::bytes);
            queue = self.lock();
            if number >= queue.wanted {
                queue.waiting_bytes += bytes;
                queue.waiting.insert(number, (result, bytes));
            }
            if number == queue.wanted {
                self.job_finished.notify_one();
            }
        }
    }
}

impl<J: Jobs> Drop for Ahead<J> {
    fn drop(&mut self) {
        self.shared.lock().closed = true;
        self.shared.room_made.notify_all();
        for thread in self.threads.drain(..) {
            thread.join().ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;
    use crate::error::ensure;

    /// Squares, but for multiples of 7. Each claims a quarter of the room.
    struct Squares;

    impl Jobs for Squares {
        type Output = u64;

        fn run(&self, number: u64) -> Result<u64> {
            ensure!(!number.is_multiple_of(7), Damaged, "job {number}");
            Ok(number * number)
        }

        fn bytes(_: &u64) -> usize {
            WAITING_BYTES / 4
        }
    }

    #[test]
    fn results_come_in_order_whatever_is_skipped() {
        for (threads, step, reach) in [(0, 1, 3), (1, 1, 0), (3, 1, 50), (3, 3, 2), (4, 11, 50)] {
            let mut ahead = Ahead::start(Squares, 2..500, reach, threads);
            for number in (2..500).step_by(step) {
                let expected = (number % 7 != 0).then_some(number * number);
                assert_eq!(ahead.take(number).ok(), expected);
            }
        }
    }

    /// Jobs that end only if three run at once.
    impl Jobs for Barrier {
        type Output = bool;

        fn run(&self, _: u64) -> Result<bool> {
            Ok(self.wait().is_leader())
        }

        fn bytes(_: &bool) -> usize {
            1
        }
    }

    #[test]
    fn jobs_run_at_the_same_time() {
        let mut ahead = Ahead::start(Barrier::new(3), 0..3, 3, 3);
        assert_eq!((0..3).filter(|&number| ahead.take(number).unwrap()).count(), 1);
    }
}
