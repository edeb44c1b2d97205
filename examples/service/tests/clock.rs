use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use example_service::context::{Clock, Log};
use example_service::seats::Refusal;
use example_service::start;
use implik_macros::implicits;

/// It shows the seconds that the test sets.
#[derive(Default)]
struct StoppedClock(AtomicU64);

impl Clock for StoppedClock {
    fn now(&self) -> Duration {
        Duration::from_secs(self.0.load(Ordering::Relaxed))
    }
}

#[implicits]
#[tokio::test]
async fn a_hold_ends_after_a_minute() {
    let clock = Arc::new(StoppedClock::default());
    let log = Log::default();
    let client = start();

    assert_eq!(client.hold("ada", 1).await, Ok(()));
    clock.0.store(59, Ordering::Relaxed);
    assert_eq!(
        client.hold("bo", 1).await,
        Err(Refusal::HeldBy("ada".into()))
    );
    clock.0.store(60, Ordering::Relaxed);
    assert_eq!(client.hold("bo", 1).await, Ok(()));

    let lines = [
        "0s #1 ada: holds seat 1",
        "59s #2 bo: seat 1 is held by ada",
        "60s #3 bo: holds seat 1",
    ];
    assert_eq!(log.lines(), lines);
}
