//! Two types that Rust has no names for, described as if it had. No program imports this module.

/// A `&mut T` in a result or a field.
pub struct Mutable<'a, T>(_);

impl<'a, T> std::ops::Deref for Mutable<'a, T> { type Target = T; }
impl<'a, T> std::ops::DerefMut for Mutable<'a, T> {}
impl<'a, T: std::fmt::Display> std::fmt::Display for Mutable<'a, T> {}

/// An iterator of Rust's, whichever type it has there.
pub struct Iterator<'a, T>(_);

impl<'a, T> Drop for Iterator<'a, T> {}

impl<'a, T> Iterator<'a, T> {
    /// The next item, if there is one.
    #[code = "::core::iter::Iterator::next(#1)"]
    pub fn next(&mut self) -> Option<T>;
    /// All the items that are left.
    #[code = "::core::iter::Iterator::collect(#1)"]
    pub fn list(self) -> implik_std::List<T>;
    /// All the items that are left.
    #[code = "::core::iter::Iterator::collect(#1)"]
    pub fn vector(self) -> implik_std::Vector<T>;
}
