//! Makes a cycle of tail calls carry what its rounds would otherwise lend to each other.
//!
//! In `f(n - 1, x.show)` with a `&string` parameter, the string lives in the caller, so the caller
//! cannot end. The call goes to a *variant* of `f` instead, which takes the string by value. A
//! `var` of the caller travels the same way, as its cell. Afterwards, a cycle lends only what it
//! was lent.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cycles::{Exempt, awkward_cycles, for_each_last_call};
use crate::back::ir::{
    Declared, Duplication, Expr, Function, FunctionForm, FunctionId, Local, LocalId, Op, Program,
    Type, Wholes,
};
use crate::base::parameter::Mode;

/// For each member of a cycle. There could be one for each subset of its parameters.
const MOST_VARIANTS: usize = 16;

pub fn carry_lent_arguments(program: &mut Program, exempt: &Exempt) {
    if !program.locals.values().any(is_lent) {
        return;
    }
    for cycle in awkward_cycles(program, exempt) {
        let mut parameters = cycle
            .iter()
            .flat_map(|&id| &program.functions[id].parameters);
        if parameters.any(|&parameter| is_lent(&program.locals[parameter])) {
            let originals = cycle
                .iter()
                .map(|&id| (id, program.functions[id].clone()))
                .collect();
            let members = cycle.iter().copied().collect();
            let mut variants = Variants {
                originals,
                made: FxHashMap::default(),
                pending: cycle,
            };
            while let Some(id) = variants.pending.pop() {
                variants.redirect_calls(program, id, &members);
            }
        }
    }
}

/// Whether a parameter is a reference. Loops have other means for a function.
pub fn is_lent(parameter: &Local) -> bool {
    parameter.declared.mode() != Mode::Value && !parameter.is_function()
}

/// The caller's own parameters, and which of them an argument lends on.
pub struct Lender {
    parameters: Vec<LocalId>,
    wholes: Wholes,
}

impl Lender {
    pub fn new(function: &Function) -> Self {
        Self {
            parameters: function.parameters.clone(),
            wholes: Wholes::of(&function.body),
        }
    }

    /// Whether the caller has only borrowed the argument.
    fn is_lent_on(&self, program: &Program, argument: &Expr) -> bool {
        let mut lent = self
            .parameters
            .iter()
            .filter(|&&each| is_lent(&program.locals[each]));
        lent.any(|&parameter| self.wholes.is_within(argument, parameter))
    }

    /// For each argument of a call, the position of the parameter whose loan it continues.
    ///
    /// A `&` may also go on as a part of the same type, such as the tail of a list. A loop keeps
    /// each loan in one variable, so only one argument can continue it.
    pub fn sources(&self, program: &Program, call: &Expr) -> Vec<Option<usize>> {
        let mut taken = FxHashSet::default();
        let source = |(argument, mode): (&Expr, Mode)| {
            let continues = |&parameter: &LocalId| {
                let local = &program.locals[parameter];
                is_lent(local)
                    && local.declared.mode() == mode
                    && local.ty == argument.ty
                    && self.wholes.is_within(argument, parameter)
            };
            let position = self.parameters.iter().position(continues)?;
            (mode == Mode::Mutable || taken.insert(position)).then_some(position)
        };
        program.with_modes(call).map(source).collect()
    }
}

struct Variants {
    /// The members of the cycle, as they were written.
    originals: FxHashMap<FunctionId, Function>,
    /// By member, and the positions of the parameters that are carried.
    made: FxHashMap<(FunctionId, Vec<usize>), FunctionId>,
    pending: Vec<FunctionId>,
}

impl Variants {
    fn redirect_calls(
        &mut self,
        program: &mut Program,
        id: FunctionId,
        members: &FxHashSet<FunctionId>,
    ) {
        let lender = Lender::new(&program.functions[id]);
        let result = program.functions[id].result.clone();

        program.rewrite(id, |program, body| {
            let is_wanted = |callee, ty: &Type| members.contains(&callee) && *ty == result;
            for_each_last_call(body, &is_wanted, &mut |call| {
                self.redirect(program, &lender, call)
            });
        });
    }

    fn redirect(&mut self, program: &mut Program, lender: &Lender, call: &mut Expr) {
        let sources = lender.sources(program, call);
        let Op::Call {
            function,
            arguments,
            ..
        } = &mut call.op
        else {
            unreachable!("only calls are visited");
        };
        let parameters = self.originals[function].parameters.clone();
        let is_carried =
            |&at: &usize| is_lent(&program.locals[parameters[at]]) && sources[at].is_none();
        let carried: Vec<_> = (0..parameters.len()).filter(is_carried).collect();
        let copies_unknown = |&at: &usize| {
            lender.is_lent_on(program, &arguments[at]) && program.may_lack_clone(&arguments[at].ty)
        };
        // Only a whole `var` has a cell to travel in.
        let has_no_cell = |&at: &usize| {
            program.locals[parameters[at]].declared.can_change() && arguments[at].is_changing_part()
        };
        if carried.is_empty()
            || carried
                .iter()
                .any(|at| copies_unknown(at) || has_no_cell(at))
        {
            return;
        }
        let Some(variant) = self.variant(program, *function, &carried) else {
            return;
        };
        *function = variant;
        for position in carried {
            let argument = &mut arguments[position];
            if let Some(var) = argument.local()
                && program.locals[parameters[position]].declared.can_change()
            {
                *argument = program.share(var, argument.span);
            }
        }
    }

    fn variant(
        &mut self,
        program: &mut Program,
        id: FunctionId,
        carried: &[usize],
    ) -> Option<FunctionId> {
        let key = (id, carried.to_vec());
        if let Some(&known) = self.made.get(&key) {
            return Some(known);
        }
        if self.made.len() >= MOST_VARIANTS * self.originals.len() {
            return None;
        }
        let variant = owning(program, &self.originals[&id], carried);
        let variant = program.functions.push(variant);
        self.made.insert(key, variant);
        self.pending.push(variant);
        Some(variant)
    }
}

fn owning(program: &mut Program, original: &Function, carried: &[usize]) -> Function {
    let mut copy = Duplication::new(&[], &[]);
    let mut parameters: Vec<_> = original
        .parameters
        .iter()
        .map(|&old| copy.binder(program, old))
        .collect();
    let body = copy.expr(program, &original.body);
    let mut bindings = Vec::new();
    for &position in carried {
        let parameter = parameters[position];
        if program.locals[parameter].declared.can_change() {
            parameters[position] = program.carry(parameter, &mut bindings);
        } else {
            program.locals[parameter].declared = Declared::Val;
        }
    }
    Function {
        name: format!("{}-owning", original.name).into(),
        span: original.span,
        documentation: None,
        generics: original.generics.clone(),
        parameters,
        result: original.result.clone(),
        fallibility: original.fallibility,
        body: Expr::bind_all(bindings, body),
        form: FunctionForm::Code,
        origin: original.origin,
        requirements: Vec::new(),
        regions: original.regions.clone(),
    }
}
