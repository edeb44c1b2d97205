//! Finds the conversions that take a value of Rust's to another type: along `Deref`, from an
//! iterator to its items, and to the object of a trait.

use super::NameScope;
use crate::base::traits::Has;
use crate::check::resolve::Target;
use crate::check::typed::DefinitionId;
use crate::check::types::{DataId, Type, TypeId};

/// A chain of `Deref`s may go round in a circle.
const LONGEST: usize = 8;

/// A conversion, and the type that it gives.
pub type Step = (DefinitionId, TypeId);

impl NameScope<'_> {
    /// Those that lead to the wanted type. If there are some, that type has been fitted.
    pub fn conversions(&mut self, have: TypeId, wanted: TypeId) -> Option<Vec<DefinitionId>> {
        if !self.top_level.has_conversions() {
            return None;
        }
        let head = self
            .prefix
            .head(wanted)
            .filter(|head| self.prefix.head(have) != Some(*head))?;
        let mark = self.prefix.mark();
        let mut steps = self.onward(have);
        if let Some(last) = steps
            .iter()
            .position(|(_, ty)| self.prefix.head(*ty) == Some(head))
        {
            steps.truncate(last + 1);
        } else {
            steps = self.steps_to_object(have, steps, head).unwrap_or_default();
        }
        if !steps
            .last()
            .is_some_and(|(_, ty)| self.prefix.fits(*ty, wanted))
        {
            self.prefix.undo(mark);
            return None;
        }
        Some(steps.into_iter().map(|(function, _)| function).collect())
    }

    /// All that a value of this type turns into, one after the other.
    pub fn onward(&mut self, mut ty: TypeId) -> Vec<Step> {
        let mut steps = Vec::new();
        while steps.len() < LONGEST
            && let Some(&function) = self
                .prefix
                .head(ty)
                .and_then(|head| self.top_level.onward.get(&head))
            && let Some(next) = self.result_of(function, ty)
        {
            steps.push((function, next));
            ty = next;
        }
        steps
    }

    /// Goes along `steps` to the first type that has the trait, or else to the last that may.
    pub fn steps_to_object(
        &mut self,
        have: TypeId,
        mut steps: Vec<Step>,
        object: DataId,
    ) -> Option<Vec<Step>> {
        let &(_, function) = self
            .top_level
            .objects
            .iter()
            .find(|(data, _)| *data == object)?;
        let wanted = self.top_level.data[object].rust()?.object_of()?.clone();
        let types: Vec<_> = [have]
            .into_iter()
            .chain(steps.iter().map(|(_, ty)| *ty))
            .collect();
        let verdicts: Vec<_> = types
            .iter()
            .map(|ty| match self.prefix.head(*ty) {
                Some(data) => self.top_level.data[data].has_trait(&wanted),
                None if matches!(self.prefix.node(*ty), Type::Variable(_)) => Has::Surely,
                None => Has::Not,
            })
            .collect();
        let sure = verdicts.iter().position(|has| *has == Has::Surely);
        let at = sure.or(verdicts.iter().rposition(|has| *has == Has::Perhaps))?;
        steps.truncate(at);
        steps.push((function, self.result_of(function, types[at])?));
        Some(steps)
    }

    fn result_of(&mut self, conversion: DefinitionId, argument: TypeId) -> Option<TypeId> {
        let (ty, _) = self.instance_of(Target::Definition(conversion));
        let function = self.prefix.as_function(ty)?;
        let taken = function.parameters[0].ty;
        self.prefix
            .attempt(|prefix| prefix.unify(taken, argument))
            .then_some(function.result)
    }
}
