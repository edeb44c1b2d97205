//! Shorthands that make expressions.

use super::{
    Arm, Captures, Declared, Expr, Fallibility, FunctionId, Head, Label, Lambda, Layout, Local,
    LocalId, Op, Primitive, PrimitiveParameter, Program, Purpose, Test, Type, Types, Unpacking,
    Use,
};
use crate::base::literal::Literal;
use crate::base::parameter::Mode;
use crate::base::source::Span;

/// Values to evaluate in order, each with the local that names it, if any.
pub type Bindings = Vec<(Option<LocalId>, Expr)>;

impl Expr {
    pub fn new(op: Op, ty: Type, span: Span) -> Expr {
        Expr { op, ty, span }
    }

    pub fn literal(literal: Literal, span: Span) -> Expr {
        let ty = Type::of_literal(&literal);
        Expr::new(Op::Literal(literal), ty, span)
    }

    /// See [`Program::construct`] for a constructor that may be shared.
    pub fn constructor(constructor: usize, slots: Vec<Expr>, ty: Type, span: Span) -> Expr {
        Expr::new(Op::Construct { constructor, slots }, ty, span)
    }

    pub fn unit(span: Span) -> Expr {
        Expr::constructor(0, Vec::new(), Type::UNIT, span)
    }

    pub fn boolean(value: bool, span: Span) -> Expr {
        Expr::constructor(value.into(), Vec::new(), Type::bool(), span)
    }

    pub fn call(
        function: FunctionId,
        types: Types,
        arguments: Vec<Expr>,
        ty: Type,
        span: Span,
    ) -> Expr {
        Expr::new(
            Op::Call {
                function,
                types,
                arguments,
            },
            ty,
            span,
        )
    }

    pub fn bind(local: Option<LocalId>, value: Expr, body: Expr) -> Expr {
        let ty = body.ty.clone();
        let span = body.span;
        Expr::new(
            Op::Let {
                local,
                value: value.into(),
                body: body.into(),
            },
            ty,
            span,
        )
    }

    pub fn bind_all(bindings: Bindings, body: Expr) -> Expr {
        bindings
            .into_iter()
            .rfold(body, |body, (local, value)| Expr::bind(local, value, body))
    }

    /// Moves the bindings that it starts with to the end of `bindings`.
    pub fn take_bindings(&mut self, bindings: &mut Bindings) {
        while let Op::Let { local, value, body } = &mut self.op {
            bindings.push((*local, value.take()));
            *self = body.take();
        }
    }

    pub fn assign(var: LocalId, value: Expr) -> Expr {
        value.wrap(Type::UNIT, |value| Op::Assign { var, value })
    }

    /// `place` is a `var`, or a changing part of one.
    pub fn store(place: Expr, value: Expr) -> Expr {
        match place.local() {
            Some(var) => Expr::assign(var, value),
            None => place.wrap(Type::UNIT, |place| Op::Store {
                value: value.into(),
                place,
            }),
        }
    }

    pub fn branch(condition: Expr, yes: Expr, no: Expr) -> Expr {
        condition.wrap(yes.ty.clone(), |condition| Op::If {
            condition,
            yes: yes.into(),
            no: no.into(),
        })
    }

    pub fn switch(subject: Expr, arms: Vec<Arm>, ty: Type) -> Expr {
        subject.wrap(ty, |subject| Op::Switch { subject, arms })
    }

    /// The exception that this is, thrown where a value of type `ty` is wanted.
    pub fn thrown(self, ty: Type) -> Expr {
        self.wrap(ty, |exception| Op::Throw { exception })
    }

    pub fn field(self, position: usize, ty: Type) -> Expr {
        self.wrap(ty, |record| Op::Field { record, position })
    }

    pub fn labelled(self, label: Label, ty: Type) -> Expr {
        self.wrap(ty, |body| Op::Labelled { label, body })
    }

    /// Makes this the operand of an operation with the same span.
    pub fn wrap(self, ty: Type, op: impl FnOnce(Box<Expr>) -> Op) -> Expr {
        let span = self.span;
        Expr::new(op(Box::new(self)), ty, span)
    }

    /// Takes the expression out, and leaves [`Op::Vacant`].
    pub fn take(&mut self) -> Expr {
        let vacant = Expr::new(Op::Vacant, Type::UNIT, self.span);
        std::mem::replace(self, vacant)
    }

    pub fn replace(&mut self, change: impl FnOnce(Expr) -> Expr) {
        *self = change(self.take());
    }
}

impl Arm {
    /// An arm that names nothing.
    pub fn plain(test: Test, body: Expr) -> Arm {
        Arm {
            test,
            slots: Vec::new(),
            body,
        }
    }
}

impl Program {
    pub fn read(&self, local: LocalId, span: Span) -> Expr {
        let usage = Use::Undecided;
        Expr::new(
            Op::Local { local, usage },
            self.locals[local].ty.clone(),
            span,
        )
    }

    pub fn read_all(&self, locals: &[LocalId], span: Span) -> Vec<Expr> {
        locals.iter().map(|&local| self.read(local, span)).collect()
    }

    /// Moves a value to the end of `bindings`, and leaves a read of the local that names it.
    pub fn name_value(&mut self, name: &str, value: &mut Expr, bindings: &mut Bindings) -> LocalId {
        let local = self.new_local(name, value.ty.clone(), value.span);
        let read = self.read(local, value.span);
        bindings.push((Some(local), std::mem::replace(value, read)));
        local
    }

    /// Builds a constructor from its fields, in a node if it is shared.
    pub fn construct(&self, ty: Type, constructor: usize, fields: Vec<Expr>, span: Span) -> Expr {
        let slots = match self.layout(&ty, constructor) {
            Layout::Inline => fields,
            Layout::Shared => {
                let node = self.node_type(&ty, constructor);
                vec![Expr::new(Op::Node { fields }, node, span)]
            }
        };
        Expr::constructor(constructor, slots, ty, span)
    }

    /// The arm that names the fields of a constructor for `body`.
    pub fn arm(&mut self, ty: &Type, constructor: usize, fields: Vec<LocalId>, body: Expr) -> Arm {
        let test = Test::Constructor(constructor);
        if self.layout(ty, constructor) == Layout::Inline {
            return Arm {
                test,
                slots: fields,
                body,
            };
        }
        let node = self.new_local("node", self.node_type(ty, constructor), body.span);
        let body = self.unpack(node, fields, Unpacking::Peek, body);
        Arm {
            test,
            slots: vec![node],
            body,
        }
    }

    pub fn unpack(&self, node: LocalId, fields: Vec<LocalId>, how: Unpacking, body: Expr) -> Expr {
        let node = Box::new(self.read(node, body.span));
        let ty = body.ty.clone();
        body.wrap(ty, |body| Op::Unpack {
            node,
            fields,
            how,
            body,
        })
    }

    pub fn lambda(
        &self,
        parameters: Vec<LocalId>,
        fallibility: Fallibility,
        body: Expr,
        span: Span,
    ) -> Expr {
        let ty = self.lambda_type(&parameters, fallibility, body.ty.clone());
        let captures = Captures::Undecided;
        Expr::new(
            Op::Lambda(Box::new(Lambda {
                parameters,
                captures,
                body,
            })),
            ty,
            span,
        )
    }

    /// New parameters for a lambda of this type.
    pub fn parameters_for(&mut self, function: &Type, span: Span) -> Vec<LocalId> {
        let names = ["x", "y", "z"].into_iter().cycle();
        let parameters = function.function_signature().moded_parameters().zip(names);
        parameters
            .map(|((mode, ty), name)| {
                self.declare_local(name, Declared::of(mode), ty.clone(), span)
            })
            .collect()
    }

    /// Reads a place that is about to change.
    pub fn copy_of_part(&mut self, place: Expr) -> Expr {
        if !place.is_changing_part() {
            return place;
        }
        let ty = place.ty.clone();
        let parameter = PrimitiveParameter {
            ty: ty.clone(),
            mode: Mode::Mutable,
        };
        let primitive = self.primitives.push(Primitive {
            purpose: Some(Purpose::Copy),
            ..Primitive::new("in_place::copy(&mut #1)", vec![parameter], ty.clone())
        });
        place.wrap(ty, |place| Op::Primitive {
            primitive,
            types: Types::default(),
            arguments: vec![*place],
        })
    }

    /// The cell of a `var`, as a value.
    pub fn share(&self, var: LocalId, span: Span) -> Expr {
        let ty = Type::new(Head::Ref, [self.locals[var].ty.clone()]);
        self.read(var, span).wrap(ty, |var| Op::Share { var })
    }

    /// Makes `var` the variable whose cell [`Program::share`] gave. Gives the local that is to hold
    /// that cell, and adds the binding of `var` from it.
    pub fn carry(&mut self, var: LocalId, bindings: &mut Bindings) -> LocalId {
        self.locals[var].declared = Declared::CarriedVar;
        let Local { name, span, ty, .. } = self.locals[var].clone();
        let cell = self.new_local(name, Type::new(Head::Ref, [ty]), span);
        bindings.push((Some(var), self.read(cell, span)));
        cell
    }

    pub fn lambda_type(
        &self,
        parameters: &[LocalId],
        fallibility: Fallibility,
        result: Type,
    ) -> Type {
        let locals = parameters.iter().map(|&id| &self.locals[id]);
        Type::function(
            locals.map(|local| (local.declared.mode(), local.ty.clone())),
            fallibility,
            result,
        )
    }

    /// What stands in a reused node for a field that is taken out. A field without one is copied
    /// instead.
    pub fn vacancy(&self, ty: &Type, span: Span) -> Option<Expr> {
        self.placeholder(ty, span).filter(|_| !self.is_copy(ty))
    }

    /// A value of the type that costs nothing to make, to stand where the real one is missing for a
    /// moment.
    pub fn placeholder(&self, ty: &Type, span: Span) -> Option<Expr> {
        let constructors = match ty.head {
            Head::I64 => return Some(Expr::literal(Literal::Int(0), span)),
            Head::Str => return Some(Expr::literal(Literal::String("".into()), span)),
            Head::Data(id) if !self.data[id].is_foreign() => &self.data[id].constructors,
            _ => return None,
        };
        if let Some(empty) = constructors.iter().position(|each| each.fields.is_empty()) {
            return Some(Expr::constructor(empty, Vec::new(), ty.clone(), span));
        }
        constructors.iter().enumerate().find_map(|(index, each)| {
            if each.layout != Layout::Inline || each.fields.len() != 1 {
                return None;
            }
            let field = self.placeholder(&self.fields(ty, index)[0], span)?;
            Some(Expr::constructor(index, vec![field], ty.clone(), span))
        })
    }
}
