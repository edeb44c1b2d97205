//! Flattens a `use` declaration. `build.rs` includes this file too, so it imports nothing of ours.

use syn::UseTree;

pub struct Import {
    /// Such as `std::io::Write`, or `std::io::*`.
    pub path: String,
    /// The name that it binds. A glob has none.
    pub name: Option<String>,
}

pub fn flatten(tree: &UseTree) -> Vec<Import> {
    let mut imports = Vec::new();
    add_leaves(tree, &[], &mut imports);
    imports
}

fn add_leaves(tree: &UseTree, prefix: &[String], imports: &mut Vec<Import>) {
    let with = |last: String| {
        let mut path = prefix.to_vec();
        // `io::{self}` imports `io`.
        if last != "self" || prefix.is_empty() {
            path.push(last);
        }
        path
    };
    match tree {
        UseTree::Path(path) => add_leaves(&path.tree, &with(path.ident.to_string()), imports),
        UseTree::Group(group) => {
            for tree in &group.items {
                add_leaves(tree, prefix, imports);
            }
        }
        UseTree::Name(name) => {
            let path = with(name.ident.to_string());
            imports.push(Import {
                path: path.join("::"),
                name: path.last().cloned(),
            });
        }
        UseTree::Rename(rename) => imports.push(Import {
            path: with(rename.ident.to_string()).join("::"),
            name: Some(rename.rename.to_string()),
        }),
        UseTree::Glob(_) => imports.push(Import {
            path: with("*".to_owned()).join("::"),
            name: None,
        }),
    }
}
