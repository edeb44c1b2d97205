//! Cheap tests that settle most candidates before any is instantiated.

use std::rc::Rc;

use super::{Argument, Goal, Label, Precision, Resolver, Target, Wanted, assign};
use crate::base::parameter::Role;
use crate::check::types::{DataId, FunctionType, Type, TypeId};

impl Resolver<'_> {
    /// The named type of the goal's first argument, by which candidates are indexed.
    pub(super) fn first_head(&mut self, goal: &Goal) -> Option<DataId> {
        let first = match &goal.wanted {
            Wanted::Value(ty) => self.prefix().as_function(*ty)?.parameters.first()?.ty,
            Wanted::Call(call) => match (call.labels.first()?, &call.arguments[0]) {
                (Label::Positional, Argument::Typed(ty)) => *ty,
                _ => return None,
            },
            Wanted::Delayed(_) => return None,
        };
        self.prefix().head(first)
    }

    /// Rules most candidates out by their outermost constructors, before anything is instantiated.
    pub(super) fn may_fit(&mut self, goal: &Goal, target: Target, precision: Precision) -> bool {
        if matches!(target, Target::Assumption(_)) {
            return true;
        }
        let declared = self.environment.declared_type(target, precision);
        let may_convert = goal.history.is_some() && self.environment.has_conversions();
        let prefix = self.environment.prefix();
        let function: Option<Rc<FunctionType>> = prefix.as_function(declared);
        let mut clash = |own: TypeId, wanted: TypeId| {
            prefix
                .head(own)
                .zip(prefix.head(wanted))
                .is_some_and(|(own, wanted)| own != wanted)
        };
        match (&goal.wanted, function) {
            (Wanted::Call(call), Some(function)) => {
                let pairs = function
                    .parameters
                    .iter()
                    .zip(&call.labels)
                    .zip(&call.arguments);
                let mut leading = pairs.take_while(|((parameter, label), _)| {
                    parameter.role == Role::Required && **label == Label::Positional
                });
                !clash(function.result, call.result)
                    && !leading.any(|((parameter, _), argument)| match argument {
                        Argument::Typed(ty) => clash(parameter.ty, *ty),
                        _ => false,
                    })
            }
            (Wanted::Value(ty), None) => may_convert || !clash(declared, *ty),
            _ => true,
        }
    }

    /// Whether a candidate fits a call of which no argument is known yet. That mostly depends on
    /// their number and names alone. None if the candidate has to be instantiated to tell.
    pub(super) fn fits_by_shape(
        &mut self,
        goal: &Goal,
        target: Target,
        precision: Precision,
    ) -> Option<bool> {
        let Wanted::Call(call) = &goal.wanted else {
            return None;
        };
        if !call
            .arguments
            .iter()
            .all(|argument| matches!(argument, Argument::Unseen))
        {
            return None;
        }
        let declared = self.environment.declared_type(target, precision);
        let prefix = self.prefix();
        let function = prefix.as_function(declared)?;
        let result = prefix.shallow(call.result);
        let is_any = match prefix.types[result] {
            Type::Unknown(unknown) => prefix.name_of(unknown).is_none(),
            _ => false,
        };
        let is_settled =
            precision == Precision::Written && !prefix.types.facts(declared).has_unknown;
        (is_settled && (is_any || result == function.result))
            .then(|| assign(&function.parameters, &call.labels).is_ok())
    }
}
