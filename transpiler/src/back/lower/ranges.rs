//! Cuts the ranges that a match tests into pieces that do not overlap.

use super::decision::Key;
use crate::base::literal::Literal;

impl Key {
    pub fn between(low: Literal, high: Literal) -> Key {
        if low == high {
            Key::Literal(low)
        } else {
            Key::Range(low, high)
        }
    }

    /// Whether every value of `piece` passes this test.
    pub fn covers(&self, piece: &Key) -> bool {
        match (self, piece.ends()) {
            (Key::Range(low, high), Some((first, last))) => {
                low.rank() <= first.rank() && last.rank() <= high.rank()
            }
            _ => self == piece,
        }
    }

    fn ends(&self) -> Option<(&Literal, &Literal)> {
        match self {
            Key::Range(low, high) => Some((low, high)),
            Key::Literal(only) => Some((only, only)),
            Key::Constructor(_) => None,
        }
    }

    /// Its pieces, each of which lies inside or outside of every key in `all`.
    pub fn pieces<'k>(&self, all: impl Iterator<Item = &'k Key>) -> Vec<Key> {
        let Key::Range(low, high) = self else {
            return vec![self.clone()];
        };
        let ends = all.filter_map(Key::ends);
        let cuts = ends
            .flat_map(|(first, last)| [Some(first.clone()), last.next()])
            .flatten();
        let mut starts: Vec<_> = cuts
            .filter(|cut| low.rank() <= cut.rank() && cut.rank() <= high.rank())
            .collect();
        starts.sort_by_key(Literal::rank);
        starts.dedup();
        let lasts = starts
            .iter()
            .skip(1)
            .filter_map(Literal::previous)
            .chain([high.clone()]);
        starts
            .iter()
            .cloned()
            .zip(lasts)
            .map(|(first, last)| Key::between(first, last))
            .collect()
    }
}

/// Whether pieces that do not overlap leave no value of their type out.
pub fn are_complete<'k>(pieces: impl Iterator<Item = &'k Key>) -> bool {
    let mut ends: Vec<_> = pieces
        .filter_map(Key::ends)
        .filter(|(first, _)| first.rank().is_some())
        .collect();
    ends.sort_by_key(|(first, _)| first.rank());
    ends.first()
        .is_some_and(|(first, _)| first.previous().is_none())
        && ends.last().is_some_and(|(_, last)| last.next().is_none())
        && ends
            .windows(2)
            .all(|pair| pair[0].1.next().as_ref() == Some(pair[1].0))
}
