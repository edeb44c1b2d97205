//! Tells which function a call means, and rewrites a call that leaves something out.

use std::ops::Range;
use std::rc::Rc;

use super::Walker;
use super::arguments::{Arguments, Call, Completion};
use super::cursor::Path;
use super::order;
use super::scope::{Found, Lookup, ScopeId};
use super::values::Callee;
use crate::diagnostics::wording::attribute as wording;
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::model::{Form, Route, Signature, Ty, Usage};
use crate::entry::attribute::source::Kind;
use crate::front::crates::{ItemId, Meaning, Namespace};

/// What a path in an expression names.
pub enum Named {
    Variable(ScopeId),
    Item(ItemId),
    /// A member of this type or trait.
    Member(Ty),
    Unknown,
}

impl Walker<'_, '_> {
    /// The walker is at the arguments.
    pub(super) fn path_call(&mut self, path: &Path) {
        let callee = Callee::Path(path.clone());
        if !self.model.may_have_implicits(self.tokens[path.name].hash) {
            return self.plain_arguments(&callee);
        }
        let Some(arguments) = self.arguments(&callee) else {
            return;
        };
        let candidates = self.candidates(path, arguments.usage(0));
        let call = Call {
            name: path.name,
            anchor: arguments.group,
            receivers: 0,
        };
        let is_bare = path.range.end == arguments.group;
        let start = path.range.start - usize::from(!is_bare);
        self.complete(&candidates, call, &arguments, start, Some(path));
    }

    /// Takes `(f)(x)`, where `f` is called and no value.
    pub(super) fn parenthesised_callee(&mut self) -> bool {
        let group = self.at;
        if matches!(self.kind_after(group), Kind::Parentheses)
            && let Some(path) = self.path_at(group + 1)
            && path.range == self.contents(group)
        {
            self.skip();
            self.path_call(&path);
        }
        self.at > group
    }

    pub(super) fn method_call(&mut self, receiver: Range<usize>, name: usize) {
        let callee = Callee::Method(receiver.clone(), name);
        if !self.model.may_have_implicits(self.tokens[name].hash) {
            return self.plain_arguments(&callee);
        }
        let Some(arguments) = self.arguments(&callee) else {
            return;
        };
        let start = receiver.start;
        let ty = self.type_of(receiver, self.scope);
        let method = (&ty, Form::Dot, self.name(name));
        let candidates = self
            .model
            .incomplete_methods(self.module(), method, arguments.usage(1));
        let call = Call {
            name,
            anchor: arguments.group,
            receivers: 1,
        };
        self.complete(&candidates, call, &arguments, start, None);
    }

    /// The functions with implicits that a path may mean.
    pub(super) fn candidates(&mut self, path: &Path, usage: Usage) -> Vec<Rc<Signature>> {
        match self.named(path, self.scope) {
            Named::Item(item) => Vec::from_iter(self.model.callee(item)),
            Named::Member(ty) => {
                let method = (&ty, Form::Path, self.name(path.name));
                self.model.incomplete_methods(self.module(), method, usage)
            }
            Named::Variable(_) | Named::Unknown => Vec::new(),
        }
    }

    pub(super) fn named(&mut self, path: &Path, scope: ScopeId) -> Named {
        if path.name == path.range.start {
            return match self.lookup(self.name(path.name), path.name, scope) {
                Lookup { doubt: Some(_), .. } => Named::Unknown,
                Lookup {
                    found: Found::Variable(entry),
                    ..
                } => Named::Variable(entry),
                Lookup {
                    found: Found::Item(Meaning::Item(item)),
                    ..
                } => Named::Item(item),
                _ => Named::Unknown,
            };
        }
        let module = self.entries[scope].module;
        if let Some(whole) = self.rust_path(path)
            && let Some(Meaning::Item(item)) = self.model.meaning(module, &whole, Namespace::Value)
        {
            return Named::Item(item);
        }
        let mut owner = path.range.start..path.name - 2;
        if self.is_mark(owner.start, b'<') && self.after_angles(owner.start) == owner.end {
            let is_as = |at: &usize| matches!(self.tokens[*at].kind, Kind::As);
            owner = owner.clone().rfind(is_as).unwrap_or(owner.start) + 1..owner.end - 1;
        }
        match self.written_type(owner, scope) {
            Ty::Unknown => Named::Unknown,
            ty => Named::Member(ty),
        }
    }

    /// `first` is the first token of the whole call.
    fn complete(
        &mut self,
        candidates: &[Rc<Signature>],
        call: Call,
        arguments: &Arguments,
        first: usize,
        path: Option<&Path>,
    ) {
        let Some(Completion { mut pieces, route }) = self.agreed(candidates, call, arguments)
        else {
            return;
        };
        let group = arguments.group;
        let Range { start, end } = self.contents(group);
        let kept = start..arguments.named.first().map_or(end, |first| first.start);
        if !kept.is_empty() && !pieces.is_empty() && !self.is_mark(kept.end - 1, b',') {
            pieces.insert(0, Piece::Mark(','));
        }
        match (route, path) {
            (Route::Program(_), Some(path)) => {
                pieces.insert(0, Piece::Copy(kept));
                let pieces = through_program(vec![Piece::Copy(path.range.clone())], pieces);
                self.edit(first..end + 1, group, pieces);
            }
            _ => {
                let early = self.keep_order(&arguments.named, &mut pieces);
                if early.is_empty() {
                    return self.edit(kept.end..end, group, pieces);
                }
                pieces.insert(0, Piece::Copy(kept));
                let call = [Piece::Copy(first..group), Piece::Parentheses(pieces)];
                self.edit(first..end + 1, group, order::declaring(&early, call));
            }
        }
    }

    /// What to add to a call, which must not depend on which of the candidates it means.
    pub(super) fn agreed(
        &mut self,
        candidates: &[Rc<Signature>],
        call: Call,
        arguments: &Arguments,
    ) -> Option<Completion> {
        let (first, others) = candidates.split_first()?;
        let completion = self.completion(first, call, arguments, 0)?;
        let is_error = |it: &Completion| it.pieces.iter().any(|it| matches!(it, Piece::Error(_)));
        for other in others {
            let other = self.completion(other, call, arguments, 0)?;
            if other.pieces != completion.pieces && !(is_error(&other) && is_error(&completion)) {
                let paths: Vec<_> = candidates
                    .iter()
                    .map(|it| self.model.method_path(it))
                    .collect();
                let span = self.source.span(call.name);
                let error = wording::unknown_callee(span, self.name(call.name), &paths);
                let given = call.receivers + arguments.positional;
                return Some(Completion::refused(error, first, given));
            }
        }
        Some(completion)
    }
}

/// A call that `implicit!` completes.
pub fn through_program(mut callee: Vec<Piece>, arguments: Vec<Piece>) -> Vec<Piece> {
    callee.push(Piece::Parentheses(arguments));
    vec![
        Piece::code("::implik_macros::implicit!"),
        Piece::Parentheses(callee),
    ]
}
