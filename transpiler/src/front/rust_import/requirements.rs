//! The bounds that a function or a type puts on its parameters.

use std::rc::Rc;

use super::bounds::{is_closure, last_segment};
use super::parts::{Translator, parse};
use super::scope::{Binding, Scope};
use super::spelling::{Holes, Named};
use super::types::{Translated, no_counterpart, rust_text};
use super::{Standing, names};
use crate::base::name::Name;
use crate::base::rust::RustShape;
use crate::base::traits::{Coverage, Implemented, Requirement, RustTrait};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{CrateId, CrateKind, Implementation, ItemId};

impl Translator<'_, '_> {
    /// Those of all the generics in scope.
    pub fn requirements(&mut self, scope: &Scope) -> Vec<Requirement> {
        let steps = self.findings.steps;
        let mut found = Vec::new();
        for (generics, module) in &scope.generics {
            let scope = scope.moved_to(*module);
            let all = predicates(generics);
            for (subject, bound) in &all {
                self.findings.steps = 0;
                let requirement = self.requirement(subject, bound, &scope);
                let beside = all
                    .iter()
                    .filter(|(other, _)| rust_text(other) == rust_text(subject));
                let mut bounds = Vec::from_iter(beside.map(|(_, bound)| *bound));
                // The `Self` of a trait has a size only where it says so.
                let any_size = syn::parse_quote!(?Sized);
                if rust_text(subject) == "Self"
                    && bounds.iter().all(|bound| rust_text(bound) != "Sized")
                {
                    bounds.push(&any_size);
                }
                found.extend(with_size(requirement, &bounds));
            }
        }
        self.findings.steps = steps;
        found
    }

    /// None for a bound that the program cannot fail.
    fn requirement(
        &mut self,
        subject: &syn::Type,
        bound: &syn::TypeParamBound,
        scope: &Scope,
    ) -> Option<Requirement> {
        let binding = scope.binding(&rust_text(subject));
        if matches!(binding, Some(Binding::Bound(_) | Binding::Exception)) || is_closure(bound) {
            return None;
        }
        let same_key = syn::parse_quote!(::std::cmp::Eq);
        let bound = match last_segment(bound)
            .map(|last| last.ident.to_string())
            .as_deref()
        {
            Some("Sized") => return None,
            Some("Equivalent") if matches!(binding, Some(Binding::Type(..))) => &same_key,
            _ => bound,
        };
        let (of_trait, path) = match bound {
            syn::TypeParamBound::Lifetime(lifetime) if lifetime.ident == "static" => {
                (built_in("'static"), None)
            }
            syn::TypeParamBound::Trait(written) => {
                let named = self.find_trait(bound, scope).unwrap_or_else(|| Named {
                    item: None,
                    name: rust_text(&written.path),
                    path: Err(no_counterpart(bound)),
                    is_std: false,
                });
                (self.rust_trait(named), Some(&written.path))
            }
            _ => return None,
        };
        let mut holes = Holes::Numbered(Vec::new());
        let subject = self.spell_type(subject, scope, &mut holes);
        let bound = path.map_or(Ok("'static".to_owned()), |path| {
            self.spell_path(path, scope, &mut holes)
        });
        let Holes::Numbered(variables) = holes else {
            unreachable!("they stay numbered");
        };
        (!variables.is_empty()).then(|| Requirement {
            is_on_variable: subject.as_deref().is_ok_and(|subject| subject == "#1"),
            text: subject
                .ok()
                .zip(bound.ok())
                .map(|(subject, bound)| format!("{subject}: {bound}").into()),
            variables,
            of_trait,
        })
    }

    /// A parameter of the type `impl Trait`, as a type variable of its own.
    pub fn anonymous(
        &mut self,
        whole: &syn::Type,
        bounds: &[&syn::TypeParamBound],
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        if let Some(closure) = bounds.iter().find(|bound| is_closure(bound)) {
            return Err(match whole {
                syn::Type::ImplTrait(_) if bounds.len() > 1 => {
                    ItemError::KeptClosure(rust_text(closure))
                }
                _ => no_counterpart(whole),
            });
        }
        self.findings.standing = Standing::Yielding;
        self.findings.anonymous += 1;
        let name = quote::format_ident!("Impl{}", self.findings.anonymous);
        let scope = scope.with(&name.to_string(), Binding::Variable);
        for bound in bounds {
            let requirement = self.requirement(&syn::parse_quote!(#name), bound, &scope);
            self.findings
                .requirements
                .extend(with_size(requirement, bounds));
        }
        self.findings.lifetimes.push(name.to_string());
        let variable = self.variable(&names::hyphenate(&name.to_string()));
        Ok(Translated::new(variable, RustShape::Same))
    }

    pub fn rust_trait(&mut self, named: Named) -> Rc<RustTrait> {
        let key = (named.item, named.name.clone());
        if let Some(known) = self.traits.get(&key) {
            return known.clone();
        }
        let host = CrateId::host();
        // `impl From<Str> for Name` is what gives a `Str` its `Into<Name>`.
        let is_into = named.is_std && named.name == "Into";
        let (mut blocks, mut is_whole) = self
            .crates
            .implementations_of(host, if is_into { "From" } else { &named.name });
        let home = named.item.map(|item| self.crates.crate_of(item));
        if let Some(home) = home.filter(|home| *home != host && !named.is_std) {
            let (more, is_all) = self.crates.implementations_of(home, &named.name);
            blocks.extend(more);
            // A published crate tends to write its `impl`s by macro.
            is_whole &= is_all && self.crates.crates[home].kind == CrateKind::OwnLibrary;
        }
        let mut implementors: Vec<_> = blocks.iter().map(|block| self.implementor(block)).collect();
        if is_into {
            let words = blocks.iter().flat_map(|block| block.trait_tokens.leaves());
            implementors = words.map(|word| Some(word.into())).collect();
        }
        let coverage = match home {
            _ if named.is_std => Coverage::Standard,
            _ if implementors.contains(&None) => Coverage::Blanket,
            Some(_) if is_whole => Coverage::Complete,
            _ => Coverage::Partial,
        };
        let found = Rc::new(RustTrait {
            name: named.name.into(),
            path: named.path.ok().map(Name::from),
            implementors: implementors.into_iter().flatten().collect(),
            coverage,
        });
        self.traits.entry(key).or_insert(found).clone()
    }

    /// The last name of the type that a block is for. None if that is one of its parameters.
    fn implementor(&mut self, block: &Implementation) -> Option<Name> {
        if let Some(item) = self.crates.subject(block) {
            return Some(self.crates.items[item].name.as_str().into());
        }
        let mut ty: syn::Type = parse(&block.self_type).ok()?;
        let mut is_lent = false;
        while let syn::Type::Reference(reference) = ty {
            (ty, is_lent) = (*reference.elem, true);
        }
        let name = match ty {
            syn::Type::Path(ty) => ty.path.segments.last()?.ident.to_string(),
            syn::Type::Slice(_) | syn::Type::Array(_) => "Vec".to_owned(),
            syn::Type::Tuple(_) => "()".to_owned(),
            _ => "dyn".to_owned(),
        };
        let generics: syn::Generics = parse(&block.generics).ok()?;
        let is_parameter = generics.type_params().any(|each| each.ident == name);
        (is_lent || !is_parameter).then(|| name.into())
    }

    pub fn implemented(&mut self, ty: ItemId) -> Implemented {
        let krate = self.crates.crate_of(ty);
        let blocks = self
            .crates
            .implementations(krate, ty, |block| block.of_trait.is_some());
        let enabled = blocks
            .iter()
            .filter(|each| self.crates.items[each.block].disabled.is_none());
        let written = enabled
            .filter_map(|block| Some(block.trait_name()?.into()))
            .collect();
        let is_own = matches!(
            self.crates.crates[krate].kind,
            CrateKind::Host(_) | CrateKind::OwnLibrary
        );
        Implemented {
            derived: self.derives(ty).into_iter().map(Name::from).collect(),
            written,
            is_open: !is_own
                || !self.unseen(ty).macros.is_empty()
                || !self.crates.implementations_of(krate, "").1,
        }
    }
}

/// Each bound, after the type that must have it.
pub fn predicates(generics: &syn::Generics) -> Vec<(syn::Type, &syn::TypeParamBound)> {
    let mut found = Vec::new();
    for parameter in generics.type_params() {
        let name = &parameter.ident;
        found.extend(
            parameter
                .bounds
                .iter()
                .map(|bound| (syn::parse_quote!(#name), bound)),
        );
    }
    for predicate in generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates)
    {
        if let syn::WherePredicate::Type(predicate) = predicate {
            found.extend(
                predicate
                    .bounds
                    .iter()
                    .map(|bound| (predicate.bounded_ty.clone(), bound)),
            );
        }
    }
    found
}

/// Adds `Sized` where only that keeps an object of the trait out. `bounds` are all of its subject.
fn with_size(
    requirement: Option<Requirement>,
    bounds: &[&syn::TypeParamBound],
) -> Vec<Requirement> {
    let is_waived = bounds
        .iter()
        .any(|bound| rust_text(bound).replace(' ', "") == "?Sized");
    let size = requirement.as_ref().filter(|each| {
        each.is_on_variable
            && !is_waived
            && each.of_trait.coverage != Coverage::Standard
            && !each.of_trait.lists("Box")
    });
    let size = size.map(|each| Requirement {
        text: Some("#1: Sized".into()),
        variables: each.variables[..1].to_vec(),
        of_trait: built_in("Sized"),
        is_on_variable: true,
    });
    requirement.into_iter().chain(size).collect()
}

/// `Sized`, or `'static` as if it were a trait.
fn built_in(name: &str) -> Rc<RustTrait> {
    Rc::new(RustTrait {
        name: name.into(),
        path: None,
        implementors: Vec::new(),
        coverage: Coverage::Standard,
    })
}
