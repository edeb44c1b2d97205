//! From text to a syntax tree: tokens, layout, the grammar, and the tree, one top-level declaration
//! at a time.

mod build;
mod errors;
mod fixity;
mod grammar;
mod layout;
mod lexer;
mod marks;
mod passage;
#[cfg(test)]
mod tests;
mod token;
pub mod tree;
pub mod walk;

use pest::Parser;

pub use build::struct_constructor;
use build::{Builder, Item};
pub use errors::{number_type_for, rust_number_types, slips};
pub use fixity::Fixities;
use grammar::{Grammar, Pairs, Rule};
use layout::Layout;
use passage::Passage;
pub use passage::{Generated, HOME};
use tree::{Broken, Declaration, DeclarationKind, Expression, ExpressionKind, Module, Visibility};

use crate::base::limits;
use crate::base::source::{FileId, Span};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::{syntax as wording, text};

/// Parses a whole decoded text. A declaration with an error stays in the module, as
/// `DeclarationKind::Broken`.
pub fn parse_module(file: FileId, text: &str, diagnostics: &mut Vec<Diagnostic>) -> Module {
    let mut found = Vec::new();
    let mut module = parse_range(text, whole(file, text, &mut found), None, &mut found);
    for declaration in &mut module.declarations {
        errors::check_rust(declaration, &mut found);
    }
    if let Some(first_unshown) = found.get(limits::SYNTAX_ERRORS) {
        let summary = wording::too_many_errors(
            first_unshown.label.span,
            found.len() - limits::SYNTAX_ERRORS,
        );
        found.splice(limits::SYNTAX_ERRORS.., [summary]);
    }
    diagnostics.append(&mut found);
    module
}

/// Parses the library declaration that `span` covers in the file's whole `text`. Its Rust text is
/// trusted.
pub fn parse_declaration(text: &str, span: Span, diagnostics: &mut Vec<Diagnostic>) -> Declaration {
    parse_range(text, span, None, diagnostics)
        .declarations
        .into_iter()
        .next()
        .unwrap_or_else(|| Declaration {
            kind: DeclarationKind::Broken(Broken::default()),
            visibility: Visibility::Private,
            documentation: None,
            span,
        })
}

pub fn parse_generated(
    text: &str,
    generated: Generated,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Declaration> {
    let span = Span {
        start: 0,
        end: text.len() as u32,
        ..generated.origin
    };
    let mut declarations = parse_range(text, span, Some(generated), diagnostics).declarations;
    for declaration in &mut declarations {
        Fixities::default().associate(declaration, diagnostics);
    }
    declarations
}

/// Parses a text that is one expression. `Fixities` has yet to group its operators.
pub fn parse_expression(file: FileId, text: &str, diagnostics: &mut Vec<Diagnostic>) -> Expression {
    let span = whole(file, text, diagnostics);
    let tokens = lexer::tokenise(text, span, diagnostics);
    let mut layout = Layout::new(file, text, &tokens);
    let expression = match layout.next_declaration() {
        Some((passage, error)) => parse(
            passage,
            error,
            Rule::whole_expression,
            diagnostics,
            Builder::whole_expression,
        ),
        None => {
            diagnostics.push(wording::unexpected(
                span,
                &[wording::Expected::Expression],
                wording::Found::LineEnd,
            ));
            None
        }
    };
    if let Some((extra, _)) = layout.next_declaration() {
        diagnostics.push(wording::unexpected(
            extra.span(0),
            &[],
            wording::Found::Text(extra.word(0)),
        ));
    }
    expression.unwrap_or(Expression {
        kind: ExpressionKind::Error,
        span,
    })
}

fn whole(file: FileId, text: &str, diagnostics: &mut Vec<Diagnostic>) -> Span {
    let empty = Span {
        file,
        start: 0,
        end: 0,
    };
    if text.len() > limits::FILE_BYTES {
        diagnostics.push(text::file_too_large(empty));
        return empty;
    }
    Span {
        end: text.len() as u32,
        ..empty
    }
}

fn parse_range(
    text: &str,
    span: Span,
    generated: Option<Generated>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Module {
    let tokens = lexer::tokenise(text, span, diagnostics);
    let mut layout = Layout::new(span.file, text, &tokens);
    let mut module = Module::default();
    while let Some((passage, error)) = layout.next_declaration() {
        let passage = Passage {
            generated,
            ..passage
        };
        match parse(
            passage,
            error,
            Rule::whole_declaration,
            diagnostics,
            Builder::item,
        ) {
            Some(Item::ModuleName(name))
                if module.name.is_none() && module.declarations.is_empty() =>
            {
                module.name = Some(name);
            }
            Some(Item::ModuleName(_)) => {
                diagnostics.push(wording::late_module_line(passage.whole()))
            }
            Some(Item::Declaration(declaration)) => module.declarations.push(*declaration),
            Some(Item::Refused) | None => module.declarations.push(errors::salvage(passage)),
        }
    }
    module
}

fn parse<'a, 'b, T>(
    passage: Passage<'a>,
    layout_error: Option<Diagnostic>,
    rule: Rule,
    diagnostics: &'b mut Vec<Diagnostic>,
    build: fn(&mut Builder<'a, 'b>, Pairs) -> T,
) -> Option<T> {
    let error = errors::invalid_token(passage)
        .or(layout_error)
        .or_else(|| errors::unsupported_feature(passage))
        .or_else(|| errors::excess_depth(passage));
    if let Some(error) = error {
        diagnostics.push(error);
        return None;
    }
    match Grammar::parse(rule, &marks::input(passage)) {
        Ok(pairs) => Some(build(&mut Builder::new(passage, diagnostics), pairs)),
        Err(error) => {
            diagnostics.push(errors::explain(passage, rule, &error));
            None
        }
    }
}

/// Layout loses no token, and unless it reports an error, every bracket that it hands on is closed.
#[cfg(fuzzing)]
pub fn assert_layout_is_sound(file: FileId, text: &str) {
    let tokens = lexer::tokenise(text, whole(file, text, &mut Vec::new()), &mut Vec::new());
    let is_written =
        |token: &&token::Token| !token.is_implied() && token.kind != token::TokenKind::Semicolon;
    let mut written = tokens.iter().filter(is_written).map(|token| token.start);
    let mut layout = Layout::new(file, text, &tokens);
    while let Some((passage, error)) = layout.next_declaration() {
        assert!(
            passage
                .tokens
                .iter()
                .filter(is_written)
                .all(|token| written.next() == Some(token.start))
        );
        let mut open = Vec::new();
        for token in passage.tokens.iter().filter(|_| error.is_none()) {
            assert!(!token.kind.is_closer() || open.pop() == Some(token.kind));
            if let Some(closer) = token.kind.closer() {
                open.push(closer);
            }
        }
        assert!(open.is_empty());
    }
    assert_eq!(written.next(), None);
}
