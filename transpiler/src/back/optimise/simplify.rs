//! Removes the scaffolding that lowering and inlining leave: aliases, dead bindings, and tests of
//! known values.

use rustc_hash::{FxHashMap, FxHashSet};

use super::inline::inline_wrapper;
use crate::back::ir::{
    Declared, Expr, FunctionId, Head, Layout, LocalId, Op, Program, Storage, Test,
};

pub fn simplify(program: &mut Program, function: FunctionId) {
    program.rewrite(function, |program, body| {
        body.replace(|body| {
            Simplifier {
                program,
                temporaries: FxHashSet::default(),
                aliases: FxHashMap::default(),
                uses: FxHashMap::default(),
            }
            .expr(body)
        });
    });
}

struct Simplifier<'a> {
    program: &'a mut Program,
    /// Parameters of inlined code, whose names mean nothing to the reader.
    temporaries: FxHashSet<LocalId>,
    aliases: FxHashMap<LocalId, Expr>,
    /// May count too many, but never too few.
    uses: FxHashMap<LocalId, usize>,
}

impl Simplifier<'_> {
    fn expr(&mut self, mut expr: Expr) -> Expr {
        if let Some(alias) = expr.local().and_then(|local| self.aliases.get(&local)) {
            let mut place = alias.clone();
            place.walk_mut(&mut |part| {
                part.span = expr.span;
                part.mention()
                    .into_iter()
                    .for_each(|local| *self.uses.entry(local).or_default() += 1);
            });
            return place;
        }
        if let Some(local) = expr.mention() {
            *self.uses.entry(local).or_default() += 1;
        }
        if let Some((inlined, parameters)) = inline_wrapper(self.program, &mut expr) {
            self.temporaries.extend(parameters);
            return self.expr(inlined);
        }
        if self.is_applied_lambda(&expr) {
            self.temporaries.extend(expr.operands[0].binders());
            return self.expr(beta_reduced(expr));
        }
        let strict = expr.strict_operands();
        for index in 0..strict {
            expr.operands[index].replace(|operand| self.expr(operand));
            if expr.operands[index].diverges() {
                return self.cut_short(expr, index);
            }
        }
        match &expr.op {
            Op::Let(local) => {
                let (local, body) = (*local, expr.operands.remove(1));
                return self.bind(local, expr.operands.remove(0), |this| this.expr(body));
            }
            Op::Switch(_) if self.is_known(&expr.operands[0]) => return self.known_arm(expr),
            _ => {}
        }
        expr.operands[strict..]
            .iter_mut()
            .for_each(|operand| operand.replace(|operand| self.expr(operand)));
        self.reduce(expr)
    }

    /// Rust could not type what follows an operand that never gives a value.
    fn cut_short(&self, mut expr: Expr, index: usize) -> Expr {
        let mut last = expr.operands[index].take();
        last.retype(&expr.ty);
        let earlier = expr
            .operands
            .drain(..index)
            .filter(|operand| !self.program.is_inert(operand));
        Expr::bind_all(earlier.map(|operand| (None, operand)).collect(), last)
    }

    fn bind(
        &mut self,
        local: Option<LocalId>,
        value: Expr,
        body: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        let is_val = local.is_some_and(|local| !self.program.locals[local].declared.can_change());
        if let Some(local) = local.filter(|_| is_val && self.is_alias(&value)) {
            // Each use of the alias counts in its place.
            value.walk(&mut |part| {
                part.mention()
                    .into_iter()
                    .for_each(|root| _ = self.uses.entry(root).and_modify(|uses| *uses -= 1))
            });
            self.aliases.insert(local, value);
            return body(self);
        }
        let mut body = body(self);
        let Some((local, &uses)) =
            local.and_then(|local| Some((local, self.uses.get(&local).filter(|&&uses| uses > 0)?)))
        else {
            let is_last =
                value.ty.is_unit() && body.ty.is_unit() && matches!(body.op, Op::Construct(_));
            return match self.program.is_inert(&value) || value.root().is_some() {
                true => body,
                false if is_last => value,
                false => Expr::bind(None, value, body),
            };
        };
        match &body.op {
            _ if !is_val || uses > 1 => {}
            Op::Local(only, _) if *only == local => return value,
            Op::Switch(_) if body.operands[0].local() == Some(local) => {
                body.operands[0] = value;
                return body;
            }
            _ if value.is_lambda()
                || (self.temporaries.contains(&local)
                    && self.comes_first(local, &body) == Some(true)) =>
            {
                let mut value = Some(value);
                body.walk_mut(&mut |part| {
                    if let Some(value) = value.take_if(|_| part.local() == Some(local)) {
                        *part = value;
                    }
                });
                return body;
            }
            _ => {}
        }
        Expr::bind(Some(local), value, body)
    }

    /// Whether `local` is read before `expr` does anything. `None` if it neither reads it nor does
    /// anything.
    fn comes_first(&self, local: LocalId, expr: &Expr) -> Option<bool> {
        if expr.local() == Some(local) {
            return Some(true);
        }
        let mut first = expr.operands[..expr.strict_operands()].iter();
        first
            .find_map(|operand| self.comes_first(local, operand))
            .or((!self.program.is_inert(expr)).then_some(false))
    }

    /// A binding would copy these, which is needless for a local and may be dear or impossible for
    /// a field.
    fn is_alias(&self, value: &Expr) -> bool {
        let place = if value.ty.head == Head::Vector {
            value.lent(Storage::View)
        } else {
            value
        };
        self.program.is_fixed_place(place)
            && (place.local().is_some()
                || place.ty.is_function()
                || !self.program.is_plain(&place.ty))
    }

    fn is_applied_lambda(&self, expr: &Expr) -> bool {
        let (
            Op::Apply,
            [
                Expr {
                    op: Op::Lambda(lambda),
                    ..
                },
                ..,
            ],
        ) = (&expr.op, &expr.operands[..])
        else {
            return false;
        };
        lambda.parameters.iter().all(|&id| {
            matches!(
                self.program.locals[id].declared,
                Declared::Val | Declared::Implicit
            )
        })
    }

    fn is_known(&self, subject: &Expr) -> bool {
        matches!(subject.op, Op::Construct(index) if self.program.layout(&subject.ty, index) == Layout::Inline)
    }

    fn known_arm(&mut self, mut switch: Expr) -> Expr {
        let subject = switch.operands.remove(0);
        let (Op::Switch(arms), Op::Construct(index)) = (switch.op, subject.op) else {
            unreachable!("the subject is known")
        };
        let mut arms = arms.into_iter().zip(switch.operands);
        let chosen = arms
            .find(|(arm, _)| arm.test == Test::Constructor(index) || arm.test == Test::Otherwise);
        let (arm, body) = chosen.expect("a switch covers every constructor");
        let names = arm
            .fields
            .into_iter()
            .map(Some)
            .chain(std::iter::repeat(None));
        self.bind_each(&mut names.zip(subject.operands), body)
    }

    fn bind_each(
        &mut self,
        bindings: &mut dyn Iterator<Item = (Option<LocalId>, Expr)>,
        body: Expr,
    ) -> Expr {
        match bindings.next() {
            Some((local, value)) => self.bind(local, value, |this| this.bind_each(bindings, body)),
            None => self.expr(body),
        }
    }

    fn reduce(&self, mut expr: Expr) -> Expr {
        match (&expr.op, &mut expr.operands[..]) {
            (Op::Field(index), [record])
                if matches!(record.op, Op::Construct(_)) && self.program.is_inert(record) =>
            {
                record.operands.swap_remove(*index)
            }
            (Op::Concat, _) => {
                let parts = |part: Expr| {
                    if matches!(part.op, Op::Concat) {
                        part.operands
                    } else {
                        vec![part]
                    }
                };
                Expr {
                    operands: expr.operands.into_iter().flat_map(parts).collect(),
                    ..expr
                }
            }
            (
                Op::Lambda(lambda),
                [
                    Expr {
                        op: Op::Apply,
                        operands,
                        ..
                    },
                ],
            ) => {
                let function = &operands[0];
                let forwards = operands[1..].iter().map(Expr::local).eq(lambda
                    .parameters
                    .iter()
                    .copied()
                    .map(Some));
                let is_outer = function
                    .root()
                    .is_some_and(|root| !lambda.parameters.contains(&root));
                if forwards
                    && is_outer
                    && function.ty == expr.ty
                    && self.program.is_fixed_place(function)
                {
                    return operands.swap_remove(0);
                }
                expr
            }
            _ => expr,
        }
    }
}

fn beta_reduced(mut apply: Expr) -> Expr {
    let Expr {
        op: Op::Lambda(lambda),
        mut operands,
        ..
    } = apply.operands.remove(0)
    else {
        unreachable!("the function is a lambda")
    };
    Expr::bind_all(
        lambda
            .parameters
            .into_iter()
            .map(Some)
            .zip(apply.operands)
            .collect(),
        operands.remove(0),
    )
}
