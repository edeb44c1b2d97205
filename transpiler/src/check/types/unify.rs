//! Equivalence of types under the prefix, and the looser relation that lets a function have fewer
//! effects.

use std::rc::Rc;

use super::{FunctionType, Kind, Mode, ParameterType, Prefix, Type, TypeId, UnknownId};
use crate::base::ids::Id;
use crate::base::limits;
use crate::base::parameter::Role;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    Equals,
    Fits,
}

impl Prefix {
    /// A failure may leave some unknowns solved.
    pub fn unify(&mut self, left: TypeId, right: TypeId) -> bool {
        self.relate(left, right, Relation::Equals, &mut (4 * limits::TYPE_SIZE))
    }

    /// Whether a value of the first type can stand where the second is wanted. Only their effects
    /// may differ.
    pub fn fits(&mut self, actual: TypeId, wanted: TypeId) -> bool {
        self.relate(actual, wanted, Relation::Fits, &mut (4 * limits::TYPE_SIZE))
    }

    fn relate(&mut self, left: TypeId, right: TypeId, relation: Relation, fuel: &mut u32) -> bool {
        let left = self.shallow(left);
        let right = self.shallow(right);
        if left == right {
            return true;
        }
        if *fuel == 0 {
            self.overflowed = true;
            return true;
        }
        *fuel -= 1;
        match (self.types[left].clone(), self.types[right].clone()) {
            (Type::Error, _) | (_, Type::Error) => {
                self.poison(left);
                self.poison(right);
                true
            }
            (Type::Row(..), Type::Row(..)) => self.unify_rows(left, right),
            (Type::Unknown(first), Type::Unknown(second)) => {
                // The younger unknown is bound to the older, which keeps chains short. But one
                // that has a name from an annotation stays, so that the name is not lost.
                let order = |unknown| (self.name_of(unknown).is_none(), unknown);
                if order(first) > order(second) {
                    self.bind(first, right)
                } else {
                    self.bind(second, left)
                }
            }
            (Type::Function(function), Type::Unknown(unknown)) if relation == Relation::Fits => {
                // The unknown gets room for more effects, as the next element of a list may have
                // them.
                let effect = self.fresh_effect();
                let result = self.fresh();
                let roomy = self
                    .types
                    .function(function.parameters.clone(), effect, result);
                !self.unknowns_in(left).contains(&unknown)
                    && self.bind(unknown, roomy)
                    && self.relate(left, roomy, relation, fuel)
            }
            (Type::Unknown(unknown), _) => self.bind(unknown, right),
            (_, Type::Unknown(unknown)) => self.bind(unknown, left),
            (Type::Function(first), Type::Function(second)) => {
                self.relate_functions(&first, &second, relation, fuel)
            }
            (Type::Apply(first, firsts), Type::Apply(second, seconds)) => {
                let shared = firsts.len().min(seconds.len());
                let firsts = firsts.split_at(firsts.len() - shared);
                let seconds = seconds.split_at(seconds.len() - shared);
                let first = self.types.apply(first, firsts.0);
                let second = self.types.apply(second, seconds.0);
                let is_covariant = self
                    .head(first)
                    .is_some_and(|data| self.covariant.contains(&data));
                let inner = if is_covariant {
                    relation
                } else {
                    Relation::Equals
                };
                self.relate(first, second, Relation::Equals, fuel)
                    && firsts
                        .1
                        .iter()
                        .zip(seconds.1)
                        .all(|(first, second)| self.relate(*first, *second, inner, fuel))
            }
            (Type::Forall(firsts, first), Type::Forall(seconds, second))
                if firsts.len() == seconds.len() =>
            {
                self.level += 1;
                let (first, rigid) = self.skolemise(&firsts, first);
                let arguments: Vec<_> = rigid
                    .iter()
                    .map(|variable| self.types.variable(*variable))
                    .collect();
                let second = self.types.substitute(second, &seconds, &arguments);
                let kind = |variable| &self.types.variables[variable].kind;
                let related = firsts
                    .iter()
                    .zip(seconds.iter())
                    .all(|(first, second)| kind(*first) == kind(*second))
                    && self.relate(first, second, relation, fuel);
                self.level -= 1;
                related
            }
            _ => false,
        }
    }

    fn relate_functions(
        &mut self,
        left: &FunctionType,
        right: &FunctionType,
        relation: Relation,
        fuel: &mut u32,
    ) -> bool {
        let mut pairs = left.parameters.iter().zip(&right.parameters);
        left.is_called_like(right)
            && pairs.all(|(left, right)| {
                let relation = if left.mode == Mode::Mutable {
                    Relation::Equals
                } else {
                    relation
                };
                self.relate(right.ty, left.ty, relation, fuel)
            })
            && self.relate(left.result, right.result, relation, fuel)
            && match relation {
                Relation::Equals => self.unify_rows(left.effect, right.effect),
                Relation::Fits => self.include(left.effect, right.effect),
            }
    }

    /// EQ-VAR. It fails if the type holds the unknown, has another kind, or would take a variable
    /// out of its scope.
    pub fn bind(&mut self, unknown: UnknownId, ty: TypeId) -> bool {
        let ty = self.resolve(ty);
        let allowed =
            self.keeps_name(unknown, ty) && self.keeps_kind(unknown, ty) && self.adopt(unknown, ty);
        if allowed {
            self.assign(unknown, ty);
        }
        allowed
    }

    fn keeps_name(&self, unknown: UnknownId, ty: TypeId) -> bool {
        let Some(name) = self.name_of(unknown) else {
            return true;
        };
        match &self.types[ty] {
            Type::Variable(variable) => self.types.variables[*variable].name == *name,
            Type::Unknown(other) => self.name_of(*other) == Some(name),
            Type::Row(labels, Some(tail)) => labels.is_empty() && self.keeps_name(unknown, *tail),
            other => *other == Type::Error,
        }
    }

    fn keeps_kind(&self, unknown: UnknownId, ty: TypeId) -> bool {
        let wanted = self.kind_of(unknown);
        if !matches!(wanted, Kind::Constructor(_)) {
            return true;
        }
        let (head, given) = match &self.types[ty] {
            Type::Apply(head, arguments) => (*head, arguments.len()),
            _ => (ty, 0),
        };
        let kind = match self.types[head] {
            Type::Named(data) => &Kind::Constructor(self.parameter_kinds[data].clone()),
            Type::Variable(variable) => &self.types.variables[variable].kind,
            Type::Unknown(other) => self.kind_of(other),
            _ => return self.types[head] == Type::Error,
        };
        match (kind, wanted) {
            (Kind::Constructor(all), Kind::Constructor(wanted)) => all.get(given..) == Some(wanted),
            _ => false,
        }
    }

    /// Brings the unknowns of a type to the level of the unknown that will stand for it.
    fn adopt(&mut self, unknown: UnknownId, ty: TypeId) -> bool {
        let facts = self.types.facts(ty);
        let level = self.level_of(unknown);
        match self.types[ty].clone() {
            _ if !facts.has_unknown && !facts.has_variable => true,
            Type::Unknown(other) => {
                self.lower(other, level);
                other != unknown
            }
            Type::Variable(variable) => self.level_of_variable(variable) <= level,
            node => {
                let mut adopted = true;
                node.for_each_child(|child| adopted = adopted && self.adopt(unknown, child));
                adopted
            }
        }
    }

    /// The type with effects that fit anything, and without the names and modes of its parameters.
    pub fn without_effects(&mut self, ty: TypeId) -> TypeId {
        let ty = self.resolve(ty);
        match self.types[ty].clone() {
            Type::Row(..) => self.error,
            Type::Function(function) => {
                let bare = |parameter: &ParameterType| {
                    let name = parameter
                        .name
                        .clone()
                        .filter(|_| parameter.role == Role::Implicit);
                    ParameterType {
                        name,
                        mode: Mode::Value,
                        ty: self.without_effects(parameter.ty),
                        ..*parameter
                    }
                };
                let parameters = function.parameters.iter().map(bare).collect();
                let result = self.without_effects(function.result);
                self.types.intern(Type::Function(Rc::new(FunctionType {
                    parameters,
                    effect: self.error,
                    result,
                })))
            }
            node => {
                let node = node.map_children(|child| self.without_effects(child));
                self.types.flatten(node)
            }
        }
    }

    /// For a type from a trial that has been undone: a copy with new unknowns, and with effects
    /// that fit anything.
    pub fn revive_without_effects(&mut self, ty: TypeId) -> TypeId {
        match self.types[ty].clone() {
            Type::Row(..) => self.error,
            Type::Unknown(_) => self.fresh(),
            node => {
                let node = node.map_children(|child| self.revive_without_effects(child));
                self.types.flatten(node)
            }
        }
    }

    /// An id that two types share when they differ only in their effects and in the numbers of
    /// their unknowns.
    pub fn canonical(&mut self, ty: TypeId) -> TypeId {
        let ty = self.without_effects(ty);
        let unknowns = self.unknowns_in(ty);
        self.replace_unknowns(ty, &mut |prefix, unknown| {
            let number = unknowns
                .iter()
                .position(|each| *each == unknown)
                .unwrap_or_default();
            prefix
                .types
                .intern(Type::Unknown(UnknownId::from_index(number)))
        })
    }
}
