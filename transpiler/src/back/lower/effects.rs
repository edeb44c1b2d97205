//! Decides which function types have a `Result`.
//!
//! One has it if its effect has `exn`. Whatever is generic in an effect is copied: an *instance*
//! says which of its effect variables throw. A variable that an inner `forall` binds cannot be
//! copied, so all of those throw or none does.

use super::Lowering;
use super::definition::Code;
use crate::back::ir::{Exceptions, Fallibility};
use crate::base::ids::VariableId;
use crate::base::module::Visibility;
use crate::base::source::Span;
use crate::check::typed::{
    self, Body, Coverage, Definition, Expression, ExpressionKind, Statement,
};
use crate::check::types::{EffectLabel, Kind, Type, TypeId};

/// How many instances a program may have, besides a few for each definition. Effect variables that
/// nest could ask for exponentially many.
const MOST_INSTANCES: usize = 2000;

/// The effect variables of one definition or type that throw.
pub type Throwing = Vec<VariableId>;

/// What holds for the whole program. Lowering starts over when it learns that it assumed too little.
#[derive(Clone, Copy, PartialEq)]
pub struct Strategy {
    /// Without this, no function type has a `Result`.
    pub has_results: bool,
    /// Whether the variables of a `forall` throw.
    pub quantified: Fallibility,
    pub exceptions: Exceptions,
}

impl Strategy {
    pub fn first(source: &typed::Program) -> Strategy {
        Strategy {
            has_results: source
                .definitions
                .values()
                .any(|each| starts_exceptions(source, each)),
            quantified: Fallibility::Infallible,
            exceptions: Exceptions::default(),
        }
    }

    /// Whether code that was lowered by this strategy is what `other` would give.
    pub fn gives_same_code(self, other: Strategy) -> bool {
        let choices = |of: Strategy| (of.has_results, of.quantified, of.exceptions.may_unwind);
        choices(self) == choices(other)
    }
}

/// Whether it throws other than by passing on what the program has thrown.
fn starts_exceptions(source: &typed::Program, definition: &Definition) -> bool {
    let is_exported =
        definition.module == source.root && definition.visibility == Visibility::Public;
    if is_exported && let Type::Function(function) = &source.types[definition.ty] {
        let mut parameters = function.parameters.iter();
        if parameters.any(|parameter| has_exn(source, parameter.ty)) {
            return true;
        }
    }
    let mut is_found = false;
    if let Some(code) = Code::of(&definition.body) {
        code.walk(&mut |part| is_found |= is_source(source, part));
    }
    is_found
}

fn is_source(source: &typed::Program, expression: &Expression) -> bool {
    let is_partial =
        |statement: &Statement| matches!(statement, Statement::Destructure(.., Coverage::Partial));
    match &expression.kind {
        ExpressionKind::Match(.., coverage) => *coverage == Coverage::Partial,
        ExpressionKind::Block(statements, _) => statements.iter().any(is_partial),
        ExpressionKind::Global(id, _) => {
            let definition = &source.definitions[*id];
            matches!(definition.body, Body::Extern(_)) && has_exn(source, definition.ty)
        }
        _ => false,
    }
}

/// Whether `exn` is in the effect of a function type.
pub fn has_exn(source: &typed::Program, ty: TypeId) -> bool {
    match &source.types[ty] {
        Type::Function(function) => has_exn(source, function.effect),
        Type::Forall(_, body) => has_exn(source, *body),
        Type::Row(labels, tail) => {
            labels.contains(&EffectLabel::Exn) || tail.is_some_and(|tail| has_exn(source, tail))
        }
        _ => false,
    }
}

impl Lowering<'_> {
    /// Of a named function with this effect.
    pub fn fallibility(&mut self, effect: TypeId) -> Fallibility {
        if self.throws(effect) {
            Fallibility::Throws
        } else {
            Fallibility::Infallible
        }
    }

    /// Of a function value with this effect.
    pub fn value_fallibility(&mut self, effect: TypeId) -> Fallibility {
        match self.fallibility(effect) {
            _ if !self.strategy.has_results => Fallibility::Infallible,
            Fallibility::Throws if self.seen_by_rust.is_some() => {
                self.wanted.exceptions.may_unwind = true;
                Fallibility::Unwinds
            }
            fallibility => fallibility,
        }
    }

    fn throws(&mut self, effect: TypeId) -> bool {
        match &self.source.types[effect] {
            Type::Row(labels, tail) => {
                labels.contains(&EffectLabel::Exn) || tail.is_some_and(|tail| self.throws(tail))
            }
            Type::Variable(variable) => {
                self.variables_met += 1;
                self.scope.throwing.contains(variable)
            }
            _ => false,
        }
    }

    pub fn effect_variables(&self, variables: &[VariableId]) -> Vec<VariableId> {
        let mut effects = variables.to_vec();
        let declared = &self.source.types.variables;
        effects.retain(|&variable| {
            self.strategy.has_results && declared[variable].kind == Kind::Effect
        });
        effects
    }

    /// From the type arguments that a use gives for `variables`.
    pub fn instance(&mut self, variables: &[VariableId], given: &[TypeId]) -> Throwing {
        let mut instance = self.effect_variables(variables);
        instance.retain(|variable| {
            let position = variables.iter().position(|known| known == variable);
            match position.and_then(|position| given.get(position)) {
                Some(&effect) => self.throws(effect),
                None => self.scope.throwing.contains(variable),
            }
        });
        instance
    }

    /// Counts a new instance, and tells whether there is room for it.
    pub fn admit_instance(&mut self, span: Span) -> bool {
        self.instances += 1;
        let has_room = self.instances <= MOST_INSTANCES + 4 * self.source.definitions.len();
        if !has_room {
            self.give_up_results(span);
        }
        has_room
    }

    /// The effect variables of a local that throw at some use, or may in an instance further in.
    pub fn throwing_at_uses(&mut self, local: typed::LocalId) -> Throwing {
        let generics = &self.source.locals[local].generics;
        let mut variables = self.effect_variables(generics);
        variables.retain(|variable| {
            let position = generics.iter().position(|known| known == variable);
            let uses = self.uses_of(local);
            let mut effects = uses.iter().filter_map(|given| given.get(position?));
            effects.any(|&effect| self.may_throw_further_in(effect, *variable))
        });
        variables
    }

    fn may_throw_further_in(&mut self, effect: TypeId, own: VariableId) -> bool {
        let is_open = |variable: &VariableId| {
            *variable != own
                && self.source.types.variables[*variable].kind == Kind::Effect
                && !self.scope.effects.contains(variable)
        };
        self.source.types.free_variables(effect).iter().any(is_open) || self.throws(effect)
    }

    /// Lowers with these variables throwing.
    pub fn throwing<R>(
        &mut self,
        variables: &[VariableId],
        lower: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = self.scope.throwing.len();
        self.scope.throwing.extend(variables);
        let result = lower(self);
        self.scope.throwing.truncate(outer);
        result
    }

    /// Those of the variables of a `forall` that throw.
    pub fn quantified(&self, variables: &[VariableId]) -> Throwing {
        match self.strategy.quantified {
            Fallibility::Throws => self.effect_variables(variables),
            _ => Throwing::new(),
        }
    }

    /// For the use of a value of a `forall` type at the type `instance`.
    pub fn note_instantiation(&mut self, quantified: TypeId, instance: TypeId, span: Span) {
        let Type::Forall(variables, body) = &self.source.types[quantified] else {
            return;
        };
        let variables = self.effect_variables(variables);
        if !variables.is_empty() && self.mentions_exn(instance) {
            self.wanted.quantified = Fallibility::Throws;
        }
        if self.strategy.quantified == Fallibility::Throws {
            self.require_in_sight(*body, &variables, span);
        }
    }

    /// A value is made with these variables throwing, and may be used without. No conversion can
    /// follow them into a `Boxed`.
    pub fn require_in_sight(&mut self, ty: TypeId, variables: &[VariableId], span: Span) {
        if !variables.is_empty() && self.hides(ty, variables) {
            self.give_up_results(span);
        }
    }

    fn hides(&self, ty: TypeId, variables: &[VariableId]) -> bool {
        let types = &self.source.types;
        let mentions = |ty| {
            types
                .free_variables(ty)
                .iter()
                .any(|each| variables.contains(each))
        };
        let is_boxed = match &types[ty] {
            Type::Apply(head, _) => match types[*head] {
                Type::Named(data) => self.source.data[data]
                    .parameters
                    .iter()
                    .any(|each| self.erased.contains(each)),
                _ => true,
            },
            _ => false,
        };
        (is_boxed && mentions(ty))
            || self
                .parts(ty)
                .into_iter()
                .any(|part| self.hides(part, variables))
    }

    pub fn mentions_exn(&mut self, ty: TypeId) -> bool {
        self.throws(ty)
            || self
                .parts(ty)
                .into_iter()
                .any(|part| self.mentions_exn(part))
    }

    pub fn parts(&self, ty: TypeId) -> Vec<TypeId> {
        match &self.source.types[ty] {
            Type::Apply(head, arguments) => [&[*head], &arguments[..]].concat(),
            Type::Function(function) => {
                let parameters = function.parameters.iter().map(|parameter| parameter.ty);
                parameters
                    .chain([function.effect, function.result])
                    .collect()
            }
            Type::Forall(_, body) => vec![*body],
            _ => Vec::new(),
        }
    }

    /// The last resort, where one value is needed with and without a `Result` and has no conversion.
    pub fn give_up_results(&mut self, cause: Span) {
        self.wanted.has_results = false;
        self.wanted.exceptions.may_unwind = true;
        self.wanted.exceptions.unwinding_values.get_or_insert(cause);
    }
}
