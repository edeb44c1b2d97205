//! The library's externs, whose templates say how each argument is passed.

use super::Lowering;
use super::definition::Target;
use super::intrinsic::{self, Kind};
use crate::back::ir::{Bound, DataId, Head, Intrinsic, Primitive, PrimitiveParameter, Type};
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::check::typed::{Definition, Extern};
use crate::check::types;

impl Lowering<'_> {
    pub fn library_extern(&mut self, definition: &Definition, rust: &Extern) -> Target {
        let intrinsic = intrinsic::declared_by(definition);
        let template = match (intrinsic, rust) {
            (Some(intrinsic), _) => intrinsic.template.into(),
            (None, Extern::Inline(code)) => code.text.clone(),
            (None, _) => unreachable!("an extern of the library is inline or an intrinsic"),
        };
        let mut primitive = self.primitive(definition, template);
        primitive.intrinsic = match intrinsic.map(|intrinsic| intrinsic.kind) {
            Some(Kind::Concat) => return Target::Concat,
            Some(Kind::Store) => Some(Intrinsic::Store),
            Some(Kind::Map { lending }) => {
                let lending = self
                    .program
                    .primitives
                    .push(lending_map(&primitive, lending));
                Some(Intrinsic::Map { lending })
            }
            Some(Kind::Loop(_)) | None => None,
        };
        Target::Primitive(self.program.primitives.push(primitive))
    }

    fn primitive(&mut self, definition: &Definition, template: Name) -> Primitive {
        let signature = self
            .function_type(definition.ty)
            .expect("an extern is a function");
        self.scope.generics = definition.generics.clone();
        let mut parameters = Vec::new();
        for (hole, parameter) in (1..).zip(&signature.parameters) {
            let (_, ty) = self.parameter_type(parameter);
            let is_lent = template.contains(&format!("&#{hole}"))
                || (is_comparison(&template) && ty.has_view());
            let mode = if is_lent { Mode::Shared } else { Mode::Value };
            parameters.push(PrimitiveParameter { ty, mode });
        }
        let result = self.ty(signature.result);
        let effect = &self.source.types[signature.effect];
        let is_total = matches!(effect, types::Type::Row(labels, _) if labels.is_empty());
        // A total function that gives nothing back, such as `trace`, is there for what its type
        // does not show.
        let gives_value = !result.is_unit() && !matches!(result.head, Head::Parameter(_));
        let runs_code = parameters
            .iter()
            .any(|parameter| parameter.ty.is_function());
        Primitive {
            template,
            generics: bounded_generics(&parameters, &result),
            parameters,
            result,
            is_pure: is_total && gives_value && !runs_code,
            intrinsic: None,
        }
    }
}

fn is_comparison(template: &str) -> bool {
    let words: Vec<_> = template.split(' ').collect();
    matches!(
        words[..],
        ["#1", "==" | "!=" | "<" | "<=" | ">" | ">=", "#2"]
    )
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
            *ty = Type::function(lent, signature.result.clone());
        }
    }
    lending
}

/// In the order of their first appearance.
fn bounded_generics(parameters: &[PrimitiveParameter], result: &Type) -> Vec<(VariableId, Bound)> {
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
    let bounded = |variable| (variable, bound_of(variable, parameters, &types));
    variables.into_iter().map(bounded).collect()
}

/// The runtime copies only what it is lent or finds in a shared container. Where a variable stands
/// in one lent parameter and nowhere else, as for `length`, there is nowhere to copy it to.
fn bound_of(variable: VariableId, parameters: &[PrimitiveParameter], types: &[&Type]) -> Bound {
    let mut is_container = |outer: &Type| {
        matches!(
            outer.head,
            Head::Data(DataId::LIST) | Head::Vector | Head::Ref
        ) && outer.mentions(variable)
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
