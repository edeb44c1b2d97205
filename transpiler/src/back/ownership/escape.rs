//! Finds the closures that are stored, and from that how function parameters and `var`s must be
//! held.
//!
//! A closure that is only called or passed on stays on the stack and borrows what it uses. One that
//! is stored owns what it uses, so a function parameter that it mentions is stored too, and a `var`
//! moves to the heap.

use rustc_hash::FxHashMap;

use crate::back::ir::{Declared, Expr, FunctionId, Group, LocalId, Op, Passing, Program, Storage};
use crate::base::source::Span;
use crate::diagnostics::wording::backend::Problem;

pub fn find_escapes(program: &mut Program, groups: &[Group], problems: &mut Vec<Problem>) {
    let mut kept = FxHashMap::default();
    for group in groups {
        loop {
            let known = kept.len();
            for &id in &group.members {
                program.rewrite(id, |program, body| {
                    Escapes {
                        program,
                        kept: &mut kept,
                        depths: FxHashMap::default(),
                        depth: 0,
                        stored_depth: 0,
                    }
                    .visit(body, Storage::Owned);
                });
            }
            if !group.is_recursive || kept.len() == known {
                break;
            }
        }
        if group.is_recursive {
            group
                .members
                .iter()
                .for_each(|&id| stop_endless_instances(program, group, id));
        }
    }
    for (&local, &span) in &kept {
        let local = &program.locals[local];
        if matches!(local.declared, Declared::Shared | Declared::Mutable) {
            problems.push(Problem::BorrowKept {
                name: local.name.clone(),
                declared: local.span,
                kept: span,
            });
        }
    }
    for export in &program.exports {
        for (parameter, local) in export
            .parameters
            .iter()
            .zip(&program.functions[export.function].parameters)
        {
            if let (Passing::Closure, Some(&span)) = (parameter.passing, kept.get(local)) {
                problems.push(Problem::ClosureKept {
                    function: export.name.clone(),
                    name: parameter.name.clone(),
                    kept: span,
                });
            }
        }
    }
}

struct Escapes<'a> {
    program: &'a mut Program,
    /// The first place where each borrowed local has to outlive its call.
    kept: &'a mut FxHashMap<LocalId, Span>,
    /// How many lambdas stand around each binding.
    depths: FxHashMap<LocalId, usize>,
    depth: usize,
    /// The depth inside the innermost stored lambda.
    stored_depth: usize,
}

impl Escapes<'_> {
    fn visit(&mut self, expr: &Expr, demand: Storage) {
        let outer = (self.depth, self.stored_depth);
        if expr.is_lambda() {
            self.depth += 1;
            self.stored_depth = if demand.is_closure() {
                self.stored_depth
            } else {
                self.depth
            };
        }
        if self.depth > 0 {
            self.depths
                .extend(expr.binders().into_iter().map(|local| (local, self.depth)));
        }
        if let Some(local) = expr.mention() {
            self.mention(
                local,
                if expr.local().is_some() {
                    demand
                } else {
                    Storage::Mutable
                },
                expr.span,
            );
        }
        for (index, operand) in expr.operands.iter().enumerate() {
            if let Op::Again(function) = expr.op {
                // One variable of a loop cannot hold closures of two types.
                let parameter = self.program.functions[function].parameters[index];
                if self.program.locals[parameter].storage.is_closure()
                    && operand.local() != Some(parameter)
                {
                    self.keep(parameter, Storage::Owned, operand.span);
                }
            }
            self.visit(operand, self.program.demand(expr, index));
        }
        (self.depth, self.stored_depth) = outer;
    }

    fn mention(&mut self, id: LocalId, demand: Storage, span: Span) {
        let bound_at = self.depths.get(&id).copied().unwrap_or(0);
        let (is_captured, is_stored) = (bound_at < self.depth, bound_at < self.stored_depth);
        let local = &mut self.program.locals[id];
        if local.declared.can_change() {
            if is_stored || demand == Storage::SharedCell {
                self.keep(id, Storage::SharedCell, span);
            } else if local.storage == Storage::Mutable
                && (is_captured || demand == Storage::LentCell)
            {
                local.storage = Storage::Cell;
            }
        } else if local.storage.is_closure() && (is_stored || !demand.is_closure()) {
            self.keep(id, Storage::Owned, span);
        } else if local.declared == Declared::Shared && is_stored {
            self.kept.entry(id).or_insert(span);
        }
    }

    fn keep(&mut self, id: LocalId, storage: Storage, span: Span) {
        self.kept.entry(id).or_insert(span);
        // A `&mut` that is kept is an error, which its callers need not hear of.
        if self.program.locals[id].declared != Declared::Mutable {
            self.program.locals[id].storage = storage;
        }
    }
}

/// A recursive call with a new closure would instantiate an `impl Fn` parameter without end, so
/// that one is `dyn`.
fn stop_endless_instances(program: &mut Program, group: &Group, id: FunctionId) {
    program.rewrite(id, |program, body| {
        body.walk(&mut |call| {
            let Some(callee) = call
                .callee()
                .filter(|callee| group.members.binary_search(callee).is_ok())
            else {
                return;
            };
            for (argument, &parameter) in call
                .operands
                .iter()
                .zip(&program.functions[callee].parameters)
            {
                let storage = &mut program.locals[parameter].storage;
                if argument.is_lambda() && *storage == Storage::Closure {
                    *storage = Storage::DynClosure;
                }
            }
        });
    });
}
