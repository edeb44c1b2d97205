//! Rule 5: using a value of one type where a plainer one is wanted.

use std::rc::Rc;

use super::{Goal, Wanted};
use crate::base::parameter::Role;
use crate::check::types::{FunctionType, Mark, ParameterType, Prefix, Type, TypeId};

#[derive(Clone, Debug)]
pub enum Adaptation {
    /// INST-MONO.
    Direct,
    /// It stands for a function that returns it.
    Constant,
    /// A function of implicits alone is called.
    Called(Rc<FunctionType>),
    /// It is eta-expanded. `sources` has, for each of its parameters, the wanted parameter that
    /// goes there.
    Expanded {
        function: Rc<FunctionType>,
        sources: Vec<Option<usize>>,
    },
}

impl Adaptation {
    /// The implicits that are left to be found.
    pub fn premises(&self) -> Vec<ParameterType> {
        match self {
            Adaptation::Direct | Adaptation::Constant => Vec::new(),
            Adaptation::Called(function) | Adaptation::Expanded { function, .. } => {
                function.implicits().cloned().collect()
            }
        }
    }
}

impl Goal {
    /// An implicit can also come from a function without parameters. A written name lacks its `()`
    /// there.
    pub fn adapt(
        &self,
        prefix: &mut Prefix,
        have: TypeId,
        instantiated: Mark,
    ) -> Option<Adaptation> {
        let (Wanted::Value(ty) | Wanted::Delayed(ty)) = self.wanted else {
            return None;
        };
        let mark = prefix.mark();
        adapt(prefix, have, &self.wanted, instantiated).or_else(|| {
            self.history.as_ref()?;
            prefix.undo(mark);
            let function = prefix
                .as_function(have)
                .filter(|function| function.parameters.is_empty())?;
            call(prefix, function, ty)
        })
    }
}

/// `have` was instantiated at `instantiated`. A failure may leave some unknowns solved.
pub fn adapt(
    prefix: &mut Prefix,
    have: TypeId,
    wanted: &Wanted,
    instantiated: Mark,
) -> Option<Adaptation> {
    let (Wanted::Value(ty) | Wanted::Delayed(ty)) = *wanted else {
        return None;
    };
    let direct = |prefix: &mut Prefix| prefix.fits(have, ty).then_some(Adaptation::Direct);
    let constant = |prefix: &mut Prefix, goal: &FunctionType| {
        (matches!(wanted, Wanted::Delayed(_)) && prefix.fits(have, goal.result))
            .then_some(Adaptation::Constant)
    };
    match (prefix.node(have), prefix.node(ty)) {
        (Type::Function(function), Type::Function(goal)) => {
            let mark = prefix.mark();
            let expanded = if !function.has_implicits() && function.is_called_like(&goal) {
                direct(prefix)
            } else {
                expand(prefix, &function, &goal, instantiated)
            };
            expanded.or_else(|| {
                prefix.undo(mark);
                if function.has_only_implicits() {
                    call(prefix, function, ty)
                } else {
                    constant(prefix, &goal)
                }
            })
        }
        (Type::Function(function), _) if function.has_only_implicits() => {
            call(prefix, function, ty)
        }
        (Type::Function(function), Type::Unknown(_)) if !function.is_plain() => {
            let required = function
                .parameters
                .iter()
                .filter(|parameter| parameter.role == Role::Required);
            let plain = prefix.types.function(
                required.cloned().collect(),
                function.effect,
                function.result,
            );
            let goal = prefix.fits(plain, ty).then(|| prefix.as_function(ty))??;
            expand(prefix, &function, &goal, prefix.mark())
        }
        (Type::Unknown(_) | Type::Error, _) => direct(prefix),
        (_, Type::Function(goal)) => constant(prefix, &goal),
        _ => direct(prefix),
    }
}

fn call(prefix: &mut Prefix, function: Rc<FunctionType>, wanted: TypeId) -> Option<Adaptation> {
    prefix
        .fits(function.result, wanted)
        .then_some(Adaptation::Called(function))
}

fn expand(
    prefix: &mut Prefix,
    function: &Rc<FunctionType>,
    goal: &FunctionType,
    instantiated: Mark,
) -> Option<Adaptation> {
    let sources = route(function, goal)?;
    for (parameter, source) in function.parameters.iter().zip(&sources) {
        if source.is_some_and(|source| !prefix.fits(goal.parameters[source].ty, parameter.ty)) {
            return None;
        }
    }
    // An effect variable takes all that the goal allows, so that the implicits are asked for
    // exactly that.
    let effect = prefix.row(function.effect);
    if let Some(own) = prefix
        .open_tail(&effect)
        .filter(|tail| instantiated.precedes(*tail) && function.has_implicits())
    {
        prefix.bind(own, goal.effect);
    }
    (prefix.fits(function.result, goal.result) && prefix.include(function.effect, goal.effect))
        .then(|| Adaptation::Expanded {
            function: function.clone(),
            sources,
        })
}

/// A named parameter of the goal goes to the optional parameter of that name, and the rest go by
/// position.
fn route(function: &FunctionType, goal: &FunctionType) -> Option<Vec<Option<usize>>> {
    if !goal.is_plain() {
        return None;
    }
    let by_name = |parameter: &ParameterType| {
        let is_namesake =
            |wanted: &ParameterType| wanted.name.is_some() && wanted.name == parameter.name;
        goal.parameters
            .iter()
            .position(is_namesake)
            .filter(|_| parameter.role == Role::Optional)
    };
    let mut sources: Vec<_> = function.parameters.iter().map(by_name).collect();
    let rest: Vec<_> = (0..goal.parameters.len())
        .filter(|at| !sources.contains(&Some(*at)))
        .collect();
    let required = function
        .parameters
        .iter()
        .filter(|parameter| parameter.role == Role::Required)
        .count();
    let mut spare = rest.len().checked_sub(required)?;
    let mut rest = rest.into_iter();
    for (parameter, source) in function.parameters.iter().zip(&mut sources) {
        let takes_spare = parameter.role == Role::Optional && source.is_none() && spare > 0;
        if parameter.role == Role::Required || takes_spare {
            spare -= usize::from(takes_spare);
            *source = rest.next();
        }
    }
    (spare == 0).then_some(sources)
}
