//! Turns a function's calls of itself into a loop, when they come last or directly under
//! constructors.

use super::frames;
use crate::back::ir::{
    Expr, FunctionId, Layout, LocalId, Op, Passing, Program, Step, Types, Wholes,
};
use crate::base::parameter::Mode;

/// The function whose calls are sought.
pub struct Recursion {
    pub function: FunctionId,
    pub parameters: Vec<LocalId>,
    /// The function parameters that Rust only lends, which a loop could not replace without keeping
    /// them.
    lent_closures: Vec<LocalId>,
    types: Types,
    wholes: Wholes,
}

/// A recursive call under zero or more constructors.
pub struct Site {
    pub path: Vec<Step>,
    /// The fields after the call can be evaluated before it.
    is_last_work: bool,
}

pub fn loop_tail_calls(program: &mut Program, id: FunctionId) {
    let function = &program.functions[id];
    if !function.body.any(&mut |expr| expr.callee() == Some(id)) {
        return;
    }
    let (parameters, types) = (function.parameters.clone(), function.own_type_arguments());
    let exported = program
        .exports
        .iter()
        .filter(|export| export.function == id)
        .flat_map(|export| &export.parameters);
    let lent = exported
        .zip(&parameters)
        .filter(|(exported, _)| exported.passing == Passing::Closure);
    let lent_closures = lent.map(|(_, &parameter)| parameter).collect();
    let recursion = Recursion {
        function: id,
        parameters,
        lent_closures,
        types,
        wholes: Wholes::of(&function.body),
    };
    program.rewrite(id, |program, body| {
        let mut sites = Vec::new();
        body.for_each_result(&mut |result| sites.extend(recursion.site(program, result)));
        let placeholder = program.placeholder(&body.ty, body.span);
        let builds = sites.iter().any(|site| !site.path.is_empty());
        if builds && (placeholder.is_none() || sites.iter().any(|site| !site.is_last_work)) {
            frames::loop_with_frames(program, &recursion, body);
        } else if !sites.is_empty() {
            body.for_each_result(&mut |result| {
                if let Some(site) = recursion.site(program, result) {
                    result.replace(|result| extend(&recursion, result, site, placeholder.as_ref()));
                }
            });
            let (ty, span) = (body.ty.clone(), body.span);
            let operands: Vec<_> = placeholder
                .filter(|_| builds)
                .into_iter()
                .chain([body.take()])
                .collect();
            *body = Expr::new(Op::Repeat, operands, ty, span);
        }
    });
}

fn extend(recursion: &Recursion, mut result: Expr, site: Site, placeholder: Option<&Expr>) -> Expr {
    let Some(placeholder) = placeholder.filter(|_| !site.path.is_empty()) else {
        return recursion.again(result);
    };
    let call = std::mem::replace(site.call(&mut result), placeholder.clone());
    Expr::bind(
        None,
        result.wrap(Op::Extend(site.path), crate::back::ir::Type::UNIT),
        recursion.again(call),
    )
}

impl Recursion {
    pub fn again(&self, call: Expr) -> Expr {
        Expr {
            op: Op::Again(self.function),
            ..call
        }
    }

    pub fn site(&self, program: &Program, expr: &Expr) -> Option<Site> {
        let Op::Construct(constructor) = expr.op else {
            return self.can_jump(program, expr).then(|| Site {
                path: Vec::new(),
                is_last_work: true,
            });
        };
        let is_shared = program.layout(&expr.ty, constructor) == Layout::Shared;
        let fields = if is_shared {
            &expr.operands[0].operands
        } else {
            &expr.operands
        };
        let (field, mut site) = fields
            .iter()
            .enumerate()
            .rev()
            .find_map(|(index, field)| Some((index, self.site(program, field)?)))?;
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

    /// What is lent must outlive the round that lends it.
    fn can_jump(&self, program: &Program, call: &Expr) -> bool {
        let lasts = |(&parameter, argument): (&LocalId, &Expr)| match program.locals[parameter]
            .declared
            .mode()
        {
            Mode::Value => {
                argument.local() == Some(parameter) || !self.lent_closures.contains(&parameter)
            }
            Mode::Shared => self.wholes.is_within(argument, parameter),
            Mode::Mutable => argument.local() == Some(parameter),
        };
        matches!(&call.op, Op::Call(callee, types) if *callee == self.function && *types == self.types)
            && self.parameters.iter().zip(&call.operands).all(lasts)
    }
}

impl Site {
    pub fn call<'a>(&self, result: &'a mut Expr) -> &'a mut Expr {
        self.path
            .iter()
            .fold(result, |outer, step| &mut fields_of(outer)[step.field])
    }
}

pub fn fields_of(construct: &mut Expr) -> &mut Vec<Expr> {
    match construct.operands[0].op {
        Op::Node => &mut construct.operands[0].operands,
        _ => &mut construct.operands,
    }
}

fn is_pure(program: &Program, expr: &Expr) -> bool {
    let operands = || {
        expr.operands
            .iter()
            .all(|operand| is_pure(program, operand))
    };
    match expr.op {
        Op::Primitive(primitive, _) => program.primitives[primitive].is_pure && operands(),
        Op::Construct(_) | Op::Node | Op::List | Op::Concat | Op::If => operands(),
        _ => program.is_inert(expr),
    }
}
