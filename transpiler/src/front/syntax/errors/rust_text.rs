//! Checks that the Rust in an extern parses, and that its holes exist.

use proc_macro2::{Group, Ident, Punct, Spacing, TokenStream, TokenTree};

use crate::base::limits;
use crate::base::rust::RustCode;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::syntax as wording;
use crate::diagnostics::wording::syntax::RustForm;
use crate::front::syntax::tree::{Broken, Declaration, DeclarationKind, ExternForm};

/// An extern with invalid Rust becomes a broken declaration.
pub fn check_rust(declaration: &mut Declaration, diagnostics: &mut Vec<Diagnostic>) {
    let mut names = Broken::default();
    let outcome = match &declaration.kind {
        DeclarationKind::Extern(function) => {
            names.values.push(function.name.clone());
            match function.form {
                ExternForm::Path => check(&function.rust, RustForm::Path, 0),
                ExternForm::Inline => check(
                    &function.rust,
                    RustForm::Expression,
                    function.parameters.len(),
                ),
            }
        }
        DeclarationKind::ExternType(ty) => {
            names.types.push(ty.name.clone());
            check(&ty.rust, RustForm::Type, ty.parameters.len())
        }
        _ => return,
    };
    if let Err(error) = outcome {
        diagnostics.push(*error);
        declaration.kind = DeclarationKind::Broken(names);
    }
}

fn check(rust: &RustCode, form: RustForm, holes: usize) -> Result<(), Box<Diagnostic>> {
    let unreadable = |_| {
        wording::bad_rust(
            rust.span,
            form,
            "a bracket, a quote or a comment is not closed, or a character is no Rust",
        )
    };
    // Every token has a byte, and a long literal is one token, so only the symbols and the words
    // are counted.
    let symbols = rust.text.bytes().filter(u8::is_ascii_punctuation).count();
    if symbols + rust.text.split_ascii_whitespace().count() > limits::RUST_TOKENS {
        return Err(wording::rust_too_long(rust.span).into());
    }
    let tokens = Holes {
        rust,
        form,
        count: holes,
    }
    .fill(rust.text.parse().map_err(unreadable)?, 0)?;
    let parsed = match form {
        RustForm::Path => syn::parse2::<syn::ExprPath>(tokens).map(drop),
        RustForm::Expression => syn::parse2::<syn::Expr>(tokens).map(drop),
        RustForm::Type => syn::parse2::<syn::Type>(tokens).map(drop),
    };
    parsed.map_err(|error| wording::bad_rust(rust.span, form, &error.to_string()).into())
}

struct Holes<'a> {
    rust: &'a RustCode,
    form: RustForm,
    count: usize,
}

impl Holes<'_> {
    /// Puts a name in place of each hole.
    fn fill(&self, tokens: TokenStream, depth: usize) -> Result<TokenStream, Box<Diagnostic>> {
        if depth > limits::NESTING {
            return Err(wording::nested_too_deeply(self.rust.span).into());
        }
        let mut filled: Vec<TokenTree> = Vec::new();
        for token in tokens {
            let follows_hash =
                matches!(filled.last(), Some(TokenTree::Punct(mark)) if mark.as_char() == '#');
            match token {
                TokenTree::Group(group) => {
                    filled.push(
                        Group::new(group.delimiter(), self.fill(group.stream(), depth + 1)?).into(),
                    );
                }
                TokenTree::Literal(literal) if follows_hash => {
                    // Rust reads the `1.0` of `#1.0` as one number.
                    let written = literal.to_string();
                    let (number, field) = written.split_once('.').unwrap_or((&written, "0"));
                    if self.form == RustForm::Path
                        || !number
                            .parse()
                            .is_ok_and(|hole| (1..=self.count).contains(&hole))
                    {
                        return Err(wording::unknown_hole(
                            self.rust.span,
                            self.form,
                            number,
                            self.count,
                        )
                        .into());
                    }
                    filled.pop();
                    filled.push(Ident::new("hole", literal.span()).into());
                    if field.is_empty() {
                        filled.push(Punct::new('.', Spacing::Alone).into());
                    }
                }
                token => filled.push(token),
            }
        }
        Ok(filled.into_iter().collect())
    }
}
