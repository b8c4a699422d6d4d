//! How an algorithm obeys the [`Options`] in force.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::{Cancellation, Error, Options, Progress, Result};

thread_local! {
    static CURRENT: RefCell<Option<Arc<Options>>> = const { RefCell::new(None) };
}

/// The most threads that a computation starts.
const MAX_THREADS: usize = 256;

pub(crate) fn with_current<T>(read: impl FnOnce(&Options) -> T) -> T {
    CURRENT.with_borrow(|current| match current {
        Some(options) => read(options),
        None => read(&Options::default()),
    })
}

pub(crate) fn scoped<T>(options: Arc<Options>, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let outer = CURRENT.replace(Some(options));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    CURRENT.set(outer);
    outcome.unwrap_or_else(|payload| match payload.downcast::<Error>() {
        Ok(error) => Err(*error),
        Err(other) => resume_unwind(other),
    })
}

/// Fails if the deadline has passed or the computation is cancelled. Long loops call this.
pub fn checkpoint() -> Result<()> {
    with_current(|options| {
        if options.cancellation.as_ref().is_some_and(Cancellation::is_cancelled) {
            Err(Error::Cancelled)
        } else if options.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Error::Timeout)
        } else {
            Ok(())
        }
    })
}

/// Unwraps a result where no error can be returned, as in an operator or a ring's `mul`.
///
/// An error unwinds to the enclosing [`Options::run`], which returns it.
///
/// # Panics
/// On an error outside every [`Options::run`].
#[track_caller]
pub fn or_unwind<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) if CURRENT.with_borrow(Option::is_some) => resume_unwind(Box::new(error)),
        Err(error) => panic!("{error}"),
    }
}

/// Whether only proven steps are allowed.
pub fn proven() -> bool {
    with_current(|options| options.proven)
}

/// The number of threads allowed, at least 1.
pub fn threads() -> usize {
    with_current(|options| options.threads.clamp(1, MAX_THREADS))
}

/// Tells the observer, if there is one, that `stage` has found this many items.
pub fn report(stage: &'static str, found: usize) {
    if let Some(observer) = with_current(|options| options.observer.clone()) {
        observer(&Progress { stage, found });
    }
}

/// Applies `work` to each item on the threads allowed. Results keep the order of the items.
pub fn parallel_map<T: Sync, U: Send>(
    items: &[T],
    work: impl Fn(&T) -> Result<U> + Sync,
) -> Result<Vec<U>> {
    let Some(pool) = (items.len() > 1).then(pool).flatten() else {
        return items.iter().map(work).collect();
    };
    let slots: Vec<Mutex<Option<U>>> = items.iter().map(|_| Mutex::new(None)).collect();
    for_each_index(&pool, items.len(), &|i| {
        let value = work(&items[i])?;
        *slots[i].lock().unwrap_or_else(PoisonError::into_inner) = Some(value);
        Ok(())
    })?;
    let values = slots.into_iter().map(Mutex::into_inner);
    Ok(values.filter_map(|slot| slot.unwrap_or_else(PoisonError::into_inner)).collect())
}

/// Not generic, so that rayon is compiled once. The error returned is that of the least index.
fn for_each_index(
    pool: &ThreadPool,
    count: usize,
    work: &(dyn Fn(usize) -> Result<()> + Sync),
) -> Result<()> {
    let options = Arc::new(Options::current());
    let attempt = |i| scoped(options.clone(), || work(i)).err();
    let failure =
        pool.install(|| (0..count).into_par_iter().with_max_len(1).find_map_first(attempt));
    failure.map_or(Ok(()), Err)
}

/// The pool with the allowed number of threads; none if that is 1, or if they cannot start.
fn pool() -> Option<Arc<ThreadPool>> {
    static POOLS: Mutex<Vec<Arc<ThreadPool>>> = Mutex::new(Vec::new());
    let threads = Some(threads()).filter(|&threads| threads > 1)?;
    let mut pools = POOLS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(pool) = pools.iter().find(|pool| pool.current_num_threads() == threads) {
        return Some(pool.clone());
    }
    let builder = ThreadPoolBuilder::new().num_threads(threads).stack_size(16 << 20);
    pools.push(Arc::new(builder.build().ok()?));
    pools.last().cloned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::time::Duration;

    #[test]
    fn workers_inherit_the_options_and_keep_the_order() {
        let options = Options::new().with_threads(2).with_proven(true);
        let found = options.run(|| parallel_map(&[1, 2, 3], |n| Ok((n * n, proven()))));
        assert_eq!(found, Ok(vec![(1, true), (4, true), (9, true)]));
        assert!(!proven());
    }

    #[test]
    fn an_unwound_error_is_returned() {
        let options = Options::new().with_timeout(Duration::ZERO);
        assert_eq!(options.run(|| Ok(or_unwind(checkpoint().map(|()| 1)))), Err(Error::Timeout));
        assert_eq!(checkpoint(), Ok(()));
    }
}
