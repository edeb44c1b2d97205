//! The file and the line that a failure names.
//!
//! Rust on disk names its own lines, and has a comment above each function. Rust that nobody sees
//! is told the line of the source wherever it can fail. A function of the library gets that line
//! from its caller, as an extern does that converts numbers.

use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashSet;

use super::Emitter;
use super::code::{Rust, visible};
use crate::back::ir::{
    CallGraph, Expr, Extern, Failure, Foreign, FunctionForm, FunctionId, Head, Op, Program, Type,
};
use crate::base::module::Origin;
use crate::base::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    OfRust,
    OfSource,
}

impl Emitter<'_> {
    /// The `&str` for code at `span`, if failures are told their place.
    pub fn place(&self, span: Span) -> Option<Rust> {
        (self.settings.lines == Lines::OfSource).then(|| {
            if self.has_place_parameter {
                return Rust::tight(quote!(_place_));
            }
            let place = self.settings.locations.of(span);
            Rust::tight(quote!(#place))
        })
    }

    /// What a call at `span` passes after its arguments.
    pub fn place_argument(&self, callee: FunctionId, span: Span) -> Option<Rust> {
        self.place(span).filter(|_| self.placed.contains(&callee))
    }

    pub fn place_parameter() -> TokenStream {
        quote!(_place_: &'static str)
    }

    pub fn source_comment(&self, id: FunctionId) -> Option<String> {
        let place = || visible(&self.settings.locations.of(self.program.functions[id].span));
        (self.settings.lines == Lines::OfRust).then(place)
    }
}

/// The functions that take the place of their call.
pub fn placed_functions(
    program: &Program,
    graph: &CallGraph,
    lines: Lines,
) -> FxHashSet<FunctionId> {
    let mut placed = FxHashSet::default();
    if lines == Lines::OfRust {
        return placed;
    }
    for component in &graph.components {
        let can_fail = |&id: &FunctionId| {
            let function = &program.functions[id];
            match &function.form {
                FunctionForm::Extern(rust) => converts_numbers(rust),
                FunctionForm::Constant => false,
                FunctionForm::Code => {
                    function.origin == Origin::Library
                        && function
                            .body
                            .any(&mut |expr| needs_place(program, expr, &placed))
                }
            }
        };
        if component.members.iter().any(can_fail) {
            placed.extend(&component.members);
        }
    }
    placed
}

fn converts_numbers(rust: &Extern) -> bool {
    let types = rust.parameters.iter().map(|parameter| &parameter.ty);
    let mut is_number = |part: &Type| matches!(part.head, Head::Foreign(Foreign::Number(_)));
    types.chain([&rust.result]).any(|ty| ty.any(&mut is_number))
}

/// Whether the Rust for this operation itself mentions a place.
pub fn needs_place(program: &Program, expr: &Expr, placed: &FxHashSet<FunctionId>) -> bool {
    match &expr.op {
        Op::Throw { .. } | Op::Slot { .. } => true,
        Op::Call { function, .. } if placed.contains(function) => true,
        Op::Primitive { primitive, .. }
            if matches!(
                program.primitives[*primitive].failure,
                Failure::Stops { .. }
            ) =>
        {
            true
        }
        _ => starts_exception(program, expr),
    }
}

/// Whether it is a call that gives an exception which has no place yet.
pub fn starts_exception(program: &Program, expr: &Expr) -> bool {
    match &expr.op {
        Op::Call { function, .. } => {
            program.functions[*function].is_extern() && program.is_fallible_call(expr)
        }
        Op::Primitive { primitive, .. } => {
            program.primitives[*primitive].failure == Failure::Throws
        }
        _ => false,
    }
}
