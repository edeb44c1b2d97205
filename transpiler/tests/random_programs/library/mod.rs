//! The functions and operators that programs call without defining them.
//!
//! One row says how a call is typed, printed and evaluated. The generator and the shrinker need
//! nothing more.

mod chains;
mod collections;
mod control;
mod externs;
mod scalars;

use std::fmt;
use std::sync::LazyLock;

use crate::evaluate::{Evaluator, Outcome, Value};
use crate::generate::Feature;
use crate::language::{
    Argument, Call, Callee, Effect, Expr, Form, Life, Mode, Name, Signature, Slot, Substitution,
    Type, Variable,
};

pub struct Primitive {
    /// The source text, in which `#1` is the first argument and `#T` the type of the result.
    pub template: Name,
    pub signature: Signature,
    pub class: Class,
    pub feature: Option<Feature>,
    /// How often it is chosen among those that fit.
    pub weight: u32,
    /// What a program that uses it must declare.
    pub declaration: Option<Name>,
    pub meaning: Meaning,
}

type Meaning = fn(&mut Evaluator, &[Value]) -> Outcome;

/// The types that the variables of a signature may stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Storable,
    FirstOrder,
    Shown,
    Concrete,
}

pub fn all() -> &'static [Primitive] {
    static TABLE: LazyLock<Vec<Primitive>> = LazyLock::new(|| {
        let tables = [
            scalars::numbers(),
            scalars::texts(),
            collections::lists(),
            collections::vectors(),
            collections::containers(),
            chains::sources(),
            chains::adapters(),
            chains::consumers(),
            control::loops(),
            control::failures(),
            control::refs(),
            externs::all(),
        ];
        tables.into_iter().flatten().collect()
    });
    &TABLE
}

/// A call of the first primitive with this template and result.
pub fn call(template: Name, values: Vec<Expr>, result: &Type) -> Expr {
    let open = Substitution::over(&[Variable::First, Variable::Second]);
    let fits = |primitive: &&Primitive| {
        primitive.template == template
            && open.matching(&primitive.signature.result, result).is_some()
    };
    let primitive = all().iter().find(fits).unwrap();
    let argument = |(slot, value): (&Slot, _)| Argument {
        mode: slot.mode,
        role: slot.role,
        value,
    };
    let slots = primitive.signature.slots.iter();
    let call = Call {
        callee: Callee::Primitive(primitive),
        arguments: slots.zip(values).map(argument).collect(),
    };
    Form::Call(call).at(result)
}

fn row<const N: usize>(
    template: Name,
    parameters: [Type; N],
    result: Type,
    meaning: Meaning,
) -> Primitive {
    let slots = parameters.map(Slot::from).into();
    Primitive {
        template,
        signature: Signature::new(slots, Effect::TOTAL, result, Life::Free),
        class: Class::Storable,
        feature: None,
        weight: 4,
        declaration: None,
        meaning,
    }
}

/// A function that is only called, and may have the effects of the place of the call.
fn action<const N: usize>(parameters: [Type; N], result: Type) -> Type {
    action_with(Effect::VARIABLE, parameters, result)
}

fn action_with<const N: usize>(effect: Effect, parameters: [Type; N], result: Type) -> Type {
    Signature::new(
        parameters.map(Slot::from).into(),
        effect,
        result,
        Life::Lent,
    )
    .into()
}

fn needing<const N: usize>(feature: Feature, rows: [Primitive; N]) -> Vec<Primitive> {
    let feature = Some(feature);
    rows.map(|row| Primitive { feature, ..row }).into()
}

impl Primitive {
    fn effect(mut self, effect: Effect) -> Self {
        self.signature.effect = effect;
        self
    }

    fn first_is(mut self, mode: Mode) -> Self {
        self.signature.slots[0].mode = mode;
        self
    }

    fn class(self, class: Class) -> Self {
        Self { class, ..self }
    }

    fn weight(self, weight: u32) -> Self {
        Self { weight, ..self }
    }

    fn declared(self, declaration: Name) -> Self {
        Self {
            declaration: Some(declaration),
            ..self
        }
    }
}

impl fmt::Debug for Primitive {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.template)
    }
}
