//! Reads from a signature what its result and its parameters borrow from each other.
//!
//! A type variable counts as a lifetime, since it may stand for a type that has one.

use quote::ToTokens;

use super::parts::Translator;
use super::requirements::predicates;
use super::scope::{Binding, Scope};
use crate::base::regions::{Classes, ParameterRegions, Region, Regions};
use crate::front::crates::{ItemId, ItemKind};
use crate::front::syntax::tree::Mode;

pub const ELIDED: &str = "'_";
/// Stands for every lifetime of the signature, as an `impl Trait` may hold any.
pub const EVERY: &str = "'*";
const STATIC: &str = "'static";

/// Those of each parameter: of its reference, and of what that refers to.
#[derive(Default)]
pub struct Lifetimes(Vec<(Option<String>, Vec<String>)>);

impl Translator<'_, '_> {
    pub fn note_lifetime(&mut self, lifetime: Option<&syn::Lifetime>) {
        let name = lifetime.map_or(ELIDED.to_owned(), ToString::to_string);
        self.findings.lifetimes.push(name);
    }

    /// For a path to `item`, whose translation has met the lifetimes from `first` on.
    pub fn note_lifetimes_of(&mut self, item: ItemId, path: &syn::Path, first: usize) {
        let is_alias = self.crates.items[item].kind == ItemKind::Alias;
        if !is_alias && !self.has_lifetime(item) {
            return;
        }
        let generics = self.generics_of(item).unwrap_or_default();
        let own: Vec<_> = generics
            .lifetimes()
            .map(|each| each.lifetime.to_string())
            .collect();
        let start = self.findings.lifetimes.len();
        self.note_written_lifetimes(path, own.len());
        if is_alias {
            let given = self.findings.lifetimes.split_off(start);
            self.rename_lifetimes(first, &Vec::from_iter(own.into_iter().zip(given)));
        }
    }

    /// With an elided one for each of `count` that is left out.
    pub fn note_written_lifetimes(&mut self, path: &syn::Path, count: usize) {
        let start = self.findings.lifetimes.len();
        if let Some(syn::PathArguments::AngleBracketed(arguments)) =
            path.segments.last().map(|last| &last.arguments)
        {
            for argument in &arguments.args {
                if let syn::GenericArgument::Lifetime(lifetime) = argument {
                    self.note_lifetime(Some(lifetime));
                }
            }
        }
        while self.findings.lifetimes.len() < start + count {
            self.note_lifetime(None);
        }
    }

    pub fn rename_lifetimes(&mut self, first: usize, names: &[(String, String)]) {
        for met in &mut self.findings.lifetimes[first..] {
            if let Some((_, new)) = names.iter().find(|(old, _)| old == met) {
                *met = new.clone();
            }
        }
    }
}

impl Lifetimes {
    pub fn add_parameter(&mut self, mode: Mode, mut met: Vec<String>) {
        for (at, name) in met
            .iter_mut()
            .enumerate()
            .filter(|(_, name)| *name == ELIDED)
        {
            *name = format!("'{}.{at}", self.0.len());
        }
        let reference = (mode != Mode::Value && !met.is_empty()).then(|| met.remove(0));
        self.0.push((reference, met));
    }

    pub fn regions(
        self,
        in_result: Vec<String>,
        signature: &syn::Signature,
        scope: &Scope,
    ) -> Regions {
        let mut classes = Classes::default();
        for (_, contents) in &self.0 {
            // A `'static` beside another lifetime of one type would make that one static too.
            classes.join(&Vec::from_iter(
                contents.iter().filter(|name| *name != STATIC).cloned(),
            ));
        }
        for (generics, _) in &scope.generics {
            for (subject, bound) in predicates(generics) {
                if matches!(bound, syn::TypeParamBound::Trait(_)) {
                    classes.join(&names_in(quote::quote!(#subject #bound), scope));
                }
            }
            for each in generics.lifetimes() {
                classes.join(&names_in(each.to_token_stream(), scope));
            }
        }
        let all = self
            .0
            .iter()
            .flat_map(|(reference, contents)| reference.iter().chain(contents));
        let lender = self.0.first().and_then(|(reference, _)| reference.as_ref());
        let lender = lender.filter(|_| signature.receiver().is_some());
        let sources = in_result.iter().flat_map(|name| match (&**name, lender) {
            (ELIDED, Some(lender)) => vec![lender],
            (ELIDED, None) => all.clone().filter(|name| name.starts_with('\'')).collect(),
            (EVERY, _) => all.clone().collect(),
            _ => vec![name],
        });
        let mut region = |name: &String| match &**name {
            STATIC => Region::Static,
            _ => Region::Named(classes.of(name)),
        };
        let mut result: Vec<_> = sources
            .map(&mut region)
            .filter(|each| *each != Region::Static)
            .collect();
        result.sort();
        result.dedup();
        let parameters = self.0.iter().map(|(reference, contents)| ParameterRegions {
            reference: reference.as_ref().map(&mut region),
            contents: contents.iter().map(&mut region).min(),
        });
        Regions {
            parameters: parameters.collect(),
            result,
        }
    }
}

/// The lifetimes and the type variables among these tokens.
fn names_in(tokens: proc_macro2::TokenStream, scope: &Scope) -> Vec<String> {
    let text = tokens.to_string();
    let words = text.split(|each: char| !each.is_alphanumeric() && !matches!(each, '_' | '\''));
    let counts = |word: &&str| {
        (word.starts_with('\'') && *word != STATIC)
            || matches!(scope.binding(word), Some(Binding::Variable))
    };
    words.filter(counts).map(str::to_owned).collect()
}
