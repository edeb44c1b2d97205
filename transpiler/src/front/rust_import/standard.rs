//! The types of Rust's standard library and of the runtime that have a counterpart.

use super::Standing;
use super::parts::Translator;
use super::scope::Scope;
use super::types::{Translated, TypeSite, rust_text};
use crate::base::rust::{Markers, RustError, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;

const OTHER_INTEGERS: [&str; 10] = [
    "i8", "i16", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
];

impl Translator<'_, '_> {
    /// None for a path that names none of them.
    pub fn standard(
        &mut self,
        path: &[String],
        arguments: &[&syn::Type],
        scope: &Scope,
        site: TypeSite,
    ) -> Option<Result<Translated, ItemError>> {
        let path: Vec<_> = path.iter().map(String::as_str).collect();
        let (name, shape) = match (path.as_slice(), arguments.len()) {
            // Any crate's `Result<T>` is an alias of the standard one.
            ([.., "Result"], 0..=2) if site == TypeSite::Result => {
                let error = match arguments.get(1) {
                    Some(error) => self.error(error, scope),
                    None => Self::error_of_alias(&path),
                };
                return Some(self.fallible(arguments.first(), error, scope));
            }
            (["implik_std", "Str"], 0) => ("string", RustShape::Same),
            (["implik_std", name @ ("List" | "Vector" | "Either")], _) => {
                let (types, shape) = self.arguments(arguments.iter().copied(), scope).ok()?;
                let ty = self.builtin(&name.to_lowercase(), types);
                return (shape == RustShape::Same).then_some(Ok(Translated::new(ty, shape)));
            }
            (["std" | "alloc", "borrow", "Cow"], 1) if rust_text(arguments[0]) == "str" => {
                // The program's own `extern type` for it came first.
                if self.known.iter().any(|known| known.is_named("Cow")) {
                    return None;
                }
                self.findings.standing = Standing::Yielding;
                ("string", RustShape::Cow)
            }
            (["std" | "core", "cmp", "Ordering"], 0) => ("order", RustShape::Same),
            ([name] | ["std" | "core" | "alloc", "string" | "primitive", name], 0) => {
                scalar(name, site)?
            }
            ([name] | ["std" | "core" | "alloc", _, name], _) => {
                return self.container(name, arguments, scope);
            }
            _ => return None,
        };
        self.findings.has_int32 |= name == "int32";
        Some(Ok(Translated::new(self.builtin(name, Vec::new()), shape)))
    }

    fn fallible(
        &mut self,
        value: Option<&&syn::Type>,
        error: RustError,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        let value = match value {
            Some(value) => self.ty(value, scope, TypeSite::Inside)?,
            None => Translated::new(self.unit(), RustShape::Same),
        };
        Ok(Translated {
            error: Some(error),
            ..value
        })
    }

    fn container(
        &mut self,
        name: &str,
        arguments: &[&syn::Type],
        scope: &Scope,
    ) -> Option<Result<Translated, ItemError>> {
        if !matches!(
            (name, arguments.len()),
            ("Option" | "Vec" | "Box", 1) | ("Result", 2)
        ) {
            return None;
        }
        Some(
            self.arguments(arguments.iter().copied(), scope)
                .map(|(mut types, shape)| {
                    let inner = |position: usize| match &shape {
                        RustShape::Arguments(shapes) => Box::new(shapes[position].clone()),
                        _ => Box::default(),
                    };
                    match name {
                        "Vec" => {
                            Translated::new(self.builtin("vector", types), RustShape::Vec(inner(0)))
                        }
                        "Box" => Translated::new(types.remove(0), boxed(*inner(0))),
                        "Result" => {
                            types.reverse();
                            Translated::new(
                                self.builtin("either", types),
                                RustShape::Result(inner(0), inner(1)),
                            )
                        }
                        _ => Translated::new(self.builtin("maybe", types), shape),
                    }
                }),
        )
    }
}

/// The program's own objects and iterators are boxed already.
fn boxed(inner: RustShape) -> RustShape {
    match inner {
        RustShape::Object(markers) if markers == Markers::default() => RustShape::Same,
        RustShape::Iterator(_) => inner,
        _ => RustShape::Boxed(Box::new(inner)),
    }
}

fn scalar(name: &str, site: TypeSite) -> Option<(&'static str, RustShape)> {
    Some(match name {
        "i64" => ("int", RustShape::Same),
        "i32" => ("int32", RustShape::Same),
        "f64" => ("float64", RustShape::Same),
        "f32" => ("float64", RustShape::Number("f32")),
        "bool" => ("bool", RustShape::Same),
        "char" => ("char", RustShape::Same),
        "String" => ("string", RustShape::String),
        "str" if site == TypeSite::Borrowed => ("string", RustShape::Str),
        _ => (
            "int",
            RustShape::Number(
                OTHER_INTEGERS
                    .into_iter()
                    .find(|integer| *integer == name)?,
            ),
        ),
    })
}
