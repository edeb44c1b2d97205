//! Passes the bounds of the user's Rust on to generic callers, and refuses a type that is sure to
//! lack a trait. What only rustc can tell is left to it.

use crate::back::ir::{
    Component, DataForm, DataId, Expr, Foreign, FunctionId, Head, OBJECT, Op, Program, Requirement,
    Type,
};
use crate::base::module::Visibility;
use crate::base::name::Name;
use crate::base::traits::{Coverage, Has, Implemented, RustTrait};
use crate::diagnostics::wording::backend::BackendError;

pub fn pass_on_requirements(
    program: &mut Program,
    components: &[Component],
    errors: &mut Vec<BackendError>,
) {
    let has_any = program
        .functions
        .values()
        .any(|function| !function.requirements.is_empty())
        || program
            .data
            .values()
            .any(|data| !data.requirements.is_empty());
    if !has_any && !program.has_loans {
        return;
    }
    for component in components {
        loop {
            let mut is_changed = false;
            for &id in &component.members {
                is_changed |= gather(program, id, errors);
            }
            if !is_changed || !component.is_recursive {
                break;
            }
        }
    }
    for export in &program.exports {
        let all = &program.functions[export.function].requirements;
        if let Some(unspelled) = all.iter().find(|each| each.text.is_none() && is_open(each)) {
            errors.push(BackendError::Unspellable(
                export.name.clone(),
                unspelled.of_trait.name.clone(),
                export.span,
            ));
        }
    }
    for data in program.data.values().filter(|data| data.is_generated()) {
        if data
            .field_types()
            .any(|field| !of_type(program, field).is_empty())
        {
            errors.push(BackendError::Misheld(data.span));
        }
    }
}

fn is_open(requirement: &Requirement) -> bool {
    requirement.arguments.iter().any(Type::is_generic)
}

/// Tells whether the function has got more.
fn gather(program: &mut Program, id: FunctionId, errors: &mut Vec<BackendError>) -> bool {
    let function = &program.functions[id];
    let mut found = Vec::new();
    let types = function
        .parameters
        .iter()
        .map(|&local| &program.locals[local].ty);
    for ty in types.chain([&function.result]) {
        found.extend(of_type(program, ty));
    }
    function.body.walk(&mut |expr| {
        found.extend(of_type(program, &expr.ty));
        let (asker, own) = of_operation(program, expr);
        for requirement in own {
            if is_open(&requirement) {
                found.push(requirement);
                continue;
            }
            let lacked = if expr.callee().is_some() && is_boxed(program, &requirement) {
                Some((requirement.arguments[0].clone(), "Sized".into()))
            } else {
                lacking(program, &requirement).map(|ty| (ty, requirement.of_trait.name.clone()))
            };
            errors.extend(lacked.map(|(ty, of_trait)| BackendError::LacksTrait {
                function: asker.clone(),
                ty: program.name_of(&ty),
                of_trait,
                span: expr.span,
            }));
        }
    });
    let known = &mut program.functions[id].requirements;
    let before = known.len();
    for each in found {
        if !known
            .iter()
            .any(|other| other.text == each.text && other.arguments == each.arguments)
        {
            known.push(each);
        }
    }
    known.len() > before
}

/// What the generic parts of a type need in order to be a type.
fn of_type(program: &Program, ty: &Type) -> Vec<Requirement> {
    let mut found = Vec::new();
    ty.walk(&mut |part| {
        if let Some(data) = program
            .data_of(part)
            .filter(|data| !data.requirements.is_empty())
        {
            let own = data
                .requirements
                .iter()
                .map(|each| each.substitute(&data.parameters, part.arguments()));
            found.extend(own.filter(is_open));
        }
    });
    found
}

/// With the name of what asks for them.
fn of_operation(program: &Program, expr: &Expr) -> (Name, Vec<Requirement>) {
    let (value, object) = match &expr.op {
        Op::Call {
            function, types, ..
        } => {
            let callee = &program.functions[*function];
            let variables = callee.variables();
            let own = callee
                .requirements
                .iter()
                .map(|each| each.substitute(&variables, types));
            return (callee.name.clone(), own.collect());
        }
        Op::Field {
            record,
            position: OBJECT,
        }
        | Op::Member {
            record,
            position: OBJECT,
        } => (record, expr.ty.item()),
        Op::Adapt { value } if !value.ty.is_object() => (value, &expr.ty),
        _ => return (Name::default(), Vec::new()),
    };
    let of_trait = program
        .data_of(object)
        .and_then(|data| data.rust()?.object_of())
        .filter(|_| value.ty.native() != *object);
    let requirement = of_trait.map(|of_trait| Requirement {
        text: of_trait
            .path
            .as_ref()
            .map(|path| format!("#1: {path}").into()),
        arguments: vec![value.ty.clone()],
        of_trait: of_trait.clone(),
        is_on_first: true,
    });
    (program.name_of(object), Vec::from_iter(requirement))
}

/// Whether the trait is asked of the `Box` around an object, as it is in generic code.
fn is_boxed(program: &Program, requirement: &Requirement) -> bool {
    let wanted = &requirement.of_trait;
    requirement.is_on_first
        && requirement
            .arguments
            .first()
            .is_some_and(|ty| program.is_owned_object(ty))
        && matches!(wanted.coverage, Coverage::Complete | Coverage::Partial)
        && !wanted.lists("Box")
}

fn lacking(program: &Program, requirement: &Requirement) -> Option<Type> {
    let (ty, wanted) = (
        requirement
            .arguments
            .first()
            .filter(|_| requirement.is_on_first)?,
        &requirement.of_trait,
    );
    let lacks = match &*wanted.name {
        _ if wanted.coverage != Coverage::Standard => {
            ty.head == Head::Boxed || has_own(program, ty, wanted) == Has::Not
        }
        "'static" | "Any" => program.borrows(ty),
        "Clone" => program.lacks_clone(ty),
        "Sized" => program.has_no_size(ty) || program.is_owned_object(ty),
        "Iterator" | "DoubleEndedIterator" | "ExactSizeIterator" => {
            ty.is_sequence() || ty.native().is_sequence()
        }
        _ => return lacking_standard(program, ty, wanted),
    };
    lacks.then(|| ty.clone())
}

/// For a trait of the user's.
fn has_own(program: &Program, ty: &Type, wanted: &RustTrait) -> Has {
    let name = match (&ty.head, program.data_of(ty)) {
        (Head::Foreign(Foreign::Object(_)), _) => return has_own(program, ty.item(), wanted),
        (_, Some(data)) => match &data.form {
            DataForm::Imported(rust) => return rust.has_trait(wanted),
            DataForm::Extern(_) | DataForm::Runtime(_) => return Has::Perhaps,
            _ => &*data.name,
        },
        (Head::I64, _) => "i64",
        (Head::F64, _) => "f64",
        (Head::Char, _) => "char",
        _ => return Has::Perhaps,
    };
    wanted.is_had_by(name, &Implemented::default())
}

/// The part of the type that lacks `Display`, or a trait that can be derived.
fn lacking_standard(program: &Program, ty: &Type, wanted: &RustTrait) -> Option<Type> {
    let name = &*wanted.name;
    if !wanted.is_structural() && name != "Display" {
        return None;
    }
    let mut has_parts = wanted.is_structural() && name != "Default";
    let lacks = match (&ty.head, program.data_of(ty)) {
        (Head::F64, _) => matches!(name, "Eq" | "Hash" | "Ord"),
        (Head::Function(..), _) => true,
        (Head::Tuple | Head::Vector | Head::Data(DataId::LIST | DataId::MAYBE), _) => {
            name == "Display"
        }
        (_, Some(data)) if data.is_generated() => {
            has_parts = false;
            // A type that an export mentions is public too, and derives what it can.
            let may_derive = matches!(name, "Debug" | "PartialEq")
                && (data.visibility != Visibility::Private || !program.exports.is_empty());
            !may_derive && !wanted.lists(&data.name)
        }
        (_, Some(data)) => {
            has_parts &= data
                .rust()
                .is_some_and(|rust| rust.traits.derived.contains(&wanted.name));
            data.rust().is_some_and(|rust| {
                !rust.traits.is_open
                    && rust.has_trait(wanted) != Has::Surely
                    && rust.object_of().is_none()
            })
        }
        _ => false,
    };
    let mut parts = ty.arguments().iter().filter(|_| has_parts);
    lacks
        .then(|| ty.clone())
        .or_else(|| parts.find_map(|part| lacking_standard(program, part, wanted)))
}
