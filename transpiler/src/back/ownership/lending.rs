//! Checks what each call lends with `&` and `&mut`, so that rustc has nothing to refuse and no cell
//! is opened twice.

use super::aliasing::{Aliasing, Reach, changes};
use crate::back::ir::{Declared, Expr, LocalId, Op, Program};
use crate::base::parameter::Mode;
use crate::diagnostics::wording::backend::BackendError;

pub fn check_lending(program: &Program, aliasing: &Aliasing, body: &Expr) -> Vec<BackendError> {
    let mut check = Check {
        program,
        aliasing,
        errors: Vec::new(),
    };
    body.walk(&mut |expr| {
        let changes_argument = || {
            program
                .with_modes(expr)
                .any(|(_, mode)| mode == Mode::Mutable)
        };
        if matches!(expr.op, Op::Call { .. } | Op::Apply { .. })
            || (matches!(expr.op, Op::Primitive { .. }) && changes_argument())
        {
            check.call(expr);
        }
    });
    check.errors
}

struct Check<'a> {
    program: &'a Program,
    aliasing: &'a Aliasing,
    errors: Vec<BackendError>,
}

impl Check<'_> {
    fn call(&mut self, call: &Expr) {
        let program = self.program;
        let operands = written_modes(program, call);
        for (index, &(argument, mode)) in operands.iter().enumerate() {
            let argument = argument.changed_whole();
            let var = argument
                .root()
                .filter(|&root| program.locals[root].declared.can_change());
            match (mode, var) {
                // It stands for a type error.
                _ if matches!(argument.op, Op::Unreachable) => {}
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
        // Rust's own `&mut` allows no other access at all.
        let is_exclusive =
            (program.is_rust_call(call) || lent.is_changing_part()) && mode == Mode::Mutable;
        let conflicts =
            |&(position, &(other, other_mode)): &(usize, &(&Expr, Mode))| match other_mode {
                _ if position == index => false,
                _ if is_exclusive && self.reaches(other, other_mode, var) => {
                    other_mode != Mode::Mutable || position > index
                }
                _ if other.is_lambda() => mode == Mode::Shared && self.disturbs(other, lent, var),
                Mode::Mutable => {
                    other.changed_whole().root() == Some(var)
                        && (mode == Mode::Shared || position > index)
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

    /// Whether the lambda changes `var` in a way that the loan cannot bear. A value that can be
    /// copied is safe from any code that is not written in the call.
    fn disturbs(&self, lambda: &Expr, lent: &Expr, var: LocalId) -> bool {
        let program = self.program;
        if program.may_lack_clone(&lent.ty) {
            return changes(program, lambda, var);
        }
        lambda.any(&mut |part| match part.op {
            Op::Call { .. } => written_modes(program, part)
                .iter()
                .any(|(argument, mode)| *mode == Mode::Mutable && argument.local() == Some(var)),
            _ => program.changed_by(part).any(|changed| changed == var),
        })
    }

    /// Whether the callee can use `var` through this argument.
    fn reaches(&self, argument: &Expr, mode: Mode, var: LocalId) -> bool {
        let program = self.program;
        let is_same = |other: LocalId| {
            program.locals[other].declared.can_change()
                && self.aliasing.may_be_same(program, var, other)
        };
        let is_captured = self.aliasing.reach(var) >= Reach::ReadByClosure;
        if argument.is_lambda() {
            let mut runs_unknown = |part: &Expr| self.aliasing.runs_unknown_closure(program, part);
            return argument.free_locals().into_iter().any(is_same)
                || (is_captured && argument.any(&mut runs_unknown));
        }
        match mode {
            Mode::Mutable => argument.changed_whole().local().is_some_and(is_same),
            Mode::Value | Mode::Shared => is_captured && argument.ty.is_function(),
        }
    }
}

/// The operands of a call with the modes that the source gives them. What a lifted function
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
    let mode = |&parameter: &LocalId| match &program.locals[parameter] {
        local if local.is_capture => Mode::Value,
        local => local.declared.mode(),
    };
    arguments
        .iter()
        .zip(program.functions[*function].parameters.iter().map(mode))
        .collect()
}
