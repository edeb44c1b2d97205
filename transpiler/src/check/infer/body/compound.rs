//! `+=` and its kin.

use super::BodyChecker;
use super::places::Step;
use super::sugar::Unwritten;
use super::update::Update;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::resolve::{Argument, Written};
use crate::check::typed::{Builtin, Expression, ExpressionKind};
use crate::check::types::TypeId;
use crate::diagnostics::wording::updates as wording;
use crate::front::syntax::tree::{self, Identifier};

impl BodyChecker<'_> {
    /// As in Rust, the value is computed before the target is read.
    pub(super) fn check_compound(
        &mut self,
        target: &tree::Expression,
        operation: &Identifier,
        value: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let target = self.infer(target);
        let target = self.written_through(target);
        let mut value = self.infer(value);
        let root = target.root().filter(|root| self.is_part_of(&target, *root));
        match root {
            _ if self.prefix.has_error(target.ty) => return self.failed(expected, span),
            _ if self.is_in_var(&target) => {}
            Some(_)
                if self.prefix.head(target.ty) != Some(self.top_level.builtins[&Builtin::Ref]) =>
            {
                self.report_not_assignable(&target, root);
                return self.failed(expected, span);
            }
            _ => {
                let [text, operator] =
                    [target.span, operation.span].map(|span| self.input.text(span));
                self.report(wording::not_a_place(target.span, text, operator));
                return self.failed(expected, span);
            }
        }
        let mut update = Update::at(Span {
            start: operation.span.end - 1,
            ..operation.span
        });
        let place = self.open(target, &mut update);
        value = self.before_guard(value, &mut update);
        if !update.reads.is_empty() || value.root() == root || self.may_assign(&value) {
            value = self.evaluated(value, None, &mut update.operands);
        }
        let name = Written::new(operation.text.clone());
        let append = self
            .top_level
            .common
            .append
            .filter(|_| self.is_append(&name, &place));
        let call = Unwritten {
            arguments: vec![place.clone(), value],
            last: None,
            expected: place.ty,
            callee: operation.span,
            whole: span,
        };
        let change = match append {
            Some(append) => self.call_definition(
                append,
                Unwritten {
                    expected: self.top_level.common.unit,
                    ..call
                },
            ),
            None => {
                let result = self.call_unwritten(name, call);
                self.store(place, result)
            }
        };
        self.finish_update(update, change, expected, span)
    }

    /// Strings have no `+`, but they have Rust's `+=`.
    fn is_append(&mut self, operation: &Written, place: &Expression) -> bool {
        let string = self.top_level.common.string;
        &*operation.text == "(+)"
            && self.prefix.shallow(place.ty) == string
            && self
                .taking(
                    operation,
                    vec![Argument::Typed(string), Argument::Unseen],
                    string,
                )
                .is_empty()
    }

    /// False only for code that calls nothing but selectors and the library's plain functions.
    fn may_assign(&mut self, code: &Expression) -> bool {
        let mut may_assign = false;
        code.walk(&mut |part| {
            may_assign |= match &part.kind {
                ExpressionKind::Literal(_)
                | ExpressionKind::Global(..)
                | ExpressionKind::If(..)
                | ExpressionKind::Construct(..) => false,
                ExpressionKind::Local(..) => self.prefix.as_function(part.ty).is_some(),
                ExpressionKind::Call(callee, _) => {
                    let is_field = matches!(self.last_step(part), Some((Step::Field, _)));
                    let function = self.prefix.as_function(callee.ty);
                    let mut parameters = function.iter().flat_map(|function| &function.parameters);
                    !(is_field || self.library_callee(part).is_some())
                        || parameters.any(|each| {
                            each.mode == Mode::Mutable || self.prefix.as_function(each.ty).is_some()
                        })
                }
                _ => true,
            }
        });
        may_assign
    }
}
