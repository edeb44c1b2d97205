//! Finds the closures that outlive the operation they are made for, and what those keep.
//!
//! A closure that is only called or passed on stays on the stack and borrows what it uses. Any
//! other owns what it uses, so a function parameter that it mentions is kept too, and a `var` moves
//! to the heap.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{
    Component, DataId, Declared, Expr, FunctionForm, FunctionId, Head, LocalId, Op, Passing,
    Program, Purpose,
};
use crate::base::parameter::Mode;
use crate::base::source::Span;

/// What becomes of a closure, from the shortest life to the longest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    /// It is called, or given to a parameter that does no more.
    Lent,
    /// It goes to the next round of a loop, and ends with the function.
    Looped,
    /// The source only passes it on, but Rust needs it as a value: it is an argument of a function
    /// value or of generic code, or a branch chooses it.
    Passed,
    /// It is returned, or put in a value or a variable.
    Stored,
}

/// A local that has to outlive its binding.
#[derive(Clone, Copy)]
pub struct Kept {
    pub fate: Fate,
    /// The first use with that fate.
    pub span: Span,
    pub function: FunctionId,
}

#[derive(Default)]
pub struct Escapes {
    pub kept: FxHashMap<LocalId, Kept>,
    /// The variables that a closure or a callee shares.
    pub shared: FxHashSet<LocalId>,
    /// The function parameters that a round of a loop replaces.
    pub replaced: FxHashSet<LocalId>,
}

impl Escapes {
    pub fn of(program: &Program, components: &[Component]) -> Escapes {
        let mut escapes = Escapes::default();
        for component in components {
            loop {
                let mut is_changed = false;
                for &id in &component.members {
                    is_changed |= escapes.visit_function(program, id, component);
                }
                if !is_changed {
                    break;
                }
            }
        }
        escapes
    }

    /// Tells whether the function must be visited again.
    fn visit_function(
        &mut self,
        program: &Program,
        function: FunctionId,
        component: &Component,
    ) -> bool {
        let mut visitor = Visitor {
            program,
            escapes: self,
            function,
            depths: FxHashMap::default(),
            lambdas: Vec::new(),
            is_recursive: component.is_recursive,
            is_changed: false,
        };
        visitor.visit(&program.functions[function].body, Fate::Stored, Mode::Value);
        visitor.is_changed && visitor.is_recursive
    }

    pub fn fate_of(&self, local: LocalId) -> Fate {
        self.kept.get(&local).map_or(Fate::Lent, |kept| kept.fate)
    }

    /// Each operand of an expression with the fate `own`: the fate of a closure or a lent variable
    /// there, and its mode.
    pub fn operands<'e>(
        &self,
        program: &Program,
        expr: &'e Expr,
        own: Fate,
    ) -> Vec<(&'e Expr, Fate, Mode)> {
        let operands = program.with_modes(expr).enumerate();
        operands
            .map(|(index, (operand, mode))| {
                (operand, self.fate(program, expr, own, index, mode), mode)
            })
            .collect()
    }

    fn fate(&self, program: &Program, expr: &Expr, own: Fate, index: usize, mode: Mode) -> Fate {
        match &expr.op {
            Op::Call { function, .. } => self.fate_of_argument(program, *function, index),
            Op::Again {
                function,
                arguments,
            } => {
                let parameter = program.functions[*function].parameters[index];
                if arguments[index].local() == Some(parameter) {
                    return Fate::Lent;
                }
                self.fate_of_argument(program, *function, index)
                    .max(Fate::Looped)
            }
            Op::Primitive { primitive, .. } => {
                let primitive = &program.primitives[*primitive];
                if primitive.purpose == Some(Purpose::Keep) {
                    Fate::Stored
                } else if mode == Mode::Mutable || primitive.parameters[index].ty.is_function() {
                    Fate::Lent
                } else if primitive.purpose == Some(Purpose::Store) {
                    Fate::Stored
                } else {
                    Fate::Passed
                }
            }
            Op::Apply { .. } if index == 0 || mode == Mode::Mutable => Fate::Lent,
            Op::Apply { .. } => Fate::Passed,
            Op::Member { .. } | Op::Slot { .. } | Op::Store { .. } if mode == Mode::Mutable => {
                Fate::Lent
            }
            Op::Let { local, .. } if index == 0 => match local {
                Some(var)
                    if program.locals[*var].declared.can_change()
                        || !program.locals[*var].ty.is_function() =>
                {
                    Fate::Stored
                }
                _ => Fate::Passed,
            },
            Op::Convert { .. } => own.max(Fate::Passed),
            // An optional argument.
            Op::Construct { .. } if expr.ty.head == Head::Data(DataId::MAYBE) => {
                own.max(Fate::Passed)
            }
            _ if expr.has_tails() => own.max(Fate::Passed),
            _ => Fate::Stored,
        }
    }

    fn fate_of_argument(&self, program: &Program, callee: FunctionId, index: usize) -> Fate {
        let callee = &program.functions[callee];
        let parameter = callee.parameters[index];
        let local = &program.locals[parameter];
        match &callee.form {
            // A `&mut` that is stored is an error, which its callers need not hear of.
            _ if local.declared == Declared::Mutable => match self.fate_of(parameter) {
                Fate::Passed => Fate::Passed,
                _ => Fate::Lent,
            },
            FunctionForm::Extern(rust) => match rust.parameters[index].passing {
                Passing::Closure => Fate::Lent,
                Passing::KeptClosure => Fate::Stored,
                Passing::Plain | Passing::Evidence => Fate::Passed,
            },
            _ if local.is_function() || local.declared.can_change() => self.fate_of(parameter),
            _ => Fate::Passed,
        }
    }
}

struct Visitor<'a> {
    program: &'a Program,
    escapes: &'a mut Escapes,
    function: FunctionId,
    /// How many lambdas stand around each binding.
    depths: FxHashMap<LocalId, usize>,
    /// The fates of the lambdas around the expression in hand.
    lambdas: Vec<Fate>,
    /// Whether the function's own parameters bear on the fates in its body.
    is_recursive: bool,
    is_changed: bool,
}

impl Visitor<'_> {
    fn visit(&mut self, expr: &Expr, fate: Fate, mode: Mode) {
        let outer = self.lambdas.len();
        match &expr.op {
            Op::Local { local, .. } => return self.mention(*local, fate, mode, expr.span),
            Op::Assign { var, .. } => self.mention(*var, Fate::Lent, Mode::Value, expr.span),
            Op::Lambda(_) => self.lambdas.push(fate),
            Op::Again { arguments, .. } => self.note_replaced(arguments),
            _ => {}
        }
        if !self.lambdas.is_empty() {
            for local in expr.binders() {
                self.depths.insert(local, self.lambdas.len());
            }
        }
        for (operand, fate, mode) in self.escapes.operands(self.program, expr, fate) {
            if mode == Mode::Mutable && !self.program.is_rust_call(expr) {
                self.escapes.shared.extend(operand.local());
            }
            self.visit(operand, fate, mode);
        }
        self.lambdas.truncate(outer);
    }

    fn note_replaced(&mut self, arguments: &[Expr]) {
        self.is_recursive = true;
        for (&parameter, argument) in self.program.functions[self.function]
            .parameters
            .iter()
            .zip(arguments)
        {
            if self.program.locals[parameter].is_function() && argument.local() != Some(parameter) {
                self.escapes.replaced.insert(parameter);
            }
        }
    }

    fn mention(&mut self, id: LocalId, own: Fate, mode: Mode, span: Span) {
        let local = &self.program.locals[id];
        let is_parameter = || {
            self.program.functions[self.function]
                .parameters
                .contains(&id)
        };
        let is_closure = local.is_function() && is_parameter();
        if !is_closure && !local.declared.can_change() && !local.declared.is_borrow() {
            return;
        }
        let around = &self.lambdas[self.depths.get(&id).copied().unwrap_or(0)..];
        if local.declared.can_change() && !around.is_empty() {
            self.escapes.shared.insert(id);
        }
        let mut fate = around.iter().copied().max().unwrap_or(Fate::Lent);
        // Any other use of a variable or a borrow gives a copy of its value.
        if is_closure || mode == Mode::Mutable {
            fate = fate.max(own);
        }
        // What the function was lent outlasts its loop.
        let outlives_binding = fate > Fate::Looped || (fate == Fate::Looped && !is_parameter());
        if outlives_binding && fate > self.escapes.fate_of(id) {
            self.escapes.kept.insert(
                id,
                Kept {
                    fate,
                    span,
                    function: self.function,
                },
            );
            self.is_changed = true;
        }
    }
}
