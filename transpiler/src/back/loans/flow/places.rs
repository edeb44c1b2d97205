//! What reading, lending and binding a local do.

use super::graph::{Life, Loan};
use super::{Flow, Held, Node};
use crate::back::ir::{Expr, LocalId, Op, Place, Storage};
use crate::back::loans::TEMPORARY;
use crate::base::parameter::Mode;
use crate::base::rust::RustKind;
use crate::base::source::Span;
use crate::diagnostics::wording::loans::{Act, Lent, Source, Usage};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// The value is moved or copied.
    Take,
    /// A pattern looks at it.
    Read,
    Lend,
    Change,
}

/// The pointers between a local and a part of it, from the least to the most that frees the local.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    Direct,
    Mutable,
    Shared,
}

impl Access {
    pub fn of(demand: Storage) -> Access {
        match demand {
            _ if demand.is_writable() => Access::Change,
            Storage::Borrowed | Storage::View => Access::Lend,
            _ => Access::Take,
        }
    }
}

impl Flow<'_> {
    pub(super) fn place(&mut self, expr: &Expr, access: Access) -> Held {
        let base = expr.base();
        let whole = match base.local() {
            Some(local) => {
                self.use_local(local, Usage::At(expr.span));
                Held {
                    pointer: vec![Node::Pointer(local)],
                    contents: vec![Node::Contents(local)],
                }
            }
            None => self.visit(base, Storage::Owned),
        };
        let way = self.way_to(expr, access);
        if let Some(place) = place_of(expr).filter(|_| !self.is_reference(base)) {
            let act = match access {
                Access::Change => Act::Changed,
                Access::Take if way == Way::Direct && self.program.lacks_clone(&expr.ty) => {
                    Act::Moved
                }
                _ => Act::Read,
            };
            self.touch(place, act, expr.span);
            // It may hold a loan of itself.
            self.use_local(place.root, Usage::At(expr.span));
        }
        let mut held = Held::default();
        if self.program.borrows(&expr.ty) || expr.ty.may_borrow() {
            held.contents.clone_from(&whole.contents);
        }
        let is_lent = matches!(access, Access::Lend | Access::Change);
        if !is_lent && !expr.ty.may_borrow() {
            return held;
        }
        let is_freed = !is_lent || way == Way::Shared;
        held.pointer = whole.contents;
        if base.ty.may_borrow() || !is_freed {
            held.pointer.extend(whole.pointer);
        }
        if !is_freed && !self.is_reference(base) {
            held.pointer.push(self.lend(expr, access, way));
        }
        held
    }

    fn way_to(&self, expr: &Expr, access: Access) -> Way {
        let step = |part: &Expr| match part.whole() {
            Some(whole) if whole.ty.is_reference() || whole.ty.is_loan() => Way::Shared,
            Some(whole) if matches!(self.program.kind_of(&whole.ty), Some(RustKind::Mutable)) => {
                Way::Mutable
            }
            _ => Way::Direct,
        };
        // A `&str` is lent as itself.
        let own = if access == Access::Lend && expr.ty.is_reference() {
            Way::Shared
        } else {
            Way::Direct
        };
        expr.wholes().map(step).fold(own, Way::max)
    }

    fn is_reference(&self, expr: &Expr) -> bool {
        expr.local().is_some_and(|local| {
            self.parts.contains(&local)
                || self.program.locals[local].declared.mode() == Mode::Shared
        })
    }

    /// Whether a pattern must bind its parts by reference.
    pub(super) fn is_held_fast(&self, place: &Expr) -> bool {
        let is_parameter = place
            .base()
            .local()
            .is_some_and(|local| self.program.locals[local].declared.mode() == Mode::Mutable);
        is_parameter
            || self.is_reference(place.base())
            || !self.program.can_move_out_of(&place.ty)
            || place
                .wholes()
                .any(|part| !self.program.can_move_field(part))
    }

    fn lend(&mut self, expr: &Expr, access: Access, way: Way) -> Node {
        let root = expr.base().local();
        let life = match root.map(|root| self.program.storage(root)) {
            None => Life::Statement,
            Some(storage) if storage.is_cell() => Life::Statement,
            Some(Storage::Exclusive)
                if root.is_some_and(|root| self.function.parameters.contains(&root)) =>
            {
                Life::Beyond
            }
            Some(_) if way == Way::Mutable => Life::Beyond,
            Some(_) => Life::Owner,
        };
        let mode = if access == Access::Change {
            Mode::Mutable
        } else {
            Mode::Shared
        };
        self.issue((expr, 0), place_of(expr), root, life, mode)
    }

    pub(super) fn issue(
        &mut self,
        site: (&Expr, usize),
        place: Option<Place>,
        root: Option<LocalId>,
        life: Life,
        mode: Mode,
    ) -> Node {
        let source = match root.map(|root| self.program.locals[root].name.clone()) {
            Some(name) if &*name == TEMPORARY => Source::Temporary,
            Some(name) if life == Life::Statement => Source::Shared(name),
            Some(name) => Source::Named(name),
            None => Source::Temporary,
        };
        let described = Lent {
            source,
            mode,
            span: site.0.span,
        };
        let id = self.graph.loan(site, || Loan {
            place,
            life,
            described,
        });
        if life == Life::Statement {
            self.temporaries.push(id);
        }
        self.note_issued(id);
        Node::Loan(id)
    }

    pub(super) fn bind(&mut self, id: LocalId, held: &Held, span: Span) {
        let next = self.order.len();
        self.order.entry(id).or_insert(next);
        self.scope.push(id);
        self.give(id, held, span);
        self.renew(id);
    }

    pub(super) fn give(&mut self, id: LocalId, held: &Held, span: Span) {
        let local = &self.program.locals[id];
        if local.declared.mode() == Mode::Shared
            || local.ty.may_borrow()
            || self.parts.contains(&id)
        {
            self.graph.add(Node::Pointer(id), &held.all(), span);
        }
        if self.program.borrows(&local.ty) || local.ty.may_borrow() {
            self.graph.add(Node::Contents(id), &held.contents, span);
        }
        if self.program.is_invariant(&local.ty) && !local.ty.is_loan() {
            self.tie(held, &[Node::Contents(id)], span);
        }
    }

    /// Where Rust cannot shorten a value's lifetime, what shares that lifetime flows back into its
    /// sources.
    pub(super) fn tie(&mut self, value: &Held, sharing: &[Node], span: Span) {
        for &source in &value.contents {
            if let Node::Contents(local) = source
                && self.program.is_invariant(&self.program.locals[local].ty)
            {
                self.graph.add(source, sharing, span);
            }
        }
    }

    /// The variable of a pattern or a loop. Rust may bind it by reference unless a copy is free.
    pub(super) fn bind_part(&mut self, id: LocalId, whole: &Held, is_lent: bool, span: Span) {
        let is_copied = self.program.is_copy(&self.program.locals[id].ty);
        if is_lent && is_copied {
            return self.bind(
                id,
                &Held {
                    pointer: Vec::new(),
                    contents: whole.contents.clone(),
                },
                span,
            );
        }
        if is_lent {
            self.parts.insert(id);
        } else if !is_copied {
            self.graph.add(Node::Pointer(id), &whole.contents, span);
        }
        self.bind(id, whole, span);
    }

    /// What a lambda is given lasts only for its call.
    pub(super) fn bind_arguments(&mut self, expr: &Expr) {
        for (at, parameter) in expr.binders().into_iter().enumerate() {
            let loan = self.issue(
                (expr, at + 1),
                None,
                Some(parameter),
                Life::Argument(parameter),
                Mode::Shared,
            );
            self.bind(
                parameter,
                &Held {
                    pointer: vec![loan],
                    contents: vec![loan],
                },
                expr.span,
            );
        }
    }

    pub(super) fn assign(&mut self, var: LocalId, held: &Held, span: Span) {
        let local = &self.program.locals[var];
        if self.program.has_destructor(&local.ty) {
            self.use_local(var, Usage::Drop(span));
        }
        self.wait(held.all());
        self.touch(Place::whole(var), Act::Changed, span);
        self.resume(Usage::At(span));
        self.give(var, held, span);
        if self.program.storage(var) == Storage::Mutable {
            self.renew(var);
        }
    }
}

fn place_of(expr: &Expr) -> Option<Place> {
    let root = expr.base().local()?;
    let first = expr
        .wholes()
        .find(|part| part.whole().is_some_and(|whole| whole.local().is_some()));
    Some(match first.map(|part| &part.op) {
        Some(Op::Field { position, .. } | Op::Member { position, .. }) => {
            Place::field(root, *position)
        }
        _ => Place::whole(root),
    })
}
