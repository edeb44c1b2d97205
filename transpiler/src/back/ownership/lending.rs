//! Checks the use of `&` and `&mut`, so that rustc has nothing to refuse and no cell is opened
//! twice.

use crate::back::ir::{Declared, Expr, LocalId, Op, Program};
use crate::base::parameter::Mode;
use crate::diagnostics::wording::backend::BackendError;

pub fn check_lending(program: &mut Program, errors: &mut Vec<BackendError>) {
    for id in program.functions.ids() {
        let returned = returned_locals(&mut program.functions[id].body);
        let mut check = Check { program, errors };
        for value in &returned {
            check.kept(value);
        }
        program.functions[id]
            .body
            .walk(&mut |expr| check.operation(expr));
    }
}

/// The locals that the function, or a lambda in it, gives as its result.
fn returned_locals(body: &mut Expr) -> Vec<Expr> {
    let mut returned = Vec::new();
    let mut note = |result: &mut Expr| {
        if result.local().is_some() {
            returned.push(result.clone());
        }
    };
    body.walk_mut(&mut |expr| {
        if let Op::Lambda(lambda) = &mut expr.op {
            lambda.body.for_each_result(&mut note);
        }
    });
    body.for_each_result(&mut note);
    returned
}

struct Check<'a> {
    program: &'a Program,
    errors: &'a mut Vec<BackendError>,
}

impl Check<'_> {
    fn operation(&mut self, expr: &Expr) {
        match expr.op {
            Op::Call { .. } | Op::Apply { .. } => self.call(expr),
            Op::Construct { .. } | Op::Node { .. } | Op::List { .. } | Op::Assign { .. } => {
                for value in expr.operands() {
                    self.kept(value);
                }
            }
            _ => {}
        }
    }

    /// A plain value is copied at no cost, so only the others cannot be kept.
    fn kept(&mut self, value: &Expr) {
        if let Some(local) = value.local().map(|local| &self.program.locals[local])
            && matches!(local.declared, Declared::Shared | Declared::Mutable)
            && !self.program.is_plain(&local.ty)
        {
            self.errors.push(BackendError::BorrowKept {
                name: local.name.clone(),
                declared: local.span,
                kept: value.span,
            });
        }
    }

    fn call(&mut self, call: &Expr) {
        let program = self.program;
        let operands = written_modes(program, call);
        for (index, &(argument, mode)) in operands.iter().enumerate() {
            let var = argument
                .root()
                .filter(|&root| program.locals[root].declared.can_change());
            match (mode, var) {
                (Mode::Mutable, None) => self.not_mutable(argument),
                (Mode::Mutable, _) if argument.local().is_none() => {
                    self.errors.push(BackendError::NotAVariable(argument.span))
                }
                (Mode::Value, _) | (_, None) => {}
                (_, Some(var)) => self.conflicts(call, &operands, index, var),
            }
        }
    }

    fn not_mutable(&mut self, argument: &Expr) {
        let Some(local) = argument.local().map(|local| &self.program.locals[local]) else {
            return self.errors.push(BackendError::NotAVariable(argument.span));
        };
        let name = local.name.clone();
        let declared = local.span;
        let changed = argument.span;
        self.errors.push(match local.declared {
            Declared::Shared => BackendError::SharedIsChanged {
                name,
                declared,
                changed,
            },
            _ => BackendError::NotAVar {
                name,
                declared,
                changed,
            },
        });
    }

    /// Reports another operand that reaches `var` while the one at `index` lends it.
    fn conflicts(&mut self, call: &Expr, operands: &[(&Expr, Mode)], index: usize, var: LocalId) {
        let program = self.program;
        let (lent, mode) = operands[index];
        let is_extern = call
            .callee()
            .is_some_and(|id| program.functions[id].is_extern());
        // Rust's own `&mut` allows no other access at all.
        let is_exclusive = is_extern && mode == Mode::Mutable;
        let conflicts =
            |&(position, &(other, other_mode)): &(usize, &(&Expr, Mode))| match other_mode {
                _ if position == index => false,
                _ if other.is_lambda() && is_exclusive => other.mentions(var),
                _ if other.is_lambda() => mode == Mode::Shared && changes(program, other, var),
                Mode::Mutable => {
                    other.root() == Some(var) && (mode == Mode::Shared || position > index)
                }
                Mode::Value | Mode::Shared => false,
            };
        if let Some((_, (other, _))) = operands.iter().enumerate().find(conflicts) {
            self.errors.push(BackendError::ReachedWhileLent {
                name: program.locals[var].name.clone(),
                mode,
                lent: lent.span,
                other: other.span,
            });
        }
    }
}

/// The operands of a call with the modes that the source gives them. A `var` that a lifted function
/// captures has none.
fn written_modes<'e>(program: &Program, call: &'e Expr) -> Vec<(&'e Expr, Mode)> {
    let Op::Call {
        function,
        arguments,
        ..
    } = &call.op
    else {
        return program.with_modes(call).collect();
    };
    let mode = |&parameter: &LocalId| match program.locals[parameter].declared {
        Declared::CapturedVar => Mode::Value,
        declared => declared.mode(),
    };
    arguments
        .iter()
        .zip(program.functions[*function].parameters.iter().map(mode))
        .collect()
}

/// Whether running `expr` can assign `var`, or lend it as `&mut`.
fn changes(program: &Program, expr: &Expr, var: LocalId) -> bool {
    let mut pending = vec![(expr, var)];
    let mut seen = vec![var];
    while let Some((code, var)) = pending.pop() {
        let mut is_change = |part: &Expr| {
            // A lifted function has the `var` as a parameter of its own, so its body tells.
            if let Op::Call {
                function,
                arguments,
                ..
            } = &part.op
            {
                let callee = &program.functions[*function];
                for (&parameter, argument) in callee.parameters.iter().zip(arguments) {
                    let is_captured = program.locals[parameter].declared == Declared::CapturedVar;
                    if is_captured && argument.local() == Some(var) && !seen.contains(&parameter) {
                        seen.push(parameter);
                        pending.push((&callee.body, parameter));
                    }
                }
            }
            let lends = |&(argument, mode): &(&Expr, Mode)| {
                mode == Mode::Mutable && argument.local() == Some(var)
            };
            match part.op {
                Op::Assign { var: assigned, .. } => assigned == var,
                Op::Call { .. } | Op::Apply { .. } => {
                    written_modes(program, part).iter().any(lends)
                }
                _ => false,
            }
        };
        if code.any(&mut is_change) {
            return true;
        }
    }
    false
}
