//! Takes the fields out of an owned node, and builds the next node in its memory.
//!
//! An arm starts by peeking at the fields. It takes them as late as it can: after the tests that
//! only read them, and only on paths that no longer need the node as a whole.

use crate::back::ir::{Arm, Expr, LocalId, Op, Program, Storage, Type, Unpacking, Write};

/// For an arm that owns its slots. Does nothing unless one of them is a node.
pub fn claim_node(program: &mut Program, arm: &mut Arm) {
    if let Op::Unpack {
        node,
        fields,
        how: Unpacking::Peek,
        body,
    } = &mut arm.body.op
        && let Some(local) = node.local().filter(|local| arm.slots.contains(local))
    {
        let mut claim = Claim {
            program,
            node: local,
            ty: node.ty.clone(),
            fields,
            references: Vec::new(),
        };
        claim.sink(body);
    }
}

struct Claim<'a> {
    program: &'a mut Program,
    node: LocalId,
    ty: Type,
    fields: &'a [LocalId],
    /// What inner patterns have borrowed from the fields.
    references: Vec<LocalId>,
}

impl Claim<'_> {
    /// Opens the node here, or further down each path.
    fn sink(&mut self, expr: &mut Expr) {
        if !self.builds_alike(expr)
            && !self.gives_away(expr, Storage::Owned, &mut self.fields.to_vec())
        {
            return;
        }
        let is_node = |local: LocalId| local == self.node || self.references.contains(&local);
        let is_needed = expr.any(&mut |part| part.local().is_some_and(is_node));
        let can_sink = expr.has_tails() && !matches!(expr.op, Op::Labelled { .. });
        if !is_needed && (!can_sink || self.is_wanted_first(expr)) {
            return self.open(expr);
        }
        if !can_sink {
            return;
        }
        if let Some(root) = expr.subject().and_then(Expr::root)
            && (self.fields.contains(&root) || self.references.contains(&root))
        {
            let is_lent = |&part: &LocalId| !self.program.is_copy(&self.program.locals[part].ty);
            self.references
                .extend(expr.binders().into_iter().filter(is_lent));
        }
        self.note_loans(expr);
        for tail in expr.tails_mut() {
            self.sink(tail);
        }
    }

    /// A local may also borrow from a field through a call.
    fn note_loans(&mut self, expr: &Expr) {
        let is_known = |local| self.fields.contains(&local) || self.references.contains(&local);
        let mut values = expr.strict_operands();
        if values.any(|value| value.any(&mut |part| part.local().is_some_and(is_known))) {
            let borrows = |&local: &LocalId| {
                let local = &self.program.locals[local];
                local.declared.stand_in().is_some() || local.ty.may_borrow()
            };
            self.references
                .extend(expr.binders().into_iter().filter(borrows));
        }
    }

    /// Whether the first operand gains from owning, so that waiting for the tails would cost a
    /// clone.
    fn is_wanted_first(&self, expr: &Expr) -> bool {
        let Some((first, demand)) = self.program.with_demands(expr).next() else {
            return false;
        };
        let is_wanted = |&field: &LocalId| {
            if matches!(expr.op, Op::Switch { .. }) && first.root() == Some(field) {
                return self.gives_away(expr, Storage::Owned, &mut vec![field]);
            }
            self.gives_away(first, demand, &mut vec![field])
                && !expr.tails().any(|tail| tail.mentions(field))
        };
        self.builds_alike(first) || self.fields.iter().any(is_wanted)
    }

    /// Whether `expr` wants to own one of `locals`, or a part that a pattern takes from one.
    fn gives_away(&self, expr: &Expr, demand: Storage, locals: &mut Vec<LocalId>) -> bool {
        if let Some(root) = expr.root() {
            return demand == Storage::Owned
                && locals.contains(&root)
                && !self.program.is_copy(&expr.ty);
        }
        if expr
            .subject()
            .and_then(Expr::root)
            .is_some_and(|root| locals.contains(&root))
        {
            locals.extend(expr.binders());
        }
        // Code that repeats cannot move a local, but a stored closure takes it once.
        let is_stored = expr.is_lambda() && demand.is_on_heap();
        let runs_once = if expr.repeats() && !is_stored {
            expr.strict_operands().count()
        } else {
            usize::MAX
        };
        let mut operands = self.program.with_demands(expr).take(runs_once);
        operands.any(|(operand, demand)| self.gives_away(operand, demand, locals))
    }

    fn builds_alike(&self, expr: &Expr) -> bool {
        (matches!(expr.op, Op::Node { .. }) && expr.ty == self.ty)
            || (!expr.repeats() && expr.operands().any(|operand| self.builds_alike(operand)))
    }

    fn open(&mut self, expr: &mut Expr) {
        let owned: Vec<_> = self
            .fields
            .iter()
            .map(|&field| self.program.copy_local(field))
            .collect();
        expr.walk_mut(&mut |part| {
            if let Op::Local { local, .. } = &mut part.op
                && let Some(index) = self.fields.iter().position(|field| field == local)
            {
                *local = owned[index];
            }
        });
        let mut how = Unpacking::Take;
        if self.builds_alike(expr) {
            let contents = self.program.new_local("fields", self.ty.clone(), expr.span);
            self.program.set_storage(contents, Storage::Owned);
            self.refill(expr, contents);
            for (position, &field) in owned.iter().enumerate() {
                self.drop_idle_writes(expr, contents, position, field);
            }
            how = Unpacking::Reuse(contents);
        }
        expr.replace(|body| self.program.unpack(self.node, owned, how, body));
    }

    /// Uses the node at most once on each path. Tells whether it did on any.
    fn refill(&self, expr: &mut Expr, contents: LocalId) -> bool {
        match &mut expr.op {
            Op::Node { fields } if expr.ty == self.ty => {
                let fields = std::mem::take(fields).into_iter().enumerate();
                let writes = fields
                    .map(|(position, value)| Write { position, value })
                    .collect();
                let node = Box::new(self.program.read(self.node, expr.span));
                expr.op = Op::Refill {
                    contents,
                    writes,
                    node,
                };
                true
            }
            Op::If { .. } | Op::Switch { .. } => {
                let mut is_used = false;
                for branch in expr.tails_mut() {
                    is_used |= self.refill(branch, contents);
                }
                is_used
                    || expr
                        .strict_operands_mut()
                        .any(|test| self.refill(test, contents))
            }
            _ => {
                !expr.repeats()
                    && expr
                        .operands_mut()
                        .any(|operand| self.refill(operand, contents))
            }
        }
    }

    /// A field needs no write where it gets the value that it holds: its own, or the vacancy if it
    /// was taken out.
    fn drop_idle_writes(
        &self,
        expr: &mut Expr,
        contents: LocalId,
        position: usize,
        field: LocalId,
    ) {
        let mut uses = 0;
        let mut returns = 0;
        expr.walk(&mut |part| match &part.op {
            Op::Local { local, .. } if *local == field => uses += 1,
            Op::Refill {
                contents: through,
                writes,
                ..
            } if *through == contents => {
                let is_return = |write: &&Write| {
                    write.position == position && write.value.local() == Some(field)
                };
                returns += writes.iter().filter(is_return).count();
            }
            _ => {}
        });
        let vacancy = self
            .program
            .vacancy(&self.program.locals[field].ty, expr.span);
        let vacancy = vacancy.filter(|_| uses > returns);
        let is_held = |value: &Expr| match &vacancy {
            Some(vacancy) => is_same_constant(vacancy, value),
            None => value.local() == Some(field),
        };
        expr.walk_mut(&mut |part| {
            if let Op::Refill {
                contents: through,
                writes,
                ..
            } = &mut part.op
                && *through == contents
            {
                writes.retain(|write| write.position != position || !is_held(&write.value));
            }
        });
    }
}

fn is_same_constant(one: &Expr, other: &Expr) -> bool {
    match (&one.op, &other.op) {
        (Op::Literal(a), Op::Literal(b)) => a == b,
        (Op::Construct { constructor: a, .. }, Op::Construct { constructor: b, .. }) => {
            let mut slots = one.operands().zip(other.operands());
            a == b && slots.all(|(one, other)| is_same_constant(one, other))
        }
        _ => false,
    }
}
