//! Tells the forms of the macro apart, and reads their options.

use std::path::PathBuf;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::LitStr;

use super::call::Call;
use crate::driver::Warnings;

pub enum Form {
    Items(Source, Settings),
    Call(Call),
}

pub enum Source {
    Tokens(Vec<TokenTree>),
    Text(LitStr),
    File(LitStr),
}

#[derive(Default)]
pub struct Settings {
    pub strict: bool,
    pub warnings: Warnings,
    /// Relative to Cargo.toml.
    pub include_folders: Vec<PathBuf>,
}

pub fn parse(input: TokenStream) -> syn::Result<Form> {
    let trees: Vec<TokenTree> = input.into_iter().collect();
    if let Some(call) = Call::recognise(&trees) {
        return Ok(Form::Call(call));
    }
    let mut settings = Settings::default();
    let mut rest = &trees[..];
    while let [hash, bang, TokenTree::Group(option), after @ ..] = rest
        && is_mark(hash, '#')
        && is_mark(bang, '!')
    {
        settings.add(&Vec::from_iter(option.stream()), option.span())?;
        rest = after;
    }
    let without_comma = rest
        .split_last()
        .filter(|(last, _)| is_mark(last, ','))
        .map_or(rest, |(_, before)| before);
    let source = match without_comma {
        [TokenTree::Ident(key), equals, path @ ..] if key == "file" && is_mark(equals, '=') => {
            let advice = "[syntax] expected a path as one string literal, as in `implicit!(file = \
                          \"src/report.kk\")`";
            Source::File(
                string(path).ok_or_else(|| {
                    syn::Error::new(path.first().unwrap_or(equals).span(), advice)
                })?,
            )
        }
        trees => string(trees).map_or_else(|| Source::Tokens(rest.to_vec()), Source::Text),
    };
    Ok(Form::Items(source, settings))
}

impl Settings {
    fn add(&mut self, option: &[TokenTree], span: Span) -> syn::Result<()> {
        let name = option.first().map(TokenTree::to_string).unwrap_or_default();
        let value = option
            .get(1)
            .filter(|equals| is_mark(equals, '='))
            .and_then(|_| string(&option[2..]));
        match (name.as_str(), option.len(), value) {
            ("strict", 1, _) => self.strict = true,
            ("deny_warnings", 1, _) => self.warnings = Warnings::Deny,
            ("include", _, Some(folder)) => self.include_folders.push(folder.value().into()),
            // A `//!` comment.
            ("doc", ..) => {}
            _ => {
                let options = "`#![strict]`, `#![deny_warnings]` and `#![include = \"folder\"]`";
                return Err(syn::Error::new(
                    span,
                    format!("[syntax] unknown option: the options are {options}"),
                ));
            }
        }
        Ok(())
    }
}

pub fn is_mark(tree: &TokenTree, mark: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == mark)
}

/// `macro_rules!` passes on a fragment, such as a path or a literal, inside invisible brackets.
pub fn unwrap_fragments(trees: &[TokenTree]) -> Vec<TokenTree> {
    let unwrap = |tree: &TokenTree| match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            unwrap_fragments(&Vec::from_iter(group.stream()))
        }
        _ => vec![tree.clone()],
    };
    trees.iter().flat_map(unwrap).collect()
}

/// A lone string literal.
pub fn string(trees: &[TokenTree]) -> Option<LitStr> {
    let [TokenTree::Literal(literal)] = &unwrap_fragments(trees)[..] else {
        return None;
    };
    match syn::Lit::new(literal.clone()) {
        syn::Lit::Str(text) => Some(text),
        _ => None,
    }
}
