//! The type of a receiver, as far as declarations tell it. It is worked out only for a method
//! whose name some function with implicits has.

use std::ops::Range;

use super::Walker;
use super::calls::Named;
use super::cursor::Path;
use super::scope::{EntryKind, Origin, ScopeId, Variable};
use crate::entry::attribute::is_among;
use crate::entry::attribute::model::{Family, Form, Holder, Ty};
use crate::entry::attribute::source::Kind;
use crate::front::crates::{ItemKind, Meaning, Namespace};

/// Variables that each get their value from the one before.
const MOST_STEPS: usize = 48;

impl Walker<'_, '_> {
    pub(super) fn type_of(&mut self, expression: Range<usize>, scope: ScopeId) -> Ty {
        self.infer(expression, scope, MOST_STEPS)
            .unwrap_or(Ty::Unknown)
    }

    pub(super) fn written_type(&mut self, range: Range<usize>, scope: ScopeId) -> Ty {
        let types = self.type_scope(scope);
        self.source
            .lexed(range)
            .map_or(Ty::Unknown, |written| self.model.ty(&types, written))
    }

    fn infer(
        &mut self,
        Range { start: mut at, end }: Range<usize>,
        scope: ScopeId,
        steps: usize,
    ) -> Option<Ty> {
        let steps = steps.checked_sub(1).filter(|_| at < end)?;
        let mut ty = match self.tokens[at].kind {
            Kind::Mark(b'&') | Kind::Mut => return self.infer(at + 1..end, scope, steps),
            Kind::Mark(b'*') => {
                let ty = self.infer(at + 1..end, scope, steps)?;
                return (!matches!(ty, Ty::Declared(id) if self.model.may_deref(id))).then_some(ty);
            }
            Kind::Literal => Ty::Foreign(match self.source.word(at).as_bytes() {
                [b'"', ..] => Family::Text,
                [b'0'..=b'9', ..] => Family::Number,
                _ => Family::Any,
            }),
            Kind::Parentheses | Kind::Invisible => self.infer(self.contents(at), scope, steps)?,
            Kind::Brackets => Ty::holding(Holder::Collection, self.first_in(at, scope, steps)),
            _ => {
                let path = self.path_at(at)?;
                let is_macro = self.is_macro(&path);
                at = path.range.end + is_macro as usize;
                let input =
                    (at < end && !matches!(self.tokens[at].kind, Kind::Mark(_))).then_some(at);
                match (input.map(|at| self.tokens[at].kind), self.name(path.name)) {
                    (_, "format") if is_macro => Ty::Foreign(Family::Text),
                    (_, "vec") if is_macro => {
                        Ty::holding(Holder::Collection, self.first_in(at, scope, steps))
                    }
                    _ if is_macro => return None,
                    (Some(Kind::Parentheses), _) => self.of_call(&path, scope, steps)?,
                    (Some(Kind::Braces), _) => self.constructed(&path, scope)?,
                    _ => {
                        at -= 1;
                        self.of_path(&path, scope, steps)?
                    }
                }
            }
        };
        at = self.tokens[at].next;
        while at < end {
            (ty, at) = self.after_postfix(&ty, at, end, scope)?;
        }
        Some(ty)
    }

    /// Of the first expression in a group.
    fn first_in(&mut self, group: usize, scope: ScopeId, steps: usize) -> Ty {
        let mut end = group + 1;
        while !matches!(self.tokens[end].kind, Kind::End | Kind::Mark(b',' | b';')) {
            end = self.tokens[end].next;
        }
        self.infer(group + 1..end, scope, steps)
            .unwrap_or(Ty::Unknown)
    }

    fn of_path(&mut self, path: &Path, scope: ScopeId, steps: usize) -> Option<Ty> {
        if self.name(path.name) == "self" {
            let types = self.type_scope(scope);
            return Some(self.model.own_type(&types));
        }
        match self.named(path, scope) {
            Named::Variable(entry) => match &self.entries[entry].kind {
                EntryKind::Variable(variable) => self.of_variable(variable.clone(), entry, steps),
                _ => None,
            },
            Named::Item(item) => Some(self.model.type_of_value(item)),
            _ => self.constructed(path, scope),
        }
    }

    fn of_variable(&mut self, variable: Variable, scope: ScopeId, steps: usize) -> Option<Ty> {
        let mut ty = match variable.origin {
            Origin::Unknown => return None,
            Origin::Type(written) => self.written_type(written, scope),
            Origin::Value(value, scope) => self.infer(value, scope, steps)?,
            Origin::Items(value, scope) => self
                .infer(value, scope, steps)?
                .content(&[Holder::Collection, Holder::Iterator]),
            Origin::Content(_, method, _) if !self.hands_content(method) => return None,
            Origin::Content(value, _, scope) => self
                .infer(value, scope, steps)?
                .content(&[Holder::Iterator, Holder::Outcome]),
        };
        let mut at = variable.pattern.start;
        while at != variable.name {
            match (self.tokens[at].kind, self.kind_after(at)) {
                (Kind::Mark(b'&') | Kind::Mut | Kind::Ref, _) => at += 1,
                (Kind::Word, Kind::Parentheses) if is_among("Some Ok", self.name(at)) => {
                    ty = ty.content(&[Holder::Outcome]);
                    at += 2;
                }
                _ => return None,
            }
        }
        Some(ty)
    }

    /// The struct or enum of which a path names a constructor.
    fn constructed(&mut self, path: &Path, scope: ScopeId) -> Option<Ty> {
        let whole = self.rust_path(path)?;
        match self
            .model
            .meaning(self.entries[scope].module, &whole, Namespace::Type)?
        {
            Meaning::Variant(owner) => Some(Ty::Declared(owner)),
            Meaning::Item(id) if self.model.crates.items[id].kind == ItemKind::Struct => {
                Some(Ty::Declared(id))
            }
            _ if whole.segments == ["Self"] => Some(self.written_type(path.range.clone(), scope)),
            _ => None,
        }
    }

    fn of_call(&mut self, path: &Path, scope: ScopeId, steps: usize) -> Option<Ty> {
        let name = self.name(path.name);
        let arguments = path.range.end;
        match self.named(path, scope) {
            Named::Item(item) if self.model.crates.items[item].kind == ItemKind::Function => {
                let signature = self.model.signature(item, None);
                Some(self.model.result(&signature, &Ty::Unknown))
            }
            Named::Member(Ty::Holding(
                holder @ (Holder::Pointer | Holder::Lock | Holder::Cell),
                _,
            )) => match name {
                "new" => Some(Ty::holding(holder, self.first_in(arguments, scope, steps))),
                "clone" => Some(self.first_in(arguments, scope, steps)),
                _ => None,
            },
            Named::Member(ty) => {
                let module = self.entries[scope].module;
                match self.model.certain_method(module, (&ty, Form::Path, name)) {
                    // Through a trait's name, `Self` is not known.
                    Some(method) if matches!(ty, Ty::Bounded(_)) => {
                        Some(self.model.result(&method, &Ty::Unknown))
                    }
                    Some(method) => Some(self.model.result(&method, &ty)),
                    None if is_among("default from with_capacity", name) => Some(ty),
                    None if name == "new" && !matches!(ty, Ty::Declared(_)) => Some(ty),
                    None => self.constructed(path, scope),
                }
            }
            Named::Unknown if path.range.len() == 1 && is_among("Some Ok", name) => Some(
                Ty::holding(Holder::Outcome, self.first_in(arguments, scope, steps)),
            ),
            Named::Unknown => self.constructed(path, scope),
            _ => None,
        }
    }

    /// With the position after the operator.
    fn after_postfix(
        &mut self,
        ty: &Ty,
        at: usize,
        end: usize,
        scope: ScopeId,
    ) -> Option<(Ty, usize)> {
        let has_range = |walker: &Self, group| {
            walker
                .contents(group)
                .any(|at| walker.is_pair(at, b'.', b'.'))
        };
        match self.tokens[at].kind {
            Kind::Mark(b'?') => return Some((ty.content(&[Holder::Outcome]), at + 1)),
            Kind::Brackets if !has_range(self, at) => {
                return Some((
                    ty.content(&[Holder::Collection, Holder::Map]),
                    self.tokens[at].next,
                ));
            }
            Kind::Mark(b'.') => {}
            _ => return None,
        }
        let after = match self.tokens[at + 1].kind {
            Kind::Literal => at + 2,
            _ => self.path_at(at + 1)?.range.end,
        };
        let name = self.name(at + 1);
        if after >= end || !matches!(self.tokens[after].kind, Kind::Parentheses) {
            let ty = if name == "await" {
                ty.content(&[Holder::Future])
            } else {
                self.model.field(ty, name)
            };
            return Some((ty, after));
        }
        let module = self.entries[scope].module;
        let result = match self.model.certain_method(module, (ty, Form::Dot, name)) {
            Some(method) => self.model.result(&method, ty.pointee()),
            None if name == "get" && has_range(self, after) => Ty::Unknown,
            None => result_in_std(ty, name),
        };
        Some((result, self.tokens[after].next))
    }
}

fn result_in_std(receiver: &Ty, method: &str) -> Ty {
    use Holder::{Cell, Collection, Iterator, Lock, Map, Outcome};
    let Ty::Holding(holder, content) = receiver.pointee() else {
        return match method {
            "clone" => receiver.clone(),
            "to_string" => Ty::Foreign(Family::Text),
            _ => Ty::Unknown,
        };
    };
    let inside = |holder| Ty::Holding(holder, content.clone());
    match (holder, method) {
        (_, "clone") => receiver.clone(),
        (Collection, "iter" | "iter_mut" | "into_iter" | "drain")
        | (Map, "values" | "values_mut" | "into_values")
        | (Iterator, "filter" | "rev" | "skip" | "take" | "cloned" | "copied" | "by_ref") => {
            inside(Iterator)
        }
        (Collection, "first" | "last" | "first_mut" | "last_mut" | "get" | "pop")
        | (Map, "get" | "get_mut" | "remove")
        | (Iterator, "next" | "last" | "find" | "nth" | "min_by_key" | "max_by_key")
        | (Outcome, "as_ref" | "as_mut" | "ok" | "ok_or" | "ok_or_else" | "map_err" | "take")
        | (Lock, "lock" | "read" | "write") => inside(Outcome),
        (Outcome, "unwrap" | "expect" | "unwrap_or" | "unwrap_or_else" | "unwrap_or_default")
        | (Cell, "borrow" | "borrow_mut") => (**content).clone(),
        (Iterator, "map" | "filter_map" | "flat_map" | "enumerate" | "zip") => {
            Ty::holding(Iterator, Ty::Unknown)
        }
        _ => Ty::Unknown,
    }
}
