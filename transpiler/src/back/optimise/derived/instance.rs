//! A derived function at given types, with its implicits written into its body.

use crate::back::ir::{Duplication, Expr, FunctionId, LocalId, Op, Program, Types};

pub struct Instance {
    pub function: FunctionId,
    pub types: Types,
    /// They mention no local but the walker's own implicits.
    pub implicits: Vec<Expr>,
}

impl Instance {
    pub fn is(&self, other: &Instance) -> bool {
        let mut implicits = self.implicits.iter().zip(&other.implicits);
        self.function == other.function
            && self.types == other.types
            && implicits.all(|(one, other)| is_alike(one, other, &mut Vec::new()))
    }

    /// New locals for the values that the function takes, and its body for them.
    pub fn code(&self, program: &mut Program) -> (Vec<LocalId>, Expr) {
        let function = program.functions[self.function].clone();
        let variables = function.variables();
        let arity = function.parameters.len() - self.implicits.len();
        let (values, implicits) = function.parameters.split_at(arity);
        let mut copy = Duplication::new(&variables, &self.types);
        let values = values
            .iter()
            .map(|&value| copy.binder(program, value))
            .collect();
        let mut body = copy.expr(program, &function.body);
        let given: Vec<_> = implicits.iter().copied().zip(&self.implicits).collect();
        pass_implicits(program, &mut body, &given);
        (values, body)
    }
}

/// Also writes out each call of an implicit that is now a lambda. Without that, an implicit would
/// grow each time that it is handed on.
fn pass_implicits(program: &mut Program, expr: &mut Expr, given: &[(LocalId, &Expr)]) {
    if let Some((_, implicit)) = given.iter().find(|(local, _)| expr.local() == Some(*local)) {
        *expr = Duplication::new(&[], &[]).expr(program, implicit);
        return;
    }
    for operand in expr.operands_mut() {
        pass_implicits(program, operand, given);
    }
    if let Op::Apply {
        function,
        arguments,
    } = &mut expr.op
        && let Op::Lambda(lambda) = &mut function.op
        && arguments.iter().all(|argument| argument.local().is_some())
    {
        let mut body = lambda.body.take();
        for (&parameter, argument) in lambda.parameters.iter().zip(&*arguments) {
            body.substitute(parameter, argument);
        }
        *expr = body;
    }
}

/// Whether they are the same code, but for the names that they bind. Only what resolution writes is
/// compared.
fn is_alike(one: &Expr, other: &Expr, bound: &mut Vec<(LocalId, LocalId)>) -> bool {
    let is_same_operation = match (&one.op, &other.op) {
        (Op::Local { local: a, .. }, Op::Local { local: b, .. }) => {
            a == b || bound.contains(&(*a, *b))
        }
        (Op::Literal(a), Op::Literal(b)) => a == b,
        (Op::Construct { constructor: a, .. }, Op::Construct { constructor: b, .. }) => a == b,
        (
            Op::Call {
                function: a,
                types: at,
                ..
            },
            Op::Call {
                function: b,
                types: bt,
                ..
            },
        ) => a == b && at == bt,
        (Op::Primitive { primitive: a, .. }, Op::Primitive { primitive: b, .. }) => a == b,
        (Op::Lambda(_), Op::Lambda(_))
        | (Op::Apply { .. }, Op::Apply { .. })
        | (Op::Convert { .. }, Op::Convert { .. }) => true,
        _ => false,
    };
    bound.extend(one.binders().into_iter().zip(other.binders()));
    let mut operands = one.operands().zip(other.operands());
    is_same_operation
        && one.ty == other.ty
        && operands.all(|(one, other)| is_alike(one, other, bound))
}
