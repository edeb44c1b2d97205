//! What the command does with a compiled program besides translating it.

pub mod inspect;
pub mod standalone;
