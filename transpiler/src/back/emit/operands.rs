//! Gives an expression in the way its user demands: moved, cloned, lent, or as a closure.

use quote::quote;

use super::code::{Precedence, Rust};
use super::function::{Body, Context};
use super::values::literal;
use crate::back::ir::{Data, Expr, Foreign, Head, OBJECT, Op, Storage, TARGET, Type, Use};

/// Rust that names a value without moving it.
struct Access {
    rust: Rust,
    /// It is a reference or a guard, so the value is one `*` away.
    is_indirect: bool,
}

impl Access {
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
        if let Op::Lambda(lambda) = &expr.op
            && demand.is_closure()
        {
            let closure = self.closure(lambda, &expr.ty, Context::Untyped, Context::Untyped);
            return if demand == Storage::Closure {
                closure
            } else {
                borrow(closure)
            };
        }
        match (demand, storage) {
            (Storage::Owned, _) => self.value(expr, context),
            (Storage::LentCell, _) if expr.is_changing_part() => {
                let (var, place) = (
                    self.out.runtime("Var"),
                    self.operand(expr, Storage::Mutable, context),
                );
                borrow(Rust::tight(quote!(#var::lend(#place))))
            }
            (Storage::Borrowed | Storage::View, _) if is_pointed_to(expr) => self.receiver(expr),
            (Storage::Mutable, _) if is_pointed_to(expr) => self.changing(expr).rust,
            (Storage::Mutable, Some(Storage::Exclusive)) => self.name(expr),
            (Storage::Borrowed, Some(Storage::Borrowed))
            | (Storage::View, Some(Storage::Borrowed | Storage::View))
            | (Storage::Closure, Some(Storage::Closure | Storage::DynClosure))
            | (Storage::DynClosure, Some(Storage::DynClosure))
            | (Storage::LentCell, Some(Storage::LentCell)) => self.name(expr),
            (Storage::Borrowed, Some(Storage::View)) => borrow(self.value(expr, context)),
            (Storage::View, _) if expr.is_literal() || is_view(expr) => self.exact_view(expr),
            (Storage::View | Storage::Borrowed, _) if is_referent(expr) => self.receiver(expr),
            (Storage::View, _) => borrow(self.inspected(expr)),
            (Storage::Borrowed, _)
                if expr.root().is_some() || expr.behind_reference().is_some() =>
            {
                borrow(self.inspected(expr))
            }
            (Storage::Borrowed, _) => borrow(self.value(expr, context)),

            (Storage::DynClosure, Some(Storage::Closure))
            | (Storage::LentCell, Some(Storage::Cell)) => borrow(self.name(expr)),
            (Storage::Closure | Storage::DynClosure, _) => {
                borrow(self.inspected(expr).prefixed(quote!(*)))
            }
            (Storage::LentCell | Storage::Cell, _) => self.name(expr).then(quote!(.var())),
            (Storage::LoopClosure, _) => self.loop_closure(expr),
            (Storage::SharedCell, _) => self.name(expr).then(quote!(.clone())),
            (Storage::Mutable, _) if matches!(expr.op, Op::Slot { .. }) => self.changing(expr).rust,
            (Storage::Mutable | Storage::Exclusive, _) => {
                self.assigned(expr).prefixed(quote!(&mut))
            }
        }
    }

    /// A `var` or a part of one, for a method that changes it.
    pub fn changed_receiver(&mut self, place: &Expr) -> Rust {
        self.changing(place).rust
    }

    /// A `var` or a part of one, as the left side of an assignment.
    pub fn assigned(&mut self, place: &Expr) -> Rust {
        self.changing(place).direct()
    }

    fn changing(&mut self, place: &Expr) -> Access {
        let (rust, is_indirect) = match &place.op {
            Op::Member {
                record,
                position: TARGET,
            } => (self.assigned(record).prefixed(quote!(*)), false),
            Op::Member {
                record,
                position: OBJECT,
            } => (self.as_object(record, Storage::Mutable, &place.ty), true),
            Op::Member { record, position } => {
                let member = self.out.member(&record.ty, *position);
                (self.changing(record).rust.then(quote!(.#member)), false)
            }
            Op::Slot { container, index } => {
                let collection = self.program.data_of(&container.ty);
                let module = self.out.runtime(
                    collection
                        .and_then(Data::runtime_module)
                        .unwrap_or("in_place"),
                );
                let container = self.operand(container, Storage::Mutable, Context::Untyped);
                let index = self.operand(index, self.program.demands(place)[1], Context::Typed);
                let slot = self.located(
                    Rust::tight(quote!(#module::slot(#container, #index))),
                    place.span,
                );
                (self.unless_thrown(slot), true)
            }
            Op::Local { local, .. } if self.storage(*local).is_cell() => {
                (self.cell(place).then(quote!(.borrow_mut())), true)
            }
            _ => (
                self.name(place),
                place
                    .local()
                    .is_some_and(|local| self.storage(local) == Storage::Exclusive),
            ),
        };
        Access { rust, is_indirect }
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

    fn access(&mut self, expr: &Expr) -> Access {
        let (rust, is_indirect) = match &expr.op {
            Op::Local { local, .. } if self.storage(*local).is_cell() => {
                (self.cell(expr).then(quote!(.borrow())), true)
            }
            Op::Local { local, .. } => (
                self.name(expr),
                self.storage(*local).is_reference() || self.storage(*local) == Storage::Exclusive,
            ),
            Op::Field {
                record,
                position: OBJECT,
            } => (self.as_object(record, Storage::Borrowed, &expr.ty), true),
            Op::Field {
                record,
                position: TARGET,
            } if is_pointed_to(expr) => (self.inspected(record), true),
            Op::Field {
                record,
                position: TARGET,
            } => (self.inspected(record).prefixed(quote!(*)), false),
            Op::Field { record, .. } if is_referent(expr) => {
                (self.value(record, Context::Untyped), true)
            }
            Op::Field { record, position } => (self.field(record, *position), false),
            _ => (self.value(expr, Context::Untyped), false),
        };
        Access { rust, is_indirect }
    }

    fn as_object(&mut self, value: &Expr, demand: Storage, object: &Type) -> Rust {
        let value = self
            .operand(value, demand, Context::Untyped)
            .at_least(Precedence::Cast);
        let ty = self.out.stored_as(object, demand);
        Rust::new(Precedence::Cast, quote!(#value as #ty))
    }

    fn field(&mut self, record: &Expr, position: usize) -> Rust {
        let access = self.access(record);
        if record.ty.head == Head::Foreign(Foreign::Box) {
            return access.direct().prefixed(quote!(*));
        }
        let member = self.out.member(&record.ty, position);
        access.rust.then(quote!(.#member))
    }

    /// The value itself, for a pattern or a `&` to look at.
    pub fn inspected(&mut self, expr: &Expr) -> Rust {
        self.access(expr).direct()
    }

    /// The value or a reference to it, for a method or a call that takes either.
    pub fn receiver(&mut self, expr: &Expr) -> Rust {
        self.access(expr).rust
    }

    /// A `&str` or a `&[T]` that needs no coercion.
    pub fn exact_view(&mut self, expr: &Expr) -> Rust {
        let expr = expr.viewed();
        match &expr.op {
            Op::Literal(text) => literal(text, Context::Typed),
            Op::Local { local, .. } if self.storage(*local) == Storage::View => self.name(expr),
            _ if is_view(expr) => self.value(expr, Context::Untyped),
            _ if expr.ty.is_unsized() => self.operand(expr, Storage::Borrowed, Context::Untyped),
            _ if expr.ty.native().head == Head::Str => self.receiver(expr).then(quote!(.as_str())),
            _ => self.receiver(expr).then(quote!([..])).prefixed(quote!(&)),
        }
    }

    /// The value of a local or a field, to own.
    pub fn read(&mut self, expr: &Expr) -> Rust {
        match expr.local().map(|local| self.storage(local)) {
            Some(Storage::Cell) if self.is_moved(expr) => {
                return self.name(expr).then(quote!(.into_inner()));
            }
            Some(storage) if storage.is_cell() => return self.name(expr).then(quote!(.get())),
            Some(Storage::View) => return self.copy_of_view(&expr.ty, self.name(expr)),
            _ => {}
        }
        let access = self.access(expr);
        if self.program.is_copy(&expr.ty) || self.is_moved(expr) {
            access.direct()
        } else {
            access.rust.then(quote!(.clone()))
        }
    }

    pub fn is_moved(&self, expr: &Expr) -> bool {
        match &expr.op {
            Op::Local { usage, .. } => *usage == Use::Move,
            Op::Field { record, .. } => self.program.can_move_field(expr) && self.is_moved(record),
            _ => true,
        }
    }

    fn copy_of_view(&mut self, ty: &Type, view: Rust) -> Rust {
        if self.program.borrows(ty) {
            return view.then(quote!(.to_vec()));
        }
        let owner = self.out.runtime(if ty.head == Head::Str {
            "Str"
        } else {
            "Vector"
        });
        Rust::tight(quote!(#owner::from(#view)))
    }
}

/// Whether it is a `&str` or a `&[T]` by its type.
fn is_view(expr: &Expr) -> bool {
    expr.ty.is_reference() && expr.ty.item().is_unsized()
}

/// Whether it is the whole of what a reference points to.
fn is_referent(expr: &Expr) -> bool {
    matches!(&expr.op, Op::Field { record, .. } if record.ty.is_reference())
}

/// Whether Rust reaches it through a reference that can be passed on as it is.
fn is_pointed_to(expr: &Expr) -> bool {
    match &expr.op {
        Op::Field {
            position: OBJECT, ..
        }
        | Op::Member {
            position: OBJECT, ..
        } => true,
        Op::Field {
            record,
            position: TARGET,
        } => record.ty.is_loan() || record.ty.is_reference(),
        _ => false,
    }
}
