//! What could be written at the cursor.

use super::NameScope;
use crate::base::name::{Name, base_name};
use crate::base::parameter::Role;
use crate::check::resolve::{
    Argument, CallShape, Candidate, Goal, Label, Reach, Target, Wanted, Written,
};
use crate::check::types::TypeId;

impl NameScope<'_> {
    /// Everything in scope or, after a dot, all that can take the receiver first.
    pub fn completions(&mut self, receiver: Option<TypeId>) -> Vec<Target> {
        let mut names: Vec<Name> = self
            .view()
            .visible_names(&self.top_level.names.values)
            .chain(self.context.scope.names())
            .map(|name| base_name(name).into())
            .collect();
        names.sort_unstable();
        names.dedup();
        let mut completions = Vec::new();
        for text in names {
            let name = Written::new(text);
            for Candidate { target, .. } in self.lookup(&name).all() {
                if receiver.is_none_or(|receiver| self.takes_first(&name, target, receiver)) {
                    completions.push(target);
                }
            }
        }
        completions
    }

    fn takes_first(&mut self, name: &Written, target: Target, receiver: TypeId) -> bool {
        let ty = self.type_of(target);
        let Some(function) = self.prefix.as_function(ty) else {
            return false;
        };
        let count = function
            .parameters
            .iter()
            .filter(|each| each.role == Role::Required)
            .count()
            .max(1);
        let mut arguments = vec![Argument::Unseen; count];
        arguments[0] = Argument::Typed(receiver);
        let call = CallShape {
            labels: vec![Label::Positional; count],
            arguments,
            result: self.prefix.fresh(),
        };
        let goal = Goal::new(self.prefix, name.clone(), Wanted::Call(call.into()));
        function.explicits().next().is_some()
            && self
                .resolver()
                .reaching(Reach::All)
                .plausible(&goal, usize::MAX)
                .iter()
                .any(|each| each.target == target)
    }
}
