//! Starting and ending a program. Only a `main` that is called on the main thread owns the process,
//! and may end it. Anywhere else the runtime is a guest, and panics instead.

use super::{Error, console, exception};
use std::cell::Cell;

thread_local! {
    static OWNS_PROCESS: Cell<bool> = const { Cell::new(false) };
}

/// Sets `OWNS_PROCESS` back, also after a panic.
struct Restore(bool);

impl Drop for Restore {
    fn drop(&mut self) {
        OWNS_PROCESS.set(self.0);
    }
}

/// Whether this runtime fits generated code of that format.
pub const fn supports(format: u32) -> bool {
    matches!(format, 1 | 2)
}

/// Unoptimised frames are many times larger, so such builds get a stack to match.
const UNOPTIMISED_STACK: usize = 512 << 20;

pub fn run(main: fn()) {
    start(move || {
        main();
        Ok(())
    });
}

pub fn try_run(main: fn() -> Result<(), Error>) {
    start(main);
}

fn start(main: impl Fn() -> Result<(), Error> + Copy + Send + 'static) {
    let is_main_thread = std::thread::current().name() == Some("main");
    let program = move || {
        let _restore = Restore(OWNS_PROCESS.replace(is_main_thread));
        if let Err(error) = exception::attempt(main) {
            fail(&format!("uncaught exception: {error:#}"));
        }
        console::flush();
    };
    // Optimised builds stay on the first thread, since a second one slows the system's allocator.
    let thread = || {
        std::thread::Builder::new()
            .name("main".into())
            .stack_size(UNOPTIMISED_STACK)
            .spawn(program)
            .ok()
    };
    match cfg!(debug_assertions).then(thread).flatten() {
        Some(thread) => thread
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        None => program(),
    }
}

#[inline]
pub fn owns_process() -> bool {
    OWNS_PROCESS.get()
}

#[cold]
pub fn fail(message: &str) -> ! {
    assert!(owns_process(), "{message}");
    console::trace(message);
    std::process::exit(1)
}
