//! The library's externs, whose templates say how each argument is passed.

use super::definition::Callable;
use super::effects::has_exn;
use super::intrinsic::{self, Treatment};
use super::{Lowering, runtime};
use crate::back::ir::{
    Bound, DataId, Failure, Head, Primitive, PrimitiveId, PrimitiveParameter, Purity, Purpose,
    Storage, Twins, Type, variables_of,
};
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::check::typed::{Definition, Extern};
use crate::check::types;
use crate::check::types::TypeId;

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

            Some(Treatment::Control(control)) => return Callable::Control(control),
            Some(Treatment::Stops { located }) => {
                primitive.failure = Failure::Stops { located };
                intrinsic.and_then(|intrinsic| intrinsic.purpose)
            }
            Some(Treatment::Loop(_) | Treatment::Index) | None => None,
        };
        self.note_kept_functions(&mut primitive);
        primitive.twins = self.twins(&primitive);
        let link = runtime::link(&primitive.template).map(Purpose::Chain);
        primitive.purpose = primitive.purpose.or(link);
        Callable::Primitive(self.program.primitives.push(primitive))
    }

    fn twins(&mut self, primitive: &Primitive) -> Twins {
        let lending = runtime::lending_template(&primitive.template)
            .map(|template| lending(primitive, template));
        let borrowing = runtime::twin_template(runtime::BORROWING, &primitive.template)
            .map(|template| borrowing(primitive, template));
        let twin = |twins| {
            runtime::twin_template(twins, &primitive.template).filter(|_| self.program.has_loans)
        };
        let loaning = twin(runtime::LOANING).map(|template| loaning(primitive, template));
        let on_vec = twin(runtime::ON_VEC).map(|template| Primitive {
            template: template.into(),
            purpose: Some(Purpose::OnVec),
            ..primitive.clone()
        });
        Twins {
            loaning: loaning.map(|twin| self.program.primitives.push(twin)),
            on_vec: on_vec.map(|twin| self.program.primitives.push(twin)),
            lending: lending.map(|twin| self.program.primitives.push(twin)),
            borrowing: borrowing.map(|twin| self.program.primitives.push(twin)),
        }
    }

    /// The twin for function arguments that may throw.
    pub fn passing_on(&mut self, plain: PrimitiveId) -> PrimitiveId {
        let mut twin = self.program.primitives[plain].passing_on(plain);
        twin.twins.on_vec = None;
        if let Some(lending) = &mut twin.twins.lending {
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
        let has_exn = has_exn(self.source, definition.ty);
        let purity = self.purity(signature.effect, has_exn, &parameters, &result);
        let generics = bounded_generics(&parameters, &result, |ty| self.is_collection(ty));
        Primitive {
            generics,
            purity,
            failure: if has_exn {
                Failure::Throws
            } else {
                Failure::Never
            },
            ..Primitive::new(template, parameters, result)
        }
    }

    fn purity(
        &self,
        effect: TypeId,
        has_exn: bool,
        parameters: &[PrimitiveParameter],
        result: &Type,
    ) -> Purity {
        let labels = match &self.source.types[effect] {
            types::Type::Row(labels, _) => labels.len(),
            _ => 0,
        };
        let does_more = parameters.iter().any(|parameter| {
            parameter.mode == Mode::Mutable
                || parameter.ty.is_function()
                || self.is_collection(&parameter.ty)
        });
        if labels > usize::from(has_exn) {
            Purity::Impure
        } else if does_more || has_exn {
            Purity::Contained
        } else if result.is_unit() || matches!(result.head, Head::Parameter(_)) {
            // A total function that gives nothing back, such as `trace`, is there for what its
            // type does not show.
            Purity::Impure
        } else {
            Purity::Pure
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

/// The twin whose function takes references. It copies only what it gives back.
fn lending(primitive: &Primitive, template: String) -> Primitive {
    let mut twin = Primitive {
        template: template.into(),
        ..primitive.clone()
    };
    for (variable, bound) in &mut twin.generics {
        if !primitive.result.mentions(*variable) {
            *bound = Bound::Stored;
        }
    }
    for PrimitiveParameter { ty, .. } in &mut twin.parameters {
        if let Some(signature) = ty.signature() {
            let lent = signature
                .parameters
                .iter()
                .map(|item| (Mode::Shared, item.clone()));
            *ty = Type::function(lent, signature.fallibility, signature.result.clone());
        }
    }
    twin
}

/// The twin that gives a reference, and so copies nothing.
fn borrowing(primitive: &Primitive, template: String) -> Primitive {
    let result = primitive
        .result
        .reference(Storage::reading(&primitive.result));
    let generics = primitive
        .variables()
        .into_iter()
        .map(|variable| (variable, Bound::Stored));
    Primitive {
        template: template.into(),
        generics: generics.collect(),
        result,
        ..primitive.clone()
    }
}

fn loaning(primitive: &Primitive, template: String) -> Primitive {
    let variables = primitive.variables();
    let loans: Vec<_> = variables
        .iter()
        .map(|&variable| Type::parameter(variable).loan())
        .collect();
    Primitive {
        result: primitive.result.substitute(&variables, &loans),
        purpose: Some(Purpose::Lend),
        ..borrowing(primitive, template)
    }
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
    let variables = variables_of(types.iter().copied());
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
