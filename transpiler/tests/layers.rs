//! Each folder of `src` imports only from the layers before it, in its unit tests too.

mod support;
#[allow(dead_code, reason = "the names that imports bind do not matter here")]
#[path = "../src/base/use_tree.rs"]
mod use_tree;

use proc_macro2::{TokenStream, TokenTree};
use support::{assert_none, files_below, repository};
use syn::visit::{self, Visit};

const LAYERS: [&str; 8] = [
    "base",
    "diagnostics",
    "front",
    "check",
    "back",
    "driver",
    "tools",
    "entry",
];

/// All that `back` may see of `check`, and the parts of `back` that may see it.
const TYPED_CORE: [&str; 2] = ["typed", "types"];
const READERS_OF_TYPED_CORE: [&str; 2] = ["lower", "uniform"];

/// What a folder may not use, though the order of the layers would allow it.
const STRANGERS: [(&str, &[&str]); 13] = [
    (
        "front/crates",
        &[
            "front/syntax",
            "front/modules",
            "front/rust_import",
            "front/derive",
        ],
    ),
    (
        "front/syntax",
        &[
            "front/crates",
            "front/modules",
            "front/rust_import",
            "front/derive",
        ],
    ),
    (
        "check/types",
        &[
            "front",
            "check/typed",
            "check/resolve",
            "check/coverage",
            "check/infer",
        ],
    ),
    (
        "check/typed",
        &["front", "check/resolve", "check/coverage", "check/infer"],
    ),
    (
        "check/resolve",
        &["front/syntax", "diagnostics", "check/infer"],
    ),
    ("check/coverage", &["front", "check/resolve", "check/infer"]),
    ("back", &["front"]),
    (
        "back/ir",
        &[
            "back/lower",
            "back/uniform",
            "back/loans",
            "back/optimise",
            "back/ownership",
            "back/emit",
        ],
    ),
    (
        "back/lower",
        &["back/optimise", "back/ownership", "back/emit"],
    ),
    (
        "back/loans",
        &["back/lower", "back/optimise", "back/ownership", "back/emit"],
    ),
    (
        "back/optimise",
        &["back/lower", "back/ownership", "back/emit"],
    ),
    (
        "back/ownership",
        &["back/lower", "back/optimise", "back/emit"],
    ),
    (
        "back/emit",
        &["back/lower", "back/optimise", "back/ownership"],
    ),
];

#[test]
fn no_import_goes_against_the_order() {
    let sources = repository().join("transpiler/src");
    let mut found = Vec::new();
    for path in files_below(&sources, "rs") {
        let file = path.strip_prefix(&sources).unwrap();
        let file = file.to_str().unwrap().replace('\\', "/");
        if file != "lib.rs" && file != "main.rs" {
            found.extend(violations(&file, &std::fs::read_to_string(path).unwrap()));
        }
    }
    assert_none(&found);
}

#[test]
fn each_way_to_break_the_order_is_found() {
    for (file, text) in [
        ("base/a.rs", "use crate::diagnostics::Code;"),
        ("base/a.rs", "use crate::{base::ids, front::{syntax}};"),
        ("base/a.rs", "fn f(x: Vec<crate::check::Type>) {}"),
        ("base/a.rs", "use super::super::driver;"),
        ("base/mod.rs", "use super::driver;"),
        ("base/a.rs", "mod tests { use super::super::super::tools; }"),
        ("base/a.rs", "fn f() { assert!(g(crate::back::f())); }"),
        (
            "base/a.rs",
            "macro_rules! m { () => { $crate::back::f() } }",
        ),
        ("base/a.rs", "m! { use crate::{base, back}; }"),
        ("base/a.rs", "use crate::*;"),
        ("base/a.rs", "use crate as root;"),
        ("driver/a.rs", "use crate::Build;"),
        ("back/lower/a.rs", "use crate::check::infer::Analysis;"),
        ("back/lower/a.rs", "use crate::check;"),
        ("back/emit/a.rs", "use crate::check::typed::Program;"),
        ("back/emit/a.rs", "use crate::back::lower::Source;"),
        ("check/typed/a.rs", "pub use crate::check::infer::Analysis;"),
        ("front/syntax/a.rs", "use super::super::modules;"),
        ("stray.rs", ""),
    ] {
        assert_eq!(violations(file, text).len(), 1, "{file}: {text}");
    }
}

#[test]
fn imports_along_the_order_are_allowed() {
    for (file, text) in [
        ("front/a.rs", "pub(crate) use crate::{base::ids, front::b};"),
        ("base/a.rs", "mod tests { use super::super::ids; }"),
        ("back/lower/a.rs", "use crate::check::{typed, types::Type};"),
        (
            "back/emit/mod.rs",
            "fn f() { quote!(use super::super::*;); }",
        ),
    ] {
        assert_eq!(violations(file, text), [""; 0]);
    }
}

fn violations(file: &str, text: &str) -> Vec<String> {
    let module = file.trim_end_matches(".rs").trim_end_matches("/mod");
    let mut checker = Checker {
        module: module.split('/').map(str::to_owned).collect(),
        forbidden: Vec::new(),
    };
    if rank(&checker.module[0]).is_none() {
        return vec![format!("{file} is in no layer")];
    }
    checker.visit_file(&syn::parse_file(text).unwrap());
    let paths = checker.forbidden.iter();
    paths.map(|path| format!("{file} uses `{path}`")).collect()
}

fn rank(layer: &str) -> Option<usize> {
    LAYERS.iter().position(|known| *known == layer)
}

/// Both are paths from the crate's root. What the root itself exports comes from the last layer.
fn may_use(module: &[String], target: &[&str]) -> bool {
    let is_among = |names: [&str; 2], name: Option<&str>| names.map(Some).contains(&name);
    let Some(&layer) = target.first() else {
        return false;
    };
    let is_inside =
        |path: &str, folder: &str| format!("{path}/").starts_with(&format!("{folder}/"));
    let is_stranger = |(folder, strangers): &(&str, &[&str])| {
        is_inside(&module.join("/"), folder)
            && strangers
                .iter()
                .any(|stranger| is_inside(&target.join("/"), stranger))
    };
    if STRANGERS.iter().any(is_stranger) {
        return false;
    }
    if module[0] == "back" && layer == "check" {
        return is_among(TYPED_CORE, target.get(1).copied())
            && is_among(READERS_OF_TYPED_CORE, module.get(1).map(String::as_str));
    }
    Some(rank(layer).unwrap_or(LAYERS.len() - 1)) <= rank(&module[0])
}

struct Checker {
    /// The module being read.
    module: Vec<String>,
    forbidden: Vec<String>,
}

impl Checker {
    /// Nothing for a path that starts with a name in scope, whose own import is checked.
    fn target<'a>(&'a self, path: &'a str) -> Option<Vec<&'a str>> {
        let mut segments = path.split("::").peekable();
        let mut target: Vec<_> = match *segments.peek()? {
            "crate" => Vec::new(),
            "self" | "super" => self.module.iter().map(String::as_str).collect(),
            _ => return None,
        };
        for segment in segments {
            match segment {
                "crate" | "self" => {}
                "super" => {
                    target.pop();
                }
                name => target.push(name),
            }
        }
        Some(target)
    }

    fn check(&mut self, path: String) {
        if let Some(target) = self.target(&path)
            && !may_use(&self.module, &target)
        {
            self.forbidden.push(path);
        }
    }

    /// Macros also quote the Rust that is generated, so only a path into a layer counts here.
    fn check_tokens(&mut self, tokens: TokenStream) {
        let trees = Vec::from_iter(tokens);
        let mut rest = &trees[..];
        while let [first, ..] = rest {
            let (path, after) = rest.split_at(path_length(rest));
            rest = after;
            if let TokenTree::Group(group) = first {
                self.check_tokens(group.stream());
            } else if let Ok(tree) = syn::parse2(path.iter().cloned().collect()) {
                for import in use_tree::flatten(&tree) {
                    let target = self.target(&import.path).unwrap_or_default();
                    if target.first().is_some_and(|layer| rank(layer).is_some()) {
                        self.check(import.path);
                    }
                }
            }
        }
    }
}

/// How many trees make up the path, such as `a::b` or `a::{b, c}`, that starts at the first.
fn path_length(trees: &[TokenTree]) -> usize {
    let mut length = 1;
    while let [
        TokenTree::Ident(_),
        TokenTree::Punct(first),
        TokenTree::Punct(second),
        next,
        ..,
    ] = &trees[length - 1..]
        && [first.as_char(), second.as_char()] == [':', ':']
        && !matches!(next, TokenTree::Punct(_))
    {
        length += 3;
    }
    length
}

impl<'ast> Visit<'ast> for Checker {
    fn visit_item_mod(&mut self, module: &'ast syn::ItemMod) {
        self.module.push(module.ident.to_string());
        visit::visit_item_mod(self, module);
        self.module.pop();
    }

    fn visit_use_tree(&mut self, tree: &'ast syn::UseTree) {
        for import in use_tree::flatten(tree) {
            self.check(import.path);
        }
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        let segments = path.segments.iter().map(|one| one.ident.to_string());
        self.check(Vec::from_iter(segments).join("::"));
        visit::visit_path(self, path);
    }

    /// The arguments of a macro or of an attribute.
    fn visit_token_stream(&mut self, tokens: &'ast TokenStream) {
        self.check_tokens(tokens.clone());
    }

    fn visit_visibility(&mut self, _: &'ast syn::Visibility) {}
}
