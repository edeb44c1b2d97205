//! The type `string`.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Deref};

use super::Shared;

/// An immutable UTF-8 string that is cloned in constant time.
///
/// Literals and short strings need no allocation. `+` appends in place when the left side is not
/// shared.
#[derive(Clone)]
pub struct Str(Form);

#[derive(Clone)]
enum Form {
    Literal(&'static str),
    Short(u8, Packed),
    /// A copy of some text, in one allocation.
    Fixed(Shared<str>),
    /// Text that may grow.
    Long(Shared<String>),
}

/// A short string's bytes, then zeros. It is read and written as one number, so that it can stay in
/// registers.
#[derive(Clone, Copy)]
#[repr(align(8))]
struct Packed([u8; Str::SHORT]);

impl Str {
    pub(super) const SHORT: usize = 16;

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
            Form::Short(length, bytes) => {
                // Rust checks two whole words much sooner than a few bytes.
                let padded = str::from_utf8(&bytes.0).unwrap_or_default();
                padded.get(..usize::from(*length)).unwrap_or_default()
            }
            Form::Fixed(text) => text,
            Form::Long(text) => text,
        }
    }

    /// The text's bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Form::Literal(text) => text.as_bytes(),
            Form::Short(length, bytes) => &bytes.0[..usize::from(*length)],
            Form::Fixed(text) => text.as_bytes(),
            Form::Long(text) => text.as_bytes(),
        }
    }

    /// The lowest `length` bytes must be UTF-8, and the others zero.
    #[inline]
    pub(super) fn short(length: usize, bytes: u128) -> Self {
        Self(Form::Short(length as u8, Packed(bytes.to_le_bytes())))
    }

    /// The length and the bytes of a string that is short and not on the heap.
    #[inline]
    pub(super) fn packed(&self) -> Option<(usize, u128)> {
        match self.0 {
            Form::Literal(text) => pack(text),
            Form::Short(length, bytes) => Some((length.into(), u128::from_le_bytes(bytes.0))),
            Form::Fixed(_) | Form::Long(_) => None,
        }
    }

    /// The length decides between strings that differ only in zeros at their end.
    #[inline]
    pub(super) fn short_rank(&self) -> Option<(u128, u8)> {
        match self.0 {
            Form::Short(length, bytes) => Some((u128::from_be_bytes(bytes.0), length)),
            Form::Literal(_) | Form::Fixed(_) | Form::Long(_) => None,
        }
    }

    #[inline]
    fn joined_short(&self, more: Option<(usize, u128)>) -> Option<Self> {
        let (length, bytes) = self.packed()?;
        let (added, more) = more?;
        (length + added <= Self::SHORT)
            .then(|| Self::short(length + added, bytes | more.wrapping_shl(8 * length as u32)))
    }

    fn joined_long(mut self, more: &str) -> Self {
        let unshared = if let Form::Long(shared) = &mut self.0 {
            Shared::get_mut(shared)
        } else {
            None
        };
        if let Some(text) = unshared {
            text.push_str(more);
        } else if !more.is_empty() {
            let start = self.as_str();
            let mut text = String::with_capacity(start.len() + more.len() + Self::SHORT);
            text.push_str(start);
            text.push_str(more);
            self.0 = Form::Long(Shared::new(text));
        }
        self
    }
}

/// Two reads of a fixed size, which may overlap, are quicker than a copy of any size.
#[inline]
fn pack(text: &str) -> Option<(usize, u128)> {
    let bytes = text.as_bytes();
    let length = text.len();
    let word = |start: usize| {
        bytes[start..]
            .first_chunk()
            .map_or(0, |word| u128::from(u64::from_le_bytes(*word)))
    };
    let half = |start: usize| {
        bytes[start..]
            .first_chunk()
            .map_or(0, |half| u64::from(u32::from_le_bytes(*half)))
    };
    let packed = match length {
        0..4 => bytes
            .iter()
            .rfold(0, |packed, byte| (packed << 8) | u32::from(*byte))
            .into(),
        4..8 => (half(0) | (half(length - 4) << (8 * (length - 4)))).into(),
        8..=Str::SHORT => word(0) | (word(length - 8) << (8 * (length - 8))),
        _ => return None,
    };
    Some((length, packed))
}

impl Add<&str> for Str {
    type Output = Self;

    #[inline]
    fn add(self, more: &str) -> Self {
        match self.joined_short(pack(more)) {
            Some(joined) => joined,
            None => self.joined_long(more),
        }
    }
}

impl Add<&Str> for Str {
    type Output = Self;

    #[inline]
    fn add(self, more: &Self) -> Self {
        match self.joined_short(more.packed()) {
            Some(joined) => joined,
            None => self.joined_long(more),
        }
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
        match pack(text) {
            Some((length, bytes)) => Self::short(length, bytes),
            None => Self(Form::Fixed(Shared::from(text))),
        }
    }
}

impl From<String> for Str {
    fn from(text: String) -> Self {
        if text.len() <= Self::SHORT {
            Self::from(text.as_str())
        } else {
            Self(Form::Long(Shared::new(text)))
        }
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
        let mut bytes = [0; 4];
        Self::short(
            character.encode_utf8(&mut bytes).len(),
            u32::from_le_bytes(bytes).into(),
        )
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
        pieces
            .into_iter()
            .fold(Self::new(), |text, piece| text + piece.as_str())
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

comparable! { Str, str; str, Str; Str, &str; &str, Str; Str, String; String, Str; }

impl PartialEq for Str {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self.short_rank(), other.short_rank()) {
            (Some(own), Some(theirs)) => own == theirs,
            _ => self.as_bytes() == other.as_bytes(),
        }
    }
}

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
        super::text::order(self, other)
    }
}

impl Hash for Str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}
