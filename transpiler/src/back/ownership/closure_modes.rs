//! Finds the closures whose arguments could be lent, though their types say by value.
//!
//! A closure parameter and all that is passed for it must agree, so they form a *family*. One that
//! meets a stored function or the user's Rust keeps the modes that the source gave it.

use rustc_hash::FxHashMap;

use crate::back::ir::{Declared, Expr, FunctionId, LocalId, Op, Program, Storage, Type};
use crate::base::parameter::Mode;

#[derive(Default)]
pub struct Families {
    index: FxHashMap<Member, usize>,
    families: Vec<Family>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Member {
    Parameter(LocalId),
    /// By its first parameter.
    Lambda(LocalId),
}

#[derive(Default)]
struct Family {
    /// The functions that have one of its parameters.
    takers: Vec<FunctionId>,
    members: Vec<Member>,
    /// For each argument of the closure.
    arguments: Vec<Argument>,
    is_fixed: bool,
    /// A function of the runtime calls it, which lends either every argument or none.
    is_uniform: bool,
}

/// From the least to the most settled.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Argument {
    /// A copy is free, as far as is known.
    Copied,
    Lent,
    /// It keeps its mode.
    Declared,
}

impl Families {
    /// With every argument lent that could gain from it.
    pub fn of(program: &Program) -> Families {
        let mut all = Families::default();
        for id in program.functions.ids() {
            let function = &program.functions[id];
            for &parameter in &function.parameters {
                let local = &program.locals[parameter];
                if local.is_function() && !function.is_extern() {
                    let family = all.found(Member::Parameter(parameter), &local.ty, |_| {
                        Argument::Copied
                    });
                    family.takers.push(id);
                }
            }
        }
        for export in &program.exports {
            for &parameter in &program.functions[export.function].parameters {
                all.fix(Member::Parameter(parameter));
            }
        }
        for function in program.functions.values() {
            if let Some(result) = function.body.local() {
                all.fix(Member::Parameter(result));
            }
            function.body.walk(&mut |expr| {
                for (index, operand) in expr.operands().enumerate() {
                    if operand.ty.is_function() {
                        all.pass(program, expr, index, operand);
                    }
                }
            });
        }
        all.settle();
        for function in program.functions.values() {
            all.lend_alike(program, &function.parameters);
        }
        all.settle();
        all
    }

    fn settle(&mut self) {
        for family in &mut self.families {
            family.settle();
        }
    }

    /// A function must own a generic pair to give one half away, even if that is only an `int`. So
    /// one that lends to one closure lends its generic values to the others too.
    fn lend_alike(&mut self, program: &Program, parameters: &[LocalId]) {
        let closures = parameters
            .iter()
            .filter_map(|&id| Some((id, *self.index.get(&Member::Parameter(id))?)));
        if !closures
            .clone()
            .any(|(_, family)| self.families[family].arguments.contains(&Argument::Lent))
        {
            return;
        }
        for (id, family) in closures {
            let types = program.locals[id].ty.function_signature().parameters;
            for (argument, ty) in self.families[family].arguments.iter_mut().zip(types) {
                if ty.is_generic() {
                    *argument = Argument::Lent.max(*argument);
                }
            }
        }
    }

    fn found(
        &mut self,
        member: Member,
        ty: &Type,
        of_value: impl Fn(&Type) -> Argument,
    ) -> &mut Family {
        let argument = |(mode, ty): (Mode, &Type)| {
            if mode == Mode::Value && !ty.is_function() {
                of_value(ty)
            } else {
                Argument::Declared
            }
        };
        let arguments = ty
            .function_signature()
            .moded_parameters()
            .map(argument)
            .collect();
        let position = self.families.len();
        self.index.insert(member, position);
        self.families.push(Family {
            members: vec![member],
            arguments,
            ..Family::default()
        });
        &mut self.families[position]
    }

    fn fix(&mut self, member: Member) {
        if let Some(&family) = self.index.get(&member) {
            self.families[family].is_fixed = true;
        }
    }

    fn pass(&mut self, program: &Program, expr: &Expr, index: usize, function: &Expr) {
        let taker = match &expr.op {
            Op::Call { function, .. } | Op::Again { function, .. } => Some(Member::Parameter(
                program.functions[*function].parameters[index],
            ))
            .filter(|id| self.index.contains_key(id)),
            _ => None,
        };
        let has_twin = program.primitive_of(expr).is_some_and(|primitive| {
            primitive.twins.lending.is_some() && primitive.parameters[index].ty.is_function()
        });
        if let (Some(member), true) = (
            member_of(function).filter(|_| function.is_lambda()),
            has_twin || taker.is_some(),
        ) {
            self.found(member, &function.ty, |ty| {
                if program.is_copy(ty) {
                    Argument::Copied
                } else {
                    Argument::Lent
                }
            });
        }
        let member = member_of(function).filter(|member| self.index.contains_key(member));
        match (member, taker) {
            (Some(member), Some(taker)) => self.join(member, taker),
            (Some(member), None) if has_twin => {
                self.families[self.index[&member]].is_uniform = true
            }
            (Some(_), None) if matches!(expr.op, Op::Apply { .. }) && index == 0 => {}
            (Some(only), None) | (None, Some(only)) => self.fix(only),
            (None, None) => {}
        }
    }

    fn join(&mut self, one: Member, other: Member) {
        let mut both = [one, other].map(|member| self.index[&member]);
        both.sort_by_key(|&family| self.families[family].members.len());
        let [smaller, larger] = both;
        if smaller == larger {
            return;
        }
        let gone = std::mem::take(&mut self.families[smaller]);
        self.index
            .extend(gone.members.iter().map(|&member| (member, larger)));
        let family = &mut self.families[larger];
        family.takers.extend(gone.takers);
        family.members.extend(gone.members);
        family.is_fixed |= gone.is_fixed;
        family.is_uniform |= gone.is_uniform;
        for (own, theirs) in family.arguments.iter_mut().zip(gone.arguments) {
            *own = theirs.max(*own);
        }
    }

    fn family_of(&self, function: &Expr) -> Option<&Family> {
        Some(&self.families[*self.index.get(&member_of(function)?)?])
    }

    /// Whether a call of `function` lends the argument at `position`.
    pub fn lends(&self, function: &Expr, position: usize) -> bool {
        self.family_of(function)
            .is_some_and(|family| family.arguments.get(position) == Some(&Argument::Lent))
    }

    /// Whether it is a lambda whose callers could give it what it wants to own. The runtime could
    /// only give it a copy, which it may as well make itself.
    pub fn can_reclaim(&self, function: &Expr) -> bool {
        function.is_lambda()
            && self.family_of(function).is_some_and(|family| {
                !family.takers.is_empty() && family.arguments.contains(&Argument::Lent)
            })
    }

    /// Passes an argument by value after all. Gives the functions that now have to.
    pub fn reclaim(&mut self, lambda: &Expr, position: usize) -> &[FunctionId] {
        let member = member_of(lambda).expect("it has an argument");
        let family = &mut self.families[self.index[&member]];
        family.arguments[position] = Argument::Declared;
        family.settle();
        &family.takers
    }

    /// Writes the modes into the types.
    pub fn apply(&self, program: &mut Program) {
        if !self
            .families
            .iter()
            .any(|family| family.arguments.contains(&Argument::Lent))
        {
            return;
        }
        for id in program.functions.ids() {
            for parameter in program.functions[id].parameters.clone() {
                if let Some(&family) = self.index.get(&Member::Parameter(parameter)) {
                    self.families[family].retype(&mut program.locals[parameter].ty);
                }
            }
            program.rewrite(id, |program, body| {
                body.walk_mut(&mut |expr| self.apply_to(program, expr))
            });
        }
    }

    fn apply_to(&self, program: &mut Program, expr: &mut Expr) {
        if let Some(twin) = program
            .primitive_of(expr)
            .and_then(|primitive| primitive.twins.lending)
            && expr.operands().any(|operand| self.lends(operand, 0))
            && let Op::Primitive { primitive, .. } = &mut expr.op
        {
            *primitive = twin;
        }
        let Some(family) = self.family_of(expr) else {
            return;
        };
        family.retype(&mut expr.ty);
        for (parameter, argument) in expr.binders().into_iter().zip(&family.arguments) {
            if *argument == Argument::Lent {
                program.locals[parameter].declared = Declared::Lent;
                program.set_storage(parameter, Storage::Borrowed);
            }
        }
    }
}

impl Family {
    fn settle(&mut self) {
        let most = self.arguments.iter().copied().max();
        match most {
            _ if self.is_fixed => self.arguments.fill(Argument::Declared),
            Some(most) if self.is_uniform => self.arguments.fill(most),
            _ => {}
        }
    }

    fn retype(&self, ty: &mut Type) {
        let signature = ty.function_signature();
        let parameters = signature.moded_parameters().zip(&self.arguments);
        let parameters = parameters.map(|((mode, ty), argument)| {
            (
                if *argument == Argument::Lent {
                    Mode::Shared
                } else {
                    mode
                },
                ty.clone(),
            )
        });
        *ty = Type::function(parameters, signature.fallibility, signature.result.clone());
    }
}

fn member_of(function: &Expr) -> Option<Member> {
    match &function.op {
        Op::Lambda(lambda) => lambda.parameters.first().copied().map(Member::Lambda),
        _ => function.local().map(Member::Parameter),
    }
}
