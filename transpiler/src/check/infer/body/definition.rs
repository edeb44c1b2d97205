//! The bodies of top-level declarations.

use super::{BodyChecker, Owner};
use crate::base::rust::RustCode;
use crate::base::stack;
use crate::check::infer::context::{Context, NamedFunction};
use crate::check::infer::definitions::Scheduler;
use crate::check::infer::effects::EffectLog;
use crate::check::resolve::Target;
use crate::check::typed::{
    Body, Constructor, ConstructorId, Definition, DefinitionId, Expression, ExpressionKind, Extern,
    Field,
};
use crate::check::types::TypeId;
use crate::diagnostics::wording::effects as effects_wording;
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree::{self, DeclarationKind, ExternForm};

/// Checks a body against the type that its definition has so far.
pub fn check_definition(
    scheduler: &mut Scheduler,
    context: Context,
    definition: DefinitionId,
) -> (Body, EffectLog) {
    let mut checker = BodyChecker::new(scheduler, context);
    let body = checker.check_body(definition);
    (body, checker.log)
}

/// Checks a constructor's default fields, as in a call that leaves them all out.
pub fn check_defaults(scheduler: &mut Scheduler, constructor: ConstructorId) -> EffectLog {
    let data = &scheduler.top_level.data[constructor.data];
    let Constructor { fields, span, .. } = &data.constructors[constructor.index];
    let span = *span;
    let argument = |(position, field): (usize, &Field)| {
        let is_required = scheduler
            .top_level
            .default_of(constructor, position)
            .is_none();
        is_required.then_some(Expression {
            kind: ExpressionKind::Error,
            ty: field.ty,
            span,
        })
    };
    let given = fields.iter().enumerate().map(argument).collect();
    let types = &mut scheduler.prefix.types;
    let arguments: Vec<_> = data
        .parameters
        .iter()
        .map(|each| types.variable(*each))
        .collect();
    let ty = types.named(constructor.data, &arguments);
    let context = Context::new(data.module, None);
    let mut checker = BodyChecker::new(scheduler, context);
    checker.construct(constructor, given, ty, span);
    checker.log
}

impl BodyChecker<'_> {
    fn check_body(&mut self, definition: DefinitionId) -> Body {
        let Some(syntax) = self.declarer().syntax_of(definition) else {
            return Body::Unchecked;
        };
        let Definition { ty, span, .. } = self.top_level.definitions[definition];
        // Each definition of a long chain may need the next one first.
        if stack::is_low() {
            self.report(wording::chain_too_long(span));
            return Body::Unchecked;
        }
        if let Some(imported) = self.top_level.imported_function(self.input, definition) {
            return Body::Extern(Extern::Imported(imported.clone()));
        }
        match &syntax.kind {
            DeclarationKind::Function(name, function) => {
                let target = Target::Definition(definition);
                let owner = NamedFunction::new(name, function, target, self.prefix.level);
                Body::Function(self.check_function(function, ty, Owner::Named(owner)))
            }
            DeclarationKind::Value(value) => Body::Value(self.check_value(definition, value, ty)),
            DeclarationKind::Extern(function) => Body::Extern(self.check_extern(function)),
            _ => Body::Unchecked,
        }
    }

    fn check_value(
        &mut self,
        definition: DefinitionId,
        value: &tree::ValueDeclaration,
        ty: TypeId,
    ) -> Expression {
        self.effects().enter_function(None);
        let checked = self.check_bound_value(&value.value, value.annotation.as_ref(), ty);
        let uses_heap = self.effects().leave_top_level_value(&value.name);
        // A value that holds a reference has one type, which its uses may go on to fix.
        if uses_heap {
            if !self.top_level.definitions[definition].generics.is_empty() {
                self.report(effects_wording::polymorphic_reference(value.name.span));
            }
            for unknown in self.prefix.unknowns_in(ty) {
                self.top_level.keep_open(self.prefix, unknown);
            }
        }
        checked
    }

    fn check_extern(&mut self, function: &tree::ExternFunction) -> Extern {
        for parameter in &function.parameters {
            if let Some(default) = &parameter.default
                && default.kind != tree::ExpressionKind::Error
            {
                self.report(wording::extern_default(default.span));
            }
        }

        let code = RustCode {
            text: function.rust.text.clone(),
            span: function.rust.span,
        };
        match function.form {
            ExternForm::Path => Extern::Path(code),
            ExternForm::Inline => Extern::Inline(code),
        }
    }
}
