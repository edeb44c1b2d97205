//! From text to a syntax tree.

mod fixity;
pub mod tree;
mod walk;

pub use fixity::Fixities;

use crate::diagnostics::Diagnostic;
use crate::source::{FileId, Span};

/// Parses a whole decoded text. A declaration with an error stays in the module, as `DeclarationKind::Broken`.
pub fn parse_module(_file: FileId, _text: &str, _diagnostics: &mut Vec<Diagnostic>) -> tree::Module {
    todo!()
}

/// Parses the library declaration that `span` covers in the file's whole `text`. Its Rust text is trusted.
pub fn parse_declaration(_text: &str, _span: Span, _diagnostics: &mut Vec<Diagnostic>) -> tree::Declaration {
    todo!()
}
