//! The one fallback for what rustc cannot monomorphise.
//!
//! A type variable that is higher-kinded, bound by an inner `forall`, or grows through recursion is
//! *erased*: Rust sees `Boxed` in its place. Wherever a value crosses between two forms of its
//! type, lowering inserts a conversion, which the runtime's `Uniform` trait carries out. A
//! first-order program erases nothing, so nothing changes for it.

mod convertible;
mod growth;
mod wrappers;

pub use convertible::{is_convertible, require_convertible};
pub use growth::growing_variables;
pub use wrappers::wrapped_function;
