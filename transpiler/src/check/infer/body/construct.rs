//! Constructors, their default fields, and copies of structs.

use crate::base::name::ends_with_name;
use crate::check::infer::names::Asker;
use std::mem;

use super::{BodyChecker, after};
use crate::base::limits;
use crate::base::source::Span;
use crate::check::infer::reporter::Reported;
use crate::check::infer::scope::Naming;
use crate::check::resolve::{Adaptation, Wanted, Written, adapt};
use crate::check::typed::{Binding, ConstructorId, Expression, ExpressionKind, Statement};
use crate::check::types::TypeId;
use crate::diagnostics::wording::names as wording;
use crate::front::syntax::tree::Identifier;

/// The default fields that are being spelled out, one inside another.
#[derive(Default)]
pub(super) struct Defaults {
    /// Each is a constructor and the position of a field, outermost first.
    open: Vec<(ConstructorId, usize)>,
    /// How many others the outermost has needed so far.
    nested: usize,
}

impl BodyChecker<'_> {
    pub(super) fn lookup_constructor(
        &mut self,
        name: &Identifier,
        expected: TypeId,
    ) -> Result<ConstructorId, Reported> {
        let constructor = self.declarer().lookup_constructor(name, expected)?;
        if self.records_uses() {
            self.recorder.add_constructor(name.span, constructor);
        }
        Ok(constructor)
    }

    /// Some constructors of Rust types can be matched, but not called.
    pub(super) fn constructor_to_build(
        &mut self,
        name: &Identifier,
        expected: TypeId,
    ) -> Result<ConstructorId, Reported> {
        let constructor = self.lookup_constructor(name, expected)?;
        match self
            .declarer()
            .report_unconstructible(constructor, name.span)
        {
            Some(reported) => Err(reported),
            None => Ok(constructor),
        }
    }

    /// An exception has no constructor, so the library has a function for Koka's `Exception`.
    pub(super) fn function_for_constructor(&mut self, name: &Identifier) -> Option<Written> {
        let is_meant = ends_with_name("std/core/exn/Exception", &name.text)
            && self.names().view().constructors(&name.text).is_empty();
        is_meant.then(|| Written::new("std/core/exn/new-exception".into()))
    }

    /// A constructor that is not called is a value, or becomes a lambda.
    pub(super) fn check_constructor(&mut self, name: &Identifier, expected: TypeId) -> Expression {
        let span = name.span;
        if let Some(function) = self.function_for_constructor(name) {
            return self.check_name(&function, span, expected);
        }
        let Ok(constructor) = self.constructor_to_build(name, expected) else {
            return self.failed(expected, span);
        };
        if self.top_level.constructor_at(constructor).fields.is_empty() {
            let ty = self.data_like(constructor.data, expected).0;
            return self.coerce(
                Expression {
                    kind: ExpressionKind::Construct(constructor, Vec::new()),
                    ty,
                    span,
                },
                expected,
            );
        }
        let ty = self.top_level.constructor_type(self.prefix, constructor);
        let mark = self.prefix.mark();
        let adaptation = adapt(self.prefix, ty, &Wanted::Value(expected), mark);
        let (Some(adaptation), Some(own), Some(wanted)) = (
            adaptation,
            self.prefix.as_function(ty),
            self.prefix.as_function(expected),
        ) else {
            self.prefix.undo(mark);
            if !self.prefix.has_error(expected) {
                self.unifier().report_mismatch(ty, expected, span);
            }
            return self.failed(expected, span);
        };
        let function = self.wrap(&wanted, span, |this, given| {
            let sources = match adaptation {
                Adaptation::Expanded { sources, .. } => sources,
                _ => (0..given.len()).map(Some).collect(),
            };
            let fields = sources
                .into_iter()
                .map(|source| Some(this.read(given[source?], span)))
                .collect();
            this.construct(constructor, fields, own.result, span)
        });
        Expression {
            kind: ExpressionKind::Lambda(Box::new(function)),
            ty: expected,
            span,
        }
    }

    /// A default is checked in the scope of its declaration, where it can use the fields before it.
    pub(super) fn construct(
        &mut self,
        constructor: ConstructorId,
        given: Vec<Option<Expression>>,
        ty: TypeId,
        span: Span,
    ) -> Expression {
        let build = |fields| Expression {
            kind: ExpressionKind::Construct(constructor, fields),
            ty,
            span,
        };
        if given.iter().all(Option::is_some) {
            return build(given.into_iter().flatten().collect());
        }
        let arguments = self.data_like(constructor.data, ty).1;
        let module = mem::replace(
            &mut self.context.module,
            self.top_level.data[constructor.data].module,
        );
        let scope = mem::take(&mut self.context.scope);
        let named_functions = mem::take(&mut self.context.named_functions);
        let mut fields = Vec::new();
        for (position, (given, ty)) in given
            .into_iter()
            .zip(
                self.top_level
                    .field_types(self.prefix, constructor, &arguments),
            )
            .enumerate()
        {
            let value = given.unwrap_or_else(|| self.default_field(constructor, position, ty));
            let name = self.top_level.constructor_at(constructor).fields[position]
                .name
                .clone();
            let local = self.locals.add(
                name.clone().unwrap_or_else(|| "field".into()),
                span,
                ty,
                Binding::Val,
            );
            if name.is_some() {
                self.bring_into_scope(local, Naming::Ordinary);
            }
            fields.push((local, value));
        }
        self.context.module = module;
        self.context.scope = scope;
        self.context.named_functions = named_functions;
        if fields
            .iter()
            .all(|(local, _)| !self.locals.usage(*local).is_used)
        {
            return build(fields.into_iter().map(|(_, value)| value).collect());
        }
        let reads = fields
            .iter()
            .map(|(local, _)| self.read(*local, span))
            .collect();
        after(
            fields
                .into_iter()
                .map(|(local, value)| Statement::Bind(local, value))
                .collect(),
            build(reads),
        )
    }

    fn default_field(
        &mut self,
        constructor: ConstructorId,
        position: usize,
        ty: TypeId,
    ) -> Expression {
        let Some(default) = self.top_level.default_of(constructor, position).cloned() else {
            return self.failed(ty, self.top_level.constructor_at(constructor).span);
        };
        if self.defaults.open.contains(&(constructor, position)) {
            self.report(wording::recursive_default(default.span));
            return self.failed(ty, default.span);
        }
        self.defaults.nested = if self.defaults.open.is_empty() {
            0
        } else {
            self.defaults.nested + 1
        };
        if self.defaults.nested > limits::NESTED_DEFAULTS {
            self.reporter
                .report_limit(self.prefix, wording::too_many_defaults(default.span));
            return self.failed(ty, default.span);
        }
        self.defaults.open.push((constructor, position));
        self.effects().enter_function(None);
        let value = self.check(&default, ty);
        let total = self.prefix.total;
        self.effects().leave_function(total, None);
        self.defaults.open.pop();
        value
    }

    /// The original has been bound to a name.
    pub(super) fn copy(
        &mut self,
        original: &Expression,
        constructor: ConstructorId,
        changed: Vec<Option<Expression>>,
        span: Span,
    ) -> Expression {
        self.declarer().report_unconstructible(constructor, span);
        let field = |(position, changed): (usize, Option<Expression>)| {
            changed.unwrap_or_else(|| self.select(original.clone(), constructor, position))
        };
        Expression {
            kind: ExpressionKind::Construct(
                constructor,
                changed.into_iter().enumerate().map(field).collect(),
            ),
            ty: original.ty,
            span,
        }
    }

    pub(super) fn select(
        &mut self,
        subject: Expression,
        constructor: ConstructorId,
        position: usize,
    ) -> Expression {
        let name = self.top_level.constructor_at(constructor).fields[position]
            .name
            .clone()
            .unwrap_or_default();
        let selector = self.top_level.selectors[&(constructor.data, name)];
        let span = subject.span;
        let arguments = self.data_like(constructor.data, subject.ty).1;
        let ty = self
            .top_level
            .field_types(self.prefix, constructor, &arguments)[position];
        let definition = &self.top_level.definitions[selector];
        let function =
            self.prefix
                .types
                .substitute(definition.ty, &definition.generics, &arguments);
        let callee = Expression {
            kind: ExpressionKind::Global(selector, arguments),
            ty: function,
            span,
        };
        Expression {
            kind: ExpressionKind::Call(Box::new(callee), vec![Some(subject)]),
            ty,
            span,
        }
    }
}
