//! The watch, in a program that counts its memory.

use std::alloc::System;
use std::hint::black_box;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::{panic, thread};

use dartmap_watch::{
    Metered, Size, Stopped, Watch, advance, checkpoint, foresee, may_fail, require, room, stage,
};
use rayon::prelude::*;

#[global_allocator]
static ALLOCATOR: Metered<System> = Metered::new(System);

const MIB: usize = 1 << 20;

fn within(mebibytes: u64) -> Watch {
    Watch::new(Some(mebibytes << 20))
}

fn block(bytes: usize) -> Vec<u8> {
    black_box(vec![0; bytes])
}

#[test]
fn another_thread_cancels_all_workers_and_their_values_are_dropped() {
    struct Witness<'a>(&'a AtomicBool);
    impl Drop for Witness<'_> {
        fn drop(&mut self) {
            checkpoint();
            self.0.store(true, Ordering::Relaxed);
        }
    }
    let (watch, is_dropped) = (Watch::new(None), AtomicBool::new(false));
    let (started, start) = mpsc::channel();
    let canceller = watch.clone();
    thread::spawn(move || start.recv().map(|()| canceller.cancel()));
    let outcome = watch.run(|| {
        let _witness = Witness(&is_dropped);
        (0..8).into_par_iter().for_each(|_| {
            let _ = started.send(());
            loop {
                checkpoint();
            }
        });
    });
    assert_eq!(outcome, Err(Stopped::Cancelled));
    assert!(is_dropped.into_inner());
}

#[test]
fn a_stop_concerns_one_watch_until_it_is_reset() {
    let (stopped, other) = (Watch::new(None), Watch::new(None));
    let mut inner = None;
    let outer = stopped.run_here(|| {
        stopped.cancel();
        inner = Some(other.run_here(checkpoint));
    });
    assert_eq!((outer, inner), (Err(Stopped::Cancelled), Some(Ok(()))));
    assert_eq!(stopped.run(|| unreachable!()), Err::<(), _>(Stopped::Cancelled));
    stopped.reset(None);
    assert_eq!(stopped.run(|| 7), Ok(7));
}

#[test]
fn a_true_panic_passes_through() {
    assert!(panic::catch_unwind(|| Watch::new(None).run(|| panic!("a fault"))).is_err());
}

#[test]
fn progress_adds_up_over_threads() {
    let watch = Watch::new(None);
    assert_eq!(watch.progress().fraction(), None);
    let work = || {
        stage("first", 5);
        advance(5);
        stage("second", 400);
        (0..100).into_par_iter().for_each(|_| advance(3));
    };
    watch.run(work).unwrap();
    assert_eq!((watch.progress().stage(), watch.progress().fraction()), ("second", Some(0.75)));
}

#[test]
fn the_limit_is_on_what_is_held_at_once() {
    let in_turn = || (0..100).for_each(|_| drop(block(3 * MIB)));
    assert_eq!(within(4).run(in_turn), Ok(()));
    let held = |count, bytes| move || (0..count).into_par_iter().map(|_| block(bytes)).collect();
    for (count, bytes) in [(2, 3 * MIB), (6000, 1000)] {
        assert!(within(8).run::<Vec<_>>(held(count, bytes)).is_ok());
        assert!(within(4).run::<Vec<_>>(held(count, bytes)).is_err());
    }
}

#[test]
fn an_attempt_fails_and_the_work_goes_on() {
    let attempt = |bytes| may_fail(|| black_box(&mut Vec::<u8>::new()).try_reserve(bytes)).is_ok();
    assert_eq!(within(4).run(|| [5 * MIB, MIB].map(attempt)), Ok([false, true]));
}

#[test]
fn a_shortage_tells_the_need() {
    let message = |expected| {
        let outcome = within(4).run(|| {
            stage("mapping", 0);
            foresee(expected, Some("map less"));
            let _held = block(MIB);
            assert_eq!(room(100), 100);
            assert!(room(u64::MAX).abs_diff(3 << 20) < 100_000);
            require(200 << 20);
            unreachable!()
        });
        let Err::<(), _>(Stopped::OutOfMemory(shortage)) = outcome else { panic!("{outcome:?}") };
        assert_eq!(shortage.advice(), Some("map less"));
        shortage.to_string()
    };
    assert_eq!(message(0), "mapping needs at least 201 MiB of memory, but the limit is 4 MiB");
    assert_eq!(message(1 << 30), "mapping needs about 1 GiB of memory, but the limit is 4 MiB");
}

#[test]
fn the_default_limit_is_the_machines() {
    let outcome = Watch::new(None).run(|| require(1 << 60));
    assert!(matches!(outcome, Err(Stopped::OutOfMemory(shortage)) if !shortage.is_chosen()));
}

#[test]
fn sizes_are_read_and_written() {
    let read =
        [("7", 7), ("2k", 2048), (" 4 GB", 4_000_000_000), ("0.5MiB", 1 << 19), ("1e3", 1000)];
    read.iter().for_each(|&(text, bytes)| assert_eq!(text.parse(), Ok(Size(bytes)), "{text}"));
    for text in ["", "0", "-1G", "G", "nan", "inf", "2X", "1,5G", "2 G B", "２G"] {
        assert!(text.parse::<Size>().is_err(), "{text}");
    }
    let written = [0, 1023, 1024, 1_300_000, 1023 << 20, u64::MAX].map(|n| Size(n).to_string());
    assert_eq!(written, ["0 bytes", "1023 bytes", "1 KiB", "1.24 MiB", "1023 MiB", "16 EiB"]);
}
