//! The locals in scope (rule 1).

use rustc_hash::FxHashMap;

use crate::base::name::{Name, base_name, ends_with_name};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::infer::checker::{Checker, Usage};
use crate::check::resolve::{Candidate, Home, Lookup, Rank, Target, Written};
use crate::check::typed::{Binding, Expression, ExpressionKind, Local, LocalId};
use crate::check::types::TypeId;

#[derive(Default)]
pub(in crate::check::infer) struct Scope {
    entries: Vec<Entry>,
    by_base: FxHashMap<Name, Vec<usize>>,
}

struct Entry {
    name: Name,
    local: LocalId,
    naming: Naming,
    depth: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::check::infer) enum Naming {
    /// Without a qualifier, it hides every other meaning of its name.
    Ordinary,
    /// An implicit parameter, or a field of one. It counts as qualified.
    Implicit,
}

impl Scope {
    /// Also the depth of the next binding: the parameters of one function share one.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn add(&mut self, name: Name, local: LocalId, naming: Naming, depth: usize) {
        self.by_base
            .entry(Written::unqualified(&name).text)
            .or_default()
            .push(self.entries.len());
        self.entries.push(Entry {
            name,
            local,
            naming,
            depth,
        });
    }

    pub fn truncate(&mut self, length: usize) {
        for entry in self.entries.drain(length..) {
            self.by_base
                .get_mut(base_name(&entry.name))
                .and_then(Vec::pop);
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.entries.iter().map(|entry| &entry.name)
    }

    pub fn is_implicit(&self, local: LocalId) -> bool {
        self.entries
            .iter()
            .any(|entry| entry.local == local && entry.naming == Naming::Implicit)
    }

    /// The candidates, nearest first, and whether they hide the top level.
    ///
    /// A plain local does not hide an implicit parameter that is bound inside its scope, which
    /// would else be useless.
    pub fn lookup(&self, name: &Written) -> (Vec<Candidate>, bool) {
        let mut found: Vec<&Entry> = Vec::new();
        let mut hides = name.lookup == Lookup::Implicit;
        for entry in self
            .by_base
            .get(base_name(&name.text))
            .into_iter()
            .flatten()
            .rev()
            .map(|at| &self.entries[*at])
        {
            let is_plain = entry.naming == Naming::Ordinary
                && base_name(&entry.name).len() == entry.name.len();
            let is_meant = match name.lookup {
                Lookup::Anything => true,
                Lookup::Implicit => entry.naming == Naming::Implicit,
                Lookup::Overloaded => !is_plain,
            };
            if !is_meant
                || !ends_with_name(&entry.name, &name.text)
                || found.iter().any(|each| each.local == entry.local)
            {
                continue;
            }
            if is_plain {
                found.retain(|nearer| {
                    nearer.naming == Naming::Implicit && nearer.depth > entry.depth
                });
                hides = true;
            }
            found.push(entry);
            if is_plain {
                break;
            }
        }
        if name.lookup == Lookup::Implicit && found.iter().any(|entry| entry.name == name.text) {
            found.retain(|entry| entry.name == name.text);
        }
        let candidate = |entry: &Entry| Candidate {
            target: Target::Local(entry.local),
            rank: Rank::Local(entry.depth),
            home: Home::Own,
        };
        (found.into_iter().map(candidate).collect(), hides)
    }
}

impl Checker<'_> {
    pub(in crate::check::infer) fn new_local(
        &mut self,
        name: Name,
        span: Span,
        ty: TypeId,
        binding: Binding,
    ) -> LocalId {
        self.usage.push(Usage::default());
        let local = self.locals.push(Local {
            name,
            span,
            generics: Vec::new(),
            ty,
            binding,
        });
        self.context.locals.push(local);
        local
    }

    /// As the nearest binding.
    pub(super) fn bring_into_scope(&mut self, local: LocalId, naming: Naming) {
        self.context.scope.add(
            self.locals[local].name.clone(),
            local,
            naming,
            self.context.scope.len(),
        );
    }

    pub(in crate::check::infer) fn is_var(&self, local: LocalId) -> bool {
        matches!(
            self.locals[local].binding,
            Binding::Var | Binding::Parameter(Mode::Mutable)
        )
    }

    /// A use of a local that has no type arguments.
    pub(in crate::check::infer) fn read(&mut self, local: LocalId, span: Span) -> Expression {
        self.usage[local].is_used = true;
        self.context.jumps += usize::from(self.is_var(local) || self.usage[local].uses_var);
        Expression {
            kind: ExpressionKind::Local(local, Vec::new()),
            ty: self.locals[local].ty,
            span,
        }
    }

    /// Whether it gives the same whenever it runs, and does nothing else.
    pub(in crate::check::infer) fn is_inert(&self, expression: &Expression) -> bool {
        match &expression.kind {
            ExpressionKind::Literal(_) | ExpressionKind::Global(..) | ExpressionKind::Lambda(_) => {
                true
            }
            ExpressionKind::Local(local, _) => !self.is_var(*local),
            ExpressionKind::Generalise(_, inner) | ExpressionKind::Instantiate(inner) => {
                self.is_inert(inner)
            }
            ExpressionKind::Construct(_, parts) | ExpressionKind::List(parts) => {
                parts.iter().all(|part| self.is_inert(part))
            }
            _ => false,
        }
    }
}
