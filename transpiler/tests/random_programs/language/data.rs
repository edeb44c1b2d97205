//! The data types that programs choose from.

use std::sync::LazyLock;

use super::{Effect, Life, Name, Signature, Substitution, Type, Variable};

/// The higher-kinded variable, as in `f<int>`.
pub const APPLIED: Name = "f";
/// The name of the type of pairs, and of its constructor.
pub const PAIR: Name = "";
pub const FIRST: Type = Type::Variable(Variable::First);
pub const SECOND: Type = Type::Variable(Variable::Second);

pub struct Data {
    pub name: Name,
    pub kind: Kind,
    /// The first holds no value of the type itself.
    pub constructors: Vec<Constructor>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Library,
    Declared,
    /// Never part of another value: a group, a `ref` or an exception.
    Special,
}

#[derive(Clone)]
pub struct Constructor {
    pub name: Name,
    pub fields: Vec<(Name, Type)>,
}

pub fn all() -> &'static [Data] {
    static TABLE: LazyLock<Vec<Data>> = LazyLock::new(|| {
        let all = [library(), declared(), clashing(), special()];
        all.into_iter().flatten().collect()
    });
    &TABLE
}

pub fn declared_names() -> Vec<Name> {
    declared().iter().map(|data| data.name).collect()
}

pub fn clashing_names() -> Vec<Name> {
    clashing().iter().map(|data| data.name).collect()
}

pub fn find(name: Name) -> &'static Data {
    all().iter().find(|data| data.name == name).unwrap()
}

/// The constructors of a type, with the types that their fields have in it.
pub fn constructors(ty: &Type) -> Vec<Constructor> {
    let Type::Data(name, arguments) = ty else {
        return Vec::new();
    };
    let variables = [Variable::First, Variable::Second].into_iter();
    let substitution = Substitution {
        types: variables.zip(arguments.iter().cloned().map(Some)).collect(),
        ..Substitution::default()
    };
    let mut constructors = find(name).constructors.clone();
    for (_, field) in constructors.iter_mut().flat_map(|each| &mut each.fields) {
        *field = substitution.apply(field);
    }
    constructors
}

impl Data {
    pub fn is_struct(&self) -> bool {
        self.constructors.len() == 1 && self.kind != Kind::Library
    }

    pub fn is_generic(&self) -> bool {
        let mut fields = self.constructors.iter().flat_map(|each| &each.fields);
        fields.any(|(_, ty)| ty.mentions(&FIRST))
    }
}

fn row(kind: Kind, name: Name, constructors: &[(Name, &[(Name, Type)])]) -> Data {
    let constructor = |(name, fields): &(Name, &[_])| Constructor {
        name,
        fields: fields.to_vec(),
    };
    Data {
        name,
        kind,
        constructors: constructors.iter().map(constructor).collect(),
    }
}

fn library() -> Vec<Data> {
    let row = |name, constructors: &[(Name, &[_])]| row(Kind::Library, name, constructors);
    let item = [("item", FIRST)];
    let cell = [("head", FIRST), ("tail", Type::data("list", [FIRST]))];
    vec![
        row("list", &[("Nil", &[]), ("Cons", &cell)]),
        row("bool", &[("False", &[]), ("True", &[])]),
        row("order", &[("Lt", &[]), ("Eq", &[]), ("Gt", &[])]),
        row("maybe", &[("Nothing", &[]), ("Just", &item)]),
        row(
            "either",
            &[("Right", &[("right", SECOND)]), ("Left", &item)],
        ),
        row(PAIR, &[(PAIR, &[("fst", FIRST), ("snd", SECOND)])]),
        row("vector", &[]),
        row(APPLIED, &[]),
    ]
}

fn declared() -> Vec<Data> {
    vec![
        tree("tree", ["Leaf", "Fork"]),
        chain("chain", ["Last", "More"]),
        record("record", "Record", ["title", "content", "score"]),
        plain("status", ["Open", "Closed"]),
    ]
}

/// The same shapes, under names that Rust or the runtime has too.
fn clashing() -> Vec<Data> {
    vec![
        tree("option", ["None", "Some"]),
        tree("node", ["Empty", "Node"]),
        chain("vec", ["Self", "List"]),
        chain("result", ["Err", "Var"]),
        record("box", "Box", ["move", "clone", "field0"]),
        record("boxed", "Boxed", ["self", "into", "convert"]),
        plain("str", ["Output", "Str"]),
        plain("clone", ["Target", "Frame"]),
    ]
}

fn tree(name: Name, [leaf, fork]: [Name; 2]) -> Data {
    let own = Type::data(name, [FIRST]);
    let fields = [("low", own.clone()), ("label", FIRST), ("high", own)];
    row(Kind::Declared, name, &[(leaf, &[]), (fork, &fields)])
}

/// Recursive in its first field, and with no constructor that lacks fields.
fn chain(name: Name, [last, more]: [Name; 2]) -> Data {
    let fields = [("before", Type::data(name, [FIRST])), ("link", FIRST)];
    row(
        Kind::Declared,
        name,
        &[(last, &fields[1..]), (more, &fields)],
    )
}

fn record(name: Name, constructor: Name, [text, item, number]: [Name; 3]) -> Data {
    let fields = [(text, Type::Str), (item, FIRST), (number, Type::Int)];
    row(Kind::Declared, name, &[(constructor, &fields)])
}

fn plain(name: Name, [bare, full]: [Name; 2]) -> Data {
    let fields = [("reason", Type::Str)];
    row(Kind::Declared, name, &[(bare, &[]), (full, &fields)])
}

fn special() -> Vec<Data> {
    let row = |name, constructors: &[(Name, &[_])]| row(Kind::Special, name, constructors);
    let operands = vec![FIRST.into(), FIRST.into()];
    let combine = Signature::new(operands, Effect::TOTAL, FIRST, Life::Free).into();
    let monoid = [("base", Type::data("semigroup", [FIRST])), ("unity", FIRST)];
    vec![
        row("semigroup", &[("Semigroup", &[("combine", combine)])]),
        row("monoid", &[("Monoid", &monoid)]),
        row("ref", &[]),
        row("exception", &[]),
    ]
}
