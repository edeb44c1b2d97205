//! Takes the fields out of an owned node, and builds the next node in its memory.
//!
//! An arm starts by peeking at the fields. It takes them as late as it can: after the tests that
//! only read them, and only on paths that no longer need the node as a whole.

use crate::back::ir::{Expr, LocalId, Op, Program, Storage, Type, Unpacking};

/// Does nothing unless `arm` starts by unpacking one of the `owned` locals.
pub fn claim_node(program: &mut Program, arm: &mut Expr, owned: &[LocalId]) {
    if let (Op::Unpack(fields, Unpacking::Peek), [node, body]) = (&arm.op, &mut arm.operands[..])
        && let Some(local) = node.local().filter(|local| owned.contains(local))
    {
        Claim {
            program,
            node: local,
            ty: node.ty.clone(),
            fields,
            references: Vec::new(),
        }
        .sink(body);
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
    fn sink(&mut self, expr: &mut Expr) {
        if !self.builds_alike(expr)
            && !self.gives_away(expr, Storage::Owned, &mut self.fields.to_vec())
        {
            return;
        }
        let is_needed = expr.any(&mut |part| {
            part.local()
                .is_some_and(|local| local == self.node || self.references.contains(&local))
        });
        let tails = if matches!(expr.op, Op::Labelled(_)) {
            0..0
        } else {
            expr.tails()
        };
        if !is_needed && (tails.is_empty() || self.is_wanted_first(expr)) {
            return self.open(expr);
        }
        if matches!(expr.op, Op::Switch(_) | Op::Unpack(..))
            && expr.operands[0]
                .root()
                .is_some_and(|root| self.fields.contains(&root) || self.references.contains(&root))
        {
            let lent = expr
                .binders()
                .into_iter()
                .filter(|&part| !self.program.is_copy(&self.program.locals[part].ty));
            self.references.extend(lent);
        }
        expr.operands[tails]
            .iter_mut()
            .for_each(|tail| self.sink(tail));
    }

    /// Whether the first operand gains from owning, so that waiting for the others would cost a
    /// clone.
    fn is_wanted_first(&self, expr: &Expr) -> bool {
        let (first, rest) = (&expr.operands[0], &expr.operands[1..]);
        self.builds_alike(first)
            || self.fields.iter().any(|&field| match expr.op {
                Op::Switch(_) if first.root() == Some(field) => {
                    self.gives_away(expr, Storage::Owned, &mut vec![field])
                }
                _ => {
                    self.gives_away(first, self.program.demand(expr, 0), &mut vec![field])
                        && !rest.iter().any(|later| later.mentions(field))
                }
            })
    }

    /// Whether `expr` wants to own one of `locals`, or a part that a pattern takes from one.
    fn gives_away(&self, expr: &Expr, demand: Storage, locals: &mut Vec<LocalId>) -> bool {
        if let Some(root) = expr.root() {
            return demand == Storage::Owned
                && locals.contains(&root)
                && !self.program.is_copy(&expr.ty);
        }
        if matches!(expr.op, Op::Switch(_) | Op::Unpack(..))
            && expr.operands[0]
                .root()
                .is_some_and(|root| locals.contains(&root))
        {
            locals.extend(expr.binders());
        }
        let runs_once = if expr.repeats() && !(expr.is_lambda() && demand == Storage::Owned) {
            expr.strict_operands()
        } else {
            expr.operands.len()
        };
        (0..runs_once).any(|index| {
            self.gives_away(
                &expr.operands[index],
                self.program.demand(expr, index),
                locals,
            )
        })
    }

    fn builds_alike(&self, expr: &Expr) -> bool {
        (matches!(expr.op, Op::Node) && expr.ty == self.ty)
            || (!expr.repeats()
                && expr
                    .operands
                    .iter()
                    .any(|operand| self.builds_alike(operand)))
    }

    fn open(&mut self, expr: &mut Expr) {
        let owned: Vec<_> = self
            .fields
            .iter()
            .map(|&field| self.program.copy_local(field))
            .collect();
        expr.walk_mut(&mut |part| {
            if let Op::Local(local, _) = &mut part.op
                && let Some(index) = self.fields.iter().position(|field| field == local)
            {
                *local = owned[index];
            }
        });
        let mut how = Unpacking::Take;
        if self.builds_alike(expr) {
            let contents = self.program.new_local("fields", self.ty.clone(), expr.span);
            self.refill(expr, contents);
            owned
                .iter()
                .enumerate()
                .for_each(|(index, &field)| self.leave_unchanged(expr, contents, index, field));
            how = Unpacking::Reuse(contents);
        }
        let (ty, span) = (expr.ty.clone(), expr.span);
        *expr = Expr::new(
            Op::Unpack(owned, how),
            [self.program.read(self.node, span), expr.take()],
            ty,
            span,
        );
    }

    /// Uses the node at most once on each path. Tells whether it did on any.
    fn refill(&self, expr: &mut Expr, contents: LocalId) -> bool {
        match expr.op {
            Op::Node if expr.ty == self.ty => {
                expr.op = Op::Refill(contents, (0..expr.operands.len()).collect());
                expr.operands.push(self.program.read(self.node, expr.span));
                true
            }
            Op::If | Op::Switch(_) => {
                let refilled = expr.operands[1..]
                    .iter_mut()
                    .map(|branch| self.refill(branch, contents))
                    .filter(|&done| done);
                refilled.count() > 0 || self.refill(&mut expr.operands[0], contents)
            }
            _ => {
                !expr.repeats()
                    && expr
                        .operands
                        .iter_mut()
                        .any(|operand| self.refill(operand, contents))
            }
        }
    }

    /// A field needs no write where it gets the value that it holds: its own, or the vacancy if it
    /// was taken out.
    fn leave_unchanged(&self, expr: &mut Expr, contents: LocalId, index: usize, field: LocalId) {
        let written = |part: &Expr| match &part.op {
            Op::Refill(through, positions) if *through == contents => {
                positions.iter().position(|&at| at == index)
            }
            _ => None,
        };
        let (mut uses, mut returns) = (0, 0);
        expr.walk(&mut |part| {
            uses += usize::from(part.local() == Some(field));
            returns += usize::from(
                written(part).is_some_and(|at| part.operands[at].local() == Some(field)),
            );
        });
        let vacancy = self
            .program
            .vacancy(&self.program.locals[field].ty, expr.span)
            .filter(|_| uses > returns);
        let is_held = |value: &Expr| match vacancy.as_ref().map(|vacancy| (&vacancy.op, &value.op))
        {
            Some((Op::Construct(left), Op::Construct(given))) => {
                left == given && value.operands.is_empty()
            }
            Some(_) => false,
            None => value.local() == Some(field),
        };
        expr.walk_mut(&mut |part| {
            let unchanged = written(part).filter(|&at| is_held(&part.operands[at]));
            if let (Some(at), Op::Refill(_, positions)) = (unchanged, &mut part.op) {
                positions.remove(at);
                part.operands.remove(at);
            }
        });
    }
}
