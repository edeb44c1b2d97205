//! Finds the variables that code can reach without naming them.
//!
//! While a `var` is lent, a closure that was stored earlier may assign it. While a function runs,
//! its `&mut` parameter may be a variable that one of its closures, or another parameter, has too.

use rustc_hash::{FxHashMap, FxHashSet};

use super::escape::{Escapes, Fate};
use crate::back::ir::{
    Component, Declared, Expr, FunctionForm, FunctionId, Head, LocalId, Op, Passing, Program,
};
use crate::base::parameter::Mode;

/// How code that does not name a variable can reach it. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Private,
    ReadByClosure,
    ChangedByClosure,
    /// It is a parameter, and may be the same variable as another in scope.
    Aliased,
}

/// The parameter of a named function, or any parameter of any lambda.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Local(LocalId),
    Lambdas,
}

#[derive(Default)]
pub struct Aliasing {
    reach: FxHashMap<Holder, Reach>,
    /// The functions that can run a closure which they were not given.
    with_hidden_closures: FxHashSet<FunctionId>,
}

impl Aliasing {
    pub fn of(program: &Program, components: &[Component], escapes: &Escapes) -> Aliasing {
        if escapes.shared.is_empty() {
            return Aliasing::default();
        }
        let mut finder = Finder {
            program,
            escapes,
            pending: Vec::new(),
            flows: FxHashMap::default(),
        };
        for function in program.functions.values() {
            finder.visit(&function.body, Fate::Stored);
        }
        let mut reach = FxHashMap::default();
        while let Some((holder, found)) = finder.pending.pop() {
            let known = reach.entry(holder).or_insert(Reach::Private);
            if found > *known {
                *known = found;
                // A lambda may itself have captured what it is lent.
                let passed_on = if holder == Holder::Lambdas {
                    Reach::Aliased
                } else {
                    found
                };
                let successors = finder.flows.get(&holder).into_iter().flatten();
                finder
                    .pending
                    .extend(successors.map(|&next| (next, passed_on)));
            }
        }
        Aliasing {
            reach,
            with_hidden_closures: with_hidden_closures(program, components),
        }
    }

    pub fn reach(&self, var: LocalId) -> Reach {
        self.reach
            .get(&Holder::Local(var))
            .copied()
            .unwrap_or(Reach::Private)
    }

    pub fn may_be_same(&self, program: &Program, one: LocalId, other: LocalId) -> bool {
        let is_aliased = self.reach(one).max(self.reach(other)) == Reach::Aliased;
        one == other || (is_aliased && program.locals[one].ty == program.locals[other].ty)
    }

    /// Whether this operation itself can run a closure that is not written in it.
    pub fn runs_unknown_closure(&self, program: &Program, expr: &Expr) -> bool {
        let mut given = expr.operands().filter(|operand| !operand.is_lambda());
        match expr.op {
            Op::Apply { .. } => true,
            Op::Call { function, .. } if self.with_hidden_closures.contains(&function) => true,
            Op::Call { .. } | Op::Primitive { .. } => {
                given.any(|operand| program.can_hold_function(&operand.ty))
            }
            _ => false,
        }
    }
}

struct Finder<'a> {
    program: &'a Program,
    escapes: &'a Escapes,
    pending: Vec<(Holder, Reach)>,
    /// Whatever reaches a holder reaches these too.
    flows: FxHashMap<Holder, Vec<Holder>>,
}

impl Finder<'_> {
    fn visit(&mut self, expr: &Expr, fate: Fate) {
        let program = self.program;
        if let Op::Lambda(lambda) = &expr.op {
            for &parameter in &lambda.parameters {
                if program.locals[parameter].declared.can_change() {
                    self.flow(Holder::Lambdas, Holder::Local(parameter));
                }
            }
            if fate > Fate::Lent {
                for var in expr.free_locals() {
                    if program.locals[var].declared.can_change() {
                        self.pending
                            .push((Holder::Local(var), reach_of(program, expr, var)));
                    }
                }
            }
        }
        if let Op::Let {
            local: Some(var), ..
        } = expr.op
            && program.locals[var].declared == Declared::CarriedVar
        {
            // Who else has its cell is not tracked.
            self.pending.push((Holder::Local(var), Reach::Aliased));
        }
        for (index, (operand, fate, mode)) in self
            .escapes
            .operands(program, expr, fate)
            .into_iter()
            .enumerate()
        {
            if let (Mode::Mutable, Some(var)) = (mode, operand.local()) {
                self.lend(expr, index, var, fate);
            }
            self.visit(operand, fate);
        }
    }

    fn lend(&mut self, call: &Expr, index: usize, var: LocalId, fate: Fate) {
        let program = self.program;
        let parameter = match call.op {
            Op::Call { function, .. } | Op::Again { function, .. } => {
                Holder::Local(program.functions[function].parameters[index])
            }
            Op::Apply { .. } => Holder::Lambdas,
            _ => return,
        };
        self.flow(Holder::Local(var), parameter);
        if fate > Fate::Lent {
            // The callee's closures outlive the call.
            self.flow(parameter, Holder::Local(var));
        }
        for (position, (other, mode)) in program.with_modes(call).enumerate() {
            if other.is_lambda() && other.mentions(var) {
                self.pending
                    .push((parameter, reach_of(program, other, var)));
            } else if position != index && mode == Mode::Mutable && other.local() == Some(var) {
                self.pending.push((parameter, Reach::Aliased));
            }
        }
    }

    fn flow(&mut self, from: Holder, to: Holder) {
        self.flows.entry(from).or_default().push(to);
    }
}

/// For a lambda that mentions `var`.
fn reach_of(program: &Program, lambda: &Expr, var: LocalId) -> Reach {
    if changes(program, lambda, var) {
        Reach::ChangedByClosure
    } else {
        Reach::ReadByClosure
    }
}

/// Whether running `expr` can assign `var`, or lend it as `&mut`.
pub fn changes(program: &Program, expr: &Expr, var: LocalId) -> bool {
    let mut pending = vec![(expr, var)];
    let mut seen = vec![var];
    while let Some((code, var)) = pending.pop() {
        let mut is_change = |part: &Expr| {
            let Op::Call {
                function,
                arguments,
                ..
            } = &part.op
            else {
                return program.changed_by(part).any(|changed| changed == var);
            };
            let callee = &program.functions[*function];
            let passed = callee.parameters.iter().zip(arguments);
            for (&parameter, _) in passed.filter(|(_, argument)| argument.local() == Some(var)) {
                let local = &program.locals[parameter];
                if local.declared == Declared::Mutable && !local.is_capture {
                    return true;
                }
                // A lifted function has the `var` as a parameter, so its body tells.
                if local.declared.can_change() && !seen.contains(&parameter) {
                    seen.push(parameter);
                    pending.push((&callee.body, parameter));
                }
            }
            false
        };
        if code.any(&mut is_change) {
            return true;
        }
    }
    false
}

/// Closures can hide in a top-level ref, and in Rust that was given one to keep.
fn with_hidden_closures(program: &Program, components: &[Component]) -> FxHashSet<FunctionId> {
    let rust_keeps_closures = program
        .functions
        .values()
        .any(|function| match &function.form {
            FunctionForm::Extern(rust) => rust
                .parameters
                .iter()
                .any(|each| each.passing == Passing::KeptClosure),
            _ => false,
        });
    let has_refs = program.functions.values().any(|function| {
        function.is_constant()
            && function
                .body
                .any(&mut |part| part.ty.head == Head::Ref && program.can_hold_function(&part.ty))
    });
    let mut found = FxHashSet::default();
    for component in components
        .iter()
        .filter(|_| rust_keeps_closures || has_refs)
    {
        let hides = |&id: &FunctionId| {
            let function = &program.functions[id];
            (rust_keeps_closures && function.is_extern())
                || (has_refs
                    && function.is_constant()
                    && program.can_hold_function(&function.result))
                || function
                    .callees()
                    .iter()
                    .any(|callee| found.contains(callee))
        };
        if component.members.iter().any(hides) {
            found.extend(&component.members);
        }
    }
    found
}
