//! Finds a function's calls of itself that can become jumps.

use crate::back::ir::{Expr, FunctionId, LocalId, Op, Passing, Program, Step, Types, Wholes};
use crate::base::parameter::Mode;

/// The function whose calls are sought.
pub struct Recursion {
    pub function: FunctionId,
    pub parameters: Vec<LocalId>,
    /// The function parameters that Rust only lends. A loop could not replace one without keeping
    /// it.
    lent_closures: Vec<LocalId>,
    types: Types,
    wholes: Wholes,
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
        let exports = program
            .exports
            .iter()
            .filter(|export| export.function == id);
        let exported = exports
            .flat_map(|export| &export.parameters)
            .zip(&function.parameters);
        let lent = exported.filter(|(exported, _)| exported.rust.passing == Passing::Closure);
        Recursion {
            function: id,
            parameters: function.parameters.clone(),
            lent_closures: lent.map(|(_, &parameter)| parameter).collect(),
            types: function.own_type_arguments(),
            wholes: Wholes::of(&function.body),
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
    pub fn site(&self, program: &Program, expr: &Expr) -> Option<Site> {
        let Op::Construct { constructor, .. } = expr.op else {
            let site = Site {
                path: Vec::new(),
                is_last_work: true,
            };
            return self.can_jump(program, expr).then_some(site);
        };
        let fields = expr.fields();
        let mut from_last = fields.iter().enumerate().rev();
        let (field, mut site) =
            from_last.find_map(|(index, field)| Some((index, self.site(program, field)?)))?;
        // The constructor is built before the arguments run, and a `return` among them must not
        // keep it.
        if site.path.is_empty() && fields[field].can_leave() {
            return None;
        }
        site.is_last_work &= fields[field + 1..]
            .iter()
            .all(|later| is_pure(program, later));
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

    fn can_jump(&self, program: &Program, call: &Expr) -> bool {
        let Op::Call {
            function,
            types,
            arguments,
        } = &call.op
        else {
            return false;
        };
        let mut passed = self.parameters.iter().zip(arguments);
        *function == self.function
            && *types == self.types
            && passed
                .all(|(&parameter, argument)| self.outlives_round(program, parameter, argument))
    }

    /// What is lent must outlive the round that lends it.
    fn outlives_round(&self, program: &Program, parameter: LocalId, argument: &Expr) -> bool {
        let is_unchanged = argument.local() == Some(parameter);
        match program.locals[parameter].declared.mode() {
            Mode::Value => is_unchanged || !self.lent_closures.contains(&parameter),
            Mode::Shared => self.wholes.is_within(argument, parameter),
            Mode::Mutable => is_unchanged,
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

fn is_pure(program: &Program, expr: &Expr) -> bool {
    let operands_are_pure = || expr.operands().all(|operand| is_pure(program, operand));
    match expr.op {
        Op::Primitive { primitive, .. } => {
            program.primitives[primitive].is_pure && operands_are_pure()
        }
        Op::Construct { .. }
        | Op::Node { .. }
        | Op::List { .. }
        | Op::Concat { .. }
        | Op::If { .. } => operands_are_pure(),
        _ => program.is_inert(expr),
    }
}
