//! What is in scope, as a chain of entries. An entry outlives its scope, so that the type of a
//! variable can be worked out when a call needs it.

use std::ops::Range;

use super::{Hygiene, Walker};
use crate::entry::attribute::model::TypeScope;
use crate::entry::attribute::source::hash;
use crate::front::crates::{Meaning, RustModuleId};

/// The position of the nearest entry. The first is the module of the marked item.
pub type ScopeId = usize;

pub struct Entry {
    pub parent: ScopeId,
    pub module: RustModuleId,
    pub kind: EntryKind,
}

pub enum EntryKind {
    Module,
    /// One that declares items.
    Block,
    Variable(Variable),
    /// An unknown macro, which may bind the names that it is given.
    Macro {
        name: usize,
        input: usize,
    },
    /// No variable from outside can be used inside. The range starts after the keyword.
    Item(Header, Range<usize>),
}

#[derive(Clone, Copy)]
pub enum Header {
    Function,
    Impl,
    Trait,
    Constant,
}

#[derive(Clone)]
pub struct Variable {
    pub name: usize,
    pub pattern: Range<usize>,
    pub origin: Origin,
}

/// What a pattern matches.
#[derive(Clone)]
pub enum Origin {
    Unknown,
    Type(Range<usize>),
    /// With the scope of the expression.
    Value(Range<usize>, ScopeId),
    /// Each item of a collection or an iterator.
    Items(Range<usize>, ScopeId),
    /// What a receiver's method of this name hands to a closure.
    Content(Range<usize>, usize, ScopeId),
}

pub enum Found {
    Variable(ScopeId),
    Item(Meaning),
    Nothing,
}

pub struct Lookup {
    pub found: Found,
    /// The name of a macro or a variable that may come nearer.
    pub doubt: Option<usize>,
}

impl Entry {
    pub fn root(module: RustModuleId) -> Self {
        Self {
            parent: 0,
            module,
            kind: EntryKind::Module,
        }
    }
}

impl Walker<'_, '_> {
    pub(super) fn enter(&mut self, kind: EntryKind) {
        self.enter_module(self.module(), kind);
    }

    pub(super) fn enter_module(&mut self, module: RustModuleId, kind: EntryKind) {
        self.entries.push(Entry {
            parent: self.scope,
            module,
            kind,
        });
        self.scope = self.entries.len() - 1;
    }

    /// What a name would mean in a scope, if it were written at the token `user`.
    pub(super) fn lookup(&mut self, name: &str, user: usize, mut scope: ScopeId) -> Lookup {
        let wanted = hash(name.as_bytes());
        let mut doubt = None;
        let mut sees_variables = true;
        loop {
            let Entry {
                parent,
                module,
                kind,
            } = &self.entries.as_slice()[scope];
            let (parent, module) = (*parent, *module);
            match kind {
                EntryKind::Variable(Variable { name: binder, .. })
                    if self.tokens[*binder].hash == wanted
                        && sees_variables
                        && self.name(*binder) == name =>
                {
                    match self.invocation.hygiene(*binder, user) {
                        Hygiene::Shared => {
                            return Lookup {
                                found: Found::Variable(scope),
                                doubt,
                            };
                        }
                        Hygiene::Apart => {}
                        Hygiene::Unknown => doubt = doubt.or(Some(*binder)),
                    }
                }
                EntryKind::Macro {
                    name: binder,
                    input,
                } => {
                    // Hygiene hides a macro's variables, but not its items.
                    let may_bind = (sees_variables && self.may_bind(*input, wanted))
                        || self
                            .model
                            .crates
                            .macro_declares(module, self.name(*binder), name);
                    doubt = doubt.or(may_bind.then_some(*binder));
                }
                EntryKind::Variable(_) => {}
                EntryKind::Item(..) => sees_variables = false,
                EntryKind::Block => {
                    let outer = self.entries[parent].module;
                    if let Some(item) = self.model.value(module, name)
                        && self.model.value(outer, name).as_ref() != Some(&item)
                    {
                        return Lookup {
                            found: Found::Item(item),
                            doubt,
                        };
                    }
                }
                EntryKind::Module => {
                    let found = self
                        .model
                        .value(module, name)
                        .map_or(Found::Nothing, Found::Item);
                    return Lookup { found, doubt };
                }
            }
            scope = parent;
        }
    }

    /// The items around a scope as far as its module, the innermost first.
    pub(super) fn headers(&self, mut scope: ScopeId) -> Vec<(Header, Range<usize>)> {
        let mut headers = Vec::new();
        loop {
            match &self.entries[scope].kind {
                EntryKind::Module => return headers,
                EntryKind::Item(header, range) => headers.push((*header, range.clone())),
                _ => {}
            }
            scope = self.entries[scope].parent;
        }
    }

    pub(super) fn function_name(&self) -> Option<&str> {
        match self.headers(self.scope).first()? {
            (Header::Function, range) => Some(self.name(range.start)),
            _ => None,
        }
    }

    pub(super) fn type_scope(&self, scope: ScopeId) -> TypeScope {
        let mut types = self
            .model
            .scope_inside(self.entries[scope].module, self.owner);
        for (header, range) in self.headers(scope).into_iter().rev() {
            let has_generics = matches!(header, Header::Impl | Header::Trait)
                || (range.len() > 1 && self.is_mark(range.start + 1, b'<'));
            match (
                header,
                has_generics.then(|| self.source.lexed(range)).flatten(),
            ) {
                (Header::Impl, Some(tokens)) => types.enter_impl(tokens),
                (Header::Trait, Some(tokens)) => types.enter_trait(tokens),
                (Header::Function, Some(tokens)) => types.declare(tokens.rest()),
                _ => {}
            }
        }
        types
    }
}
