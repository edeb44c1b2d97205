//! Checks the use of `&` and `&mut`, so that rustc has nothing to refuse and no cell is opened
//! twice.

use crate::back::ir::{Declared, Expr, FunctionId, LocalId, Op, Program, Storage};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::backend::Problem;

pub fn check_lending(program: &mut Program, id: FunctionId, problems: &mut Vec<Problem>) {
    let mut returned = Vec::new();
    program.functions[id].body.walk_mut(&mut |expr| {
        if expr.is_lambda() {
            expr.operands[0].for_each_result(&mut |result| {
                returned.extend(result.local().zip(Some(result.span)))
            });
        }
    });
    program.functions[id]
        .body
        .for_each_result(&mut |result| returned.extend(result.local().zip(Some(result.span))));
    let mut check = Check { program, problems };
    returned
        .into_iter()
        .for_each(|(local, span)| check.kept(local, span));
    check.program.functions[id]
        .body
        .walk(&mut |expr| match expr.op {
            Op::Call(..) | Op::Apply => check.call(expr),
            Op::Construct(_) | Op::Node | Op::List | Op::Assign(_) => {
                expr.operands
                    .iter()
                    .filter_map(|field| field.local().zip(Some(field.span)))
                    .for_each(|(local, span)| check.kept(local, span));
            }
            _ => {}
        });
}

struct Check<'a> {
    program: &'a Program,
    problems: &'a mut Vec<Problem>,
}

impl Check<'_> {
    /// A plain value is copied at no cost, so only the others cannot be kept.
    fn kept(&mut self, local: LocalId, span: Span) {
        let local = &self.program.locals[local];
        if matches!(local.declared, Declared::Shared | Declared::Mutable)
            && !self.program.is_plain(&local.ty)
        {
            self.problems.push(Problem::BorrowKept {
                name: local.name.clone(),
                declared: local.span,
                kept: span,
            });
        }
    }

    fn call(&mut self, call: &Expr) {
        for (index, argument) in call.operands.iter().enumerate() {
            let mode = declared_mode(self.program, call, index);
            let var = argument
                .root()
                .filter(|&root| self.program.locals[root].declared.can_change());
            match (mode, var) {
                (Mode::Mutable, None) => self.not_mutable(argument),
                (Mode::Mutable, _) if argument.local().is_none() => {
                    self.problems.push(Problem::NotAVariable(argument.span))
                }
                (Mode::Value, _) | (_, None) => {}
                (_, Some(var)) => self.conflicts(call, index, var),
            }
        }
    }

    fn not_mutable(&mut self, argument: &Expr) {
        self.problems.push(
            match argument.local().map(|local| &self.program.locals[local]) {
                Some(local) if local.declared == Declared::Shared => Problem::SharedIsChanged {
                    name: local.name.clone(),
                    declared: local.span,
                    changed: argument.span,
                },
                Some(local) => Problem::NotAVar {
                    name: local.name.clone(),
                    declared: local.span,
                    changed: argument.span,
                },
                None => Problem::NotAVariable(argument.span),
            },
        );
    }

    /// Other arguments that reach `var` while the call holds it.
    fn conflicts(&mut self, call: &Expr, index: usize, var: LocalId) {
        let program = self.program;
        let mode = declared_mode(program, call, index);
        let is_opened = program.demand(call, index) == Storage::Mutable;
        let conflicts =
            |&(other, argument): &(usize, &Expr)| match declared_mode(program, call, other) {
                _ if other == index => false,
                _ if argument.is_lambda() && is_opened => argument.mentions(var),
                _ if argument.is_lambda() => {
                    mode == Mode::Shared && changes(program, argument, var)
                }
                Mode::Mutable => {
                    argument.root() == Some(var) && (mode == Mode::Shared || other > index)
                }
                Mode::Value | Mode::Shared => false,
            };
        if let Some((_, other)) = call.operands.iter().enumerate().find(conflicts) {
            let name = program.locals[var].name.clone();
            self.problems.push(Problem::ReachedWhileLent {
                name,
                mode,
                lent: call.operands[index].span,
                other: other.span,
            });
        }
    }
}

/// The mode that the source gives a parameter. A `var` that a lifted function captures has none.
fn declared_mode(program: &Program, call: &Expr, index: usize) -> Mode {
    match (
        &call.op,
        call.operands
            .first()
            .and_then(|function| function.ty.signature()),
    ) {
        (Op::Call(callee, _), _) => {
            match program.locals[program.functions[*callee].parameters[index]].declared {
                Declared::CapturedVar => Mode::Value,
                declared => declared.mode(),
            }
        }
        (Op::Apply, Some((modes, ..))) if index > 0 => modes[index - 1],
        _ => Mode::Value,
    }
}

/// Whether running `expr` can assign `var`, or lend it as `&mut`.
fn changes(program: &Program, expr: &Expr, var: LocalId) -> bool {
    let mut pending = vec![(expr, var)];
    let mut seen = vec![var];
    while let Some((code, var)) = pending.pop() {
        let mut is_change = |part: &Expr| {
            let mut lent =
                (0..part.operands.len()).filter(|&index| part.operands[index].local() == Some(var));
            matches!(part.op, Op::Assign(local) if local == var)
                || lent.any(|index| {
                    if let Some(callee) = part.callee().map(|callee| &program.functions[callee]) {
                        let parameter = callee.parameters[index];
                        if program.locals[parameter].declared == Declared::CapturedVar
                            && !seen.contains(&parameter)
                        {
                            seen.push(parameter);
                            pending.push((&callee.body, parameter));
                        }
                    }
                    declared_mode(program, part, index) == Mode::Mutable
                })
        };
        if code.any(&mut is_change) {
            return true;
        }
    }
    false
}
