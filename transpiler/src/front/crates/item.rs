//! An item, a member of an `impl` or a trait, or a macro call that could not be expanded.

use std::rc::Rc;

use super::{ItemKind, RustFileId, RustModuleId, RustPath, Tokens, macros};

pub struct Item {
    pub kind: ItemKind,
    /// Without its `r#`. An `impl` has none, and a macro call has the macro's.
    pub name: String,
    pub module: RustModuleId,
    pub visibility: Visibility,
    /// It has some form of `pub`.
    pub is_marked_public: bool,
    pub attributes: Attributes,
    /// The condition that keeps it, or what holds it, out of the build.
    pub disabled: Option<Rc<str>>,
    pub origin: ItemOrigin,
    /// Of its name, or of the macro call that wrote it.
    pub place: Place,
    /// From after its visibility to before its body. That of a function parses as a signature.
    pub head: Tokens,
    /// What follows its name in the head: generics, a type, or the fields of a tuple struct.
    pub after_name: Tokens,
    /// What stands in its brackets, or after its `=`.
    pub body: Option<Tokens>,
    /// Of a `mod`.
    pub contents: Option<RustModuleId>,
    /// The `macro_rules!` in scope at it.
    pub(super) macros: macros::Scope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemOrigin {
    Written,
    /// By a macro, such as `include!`.
    Expanded,
    /// In an `extern` block.
    Foreign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Public,
    Within(RustModuleId),
}

/// A range of bytes.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub file: RustFileId,
    pub start: u32,
    pub end: u32,
}

impl Place {
    pub fn of(file: RustFileId, tokens: &Tokens) -> Self {
        let (start, end) = tokens.offsets();
        Self { file, start, end }
    }
}

/// What stands in each `#[…]`, with every `cfg_attr` applied.
#[derive(Clone)]
pub struct Attributes {
    pub(super) list: Vec<Tokens>,
    /// The attributes as written. The doc comments stand before and between them.
    pub(super) written: Tokens,
}

impl Attributes {
    /// What follows the name in each attribute of this name.
    pub fn named(&self, name: &str) -> impl Iterator<Item = Tokens> {
        self.list
            .iter()
            .cloned()
            .filter_map(move |mut attribute| attribute.eat(name).then_some(attribute))
    }

    pub fn paths(&self) -> impl Iterator<Item = RustPath> {
        self.list
            .iter()
            .map(|attribute| RustPath::take(&mut attribute.clone()))
    }

    pub fn has(&self, name: &str) -> bool {
        self.named(name).next().is_some()
    }

    /// Whether there is a `name(…)` with this word directly in its brackets.
    pub fn lists(&self, name: &str, word: &str) -> bool {
        let mut lists = self.named(name).filter_map(|mut rest| rest.group("("));
        lists.any(|list| list.trees().any(|tree| tree.peek() == word))
    }

    /// The text of `name = "text"`.
    pub fn text(&self, name: &str) -> Option<String> {
        let mut rest = self.named(name).next()?;
        rest.eat("=").then(|| rest.string())?
    }

    pub fn documentation(&self) -> Option<String> {
        let comments = self.written.with_comments().lines();
        let comments = comments.filter_map(|line| line.trim_start().strip_prefix("///"));
        let lines: Vec<_> = comments.map(str::trim).collect();
        if lines.is_empty() {
            self.text("doc")
        } else {
            Some(lines.join("\n"))
        }
    }
}
