//! The conduct of code that is written elsewhere: functions, closure parameters and stored closures.

use rustc_hash::{FxHashMap, FxHashSet};

use super::conduct::{Conduct, Handlers};
use crate::back::ir::{
    Data, Declared, Expr, Failure, Fallibility, Foreign, FunctionId, Head, LocalId, Op, Program,
    Purity, Type,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Code {
    /// Without the closures that it is given, which count at each call.
    Function(FunctionId),
    /// Any closure that a call passes there.
    Parameter(LocalId),
    /// Any function that is held as a value.
    Stored,
}

pub struct Summaries {
    conduct: FxHashMap<Code, Conduct>,
    closure_parameters: FxHashSet<LocalId>,
    pub handlers: Handlers,
}

/// What some code does itself, and what else it may run.
#[derive(Default)]
struct Survey {
    conduct: Conduct,
    runs: Vec<Code>,
}

impl Summaries {
    pub fn of(program: &Program) -> Summaries {
        let functions = program.reachable();
        let parameters = functions
            .iter()
            .map(|&id| &program.functions[id])
            .filter(|function| !function.is_extern())
            .flat_map(|function| &function.parameters);
        let mut summaries = Summaries {
            conduct: FxHashMap::default(),
            closure_parameters: parameters
                .copied()
                .filter(|&id| program.locals[id].is_function())
                .collect(),
            handlers: Handlers::None,
        };
        let mut surveys = Vec::new();
        for id in functions {
            summaries.survey_function(program, id, &mut surveys);
        }
        summaries.survey_exports(program, &mut surveys);
        summaries.solve(surveys);
        summaries
    }

    /// That of running `expr`, and each function that it is or is written in it.
    pub fn conduct(&self, program: &Program, expr: &Expr) -> Conduct {
        let Survey { mut conduct, runs } = self.survey(program, expr);
        for known in runs.iter().filter_map(|code| self.conduct.get(code)) {
            conduct.add(known);
        }
        conduct.may_leave =
            expr.can_leave() || expr.any(&mut |part| matches!(part.op, Op::Again { .. }));
        conduct
    }

    /// Whether the code, as far as it is in sight, uses a `var` from around it.
    pub fn names_variable(&self, program: &Program, expr: &Expr) -> bool {
        let Conduct { reads, writes, .. } = self.survey(program, expr).conduct;
        !reads.named.is_empty() || !writes.named.is_empty()
    }

    fn survey_function(
        &mut self,
        program: &Program,
        id: FunctionId,
        surveys: &mut Vec<(Code, Survey)>,
    ) {
        let function = &program.functions[id];
        let mut own = self.survey(program, &function.body);
        own.runs.retain(|code| !matches!(code, Code::Parameter(_)));
        // A caller sees which of its variables it lends.
        own.conduct.reads.named.clear();
        own.conduct.writes.named.clear();
        if function.is_extern() {
            own.conduct = Conduct::of_rust();
            own.conduct.may_throw = function.fallibility == Fallibility::Throws;
            let types = function.parameters.iter().map(|&id| &program.locals[id].ty);
            if types
                .chain([&function.result])
                .any(|ty| program.can_hold_function(ty))
            {
                self.handlers = Handlers::Some;
                surveys.push((Code::Stored, Survey::of_rust()));
            }
            own.runs.push(Code::Stored);
        }
        surveys.push((Code::Function(id), own));

        let mut pass = |this: &Self, function: &Expr, holder: Option<Code>| {
            let is_new = function.is_lambda() || this.closure_parameter(function).is_some();
            if let Some(holder) = holder.filter(|&holder| is_new || holder != Code::Stored) {
                let mut survey = this.survey(program, function);
                survey.conduct.reads.forget_names();
                survey.conduct.writes.forget_names();
                surveys.push((holder, survey));
            }
        };
        pass(self, &function.body, Some(Code::Stored));
        function.body.walk(&mut |expr| {
            if matches!(expr.op, Op::Attempt { .. }) {
                self.handlers = Handlers::Some;
            }
            for (index, operand) in expr.operands().enumerate() {
                if operand.ty.is_function() {
                    pass(self, operand, self.holder(program, expr, index));
                }
            }
        });
    }

    /// Where the function at `index` goes. `None` if the operation only calls it.
    fn holder(&self, program: &Program, expr: &Expr, index: usize) -> Option<Code> {
        match &expr.op {
            Op::Call { function, .. } | Op::Again { function, .. } => {
                let parameter = program.functions[*function].parameters[index];
                let is_closure = self.closure_parameters.contains(&parameter);
                Some(if is_closure {
                    Code::Parameter(parameter)
                } else {
                    Code::Stored
                })
            }
            Op::Apply { .. } if index == 0 => None,
            Op::Primitive { primitive, .. } => {
                let primitive = &program.primitives[*primitive];
                let only_calls = primitive.parameters[index].ty.is_function()
                    && !is_collection(program, &primitive.result);
                (!only_calls).then_some(Code::Stored)
            }
            _ => Some(Code::Stored),
        }
    }

    /// Rust may pass any closure, and may go on after an exception.
    fn survey_exports(&mut self, program: &Program, surveys: &mut Vec<(Code, Survey)>) {
        for export in &program.exports {
            self.handlers = Handlers::Some;
            for &parameter in &program.functions[export.function].parameters {
                if self.closure_parameters.contains(&parameter) {
                    surveys.push((Code::Parameter(parameter), Survey::of_rust()));
                } else if program.can_hold_function(&program.locals[parameter].ty) {
                    surveys.push((Code::Stored, Survey::of_rust()));
                }
            }
        }
        let recursive = program
            .components()
            .into_iter()
            .filter(|component| component.is_recursive);
        let functions = recursive
            .flat_map(|component| component.members)
            .map(Code::Function);
        // A stored closure may come to call itself.
        for code in functions.chain([Code::Stored]) {
            self.conduct.entry(code).or_default().may_stop = true;
        }
    }

    fn solve(&mut self, surveys: Vec<(Code, Survey)>) {
        let mut runners: FxHashMap<Code, Vec<Code>> = FxHashMap::default();
        for (code, survey) in surveys {
            self.conduct.entry(code).or_default().add(&survey.conduct);
            for run in survey.runs {
                runners.entry(run).or_default().push(code);
            }
        }
        let mut pending: Vec<_> = self.conduct.keys().copied().collect();
        while let Some(code) = pending.pop() {
            let added = self.conduct[&code].clone();
            for &runner in runners.get(&code).into_iter().flatten() {
                let conduct = self.conduct.entry(runner).or_default();
                let before = conduct.clone();
                conduct.add(&added);
                if *conduct != before {
                    pending.push(runner);
                }
            }
        }
    }

    fn closure_parameter(&self, expr: &Expr) -> Option<LocalId> {
        expr.local()
            .filter(|local| self.closure_parameters.contains(local))
    }

    fn survey(&self, program: &Program, code: &Expr) -> Survey {
        let mut survey = Survey::default();
        let mut own_variables = FxHashSet::default();
        code.walk(&mut |expr| {
            if let Op::Let {
                local: Some(var), ..
            } = expr.op
                && program.locals[var].declared == Declared::Var
            {
                own_variables.insert(var);
            }
            let is_outer = |var: &LocalId| {
                program.locals[*var].declared.can_change() && !own_variables.contains(var)
            };
            if let Some(var) = expr.local().filter(is_outer) {
                survey.conduct.reads.insert(var);
            }
            for var in program.changed_by(expr).filter(is_outer) {
                survey.conduct.writes.insert(var);
            }
            // Whatever function is at hand may be called.
            if expr.ty.is_function() && !expr.is_lambda() {
                survey.runs.push(
                    self.closure_parameter(expr)
                        .map_or(Code::Stored, Code::Parameter),
                );
            }
            survey.operation(program, expr);
        });
        survey
    }
}

impl Survey {
    fn of_rust() -> Survey {
        let conduct = Conduct {
            may_throw: true,
            ..Conduct::of_rust()
        };
        // It may be one of ours that went out and came back.
        Survey {
            conduct,
            runs: vec![Code::Stored],
        }
    }

    fn operation(&mut self, program: &Program, expr: &Expr) {
        match &expr.op {
            Op::Call { function, .. } => self.runs.push(Code::Function(*function)),
            Op::Primitive { primitive, .. } => {
                let primitive = &program.primitives[*primitive];
                self.conduct.is_impure |= primitive.purity == Purity::Impure;
                self.conduct.may_throw |= primitive.failure == Failure::Throws;
                self.conduct.may_stop |= matches!(primitive.failure, Failure::Stops { .. });
            }
            Op::Throw { .. } | Op::Slot { .. } => self.conduct.may_throw = true,
            Op::While { .. } | Op::Repeat { .. } => self.conduct.may_stop = true,
            Op::Adapt { value } => {
                self.conduct.may_stop |= has_large_numbers(&value.ty) || converts_numbers(&expr.ty)
            }
            _ => {}
        }
        // A collection keeps the functions that it was made with.
        if matches!(expr.op, Op::Primitive { .. } | Op::Slot { .. })
            && expr
                .operands()
                .any(|operand| is_collection(program, &operand.ty))
        {
            self.runs.push(Code::Stored);
        }
    }
}

fn is_collection(program: &Program, ty: &Type) -> bool {
    program.data_of(ty).is_some_and(Data::is_collection)
}

fn converts_numbers(ty: &Type) -> bool {
    ty.any(&mut |part| matches!(part.head, Head::Foreign(Foreign::Number(_))))
}

/// Whether it has a number of Rust's that may be too large for an `int`.
fn has_large_numbers(ty: &Type) -> bool {
    ty.any(&mut |part| {
        matches!(
            part.head,
            Head::Foreign(Foreign::Number("u64" | "usize" | "i128" | "u128"))
        )
    })
}
