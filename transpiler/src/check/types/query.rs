//! Questions about a type, answered as far as the prefix has solved it.

use std::rc::Rc;

use super::{DataId, FunctionType, Prefix, Type, TypeId, UnknownId};

impl Prefix {
    pub fn node(&mut self, ty: TypeId) -> Type {
        let ty = self.shallow(ty);
        self.types[ty].clone()
    }

    pub fn as_function(&mut self, ty: TypeId) -> Option<Rc<FunctionType>> {
        if let Type::Function(function) = self.node(ty) {
            Some(function)
        } else {
            None
        }
    }

    pub fn head(&mut self, ty: TypeId) -> Option<DataId> {
        let ty = self.shallow(ty);
        self.types.as_data(ty).map(|(data, _)| data)
    }

    pub fn is_open(&mut self, ty: TypeId) -> bool {
        let ty = self.resolve(ty);
        self.types.facts(ty).is_open
    }

    pub fn has_error(&mut self, ty: TypeId) -> bool {
        let ty = self.resolve(ty);
        self.types.facts(ty).has_error
    }

    /// The unsolved unknowns of a type, each once, from left to right.
    pub fn unknowns_in(&mut self, ty: TypeId) -> Vec<UnknownId> {
        let ty = self.resolve(ty);
        let mut found = Vec::new();
        if self.types.facts(ty).has_unknown {
            self.types
                .for_each_part(ty, &mut |part| match self.types[part] {
                    Type::Unknown(unknown) if !found.contains(&unknown) => found.push(unknown),
                    _ => {}
                });
        }
        found
    }

    /// The type that a function has once its implicits are supplied.
    pub fn without_implicits(&mut self, ty: TypeId) -> TypeId {
        match self.as_function(ty) {
            Some(function) if function.has_only_implicits() => function.result,
            Some(function) => self.types.function(
                function.explicits().cloned().collect(),
                function.effect,
                function.result,
            ),
            None => ty,
        }
    }

    /// For a message: the resolved type, with a variable for each unknown that stands for one of an
    /// annotation.
    pub fn with_names(&mut self, ty: TypeId) -> TypeId {
        let ty = self.resolve(ty);
        self.replace_unknowns(ty, &mut |prefix, unknown| {
            let name = prefix.name_of(unknown).cloned();
            let kind = prefix.kind_of(unknown).clone();
            let variable = name.map(|name| prefix.new_variable(name, kind, 0));
            prefix
                .types
                .intern(variable.map_or(Type::Unknown(unknown), Type::Variable))
        })
    }
}
