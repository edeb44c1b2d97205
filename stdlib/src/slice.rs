//! The type `sslice`, and its functions.

use super::{Str, int};

/// A stretch of a string that knows what lies around it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slice {
    whole: Str,
    start: usize,
    end: usize,
}

impl Slice {
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.whole[self.start..self.end]
    }

    /// The byte position after this many characters, or the end.
    fn position(&self, characters: i64) -> usize {
        self.as_str()
            .char_indices()
            .nth(int::size(characters))
            .map_or(self.end, |(offset, _)| self.start + offset)
    }
}

pub fn of(whole: Str) -> Slice {
    Slice {
        start: 0,
        end: whole.as_bytes().len(),
        whole,
    }
}

pub fn first(whole: Str, count: Option<i64>) -> Slice {
    take(of(whole), count.unwrap_or(1))
}

pub fn last(whole: Str, count: Option<i64>) -> Slice {
    let kept = whole
        .char_indices()
        .rev()
        .take(int::size(count.unwrap_or(1)));
    Slice {
        start: kept.last().map_or(whole.len(), |(offset, _)| offset),
        ..of(whole)
    }
}

pub fn before(slice: Slice) -> Slice {
    Slice {
        start: 0,
        end: slice.start,
        ..slice
    }
}

pub fn after(slice: Slice) -> Slice {
    Slice {
        start: slice.end,
        ..of(slice.whole)
    }
}

pub fn take(slice: Slice, count: i64) -> Slice {
    Slice {
        end: slice.position(count),
        ..slice
    }
}

pub fn skip(slice: Slice, count: i64) -> Slice {
    Slice {
        start: slice.position(count),
        ..slice
    }
}

#[inline]
pub fn next(slice: Slice) -> Option<(char, Slice)> {
    let character = slice.as_str().chars().next()?;
    Some((
        character,
        Slice {
            start: slice.start + character.len_utf8(),
            ..slice
        },
    ))
}

pub fn string(slice: &Slice) -> Str {
    Str::from(slice.as_str())
}

pub fn count(slice: &Slice) -> i64 {
    slice.as_str().chars().count() as i64
}

#[inline]
pub fn is_empty(slice: &Slice) -> bool {
    slice.start == slice.end
}

pub fn compare(left: &Slice, right: &Slice) -> std::cmp::Ordering {
    left.as_str().cmp(right.as_str())
}

pub fn find(whole: Str, part: &str) -> Option<Slice> {
    let start = whole.find(part)?;
    Some(Slice {
        whole,
        start,
        end: start + part.len(),
    })
}

pub fn find_last(whole: Str, part: &str) -> Option<Slice> {
    let start = whole.rfind(part)?;
    Some(Slice {
        whole,
        start,
        end: start + part.len(),
    })
}

pub fn after_prefix(whole: Str, prefix: &str) -> Option<Slice> {
    whole.starts_with(prefix).then(|| Slice {
        start: prefix.len(),
        ..of(whole)
    })
}

pub fn before_suffix(whole: Str, suffix: &str) -> Option<Slice> {
    let end = whole.strip_suffix(suffix)?.len();
    Some(Slice {
        whole,
        start: 0,
        end,
    })
}
