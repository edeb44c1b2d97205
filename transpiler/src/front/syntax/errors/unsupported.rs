//! Recognises the Koka that is outside the subset. Its keywords are not reserved, so their
//! neighbours decide.

use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::syntax as wording;
use crate::diagnostics::wording::syntax::Feature;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

/// Finds the uses that would parse as something else, or fail far from their keyword.
pub fn unsupported_feature(passage: Passage) -> Option<Diagnostic> {
    let suspects = passage.tokens.iter().enumerate();
    suspects
        .filter(|(_, token)| {
            matches!(
                token.kind,
                TokenKind::Outside | TokenKind::With | TokenKind::Extern
            )
        })
        .find_map(|(index, _)| {
            feature_at(passage, index)
                .map(|feature| wording::unsupported(passage.span(index), feature))
        })
}

/// Finds the uses that show only because parsing stopped at this token.
pub fn unsupported_near(passage: Passage, index: usize) -> Option<Diagnostic> {
    let previous = index.checked_sub(1)?;
    let feature = match passage.word(previous) {
        "ctx" => Feature::Contexts,
        "handler" | "handle" | "ctl" | "mask" => Feature::Handlers,
        "(" if passage.word(index.wrapping_sub(2)) == "ctx" => Feature::Contexts,
        _ => return None,
    };
    Some(wording::unsupported(passage.span(previous), feature))
}

fn feature_at(passage: Passage, index: usize) -> Option<Feature> {
    let next = passage.kind(index + 1);
    let next_word = passage.word(index + 1);
    let opens_angle = next == TokenKind::Less && passage.touches_next(index);
    let is_declared = matches!(
        passage.kind(index.wrapping_sub(1)),
        TokenKind::Fun | TokenKind::Type | TokenKind::Struct | TokenKind::Alias | TokenKind::Extern
    );
    let in_head = || {
        (0..index)
            .all(|before| passage.kind(before).is_name() || passage.kind(before) == TokenKind::Pub)
    };
    match passage.word(index) {
        _ if is_declared => None,
        "effect" if index < 4 && in_head() => Some(Feature::Handlers),
        "with" if matches!(next, TokenKind::Fun | TokenKind::Val | TokenKind::Return) => {
            Some(Feature::Handlers)
        }
        "ctl" | "override" if next.is_name() && passage.kind(index + 2) != TokenKind::Semicolon => {
            Some(Feature::Handlers)
        }
        "override" if matches!(next, TokenKind::Fun | TokenKind::Val) => Some(Feature::Handlers),
        "mask"
            if next_word == "behind"
                || (opens_angle && passage.kind(index + 3) == TokenKind::Greater) =>
        {
            Some(Feature::Handlers)
        }
        "handler" | "handle" if has_clauses(passage, index) => Some(Feature::Handlers),
        "lazy"
            if matches!(
                next,
                TokenKind::Type | TokenKind::Struct | TokenKind::Constructor | TokenKind::Hint
            ) =>
        {
            Some(Feature::Lazy)
        }
        "open" | "extend"
            if matches!(next, TokenKind::Type | TokenKind::Hint) && index < 4 && in_head() =>
        {
            Some(Feature::OpenTypes)
        }
        "exists" | "some"
            if opens_angle && passage.kind(index.wrapping_sub(1)) == TokenKind::Colon =>
        {
            let closer = (index..passage.tokens.len())
                .take(16)
                .find(|&later| passage.kind(later) == TokenKind::Greater)?;
            let body = passage.kind(closer + 1);
            (body.is_name() || matches!(body, TokenKind::OpenParenthesis | TokenKind::Forall))
                .then_some(Feature::Quantifiers)
        }
        "extern" if next == TokenKind::Import => Some(Feature::ExternImport),
        _ => None,
    }
}

/// Whether a block of operations follows on this line, as in `handle(action) { fun ask() 1 }`.
fn has_clauses(passage: Passage, index: usize) -> bool {
    let previous = passage.kind(index.wrapping_sub(1));
    let starts_expression = matches!(
        previous,
        TokenKind::With
            | TokenKind::Equals
            | TokenKind::Semicolon
            | TokenKind::OpenBrace
            | TokenKind::CloseParenthesis
            | TokenKind::OpenParenthesis
            | TokenKind::Comma
    );
    let continues = |&later: &usize| {
        let kind = passage.kind(later);
        !matches!(
            kind,
            TokenKind::OpenBrace | TokenKind::CloseBrace | TokenKind::Semicolon
        )
    };
    let block = (index + 1..index + 16)
        .find(|later| !continues(later))
        .unwrap_or(index);
    let is_clause = matches!(
        passage.word(block + 1),
        "fun" | "val" | "return" | "ctl" | "final" | "raw"
    );
    starts_expression && passage.kind(block) == TokenKind::OpenBrace && is_clause
}
