//! The three kinds of derived function, and what they call in the runtime's `walk`.

use crate::back::ir::{
    Bound, Data, DataForm, DataId, Expr, FunctionId, Op, Primitive, PrimitiveId,
    PrimitiveParameter, Program, Type,
};
use crate::base::literal::Literal;
use crate::base::parameter::Mode;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Equal,
    Compare,
    Show,
}

impl Kind {
    pub const ALL: [Kind; 3] = [Kind::Equal, Kind::Compare, Kind::Show];

    pub fn answer(self) -> Type {
        match self {
            Kind::Equal => Type::bool(),
            Kind::Compare => Type::data(DataId::ORDER, []),
            Kind::Show => Type::STR,
        }
    }

    /// How many values such a function takes before its implicits.
    pub fn arity(self) -> usize {
        match self {
            Kind::Equal | Kind::Compare => 2,
            Kind::Show => 1,
        }
    }

    /// Not so for an imported type, whose values are only lent.
    pub fn is_derived(self, program: &Program, id: FunctionId) -> bool {
        let function = &program.functions[id];
        program.derived.contains(&id)
            && function.result == self.answer()
            && program.locals[function.parameters[0]].declared.mode() == Mode::Value
    }

    pub fn name(self) -> &'static str {
        match self {
            Kind::Equal => "equal",
            Kind::Compare => "compare",
            Kind::Show => "show",
        }
    }
}

pub struct Runtime {
    parts: DataId,
    copy: PrimitiveId,
    add: PrimitiveId,
    at_least: PrimitiveId,
    /// These two go by `Kind`.
    walk: [PrimitiveId; 3],
    later: [PrimitiveId; 3],
}

impl Runtime {
    pub fn declare(program: &mut Program) -> Runtime {
        let variable = program.type_names.push("t".into());
        let part = Type::parameter(variable);
        let form = DataForm::Runtime("walk::Parts".into());
        let parts = program.data.push(Data {
            parameters: vec![variable],
            ..Data::new("parts".into(), program.data[DataId::LIST].span, form)
        });
        let mut declare =
            |template: &str, parameters: &[(Mode, Type)], result, bound: Option<_>| {
                let parameter = |(mode, ty)| PrimitiveParameter { ty, mode };
                program.primitives.push(Primitive {
                    template: template.into(),
                    generics: Vec::from_iter(bound.map(|bound| (variable, bound))),
                    parameters: parameters.iter().cloned().map(parameter).collect(),
                    result,
                    is_pure: false,
                    intrinsic: None,
                })
            };
        let numbers = [(Mode::Value, Type::INT), (Mode::Value, Type::INT)];
        let lent = [(Mode::Shared, part.clone())];
        let step = [
            (Mode::Shared, Type::data(parts, [part.clone()])),
            (Mode::Value, part.clone()),
        ];
        Runtime {
            parts,
            copy: declare("walk::copy(&#1)", &lent, part.clone(), Some(Bound::Value)),
            add: declare("#1 + #2", &numbers, Type::INT, None),
            at_least: declare("#1 >= #2", &numbers, Type::bool(), None),
            walk: Kind::ALL.map(|kind| {
                let template = format!("walk::{}(#1, #2)", kind.name());
                let step = Type::function(step.clone(), kind.answer());
                let parameters = [(Mode::Value, part.clone()), (Mode::Value, step)];
                declare(&template, &parameters, kind.answer(), Some(Bound::Stored))
            }),
            later: Kind::ALL.map(|kind| {
                let template = format!("walk::{}_later(&#1, #2)", kind.name());
                declare(&template, &step, kind.answer(), Some(Bound::Stored))
            }),
        }
    }

    pub fn parts_type(&self, part: &Type) -> Type {
        Type::data(self.parts, [part.clone()])
    }

    /// Unlike a plain use, it leaves the function free to borrow the value.
    pub fn copy(&self, value: Expr) -> Expr {
        let ty = value.ty.clone();
        call(self.copy, Some(ty.clone()), vec![value], ty)
    }

    pub fn deeper(&self, depth: Expr) -> Expr {
        let one = Expr::literal(Literal::Int(1), depth.span);
        call(self.add, None, vec![depth, one], Type::INT)
    }

    pub fn reaches(&self, depth: Expr, limit: i64) -> Expr {
        let limit = Expr::literal(Literal::Int(limit), depth.span);
        call(self.at_least, None, vec![depth, limit], Type::bool())
    }

    pub fn walk(&self, kind: Kind, whole: Expr, step: Expr) -> Expr {
        let part = Some(whole.ty.clone());
        call(
            self.walk[kind as usize],
            part,
            vec![whole, step],
            kind.answer(),
        )
    }

    pub fn later(&self, kind: Kind, parts: Expr, part: Expr) -> Expr {
        let ty = Some(part.ty.clone());
        call(
            self.later[kind as usize],
            ty,
            vec![parts, part],
            kind.answer(),
        )
    }
}

fn call(primitive: PrimitiveId, part: Option<Type>, arguments: Vec<Expr>, result: Type) -> Expr {
    let span = arguments[0].span;
    let op = Op::Primitive {
        primitive,
        types: part.into_iter().collect(),
        arguments,
    };
    Expr::new(op, result, span)
}
