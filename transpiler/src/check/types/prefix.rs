//! The prefix: a substitution for unknowns, with a trail so that a trial costs an undo.

use std::rc::Rc;

use super::effects::{Blame, Inclusion};
use super::{
    DataId, Kind, Name, ParameterType, Type, TypeId, Types, UnknownId, Variable, VariableId,
};
use crate::base::ids::{Id, Table};
use crate::base::limits;

pub struct Prefix {
    pub types: Types,
    unknowns: Vec<Unknown>,
    trail: Vec<Change>,
    /// Constraints between effects, which wait until their unknowns can be generalised.
    pub inclusions: Vec<Inclusion>,
    /// Given to each inclusion that is added.
    pub blame: Blame,
    /// How many binders enclose what is being checked. No unknown may mention a variable of a
    /// deeper level.
    pub level: u32,
    variable_levels: Table<VariableId, u32>,
    /// Rigid variables that stand for unknowns for now, to ask what would happen at their
    /// instances.
    pub loosened: Vec<(VariableId, TypeId)>,
    /// The kinds of each named type's parameters.
    pub parameter_kinds: Table<DataId, Rc<[Kind]>>,
    /// Immutable containers, whose elements may have fewer effects than is wanted.
    pub covariant: Vec<DataId>,
    /// Set when a type passes the limits. That type then counts as an error.
    pub overflowed: bool,
    pub total: TypeId,
    pub error: TypeId,
    /// The one unknown that finished types keep, wherever nothing fixes a type.
    pub unfixed: TypeId,
}

struct Unknown {
    solution: Option<TypeId>,
    level: u32,
    kind: Kind,
    /// It stands for a variable of a local annotation, and can only become a variable of the same
    /// name.
    name: Option<Name>,
}

enum Change {
    Solved(UnknownId),
    Lowered(UnknownId, u32),
}

/// A state that the prefix can return to.
#[derive(Clone, Copy)]
pub struct Mark {
    unknowns: usize,
    trail: usize,
    inclusions: usize,
}

impl Mark {
    pub fn precedes(self, unknown: UnknownId) -> bool {
        self.unknowns <= unknown.index()
    }
}

impl Prefix {
    pub fn new(blame: Blame) -> Self {
        let mut types = Types::default();
        Self {
            total: types.row(Vec::new(), None),
            error: types.intern(Type::Error),
            unfixed: types.intern(Type::Unknown(UnknownId::from_index(0))),
            types,
            unknowns: vec![Unknown {
                solution: None,
                level: 0,
                kind: Kind::Value,
                name: None,
            }],
            trail: Vec::new(),
            inclusions: Vec::new(),
            blame,
            level: 0,
            variable_levels: Table::default(),
            loosened: Vec::new(),
            parameter_kinds: Table::default(),
            covariant: Vec::new(),
            overflowed: false,
        }
    }

    pub fn mark(&self) -> Mark {
        Mark {
            unknowns: self.unknowns.len(),
            trail: self.trail.len(),
            inclusions: self.inclusions.len(),
        }
    }

    pub fn has_changed_since(&self, mark: Mark) -> bool {
        self.trail.len() != mark.trail
    }

    pub fn undo(&mut self, mark: Mark) {
        for change in self.trail.drain(mark.trail..).rev() {
            match change {
                Change::Solved(unknown) => self.unknowns[unknown.index()].solution = None,
                Change::Lowered(unknown, level) => self.unknowns[unknown.index()].level = level,
            }
        }
        self.unknowns.truncate(mark.unknowns);
        self.inclusions.truncate(mark.inclusions);
    }

    /// Forgets the unknowns made since the mark. Their numbers are used again, and so are the types
    /// that hold them.
    pub fn recycle(&mut self, mark: Mark) {
        self.unknowns.truncate(mark.unknowns);
        self.trail.truncate(mark.trail);
    }

    /// Keeps what `attempt` does only if it succeeds.
    pub fn attempt(&mut self, attempt: impl FnOnce(&mut Self) -> bool) -> bool {
        let mark = self.mark();
        let succeeded = attempt(self);
        if !succeeded {
            self.undo(mark);
        }
        succeeded
    }

    pub fn fresh(&mut self) -> TypeId {
        self.fresh_of(Kind::Value, None)
    }

    pub fn fresh_effect(&mut self) -> TypeId {
        self.fresh_of(Kind::Effect, None)
    }

    pub fn fresh_of(&mut self, kind: Kind, name: Option<Name>) -> TypeId {
        let is_effect = kind == Kind::Effect;
        self.unknowns.push(Unknown {
            solution: None,
            level: self.level,
            kind,
            name,
        });
        let ty = self.types.intern(Type::Unknown(UnknownId::from_index(
            self.unknowns.len() - 1,
        )));
        if is_effect {
            self.types.intern(Type::Row(Rc::default(), Some(ty)))
        } else {
            ty
        }
    }

    /// A function of this many parameters, about which nothing else is known.
    pub fn fresh_function(&mut self, arity: usize) -> TypeId {
        let parameters = (0..arity)
            .map(|_| ParameterType::plain(self.fresh()))
            .collect();
        let effect = self.fresh_effect();
        let result = self.fresh();
        self.types.function(parameters, effect, result)
    }

    pub fn new_variable(&mut self, name: Name, kind: Kind, level: u32) -> VariableId {
        self.variable_levels.push(level);
        self.types.variables.push(Variable { name, kind })
    }

    /// The type with its outermost constructor known, as far as the prefix knows it.
    pub fn shallow(&mut self, mut ty: TypeId) -> TypeId {
        while let Some(next) = self.solution(ty) {
            ty = next;
        }
        match &self.types[ty] {
            Type::Apply(head, arguments) if self.solution(*head).is_some() => {
                let head = *head;
                let arguments = arguments.clone();
                let head = self.shallow(head);
                self.types.apply(head, &arguments)
            }
            _ => ty,
        }
    }

    fn solution(&self, ty: TypeId) -> Option<TypeId> {
        match self.types[ty] {
            Type::Unknown(unknown) => self.unknowns[unknown.index()].solution,
            Type::Variable(variable) => self
                .loosened
                .iter()
                .find(|(each, _)| *each == variable)
                .map(|(_, ty)| *ty),
            _ => None,
        }
    }

    /// The type with every solved unknown replaced.
    pub fn resolve(&mut self, ty: TypeId) -> TypeId {
        let mut fuel = 4 * limits::TYPE_SIZE;
        let resolved = self.resolve_within(ty, &mut fuel);
        if fuel == 0 || self.types.facts(resolved).is_past_limit() {
            self.overflowed = true;
            return self.error;
        }
        resolved
    }

    fn resolve_within(&mut self, ty: TypeId, fuel: &mut u32) -> TypeId {
        let facts = self.types.facts(ty);
        if *fuel == 0 || !(facts.has_unknown || (facts.has_variable && !self.loosened.is_empty())) {
            return ty;
        }
        *fuel -= 1;
        match self.types[ty].clone() {
            Type::Unknown(_) | Type::Variable(_) => self
                .solution(ty)
                .map_or(ty, |next| self.resolve_within(next, fuel)),
            Type::Row(labels, Some(tail)) if labels.is_empty() && self.solution(tail).is_none() => {
                ty
            }
            node => {
                let node = node.map_children(|child| self.resolve_within(child, fuel));
                self.types.flatten(node)
            }
        }
    }

    /// Replaces each unknown of a resolved type.
    pub fn replace_unknowns(
        &mut self,
        ty: TypeId,
        replace: &mut impl FnMut(&mut Self, UnknownId) -> TypeId,
    ) -> TypeId {
        match self.types[ty].clone() {
            _ if !self.types.facts(ty).has_unknown => ty,
            Type::Unknown(unknown) => replace(self, unknown),
            node => {
                let node = node.map_children(|child| self.replace_unknowns(child, replace));
                self.types.flatten(node)
            }
        }
    }

    pub fn level_of(&self, unknown: UnknownId) -> u32 {
        self.unknowns[unknown.index()].level
    }

    pub fn level_of_variable(&self, variable: VariableId) -> u32 {
        self.variable_levels[variable]
    }

    pub fn kind_of(&self, unknown: UnknownId) -> &Kind {
        &self.unknowns[unknown.index()].kind
    }

    /// The name of the annotation's variable that this unknown stands for.
    pub fn name_of(&self, unknown: UnknownId) -> Option<&Name> {
        self.unknowns[unknown.index()].name.as_ref()
    }

    pub fn lower(&mut self, unknown: UnknownId, level: u32) {
        let present = &mut self.unknowns[unknown.index()].level;
        if *present > level {
            self.trail
                .push(Change::Lowered(unknown, std::mem::replace(present, level)));
        }
    }

    /// Records a solution without any check.
    pub fn assign(&mut self, unknown: UnknownId, solution: TypeId) {
        self.unknowns[unknown.index()].solution = Some(solution);
        self.trail.push(Change::Solved(unknown));
    }

    /// Turns what is unknown in a type into an error, so that it causes no second one.
    pub fn poison(&mut self, ty: TypeId) {
        for unknown in self.unknowns_in(ty) {
            if self.name_of(unknown).is_none() && unknown.index() != 0 {
                self.assign(unknown, self.error);
            }
        }
    }
}
