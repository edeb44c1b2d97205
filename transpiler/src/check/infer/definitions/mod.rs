//! Checks top-level definitions: those with a signature in order, and the others when their type is
//! first needed.

mod cycles;
mod entry;
mod finish;
mod group;

use std::mem;

pub(super) use self::group::{EarlyUse, Member};
use super::LibraryCheck;
use super::checker::{Checker, Context};
use super::declarations::Progress;
use super::expressions::{NamedFunction, Owner};
use crate::base::module::Origin;
use crate::base::rust::RustCode;
use crate::check::resolve::Target;
use crate::check::typed::{Body, DefinitionId, Extern};
use crate::check::types::{EffectLabel, Type, TypeId};
use crate::diagnostics::wording::effects as wording;
use crate::front::syntax::tree::{self, DeclarationKind, ExternForm};

impl Checker<'_> {
    pub(super) fn check_all(&mut self) {
        for definition in self.definitions.ids() {
            if self.units[self.definitions[definition].module].origin == Origin::User
                || self.settings.library == LibraryCheck::All
            {
                self.check_definition(definition);
            }
        }
        self.data
            .ids()
            .for_each(|data| self.check_default_fields(data));
        self.find_entry();
        while let Some(definition) = self.reached.pop() {
            self.check_definition(definition);
        }
        self.settle_lingering();
        self.report_value_cycles();
    }

    pub(super) fn check_definition(&mut self, definition: DefinitionId) {
        if self.records[definition].progress == Progress::Waiting {
            self.check_waiting(definition);
        }
    }

    fn check_waiting(&mut self, definition: DefinitionId) {
        let header = self.header(definition);
        let outer = mem::replace(
            &mut self.context,
            Context::new(self.definitions[definition].module, Some(definition)),
        );
        let outer_inclusions = mem::take(&mut self.prefix.inclusions);
        let (level, overflowed) = (
            mem::replace(&mut self.prefix.level, 1),
            mem::take(&mut self.prefix.overflowed),
        );
        let (mark, place) = (self.prefix.mark(), self.unfinished.len());

        let variables = &self.prefix.types.variables;
        self.context.type_variables = header
            .rigid
            .iter()
            .map(|each| (variables[*each].name.clone(), variables[*each].kind.clone()))
            .collect();
        let ty = self.prefix.instantiate(&header.holes, header.ty).0;
        self.definitions[definition].ty = ty;
        self.records[definition].progress = Progress::Started(place);
        self.unfinished.push(None);
        let body = self
            .syntax_of(definition)
            .map_or(Body::Unchecked, |syntax| {
                self.check_body(definition, &syntax, ty)
            });

        let context = mem::replace(&mut self.context, outer);
        let lowest = context.lowest;
        self.unfinished[place] = Some(Member {
            definition,
            body,
            context,
            inclusions: mem::take(&mut self.prefix.inclusions),
        });
        if lowest < place {
            self.context.lowest = self.context.lowest.min(lowest);
        } else {
            let members = self.unfinished.drain(place..).flatten().collect();
            self.within(self.definitions[definition].module, |checker| {
                checker.finish_group(members)
            });
            if self.lingering.is_none() {
                self.prefix.recycle(mark);
            }
        }
        (
            self.prefix.inclusions,
            self.prefix.level,
            self.prefix.overflowed,
        ) = (outer_inclusions, level, overflowed);
    }

    fn check_body(
        &mut self,
        definition: DefinitionId,
        syntax: &tree::Declaration,
        ty: TypeId,
    ) -> Body {
        // Each definition of a long chain may need the next one first.
        if crate::base::stack::is_low() {
            self.report(crate::diagnostics::wording::types::chain_too_long(
                self.definitions[definition].span,
            ));
            return Body::Unchecked;
        }
        match &syntax.kind {
            DeclarationKind::Function(name, function) => {
                let owner =
                    NamedFunction::new(self, name, function, Target::Definition(definition));
                Body::Function(self.check_function(function, ty, Owner::Named(owner)))
            }
            DeclarationKind::Value(value) => {
                Body::Value(self.check_top_level_value(definition, value, ty))
            }
            DeclarationKind::Extern(function) => {
                self.check_extern_parameters(function);
                let code = RustCode {
                    text: function.rust.text.clone(),
                    span: function.rust.span,
                };
                Body::Extern(match (self.imported_function(definition), function.form) {
                    (Some(imported), _) => Extern::Imported(imported.clone()),
                    (None, ExternForm::Path) => Extern::Path(code),
                    (None, ExternForm::Inline) => Extern::Inline(code),
                })
            }
            _ => Body::Unchecked,
        }
    }

    fn check_extern_parameters(&mut self, function: &tree::ExternFunction) {
        let defaults = function
            .parameters
            .iter()
            .filter_map(|parameter| parameter.default.as_ref());
        for default in defaults.filter(|default| default.kind != tree::ExpressionKind::Error) {
            self.report(crate::diagnostics::wording::types::extern_default(
                default.span,
            ));
        }
    }

    /// It is computed when it is first used, so nothing but the global heap may tell when that is.
    fn check_top_level_value(
        &mut self,
        definition: DefinitionId,
        value: &tree::ValueDeclaration,
        ty: TypeId,
    ) -> crate::check::typed::Expression {
        self.enter_function(None);
        let checked = self.check_bound_value(&value.value, value.annotation.is_some(), ty);
        let global = self.prefix.types.intern(Type::GlobalHeap);
        let allowed = self.prefix.types.row(
            [&EffectLabel::state(global)[..], &[EffectLabel::Div]].concat(),
            None,
        );
        let performed = self.leave_frame();
        let mut uses_heap = false;
        for (effect, blame) in performed {
            uses_heap |= self
                .prefix
                .row(effect)
                .labels
                .iter()
                .any(|label| label.heap().is_some());
            self.prefix.blame = blame;
            if !self.prefix.include(effect, allowed) {
                let missing = self.missing_effects(effect, allowed);
                let [missing] = self.show([missing]);
                self.report(wording::effectful_value(&value.name, blame.span, &missing));
            }
        }
        if uses_heap {
            self.keep_monomorphic(definition, value.name.span, ty);
        }
        checked
    }

    /// A value that holds a reference has one type, which its uses may go on to fix.
    fn keep_monomorphic(
        &mut self,
        definition: DefinitionId,
        name: crate::base::source::Span,
        ty: TypeId,
    ) {
        if !self.definitions[definition].generics.is_empty() {
            self.report(wording::polymorphic_reference(name));
        }
        for unknown in self.prefix.unknowns_in(ty) {
            self.prefix.lower(unknown, 0);
            self.lingering.get_or_insert_default();
        }
    }
}
