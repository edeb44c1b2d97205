//! What names mean in the present scope, and the types of those meanings.

use std::mem;
use std::rc::Rc;

use super::NameScope;
use crate::base::ids::VariableId;
use crate::check::resolve::{
    Candidate, Candidates, Environment, Lookup, Overloads, Precision, Target, Written,
};
use crate::check::typed::DefinitionId;
use crate::check::types::{Prefix, Type, TypeId};

impl NameScope<'_> {
    pub fn lookup(&mut self, name: &Written) -> Candidates {
        let (locals, hides) = self.context.scope.lookup(name);
        if name.lookup == Lookup::Implicit && locals.is_empty() {
            return Candidates::new(locals, self.top_level_implicits(name));
        }
        Candidates::new(
            locals,
            (!hides).then(|| self.declarer().overloads(&name.text)),
        )
    }

    /// The values that are declared as `val ?name`.
    fn top_level_implicits(&mut self, name: &Written) -> Option<Rc<Overloads>> {
        let all = Candidates::new(Vec::new(), Some(self.declarer().overloads(&name.text)));
        let is_implicit = |candidate: &Candidate| match candidate.target {
            Target::Definition(id) => self
                .input
                .text(self.top_level.definitions[id].span)
                .starts_with('?'),
            _ => false,
        };
        let mut found: Option<Overloads> = None;
        for candidate in all.all().filter(is_implicit) {
            found.get_or_insert_default().add(candidate, None);
        }
        found.map(Rc::new)
    }

    /// With its own variables in it. Of a definition that is yet to be inferred, as much as is
    /// written.
    pub fn type_of(&mut self, target: Target) -> TypeId {
        self.declared_type(target, Precision::Inferred)
    }

    /// The type at fresh unknowns, and those that are type arguments so far.
    pub fn instance_of(&mut self, target: Target) -> (TypeId, Vec<TypeId>) {
        match target {
            Target::Local(local) => self
                .prefix
                .instantiate(&self.locals[local].generics, self.locals[local].ty),
            Target::Definition(id) => {
                let ty = self.type_of(target);
                let is_unfinished = self.top_level.unfinished_position(id).is_some();
                match &self.top_level.definitions[id].generics {
                    generics if !is_unfinished => self.prefix.instantiate(generics, ty),
                    generics if generics.is_empty() || self.context.definition == Some(id) => {
                        (ty, Vec::new())
                    }
                    generics => instantiate_apart(self.prefix, generics, ty),
                }
            }
            Target::Phantom(phantom) => {
                let data = self.top_level.builtins[&phantom.data()];
                let arguments = self.prefix.fresh_for(&self.top_level.data[data].parameters);
                (self.prefix.types.named(data, &arguments), arguments)
            }
            Target::Assumption(_) => (self.prefix.error, Vec::new()),
        }
    }
}

/// Instantiates an unfinished definition. Its unknowns may later turn out to mention its variables,
/// so the use gets copies of them. The end of the recursive group ties the copies to the originals.
fn instantiate_apart(
    prefix: &mut Prefix,
    generics: &[VariableId],
    ty: TypeId,
) -> (TypeId, Vec<TypeId>) {
    let ty = prefix.resolve(ty);
    let shared = prefix.unknowns_in(ty);
    let level = mem::replace(&mut prefix.level, 1);
    let copies: Vec<_> = shared
        .iter()
        .map(|unknown| prefix.fresh_of(prefix.kind_of(*unknown).clone(), None))
        .collect();
    let ty = prefix.replace_unknowns(ty, &mut |_, unknown| {
        copies[shared
            .iter()
            .position(|each| *each == unknown)
            .unwrap_or_default()]
    });
    let instance = prefix.instantiate(generics, ty);
    prefix.level = level;
    instance
}

impl Environment for NameScope<'_> {
    fn prefix(&mut self) -> &mut Prefix {
        self.prefix
    }

    fn candidates(&mut self, name: &Written) -> Candidates {
        self.lookup(name)
    }

    fn declared_type(&mut self, target: Target, precision: Precision) -> TypeId {
        match target {
            Target::Local(local) => self.locals[local].ty,
            Target::Definition(definition) => {
                let written = self.declarer().header(definition).ty;
                if precision == Precision::Written {
                    written
                } else {
                    self.top_level.definitions[definition].ty
                }
            }
            Target::Phantom(phantom) => self
                .prefix
                .types
                .named(self.top_level.builtins[&phantom.data()], &[]),
            Target::Assumption(_) => self.prefix.error,
        }
    }

    fn instance(&mut self, target: Target, precision: Precision) -> Option<TypeId> {
        if let Target::Definition(definition) = target {
            let header = self.declarer().header(definition);
            let is_value = matches!(self.prefix.types[header.ty], Type::Variable(_));
            // A value whose type is still to be found cannot be what its own definition means.
            if is_value && self.context.definition == Some(definition) {
                return None;
            }
            if !header.holes.is_empty()
                && (precision == Precision::Written || self.is_waiting(definition))
            {
                return Some(
                    self.prefix
                        .instantiate(&[&*header.rigid, &header.holes].concat(), header.ty)
                        .0,
                );
            }
        }
        Some(self.instance_of(target).0)
    }

    fn is_waiting(&self, definition: DefinitionId) -> bool {
        self.top_level.is_waiting(definition)
    }

    fn is_unsettled(&mut self, target: Target) -> bool {
        let ty = self.type_of(target);
        matches!(target, Target::Assumption(_)) || self.prefix.is_open(ty)
    }

    fn has_conversions(&self) -> bool {
        self.top_level.has_conversions()
    }

    fn converts(&mut self, have: TypeId, wanted: TypeId) -> bool {
        self.conversions(have, wanted).is_some()
    }

    fn copier(&mut self, ty: TypeId) -> Option<TypeId> {
        let (_, copier) = self
            .top_level
            .copier_of(self.prefix, self.context.module, ty)?;
        Some(copier)
    }
}
