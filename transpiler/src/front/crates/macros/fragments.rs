//! Where each kind of fragment ends. Rust allows only a few tokens after each, so no parser is
//! needed to tell.

use crate::front::crates::text::{Outline, visibility};
use crate::front::crates::{RustPath, TokenKind, Tokens};

const AFTER_TYPE: [&str; 10] = [",", ";", "=", "=>", "|", ">", ":", "{", "as", "where"];
/// Marks and keywords with which neither a type, an expression nor a pattern starts.
const NO_START: [&str; 14] = [
    "@", "#", "$", "?", "+", "/", ".", "pub", "struct", "enum", "mod", "use", "type", "trait",
];

pub fn take(kind: &str, input: &mut Tokens) -> Option<Tokens> {
    let start = input.clone();
    match (kind, input.kind()) {
        ("vis", _) => return Some(visibility(input)),
        ("tt", _) | ("lifetime", Some(TokenKind::Lifetime)) => input.skip(),
        ("ident", Some(TokenKind::Word)) if input.peek() != "_" => input.skip(),
        ("block", _) if input.peek() == "{" => input.skip(),
        ("item", _) => drop(Outline::take(input)?),
        ("literal", _) => {
            input.eat("-");
            let is_literal = input.kind() == Some(TokenKind::Literal);
            (is_literal || matches!(input.peek(), "true" | "false")).then(|| input.skip())?;
        }
        ("meta", Some(TokenKind::Word)) => {
            RustPath::take(input);
            if input.any_group().is_none() && input.eat("=") {
                expression(input);
            }
        }
        _ if NO_START.contains(&input.peek()) => return None,
        ("ty" | "path", kind) if kind != Some(TokenKind::Literal) => {
            input.until_outside_angles(&AFTER_TYPE);
        }
        ("expr" | "expr_2021" | "stmt", _) => expression(input),
        ("pat", _) => drop(input.until(&[",", "=>", "=", "if", "in"])),
        ("pat_param", _) => drop(input.until(&[",", "=>", "=", "|", "if", "in"])),
        _ => return None,
    }
    Some(start.before(input)).filter(|taken| !taken.is_empty())
}

fn expression(input: &mut Tokens) {
    input.until(&[",", ";", "=>", "::"]);
    while input.eat("::") {
        input.generics();
        input.until(&[",", ";", "=>", "::"]);
    }
}
