use std::sync::Arc;
use std::time::Instant;

use example_service::context::{Log, SystemClock};
use implik_macros::implicits;

#[tokio::main(flavor = "current_thread")]
#[implicits]
async fn main() {
    let clock = Arc::new(SystemClock(Instant::now()));
    let log = Log::default();
    let client = example_service::start();
    for (user, seat) in [("ada", 1), ("bo", 1), ("bo", 2)] {
        println!("{user}, seat {seat}: {:?}", client.hold(user, seat).await);
    }
    println!("{}", log.lines().join("\n"));
}
