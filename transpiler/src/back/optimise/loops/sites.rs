//! Finds a function's calls of itself that can become jumps.

use rustc_hash::FxHashSet;

use super::carry::is_lent;
use super::cycles::last_call;
use crate::back::ir::{
    Bindings, Declared, Expr, FunctionId, LocalId, Op, Program, Purity, Step, Type, Types, Wholes,
};
use crate::back::optimise::early::evaluate_operands_early;

/// The function whose calls are sought.
pub struct Recursion {
    pub function: FunctionId,
    pub parameters: Vec<LocalId>,
    types: Types,
    wholes: Wholes,
    /// The locals that a closure or a callee can reach.
    shared: FxHashSet<LocalId>,
}

/// A recursive call under zero or more constructors.
pub struct Site {
    /// From the outermost constructor to the call.
    pub path: Vec<Step>,
    /// The fields after the call can be evaluated before it.
    pub is_last_work: bool,
}

impl Recursion {
    pub fn of(program: &Program, id: FunctionId) -> Recursion {
        let function = &program.functions[id];
        Recursion {
            function: id,
            parameters: function.parameters.clone(),
            types: function.own_type_arguments(),
            wholes: Wholes::of(&function.body),
            shared: program.shared_locals(&function.body),
        }
    }

    /// The jump that stands for a call.
    pub fn again(&self, call: Expr) -> Expr {
        let Op::Call {
            function,
            arguments,
            ..
        } = call.op
        else {
            unreachable!("a site ends in a call");
        };
        Expr::new(
            Op::Again {
                function,
                arguments,
            },
            call.ty,
            call.span,
        )
    }

    /// For an expression in tail position.
    pub fn site(&self, program: &Program, result: &Expr) -> Option<Site> {
        self.site_within(program, result, result)
    }

    fn site_within(&self, program: &Program, result: &Expr, expr: &Expr) -> Option<Site> {
        let Op::Construct { constructor, .. } = expr.op else {
            let site = Site {
                path: Vec::new(),
                is_last_work: true,
            };
            return self.can_jump(program, expr).then_some(site);
        };
        let fields = expr.fields();
        let mut from_last = fields.iter().enumerate().rev();
        let (field, mut site) = from_last
            .find_map(|(index, field)| Some((index, self.site_within(program, result, field)?)))?;
        // The constructor is built before the arguments run, and a `return` among them must not
        // keep it.
        if site.path.is_empty() && fields[field].can_leave() {
            return None;
        }
        site.is_last_work &= fields[field + 1..]
            .iter()
            .all(|later| self.is_pure(program, result, later));
        site.path.insert(
            0,
            Step {
                ty: expr.ty.clone(),
                constructor,
                field,
            },
        );
        Some(site)
    }

    /// What is lent must outlive the round that lends it. So a `&` must be a part of some `&` that
    /// the function got, and a `&mut` must stay where it is.
    pub fn can_jump(&self, program: &Program, call: &Expr) -> bool {
        let Op::Call {
            function,
            types,
            arguments,
        } = &call.op
        else {
            return false;
        };
        let is_reference = |&&parameter: &&LocalId| {
            let local = &program.locals[parameter];
            is_lent(local) && !local.declared.can_change()
        };
        let outlives_round = |(parameter, argument): (&LocalId, &Expr)| {
            if !is_reference(&parameter) {
                return !is_lent(&program.locals[*parameter])
                    || argument.local() == Some(*parameter);
            }
            let mut references = self.parameters.iter().filter(is_reference);
            let is_alike = |lent: LocalId| {
                program.locals[lent].is_opaque == program.locals[*parameter].is_opaque
            };
            references.any(|&lent| is_alike(lent) && self.wholes.is_within(argument, lent))
        };
        *function == self.function
            && *types == self.types
            && self.parameters.iter().zip(arguments).all(outlives_round)
    }

    /// Whether a part of `result` does nothing, and gives the same before the call as after it.
    fn is_pure(&self, program: &Program, result: &Expr, expr: &Expr) -> bool {
        let operands_are_pure = || {
            expr.operands()
                .all(|operand| self.is_pure(program, result, operand))
        };
        match expr.op {
            Op::Primitive { primitive, .. } => {
                program.primitives[primitive].purity == Purity::Pure && operands_are_pure()
            }
            Op::Construct { .. }
            | Op::Node { .. }
            | Op::List { .. }
            | Op::Concat { .. }
            | Op::If { .. }
            | Op::Field { .. } => operands_are_pure(),
            Op::Local { local, .. } if program.locals[local].declared == Declared::Var => {
                let mut is_change = |part: &Expr| program.changed_by(part).any(|var| var == local);
                !self.shared.contains(&local) && !result.any(&mut is_change)
            }
            _ => program.is_inert(expr),
        }
    }
}

impl Site {
    pub fn call<'a>(&self, result: &'a mut Expr) -> &'a mut Expr {
        self.path
            .iter()
            .fold(result, |outer, step| &mut outer.fields_mut()[step.field])
    }
}

/// Moves in front of a result's constructors what keeps the call under them from being a site:
/// bindings around it, and arguments that may `return`.
pub fn expose_site(program: &mut Program, id: FunctionId, result: &mut Expr) {
    let whole = program.functions[id].result.clone();
    let is_wanted = |callee, ty: &Type| callee == id && *ty == whole;
    if result.is_construct() && is_hidden(result, &is_wanted) {
        let mut bindings = Vec::new();
        hoist(program, result, &is_wanted, &mut bindings);
        result.replace(|result| Expr::bind_all(bindings, result));
    }
}

type Wanted<'a> = &'a dyn Fn(FunctionId, &Type) -> bool;

/// The position of the field that leads to the call.
fn leading_field(construct: &mut Expr, is_wanted: Wanted) -> Option<usize> {
    construct
        .fields_mut()
        .iter_mut()
        .rposition(|field| last_call(field, is_wanted).is_some())
}

fn is_hidden(expr: &mut Expr, is_wanted: Wanted) -> bool {
    match expr.op {
        Op::Let { .. } => true,
        Op::Call { .. } => expr.can_leave(),
        _ => leading_field(expr, is_wanted)
            .is_some_and(|field| is_hidden(&mut expr.fields_mut()[field], is_wanted)),
    }
}

fn hoist(program: &mut Program, expr: &mut Expr, is_wanted: Wanted, bindings: &mut Bindings) {
    while let Op::Let { local, value, body } = &mut expr.op {
        bindings.push((*local, value.take()));
        *expr = body.take();
    }
    let Some(position) = leading_field(expr, is_wanted) else {
        if expr.can_leave() {
            evaluate_operands_early(program, expr, bindings);
        }
        return;
    };
    let fields = expr.fields_mut();
    name_work(program, &mut fields[..position], bindings);
    hoist(program, &mut fields[position], is_wanted, bindings);
}

/// Evaluates fields ahead of their constructor.
pub fn name_work(program: &mut Program, fields: &mut [Expr], bindings: &mut Bindings) {
    for field in fields {
        if !program.is_inert(field) {
            program.name_value("field", field, bindings);
        }
    }
}
