//! Finds Rust's names for the types of numbers, where they are read as type variables.

use crate::base::source::{FileId, Span};
use crate::diagnostics::Edit;
use crate::front::syntax::lexer;
use crate::front::syntax::token::{Token, TokenKind};

/// The edits that put this language's type for each.
pub fn rust_number_types(file: FileId, text: &str) -> Vec<Edit> {
    let span = |start, end| Span { file, start, end };
    let tokens = lexer::tokenise(text, span(0, text.len() as u32), &mut Vec::new());
    let edit = |pair: &[Token]| {
        let (before, token) = (pair[0].kind, pair[1]);
        let ty = number_type_for(&text[token.start as usize..token.end as usize])?;
        let is_path = text[token.end as usize..].starts_with("::");
        let is_type = before.can_be_in_type() && before != TokenKind::DoubleColon && !is_path;
        is_type.then(|| Edit::new(span(token.start, token.end), ty))
    };
    tokens.windows(2).filter_map(edit).collect()
}

pub fn number_type_for(word: &str) -> Option<&'static str> {
    match word {
        "i8" | "i16" | "i32" | "i64" | "u8" | "u16" | "u32" | "u64" => Some("int"),
        "f32" | "f64" => Some("float64"),
        _ => None,
    }
}
