//! Instances of generic signatures.

use super::{Effect, Name, Signature, Type, Variable, data};

/// Choices for the variables of a signature. What it does not list stays as it is.
#[derive(Clone, Default)]
pub struct Substitution {
    pub types: Vec<(Variable, Option<Type>)>,
    /// For `f`.
    pub container: Option<Name>,
    /// For `e`.
    pub effect: Option<Effect>,
}

impl Substitution {
    pub fn over(variables: &[Variable]) -> Self {
        Self {
            types: variables.iter().map(|each| (*each, None)).collect(),
            ..Self::default()
        }
    }

    pub fn chosen(&self) -> impl Iterator<Item = &Type> {
        self.types.iter().filter_map(|(_, ty)| ty.as_ref())
    }

    /// With the further choices that make `pattern` equal to `ty`, if there are any.
    pub fn matching(&self, pattern: &Type, ty: &Type) -> Option<Self> {
        let mut extended = self.clone();
        extended.learn(pattern, ty);
        (extended.apply(pattern) == *ty).then_some(extended)
    }

    fn learn(&mut self, pattern: &Type, ty: &Type) {
        match (pattern, ty) {
            (Type::Variable(variable), _) => {
                if let Some((_, choice)) = self.types.iter_mut().find(|each| each.0 == *variable) {
                    choice.get_or_insert_with(|| ty.clone());
                }
            }
            (Type::Data(_, patterns), Type::Data(_, parts)) => {
                for (pattern, part) in patterns.iter().zip(parts.iter()) {
                    self.learn(pattern, part);
                }
            }
            (Type::Function(pattern), Type::Function(signature)) => {
                for (pattern, part) in pattern.types().zip(signature.types()) {
                    self.learn(pattern, part);
                }
            }
            _ => {}
        }
    }

    pub fn apply(&self, ty: &Type) -> Type {
        match ty {
            Type::Variable(variable) => {
                let entry = self.types.iter().find(|each| each.0 == *variable);
                entry.and_then(|each| each.1.clone()).unwrap_or(ty.clone())
            }
            Type::Data(data::APPLIED, parts) => {
                let name = self.container.unwrap_or(data::APPLIED);
                Type::data(name, [self.apply(&parts[0])])
            }
            Type::Function(signature) => self.instance(signature).into(),
            _ => ty.map(&|part| self.apply(part)),
        }
    }

    pub fn instance(&self, signature: &Signature) -> Signature {
        let mut instance = signature.map(&|part| self.apply(part));
        if let Some(effect) = self.effect
            && instance.effect.includes(Effect::VARIABLE)
        {
            instance.effect = instance.effect.without(Effect::VARIABLE).with(effect);
        }
        instance
    }
}
