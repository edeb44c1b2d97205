//! Constructors, their default fields, and copies of structs.

use std::mem;

use super::{Naming, after};
use crate::base::limits;
use crate::base::module::{Origin, Visibility};
use crate::base::parameter::{Mode, Role};
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::effects::Start;
use crate::check::resolve::{Adaptation, Wanted, adapt};
use crate::check::typed::{Binding, ConstructorId, Expression, ExpressionKind, Statement};
use crate::check::types::{DataId, ParameterType, TypeId};
use crate::diagnostics::wording::names as wording;
use crate::front::rust_import::Sort;
use crate::front::syntax::tree::Identifier;

impl Checker<'_> {
    /// Of several, that of the expected type. Failing that, the nearest.
    pub(super) fn lookup_constructor(
        &mut self,
        name: &Identifier,
        expected: TypeId,
    ) -> Option<ConstructorId> {
        let result = self
            .prefix
            .as_function(expected)
            .map_or(expected, |function| function.result);
        let (module, head) = (self.context.module, self.prefix.head(result));
        let mut found = self
            .constructor_names
            .lookup(&self.units, module, &name.text);
        if found.len() > 1 {
            found.retain(|entry| Some(entry.item.data) == head);
            if found.is_empty() {
                found = self
                    .constructor_names
                    .nearest(&self.units, module, &name.text);
            }
        }
        let diagnostic = match found[..] {
            [only] => {
                let constructor = only.item;
                self.insight
                    .constructors
                    .extend(self.records_uses().then_some((name.span, constructor)));
                return Some(constructor);
            }
            [] if self.may_be_missing(&name.text) => {
                self.context.has_errors = true;
                return None;
            }
            [] if self.left_out(&name.text, Sort::Value).is_some() => {
                self.unavailable(&name.text, Sort::Value, name.span)?
            }
            [] => {
                let visible = self
                    .constructor_names
                    .entries()
                    .filter(|entry| entry.is_visible(&self.units, module));
                let hidden = self.hidden(&self.constructor_names, &name.text);
                wording::unknown_name(
                    "constructor",
                    name,
                    visible.map(|entry| &*entry.name),
                    hidden,
                    &[],
                    self.import_site(),
                )
            }
            _ => wording::ambiguous_import(
                name,
                &self.full_names(&self.constructor_names, &name.text),
            ),
        };
        self.report(diagnostic);
        None
    }

    /// As a function from its fields, of which those with a default are optional.
    pub(super) fn constructor_type(&mut self, constructor: ConstructorId) -> TypeId {
        let arguments = self
            .prefix
            .fresh_for(&self.data[constructor.data].parameters);
        let has_default = |checker: &Self, at| {
            checker
                .field_syntax(constructor, at)
                .is_some_and(|field| field.default.is_some())
        };
        self.function_of_fields(constructor, &arguments, has_default)
    }

    fn function_of_fields(
        &mut self,
        constructor: ConstructorId,
        arguments: &[TypeId],
        is_optional: impl Fn(&Self, usize) -> bool,
    ) -> TypeId {
        let types = self.field_types(constructor, arguments);
        let parameter = |(at, ty): (usize, TypeId)| {
            let role = if is_optional(self, at) {
                Role::Optional
            } else {
                Role::Required
            };
            ParameterType {
                name: self.constructor_at(constructor).fields[at].name.clone(),
                role,
                mode: Mode::Value,
                ty,
            }
        };
        let parameters = types.into_iter().enumerate().map(parameter).collect();
        let result = self.prefix.types.named(constructor.data, arguments);
        self.prefix
            .types
            .function(parameters, self.prefix.total, result)
    }

    /// A constructor that is not called is a value, or becomes a lambda.
    pub(super) fn check_constructor(&mut self, name: &Identifier, expected: TypeId) -> Expression {
        let span = name.span;
        let Some(constructor) = self.lookup_constructor(name, expected) else {
            return self.failed(expected, span);
        };
        if self.refuses_to_build(constructor, span) {
            return self.failed(expected, span);
        }
        if self.constructor_at(constructor).fields.is_empty() {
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
        let (ty, mark) = (self.constructor_type(constructor), self.prefix.mark());
        let adaptation = adapt(&mut self.prefix, ty, &Wanted::Value(expected), mark);
        let (Some(adaptation), Some(own), Some(wanted)) = (
            adaptation,
            self.prefix.as_function(ty),
            self.prefix.as_function(expected),
        ) else {
            self.prefix.undo(mark);
            if !self.prefix.has_error(expected) {
                self.report_mismatch(ty, expected, span);
            }
            return self.failed(expected, span);
        };
        let function = self.wrap(&wanted, span, |checker, given| {
            let sources = match adaptation {
                Adaptation::Expanded { sources, .. } => sources,
                _ => (0..given.len()).map(Some).collect(),
            };
            let fields = sources
                .into_iter()
                .map(|source| Some(checker.read(given[source?], span)))
                .collect();
            checker.construct(constructor, fields, own.result, span)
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
        let module = mem::replace(&mut self.context.module, self.data[constructor.data].module);
        let outer = (
            mem::take(&mut self.context.scope),
            mem::take(&mut self.context.named_functions),
        );
        let mut fields = Vec::new();
        for (position, (given, ty)) in given
            .into_iter()
            .zip(self.field_types(constructor, &arguments))
            .enumerate()
        {
            let value = given.unwrap_or_else(|| self.default_field(constructor, position, ty));
            let name = self.constructor_at(constructor).fields[position]
                .name
                .clone();
            let local = self.new_local(
                name.clone().unwrap_or_else(|| "field".into()),
                span,
                ty,
                Binding::Val,
            );
            name.into_iter()
                .for_each(|_| self.bring_into_scope(local, Naming::Ordinary));
            fields.push((local, value));
        }
        (
            self.context.module,
            (self.context.scope, self.context.named_functions),
        ) = (module, outer);
        if fields.iter().all(|(local, _)| !self.usage[*local].is_used) {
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
        let Some(default) = self
            .field_syntax(constructor, position)
            .and_then(|field| field.default.clone())
        else {
            return self.failed(ty, self.constructor_at(constructor).span);
        };
        if self.context.defaults.contains(&(constructor, position)) {
            self.report(wording::recursive_default(default.span));
            return self.failed(ty, default.span);
        }
        self.context.nested_defaults = if self.context.defaults.is_empty() {
            0
        } else {
            self.context.nested_defaults + 1
        };
        if self.context.nested_defaults > limits::NESTED_DEFAULTS {
            self.report(wording::too_many_defaults(default.span));
            self.context.is_past_limit = true;
            return self.failed(ty, default.span);
        }
        self.context.defaults.push((constructor, position));
        self.enter_function(None);
        let value = self.check(&default, ty);
        self.leave_function(self.prefix.total, None);
        self.context.defaults.pop();
        value
    }

    /// Also the defaults that nothing uses.
    pub(in crate::check::infer) fn check_default_fields(&mut self, data: DataId) {
        for constructor in
            (0..self.data[data].constructors.len()).map(|index| ConstructorId { data, index })
        {
            let (fields, span) = (
                &self.constructor_at(constructor).fields,
                self.constructor_at(constructor).span,
            );
            let has_default = |at: usize| {
                self.field_syntax(constructor, at)
                    .is_some_and(|field| field.default.is_some())
            };
            if self.units[self.data[data].module].origin == Origin::Library
                || !(0..fields.len()).any(has_default)
            {
                continue;
            }
            let stand_in = |at: usize| {
                (!has_default(at)).then(|| Expression {
                    kind: ExpressionKind::Error,
                    ty: fields[at].ty,
                    span,
                })
            };
            let given = (0..fields.len()).map(stand_in).collect();
            let arguments: Vec<_> = self.data[data]
                .parameters
                .iter()
                .map(|each| self.prefix.types.variable(*each))
                .collect();
            let ty = self.prefix.types.named(data, &arguments);
            self.within(self.data[data].module, |checker| {
                checker.construct(constructor, given, ty, span);
                checker.generalise(Start::default(), &[], 0);
                let (locals, resolutions) = (
                    mem::take(&mut checker.context.locals),
                    mem::take(&mut checker.context.resolutions),
                );
                checker.finish_records(&locals, &resolutions);
                checker.report_overflow(span);
            });
        }
    }

    /// The one constructor of a type whose fields can all be named here, with the type's arguments.
    pub(super) fn struct_of(&mut self, ty: TypeId) -> Option<(ConstructorId, Vec<TypeId>)> {
        let ty = self.prefix.shallow(ty);
        let (data, arguments) = self.prefix.types.as_data(ty)?;
        let known = &self.data[data];
        let [only] = &known.constructors[..] else {
            return None;
        };
        let has_selector = |field: &crate::check::typed::Field| {
            field
                .name
                .clone()
                .is_some_and(|name| self.selectors.contains_key(&(data, name)))
        };
        let is_open = known.visibility == Visibility::Public || known.module == self.context.module;
        (is_open && !only.fields.is_empty() && only.fields.iter().all(has_selector))
            .then(|| (ConstructorId { data, index: 0 }, arguments.to_vec()))
    }

    /// A struct, as the function from the fields that change to its copy.
    pub(in crate::check::infer) fn copier_of(
        &mut self,
        ty: TypeId,
    ) -> Option<(ConstructorId, TypeId)> {
        let (constructor, arguments) = self.struct_of(ty)?;
        Some((
            constructor,
            self.function_of_fields(constructor, &arguments, |_, _| true),
        ))
    }

    /// The original has been bound to a name.
    pub(super) fn copy(
        &mut self,
        original: &Expression,
        constructor: ConstructorId,
        changed: Vec<Option<Expression>>,
        span: Span,
    ) -> Expression {
        self.refuses_to_build(constructor, span);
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
        let name = self.constructor_at(constructor).fields[position]
            .name
            .clone()
            .unwrap_or_default();
        let (selector, span) = (self.selectors[&(constructor.data, name)], subject.span);
        let arguments = self.data_like(constructor.data, subject.ty).1;
        let (ty, definition) = (
            self.field_types(constructor, &arguments)[position],
            &self.definitions[selector],
        );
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
