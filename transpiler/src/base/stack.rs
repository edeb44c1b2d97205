//! The large stack on which the stages run, whoever calls them.

use std::cell::Cell;
use std::thread;

use crate::base::limits::STACK_BYTES;

thread_local! {
    /// An address near the start of the large stack.
    static START: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Runs `work` on a stack deep enough for any program within the limits. Deep values must be
/// dropped inside it too.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let on_thread = thread::scope(|scope| {
        let start = || {
            START.set(Some(address()));
            work.take().map(|work| work())
        };
        let thread = thread::Builder::new()
            .name("implik".into())
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, start);
        thread
            .ok()?
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    });
    // If the system refuses such a thread, the caller's stack is enough for ordinary programs.
    on_thread
        .or_else(|| work.map(|work| work()))
        .expect("the work is done in one place or the other")
}

/// Whether too little is left to start on another declaration.
pub fn is_low() -> bool {
    START
        .get()
        .is_some_and(|start| start.abs_diff(address()) > STACK_BYTES / 4 * 3)
}

fn address() -> usize {
    let local = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&local)).addr()
}
