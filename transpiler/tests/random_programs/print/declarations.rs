//! The imports, types and externs that a program uses, and no others.

use std::collections::BTreeSet;

use super::list;
use super::types::ty;
use crate::language::data::{self, Constructor, Data, Kind};
use crate::language::{Callee, Program, Type};

const CONTAINERS: &str = "\
struct functor<f>(fmap : forall<a,b> (f<a>, a -> b) -> f<b>)
struct container<f>(base : functor<f>, fill : forall<a,b> (f<a>, b) -> f<b>,
                    contents : forall<a> f<a> -> list<a>)
val list/container : container<list> =
  Container(Functor(list/map), fn(xs, y) xs.map(fn(_) y), fn(xs) xs)
val maybe/container : container<maybe> =
  Container(Functor(fn(m, f) m.map(f)), fn(m, y) m.map(fn(_) y), maybe/list)
val vector/container : container<vector> =
  Container(Functor(vector/map), fn(v, y) v.map(fn(_) y), fn(v) v.list)";

pub fn declarations(program: &Program) -> Vec<String> {
    let mut texts = BTreeSet::new();
    let mut types = Vec::new();
    for expr in program.expressions() {
        if let Some(Callee::Primitive(primitive)) = expr.callee() {
            texts.extend(primitive.declaration);
        }
        types.push(expr.ty.clone());
    }
    for index in program.reached() {
        let function = &program.functions[index];
        if function.constraints.container {
            texts.insert(CONTAINERS);
        }
        types.push(Type::Function(function.lambda.signature.clone()));
    }
    let is_used = |name| types.iter().any(|ty| ty.mentions_data(name));
    let is_needed = |data: &&Data| {
        (data.kind != Kind::Library && !data.constructors.is_empty())
            && (is_used(data.name) || (data.name == "semigroup" && is_used("monoid")))
    };
    let mut declarations: Vec<_> = texts.into_iter().map(String::from).collect();
    declarations.sort_by_key(|text| !text.starts_with("import"));
    declarations.extend(data::all().iter().filter(is_needed).map(data_type));
    declarations
}

fn data_type(data: &Data) -> String {
    let name = data.name;
    let head = format!("{name}{}", if data.is_generic() { "<a>" } else { "" });
    let declaration = if data.is_struct() {
        format!("struct {head}{}", fields(&data.constructors[0]))
    } else {
        let constructor = |each: &Constructor| format!("{}{}", each.name, fields(each));
        let constructors: Vec<_> = data.constructors.iter().map(constructor).collect();
        format!("type {head} {{ {} }}", constructors.join("; "))
    };
    match data.kind {
        Kind::Declared => format!("pub {declaration}\nderive {name} : show, (==)"),
        _ => format!("pub {declaration}"),
    }
}

fn fields(constructor: &Constructor) -> String {
    if constructor.fields.is_empty() {
        return String::new();
    }
    let field = |(name, own): &(_, Type)| format!("{name} : {}", ty(own));
    format!("({})", list(&constructor.fields, field))
}
