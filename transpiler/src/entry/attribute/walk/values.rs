//! A function with implicits that is used as a value becomes a closure that passes them.

use std::ops::Range;

use super::Walker;
use super::arguments::{Arguments, Call, Completion};
use super::calls::{Named, through_program};
use super::cursor::Path;
use super::patterns::Held;
use super::scope::{EntryKind, Found, Origin};
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::is_among;
use crate::entry::attribute::model::{Form, Parameter, Passing, Route, Signature, Usage};
use crate::entry::attribute::source::{Kind, unraw};

#[derive(Clone)]
pub enum Callee {
    Path(Path),
    /// With its receiver and its name.
    Method(Range<usize>, usize),
}

/// Where an expression stands.
pub enum Expectation {
    Type(Range<usize>),
    Argument(Callee, usize),
    /// As the `f` in `Table { f }`.
    Field,
}

/// The methods of `std` whose closure takes two arguments.
const BINARY: &str = "fold try_fold rfold scan reduce sort_by sort_unstable_by max_by min_by \
    dedup_by chunk_by is_sorted_by";
/// Those whose closure takes the content of an iterator, an `Option` or a `Result`.
const UNARY: &str = "map filter filter_map flat_map for_each try_for_each any all find find_map \
    position inspect take_while skip_while map_while min_by_key max_by_key and_then is_some_and";

impl Walker<'_, '_> {
    pub(super) fn expect_type(&mut self, ty: Range<usize>) {
        self.expected = Some((self.at, Expectation::Type(ty)));
    }

    pub(super) fn expect_field(&mut self) {
        self.expected = Some((self.at, Expectation::Field));
    }

    pub(super) fn expect_argument(&mut self, callee: &Callee, position: usize) {
        let at = self.at + self.is_mark(self.at, b'&') as usize;
        self.expected = Some((at, Expectation::Argument(callee.clone(), position)));
    }

    fn take_expectation(&mut self, start: usize) -> Option<Expectation> {
        self.expected
            .take()
            .filter(|(at, _)| *at == start)
            .map(|(_, expectation)| expectation)
    }

    /// What the first parameter of the closure at `start` matches.
    pub(super) fn closure_origin(&mut self, start: usize) -> Origin {
        match self.take_expectation(start) {
            Some(Expectation::Argument(Callee::Method(receiver, name), 0)) => {
                Origin::Content(receiver, name, self.scope)
            }
            _ => Origin::Unknown,
        }
    }

    pub(super) fn hands_content(&self, method: usize) -> bool {
        is_among(UNARY, self.name(method))
    }

    /// The walker is after the path. A cast keeps the function as it is.
    pub(super) fn value(&mut self, path: &Path) {
        let expectation = self.take_expectation(path.range.start);
        let is_label = self.is_equals(self.at) || self.is_colon(self.at);
        if self.is_loose || is_label || matches!(self.kind(), Kind::As) {
            return;
        }
        let candidates = self.candidates(path, Usage::Value);
        let Some(first) = candidates.first() else {
            return;
        };
        let wanted = expectation.as_ref().and_then(|it| self.expected_arity(it));
        let count = first.required().max(wanted.unwrap_or(0));
        let call = Call {
            name: path.name,
            anchor: path.name,
            receivers: 0,
        };
        let Some(completion) = self.agreed(&candidates, call, &Arguments::counted(count)) else {
            return;
        };
        let name = Piece::Copy(path.range.clone());
        let types = match expectation {
            Some(Expectation::Argument(..) | Expectation::Type(_)) => vec![""; count],
            _ => self.annotations(first, count),
        };
        let mut pieces = closure(name.clone(), &types, completion);
        if self.may_move(first, count, call) {
            pieces.insert(0, Piece::code("move "));
        }
        if matches!(expectation, Some(Expectation::Field)) {
            pieces.splice(..0, [name, Piece::Mark(':')]);
        } else if !matches!(self.kind(), Kind::End | Kind::Mark(b',' | b';')) {
            pieces = vec![Piece::Parentheses(pieces)];
        }
        self.edit(path.range.clone(), path.name, pieces);
    }

    /// Where no type is expected, a closure takes references of any lifetime only if it says so.
    /// Its result cannot borrow from them then.
    fn annotations(&self, signature: &Signature, count: usize) -> Vec<&'static str> {
        let may_borrow = |token: &str| matches!(token, "&" | "impl") || token.starts_with('\'');
        let is_free = !self.model.crates.items[signature.item]
            .head
            .mentions("async")
            && !signature
                .result
                .as_ref()
                .is_some_and(|ty| ty.leaves().any(may_borrow));
        let annotation = |parameter: &Parameter| match &parameter.ty {
            Some(ty) if is_free && ty.peek() == "&" && ty.rest().peek() == "mut" => ": &mut _",
            Some(ty) if is_free && ty.peek() == "&" && !ty.rest().peek().starts_with('\'') => {
                ": &_"
            }
            _ => "",
        };
        signature.parameters[..count]
            .iter()
            .map(annotation)
            .collect()
    }

    /// A closure that takes only copies along may outlive the function that made it.
    fn may_move(&mut self, signature: &Signature, given: usize, call: Call) -> bool {
        let mut has_variables = false;
        for parameter in &signature.parameters[given..] {
            let lookup = self.lookup(unraw(&parameter.name), call.anchor, self.scope);
            let is_copy = match lookup.found {
                _ if lookup.doubt.is_some() => false,
                Found::Nothing => continue,
                Found::Item(_) => false,
                Found::Variable(entry) => match &self.entries[entry].kind {
                    _ if matches!(parameter.passing, Passing::Copied) => true,
                    EntryKind::Variable(variable) => matches!(self.held(variable), Held::Shared(_)),
                    _ => false,
                },
            };
            if !is_copy {
                return false;
            }
            has_variables = true;
        }
        has_variables
    }

    fn expected_arity(&mut self, expectation: &Expectation) -> Option<usize> {
        let (signature, position) = match expectation {
            Expectation::Field => return None,
            Expectation::Type(ty) => {
                let scope = self.type_scope(self.scope);
                return self.model.arity(&scope, &self.source.lexed(ty.clone())?);
            }
            Expectation::Argument(Callee::Path(path), position) => {
                match self.named(path, self.scope) {
                    Named::Item(item) => (self.model.signature(item, None), *position),
                    Named::Member(ty) => {
                        let method = (&ty, Form::Path, self.name(path.name));
                        (self.model.certain_method(self.module(), method)?, *position)
                    }
                    _ => return None,
                }
            }
            Expectation::Argument(Callee::Method(receiver, name), position) => {
                let ty = self.type_of(receiver.clone(), self.scope);
                let name = self.name(*name);
                match self
                    .model
                    .certain_method(self.module(), (&ty, Form::Dot, name))
                {
                    Some(signature) => (signature, position + 1),
                    None => return is_among(BINARY, name).then_some(2),
                }
            }
        };
        self.model.arity(
            &signature.scope,
            signature.parameters.get(position)?.ty.as_ref()?,
        )
    }
}

/// `|arg1| function(arg1, …)`, with one annotation, which may be empty, for each parameter.
pub fn closure(function: Piece, types: &[&str], completion: Completion) -> Vec<Piece> {
    let names = Vec::from_iter((1..=types.len()).map(|number| format!("arg{number}")));
    let parameters = Vec::from_iter(names.iter().zip(types).map(|(name, ty)| name.clone() + ty));
    let mut arguments = completion.pieces;
    if !types.is_empty() && !arguments.is_empty() {
        arguments.insert(0, Piece::Mark(','));
    }
    let mut pieces = vec![Piece::code(format!("|{}| ", parameters.join(", ")))];
    arguments.insert(0, Piece::Code(names.join(", ")));
    match completion.route {
        Route::Direct => pieces.extend([function, Piece::Parentheses(arguments)]),
        Route::Program(_) => pieces.extend(through_program(vec![function], arguments)),
    }
    pieces
}
