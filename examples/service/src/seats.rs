//! Who holds which seat, and until when.

use std::collections::HashMap;
use std::time::Duration;

use implik_macros::implicits;

use crate::context::{Clock, Context, Log};

const HOLD: Duration = Duration::from_secs(60);

#[derive(Debug, PartialEq)]
pub enum Refusal {
    HeldBy(String),
    Closed,
}

#[derive(Default)]
pub struct Seats(HashMap<u32, (String, Duration)>);

#[implicits]
impl Seats {
    pub fn hold(
        &mut self,
        seat: u32,
        #[implicit] context: &Context,
        #[implicit] clock: &dyn Clock,
        #[implicit] log: &Log,
    ) -> Result<(), Refusal> {
        if let Some(holder) = self.holder(seat).filter(|holder| *holder != context.user) {
            log.note(&format!("seat {seat} is held by {holder}"));
            return Err(Refusal::HeldBy(holder.to_owned()));
        }
        self.0
            .insert(seat, (context.user.clone(), clock.now() + HOLD));
        log.note(&format!("holds seat {seat}"));
        Ok(())
    }

    fn holder(&self, seat: u32, #[implicit] clock: &dyn Clock) -> Option<&str> {
        let (user, until) = self.0.get(&seat)?;
        (clock.now() < *until).then_some(user)
    }
}
