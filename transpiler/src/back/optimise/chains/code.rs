//! Small pieces of IR that the loops of chains are made of.

use super::Fusion;
use crate::back::ir::{
    Arm, Bindings, DataId, Declared, Duplication, Expr, Head, LocalId, Op, Program, Scaffold, Test,
    Type,
};
use crate::base::literal::Literal;
use crate::base::name::Name;
use crate::base::parameter::Mode;

/// The constructors of `maybe`.
pub const NOTHING: usize = 0;
pub const JUST: usize = 1;

impl Fusion<'_> {
    pub fn read(&self, local: LocalId) -> Expr {
        self.program.read(local, self.span)
    }

    pub fn unit(&self) -> Expr {
        Expr::unit(self.span)
    }

    pub fn number(&self, number: i64) -> Expr {
        Expr::literal(Literal::Int(number), self.span)
    }

    pub fn boolean(&self, value: bool) -> Expr {
        Expr::boolean(value, self.span)
    }

    pub fn maybe(&self, item: &Type, value: Option<Expr>) -> Expr {
        let constructor = if value.is_some() { JUST } else { NOTHING };
        Expr::constructor(
            constructor,
            Vec::from_iter(value),
            maybe_of(item.clone()),
            self.span,
        )
    }

    pub fn local(&mut self, name: impl Into<Name>, ty: &Type) -> LocalId {
        self.program.new_local(name, ty.clone(), self.span)
    }

    pub fn var(&mut self, name: impl Into<Name>, first: Expr, setup: &mut Bindings) -> LocalId {
        let var = self
            .program
            .declare_local(name, Declared::Var, first.ty.clone(), self.span);
        setup.push((Some(var), first));
        var
    }

    /// Calls a template, which says how it takes each argument. One without a hole is lent.
    pub fn rust(&mut self, template: &str, arguments: Vec<Expr>, result: Type) -> Expr {
        let mode = |hole: usize| {
            let has = |prefix| template.contains(&format!("{prefix}#{hole}"));
            if has("&mut ") {
                Mode::Mutable
            } else if has("&") || !has("") {
                Mode::Shared
            } else {
                Mode::Value
            }
        };
        let arguments = arguments.into_iter().zip((1..).map(mode)).collect();
        self.program
            .template(template, arguments, result, self.span)
    }

    /// Assigns what a template makes of the `var` and the arguments.
    pub fn update(&mut self, var: LocalId, template: &str, arguments: Vec<Expr>) -> Expr {
        let old = self.read(var);
        let ty = old.ty.clone();
        Expr::assign(
            var,
            self.rust(template, [vec![old], arguments].concat(), ty),
        )
    }

    /// Runs `body` with the value of a counter, which then goes up.
    pub fn counted(
        &mut self,
        counter: LocalId,
        body: impl FnOnce(&mut Self, Expr) -> Expr,
    ) -> Expr {
        let index = self.local("i", &Type::INT);
        let step = self.update(counter, "#1 + 1", Vec::new());
        let body = body(self, self.read(index));
        Expr::bind(Some(index), self.read(counter), then(step, body))
    }

    pub fn when(&self, condition: Expr, body: Expr) -> Expr {
        either(condition, body, self.unit())
    }

    pub fn not(&mut self, condition: Expr) -> Expr {
        self.rust("!#1", vec![condition], Type::bool())
    }

    pub fn when_just(&self, subject: Expr, value: LocalId, body: Expr, otherwise: Expr) -> Expr {
        let just = Arm {
            test: Test::Constructor(JUST),
            slots: vec![value],
            body,
        };
        let nothing = Arm::plain(Test::Constructor(NOTHING), otherwise);
        Expr::switch(subject, vec![just, nothing], Type::UNIT)
    }

    /// A lambda is written out, so that what it uses needs no cell and no copy.
    pub fn apply(&mut self, function: Expr, arguments: Vec<Expr>) -> Expr {
        let result = function.ty.function_signature().result.clone();
        let Op::Lambda(lambda) = function.op else {
            return function.wrap(result, |function| Op::Apply {
                function,
                arguments,
            });
        };
        let mut body = lambda.body;
        let mut bindings = Vec::new();
        for (parameter, argument) in lambda.parameters.into_iter().zip(arguments) {
            if self.program.is_fixed_place(&argument) {
                body.substitute(parameter, &argument);
            } else {
                bind_apart(self.program, parameter, argument, &mut bindings, &mut body);
            }
        }
        Expr::bind_all(bindings, body)
    }

    /// A local for the argument at `position` of a function, with the name that it has there.
    pub fn argument_of(&mut self, function: &Expr, position: usize) -> LocalId {
        let ty = &function.ty.function_signature().parameters[position];
        self.local(
            self.parameter_name(function, position)
                .unwrap_or_else(|| "item".into()),
            ty,
        )
    }

    pub fn parameter_name(&self, function: &Expr, position: usize) -> Option<Name> {
        match &function.op {
            Op::Lambda(lambda) => Some(
                self.program.locals[lambda.parameters[position]]
                    .name
                    .clone(),
            ),
            _ => None,
        }
    }

    /// Binds `item` for the rest of a round.
    pub fn bind(&mut self, item: LocalId, mut value: Expr, mut body: Expr) -> Expr {
        let mut bindings = Vec::new();
        value.take_bindings(&mut bindings);
        bind_apart(self.program, item, value, &mut bindings, &mut body);
        Expr::bind_all(bindings, body)
    }

    /// With locals and labels of its own.
    pub fn duplicate(&mut self, code: &Expr) -> Expr {
        Duplication::new(&[], &[]).expr(self.program, code)
    }
}

/// Binds a local for `body`. A tuple that is written out is not built there, so that a pattern
/// finds its fields as they are, which may be references.
pub fn bind_apart(
    program: &mut Program,
    local: LocalId,
    mut value: Expr,
    bindings: &mut Bindings,
    body: &mut Expr,
) {
    if value.ty.head != Head::Tuple || !value.is_construct() {
        return bindings.push((Some(local), value));
    }
    name_fields(program, &mut value, bindings);
    body.substitute(local, &value);
}

/// Leaves a constructor that can be repeated at no cost.
pub fn name_fields(program: &mut Program, value: &mut Expr, bindings: &mut Bindings) {
    for field in value.fields_mut() {
        if field.is_construct() && (field.ty.head == Head::Tuple || !field.has_operands()) {
            name_fields(program, field, bindings);
        } else if !program.is_fixed_place(field) && !field.is_literal() {
            program.name_value("part", field, bindings);
        }
    }
}

pub fn then(first: Expr, rest: Expr) -> Expr {
    Expr::bind(None, first, rest)
}

/// A branch between two statements.
pub fn either(condition: Expr, yes: Expr, no: Expr) -> Expr {
    Expr {
        ty: Type::UNIT,
        ..Expr::branch(condition, yes, no)
    }
}

pub fn maybe_of(item: Type) -> Type {
    Type::data(DataId::MAYBE, [item])
}

pub fn iterator_of(item: Type) -> Type {
    Type::new(Head::Scaffold(Scaffold::Iterator), [item])
}

pub fn arguments_of(call: Expr) -> std::vec::IntoIter<Expr> {
    match call.op {
        Op::Primitive { arguments, .. } => arguments.into_iter(),
        _ => unreachable!("a link of a chain is a primitive"),
    }
}
