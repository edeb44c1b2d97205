//! Items that cannot be used, each for a reason of its own.

pub union Bits { pub whole: u32 }

pub static mut COUNTER: i64 = 0;

pub fn width_of<T>() -> usize { size_of::<T>() }

pub enum Format { Plain, #[cfg(any())] Fancy }

#[cfg(any())]
pub mod absent { pub fn gone() {} }

#[cfg(any())]
pub use absent::gone as vanished;

mod inner { pub fn buried() {} }

#[macro_export]
macro_rules! shout { () => {} }
