//! Recognises the forms of Rust that parse for a while, so that the error shows only inside them.

use crate::diagnostics::wording::counterparts::turbofish_length;
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Edit, Fix};
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

/// The fixes for a form around the token where parsing stopped, the likeliest first.
pub fn rust_form(passage: Passage, index: usize) -> Option<Vec<Fix>> {
    let line = (0..=index)
        .rfind(|earlier| passage.token(*earlier).starts_line)
        .unwrap_or(0);
    let advice = |advice: &str| Some(vec![Fix::new(advice, Vec::new())]);
    if (line..index)
        .any(|at| matches!(passage.word(at), "if" | "while") && passage.word(at + 1) == "let")
    {
        return advice(wording::IF_LET);
    }
    if passage.word(index) == "Result" && passage.kind(index + 1) == TokenKind::Less {
        return advice(wording::RESULT);
    }
    let starts_with_pattern = matches!(
        passage.kind(line),
        TokenKind::Constructor | TokenKind::Wildcard
    );
    let follows_match = (0..line).any(|earlier| passage.kind(earlier) == TokenKind::Match);
    if passage.kind(index) == TokenKind::Arrow
        && starts_with_pattern
        && follows_match
        && passage.next_in_statement(line, TokenKind::Arrow) == Some(index)
    {
        return advice(wording::STRAY_BRANCH);
    }
    let turbofish = (line..=index).find_map(|at| turbofish(passage, at));
    turbofish
        .or_else(|| struct_literal(passage, index))
        .map(|fix| vec![fix])
        .or_else(|| macro_call(passage, index))
}

fn turbofish(passage: Passage, at: usize) -> Option<Fix> {
    let span = passage.span(at);
    let length = turbofish_length(passage.text.get(passage.token(at).start as usize..)?)?;
    let edit = Edit::new(span.to(span.at(span.start + length as u32)), "");
    Some(Fix::new(wording::TURBOFISH, vec![edit]))
}

/// `Item { name: "bolt", count }`, as a value or as a pattern.
fn struct_literal(passage: Passage, index: usize) -> Option<Fix> {
    let declares_type =
        (0..3).any(|at| matches!(passage.kind(at), TokenKind::Type | TokenKind::Struct));
    let opener = match passage.kind(index) {
        TokenKind::OpenBrace => index,
        _ => passage.openers(index).next()?,
    };
    let constructor = opener.checked_sub(1)?;
    if declares_type
        || passage.word(opener) != "{"
        || passage.kind(constructor) != TokenKind::Constructor
    {
        return None;
    }
    let mut level: Vec<_> = passage.level(opener + 1).collect();
    level.retain(|at| !passage.token(*at).is_implied());
    let closer = level.pop()?;
    let mut edits = Vec::new();
    for field in level.split(|at| passage.kind(*at) == TokenKind::Comma) {
        match *field {
            [] => {}
            [rest] if passage.word(rest) == ".." => edits.push(Edit::new(passage.span(rest), "")),
            [rest, ..] if passage.word(rest) == ".." => {
                return Some(Fix::new(wording::STRUCT_UPDATE, Vec::new()));
            }
            [name] if passage.kind(name).is_name() => {
                let word = passage.word(name);
                edits.push(Edit::new(passage.span(name), format!("{word} = {word}")));
            }
            [_, colon, ..] if passage.kind(colon) == TokenKind::Colon => {
                edits.push(Edit::new(passage.with_space_before(colon), " ="));
            }
            [_, equals, ..] if passage.kind(equals) == TokenKind::Equals => {}
            _ => return None,
        }
    }
    let mut opening = passage.with_space_before(opener);
    let mut closing = passage.span(closer);
    if !passage.token(opener + 1).starts_line {
        opening = opening.to(passage.with_space_after(opener));
    }
    if !passage.token(closer).starts_line {
        closing = passage.with_space_before(closer);
    }
    edits.insert(0, Edit::new(opening, "("));
    edits.push(Edit::new(closing, ")"));
    let advice = wording::struct_literal(passage.word(constructor), passage.word(*level.first()?));
    Some(Fix::new(advice, edits))
}

/// `vec![…]` and `assert!(…)`, whose arguments change too.
fn macro_call(passage: Passage, bang: usize) -> Option<Vec<Fix>> {
    let name = bang.checked_sub(1).filter(|_| passage.word(bang) == "!")?;
    let level: Vec<_> = passage.level(bang + 2).collect();
    let closer = *level.last()?;
    let find = |kind| level.iter().copied().find(|at| passage.kind(*at) == kind);
    let replace = |first, last, text: &str| Edit::new(passage.spans(first, last), text);
    let (advice, ways) = match (passage.word(name), find(TokenKind::Semicolon)) {
        ("vec", Some(semicolon)) if bang + 2 < semicolon && semicolon + 1 < closer => {
            let item = passage.words(bang + 2, semicolon - 1);
            let count = passage.words(semicolon + 1, closer - 1);
            let call = format!("vector({count}, {item})");
            (wording::VEC_MACRO, vec![vec![replace(name, closer, &call)]])
        }
        ("vec", _) => {
            let list = replace(name, bang, "");
            let vector = vec![list.clone(), replace(closer, closer, "].vector")];
            (wording::VEC_MACRO, vec![vector, vec![list]])
        }
        ("assert", _) if find(TokenKind::Comma).is_none() => {
            let opening = replace(bang, bang + 1, "(\"assertion failed\", ");
            (wording::ASSERT_MACRO, vec![vec![opening]])
        }
        _ => return None,
    };
    Some(
        ways.into_iter()
            .map(|edits| Fix::new(advice, edits))
            .collect(),
    )
}
