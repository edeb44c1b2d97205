//! `format!` and its kin become Rust's `format_args!`.

use super::Lowering;
use crate::back::ir::{Expr, Op, Primitive, PrimitiveParameter, Purity, Purpose, Type, Types};
use crate::base::format::{self, Sink};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::typed::Format;

impl Lowering<'_> {
    pub fn format(&mut self, format: &Format, span: Span) -> Expr {
        let mut arguments = Vec::new();
        let mut parameters = Vec::new();
        for operand in &format.operands {
            let ty = self.ty(operand.ty);
            arguments.push(self.expression_as(operand, &ty));
            let mode = if ty == Type::STR {
                Mode::Shared
            } else {
                Mode::Value
            };
            parameters.push(PrimitiveParameter { ty, mode });
        }
        let (purity, result) = match format.sink {
            Sink::Format => (Purity::Pure, Type::STR),
            _ => (Purity::Impure, Type::UNIT),
        };
        let primitive = self.program.primitives.push(Primitive {
            purity,
            purpose: Some(Purpose::Format),
            ..Primitive::new(template(format), parameters, result.clone())
        });
        Expr::new(
            Op::Primitive {
                primitive,
                types: Types::default(),
                arguments,
            },
            result,
            span,
        )
    }
}

fn template(format: &Format) -> String {
    let mut operands: Vec<_> = (1..=format.operands.len())
        .map(|hole| format!("#{hole}"))
        .collect();
    for &numeral in &format.numerals {
        operands[numeral] = format!("format::numeral({})", operands[numeral]);
    }
    for count in format::holes(&format.pieces).flat_map(|hole| hole.operands().into_iter().skip(1))
    {
        operands[count] = format!("format::count({})", operands[count]);
    }
    // In a template, an `&` before a `#` would say how an argument is lent.
    let string = proc_macro2::Literal::string(&format::spelled(&format.pieces)).to_string();
    operands.insert(
        0,
        string
            .replace("&#", "&\\x23")
            .replace("&mut #", "&mut \\x23"),
    );
    let function = match format.sink {
        Sink::Format => "text",
        sink => sink.name(),
    };
    format!(
        "format::{function}(::core::format_args!({}))",
        operands.join(", ")
    )
}
