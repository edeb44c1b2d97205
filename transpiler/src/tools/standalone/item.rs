//! What is known of one item of the runtime.

/// A position in the list of all items, which has the order of the source.
pub type ItemId = usize;

/// The crate's root module, which is its own parent.
pub const ROOT: ItemId = 0;

/// A path without generic arguments, such as `super::list::map`.
pub type Path = &'static str;

pub struct Item {
    /// The module that it stands in.
    pub parent: ItemId,
    /// The names that it gives to that module.
    pub names: &'static [&'static str],
    pub kind: ItemKind,
    /// Formatted and indented. For a module or an import, only what comes before the name.
    pub text: &'static str,
    /// Every path in it that may name another item.
    pub mentions: &'static [Path],
}

#[derive(Clone, Copy)]
pub enum ItemKind {
    Module,
    /// One leaf of a `use`. The path of a glob ends in `::*`.
    Import(Path),
    /// A function, a type or a constant, which only a path can reach.
    Definition,
    /// A trait with methods, which a call can reach without naming it.
    Trait,
    /// A `macro_rules!`, which other modules can reach without a path.
    Macro,
    /// An `impl`, or a macro call that makes some. Nothing names it.
    Impl {
        /// The trait and the type. It is of use only if all of these are.
        header: &'static [Path],
        /// A macro's arguments. It is of use if any of these is.
        arguments: &'static [Path],
    },
    /// Anything else, such as a macro call that may define any name. It stays with its module.
    Opaque,
}
