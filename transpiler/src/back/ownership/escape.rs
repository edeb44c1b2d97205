//! Finds the closures that are stored, and from that how function parameters and `var`s must be
//! held.
//!
//! A closure that is only called or passed on stays on the stack and borrows what it uses. One that
//! is stored owns what it uses, so a function parameter that it mentions is stored too, and a `var`
//! moves to the heap.

use rustc_hash::FxHashMap;

use crate::back::ir::{
    Component, Declared, Expr, FunctionId, LocalId, Op, Passing, Program, Storage,
};
use crate::base::source::Span;
use crate::diagnostics::wording::backend::BackendError;

/// The first expression for which each local has to outlive its call.
type Kept = FxHashMap<LocalId, Span>;

pub fn find_escapes(
    program: &mut Program,
    components: &[Component],
    errors: &mut Vec<BackendError>,
) {
    let mut kept = Kept::default();
    for component in components {
        loop {
            let known = kept.len();
            for &id in &component.members {
                visit_function(program, id, &mut kept);
            }
            if !component.is_recursive || kept.len() == known {
                break;
            }
        }
        if component.is_recursive {
            stop_endless_instances(program, component);
        }
    }
    report_kept_borrows(program, &kept, errors);
}

fn visit_function(program: &mut Program, id: FunctionId, kept: &mut Kept) {
    program.rewrite(id, |program, body| {
        let mut escapes = Escapes {
            program,
            kept,
            depths: FxHashMap::default(),
            depth: 0,
            stored_depth: 0,
        };
        escapes.visit(body, Storage::Owned);
    });
}

fn report_kept_borrows(program: &Program, kept: &Kept, errors: &mut Vec<BackendError>) {
    for (&local, &span) in kept {
        let local = &program.locals[local];
        if matches!(local.declared, Declared::Shared | Declared::Mutable) {
            errors.push(BackendError::BorrowKept {
                name: local.name.clone(),
                declared: local.span,
                kept: span,
            });
        }
    }
    for export in &program.exports {
        let locals = &program.functions[export.function].parameters;
        for (parameter, local) in export.parameters.iter().zip(locals) {
            if let (Passing::Closure, Some(&span)) = (parameter.rust.passing, kept.get(local)) {
                errors.push(BackendError::ClosureKept {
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
    kept: &'a mut Kept,
    /// How many lambdas stand around each binding.
    depths: FxHashMap<LocalId, usize>,
    depth: usize,
    /// The depth inside the innermost stored lambda.
    stored_depth: usize,
}

impl Escapes<'_> {
    fn visit(&mut self, expr: &Expr, demand: Storage) {
        let outer_depth = self.depth;
        let outer_stored_depth = self.stored_depth;
        if expr.is_lambda() {
            self.depth += 1;
            if !demand.is_closure() {
                self.stored_depth = self.depth;
            }
        }
        if self.depth > 0 {
            for local in expr.binders() {
                self.depths.insert(local, self.depth);
            }
        }
        match &expr.op {
            Op::Local { local, .. } => self.mention(*local, demand, expr.span),
            Op::Assign { var, .. } => self.mention(*var, Storage::Mutable, expr.span),
            Op::Again {
                function,
                arguments,
            } => self.keep_replaced_closures(*function, arguments),
            _ => {}
        }
        for (operand, demand) in expr.operands().zip(self.program.demands(expr)) {
            self.visit(operand, demand);
        }
        self.depth = outer_depth;
        self.stored_depth = outer_stored_depth;
    }

    /// One variable of a loop cannot hold closures of two types.
    fn keep_replaced_closures(&mut self, function: FunctionId, arguments: &[Expr]) {
        let parameters = self.program.functions[function].parameters.clone();
        for (parameter, argument) in parameters.into_iter().zip(arguments) {
            if self.program.storage(parameter).is_closure() && argument.local() != Some(parameter) {
                self.keep(parameter, Storage::Owned, argument.span);
            }
        }
    }

    fn mention(&mut self, local: LocalId, demand: Storage, span: Span) {
        let bound_at = self.depths.get(&local).copied().unwrap_or(0);
        let is_captured = bound_at < self.depth;
        let is_stored = bound_at < self.stored_depth;
        let declared = self.program.locals[local].declared;
        let storage = self.program.storage(local);
        if declared.can_change() {
            if is_stored || demand == Storage::SharedCell {
                self.keep(local, Storage::SharedCell, span);
            } else if storage == Storage::Mutable && (is_captured || demand == Storage::LentCell) {
                self.program.set_storage(local, Storage::Cell);
            }
        } else if storage.is_closure() && (is_stored || !demand.is_closure()) {
            self.keep(local, Storage::Owned, span);
        } else if declared == Declared::Shared && is_stored {
            self.kept.entry(local).or_insert(span);
        }
    }

    fn keep(&mut self, local: LocalId, storage: Storage, span: Span) {
        self.kept.entry(local).or_insert(span);
        // A `&mut` that is kept is an error, which its callers need not hear of.
        if self.program.locals[local].declared != Declared::Mutable {
            self.program.set_storage(local, storage);
        }
    }
}

/// A recursive call with a new closure would instantiate an `impl Fn` parameter without end, so
/// that one is `dyn`.
fn stop_endless_instances(program: &mut Program, component: &Component) {
    let mut endless = Vec::new();
    for &id in &component.members {
        program.functions[id].body.walk(&mut |call| {
            if let Op::Call {
                function,
                arguments,
                ..
            } = &call.op
                && component.members.binary_search(function).is_ok()
            {
                let passed = program.functions[*function]
                    .parameters
                    .iter()
                    .zip(arguments);
                let new = passed.filter(|(_, argument)| argument.is_lambda());
                endless.extend(new.map(|(&parameter, _)| parameter));
            }
        });
    }
    for parameter in endless {
        if program.storage(parameter) == Storage::Closure {
            program.set_storage(parameter, Storage::DynClosure);
        }
    }
}
