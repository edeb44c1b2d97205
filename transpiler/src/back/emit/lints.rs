//! The lints that would judge the source program rather than its translation.
//!
//! A program may compare `x` with itself or never build a constructor, and its Rust says the same.
//! Each such lint is allowed only where the program has the kind of code that it looks at.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashSet;

use crate::back::ir::{DataId, Expr, FunctionId, Head, Op, Program, Type};
use crate::base::literal::Literal;

const ALWAYS: &[&str] = &["dead_code", "clippy::complexity", "clippy::style"];

pub fn allowed(program: &Program, functions: &[FunctionId]) -> TokenStream {
    let mut lints: BTreeSet<_> = ALWAYS.iter().collect();
    let used: FxHashSet<_> = functions.iter().collect();
    for &id in functions {
        let function = &program.functions[id];
        if function
            .documentation
            .as_ref()
            .is_some_and(|text| text.contains('['))
        {
            lints.extend(&[
                "clippy::doc_nested_refdefs",
                "clippy::doc_suspicious_footnotes",
            ]);
        }
        if function.is_extern() {
            lints.extend(&["unused", "private_interfaces"]);
        } else {
            function
                .body
                .walk(&mut |expr| lints.extend(raised_by(program, expr)));
        }
    }
    if program.components().iter().any(|component| {
        component.is_recursive && component.members.iter().any(|id| used.contains(id))
    }) {
        lints.insert(&"unconditional_recursion");
    }
    if program
        .data
        .values()
        .any(|data| data.is_generated() && data.constructors.len() > 1)
    {
        lints.extend(&["clippy::large_enum_variant"]);
    }
    if program
        .data
        .values()
        .any(|data| data.is_generated() && data.constructors.is_empty())
    {
        lints.extend(&[
            "irrefutable_let_patterns",
            "unreachable_code",
            "unreachable_patterns",
        ]);
    }
    if program.data.values().any(|data| data.is_foreign()) {
        lints.insert(&"private_interfaces");
    }
    let lints = lints.into_iter().map(|lint| {
        lint.parse::<TokenStream>()
            .expect("a lint's name is a path")
    });
    quote!(#[allow(#(#lints),*)])
}

fn raised_by(program: &Program, expr: &Expr) -> &'static [&'static str] {
    let is_constant = |operand: &Expr| !operand.has_operands() && operand.local().is_none();
    let has_constant = || expr.operands().any(is_constant);
    match &expr.op {
        Op::Assign { .. } => &[
            "unused_assignments",
            "unused_variables",
            "clippy::almost_swapped",
            "clippy::mut_range_bound",
            "clippy::self_assignment",
        ],
        Op::Again { .. } => &[
            "unreachable_code",
            "unused_assignments",
            "unused_variables",
            "clippy::empty_loop",
        ],
        Op::Break { .. } | Op::Unreachable => &["unreachable_code", "clippy::never_loop"],
        Op::While { .. } => &["while_true", "clippy::while_immutable_condition"],
        Op::Switch { subject, .. }
            if matches!(subject.ty.head, Head::Data(DataId::MAYBE | DataId::OUTCOME)) =>
        {
            &["clippy::manual_unwrap_or_default"]
        }
        Op::Let {
            local: Some(_),
            value,
            ..
        } if value.local().is_some() => &["clippy::redundant_locals"],
        Op::Primitive { primitive, .. }
            if program.primitives[*primitive].template.contains("::max(") && has_constant() =>
        {
            &["clippy::min_max"]
        }
        Op::Range { .. } => &["clippy::reversed_empty_ranges"],
        Op::Literal(Literal::Float(_)) => &[
            "clippy::approx_constant",
            "clippy::eq_op",
            "clippy::float_equality_without_abs",
            "invalid_nan_comparisons",
        ],
        Op::Literal(Literal::Int(i64::MIN | i64::MAX)) => &["unused_comparisons"],
        Op::Literal(Literal::String(text)) if !text.is_ascii() => &["clippy::invisible_characters"],
        Op::If { .. }
            if expr.ty == Type::bool()
                || expr
                    .tails()
                    .any(|branch| matches!(branch.op, Op::If { .. })) =>
        {
            &[
                "clippy::eq_op",
                "clippy::ifs_same_cond",
                "clippy::impossible_comparisons",
                "clippy::overly_complex_bool_expr",
                "clippy::redundant_comparisons",
            ]
        }
        Op::Primitive {
            primitive,
            arguments,
            ..
        } if !program.primitives[*primitive].template.contains('(') && arguments.len() > 1 => {
            if has_constant() {
                &["clippy::absurd_extreme_comparisons", "clippy::eq_op"]
            } else {
                &["clippy::eq_op"]
            }
        }
        _ => &[],
    }
}
