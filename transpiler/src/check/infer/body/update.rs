//! Changes to a part of a `var`, such as `g[r][c] := x`.
//!
//! Fields, and the slots of vectors and maps, change where they are. Behind any other
//! brackets, the entry is read into a `var`, changed there, and put back by `set-index`.

use super::BodyChecker;
use super::expression::after;
use super::places::Step;
use super::sugar::Unwritten;
use crate::base::parameter::{Mode, Role};
use crate::base::source::Span;
use crate::check::resolve::{Argument, Lookup, Written};
use crate::check::typed::{Binding, Expression, ExpressionKind, LocalId, Statement};
use crate::check::types::TypeId;
use crate::diagnostics::wording::updates as wording;
use crate::front::syntax::tree;

/// Runs in the order of its fields, with the change itself before `entries`.
pub(super) struct Update {
    /// The indices, and then the value.
    pub(super) operands: Vec<Statement>,
    /// A `var` for each of `entries`.
    pub(super) reads: Vec<Statement>,
    /// Outermost first.
    entries: Vec<(Entry, LocalId)>,
    /// The text that stands for `set-index`.
    operator: Span,
    /// A call gives the guard or the `&mut` behind which the place lies.
    has_guard: bool,
}

enum Value<'t> {
    Checked(Expression),
    Written(&'t tree::Expression),
}

struct Entry {
    container: Expression,
    keys: Vec<Expression>,
    span: Span,
}

impl BodyChecker<'_> {
    pub(super) fn check_update(
        &mut self,
        target: Expression,
        value: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let mut update = Update::at(Span {
            start: target.span.end,
            end: value.span.start,
            ..span
        });
        let change = if matches!(self.last_step(&target), Some((Step::Entry, _))) {
            self.log.forget_call(target.span);
            let (entry, _) = self.open_step(target, &mut update);
            self.set_entry(entry, Value::Written(value), &mut update)
        } else {
            let place = self.open(target, &mut update);
            let value = self.check(value, place.ty);
            let mut value = self.before_guard(value, &mut update);
            if !update.reads.is_empty() {
                value = self.evaluated(value, None, &mut update.operands);
            }
            self.store(place, value)
        };
        self.finish_update(update, change, expected, span)
    }

    /// As in Rust, the value comes first, so that it may take the same lock.
    pub(super) fn before_guard(&mut self, value: Expression, update: &mut Update) -> Expression {
        if !update.has_guard {
            return value;
        }
        let mut first = Vec::new();
        let value = self.evaluated(value, None, &mut first);
        update.operands.splice(..0, first);
        value
    }

    /// A call of the library such as `groups[key].push(x)` changes the entry in a `var`.
    pub(super) fn with_entry_lent(&mut self, mut call: Expression) -> Expression {
        let is_library = self.library_callee(&call).is_some();
        let (ty, span) = (call.ty, call.span);
        let ExpressionKind::Call(callee, arguments) = &mut call.kind else {
            return call;
        };
        let [first, others @ ..] = &mut arguments[..] else {
            return call;
        };
        let lends = |this: &mut Self| {
            this.prefix
                .as_function(callee.ty)
                .is_some_and(|function| function.parameters[0].mode == Mode::Mutable)
        };
        let Some(target) = first.take_if(|target| {
            is_library && self.has_entry(target) && self.is_in_var(target) && lends(self)
        }) else {
            return call;
        };
        let mut update = Update::at(Span {
            start: target.span.end - 1,
            ..target.span
        });
        *first = Some(self.open(target, &mut update));
        if update.entries.is_empty() {
            return after(update.operands, call);
        }
        for other in others {
            *other = other
                .take()
                .map(|value| self.evaluated(value, None, &mut update.operands));
        }
        let mut reads = std::mem::take(&mut update.reads);
        let result = self.evaluated(call, Some("result".into()), &mut reads);
        let (unit, mut statements) = (self.unit(span), std::mem::take(&mut update.operands));
        statements.extend(reads);
        statements.push(Statement::Evaluate(self.finish_update(
            update,
            unit,
            self.top_level.common.unit,
            span,
        )));
        Expression {
            ty,
            ..after(statements, result)
        }
    }

    /// The same place, with its indices evaluated and no entry in it.
    pub(super) fn open(&mut self, target: Expression, update: &mut Update) -> Expression {
        let Some((step, _)) = self.last_step(&target) else {
            return match target.kind {
                ExpressionKind::Local(..) => target,
                _ => {
                    update.has_guard = true;
                    self.evaluated(target, Some("guard".into()), &mut update.operands)
                }
            };
        };
        let (entry, read) = self.open_step(target, update);
        let callee = self.library_callee(&read);
        if step != Step::Entry
            || (callee.is_some() && self.top_level.common.map_indices.contains(&callee))
        {
            return read;
        }
        let var = self
            .locals
            .add("entry".into(), read.span, read.ty, Binding::Var);
        update.reads.push(Statement::Bind(var, read));
        let place = self.read(var, entry.span);
        update.entries.push((entry, var));
        place
    }

    /// Opens the first argument of a step, and evaluates the other written ones.
    fn open_step(&mut self, mut read: Expression, update: &mut Update) -> (Entry, Expression) {
        while let ExpressionKind::Block(statements, call) = read.kind {
            update.operands.extend(statements);
            read = *call;
        }
        let ExpressionKind::Call(callee, arguments) = &mut read.kind else {
            unreachable!("a step is a call")
        };
        let function = self
            .prefix
            .as_function(callee.ty)
            .expect("a callee is a function");
        let mut written = Vec::new();
        for (argument, parameter) in arguments.iter_mut().zip(&function.parameters) {
            if let Some(given) =
                argument.take_if(|_| written.is_empty() || parameter.role != Role::Implicit)
            {
                let given = if written.is_empty() {
                    self.open(given, update)
                } else if self.is_fixed_field(&given) {
                    given
                } else {
                    self.evaluated(given, Some("index".into()), &mut update.operands)
                };
                written.push(argument.insert(given).clone());
            }
        }
        let container = written.remove(0);
        (
            Entry {
                container,
                keys: written,
                span: read.span,
            },
            read,
        )
    }

    fn set_entry(&mut self, entry: Entry, value: Value, update: &mut Update) -> Expression {
        let Entry {
            container,
            keys,
            span,
        } = entry;
        let unit = self.top_level.common.unit;
        let name = Written {
            text: "set-index".into(),
            lookup: Lookup::Overloaded,
        };
        let mut shape = vec![Argument::Unseen; keys.len() + 2];
        shape[0] = Argument::Typed(container.ty);
        if self.taking(&name, shape, unit).is_empty() {
            let [ty] = self.show([container.ty]);
            self.report(wording::no_set_index(span, &ty));
            return self.failed(self.prefix.error, span);
        }
        let position = keys.len() + 1;
        let (checked, last) = match value {
            Value::Checked(value) => (Some(value), None),
            Value::Written(value) => (None, Some(value)),
        };
        let arguments = [container].into_iter().chain(keys).chain(checked).collect();
        let mut call = self.call_unwritten(
            name,
            Unwritten {
                arguments,
                last,
                expected: unit,
                callee: update.operator,
                whole: span,
            },
        );
        while let ExpressionKind::Block(statements, inner) = call.kind {
            update.operands.extend(statements);
            call = *inner;
        }
        let takes_place = self.library_callee(&call).is_some();
        let ExpressionKind::Call(_, arguments) = &mut call.kind else {
            return call;
        };
        let needs_var = !takes_place
            && arguments[0]
                .as_ref()
                .is_some_and(|place| self.last_step(place).is_some());
        if let Some(value) = arguments[position]
            .take_if(|_| last.is_some() && (needs_var || !update.reads.is_empty()))
        {
            arguments[position] = Some(self.evaluated(value, None, &mut update.operands));
        }
        let Some(place) = arguments[0].take_if(|_| needs_var) else {
            return call;
        };
        // Only the library can be lent a part of a `var`.
        let var = self
            .locals
            .add("container".into(), span, place.ty, Binding::Var);
        arguments[0] = Some(self.read(var, span));
        let changed = self.read(var, span);
        let statements = vec![
            Statement::Bind(var, place.clone()),
            Statement::Evaluate(call),
        ];
        after(statements, self.store(place, changed))
    }

    pub(super) fn store(&self, place: Expression, value: Expression) -> Expression {
        let span = place.span;
        let kind = match place.kind {
            ExpressionKind::Local(var, _) => ExpressionKind::Assign(var, Box::new(value)),
            _ => ExpressionKind::Store(Box::new(place), Box::new(value)),
        };
        Expression {
            kind,
            ty: self.top_level.common.unit,
            span,
        }
    }

    pub(super) fn finish_update(
        &mut self,
        mut update: Update,
        mut last: Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let mut changes = Vec::new();
        while let Some((entry, var)) = update.entries.pop() {
            let changed = self.read(var, entry.span);
            let next = self.set_entry(entry, Value::Checked(changed), &mut update);
            changes.push(Statement::Evaluate(std::mem::replace(&mut last, next)));
        }
        let statements = update
            .operands
            .into_iter()
            .chain(update.reads)
            .chain(changes)
            .collect();
        self.coerce(after(statements, Expression { span, ..last }), expected)
    }
}

impl Update {
    pub(super) fn at(operator: Span) -> Self {
        Self {
            operands: Vec::new(),
            reads: Vec::new(),
            entries: Vec::new(),
            operator,
            has_guard: false,
        }
    }
}
