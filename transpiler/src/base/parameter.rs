//! The ways in which a parameter gets its argument.

/// How an argument is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Required,
    Optional,
    Implicit,
}

/// How an argument is passed: `t`, `&t` or `&mut t`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    Value,
    Shared,
    Mutable,
}
