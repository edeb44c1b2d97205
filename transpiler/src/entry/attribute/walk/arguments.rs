//! Matches the arguments of a call with the parameters of its function.

use std::ops::Range;

use super::Walker;
use super::expressions::Context;
use super::values::Callee;
use crate::base::parameter::Role;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::attribute as wording;
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::model::{Purpose, Route, Signature, Usage};
use crate::entry::attribute::source::{Kind, unraw};

#[derive(Clone, Copy)]
pub struct Call {
    /// The last name of the callee.
    pub name: usize,
    /// The token whose variables the call sees.
    pub anchor: usize,
    /// One if a receiver stands before the dot.
    pub receivers: usize,
}

#[derive(Default)]
pub struct Arguments {
    pub group: usize,
    pub positional: usize,
    /// Each is `name = value`.
    pub named: Vec<Range<usize>>,
    /// The start of a positional one that follows a named one.
    stray: Option<usize>,
}

/// What follows the positional arguments.
pub struct Completion {
    pub pieces: Vec<Piece>,
    pub route: Route,
}

impl Arguments {
    pub fn counted(positional: usize) -> Self {
        Self {
            positional,
            ..Self::default()
        }
    }

    pub fn usage(&self, receivers: usize) -> Usage {
        if self.named.is_empty() {
            Usage::Positional(receivers + self.positional)
        } else {
            Usage::Named
        }
    }
}

impl Completion {
    /// The call gets as many arguments as it needs, of any type, so that rustc has nothing to add.
    pub fn refused(error: Diagnostic, signature: &Signature, given: usize) -> Self {
        let mut pieces = vec![Piece::error(error)];
        for _ in given + 1..signature.parameters.len() {
            pieces.extend([
                Piece::Mark(','),
                Piece::code("::core::option::Option::None.unwrap()"),
            ]);
        }
        Self {
            pieces,
            route: Route::Direct,
        }
    }
}

impl Walker<'_, '_> {
    pub(super) fn plain_arguments(&mut self, callee: &Callee) {
        self.each_argument(callee, |_, _| {});
    }

    /// None if their number cannot be told, as in the template of a macro.
    pub(super) fn arguments(&mut self, callee: &Callee) -> Option<Arguments> {
        let mut found = Arguments {
            group: self.at,
            ..Arguments::default()
        };
        let mut is_countable = true;
        self.each_argument(callee, |walker, range| {
            let first = range.start;
            if matches!(walker.tokens[first].kind, Kind::Word) && walker.is_equals(first + 1) {
                found.named.push(range);
            } else if walker.is_mark(first, b'$')
                && matches!(walker.kind_after(first), Kind::Parentheses)
            {
                is_countable = false;
            } else if found.named.is_empty() {
                found.positional += 1;
            } else {
                found.stray.get_or_insert(first);
            }
        });
        is_countable.then_some(found)
    }

    fn each_argument(&mut self, callee: &Callee, mut take: impl FnMut(&Self, Range<usize>)) {
        let was_loose = std::mem::replace(&mut self.is_loose, false);
        let mut position = 0;
        self.inside(|walker| {
            while !walker.is_end() {
                let is_enabled = !walker.is_mark(walker.at, b'#') || walker.attributes().is_enabled;
                let start = walker.at;
                walker.expect_argument(callee, position);
                while !matches!(walker.kind(), Kind::End | Kind::Mark(b',')) {
                    let before = walker.at;
                    walker.expression(Context::Free);
                    if walker.at == before {
                        walker.skip();
                    }
                }
                if is_enabled {
                    take(walker, start..walker.at);
                    position += 1;
                }
                walker.skip();
            }
        });
        self.is_loose = was_loose;
    }

    /// None if the call is complete, or lacks more than implicits. `depth` counts the functions
    /// around it that are passed as implicits themselves.
    pub(super) fn completion(
        &mut self,
        signature: &Signature,
        call: Call,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<Completion> {
        let given = call.receivers + arguments.positional;
        let is_partial = signature.required() <= given && given < signature.parameters.len();
        if arguments.named.is_empty() && !is_partial {
            return None;
        }
        let refused = |error| Some(Completion::refused(error, signature, given));
        if let (Route::Program(program), Purpose::Elaboration) =
            (signature.route, self.model.purpose)
        {
            return match self.model.compiled(signature.item, program) {
                Some(compiled) => self.completion(&compiled, call, arguments, depth),
                None => refused(wording::refused_program(
                    self.source.span(call.name),
                    &signature.name,
                )),
            };
        }
        let values = match self.by_name(signature, given, arguments) {
            Ok(values) => values,
            Err(error) => return refused(*error),
        };
        let is_direct = matches!(signature.route, Route::Direct);
        let mut pieces = Vec::new();
        for (parameter, value) in signature.parameters.iter().zip(values).skip(given) {
            let before = pieces.len();
            match (value, parameter.role) {
                (Some(value), _) if !is_direct => {
                    pieces.push(Piece::Copy(value.start - 2..value.end))
                }
                (Some(value), Role::Optional) => pieces.extend([
                    Piece::code("::core::option::Option::Some"),
                    Piece::Parentheses(vec![Piece::Copy(value)]),
                ]),
                (Some(value), _) => pieces.push(Piece::Copy(value)),
                (None, Role::Required) => {
                    let span = self.source.span(call.name);
                    return refused(wording::missing_argument(
                        span,
                        &signature.name,
                        &parameter.name,
                    ));
                }
                (None, Role::Optional) if is_direct => {
                    pieces.push(Piece::code("::core::option::Option::None"))
                }
                (None, Role::Optional) => {}
                (None, Role::Implicit) => {
                    self.supply(signature, parameter, call, depth, &mut pieces)
                }
            }
            if before > 0 && pieces.len() > before {
                pieces.insert(before, Piece::Mark(','));
            }
        }
        Some(Completion {
            pieces,
            route: signature.route,
        })
    }

    /// For each parameter, the value that is given by its name.
    fn by_name(
        &self,
        signature: &Signature,
        given: usize,
        arguments: &Arguments,
    ) -> Result<Vec<Option<Range<usize>>>, Box<Diagnostic>> {
        let mut values = vec![None; signature.parameters.len()];
        if let Some(stray) = arguments.stray {
            return Err(Box::new(wording::position_after_name(
                self.source.span(stray),
            )));
        }
        for argument in &arguments.named {
            let (name, span) = (self.name(argument.start), self.source.span(argument.start));
            let names = signature
                .parameters
                .iter()
                .map(|parameter| unraw(&parameter.name));
            let Some(position) = names.clone().position(|known| known == name) else {
                let known: Vec<_> = names
                    .filter(|known| !matches!(*known, "" | "self"))
                    .collect();
                return Err(Box::new(wording::unknown_parameter(
                    span,
                    &signature.name,
                    name,
                    &known,
                )));
            };
            if position < given
                || values[position]
                    .replace(argument.start + 2..argument.end)
                    .is_some()
            {
                return Err(Box::new(wording::given_twice(span, name)));
            }
        }
        Ok(values)
    }
}
