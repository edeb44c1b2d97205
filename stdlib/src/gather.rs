//! What a loop fills in place of the last step of a chain.

use super::spelling::Spelling;
use super::{List, Str, list, number};

/// A list that grows at its end.
pub struct Items<A: 'static> {
    reversed: List<A>,
}

impl<A> Default for Items<A> {
    #[inline]
    fn default() -> Self {
        let reversed = List::Nil;
        Self { reversed }
    }
}

impl<A> Items<A> {
    #[inline]
    pub fn push(&mut self, item: A) {
        self.reversed = List::cons(item, std::mem::take(&mut self.reversed));
    }

    pub fn into_list(self) -> List<A> {
        let mut list = List::Nil;
        let mut rest = self.reversed;
        while let List::Cons(mut node) = rest {
            rest = std::mem::replace(&mut node.unique().1, list);
            list = List::Cons(node);
        }
        list
    }
}

impl<A: Clone> Items<A> {
    #[inline]
    pub fn append(&mut self, more: List<A>) {
        self.reversed = list::reverse_append(more, std::mem::take(&mut self.reversed));
    }
}

/// Strings with a separator between them.
#[derive(Default)]
pub struct Joined(Option<Vec<u8>>);

#[inline]
pub fn join(
    joined: &mut Joined,
    part: &(impl Spelling + ?Sized),
    separator: &(impl Spelling + ?Sized),
) {
    if let Some(bytes) = &mut joined.0 {
        bytes.extend_from_slice(separator.spelling());
    }
    let bytes = joined.0.get_or_insert_with(|| Vec::with_capacity(64));
    bytes.extend_from_slice(part.spelling());
}

impl Joined {
    pub fn into_string(self) -> Str {
        Str::from(String::from_utf8(self.0.unwrap_or_default()).unwrap_or_default())
    }
}

/// A sum may pass the range of an `int` on its way, but must end within it.
#[derive(Default)]
pub struct Sum {
    low: i64,
    /// How often it has wrapped around, upwards less downwards.
    turns: i64,
}

impl Sum {
    #[inline]
    pub fn push(&mut self, item: i64) {
        let (low, wraps) = self.low.overflowing_add(item);
        self.low = low;
        if wraps {
            self.turns = turned(self.turns, item);
        }
    }

    #[inline]
    pub(super) fn wide(self) -> i128 {
        (i128::from(self.turns) << 64) + i128::from(self.low)
    }
}

#[cold]
fn turned(turns: i64, item: i64) -> i64 {
    turns + item.signum()
}

#[inline]
#[track_caller]
pub fn total(sum: Sum) -> i64 {
    number::convert(sum.wide())
}

#[inline]
pub fn least(known: Option<i64>, item: i64) -> Option<i64> {
    Some(known.map_or(item, |known| known.min(item)))
}

#[inline]
pub fn greatest(known: Option<i64>, item: i64) -> Option<i64> {
    Some(known.map_or(item, |known| known.max(item)))
}

pub fn strings(pieces: &[&str]) -> List<Str> {
    pieces.iter().copied().map(Str::from).collect()
}

pub fn copies<A: Clone>(items: &[&A]) -> List<A> {
    items.iter().copied().cloned().collect()
}
