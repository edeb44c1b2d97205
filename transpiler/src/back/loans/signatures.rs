//! The lifetimes of each function. An extern's are read from Rust, and the others' from their
//! bodies.

use super::flow::{Graph, Node};
use crate::back::ir::{
    Declared, Expr, Function, FunctionForm, FunctionId, LocalId, Program, Storage,
};
use crate::base::parameter::Mode;
use crate::base::regions::{Classes, ParameterRegions, Region, Regions};
use crate::base::rust::RustKind;
use crate::base::source::Span;
use crate::diagnostics::wording::loans::LoanError;

/// A string or a vector is lent to a function that may hand out a part of it, as it is in Rust.
pub fn lend_views(program: &mut Program, id: FunctionId) {
    let function = &program.functions[id];
    let mut parameters = function
        .parameters
        .iter()
        .map(|&local| &program.locals[local]);
    let may_lend = program.borrows(&function.result)
        || parameters.any(|local| local.declared.can_change() && program.borrows(&local.ty));
    if !may_lend || function.is_extern() {
        return;
    }
    for id in function.parameters.clone() {
        let is_vec = program.borrows(&program.locals[id].ty);
        let local = &mut program.locals[id];
        if local.ty.has_view() && local.declared.is_plain_value() && !is_vec {
            local.declared = Declared::Shared;
        }
    }
}

/// Leaves each extern the lifetimes that matter, and refuses the calls that cannot have them.
pub fn settle_externs(program: &mut Program, checked: &[FunctionId]) -> Vec<LoanError> {
    let mut converting = Vec::new();
    for &id in checked
        .iter()
        .filter(|&&id| program.functions[id].is_extern())
        .collect::<Vec<_>>()
    {
        let function = &program.functions[id];
        let regions = pruned(program, function, &function.regions);
        if borrows_from_copy(program, function, &regions) {
            converting.push(id);
        }
        program.functions[id].regions = regions;
    }
    let mut errors = Vec::new();
    for &id in checked {
        program.functions[id]
            .body
            .walk(&mut |call| match call.callee() {
                Some(callee) if converting.contains(&callee) => errors.push(LoanError::Converted(
                    program.functions[callee].name.clone(),
                    call.span,
                )),
                Some(callee) if program.functions[callee].is_extern() => {
                    errors.extend(fixed_lifetimes(program, callee, call.span))
                }
                _ => {}
            });
    }
    errors
}

fn borrows_from_copy(program: &Program, function: &Function, pruned: &Regions) -> bool {
    let FunctionForm::Extern(rust) = &function.form else {
        return false;
    };
    let gives_loan = program.borrows(&function.result) || function.result.is_iterator();
    rust.parameters.iter().enumerate().any(|(at, parameter)| {
        let ty = &parameter.ty;
        let is_as_it_is =
            *ty == program.locals[function.parameters[at]].ty || *ty == ty.native().as_view();
        let inner = function
            .regions
            .of(at)
            .contents
            .filter(|_| gives_loan && ty.has_reference());
        (pruned.of(at).reference.is_some() && !is_as_it_is)
            || inner.is_some_and(|each| function.regions.result.contains(&each))
    })
}

pub fn fixed_lifetimes(program: &Program, id: FunctionId, span: Span) -> Option<LoanError> {
    let function = &program.functions[id];
    let parameters = function.parameters.iter().enumerate();
    let named = parameters.filter(|(at, _)| function.regions.of(*at).contents.is_some());
    let mut types = named
        .map(|(_, &local)| &program.locals[local].ty)
        .chain([&function.result]);
    let fixed = types.find(|ty| program.has_fixed_lifetimes(ty))?;
    Some(LoanError::FixedLifetimes(program.name_of(fixed), span))
}

pub fn infer(program: &Program, id: FunctionId, graph: &Graph) -> Regions {
    let function = &program.functions[id];
    let given = |from: Node| {
        Vec::from_iter(
            graph
                .reach(from)
                .into_iter()
                .filter(|node| matches!(node, Node::Outer(_) | Node::Inner(_))),
        )
    };
    let mut classes = Classes::default();
    // What a parameter comes to hold has the lifetime of what it held at first.
    for &parameter in &function.parameters {
        classes.join(&given(Node::Contents(parameter)));
        classes.join(&given(Node::Pointer(parameter)));
    }
    let lasting: Vec<_> = given(Node::Static)
        .iter()
        .map(|node| classes.of(node))
        .collect();
    let mut region = |node: Node| match classes.of(&node) {
        class if lasting.contains(&class) => Region::Static,
        class => Region::Named(class),
    };
    let parameters = (0..function.parameters.len()).map(|at| ParameterRegions {
        reference: Some(region(Node::Outer(at))),
        contents: Some(region(Node::Inner(at))),
    });
    let parameters = parameters.collect();
    let result = given(Node::Result).into_iter().map(region).collect();
    pruned(program, function, &Regions { parameters, result })
}

/// Each `'_` is a lifetime of its own, which Rust cannot join with the others in such a parameter.
fn needs_one_lifetime(program: &Program, function: &Function, id: LocalId) -> bool {
    let local = &program.locals[id];
    let mut lends_it = |call: &Expr| {
        call.callee().is_some_and(|callee| {
            let regions = &program.functions[callee].regions;
            let mut arguments = call.operands().enumerate();
            arguments
                .any(|(at, each)| each.local() == Some(id) && regions.of(at).contents.is_some())
        })
    };
    program.lifetimes(&local.ty) > 1
        && (local
            .ty
            .any(&mut |part| matches!(program.kind_of(part), Some(RustKind::Iterator)))
            || (local.declared.can_change() && function.body.any(&mut lends_it)))
}

/// Without the lifetimes that these types do not have, and those that tie nothing together.
fn pruned(program: &Program, function: &Function, regions: &Regions) -> Regions {
    let real = function.parameters.iter().enumerate().map(|(at, &id)| {
        let local = &program.locals[id];
        let is_reference = (local.declared.mode() != Mode::Value
            || (function.is_extern() && program.storage(id) == Storage::View))
            && !local.ty.is_function();
        ParameterRegions {
            reference: regions.of(at).reference.filter(|_| is_reference),
            contents: regions
                .of(at)
                .contents
                .filter(|_| program.borrows(&local.ty)),
        }
    });
    let mut parameters: Vec<_> = real.collect();
    let all: Vec<_> = parameters
        .iter()
        .flat_map(|each| [each.reference, each.contents])
        .flatten()
        .collect();
    let count = |region: Region| all.iter().filter(|each| **each == region).count();
    // `&'a Words<'b>` lasts no longer than `'a` anyway. An `impl Iterator` must name both.
    let is_implied = |region: Region| {
        let has_both = |each: &ParameterRegions| {
            each.contents == Some(region)
                && each
                    .reference
                    .is_some_and(|outer| outer != region && regions.result.contains(&outer))
        };
        count(region) == 1 && !function.result.is_iterator() && parameters.iter().any(has_both)
    };
    let gives_loan = program.borrows(&function.result) || function.result.is_iterator();
    let mut result = regions.result.clone();
    result.retain(|&region| {
        gives_loan && region != Region::Static && count(region) > 0 && !is_implied(region)
    });
    result.sort();
    result.dedup();
    let held: Vec<_> = parameters.iter().filter_map(|each| each.contents).collect();
    let joined = function.parameters.iter().zip(&parameters);
    let joined = joined
        .filter(|(id, _)| !function.is_extern() && needs_one_lifetime(program, function, **id));
    let joined: Vec<_> = joined.filter_map(|(_, each)| each.contents).collect();
    let matters = |region: &Region| {
        *region == Region::Static
            || joined.contains(region)
            || result.contains(region)
            || (count(*region) > 1 && held.contains(region))
    };
    for each in &mut parameters {
        (each.reference, each.contents) = (
            each.reference.filter(matters),
            each.contents.filter(matters),
        );
    }
    Regions { parameters, result }
}
