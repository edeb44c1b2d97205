//! Each kind of damage to a valid program is found.

use super::validate;
use crate::back::ir::{
    Expr, Fallibility, Function, FunctionForm, Head, LocalId, Op, Program, RangeEnd, Stage,
    Storage, Type, Use,
};
use crate::base::ids::Id;
use crate::base::literal::Literal;
use crate::base::module::Origin;
use crate::base::source::{FileId, Span};

fn span() -> Span {
    Span {
        file: FileId::from_index(0),
        start: 0,
        end: 0,
    }
}

/// The broken rule, if any, of a function with one string parameter and this body.
fn verdict(stage: Stage, body: impl FnOnce(&mut Program, LocalId) -> Expr) -> Option<String> {
    let mut program = Program {
        stage,
        ..Program::default()
    };
    let text = program.new_local("text", Type::STR, span());
    if stage >= Stage::Storage {
        program.set_storage(text, Storage::Owned);
    }
    let body = body(&mut program, text);
    program.functions.push(Function {
        name: "f".into(),
        span: span(),
        documentation: None,
        generics: Vec::new(),
        parameters: vec![text],
        result: body.ty.clone(),
        fallibility: Fallibility::Infallible,
        body,
        form: FunctionForm::Code,
        origin: Origin::User,
        regions: Default::default(),
        requirements: Default::default(),
    });
    validate(&program).err().map(|invalid| invalid.rule)
}

#[track_caller]
fn assert_broken(rule: &str, stage: Stage, body: impl FnOnce(&mut Program, LocalId) -> Expr) {
    assert_eq!(verdict(stage, body), Some(format!("{rule}, at byte 0")));
}

fn used(local: LocalId, usage: Use) -> Expr {
    Expr::new(Op::Local { local, usage }, Type::STR, span())
}

fn pair(slots: Vec<Expr>) -> Expr {
    Expr::constructor(
        0,
        slots,
        Type::new(Head::Tuple, [Type::STR, Type::STR]),
        span(),
    )
}

#[test]
fn a_copy_before_a_move_is_valid() {
    let body = |_: &mut Program, text| pair(vec![used(text, Use::Keep), used(text, Use::Move)]);
    assert_eq!(verdict(Stage::Moves, body), None);
}

#[test]
fn wrong_types_are_found() {
    assert_broken(
        "an operand has the wrong type",
        Stage::Calls,
        |program, text| {
            pair(vec![
                program.read(text, span()),
                Expr::literal(Literal::Int(1), span()),
            ])
        },
    );
    assert_broken(
        "an operation has the wrong number of operands",
        Stage::Calls,
        |_, _| pair(Vec::new()),
    );
}

#[test]
fn wrong_scopes_are_found() {
    assert_broken("a local is out of scope", Stage::Calls, |program, _| {
        let stray = program.new_local("stray", Type::STR, span());
        program.read(stray, span())
    });
    assert_broken("a local is bound twice", Stage::Calls, |program, text| {
        Expr::bind(Some(text), program.read(text, span()), Expr::unit(span()))
    });
    assert_broken("a label is out of scope", Stage::Calls, |program, _| {
        let label = program.labels.push(());
        Expr::unit(span()).wrap(Type::UNIT, |value| Op::Break { label, value })
    });
}

#[test]
fn what_does_not_belong_to_the_stage_is_found() {
    assert_broken("an expression is vacant", Stage::Calls, |_, _| {
        Expr::new(Op::Vacant, Type::UNIT, span())
    });
    assert_broken("an operation comes too early", Stage::Loops, |_, text| {
        used(text, Use::Move)
    });
    assert_broken("a use is undecided", Stage::Moves, |_, text| {
        used(text, Use::Undecided)
    });
    assert_broken(
        "storage is chosen too early or not at all",
        Stage::Loops,
        |program, text| {
            program.set_storage(text, Storage::Borrowed);
            Expr::unit(span())
        },
    );
}

#[test]
fn wrong_moves_are_found() {
    assert_broken("a value is used after its move", Stage::Moves, |_, text| {
        pair(vec![used(text, Use::Move), used(text, Use::Keep)])
    });
    assert_broken(
        "what is moved is not owned",
        Stage::Moves,
        |program, text| {
            program.set_storage(text, Storage::View);
            used(text, Use::Move)
        },
    );
    assert_broken(
        "code that repeats moves a local from outside",
        Stage::Moves,
        |program, text| {
            let counter = program.new_local("counter", Type::INT, span());
            program.set_storage(counter, Storage::Owned);
            let bound = || Box::new(Expr::literal(Literal::Int(1), span()));
            let body = Expr::bind(None, used(text, Use::Move), Expr::unit(span()));
            body.wrap(Type::UNIT, |body| Op::Range {
                counter,
                first: bound(),
                last: bound(),
                end: RangeEnd::Included,
                body,
            })
        },
    );
}
