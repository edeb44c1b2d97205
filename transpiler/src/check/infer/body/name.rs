//! Names that are not called, and the expression for a meaning once it is chosen.

use super::{BodyChecker, Speller, after};
use crate::base::loops::Jump;
use crate::base::name::{Name, base_name};
use crate::base::source::Span;
use crate::check::infer::effects::Read;
use crate::check::infer::insight::STAND_IN;
use crate::check::infer::names::{Asker, UseSite};
use crate::check::infer::scope::Naming;
use crate::check::resolve::Lookup;
use crate::check::resolve::{
    Candidates, Goal, Phantom, ResolutionError, Site, Supply, Target, Written,
};
use crate::check::typed::{Binding, Expression, ExpressionKind, Statement};
use crate::check::types::{Blame, Cause, Type, TypeId};

impl BodyChecker<'_> {
    /// False for an unknown name, which is reported, and for one whose declaration has a syntax
    /// error.
    pub(super) fn has_meaning(
        &mut self,
        name: &Written,
        candidates: &Candidates,
        span: Span,
    ) -> bool {
        let is_hidden = candidates.overloads.is_none() && !candidates.is_empty();
        if !is_hidden && self.top_level.names.broken.contains(base_name(&name.text)) {
            return false;
        }
        if candidates.is_empty() {
            self.reject_unknown(name, span, None);
            return false;
        }
        true
    }

    /// VAR.
    pub(super) fn check_name(
        &mut self,
        name: &Written,
        span: Span,
        expected: TypeId,
    ) -> Expression {
        if self.input.is_at_cursor(span) {
            self.complete(None);
        }
        let candidates = self.candidates_for_value(name, expected);
        if let Some(jump) = Jump::named(&name.text)
            && candidates.is_empty()
            && name.lookup == Lookup::Anything
            && !self.top_level.names.broken.contains(&*name.text)
        {
            return self.check_jump(jump, expected, span);
        }
        if !self.has_meaning(name, &candidates, span) {
            return self.failed(expected, span);
        }
        if let Some(only) = candidates
            .only()
            .filter(|only| self.serves_unchanged(only.target, expected))
        {
            let value = self.use_target(only.target, span);
            self.record_direct(name.text.clone(), only.target, value.ty, span);
            return self.coerce(value, expected);
        }
        let goal = Goal::value(self.prefix, name.clone(), expected);
        let site = UseSite::bare(span);
        let verdict = if self.prefix.has_error(expected) {
            None
        } else {
            self.ask(span, |resolver| {
                resolver.resolve(std::slice::from_ref(&goal))
            })
        };
        match (verdict, candidates.only()) {
            (Some(Ok(premises)), _) => {
                let mut speller = Speller::new(span, &premises);
                let Some((value, resolution)) =
                    self.spell_all(&mut speller, &[goal], &premises).pop()
                else {
                    return self.failed(expected, span);
                };
                self.record_use(span, span, resolution);
                return after(speller.into_shared(), value);
            }
            (Some(Err(ResolutionError::Missing(chain))), Some(only)) if chain.len() == 1 => {
                let value = self.use_target(only.target, span);
                self.record_direct(name.text.clone(), only.target, value.ty, span);
                let ty = self.prefix.without_implicits(value.ty);
                self.unifier().report_mismatch(ty, expected, span);
            }
            (Some(Err(error)), _) => self.reject_use(&site, &goal, None, error),
            (None, _) => {}
        }
        self.failed(expected, span)
    }

    /// The expression for a meaning that has been chosen.
    pub(super) fn use_target(&mut self, target: Target, span: Span) -> Expression {
        if let Target::Definition(definition) = target
            && self.top_level.is_waiting(definition)
        {
            self.infer_definition(definition);
        }
        let (ty, arguments) = self.names().instance_of(target);
        let kind = match target {
            Target::Local(local) => {
                self.read(local, span);
                ExpressionKind::Local(local, arguments)
            }
            Target::Definition(definition) => {
                self.top_level
                    .add_use(self.input, definition, ty, &arguments, span);
                ExpressionKind::Global(definition, arguments)
            }
            Target::Phantom(phantom) => self.supply(phantom, &arguments, span),
            Target::Assumption(_) => ExpressionKind::Error,
        };
        self.instantiate(Expression { kind, ty, span })
    }

    fn supply(&mut self, phantom: Phantom, arguments: &[TypeId], span: Span) -> ExpressionKind {
        let module = self.context.module;
        let site = Site {
            file: &self.input.file_name(module, span),
            module: &self.input.units[module].name,
            line: self.input.line(span),
            arguments,
        };
        match phantom.supply(&site) {
            Supply::Literal(literal) => ExpressionKind::Literal(literal),
            Supply::Divergence {
                heap,
                content,
                effect,
            } => {
                self.log.add_read(Read {
                    heap,
                    content,
                    effect,
                    blame: Blame::new(Cause::Read, span),
                });
                ExpressionKind::Evidence
            }
        }
    }

    /// Whether rule 5 has nothing to do.
    fn serves_unchanged(&mut self, target: Target, expected: TypeId) -> bool {
        let declared = self.names().type_of(target);
        match (self.prefix.node(declared), self.prefix.node(expected)) {
            (_, Type::Forall(..)) | (Type::Forall(..), _) => false,
            (Type::Function(own), Type::Function(wanted)) => {
                !own.has_implicits() && own.is_called_like(&wanted)
            }
            (Type::Function(own), _) => own.is_plain(),
            (_, Type::Function(wanted)) => !wanted.has_implicits(),
            _ => true,
        }
    }

    /// A name with one meaning and no implicits, with the optional parameters that it has.
    pub(super) fn use_as_declared(&mut self, name: &Written, span: Span) -> Option<Expression> {
        let target = self.names().lookup(name).preferred().only()?.target;
        let declared = self.names().type_of(target);
        self.prefix
            .as_function(declared)
            .filter(|function| !function.has_implicits() && !function.is_plain())?;
        let value = self.use_target(target, span);
        self.record_direct(name.text.clone(), target, value.ty, span);
        Some(value)
    }

    /// Rule 5, for a function that is no name.
    pub(super) fn adapt_value(&mut self, value: Expression, expected: TypeId) -> Expression {
        let span = value.span;
        self.with_stand_in(value, |this, name| this.check_name(&name, span, expected))
    }

    /// Binds a value to a local, and uses it through a name.
    pub(super) fn with_stand_in(
        &mut self,
        value: Expression,
        using: impl FnOnce(&mut Self, Written) -> Expression,
    ) -> Expression {
        let local = self
            .locals
            .add("function".into(), value.span, value.ty, Binding::Val);
        let scope = self.context.scope.len();
        let enclosing = self
            .context
            .scope
            .names()
            .filter(|name| name.starts_with(STAND_IN));
        let name = Name::from(format!("{STAND_IN}{}", "'".repeat(enclosing.count())));
        self.context
            .scope
            .add(name.clone(), local, Naming::Ordinary, scope);
        let used = using(self, Written::new(name));
        self.context.scope.truncate(scope);
        after(vec![Statement::Bind(local, value)], used)
    }
}
