//! Where a declaration comes from, and who may use it.

use super::ids::define_id;

define_id!(ModuleId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    Library,
    User,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Private,
    /// A public type whose constructors are private.
    Abstract,
    Public,
}
