//! The last resort: a panic in the compiler ends as one message.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::{env, fmt};

pub const APOLOGY: &str = "Implik failed on this program. That is a fault in Implik, not in the \
                           program: please report it";

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
    /// Only the hook learns where a panic happened.
    static CAUSE: Cell<Option<String>> = const { Cell::new(None) };
}

#[derive(Debug)]
pub struct Crash {
    cause: String,
}

/// Catches a panic on this thread, which prints nothing unless `RUST_BACKTRACE` asks for it.
pub fn guard<T>(work: impl FnOnce() -> T) -> Result<T, Crash> {
    static HOOK: Once = Once::new();
    HOOK.call_once(install_hook);
    let was_guarded = IS_GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    result.map_err(|_| Crash {
        cause: CAUSE.take().unwrap_or_else(|| "no cause is known".into()),
    })
}

/// A build script's own panics still reach the hook that it had.
fn install_hook() {
    let outer = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if IS_GUARDED.get() {
            CAUSE.set(Some(panic.to_string().replace('\n', " ")));
        }
        if !IS_GUARDED.get() || env::var_os("RUST_BACKTRACE").is_some_and(|value| value != "0") {
            outer(panic);
        }
    }));
}

impl fmt::Display for Crash {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(
            formatter,
            "{APOLOGY} (version {}, {})",
            env!("CARGO_PKG_VERSION"),
            self.cause
        )
    }
}

#[cfg(test)]
mod tests {
    use super::{APOLOGY, guard};

    #[test]
    fn a_panic_becomes_one_line_with_its_place_and_cause() {
        let message = guard(|| panic!("no such\nnode")).unwrap_err().to_string();
        assert!(
            message.starts_with(APOLOGY)
                && message.contains("crash.rs")
                && message.contains("no such node")
        );
        assert_eq!(guard(|| 1).unwrap(), 1);
    }
}
