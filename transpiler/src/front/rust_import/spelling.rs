//! Writes a Rust type or bound so that it means the same where the generated Rust stands.

use super::bounds::last_segment;
use super::names;
use super::parts::Translator;
use super::scope::{Binding, Scope};
use super::types::{no_counterpart, path_of, rust_text};
use crate::base::limits;
use crate::base::name::Name;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, Meaning, Namespace, RustModuleId, RustPath};

/// Each name of Rust's prelude, after its module.
const PRELUDE: &str = "borrow::ToOwned boxed::Box clone::Clone cmp::Eq cmp::Ord cmp::PartialEq \
    cmp::PartialOrd convert::AsMut convert::AsRef convert::From convert::Into convert::TryFrom \
    convert::TryInto default::Default iter::DoubleEndedIterator iter::ExactSizeIterator \
    iter::Extend iter::FromIterator iter::IntoIterator iter::Iterator marker::Copy marker::Send \
    marker::Sized marker::Sync marker::Unpin ops::Drop option::Option result::Result \
    string::String string::ToString vec::Vec";
const PRIMITIVES: &str =
    "bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize";

/// The lifetime that stands for any other in a bound.
pub const ANY: &str = "'any";

/// What is written for a type variable.
pub enum Holes {
    /// `_`.
    Inferred,
    /// `#1` for the first of these, which grow as more are met.
    Numbered(Vec<Name>),
}

/// What a path to a type or a trait leads to.
pub struct Named {
    /// None for a part of `std` that is not described.
    pub item: Option<ItemId>,
    pub name: String,
    pub path: Result<String, ItemError>,
    pub is_std: bool,
}

impl Holes {
    pub fn variable(&mut self, name: &str) -> String {
        let Holes::Numbered(known) = self else {
            return "_".to_owned();
        };
        let name = Name::from(names::hyphenate(name));
        if !known.contains(&name) {
            known.push(name.clone());
        }
        let before = known.iter().take_while(|each| **each != name);
        format!("#{}", before.count() + 1)
    }

    fn lifetime(&self, lifetime: Option<&syn::Lifetime>) -> &'static str {
        match self {
            _ if lifetime.is_some_and(|lifetime| lifetime.ident == "static") => "'static",
            Holes::Inferred => "'_",
            Holes::Numbered(_) => ANY,
        }
    }
}

impl Translator<'_, '_> {
    pub fn find_named(&mut self, module: RustModuleId, path: &RustPath) -> Option<Named> {
        let mut meaning = self.crates.resolve(module, path, Namespace::Type)?;
        for _ in 0..limits::NESTING {
            let mut outside = match meaning {
                Meaning::Item(item) => return Some(self.named_item(item)),
                Meaning::Outside(outside) => outside,
                Meaning::Module(_) | Meaning::Variant(_) => return None,
            };
            if let [name] = &outside.path[..] {
                let full = in_prelude(name)?;
                outside.path = full.split("::").map(str::to_owned).collect();
            }
            let step = self.crates.step_into(&outside, Namespace::Type);
            if matches!(&*outside.path[0], "std" | "core" | "alloc") {
                return Some(Named {
                    item: step.ok().and_then(|meaning| match meaning {
                        Meaning::Item(item) => Some(item),
                        _ => None,
                    }),
                    name: outside.path.last()?.clone(),
                    path: Ok(format!("::std::{}", outside.path[1..].join("::"))),
                    is_std: true,
                });
            }
            meaning = step.ok()?;
        }
        None
    }

    pub fn named_item(&mut self, item: ItemId) -> Named {
        Named {
            item: Some(item),
            name: self.crates.items[item].name.clone(),
            path: self.path_of(item),
            is_std: self.crates.is_std(item),
        }
    }

    pub fn find_trait(&mut self, bound: &syn::TypeParamBound, scope: &Scope) -> Option<Named> {
        let syn::TypeParamBound::Trait(bound) = bound else {
            return None;
        };
        self.find_named(scope.module, &path_of(&bound.path))
    }

    pub fn spell_type(
        &mut self,
        ty: &syn::Type,
        scope: &Scope,
        holes: &mut Holes,
    ) -> Result<String, ItemError> {
        self.findings.steps += 1;
        if self.findings.steps > limits::RUST_TYPE_PARTS {
            return Err(ItemError::TooLarge);
        }
        Ok(match ty {
            syn::Type::Paren(inner) => self.spell_type(&inner.elem, scope, holes)?,
            syn::Type::Slice(slice) => format!("[{}]", self.spell_type(&slice.elem, scope, holes)?),
            syn::Type::Array(syn::TypeArray {
                elem,
                len: length @ syn::Expr::Lit(_),
                ..
            }) => {
                format!(
                    "[{}; {}]",
                    self.spell_type(elem, scope, holes)?,
                    rust_text(length)
                )
            }
            syn::Type::Reference(reference) => format!(
                "&{} {}{}",
                holes.lifetime(reference.lifetime.as_ref()),
                reference.mutability.map_or("", |_| "mut "),
                self.spell_type(&reference.elem, scope, holes)?
            ),
            syn::Type::Tuple(tuple) => {
                let parts = tuple
                    .elems
                    .iter()
                    .map(|ty| Ok(self.spell_type(ty, scope, holes)? + ","));
                format!("({})", parts.collect::<Result<String, ItemError>>()?)
            }
            syn::Type::Path(path) => {
                let segments = path_of(&path.path).segments;
                match (scope.binding(&segments[0]), segments.len()) {
                    (None, _) if path.qself.is_none() => {
                        self.spell_path(&path.path, scope, holes)?
                    }
                    (Some(Binding::Variable), 1) => holes.variable(&segments[0]),
                    (Some(Binding::Type(ty, written_in)), 1) => {
                        self.spell_type(ty, written_in, holes)?
                    }
                    (Some(_), 1) => return Err(no_counterpart(ty)),
                    _ => self.spell_projection(path, scope, holes)?,
                }
            }
            _ => return Err(no_counterpart(ty)),
        })
    }

    /// That of a type or a trait, with its arguments.
    pub fn spell_path(
        &mut self,
        path: &syn::Path,
        scope: &Scope,
        holes: &mut Holes,
    ) -> Result<String, ItemError> {
        let written = path_of(path);
        let head = match (
            self.find_named(scope.module, &written),
            &written.segments[..],
        ) {
            // After `use std::str`, that name is a module and still a type.
            (None | Some(Named { item: None, .. }), [name]) if is_primitive(name) => name.clone(),
            (Some(named), _) => named.path?,
            (None, _) => return Err(no_counterpart(path)),
        };
        Ok(head + &self.spell_arguments(path, scope, holes)?)
    }

    pub fn spell_arguments(
        &mut self,
        path: &syn::Path,
        scope: &Scope,
        holes: &mut Holes,
    ) -> Result<String, ItemError> {
        let arguments = match path.segments.last().map(|last| &last.arguments) {
            Some(syn::PathArguments::AngleBracketed(arguments)) => &arguments.args,
            Some(syn::PathArguments::Parenthesized(_)) => return Err(no_counterpart(path)),
            _ => return Ok(String::new()),
        };
        let mut spelled = Vec::new();
        for argument in arguments {
            spelled.push(match argument {
                syn::GenericArgument::Type(ty) => self.spell_type(ty, scope, holes)?,
                syn::GenericArgument::Lifetime(lifetime) => {
                    holes.lifetime(Some(lifetime)).to_owned()
                }
                syn::GenericArgument::AssocType(bound) => {
                    // Rust lets no lifetime under `for` stand only here.
                    let ty = self
                        .spell_type(&bound.ty, scope, holes)?
                        .replace(ANY, "'static");
                    format!("{} = {ty}", bound.ident)
                }
                _ => return Err(no_counterpart(argument)),
            });
        }
        Ok(format!("<{}>", spelled.join(", ")))
    }
}

fn is_primitive(name: &str) -> bool {
    PRIMITIVES.split(' ').any(|each| each == name)
}

fn in_prelude(name: &str) -> Option<String> {
    let mut paths = PRELUDE.split_whitespace();
    let path = paths.find(|path| path.rsplit("::").next() == Some(name))?;
    Some(format!("std::{path}"))
}

/// The `X` of `Iterator<Item = X>`.
pub fn given_in<'b>(bound: &'b syn::TypeParamBound, name: &str) -> Option<&'b syn::Type> {
    let syn::PathArguments::AngleBracketed(arguments) = &last_segment(bound)?.arguments else {
        return None;
    };
    arguments.args.iter().find_map(|argument| match argument {
        syn::GenericArgument::AssocType(given) if given.ident == name => Some(&given.ty),
        _ => None,
    })
}
