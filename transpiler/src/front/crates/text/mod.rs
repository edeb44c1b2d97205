//! Rust's text as tokens, and the outlines of its items.
//!
//! `syn` parses only the signatures that a program uses. A macro is built without optimisation, and
//! there `syn` would take seconds for a crate that this goes through in hundredths.

mod lexer;
mod outline;
mod tokens;

pub use self::lexer::{LexError, TokenKind};
pub use self::outline::{ItemKind, Outline, attributes, inner_attributes, visibility};
pub use self::tokens::Tokens;
