//! Items that cannot be used, each for a reason of its own.

pub trait Area {
    fn area(&self) -> i64;
    fn doubled(&self) -> i64 { 2 * self.area() }
}

#[derive(Clone)]
pub struct Square(pub i64);

impl Area for Square {
    fn area(&self) -> i64 { self.0 * self.0 }
}

pub struct Cursor<'a> { pub rest: &'a str }

impl Cursor<'_> {
    pub fn advance(&mut self) {}
}

pub union Bits { pub whole: u32 }

pub static mut COUNTER: i64 = 0;

pub fn width_of<T>() -> usize { size_of::<T>() }

pub fn cursor() -> Cursor<'static> { Cursor { rest: "" } }

pub enum Format { Plain, #[cfg(any())] Fancy }

#[cfg(any())]
pub mod absent { pub fn gone() {} }

#[cfg(any())]
pub use absent::gone as vanished;

mod inner { pub fn buried() {} }

#[macro_export]
macro_rules! shout { () => {} }

pub struct Tile(pub i64);

impl Tile {
    pub fn corners(&self) -> i64 { 4 }
}

pub struct Framed(Tile);

impl std::ops::Deref for Framed {
    type Target = Tile;
    fn deref(&self) -> &Tile { &self.0 }
}

pub struct Ticks;

impl Iterator for Ticks {
    type Item = i64;
    fn next(&mut self) -> Option<i64> { None }
}
