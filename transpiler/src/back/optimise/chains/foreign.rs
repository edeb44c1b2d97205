//! Chains that only a loop can run: those over an iterator of the user's Rust, and those over
//! values that borrow.

use super::Fusion;
use super::code::iterator_of;
use super::sequence::{Sequence, Start};
use crate::back::ir::{Bindings, Expr, Foreign, FunctionForm, Head, Link, Op, Source, Type};

impl Fusion<'_> {
    pub fn must_fuse(&self, expr: &Expr) -> bool {
        if !self.program.has_loans {
            return false;
        }
        let shapes = self.shapes();
        let is_vec = |each: &Expr| self.program.is_borrowing_sequence(&each.ty);
        match (shapes.link(expr), &expr.op) {
            (Some(Link::Source(Source::Unclonable)), _) => true,
            (Some(_), _) => {
                shapes.starts_in_rust(expr)
                    || is_vec(expr)
                    || expr.operands().any(is_vec)
                    || self.drains(expr)
            }
            (None, Op::Each { items, .. }) => self.must_fuse(items),
            _ => false,
        }
    }

    fn drains(&self, step: &Expr) -> bool {
        step.operands().take(1).any(|items| self.must_fuse(items))
    }

    /// The sequence of a source that takes an iterator.
    pub fn foreign(
        &mut self,
        source: Source,
        mut iterator: Expr,
        item: Type,
        setup: &mut Bindings,
    ) -> Sequence {
        if !iterator.ty.is_iterator() && !self.unbox(&mut iterator) {
            iterator = self.rust("#1", vec![iterator], iterator_of(item.clone()));
        }
        // Its operands stay lent, and are not copied as those of the library's iterators would be.
        self.program.name_value("items", &mut iterator, setup);
        Sequence {
            is_lazy: source == Source::Rust,
            ..Sequence::new(Start::Iterator(iterator), item)
        }
    }

    /// Makes a call of Rust give its iterator as it is. Tells whether it did.
    fn unbox(&mut self, call: &mut Expr) -> bool {
        let Op::Call { function, .. } = &mut call.op else {
            return false;
        };
        let mut copy = self.program.functions[*function].clone();
        let FunctionForm::Extern(rust) = &copy.form else {
            return false;
        };
        let takes_closure = rust.parameters.iter().any(|each| each.ty.is_function());
        if !matches!(rust.result.head, Head::Foreign(Foreign::Iterator(_))) || takes_closure {
            return false;
        }
        let (given, types) = (rust.result.item(), call.ty.item());
        // Which items are references must not depend on the type arguments.
        call.ty = iterator_of(with_references(given, types, true));
        copy.result = iterator_of(with_references(given, copy.result.item(), true));
        copy.body.ty = copy.result.clone();
        for parameter in &mut copy.parameters {
            *parameter = self.program.copy_local(*parameter);
        }
        *function = self.program.functions.push(copy);
        true
    }
}

/// The program's form of an item, with Rust's references left in where a loop can read through
/// them.
fn with_references(rust: &Type, own: &Type, is_whole: bool) -> Type {
    match (&rust.head, rust.arguments()) {
        (Head::Foreign(Foreign::Reference), [target])
            if !own.is_loan() && *target == target.native().as_view() =>
        {
            Type::new(
                rust.head.clone(),
                [if target.is_unsized() {
                    own.as_view()
                } else {
                    own.clone()
                }],
            )
        }
        (Head::Tuple, parts @ [_, _]) if is_whole => {
            let parts = parts.iter().zip(own.arguments());
            Type::new(
                Head::Tuple,
                parts.map(|(rust, own)| with_references(rust, own, false)),
            )
        }
        _ => own.clone(),
    }
}
