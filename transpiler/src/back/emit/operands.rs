//! Gives an expression in the way its user demands: moved, cloned, lent, or as a closure.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust};
use super::control::Flow;
use super::function::{Body, Context};
use crate::back::ir::{Expr, Foreign, Head, Lambda, Literal, LocalId, Op, Storage, Type, Use};

/// Rust that names a value without moving it.
struct Place {
    rust: Rust,
    /// It is a reference or a guard, so the value is one `*` away.
    is_indirect: bool,
}

impl Place {
    fn direct(self) -> Rust {
        if self.is_indirect {
            self.rust.prefixed(quote!(*))
        } else {
            self.rust
        }
    }
}

impl Body<'_, '_> {
    pub fn operand(&mut self, expr: &Expr, demand: Storage, context: Context) -> Rust {
        let expr = expr.lent(demand);
        let storage = expr.local().map(|local| self.storage(local));
        let borrow = |rust: Rust| rust.prefixed(quote!(&));
        match (demand, storage) {
            (Storage::Owned, _) => self.value(expr, context),
            (Storage::Borrowed, Some(Storage::Borrowed))
            | (Storage::View, Some(Storage::Borrowed | Storage::View))
            | (Storage::Closure, Some(Storage::Closure | Storage::DynClosure))
            | (Storage::DynClosure, Some(Storage::DynClosure))
            | (Storage::LentCell, Some(Storage::LentCell)) => self.name(expr),
            (Storage::Borrowed, Some(Storage::View)) => borrow(self.value(expr, context)),
            (Storage::View, _) if matches!(expr.op, Op::Literal(_)) => self.exact_view(expr),
            (Storage::View, _) => borrow(self.inspected(expr)),
            (Storage::Borrowed, _) if expr.root().is_some() => borrow(self.inspected(expr)),
            (Storage::Borrowed, _) => borrow(self.value(expr, context)),
            (Storage::Closure | Storage::DynClosure, _) if expr.is_lambda() => {
                let closure = self.closure(expr, Context::Untyped, Context::Untyped);
                if demand == Storage::Closure {
                    closure
                } else {
                    borrow(closure)
                }
            }
            (Storage::DynClosure, Some(Storage::Closure))
            | (Storage::LentCell, Some(Storage::Cell)) => borrow(self.name(expr)),
            (Storage::Closure | Storage::DynClosure, _) => {
                borrow(self.inspected(expr).prefixed(quote!(*)))
            }
            (Storage::LentCell | Storage::Cell, _) => self.name(expr).then(quote!(.var())),
            (Storage::SharedCell, _) => self.name(expr).then(quote!(.clone())),
            (Storage::Mutable, Some(Storage::Mutable)) => self.name(expr).prefixed(quote!(&mut)),
            (Storage::Mutable, _) => self
                .cell(expr)
                .then(quote!(.borrow_mut()))
                .prefixed(quote!(&mut *)),
        }
    }

    fn name(&self, local: &Expr) -> Rust {
        Rust::tight(
            self.scope
                .name(local.local().expect("only a local is lent this way")),
        )
    }

    fn cell(&self, local: &Expr) -> Rust {
        match local.local().map(|local| self.storage(local)) {
            Some(Storage::SharedCell) => self.name(local).then(quote!(.var())),
            _ => self.name(local),
        }
    }

    fn place(&mut self, expr: &Expr) -> Place {
        match expr.op {
            Op::Local(local, _) if self.storage(local).is_cell() => Place {
                rust: self.cell(expr).then(quote!(.borrow())),
                is_indirect: true,
            },
            Op::Local(local, _) => Place {
                rust: self.name(expr),
                is_indirect: self.storage(local).is_reference(),
            },
            Op::Field(position) => {
                let (ty, record) = (&expr.operands[0].ty, self.place(&expr.operands[0]));
                let rust = match ty.head {
                    Head::Foreign(Foreign::Box) => record.direct().prefixed(quote!(*)),
                    _ => {
                        let member = self.out.member(ty, position);
                        record.rust.then(quote!(.#member))
                    }
                };
                Place {
                    rust,
                    is_indirect: false,
                }
            }
            _ => Place {
                rust: self.value(expr, Context::Untyped),
                is_indirect: false,
            },
        }
    }

    /// The value itself, for a pattern or a `&` to look at.
    pub fn inspected(&mut self, expr: &Expr) -> Rust {
        self.place(expr).direct()
    }

    /// The value or a reference to it, for a method or a call that takes either.
    pub fn receiver(&mut self, expr: &Expr) -> Rust {
        self.place(expr).rust
    }

    /// A `&str` or a `&[T]` that needs no coercion.
    pub fn exact_view(&mut self, expr: &Expr) -> Rust {
        let expr = expr.lent(Storage::View);
        match &expr.op {
            Op::Literal(text) => literal(text, Context::Typed),
            Op::Local(local, _) if self.storage(*local) == Storage::View => self.name(expr),
            _ if expr.ty.native().head == Head::Str => self.receiver(expr).then(quote!(.as_str())),
            _ => self.receiver(expr).then(quote!([..])).prefixed(quote!(&)),
        }
    }

    /// The value of a local or a field, to own.
    pub fn read(&mut self, expr: &Expr) -> Rust {
        match expr.local().map(|local| self.storage(local)) {
            Some(storage) if storage.is_cell() => return self.name(expr).then(quote!(.get())),
            Some(Storage::View) => return self.copy_of_view(&expr.ty, self.name(expr)),
            _ => {}
        }
        let place = self.place(expr);
        if self.program.is_copy(&expr.ty) || self.is_moved(expr) {
            place.direct()
        } else {
            place.rust.then(quote!(.clone()))
        }
    }

    fn is_moved(&self, expr: &Expr) -> bool {
        match expr.op {
            Op::Local(_, usage) => usage == Use::Move,
            Op::Field(_) => {
                self.program.can_move_out_of(&expr.operands[0].ty)
                    && self.is_moved(&expr.operands[0])
            }
            _ => true,
        }
    }

    fn copy_of_view(&mut self, ty: &Type, view: Rust) -> Rust {
        let owner = self.out.runtime(if ty.head == Head::Str {
            "Str"
        } else {
            "Vector"
        });
        Rust::tight(quote!(#owner::from(#view)))
    }

    /// A closure that borrows what it uses. The two contexts tell whether rustc knows its
    /// parameters and its result.
    pub fn closure(&mut self, expr: &Expr, parameters: Context, result: Context) -> Rust {
        let (Op::Lambda(lambda), [body]) = (&expr.op, &expr.operands[..]) else {
            unreachable!("the caller has checked")
        };
        if let Some(function) = self.forwarded(lambda, body) {
            return function;
        }
        let depth = self.scope.depth();
        let mut patterns = self.bind(&lambda.parameters, body);
        if parameters == Context::Untyped {
            patterns = lambda
                .parameters
                .iter()
                .zip(patterns)
                .map(|(&parameter, name)| self.annotated(parameter, name))
                .collect();
        }
        let (blocks, ends_early) = (
            std::mem::take(&mut self.blocks),
            matches!(body.op, Op::Labelled(_)) || body.diverges(),
        );
        let code = if ends_early && result == Context::Untyped {
            let (ty, block) = (
                self.out.ty(&body.ty),
                self.block(body, Flow::Result, Context::Typed).braced(),
            );
            quote!(-> #ty #block)
        } else {
            self.block(body, Flow::Result, result)
                .into_expression()
                .tokens
        };
        self.blocks = blocks;
        self.scope.restore(depth);
        Rust::loose(quote!(|#(#patterns),*| #code))
    }

    /// The function that a lambda only hands its parameters to, where it can stand for the lambda.
    fn forwarded(&mut self, lambda: &Lambda, body: &Expr) -> Option<Rust> {
        let forwards = |(index, (&parameter, argument)): (usize, (&LocalId, &Expr))| {
            argument.local() == Some(parameter)
                && self.storage(parameter) == self.program.demand(body, index)
        };
        if lambda.parameters.len() != body.operands.len()
            || !lambda
                .parameters
                .iter()
                .zip(&body.operands)
                .enumerate()
                .all(forwards)
        {
            return None;
        }
        match &body.op {
            Op::Call(function, types) if types.is_empty() => Some(Rust::tight(
                super::names::ident(&self.out.function_names[function]),
            )),
            Op::Primitive(primitive, types) if types.is_empty() => self
                .out
                .template(*primitive)
                .as_function(lambda.parameters.len())
                .map(Rust::tight),
            _ => None,
        }
    }

    /// A closure on the heap, which owns what it uses.
    pub fn stored_closure(&mut self, lambda: &Lambda, expr: &Expr) -> Rust {
        let (mut block, outer) = (Block::default(), self.captured.len());
        for &(local, usage) in &lambda.captures {
            let (storage, read) = (self.storage(local), self.program.read(local, expr.span));
            let copy = match storage {
                _ if usage == Use::Move => continue,
                Storage::Owned if self.program.is_copy(&read.ty) => continue,
                Storage::SharedCell => self.operand(&read, storage, Context::Untyped),
                _ => self.read(&read),
            };
            let name = self.scope.name(local);
            block.declare(quote! { let #name = #copy; });
            self.captured
                .extend(storage.is_reference().then_some(local));
        }
        let closure = self.closure(expr, Context::Untyped, Context::Untyped);
        self.captured.truncate(outer);
        let (shared, ty) = (self.out.runtime("Shared"), self.out.ty(&expr.ty));
        let ownership = (!lambda.captures.is_empty()).then(|| quote!(move));
        block.finish(Rust::new(
            Precedence::Cast,
            quote!(#shared::new(#ownership #closure) as #ty),
        ));
        block.into_expression()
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
