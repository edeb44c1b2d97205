//! The parts of Rust's `std` that `import rust` knows, as signatures without bodies.
//!
//! A signature may be narrower than the real one. The test `described_std` calls the real
//! function with each, and checks each type and `impl`.

pub mod collections;
pub mod fs;
pub mod io;
#[doc(hidden)]
pub mod language;
pub mod path;
pub mod sync;
pub mod time;

pub mod boxed {
    pub struct Box<T>(_);
}

pub mod cmp {
    pub enum Ordering { Less, Equal, Greater }
}

pub mod error {
    pub trait Error: crate::fmt::Debug + crate::fmt::Display {}
}

pub mod fmt {
    pub struct Formatter<'a>(_);
    #[derive(Clone, Debug)]
    pub struct Error;
    pub type Result = crate::result::Result<(), Error>;

    pub trait Debug {}
    pub trait Display {}
    pub trait Write {
        fn write_str(&mut self, text: &str) -> Result;
        fn write_char(&mut self, letter: char) -> Result;
    }

    impl<'a> Formatter<'a> {
        pub fn write_str(&mut self, text: &str) -> Result;
        pub fn alternate(&self) -> bool;
    }
}

pub mod iter {
    pub trait Iterator {
        type Item;
    }
    pub trait IntoIterator {
        type Item;
    }
}

pub mod cell {
    pub struct Cell<T>(_);
    pub struct Ref<'a, T>(_);
    pub struct RefCell<T>(_);
    pub struct RefMut<'a, T>(_);

    impl<T> Cell<T> {
        pub fn new(value: T) -> Cell<T>;
        pub fn set(&self, value: T);
        pub fn replace(&self, value: T) -> T;
        pub fn into_inner(self) -> T;
    }
    impl<T: Copy> Cell<T> {
        pub fn get(&self) -> T;
    }
    impl<T> RefCell<T> {
        pub fn new(value: T) -> RefCell<T>;
        pub fn borrow(&self) -> Ref<'_, T>;
        pub fn borrow_mut(&self) -> RefMut<'_, T>;
        pub fn into_inner(self) -> T;
    }

    impl<'a, T> Drop for Ref<'a, T> {}
    impl<'a, T> Drop for RefMut<'a, T> {}
    impl<'a, T> std::ops::Deref for Ref<'a, T> { type Target = T; }
    impl<'a, T> std::ops::Deref for RefMut<'a, T> { type Target = T; }
    impl<'a, T> std::ops::DerefMut for RefMut<'a, T> {}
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
    #[derive(Clone)]
    pub struct RangeInclusive<T>(_);

    impl<T> RangeInclusive<T> {
        pub fn new(start: T, end: T) -> RangeInclusive<T>;
        pub fn start(&self) -> &T;
        pub fn end(&self) -> &T;
    }
    
}

pub mod option {
    pub enum Option<T> { None, Some(T) }
}

pub mod rc {
    pub struct Rc<T>(_);

    impl<T> Clone for Rc<T> {}
    impl<T> std::ops::Deref for Rc<T> { type Target = T; }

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
    pub struct Split<'a, P>(_);
    pub struct SplitWhitespace<'a>(_);

    impl<'a> Iterator for Bytes<'a> { type Item = u8; }
    impl<'a> Iterator for CharIndices<'a> { type Item = (usize, char); }
    impl<'a> Iterator for Chars<'a> { type Item = char; }
    impl<'a> Iterator for Lines<'a> { type Item = &'a str; }
    impl<'a> Iterator for Split<'a, char> { type Item = &'a str; }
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
