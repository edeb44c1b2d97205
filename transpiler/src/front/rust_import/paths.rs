//! Resolves the paths of types, through `use`, globs and re-exports.

use syn::ext::IdentExt;

use super::{Reader, RustModuleId};
use crate::base::ids::Id;
use crate::base::use_tree;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    Module(RustModuleId),
    /// With its position among the module's items.
    Type(RustModuleId, usize),
    /// In another crate, or in Rust's prelude.
    External(Vec<String>),
}

pub struct Use {
    /// None for a glob.
    name: Option<String>,
    path: Vec<String>,
    is_public: bool,
}

/// The names being looked up, which a cycle of `use` lines would look up again.
type Trail = Vec<(RustModuleId, String)>;

impl Reader<'_> {
    pub(super) fn resolve(&mut self, module: RustModuleId, path: &[String]) -> Option<Meaning> {
        self.follow(module, path, &mut Trail::new())
    }

    /// The other modules from which this one re-exports, directly or not.
    pub fn re_exported(&mut self, module: RustModuleId) -> Vec<RustModuleId> {
        let mut found = vec![module];
        let mut next = 0;
        while let Some(&current) = found.get(next) {
            for line in self.host.modules[current]
                .uses
                .clone()
                .iter()
                .filter(|line| line.is_public)
            {
                let source = match (self.resolve(current, &line.path), &line.name) {
                    (Some(Meaning::Type(source, _)), _) | (Some(Meaning::Module(source)), None) => {
                        Some(source)
                    }
                    (None, Some(_)) => self.holder(current, &line.path),
                    _ => None,
                };
                if let Some(source) = source
                    && !found.contains(&source)
                {
                    found.push(source);
                }
            }
            next += 1;
        }
        found.split_off(1)
    }

    /// A path by which generated code can name a public type or function.
    pub(super) fn reachable_path(
        &mut self,
        home: RustModuleId,
        name: &syn::Ident,
    ) -> Option<String> {
        if self.host.modules[home].is_reachable {
            return Some(format!("{}::{name}", self.host.modules[home].path));
        }
        let reachable: Vec<_> = self
            .host
            .modules
            .ids()
            .rev()
            .filter(|&id| self.host.modules[id].is_reachable)
            .collect();
        reachable.into_iter().find_map(|module| {
            let exported =
                self.exported_as(module, home, &name.unraw().to_string(), &mut Vec::new())?;
            let spelled = if name.unraw() == exported {
                name.to_string()
            } else {
                exported
            };
            Some(format!("{}::{spelled}", self.host.modules[module].path))
        })
    }

    /// Whether all of the crate can see what has this visibility in `module`.
    pub(super) fn is_public(&self, module: RustModuleId, visibility: &syn::Visibility) -> bool {
        match visibility {
            syn::Visibility::Public(_) => true,
            syn::Visibility::Restricted(scope) if scope.path.is_ident("super") => {
                self.host.modules[module].parent == Some(RustModuleId::from_index(0))
            }
            syn::Visibility::Restricted(scope) => scope.path.is_ident("crate"),
            syn::Visibility::Inherited => false,
        }
    }

    fn exported_as(
        &mut self,
        module: RustModuleId,
        home: RustModuleId,
        name: &str,
        visited: &mut Vec<(RustModuleId, Option<String>)>,
    ) -> Option<String> {
        if module == home {
            return Some(name.to_owned());
        }
        if let Some((_, known)) = visited.iter().find(|(other, _)| *other == module) {
            return known.clone();
        }
        let slot = visited.len();
        visited.push((module, None));
        let uses = self.host.modules[module].uses.clone();
        let exported =
            uses.iter()
                .filter(|line| line.is_public)
                .find_map(|line| match &line.name {
                    Some(renamed) => {
                        let source = self.holder(module, &line.path)?;
                        (self.exported_as(source, home, name, visited).as_ref() == line.path.last())
                            .then(|| renamed.clone())
                    }
                    None => match self.resolve(module, &line.path)? {
                        Meaning::Module(source) => self.exported_as(source, home, name, visited),
                        _ => None,
                    },
                });
        visited[slot].1.clone_from(&exported);
        exported
    }

    /// The module in which a path's last name is looked up.
    fn holder(&mut self, module: RustModuleId, path: &[String]) -> Option<RustModuleId> {
        match self.resolve(module, path.split_last()?.1)? {
            Meaning::Module(holder) => Some(holder),
            _ => None,
        }
    }

    fn follow(
        &mut self,
        module: RustModuleId,
        path: &[String],
        trail: &mut Trail,
    ) -> Option<Meaning> {
        let (first, rest) = path.split_first()?;
        let mut target = self
            .member(module, first, trail)
            .unwrap_or_else(|| Meaning::External(vec![first.clone()]));
        for segment in rest {
            target = match target {
                Meaning::Module(inner) => self.member(inner, segment, trail)?,
                Meaning::External(outer) => {
                    Meaning::External([outer, vec![segment.clone()]].concat())
                }
                Meaning::Type(..) => return None,
            };
        }
        Some(target)
    }

    fn member(&mut self, module: RustModuleId, name: &str, trail: &mut Trail) -> Option<Meaning> {
        let inside = &self.host.modules[module];
        match (name, inside.declared.get(name)) {
            ("crate", _) => return Some(Meaning::Module(RustModuleId::from_index(0))),
            ("self", _) => return Some(Meaning::Module(module)),
            ("super", _) => return inside.parent.map(Meaning::Module),
            (_, Some(&position)) if matches!(inside.items[position], syn::Item::Mod(_)) => {
                return self.child(module, name).map(Meaning::Module);
            }
            (_, Some(&position)) => return Some(Meaning::Type(module, position)),
            _ if inside.children.get(name).is_some_and(Option::is_some) => {
                return inside.children[name].map(Meaning::Module);
            }
            _ if trail
                .iter()
                .any(|(other, sought)| *other == module && sought == name) =>
            {
                return None;
            }
            _ => trail.push((module, name.to_owned())),
        }
        let uses = inside.uses.clone();
        let named = uses
            .iter()
            .filter(|line| line.name.as_deref() == Some(name));
        let found = named
            .chain(uses.iter().filter(|line| line.name.is_none()))
            .find_map(
                |line| match (self.follow(module, &line.path, trail)?, &line.name) {
                    (target, Some(_)) => Some(target),
                    (Meaning::Module(source), None) => self.member(source, name, trail),
                    _ => None,
                },
            );
        // A name that was not found stays in the trail, so that globs never search for it twice.
        if found.is_some() {
            trail.retain(|(other, sought)| *other != module || sought != name);
        }
        found
    }
}

pub fn segments(path: &syn::Path) -> Vec<String> {
    path.segments
        .iter()
        .map(|segment| segment.ident.unraw().to_string())
        .collect()
}

pub fn uses(items: &[syn::Item]) -> Vec<Use> {
    let unraw = |name: &str| name.trim_start_matches("r#").to_owned();
    let mut uses = Vec::new();
    for item in items {
        let syn::Item::Use(line) = item else {
            continue;
        };
        for import in use_tree::flatten(&line.tree) {
            let segments = import.path.split("::").filter(|segment| *segment != "*");
            uses.push(Use {
                name: import.name.as_deref().map(unraw),
                path: segments.map(unraw).collect(),
                is_public: !matches!(line.vis, syn::Visibility::Inherited),
            });
        }
    }
    uses
}

/// Of an item that can be a segment of a type's path.
pub fn type_name(item: &syn::Item) -> Option<&syn::Ident> {
    match item {
        syn::Item::Struct(item) => Some(&item.ident),
        syn::Item::Enum(item) => Some(&item.ident),
        syn::Item::Type(item) => Some(&item.ident),
        syn::Item::Mod(item) => Some(&item.ident),
        _ => None,
    }
}

pub fn attributes(item: &syn::Item) -> &[syn::Attribute] {
    match item {
        syn::Item::Struct(item) => &item.attrs,
        syn::Item::Enum(item) => &item.attrs,
        syn::Item::Type(item) => &item.attrs,
        syn::Item::Mod(item) => &item.attrs,
        syn::Item::Fn(item) => &item.attrs,
        syn::Item::Impl(item) => &item.attrs,
        syn::Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

/// The text of each `#[name = "text"]`.
pub fn attribute_texts(attributes: &[syn::Attribute], name: &str) -> impl Iterator<Item = String> {
    attributes
        .iter()
        .filter(move |attribute| attribute.path().is_ident(name))
        .filter_map(
            |attribute| match &attribute.meta.require_name_value().ok()?.value {
                syn::Expr::Lit(syn::ExprLit {
                    lit: syn::Lit::Str(text),
                    ..
                }) => Some(text.value()),
                _ => None,
            },
        )
}
