//! The `implicit!` macro.
