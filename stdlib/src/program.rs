//! Starting and ending a program.

use super::{catch, console};

/// Whether this runtime fits generated code of that format.
pub const fn supports(format: u32) -> bool {
    matches!(format, 1 | 2)
}

/// Unoptimised frames are many times larger, so such builds get a stack to match.
const UNOPTIMISED_STACK: usize = 512 << 20;

pub fn run(main: fn()) {
    let program = move || {
        if let Err(error) = catch(main) {
            console::trace(&format!("uncaught exception: {error}"));
            std::process::exit(1);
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
