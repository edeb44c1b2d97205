//! Turns diagnostics into tokens that make rustc show them at the right place.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::tokens::Text;
use crate::base::source::{self, Sources};
use crate::diagnostics::render::{self, Location, Style, clip};
use crate::diagnostics::wording::embedded;
use crate::diagnostics::{Code, Diagnostic, Fix};
use crate::driver::{Warnings, root_file};

/// What the user wrote for the root's source.
pub enum Origin {
    Tokens(Text),
    /// The text itself, or the path of its file.
    Literal(Span),
}

impl Origin {
    /// The first and last of the user's tokens for a span in any source.
    pub fn locate(&self, span: source::Span, sources: &Sources) -> (Span, Span) {
        match self {
            Origin::Tokens(text) if span.file == root_file() => {
                text.tokens_at(span.start as usize..span.end as usize)
            }
            Origin::Tokens(text) => text.import_of(&sources[span.file].path),
            Origin::Literal(literal) => (*literal, *literal),
        }
    }

    /// Errors in the tokens themselves.
    pub fn errors(&self) -> &[Diagnostic] {
        match self {
            Origin::Tokens(text) => &text.errors,
            Origin::Literal(_) => &[],
        }
    }
}

pub fn all(
    diagnostics: &[Diagnostic],
    sources: &Sources,
    origin: &Origin,
    warnings: Warnings,
) -> TokenStream {
    let report = |diagnostic: &Diagnostic| {
        let message = match origin {
            Origin::Tokens(text) if diagnostic.label.span.file == root_file() => {
                without_source(diagnostic, text, sources)
            }
            _ => with_source(diagnostic, sources),
        };
        let mut span = diagnostic.label.span;
        if warnings.is_fatal(diagnostic) {
            return error(&message, origin.locate(span, sources));
        }
        // A warning can underline only one token, and a word is the best.
        let written = sources[span.file]
            .text
            .get(span.start as usize..span.end as usize)
            .unwrap_or_default();
        span.start += written.find(char::is_alphabetic).unwrap_or(0) as u32;
        warning(&message, diagnostic.code, origin.locate(span, sources).0)
    };
    render::selection(diagnostics)
        .into_iter()
        .map(report)
        .collect()
}

/// rustc underlines from the macro's path to its brackets.
pub fn error(message: &str, (first, last): (Span, Span)) -> TokenStream {
    let path = quote_spanned!(first=> ::core::compile_error!);
    let brackets = quote_spanned!(last=> { #message });
    quote!(#path #brackets)
}

/// Using a deprecated item is the only way to warn on stable Rust.
fn warning(message: &str, code: Code, span: Span) -> TokenStream {
    let name = code.name().replace('-', "_").to_uppercase();
    let definition = Ident::new(&name, Span::call_site());
    let usage = Ident::new(&name, span);
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            const #definition: () = ();
            #usage
        };
    }
}

fn with_source(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let rendered = render::render(diagnostic, sources, Style::Plain);
    format!(
        "[{}] {}",
        diagnostic.code.name(),
        rendered
            .split_once("]: ")
            .map_or(&*rendered, |(_, rest)| rest)
    )
}

/// rustc shows the source itself.
fn without_source(diagnostic: &Diagnostic, text: &Text, sources: &Sources) -> String {
    let mut lines = vec![format!(
        "[{}] {}",
        diagnostic.code.name(),
        clip(&diagnostic.message)
    )];
    let mut add = |kind: &str, words: &str| {
        lines.push(format!("{kind}: {}", clip(words).replace('\n', "\n      ")))
    };
    if !diagnostic.label.text.is_empty() {
        add("here", &diagnostic.label.text);
    }
    for label in &diagnostic.related {
        add(
            "note",
            &format!(
                "{}: {}",
                Location::start_of(label.span, sources),
                label.text
            ),
        );
    }
    for note in &diagnostic.notes {
        add("note", note);
    }
    for fix in &diagnostic.fixes {
        add("help", &advice(fix));
    }
    for advice in diagnostic.fixes.iter().filter_map(embedded::beside) {
        add("help", advice);
    }
    if diagnostic.code == Code::Syntax && !text.has_layout {
        add("help", embedded::LOST_POSITIONS);
    }
    lines.join("\n")
}

fn advice(fix: &Fix) -> String {
    match &fix.edits[..] {
        [edit]
            if !fix
                .advice
                .contains(edit.replacement.trim_matches([' ', ',', '\n'])) =>
        {
            format!("{}: `{}`", fix.advice, edit.replacement.trim())
        }
        _ => fix.advice.clone(),
    }
}
