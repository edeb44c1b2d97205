//! Expressions that give a value.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust};
use super::control::Flow;
use super::function::{Body, Context};
use crate::back::ir::{Expr, Foreign, Head, Op, Storage, Type};
use crate::base::literal::Literal;
use crate::base::rust::RustKind;

impl Body<'_, '_> {
    pub fn value(&mut self, expr: &Expr, context: Context) -> Rust {
        match &expr.op {
            Op::Literal(text @ Literal::String(_)) => {
                let string = self.out.runtime("Str");
                let text = literal(text, context);
                Rust::tight(quote!(#string::literal(#text)))
            }
            Op::Literal(value) => literal(value, context),
            Op::Local { .. } | Op::Field { .. } => self.read(expr),
            Op::Construct { .. } | Op::Refill { .. } if is_refilled(expr) => {
                let mut block = Block::default();
                let value = self.value_in(expr, context, &mut block);
                block.finish(value);
                block.into_expression()
            }
            Op::Construct { constructor, slots } => {
                self.construct(&expr.ty, *constructor, slots, context)
            }
            Op::Node { fields } => {
                let fields = self.values(fields, context);
                self.node(&fields)
            }
            Op::List { items } => self.list(items, context),
            Op::Concat { parts } => self.concat(parts),
            Op::Call { .. } | Op::Primitive { .. } | Op::Apply { .. } => {
                self.call_value(expr, context)
            }
            Op::Attempt { body } => self.attempt(expr, body),
            Op::Convert { value } if expr.is_rewrapping() => self.rewrap(value, &expr.ty),
            Op::Lambda(lambda) => self.stored_closure(lambda, expr),
            Op::Convert { value } => {
                let convert = self.out.runtime_function("convert");
                let ty = self.out.ty(&expr.ty);
                let value = self.value(value, Context::Untyped);
                Rust::tight(quote!(#convert::<_, #ty>(#value)))
            }
            Op::Adapt { value } if expr.is_borrow() => match self.program.demands(expr)[0] {
                Storage::View => self.exact_view(value),
                demand => self.operand(value, demand, Context::Untyped),
            },
            Op::Adapt { value } => self.adapt(value, &expr.ty),
            Op::Snapshot { place } => self.snapshot(place, context),
            Op::Share { var } => self.operand(var, Storage::SharedCell, context),
            Op::If { condition, yes, no } if expr.is_connective() => match yes.truth() {
                Some(_) => self.connective(condition, Precedence::Or, quote!(||), no),
                None => self.connective(condition, Precedence::And, quote!(&&), yes),
            },
            Op::Extern | Op::Vacant => unreachable!("it is no code"),
            Op::Member { .. } | Op::Slot { .. } => unreachable!("it is only lent"),
            _ => self.block(expr, Flow::Value, context).into_expression(),
        }
    }

    pub fn values(&mut self, exprs: &[Expr], context: Context) -> Vec<Rust> {
        exprs.iter().map(|expr| self.value(expr, context)).collect()
    }

    /// Like `value`, but the writes to a reused node become statements of `block`.
    pub fn value_in(&mut self, expr: &Expr, context: Context, block: &mut Block) -> Rust {
        match &expr.op {
            Op::Refill {
                contents,
                writes,
                node,
            } => self.refill(*contents, writes, node, block),
            Op::Construct { constructor, slots } if is_refilled(expr) => {
                let node: Vec<_> = slots
                    .iter()
                    .map(|node| self.value_in(node, context, block))
                    .collect();
                self.out
                    .shape(&expr.ty, *constructor, TokenStream::new())
                    .build(&node)
            }
            _ => self.value(expr, context),
        }
    }

    /// Rust would lend the place itself, where it can be moved or copied without a call.
    fn snapshot(&mut self, place: &Expr, context: Context) -> Rust {
        let value = self.value(place, context);
        let is_cell = place.local().is_some_and(|var| self.storage(var).is_cell());
        let is_bare = self.program.is_copy(&place.ty) || self.is_moved(place);
        if place.root().is_some() && is_bare && !is_cell {
            return Rust::tight(quote!(::core::convert::identity(#value)));
        }
        value
    }

    /// The first item tells the type of the others.
    fn list(&mut self, items: &[Expr], context: Context) -> Rust {
        let (first, others) = items.split_first().expect("a list has an item");
        let list = if self.program.borrows(&first.ty) {
            quote!(Vec)
        } else {
            self.out.runtime("List")
        };
        let first = self.value(first, context);
        let others = self.values(others, Context::Typed);
        Rust::tight(quote!(#list::from([#first #(, #others)*])))
    }

    fn concat(&mut self, parts: &[Expr]) -> Rust {
        let (first, others) = parts.split_first().expect("there are parts to join");
        let first = self
            .value(first, Context::Untyped)
            .at_least(Precedence::Sum);
        // An operator coerces nothing, and `Str` adds only a `&str` or a `&Str`.
        let appended = |part: &Expr| match part.viewed().ty.head {
            Head::Str => self.operand(part, Storage::View, Context::Untyped),
            _ => self.exact_view(part),
        };
        let others: Vec<_> = others.iter().map(appended).collect();
        Rust::new(Precedence::Sum, quote!(#first #(+ #others)*))
    }

    fn adapt(&mut self, value: &Expr, wanted: &Type) -> Rust {
        match value.ty.head {
            _ if matches!(self.program.kind_of(wanted), Some(RustKind::Object(_)))
                && value.ty.native() != *wanted =>
            {
                let (value, ty) = (self.value(value, Context::Untyped), self.out.ty(wanted));
                Rust::new(Precedence::Cast, quote!(Box::new(#value) as #ty))
            }
            Head::Foreign(Foreign::String | Foreign::Str | Foreign::Slice) => {
                let text = self.exact_view(value);
                self.out.adopt(text, &value.ty)
            }
            _ => {
                let rust = self.value(value, Context::Untyped);
                self.out.conversion_span = Some(value.span);
                if wanted.is_foreign() {
                    self.out.hand_out(rust, wanted)
                } else {
                    self.out.adopt_as(rust, &value.ty, wanted)
                }
            }
        }
    }

    fn connective(
        &mut self,
        left: &Expr,
        precedence: Precedence,
        operator: TokenStream,
        right: &Expr,
    ) -> Rust {
        let left = self.value(left, Context::Typed).at_least(precedence);
        let right = self.value(right, Context::Typed).at_least(precedence);
        Rust::new(precedence, quote!(#left #operator #right))
    }
}

/// A reused node, or a constructor around one.
fn is_refilled(expr: &Expr) -> bool {
    match &expr.op {
        Op::Construct { slots, .. } => matches!(
            slots[..],
            [Expr {
                op: Op::Refill { .. },
                ..
            }]
        ),
        op => matches!(op, Op::Refill { .. }),
    }
}

/// A string comes as a `&str`.
pub fn literal(value: &Literal, context: Context) -> Rust {
    let (is_negative, digits, suffix) = match value {
        Literal::String(text) => return Rust::tight(proc_macro2::Literal::string(text)),
        Literal::Char(letter) => return Rust::tight(proc_macro2::Literal::character(*letter)),
        Literal::Int(number) => (*number < 0, number.unsigned_abs().to_string(), "_i64"),
        Literal::Float(number) if number.is_infinite() => {
            (*number < 0.0, "f64::INFINITY".to_owned(), "")
        }
        Literal::Float(number) => (
            number.is_sign_negative(),
            format!("{:?}", number.abs()),
            "_f64",
        ),
    };
    let text = if context == Context::Typed {
        digits
    } else {
        digits + suffix
    };
    let magnitude = Rust::tight(text.parse::<TokenStream>().expect("a number is a token"));
    if is_negative {
        magnitude.prefixed(quote!(-))
    } else {
        magnitude
    }
}
