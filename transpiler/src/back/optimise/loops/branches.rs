//! Moves constructors into the branches of their field, where that puts a call directly under them.
//!
//! `Cons(x, if done then Nil else f(n))` becomes `if done then Cons(x, Nil) else Cons(x, f(n))`.

use super::cycles::last_call;
use super::sites::name_work;
use crate::back::ir::{CallGraph, Duplication, Expr, FunctionId, Op, Program, Type};

/// Each branch gets a copy of the other fields, which may have this size at most.
const LARGEST_COPY: usize = 40;

pub fn sink_constructors(program: &mut Program, graph: &CallGraph) {
    for id in graph.recursive() {
        let function = &program.functions[id];
        if function.body.any(&mut |expr| expr.callee() == Some(id)) {
            let whole = function.result.clone();
            program.rewrite(id, |program, body| {
                Sinking { program, id, whole }.results(body)
            });
        }
    }
}

struct Sinking<'a> {
    program: &'a mut Program,
    id: FunctionId,
    /// The type of the function's result.
    whole: Type,
}

impl Sinking<'_> {
    fn results(&mut self, body: &mut Expr) {
        body.for_each_result(&mut |result| {
            if self.sink(result) {
                self.results(result);
            }
        });
    }

    /// Tells whether `construct` has become a branch, or a binding around one.
    fn sink(&mut self, construct: &mut Expr) -> bool {
        let fields = construct.fields_mut();
        let Some(position) = fields
            .iter_mut()
            .rposition(|field| self.leads_to_call(field))
        else {
            return false;
        };
        if last_call(&mut fields[position], &|callee, ty| self.is_own(callee, ty)).is_some() {
            return false;
        }
        let is_light = |field: &Expr| self.program.is_inert(field) && field.size() <= LARGEST_COPY;
        if !fields[position + 1..].iter().all(is_light) {
            return false;
        }
        if fields[position].is_construct() && !self.sink(&mut fields[position]) {
            return false;
        }
        let mut bindings = Vec::new();
        name_work(self.program, &mut fields[..position], &mut bindings);
        for field in &mut fields[..position] {
            if field.size() > LARGEST_COPY {
                self.program.name_value("field", field, &mut bindings);
            }
        }
        let mut branch = fields[position].take();
        self.surround(&mut branch, construct, position);
        *construct = Expr::bind_all(bindings, branch);
        true
    }

    /// Puts each tail of `branch` in a copy of `construct`.
    fn surround(&mut self, branch: &mut Expr, construct: &Expr, position: usize) {
        if branch.diverges() {
            return branch.retype(&construct.ty);
        }
        if is_branching(branch) {
            branch.ty = construct.ty.clone();
            for tail in branch.tails_mut() {
                self.surround(tail, construct, position);
            }
            return;
        }
        let mut copy = Duplication::new(&[], &[]).expr(self.program, construct);
        copy.fields_mut()[position] = branch.take();
        *branch = copy;
    }

    fn leads_to_call(&self, expr: &mut Expr) -> bool {
        match expr.op {
            Op::Call { function, .. } => self.is_own(function, &expr.ty),
            _ if is_branching(expr) => expr.tails_mut().any(|tail| self.leads_to_call(tail)),
            _ => expr
                .fields_mut()
                .iter_mut()
                .any(|field| self.leads_to_call(field)),
        }
    }

    fn is_own(&self, callee: FunctionId, ty: &Type) -> bool {
        callee == self.id && *ty == self.whole
    }
}

/// The jumps to a label would need the constructor too, so a labelled block stays whole.
fn is_branching(expr: &Expr) -> bool {
    expr.has_tails() && !matches!(expr.op, Op::Labelled { .. })
}
