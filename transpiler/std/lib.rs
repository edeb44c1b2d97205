//! The parts of Rust's `std` that `import rust` knows, as signatures without bodies.
//!
//! A signature may be narrower than the real one. The test `described_std` calls the real
//! function with each, and checks each type and `impl`.

pub mod collections;
pub mod fs;
pub mod io;
pub mod path;
pub mod sync;
pub mod time;

pub mod boxed {
    pub struct Box<T>(_);
}

pub mod cmp {
    pub enum Ordering { Less, Equal, Greater }
}

pub mod ffi {
    pub struct OsStr(_);
    #[derive(Clone)]
    pub struct OsString(_);

    impl OsStr {
        pub fn new(text: &str) -> &OsStr;
        pub fn is_empty(&self) -> bool;
        pub fn len(&self) -> usize;
        pub fn to_str(&self) -> Option<&str>;
    }
}

pub mod hash {
    #[derive(Clone)]
    pub struct RandomState(_);

    impl RandomState {
        pub fn new() -> RandomState;
    }
}

pub mod ops {
    #[derive(Clone)]
    pub struct Range<T> { pub start: T, pub end: T }
}

pub mod option {
    pub enum Option<T> { None, Some(T) }
}

pub mod rc {
    pub struct Rc<T>(_);

    impl<T> Clone for Rc<T> {}

    impl<T> Rc<T> {
        pub fn new(value: T) -> Rc<T>;
        pub fn into_inner(this: Rc<T>) -> Option<T>;
        pub fn ptr_eq(this: &Rc<T>, other: &Rc<T>) -> bool;
        pub fn strong_count(this: &Rc<T>) -> usize;
    }
}

pub mod result {
    pub enum Result<T, E> { Ok(T), Err(E) }
}

pub mod slice {
    pub struct Chunks<'a, T>(_);
    pub struct Iter<'a, T>(_);
    pub struct IterMut<'a, T>(_);
    pub struct Windows<'a, T>(_);

    impl<'a, T> Iterator for Chunks<'a, T> { type Item = &'a [T]; }
    impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
    impl<'a, T> Iterator for IterMut<'a, T> { type Item = &'a mut T; }
    impl<'a, T> Iterator for Windows<'a, T> { type Item = &'a [T]; }
}

pub mod str {
    pub struct Bytes<'a>(_);
    pub struct CharIndices<'a>(_);
    pub struct Chars<'a>(_);
    pub struct Lines<'a>(_);
    pub struct SplitWhitespace<'a>(_);

    impl<'a> Iterator for Bytes<'a> { type Item = u8; }
    impl<'a> Iterator for CharIndices<'a> { type Item = (usize, char); }
    impl<'a> Iterator for Chars<'a> { type Item = char; }
    impl<'a> Iterator for Lines<'a> { type Item = &'a str; }
    impl<'a> Iterator for SplitWhitespace<'a> { type Item = &'a str; }
}

pub mod string {
    pub struct String(_);
}

pub mod vec {
    pub struct IntoIter<T>(_);
    pub struct Vec<T>(_);

    impl<T> Iterator for IntoIter<T> { type Item = T; }
}
