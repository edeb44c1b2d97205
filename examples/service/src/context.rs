//! What is passed as implicits.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use implik_macros::implicits;

/// Who asks, in which request.
pub struct Context {
    pub id: u32,
    pub user: String,
}

pub trait Clock: Send + Sync {
    /// The time since the service started.
    fn now(&self) -> Duration;
}

pub struct SystemClock(pub Instant);

impl Clock for SystemClock {
    fn now(&self) -> Duration {
        self.0.elapsed()
    }
}

#[derive(Clone, Default)]
pub struct Log(Arc<Mutex<Vec<String>>>);

#[implicits]
impl Log {
    /// Adds a line, with the time and the request.
    ///
    /// ```
    /// use example_service::context::{Context, Log, SystemClock};
    ///
    /// #[implik_macros::implicits]
    /// fn main() {
    ///     let log = Log::default();
    ///     let clock = SystemClock(std::time::Instant::now());
    ///     let context = Context { id: 7, user: "ada".into() };
    ///     log.note("signs in");
    ///     assert!(log.lines()[0].ends_with("#7 ada: signs in"));
    /// }
    /// ```
    pub fn note(&self, text: &str, #[implicit] context: &Context, #[implicit] clock: &dyn Clock) {
        let Context { id, user } = context;
        let line = format!("{}s #{id} {user}: {text}", clock.now().as_secs());
        self.0.lock().unwrap().push(line);
    }

    pub fn lines(&self) -> Vec<String> {
        self.0.lock().unwrap().clone()
    }
}
