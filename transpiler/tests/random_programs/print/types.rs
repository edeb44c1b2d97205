//! The text of types and effects.

use super::list;
use crate::language::{Effect, Mode, Slot, Type, Variable, data};

pub fn ty(shown: &Type) -> String {
    match shown {
        Type::Unit => "()".into(),
        Type::Int => "int".into(),
        Type::Float => "float64".into(),
        Type::Str => "string".into(),
        Type::Variable(Variable::Generic | Variable::First) => "a".into(),
        Type::Variable(Variable::Quantified | Variable::Second) => "b".into(),
        Type::Variable(Variable::Open) => "c".into(),
        Type::Data(data::PAIR, parts) => format!("({})", list(parts, ty)),
        Type::Data("ref", content) => format!("ref<global, {}>", list(content, ty)),
        Type::Data(name, arguments) if arguments.is_empty() => (*name).into(),
        Type::Data(name, arguments) => format!("{name}<{}>", list(arguments, ty)),
        Type::Function(signature) => format!(
            "({}({}) -> {} {})",
            if signature.is_quantified {
                "forall<b> "
            } else {
                ""
            },
            list(&signature.slots, slot),
            effect(signature.effect),
            ty(&signature.result)
        ),
    }
}

pub fn slot(shown: &Slot) -> String {
    let mode = match shown.mode {
        Mode::Value => "",
        Mode::Shared => "&",
        Mode::Mutable => "&mut ",
    };
    format!("{mode}{}", ty(&shown.ty))
}

pub fn effect(shown: Effect) -> String {
    let labels = Effect::LABELS.iter().filter(|each| shown.includes(each.0));
    let labels = labels.map(|each| each.1).collect::<Vec<_>>().join(",");
    match (labels.is_empty(), shown.includes(Effect::VARIABLE)) {
        (true, false) => "total".into(),
        (true, true) => "e".into(),
        (false, false) => format!("<{labels}>"),
        (false, true) => format!("<{labels}|e>"),
    }
}
