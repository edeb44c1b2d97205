//! The library's externs, whose templates say how each argument is passed.

use super::Lowering;
use super::definition::Callable;
use super::effects::has_exn;
use super::intrinsic::{self, Treatment};
use crate::back::ir::{
    Bound, DataId, Failure, Head, Primitive, PrimitiveId, PrimitiveParameter, Purpose, Type,
};
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::check::typed::{Definition, Extern};
use crate::check::types;

impl Lowering<'_> {
    pub fn library_extern(&mut self, definition: &Definition, rust: &Extern) -> Callable {
        let intrinsic = intrinsic::declared_by(definition);
        let template = match (intrinsic, rust) {
            (Some(intrinsic), _) => intrinsic.template.into(),
            (None, Extern::Inline(code)) => code.text.clone(),
            (None, _) => unreachable!("an extern of the library is inline or an intrinsic"),
        };
        let mut primitive = self.primitive(definition, template);
        primitive.purpose = match intrinsic.map(|intrinsic| intrinsic.kind) {
            Some(Treatment::Concat) => return Callable::Concat,
            Some(Treatment::Store) => Some(Purpose::Store),
            Some(Treatment::Map { lending }) => {
                let lending = self
                    .program
                    .primitives
                    .push(lending_map(&primitive, lending));
                Some(Purpose::Map { lending })
            }
            Some(Treatment::Control(control)) => return Callable::Control(control),
            Some(Treatment::Stops { located }) => {
                primitive.failure = Failure::Stops { located };
                None
            }
            Some(Treatment::Loop(_) | Treatment::Index) | None => None,
        };
        self.note_kept_functions(&mut primitive);
        Callable::Primitive(self.program.primitives.push(primitive))
    }

    /// The twin for function arguments that may throw.
    pub fn passing_on(&mut self, plain: PrimitiveId) -> PrimitiveId {
        let mut twin = self.program.primitives[plain].passing_on(plain);
        if let Some(Purpose::Map { lending }) = &mut twin.purpose {
            *lending = self.passing_on(*lending);
        }
        self.program.primitives.push(twin)
    }

    fn primitive(&mut self, definition: &Definition, template: Name) -> Primitive {
        let signature = self
            .function_type(definition.ty)
            .expect("an extern is a function");
        self.scope.generics = definition.generics.clone();
        let mut parameters = Vec::new();
        for (hole, parameter) in (1..).zip(&signature.parameters) {
            let (_, ty) = self.parameter_type(parameter);
            let ty = self.unwrapped(ty);
            let is_lent = template.contains(&format!("&#{hole}"))
                || (is_comparison(&template) && ty.has_view());
            let mode = match parameter.mode {
                Mode::Mutable => Mode::Mutable,
                _ if is_lent => Mode::Shared,
                _ => Mode::Value,
            };
            parameters.push(PrimitiveParameter { ty, mode });
        }
        let result = self.ty(signature.result);
        let result = self.unwrapped(result);
        let effect = &self.source.types[signature.effect];
        let is_total = matches!(effect, types::Type::Row(labels, _) if labels.is_empty());
        // A total function that gives nothing back, such as `trace`, is there for what its type
        // does not show.
        let gives_value = !result.is_unit() && !matches!(result.head, Head::Parameter(_));
        let does_more = parameters.iter().any(|parameter| {
            parameter.mode == Mode::Mutable
                || parameter.ty.is_function()
                || self.is_collection(&parameter.ty)
        });
        let generics = bounded_generics(&parameters, &result, |ty| self.is_collection(ty));
        Primitive {
            template,
            generics,
            parameters,
            result,
            is_pure: is_total && gives_value && !does_more,
            failure: if has_exn(self.source, definition.ty) {
                Failure::Throws
            } else {
                Failure::Never
            },
            purpose: None,
        }
    }
}

/// Rust's comparisons lend their operands by themselves.
fn is_comparison(template: &str) -> bool {
    let operator = template
        .strip_prefix("#1")
        .and_then(|rest| rest.strip_suffix("#2"));
    operator
        .is_some_and(|operator| matches!(operator.trim(), "==" | "!=" | "<" | "<=" | ">" | ">="))
}

/// The twin of a `map` whose function takes a reference, so that nothing needs `Clone`.
fn lending_map(map: &Primitive, template: &str) -> Primitive {
    let mut lending = Primitive {
        template: template.into(),
        ..map.clone()
    };
    for (_, bound) in &mut lending.generics {
        *bound = Bound::Stored;
    }
    for PrimitiveParameter { ty, .. } in &mut lending.parameters {
        if let Some(signature) = ty.signature() {
            let lent = signature
                .parameters
                .iter()
                .map(|item| (Mode::Shared, item.clone()));
            *ty = Type::function(lent, signature.fallibility, signature.result.clone());
        }
    }
    lending
}

/// In the order of their first appearance.
fn bounded_generics(
    parameters: &[PrimitiveParameter],
    result: &Type,
    is_collection: impl Fn(&Type) -> bool,
) -> Vec<(VariableId, Bound)> {
    let types: Vec<_> = parameters
        .iter()
        .map(|parameter| &parameter.ty)
        .chain([result])
        .collect();
    let mut variables = Vec::new();
    for ty in &types {
        ty.walk(&mut |part| {
            if let Head::Parameter(variable) = part.head
                && !variables.contains(&variable)
            {
                variables.push(variable);
            }
        });
    }
    let bounded = |variable| {
        (
            variable,
            bound_of(variable, parameters, &types, &is_collection),
        )
    };
    variables.into_iter().map(bounded).collect()
}

/// The runtime copies only what it is lent or finds in a shared container. Where a variable stands
/// in one lent parameter and nowhere else, as for `length`, there is nowhere to copy it to.
fn bound_of(
    variable: VariableId,
    parameters: &[PrimitiveParameter],
    types: &[&Type],
    is_collection: impl Fn(&Type) -> bool,
) -> Bound {
    let mut is_container = |outer: &Type| {
        let is_builtin = matches!(
            outer.head,
            Head::Data(DataId::LIST) | Head::Vector | Head::Ref
        );
        // Nothing is copied into a new collection that was not taken from somewhere.
        let is_taken = || parameters.iter().any(|each| each.ty == *outer);
        (is_builtin || (is_collection(outer) && is_taken())) && outer.mentions(variable)
    };
    let is_lent = parameters
        .iter()
        .any(|each| each.mode == Mode::Shared && each.ty.mentions(variable));
    let is_copied = if is_lent {
        types.iter().filter(|ty| ty.mentions(variable)).count() > 1
    } else {
        types.iter().any(|ty| ty.any(&mut is_container))
    };
    if is_copied {
        Bound::Value
    } else {
        Bound::Stored
    }
}
