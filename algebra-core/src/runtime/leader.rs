//! Long work that starts many short parallel loops.
//!
//! To wake a thread can take longer than such a loop, above all in a virtual machine. So the work moves to one
//! thread of the pool, which takes part in each loop, and all threads stay awake for a moment after it.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use rayon::{ThreadPool, Yield};

use super::parallel::pool;
use super::{scoped, unscoped};
use crate::{Error, Options, Result};

/// A thread without work sleeps after so long.
const PATIENCE: Duration = Duration::from_millis(30);

thread_local!(static IS_LEADER: Cell<bool> = const { Cell::new(false) });

/// Runs such work. If this is a thread of the pool already, the others have work of their own.
pub fn among_workers(work: &mut (dyn FnMut() + Send)) -> Result<()> {
    struct Resign;
    impl Drop for Resign {
        fn drop(&mut self) {
            IS_LEADER.set(false);
        }
    }
    let Some(pool) = pool().filter(|pool| pool.current_thread_index().is_none()) else {
        work();
        return Ok(());
    };
    let options = Arc::new(Options::current());
    let lead = || {
        let _resign = Resign;
        IS_LEADER.set(true);
        work();
        Ok(())
    };
    unscoped(|| pool.install(|| scoped(options, lead)))
}

/// Whether this thread runs such work in a pool.
pub(super) fn leads(pool: &ThreadPool) -> bool {
    IS_LEADER.get() && pool.current_thread_index().is_some()
}

/// Makes the attempts in rising order on all threads, and returns the error of the least index.
pub(super) fn first_error(
    count: usize,
    attempt: &(dyn Fn(usize) -> Option<Error> + Sync),
) -> Option<Error> {
    let (next, busy, first) = (AtomicUsize::new(0), AtomicUsize::new(0), Mutex::new((count, None)));
    let take_part = || {
        busy.fetch_add(1, Relaxed);
        while let index = next.fetch_add(1, Relaxed)
            && index < count
        {
            if let Some(error) = attempt(index) {
                next.fetch_max(count, Relaxed);
                let mut first = first.lock().unwrap_or_else(PoisonError::into_inner);
                if index < first.0 {
                    *first = (index, Some(error));
                }
            }
        }
        busy.fetch_sub(1, Relaxed);
    };
    rayon::in_place_scope(|scope| {
        for _ in 1..count.min(rayon::current_num_threads()) {
            scope.spawn(|_| {
                take_part();
                if !IS_LEADER.get() {
                    rayon::spawn(|| {
                        wait(&|| IS_LEADER.get() || rayon::yield_now() != Some(Yield::Idle))
                    });
                }
            });
        }
        take_part();
        wait(&|| busy.load(Relaxed) == 0);
    });
    first.into_inner().unwrap_or_else(PoisonError::into_inner).1
}

/// Stays awake until a condition holds, or for a moment.
fn wait(is_over: &dyn Fn() -> bool) {
    let start = Instant::now();
    while !is_over() && start.elapsed() < PATIENCE {
        std::thread::yield_now();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{parallel_map, proven};

    #[test]
    fn loops_keep_their_order_their_options_and_their_first_error() {
        let (items, mut found) = ((0..200).collect::<Vec<usize>>(), Vec::new());
        let run = |bound: usize| {
            parallel_map(&items, |&i| match parallel_map(&[i, 1], |&j| Ok(j))?[0] {
                i if i < bound && proven() => Ok(i),
                i => Err(Error::Limit(i.to_string())),
            })
        };
        let options = Options::new().with_threads(3).with_proven(true);
        options.run(|| among_workers(&mut || found.extend([run(200), run(77)]))).unwrap();
        assert_eq!(found, [Ok(items), Err(Error::Limit("77".into()))]);
    }
}
