//! Follows the `use` lines of a generated file, so that items are compared by what they are and not
//! by where they lie.

use std::collections::BTreeMap;

use syn::{Item, UseTree, Visibility};

/// From the top of the file. A path that leaves the file starts with an empty name, as `::std`
/// does.
pub type Path = Vec<String>;

/// Something that a name stands for. A function, a module and a macro may share one name.
#[derive(Clone)]
pub enum Meaning<'a> {
    /// With the module that holds it.
    Item(Path, &'a Item),
    Outside(Path),
}

pub struct Binding<'a> {
    pub name: String,
    pub visibility: Visibility,
    pub meaning: Meaning<'a>,
}

#[derive(Default)]
struct Module<'a> {
    items: Vec<&'a Item>,
    imports: Vec<Import<'a>>,
}

struct Import<'a> {
    /// A glob has none.
    name: Option<String>,
    path: Path,
    visibility: &'a Visibility,
}

pub struct Names<'a> {
    modules: BTreeMap<Path, Module<'a>>,
}

impl<'a> Names<'a> {
    pub fn of(file: &'a syn::File) -> Self {
        let mut names = Self {
            modules: BTreeMap::new(),
        };
        names.add_module(Path::new(), &file.items);
        names
    }

    fn add_module(&mut self, path: Path, items: &'a [Item]) {
        let mut module = Module::default();
        for item in items {
            if let Item::Use(line) = item {
                let root = Path::from_iter(line.leading_colon.map(|_| String::new()));
                add_imports(&line.tree, root, &line.vis, &mut module.imports);
            } else {
                module.items.push(item);
            }
            if let Item::Mod(syn::ItemMod {
                ident,
                content: Some((_, inner)),
                ..
            }) = item
            {
                self.add_module(joined(&path, ident), inner);
            }
        }
        self.modules.insert(path, module);
    }

    /// Every item of the file, with the module that holds it.
    pub fn items(&self) -> impl Iterator<Item = (&Path, &'a Item)> {
        self.modules
            .iter()
            .flat_map(|(path, module)| module.items.iter().map(move |&item| (path, item)))
    }

    /// What code outside the file can name in this module.
    pub fn exports(&self, module: &Path) -> Vec<Binding<'a>> {
        let mut exports = Vec::new();
        for &item in &self.modules[module].items {
            if let Some((name, Some(visibility))) = declaration(item) {
                let meaning = Meaning::Item(module.clone(), item);
                exports.push(Binding {
                    name,
                    visibility: visibility.clone(),
                    meaning,
                });
            }
        }
        for import in self.modules[module]
            .imports
            .iter()
            .filter(|import| is_exported(import.visibility))
        {
            for meaning in self.resolve(module, &import.path) {
                match (&import.name, inner_module(&meaning)) {
                    (Some(name), _) => {
                        exports.push(Binding {
                            name: name.clone(),
                            visibility: import.visibility.clone(),
                            meaning,
                        });
                    }
                    (None, Some(inner)) => exports.extend(self.exports(&inner)),
                    (None, None) => {}
                }
            }
        }
        exports.retain(|binding| is_exported(&binding.visibility));
        exports
    }

    /// Gives nothing for a name that the file does not bind, such as `Option` or a type parameter.
    pub fn resolve(&self, module: &[String], path: &[String]) -> Vec<Meaning<'a>> {
        let [first, rest @ ..] = path else {
            return Vec::new();
        };
        match (&**first, module.split_last()) {
            ("", _) => return vec![Meaning::Outside(path.to_vec())],
            ("self", _) => return self.resolve(module, rest),
            ("super", Some((_, parent))) => return self.resolve(parent, rest),
            _ => {}
        }
        let meanings = self.look_up(module, first);
        if rest.is_empty() {
            return meanings;
        }
        let inside = |meaning: &Meaning| match meaning {
            Meaning::Outside(start) => vec![Meaning::Outside([start, rest].concat())],
            Meaning::Item(..) => {
                inner_module(meaning).map_or(Vec::new(), |inner| self.resolve(&inner, rest))
            }
        };
        meanings.iter().flat_map(inside).collect()
    }

    fn look_up(&self, module: &[String], name: &str) -> Vec<Meaning<'a>> {
        let Module { items, imports } = &self.modules[module];
        let declared = items
            .iter()
            .filter(|item| declaration(item).is_some_and(|(known, _)| known == name));
        let mut meanings: Vec<_> = declared
            .map(|item| Meaning::Item(module.to_vec(), item))
            .collect();
        for import in imports
            .iter()
            .filter(|import| import.name.as_deref() == Some(name))
        {
            // `use name as name` lifts a macro, which is already among the items.
            if import.path != [name] {
                meanings.extend(self.resolve(module, &import.path));
            }
        }
        // Only globs of enclosing modules are followed, so the search ends.
        let outward = imports
            .iter()
            .filter(|import| import.name.is_none() && import.path[0] == "super");
        if meanings.is_empty() {
            meanings
                .extend(outward.flat_map(|glob| self.resolve(module, &joined(&glob.path, name))));
        }
        meanings
    }
}

fn add_imports<'a>(
    tree: &UseTree,
    prefix: Path,
    visibility: &'a Visibility,
    imports: &mut Vec<Import<'a>>,
) {
    let (name, path) = match tree {
        UseTree::Path(step) => {
            return add_imports(
                &step.tree,
                joined(&prefix, &step.ident),
                visibility,
                imports,
            );
        }
        UseTree::Group(group) => {
            for tree in &group.items {
                add_imports(tree, prefix.clone(), visibility, imports);
            }
            return;
        }
        UseTree::Name(last) if last.ident == "self" => (prefix.last().cloned(), prefix),
        UseTree::Name(last) => (Some(last.ident.to_string()), joined(&prefix, &last.ident)),
        UseTree::Rename(last) => (Some(last.rename.to_string()), joined(&prefix, &last.ident)),
        UseTree::Glob(_) => (None, prefix),
    };
    imports.push(Import {
        name,
        path,
        visibility,
    });
}

/// A macro has no visibility of its own.
fn declaration(item: &Item) -> Option<(String, Option<&Visibility>)> {
    let (name, visibility) = match item {
        Item::Const(item) => (&item.ident, Some(&item.vis)),
        Item::Enum(item) => (&item.ident, Some(&item.vis)),
        Item::Fn(item) => (&item.sig.ident, Some(&item.vis)),
        Item::Macro(item) => (item.ident.as_ref()?, None),
        Item::Mod(item) => (&item.ident, Some(&item.vis)),
        Item::Static(item) => (&item.ident, Some(&item.vis)),
        Item::Struct(item) => (&item.ident, Some(&item.vis)),
        Item::Trait(item) => (&item.ident, Some(&item.vis)),
        Item::Type(item) => (&item.ident, Some(&item.vis)),
        _ => return None,
    };
    Some((name.to_string(), visibility))
}

pub fn is_exported(visibility: &Visibility) -> bool {
    match visibility {
        Visibility::Public(_) => true,
        Visibility::Restricted(limit) => limit.path.is_ident("crate"),
        Visibility::Inherited => false,
    }
}

pub fn inner_module(meaning: &Meaning) -> Option<Path> {
    let Meaning::Item(outer, Item::Mod(inner)) = meaning else {
        return None;
    };
    Some(joined(outer, &inner.ident))
}

fn joined(path: &[String], name: impl ToString) -> Path {
    [path, &[name.to_string()]].concat()
}
