//! Finds out what is wrong with a declaration, and saves what can be saved of it.

mod brackets;
mod depth;
mod expected;
mod habits;
mod literals;
mod number_types;
mod rewrites;
mod rust_forms;
mod rust_text;
mod salvage;
mod slips;
mod unsupported;

pub use depth::excess_depth;
pub use expected::explain;
pub use number_types::{number_type_for, rust_number_types};
pub use rust_text::check_rust;
pub use salvage::salvage;
pub use slips::slips;
pub use unsupported::unsupported_feature;

use super::passage::Passage;
use super::token::TokenKind;
use crate::base::source::Span;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::text as wording;

pub fn invalid_token(passage: Passage) -> Option<Diagnostic> {
    let index = passage
        .tokens
        .iter()
        .position(|token| token.kind == TokenKind::Invalid)?;
    let span = passage.span(index);
    let opening = |length| Span {
        end: span.start + length,
        ..span
    };
    Some(match passage.word(index).chars().next()? {
        '/' => wording::unclosed_comment(opening(2)),
        'r' => wording::unclosed_raw_string(opening(2)),
        '"' => literals::unclosed_string(passage.text, span),
        '\'' => wording::unclosed_char(opening(1)),
        '0'..='9' => literals::malformed_number(passage.word(index), span),
        character => literals::stray_character(passage.text, span, character),
    })
}
