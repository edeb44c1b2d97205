//! Types, patterns and literals as source text.

use crate::front::syntax::tree::{
    FieldPattern, Kind, Literal, Mode, ParameterType, Pattern, PatternKind, ResultType, Role, Type,
    TypeKind, TypeParameter,
};

pub fn separated<T>(items: &[T], separator: &str, print: impl FnMut(&T) -> String) -> String {
    items.iter().map(print).collect::<Vec<_>>().join(separator)
}

pub fn annotation(annotation: Option<&Type>) -> String {
    annotation.map_or_else(String::new, |annotation| format!(" : {}", ty(annotation)))
}

pub fn ty(written: &Type) -> String {
    match &written.kind {
        TypeKind::Named(name, arguments)
        | TypeKind::Variable(name, arguments)
        | TypeKind::Wildcard(name, arguments) => {
            format!("{}{}", name.text, angled(separated(arguments, ",", ty)))
        }
        TypeKind::Tuple(items) => format!("({})", separated(items, ",", ty)),
        TypeKind::Function(parameters, outcome) => {
            let separator = if parameters.iter().any(|parameter| parameter.name.is_some()) {
                ", "
            } else {
                ","
            };
            format!(
                "({}) -> {}",
                separated(parameters, separator, parameter_type),
                result(outcome)
            )
        }
        TypeKind::Forall(parameters, body) => {
            format!("forall{} {}", type_parameters(parameters), ty(body))
        }
        TypeKind::Row(labels, None) => format!("<{}>", separated(labels, ",", ty)),
        TypeKind::Row(labels, Some(tail)) => {
            format!("<{}|{}>", separated(labels, ",", ty), ty(tail))
        }
    }
}

pub fn result(result: &ResultType) -> String {
    let effect = result
        .effect
        .as_ref()
        .map_or_else(String::new, |effect| ty(effect) + " ");
    match result.ty.kind {
        TypeKind::Function(..) | TypeKind::Forall(..) => format!("{effect}({})", ty(&result.ty)),
        _ => effect + &ty(&result.ty),
    }
}

pub fn passed(mode: Mode, written: &Type) -> String {
    let mark = match mode {
        Mode::Value => "",
        Mode::Shared => "&",
        Mode::Mutable => "&mut ",
    };
    format!("{mark}{}", ty(written))
}

fn parameter_type(parameter: &ParameterType) -> String {
    let name = parameter
        .name
        .as_ref()
        .map_or_else(String::new, |name| format!("{} : ", name.text));
    let passed = passed(parameter.mode, &parameter.ty);
    match parameter.role {
        Role::Required => name + &passed,
        Role::Optional => format!("{name}? {passed}"),
        Role::Implicit => format!("?{name}{passed}"),
    }
}

pub fn type_parameters(parameters: &[TypeParameter]) -> String {
    angled(separated(parameters, ",", |parameter| {
        match &parameter.kind {
            Some(written) => format!("{} :: {}", parameter.name.text, kind(written)),
            None => parameter.name.text.to_string(),
        }
    }))
}

fn kind(written: &Kind) -> String {
    match written {
        Kind::Value => "V".to_owned(),
        Kind::Effect => "E".to_owned(),
        Kind::Heap => "H".to_owned(),
        Kind::Constructor(parameters) => format!("({}) -> V", separated(parameters, ",", kind)),
    }
}

fn angled(items: String) -> String {
    if items.is_empty() {
        items
    } else {
        format!("<{items}>")
    }
}

pub fn pattern(written: &Pattern) -> String {
    match &written.kind {
        PatternKind::Wildcard => "_".to_owned(),
        PatternKind::Name(name) => name.text.to_string(),
        PatternKind::As(name, inner) => format!("{} as {}", name.text, pattern(inner)),
        PatternKind::Literal(value) => literal(value),
        PatternKind::Constructor(name, fields) if fields.is_empty() => name.text.to_string(),
        PatternKind::Constructor(name, fields) => {
            format!("{}({})", name.text, separated(fields, ", ", field_pattern))
        }
        PatternKind::Tuple(items) => format!("({})", separated(items, ", ", pattern)),
        PatternKind::List(items, rest) => {
            let rest = rest.iter().map(|rest| format!("..{}", pattern(rest)));
            format!(
                "[{}]",
                items
                    .iter()
                    .map(pattern)
                    .chain(rest)
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        PatternKind::Range(low, high, end) => {
            [&literal(low), end.operator(), &literal(high)].concat()
        }
        PatternKind::Annotated(inner, annotation) => {
            format!("({} : {})", pattern(inner), ty(annotation))
        }
    }
}

fn field_pattern(field: &FieldPattern) -> String {
    field
        .name
        .as_ref()
        .map_or_else(String::new, |name| format!("{} = ", name.text))
        + &pattern(&field.pattern)
}

pub fn literal(value: &Literal) -> String {
    match value {
        Literal::Int(number) => number.to_string(),
        Literal::Float(number) => match format!("{number:?}") {
            digits if digits.contains('.') => digits,
            digits => digits.replace('e', ".0e"),
        },
        Literal::Char(character) => format!("'{}'", escaped(*character, '\'')),
        Literal::String(text) => format!(
            "\"{}\"",
            text.chars()
                .map(|next| escaped(next, '"'))
                .collect::<String>()
        ),
    }
}

/// Escapes whatever Rust would not show as it is.
fn escaped(character: char, quote: char) -> String {
    match character {
        '\'' | '"' if character != quote => character.to_string(),
        '\'' | '"' | '\\' | '\n' | '\r' | '\t' => character.escape_default().to_string(),
        _ if character.escape_debug().len() == 1 => character.to_string(),
        ..='\u{FFFF}' => format!("\\u{:04X}", u32::from(character)),
        _ => format!("\\U{:06X}", u32::from(character)),
    }
}
