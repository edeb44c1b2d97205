//! The lints that would judge the source program rather than its translation.
//!
//! A program may compare `x` with itself or never build a constructor, and its Rust says the same.
//! Each such lint is allowed only where the program has the kind of code that it looks at.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashSet;

use crate::back::ir::{
    CallGraph, Data, DataId, Expr, FunctionId, Head, Op, Program, Purpose, Test, Type,
};
use crate::base::literal::Literal;

const ALWAYS: &[&str] = &["dead_code", "clippy::complexity", "clippy::style"];

pub struct Lints(BTreeSet<&'static str>);

impl Lints {
    pub fn of_data(program: &Program) -> Lints {
        let mut lints: BTreeSet<_> = ALWAYS.iter().copied().collect();
        if program
            .data
            .values()
            .any(|data| data.is_generated() && data.constructors.len() > 1)
        {
            lints.extend(&["clippy::large_enum_variant"]);
        }
        // rustc takes all that follows a value of an empty type for dead, with its uses and its
        // assignments. A type of the user's Rust that shows no constructor may be empty too.
        let may_be_empty = |data: &Data| {
            (data.is_generated() || data.is_foreign()) && data.constructors.is_empty()
        };
        if program.data.values().any(may_be_empty) {
            lints.extend(&["irrefutable_let_patterns", "unused"]);
        }
        if program.data.values().any(|data| data.is_foreign()) {
            lints.insert("private_interfaces");
        }
        Lints(lints)
    }

    pub fn add_function(&mut self, program: &Program, id: FunctionId) {
        let lints = &mut self.0;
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
            function.body.walk(&mut |expr| {
                lints.extend(raised_by(program, expr));
                lints.extend(literals(expr).into_iter().flat_map(raised_by_literal));
            });
        }
    }

    pub fn allowed(self, graph: &CallGraph, functions: &[FunctionId]) -> TokenStream {
        let mut lints = self.0;
        let used: FxHashSet<_> = functions.iter().collect();
        if graph.recursive().any(|id| used.contains(&id)) {
            lints.insert("unconditional_recursion");
        }
        let lints = lints.into_iter().map(|lint| {
            lint.parse::<TokenStream>()
                .expect("a lint's name is a path")
        });
        quote!(#[allow(#(#lints),*)])
    }
}

fn raised_by(program: &Program, expr: &Expr) -> &'static [&'static str] {
    let is_constant = |operand: &Expr| !operand.has_operands() && operand.local().is_none();
    let has_constant = || expr.operands().any(is_constant);
    match &expr.op {
        Op::Let {
            local: None, value, ..
        } if program.has_destructor(&value.ty) => &["let_underscore_lock"],
        Op::Assign { .. } | Op::Store { .. } => &[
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
        Op::Break { .. } | Op::Throw { .. } | Op::Unreachable => {
            &["unreachable_code", "clippy::never_loop"]
        }
        Op::While { .. } if expr.diverges() => &["unreachable_code", "clippy::empty_loop"],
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
        Op::Primitive { primitive, .. }
            if program.primitives[*primitive].purpose == Some(Purpose::Format) =>
        {
            if program.primitives[*primitive].template.is_ascii() {
                &[]
            } else {
                &["clippy::invisible_characters"]
            }
        }
        Op::Range { .. } => &["clippy::reversed_empty_ranges"],
        Op::Primitive { .. } if expr.ty.is_iterator() => &[
            "clippy::iter_out_of_bounds",
            "clippy::iter_skip_zero",
            "clippy::reversed_empty_ranges",
            "clippy::unnecessary_to_owned",
        ],
        Op::If { yes, no, .. }
            if expr.ty == Type::bool() || leads_to_if(yes) || leads_to_if(no) =>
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
        } if !program.primitives[*primitive].template.contains('(') => {
            let template = &program.primitives[*primitive].template;
            if template.contains(" & ") || template.contains(" | ") {
                &[
                    "clippy::bad_bit_mask",
                    "clippy::eq_op",
                    "clippy::erasing_op",
                    "clippy::ineffective_bit_mask",
                ]
            } else if has_constant() {
                &["clippy::absurd_extreme_comparisons", "clippy::eq_op"]
            } else if arguments.len() > 1 {
                &["clippy::eq_op"]
            } else {
                &[]
            }
        }
        _ => &[],
    }
}

/// Whether the branch may be written as an `else if`.
fn leads_to_if(branch: &Expr) -> bool {
    match &branch.op {
        Op::If { .. } => true,
        Op::Break { value: inner, .. } | Op::Labelled { body: inner, .. } => leads_to_if(inner),
        _ => false,
    }
}

/// The literal that it is, or those in its patterns.
fn literals(expr: &Expr) -> Vec<&Literal> {
    match &expr.op {
        Op::Literal(literal) => vec![literal],
        Op::Switch { arms, .. } => {
            let tested = arms.iter().filter_map(|arm| match &arm.test {
                Test::Literal(literal) => Some(literal),
                _ => None,
            });
            tested.collect()
        }
        _ => Vec::new(),
    }
}

fn raised_by_literal(literal: &Literal) -> &'static [&'static str] {
    match literal {
        Literal::Float(_) => &[
            "clippy::approx_constant",
            "clippy::eq_op",
            "clippy::float_equality_without_abs",
            "invalid_nan_comparisons",
        ],
        Literal::Int(i64::MIN | i64::MAX) => &["unused_comparisons"],
        Literal::String(text) if !text.is_ascii() => &["clippy::invisible_characters"],
        _ => &[],
    }
}
