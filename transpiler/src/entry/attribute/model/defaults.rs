//! The default of an implicit means what it means where it is written.
//!
//! A call gets a copy with full paths. Where the default uses what callers cannot see, a hidden
//! function beside the declaration computes it.

use super::paths::{Constants, Unreachable};
use super::{Model, Parameter, Signature, TypeScope};
use crate::entry::attribute::source::unraw;
use crate::front::crates::{
    ItemKind, Meaning, RustModuleId, RustPath, TokenKind, Tokens, Visibility,
};

/// It takes a `&'static ()`, which gives the elided lifetimes of its result their meaning.
pub fn helper_name(function: &str, parameter: &str) -> String {
    format!("default_{}_of_{}", unraw(parameter), unraw(function))
}

pub fn is_literal(default: &Tokens) -> bool {
    let is_part = |tree: Tokens| {
        tree.kind() == Some(TokenKind::Literal) || matches!(tree.peek(), "-" | "true" | "false")
    };
    default.trees().all(is_part)
}

impl Model<'_> {
    /// Whether a function that is visible outside its module has a helper for this default.
    pub fn needs_helper(&mut self, scope: &TypeScope, ty: &Tokens, default: &Tokens) -> bool {
        let is_generic = |tokens: &Tokens| {
            let is_parameter = |name: &str| name != "Self" && scope.get(name).is_some();
            tokens
                .leaves()
                .any(|name| name == "impl" || is_parameter(name))
        };
        // A reference to a temporary cannot be returned.
        let mut lent = default.clone();
        let is_returnable = match lent.eat("&") {
            true => !RustPath::take(&mut lent).segments.is_empty() && lent.is_empty(),
            false => !default.mentions("&") || !ty.mentions("&"),
        };
        is_returnable && !is_generic(ty) && !is_generic(default) && !self.is_public(scope, default)
    }

    /// Whether it plainly uses only public items.
    fn is_public(&mut self, scope: &TypeScope, default: &Tokens) -> bool {
        let mut pending = vec![default.clone()];
        while let Some(mut rest) = pending.pop() {
            while !rest.is_empty() {
                let path = RustPath::take(&mut rest);
                if path.segments.is_empty() {
                    let mut tree = rest.tree();
                    pending.extend(tree.any_group());
                    continue;
                }
                let is_public = match self.either_meaning(scope.module, &path, true) {
                    Some(Meaning::Item(id)) => {
                        self.crates.items[id].visibility == Visibility::Public
                    }
                    Some(Meaning::Outside(outside)) => outside.path[0] != "Self",
                    Some(Meaning::Variant(_)) => true,
                    _ => false,
                };
                if !is_public {
                    return false;
                }
            }
        }
        is_plain(default)
    }

    /// The code for a call in the module `to`.
    pub fn default(
        &mut self,
        signature: &Signature,
        parameter: &Parameter,
        default: &Tokens,
        to: RustModuleId,
    ) -> Result<String, Unreachable> {
        let scope = &signature.scope;
        if is_literal(default) {
            return Ok(default.text().to_owned());
        }
        let helper = self.helper(signature, parameter, default, to);
        let may_copy =
            scope.module == to || (is_plain(default) && !self.has_members(scope, default));
        match helper {
            Some(helper) if may_copy => self
                .restate(default, scope, to, Constants::Refuse)
                .or(Ok(helper)),
            Some(helper) => Ok(helper),
            None if scope.module != to && default.leaves().any(captures_names) => {
                Err(Unreachable(default.text().to_owned()))
            }
            None => self.restate(default, scope, to, Constants::INLINE),
        }
    }

    /// Whether it names a member of a type, whose visibility a path does not tell.
    fn has_members(&mut self, scope: &TypeScope, default: &Tokens) -> bool {
        let mut rest = default.clone();
        rest.eat("&");
        let path = RustPath::take(&mut rest);
        !matches!(
            self.either_meaning(scope.module, &path, true),
            Some(Meaning::Item(_))
        ) || !rest.is_empty()
    }

    fn helper(
        &mut self,
        signature: &Signature,
        parameter: &Parameter,
        default: &Tokens,
        to: RustModuleId,
    ) -> Option<String> {
        let function = &self.crates.items[signature.item];
        let module = function.module;
        if !function.is_marked_public
            || function.head.clone().until(&["fn"]).mentions("const")
            || !self.needs_helper(&signature.scope, parameter.ty.as_ref()?, default)
        {
            return None;
        }
        let home = match signature.owner {
            None => self.path_to_module(module, to)?,
            Some(owner) if self.crates.items[owner].kind == ItemKind::Trait => return None,
            Some(owner) => {
                let block = self
                    .crates
                    .implementation(owner)
                    .filter(|it| it.generics.is_empty())?;
                let subject = self.crates.subject(&block)?;
                self.path_to(subject, to)?
            }
        };
        Some(format!(
            "{home}::{}(&())",
            helper_name(&signature.name, &parameter.name)
        ))
    }
}

/// Without macros, methods and fields, which a path cannot pin down.
fn is_plain(default: &Tokens) -> bool {
    !default
        .leaves()
        .any(|token| matches!(token, "!" | "." | "{"))
}

/// Whether it is a string that `format!` would look names up for.
fn captures_names(token: &str) -> bool {
    let is_capture = |rest: &str| rest.starts_with(|first: char| first.is_alphabetic());
    token.ends_with('"') && token.split('{').skip(1).any(is_capture)
}
