//! The three kinds of derived function, and what they call in the runtime's `walk`.

use crate::back::ir::{
    Bound, Data, DataForm, DataId, Expr, Fallibility, FunctionId, Op, Primitive, PrimitiveId,
    PrimitiveParameter, Program, Purity, Type,
};
use crate::base::literal::Literal;
use crate::base::parameter::Mode;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Derivation {
    Equal,
    Compare,
    Show,
}

impl Derivation {
    pub const ALL: [Derivation; 3] = [Derivation::Equal, Derivation::Compare, Derivation::Show];

    pub fn answer(self) -> Type {
        match self {
            Derivation::Equal => Type::bool(),
            Derivation::Compare => Type::data(DataId::ORDER, []),
            Derivation::Show => Type::STR,
        }
    }

    /// How many values such a function takes before its implicits.
    pub fn arity(self) -> usize {
        match self {
            Derivation::Equal | Derivation::Compare => 2,
            Derivation::Show => 1,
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
            Derivation::Equal => "equal",
            Derivation::Compare => "compare",
            Derivation::Show => "show",
        }
    }
}

pub struct Runtime {
    parts: DataId,
    copy: PrimitiveId,
    add: PrimitiveId,
    at_least: PrimitiveId,
    /// These two go by `Derivation`.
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
                let parameters = parameters.iter().cloned().map(parameter).collect();
                program.primitives.push(Primitive {
                    generics: Vec::from_iter(bound.map(|bound| (variable, bound))),
                    purity: Purity::Impure,
                    ..Primitive::new(template, parameters, result)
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
            walk: Derivation::ALL.map(|kind| {
                let template = format!("walk::{}(#1, #2)", kind.name());
                let step = Type::function(step.clone(), Fallibility::Infallible, kind.answer());
                let parameters = [(Mode::Value, part.clone()), (Mode::Value, step)];
                declare(&template, &parameters, kind.answer(), Some(Bound::Stored))
            }),
            later: Derivation::ALL.map(|kind| {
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

    pub fn walk(&self, program: &mut Program, kind: Derivation, whole: Expr, step: Expr) -> Expr {
        let mut walk = self.walk[kind as usize];
        if step.ty.fallibility() == Some(Fallibility::Throws) {
            let twin = program.primitives[walk].passing_on(walk);
            walk = program.primitives.push(twin);
        }
        let part = Some(whole.ty.clone());
        call(walk, part, vec![whole, step], kind.answer())
    }

    pub fn later(&self, kind: Derivation, parts: Expr, part: Expr) -> Expr {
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
