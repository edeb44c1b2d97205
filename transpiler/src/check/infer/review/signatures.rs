//! What `--strict` asks of a signature with implicits: unambiguity and termination.

use super::type_variables_of;
use crate::base::ids::VariableId;
use crate::check::infer::context::NamedFunction;
use crate::check::infer::names::NameScope;
use crate::check::resolve::{Goal, Target, Written};
use crate::check::types::{FunctionType, ParameterType, Prefix, TypeId};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::review as wording;

pub fn review_signature(names: &mut NameScope, named: &NamedFunction, function: &FunctionType) {
    if !names.input.settings.strict || !names.is_user_code() || !function.has_implicits() {
        return;
    }
    let whole = names.type_of(named.target);
    let plain = names.prefix.without_implicits(whole);
    for implicit in function.implicits() {
        if let Some(error) = implicit_error(names, named, plain, implicit) {
            names.report(error);
            return;
        }
    }
}

/// `plain` is the function's type without its implicits.
fn implicit_error(
    names: &mut NameScope,
    named: &NamedFunction,
    plain: TypeId,
    implicit: &ParameterType,
) -> Option<Diagnostic> {
    let name = implicit.name.as_deref().unwrap_or_default();
    let determined = type_variables_of(names.prefix, plain);
    let variables = type_variables_of(names.prefix, implicit.ty);
    let is_undetermined = |variable: &&VariableId| {
        names.prefix.level_of_variable(**variable) >= named.level && !determined.contains(variable)
    };
    if let Some(variable) = variables.iter().find(is_undetermined) {
        let variable = &names.prefix.types.variables[*variable].name;
        return Some(wording::undetermined(&named.name, variable, name));
    }
    let count = |all: &[VariableId], variable| all.iter().filter(|each| *each == variable).count();
    let repeated = variables
        .iter()
        .find(|variable| count(&variables, *variable) > count(&determined, *variable));
    let shrinks =
        repeated.is_none() && size_of(names.prefix, implicit.ty) < size_of(names.prefix, plain);
    if shrinks || !leads_to(names, implicit, named.target, &mut Vec::new()) {
        return None;
    }
    let [wanted, given] = names.top_level.show(names.prefix, [implicit.ty, plain]);
    let repeated = repeated.map(|variable| &*names.prefix.types.variables[*variable].name);
    Some(wording::growing(
        &named.name,
        name,
        &wanted,
        &given,
        repeated,
    ))
}

fn size_of(prefix: &mut Prefix, ty: TypeId) -> u32 {
    let ty = prefix.resolve(ty);
    prefix.types.facts(ty).size
}

/// Whether, at some instance, the search for an implicit can come to try this target.
fn leads_to(
    names: &mut NameScope,
    implicit: &ParameterType,
    target: Target,
    seen: &mut Vec<Target>,
) -> bool {
    let mark = names.prefix.mark();
    let ty = names.prefix.resolve(implicit.ty);
    let mut variables = names.prefix.types.free_variables(ty);
    variables.sort();
    variables.dedup();
    let ty = names.prefix.instantiate(&variables, ty).0;
    let name = Written::unqualified(&implicit.name.clone().unwrap_or_default());
    let goal = Goal::value(names.prefix, name, ty);
    let candidates = names.resolver().plausible(&goal, usize::MAX);
    names.prefix.undo(mark);
    for candidate in candidates {
        if candidate.target == target {
            return true;
        }
        if seen.contains(&candidate.target) {
            continue;
        }
        seen.push(candidate.target);
        let ty = names.type_of(candidate.target);
        if let Some(function) = names.prefix.as_function(ty)
            && function
                .implicits()
                .any(|next| leads_to(names, next, target, seen))
        {
            return true;
        }
    }
    false
}
