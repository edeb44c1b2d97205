//! The closures that a loop of tail calls makes, each of which may hold the one before.

use super::Shared;

/// Holds on to each closure until all later ones are gone, so that no drop recurses. Unlike a
/// [`Node`](super::Node), it allows closures that borrow.
#[derive(Default)]
pub struct LoopClosures<'a> {
    /// Oldest first.
    all: Vec<Shared<dyn Held + 'a>>,
    /// How many were in use at the last sweep.
    survivors: usize,
}

trait Held {}

impl<T> Held for T {}

const FEWEST_SWEPT: usize = 16;

impl<'a> LoopClosures<'a> {
    pub fn keep<F: 'a>(&mut self, closure: F) -> Shared<F> {
        if self.all.len() >= FEWEST_SWEPT.max(2 * self.survivors) {
            self.sweep();
        }
        let closure = Shared::new(closure);
        self.all.push(closure.clone());
        closure
    }

    /// Drops those that nothing else holds, newest first.
    fn sweep(&mut self) {
        self.all.reverse();
        self.all.retain(|closure| Shared::strong_count(closure) > 1);
        self.all.reverse();
        self.survivors = self.all.len();
    }
}

impl Drop for LoopClosures<'_> {
    fn drop(&mut self) {
        // The standard library would drop the oldest first.
        self.all.reverse();
    }
}
