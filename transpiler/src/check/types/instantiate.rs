//! Opens a polymorphic type, at fresh unknowns or at rigid variables.

use super::{Prefix, Type, TypeId, Variable, VariableId};

impl Prefix {
    pub fn fresh_for(&mut self, variables: &[VariableId]) -> Vec<TypeId> {
        variables
            .iter()
            .map(|variable| self.fresh_of(self.types.variables[*variable].kind.clone(), None))
            .collect()
    }

    /// INST-QUANTIFY: the type at fresh unknowns, and those unknowns.
    pub fn instantiate(&mut self, variables: &[VariableId], ty: TypeId) -> (TypeId, Vec<TypeId>) {
        if variables.is_empty() {
            return (ty, Vec::new());
        }
        let ty = if self.types.facts(ty).has_unknown {
            self.resolve(ty)
        } else {
            ty
        };
        let arguments = self.fresh_for(variables);
        (self.types.substitute(ty, variables, &arguments), arguments)
    }

    /// The type without its outer `forall`, at fresh unknowns.
    pub fn instantiate_forall(&mut self, ty: TypeId) -> TypeId {
        let ty = self.shallow(ty);
        let Type::Forall(variables, body) = self.types[ty].clone() else {
            return ty;
        };
        let body = self.instantiate(&variables, body).0;
        self.instantiate_forall(body)
    }

    /// ANN-SKOLEM: the type at new rigid variables of the present level, and those variables.
    pub fn skolemise(&mut self, variables: &[VariableId], ty: TypeId) -> (TypeId, Vec<VariableId>) {
        let copy = |prefix: &mut Self, variable: VariableId| {
            let Variable { name, kind } = prefix.types.variables[variable].clone();
            prefix.new_variable(name, kind, prefix.level)
        };
        let rigid: Vec<_> = variables
            .iter()
            .map(|variable| copy(self, *variable))
            .collect();
        let arguments: Vec<_> = rigid
            .iter()
            .map(|variable| self.types.variable(*variable))
            .collect();
        (self.types.substitute(ty, variables, &arguments), rigid)
    }
}
