//! The type `string`.

use super::Shared;
use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Deref};

/// An immutable UTF-8 string that is cloned in constant time.
///
/// Literals and short strings need no allocation. `+` appends in place when the left side is not shared.
#[derive(Clone)]
pub struct Str(Form);

#[derive(Clone)]
enum Form {
    Literal(&'static str),
    Short(u8, [u8; Str::SHORT]),
    Long(Shared<String>),
}

impl Str {
    pub(super) const SHORT: usize = 22;

    /// Wraps a literal without copying it.
    #[inline]
    pub const fn literal(text: &'static str) -> Self {
        Self(Form::Literal(text))
    }

    /// The text.
    #[inline]
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Form::Literal(text) => text,
            Form::Short(length, bytes) => str::from_utf8(&bytes[..usize::from(*length)]).unwrap_or_default(),
            Form::Long(text) => text,
        }
    }

    /// The text's bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Form::Literal(text) => text.as_bytes(),
            Form::Short(length, bytes) => &bytes[..usize::from(*length)],
            Form::Long(text) => text.as_bytes(),
        }
    }

    /// The first `length` bytes must be UTF-8.
    #[inline]
    pub(super) fn short(length: usize, bytes: [u8; Self::SHORT]) -> Self {
        Self(Form::Short(length as u8, bytes))
    }

    /// Appends whole characters if the result is short, which spares checking them again.
    #[inline]
    fn append_short(&mut self, more: &[u8]) -> bool {
        if let Form::Literal(text) = self.0 {
            if text.len() + more.len() > Self::SHORT {
                return false;
            }
            *self = Self::from(text);
        }
        let Form::Short(length, bytes) = &mut self.0 else { return false };
        let start = usize::from(*length);
        let Some(room) = bytes.get_mut(start..start + more.len()) else { return false };
        room.copy_from_slice(more);
        *length += more.len() as u8;
        true
    }

    fn append_long(&mut self, more: &str) {
        let unshared = if let Form::Long(shared) = &mut self.0 { Shared::get_mut(shared) } else { None };
        if let Some(text) = unshared {
            text.push_str(more);
        } else if !more.is_empty() {
            let start = self.as_str();
            let mut text = String::with_capacity(start.len() + more.len() + Self::SHORT);
            text.push_str(start);
            text.push_str(more);
            self.0 = Form::Long(Shared::new(text));
        }
    }
}

impl Add<&str> for Str {
    type Output = Self;

    #[inline]
    fn add(mut self, more: &str) -> Self {
        if !self.append_short(more.as_bytes()) {
            self.append_long(more);
        }
        self
    }
}

impl Add<&Str> for Str {
    type Output = Self;

    #[inline]
    fn add(mut self, more: &Self) -> Self {
        if !self.append_short(more.as_bytes()) {
            self.append_long(more);
        }
        self
    }
}

impl Default for Str {
    #[inline]
    fn default() -> Self {
        Self::literal("")
    }
}

impl Deref for Str {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl Borrow<str> for Str {
    fn borrow(&self) -> &str {
        self
    }
}

impl From<&str> for Str {
    #[inline]
    fn from(text: &str) -> Self {
        let mut bytes = [0; Self::SHORT];
        let Some(room) = bytes.get_mut(..text.len()) else { return Self(Form::Long(Shared::new(text.to_owned()))) };
        room.copy_from_slice(text.as_bytes());
        Self::short(text.len(), bytes)
    }
}

impl From<String> for Str {
    fn from(text: String) -> Self {
        if text.len() <= Self::SHORT { Self::from(text.as_str()) } else { Self(Form::Long(Shared::new(text))) }
    }
}

impl From<&String> for Str {
    fn from(text: &String) -> Self {
        Self::from(text.as_str())
    }
}

impl From<char> for Str {
    #[inline]
    fn from(character: char) -> Self {
        let mut bytes = [0; Self::SHORT];
        Self::short(character.encode_utf8(&mut bytes).len(), bytes)
    }
}

impl From<Str> for String {
    fn from(text: Str) -> Self {
        match text.0 {
            Form::Long(shared) => Shared::unwrap_or_clone(shared),
            _ => text.as_str().to_owned(),
        }
    }
}

impl<T> FromIterator<T> for Str
where
    String: FromIterator<T>,
{
    fn from_iter<I: IntoIterator<Item = T>>(pieces: I) -> Self {
        Self::from(String::from_iter(pieces))
    }
}

impl FromIterator<Str> for String {
    fn from_iter<I: IntoIterator<Item = Str>>(pieces: I) -> Self {
        pieces.into_iter().fold(Self::new(), |text, piece| text + piece.as_str())
    }
}

impl fmt::Display for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.as_str(), formatter)
    }
}

impl fmt::Debug for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), formatter)
    }
}

macro_rules! comparable {
    ($($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            #[inline]
            fn eq(&self, other: &$right) -> bool {
                self.as_bytes() == other.as_bytes()
            }
        }
    )*};
}

comparable! { Str, Str; Str, str; str, Str; Str, &str; &str, Str; Str, String; String, Str; }

impl Eq for Str {}

impl PartialOrd for Str {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Str {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_bytes().cmp(other.as_bytes())
    }
}

impl Hash for Str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}
