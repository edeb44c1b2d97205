//! A service that holds seats for a minute. The context of a request, the clock and the log reach
//! each function that needs them, and no call mentions them.

pub mod context;
pub mod seats;

use std::sync::Arc;

use implik_macros::implicits;
use tokio::sync::{mpsc, oneshot};

use context::{Clock, Context, Log};
use seats::{Refusal, Seats};

struct Request {
    user: String,
    seat: u32,
    reply: oneshot::Sender<Result<(), Refusal>>,
}

/// The service ends when this is dropped.
pub struct Client(mpsc::Sender<Request>);

/// Starts the service on a task of its own.
#[implicits]
pub fn start(#[implicit] clock: Arc<dyn Clock>, #[implicit] log: Log) -> Client {
    let (requests, queue) = mpsc::channel(16);
    tokio::spawn(async move { serve(queue).await });
    Client(requests)
}

#[implicits]
async fn serve(
    mut queue: mpsc::Receiver<Request>,
    #[implicit] clock: &dyn Clock,
    #[implicit] log: &Log,
) {
    let mut seats = Seats::default();
    let mut id = 0;
    while let Some(Request { user, seat, reply }) = queue.recv().await {
        id += 1;
        let context = Context { id, user };
        if reply.send(seats.hold(seat)).is_err() {
            log.note("left before the answer");
        }
    }
}

impl Client {
    pub async fn hold(&self, user: &str, seat: u32) -> Result<(), Refusal> {
        let (reply, answer) = oneshot::channel();
        let request = Request {
            user: user.to_owned(),
            seat,
            reply,
        };
        self.0.send(request).await.map_err(|_| Refusal::Closed)?;
        answer.await.unwrap_or(Err(Refusal::Closed))
    }
}
