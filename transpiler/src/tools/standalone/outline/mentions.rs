//! Collects the paths in an item that may name another item. One too many does no harm.

use std::collections::BTreeSet;

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};

use super::super::use_tree::{self, Import};
use super::configure::is;

pub fn of_item(item: &syn::Item) -> Vec<String> {
    collect(|mentions| mentions.visit_item(item))
}

/// The trait and the type. A bound is something that the `impl` needs, and no reason to keep it.
pub fn of_impl_header(item: &syn::ItemImpl) -> Vec<String> {
    collect(|mentions| {
        for parameter in item.generics.type_params() {
            mentions.locals.push(parameter.ident.to_string());
        }
        if let Some((path, _)) = &item.trait_ {
            mentions.visit_path(path);
        }
        mentions.visit_type(&item.self_ty);
    })
}

pub fn of_tokens(tokens: TokenStream) -> Vec<String> {
    collect(|mentions| mentions.add_tokens(tokens))
}

fn collect(visit: impl FnOnce(&mut Mentions)) -> Vec<String> {
    let mut mentions = Mentions::default();
    visit(&mut mentions);
    let mut paths = mentions.paths.clone();
    // After `use super::int;` in a body, `int::size` also mentions `super::int::size`.
    for import in &mentions.imports {
        paths.insert(import.path.clone());
        for path in &mentions.paths {
            let first = path.split("::").next().unwrap_or(path);
            match &import.name {
                Some(name) if name == first => paths.insert(path.replacen(first, &import.path, 1)),
                Some(_) => continue,
                None => paths.insert(import.path.replace('*', path)),
            };
        }
    }
    paths.into_iter().collect()
}

#[derive(Default)]
struct Mentions {
    paths: BTreeSet<String>,
    /// The variables that are surely in scope. They hide the items of their name.
    locals: Vec<String>,
    imports: Vec<Import>,
}

impl Mentions {
    fn add(&mut self, path: String) {
        if path != "self" && !self.locals.contains(&path) {
            self.paths.insert(path);
        }
    }

    /// The variables that `visit` binds go out of scope after it.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.locals.len();
        visit(self);
        self.locals.truncate(outer);
    }

    fn add_tokens(&mut self, tokens: TokenStream) {
        let trees = Vec::from_iter(tokens);
        for (index, tree) in trees.iter().enumerate() {
            match tree {
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                TokenTree::Literal(literal) => self.add_format_arguments(&literal.to_string()),
                TokenTree::Ident(_) if starts_path(&trees[..index], tree) => {
                    self.add(path_at(&trees[index..]));
                }
                _ => {}
            }
        }
    }

    /// A format string such as `"{LIMIT:WIDTH$}"` names items too.
    fn add_format_arguments(&mut self, literal: &str) {
        for after_brace in literal.split('{').skip(1) {
            let inside = after_brace.split('}').next().unwrap_or_default();
            for word in inside.split(|next: char| !next.is_alphanumeric() && next != '_') {
                self.add(word.to_owned());
            }
        }
    }
}

/// Not a field, a macro's variable, or a later segment.
fn starts_path(before: &[TokenTree], name: &TokenTree) -> bool {
    match before {
        [.., first, second] if is(first, ".") && is(second, ".") => true,
        [.., TokenTree::Ident(_), first, second] if is(first, ":") && is(second, ":") => false,
        [.., last] if is(last, "$") => is(name, "crate"),
        [.., last] => !is(last, "."),
        [] => true,
    }
}

fn path_at(trees: &[TokenTree]) -> String {
    match trees {
        [name, first, second, TokenTree::Ident(_), ..] if is(first, ":") && is(second, ":") => {
            format!("{name}::{}", path_at(&trees[3..]))
        }
        _ => trees[0].to_string(),
    }
}

impl<'ast> Visit<'ast> for Mentions {
    fn visit_path(&mut self, path: &'ast syn::Path) {
        let segments = path.segments.iter().map(|one| one.ident.to_string());
        self.add(Vec::from_iter(segments).join("::"));
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        // No variable hides a macro.
        let locals = std::mem::take(&mut self.locals);
        self.visit_path(&call.path);
        self.locals = locals;
        self.add_tokens(call.tokens.clone());
    }

    fn visit_attribute(&mut self, _: &'ast syn::Attribute) {}

    fn visit_item_use(&mut self, declaration: &'ast syn::ItemUse) {
        self.imports.extend(use_tree::flatten(&declaration.tree));
    }

    /// An item inside a function sees none of its variables.
    fn visit_item(&mut self, item: &'ast syn::Item) {
        let locals = std::mem::take(&mut self.locals);
        visit::visit_item(self, item);
        self.locals = locals;
    }

    fn visit_pat_ident(&mut self, pattern: &'ast syn::PatIdent) {
        let name = pattern.ident.to_string();
        // With a capital it is a constant or a unit struct.
        if name.starts_with(char::is_uppercase) {
            self.add(name);
        } else {
            self.locals.push(name);
        }
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_local(&mut self, local: &'ast syn::Local) {
        if let Some(value) = &local.init {
            self.visit_local_init(value);
        }
        self.visit_pat(&local.pat);
    }

    fn visit_expr_for_loop(&mut self, each: &'ast syn::ExprForLoop) {
        self.visit_expr(&each.expr);
        self.visit_pat(&each.pat);
        self.visit_block(&each.body);
    }

    fn visit_expr_let(&mut self, test: &'ast syn::ExprLet) {
        self.visit_expr(&test.expr);
        self.visit_pat(&test.pat);
    }

    fn visit_expr(&mut self, expression: &'ast syn::Expr) {
        self.scoped(|this| visit::visit_expr(this, expression));
    }

    fn visit_block(&mut self, block: &'ast syn::Block) {
        self.scoped(|this| visit::visit_block(this, block));
    }

    fn visit_arm(&mut self, arm: &'ast syn::Arm) {
        self.scoped(|this| visit::visit_arm(this, arm));
    }

    fn visit_impl_item(&mut self, member: &'ast syn::ImplItem) {
        self.scoped(|this| visit::visit_impl_item(this, member));
    }

    fn visit_trait_item(&mut self, member: &'ast syn::TraitItem) {
        self.scoped(|this| visit::visit_trait_item(this, member));
    }
}
