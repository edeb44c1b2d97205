//! Changes to a part of a `var`, such as `g[r][c] := x`, and the operators such as `+=`.
//!
//! The target is first checked as the calls that read it. Fields, and the slots of vectors and hash
//! maps, change where they are. Behind any other brackets, the entry is read into a `var`, changed there, and put
//! back by `set-index`.

use super::BodyChecker;
use super::expression::after;
use super::sugar::Unwritten;
use crate::base::name::base_name;
use crate::base::parameter::{Mode, Role};
use crate::base::source::Span;
use crate::check::resolve::{Argument, Lookup, Written};
use crate::check::typed::{Binding, Body, Builtin, Expression, ExpressionKind, LocalId, Statement};
use crate::check::types::{Type, TypeId};
use crate::diagnostics::wording::updates as wording;
use crate::front::syntax::tree::{self, Identifier};

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Field,
    Slot,
    Entry,
}

/// Runs in the order of its fields, with the change itself before `entries`.
struct Update {
    /// The indices, and then the value.
    operands: Vec<Statement>,
    /// A `var` for each of `entries`.
    reads: Vec<Statement>,
    /// Outermost first.
    entries: Vec<(Entry, LocalId)>,
    /// The text that stands for `set-index`.
    operator: Span,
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
    /// Whether `target := x` changes a part of a `var`. A ref, or what may yet be one, is set instead.
    pub(super) fn is_updated(&mut self, target: &Expression) -> bool {
        self.is_in_var(target)
            && match self.prefix.node(target.ty) {
                Type::Unknown(_) => self.has_library_entry(target),
                _ => self.prefix.head(target.ty) != Some(self.top_level.builtins[&Builtin::Ref]),
            }
    }

    pub(super) fn is_part_of(&self, place: &Expression, root: LocalId) -> bool {
        match self.last_step(place) {
            Some((_, whole)) => self.is_part_of(whole, root),
            None => matches!(place.kind, ExpressionKind::Local(local, _) if local == root),
        }
    }

    fn is_fixed_field(&self, read: &Expression) -> bool {
        matches!(self.last_step(read), Some((Step::Field, whole)) if self.is_fixed_field(whole) || matches!(whole.kind, ExpressionKind::Local(..)) && self.locals.is_inert(whole))
    }

    fn has_library_entry(&self, place: &Expression) -> bool {
        self.last_step(place).is_some_and(|(step, whole)| {
            (step == Step::Entry && self.library_callee(place).is_some())
                || self.has_library_entry(whole)
        })
    }

    /// How a call reads a part of its first argument, and that argument.
    fn last_step<'e>(&self, place: &'e Expression) -> Option<(Step, &'e Expression)> {
        let (callee, arguments) = match &place.kind {
            ExpressionKind::Call(callee, arguments) => (callee, arguments),
            // It binds the implicits that the call needs twice.
            ExpressionKind::Block(_, call) if call.span == place.span => {
                return self.last_step(call);
            }
            _ => return None,
        };
        let is_index = |name| base_name(name) == "index";
        let step = match callee.kind {
            ExpressionKind::Global(id, _) if Some(id) == self.top_level.common.vector_index => {
                Step::Slot
            }
            ExpressionKind::Global(id, _)
                if matches!(self.top_level.definitions[id].body, Body::Selector(..)) =>
            {
                Step::Field
            }
            ExpressionKind::Global(id, _) if is_index(&self.top_level.definitions[id].name) => {
                Step::Entry
            }
            ExpressionKind::Local(id, _) if is_index(&self.locals[id].name) => Step::Entry,
            _ => return None,
        };
        Some((step, arguments.first()?.as_ref()?))
    }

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
            let mut value = self.check(value, place.ty);
            if !update.reads.is_empty() {
                value = self.evaluated(value, None, &mut update.operands);
            }
            self.store(place, value)
        };
        self.finish_update(update, change, expected, span)
    }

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
        let mut value = self.infer(value);
        let root = target.root().filter(|root| self.is_part_of(&target, *root));
        match root {
            _ if self.prefix.has_error(target.ty) => return self.failed(expected, span),
            Some(root) if self.locals.is_var(root) => {}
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

    fn has_entry(&self, place: &Expression) -> bool {
        self.last_step(place)
            .is_some_and(|(step, whole)| step == Step::Entry || self.has_entry(whole))
    }

    fn is_in_var(&self, place: &Expression) -> bool {
        place
            .root()
            .is_some_and(|root| self.locals.is_var(root) && self.is_part_of(place, root))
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

    /// The same place, with its indices evaluated and no entry in it.
    fn open(&mut self, target: Expression, update: &mut Update) -> Expression {
        let Some((step, _)) = self.last_step(&target) else {
            return target;
        };
        let (entry, read) = self.open_step(target, update);
        let hash_index = self.top_level.common.hash_index;
        if step != Step::Entry || (hash_index.is_some() && self.library_callee(&read) == hash_index)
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

    fn store(&self, place: Expression, value: Expression) -> Expression {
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

    fn finish_update(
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
    fn at(operator: Span) -> Self {
        Self {
            operands: Vec::new(),
            reads: Vec::new(),
            entries: Vec::new(),
            operator,
        }
    }
}
