//! Strings in any of their forms, for the functions that need only their bytes. Such a function
//! reads a `String` in place, and spares a short `Str` the check that makes it a `&str`.

use super::Str;

pub trait Spelling {
    fn spelling(&self) -> &[u8];

    /// For a short string, a key that is ordered as the string is.
    #[inline]
    fn rank(&self) -> Option<(u128, u8)> {
        None
    }
}

impl Spelling for Str {
    #[inline]
    fn spelling(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline]
    fn rank(&self) -> Option<(u128, u8)> {
        self.short_rank()
    }
}

impl Spelling for str {
    #[inline]
    fn spelling(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl Spelling for String {
    #[inline]
    fn spelling(&self) -> &[u8] {
        self.as_bytes()
    }
}
