//! How a variable goes to an implicit, which follows from the parameter's type.

use rustc_hash::FxHashMap;

use super::duplication::Duplication;
use super::type_scope::bound_name;
use super::types::DEPTH;
use super::{Model, TypeScope};
use crate::entry::attribute::is_among;
use crate::front::crates::{
    ItemKind, Meaning, Namespace, RustModuleId, RustPath, TokenKind, Tokens,
};

#[derive(Clone)]
pub enum Passing {
    Copied,
    Cloned,
    Moved,
    Lent(Target),
    LentMutably(Target),
    /// An `impl Fn`, which a reference to a function is too.
    Closure,
    MutableClosure,
}

/// What a reference points to.
#[derive(Clone)]
pub enum Target {
    /// Rust takes off references and pointers until the type fits.
    Concrete,
    /// A trait that a reference has whenever its target has it.
    Forwarded,
    /// Any type with a trait, written in this module. Rust takes nothing off by itself.
    Bounded(Option<(Tokens, RustModuleId)>),
}

/// For the types that are written without generics. A module repeats the same few.
#[derive(Default)]
pub struct Known(FxHashMap<RustModuleId, Vec<(Tokens, Passing)>>);

const MARKERS: &str = "Send Sync Sized Unpin Copy Clone ?";
const FORWARDED: &str = "Display Debug AsRef ToString";

impl Model<'_> {
    pub(super) fn passing(&mut self, scope: &TypeScope, ty: &Tokens) -> Passing {
        if scope.is_mentioned_in(ty) {
            return self.find_passing(scope, ty);
        }
        let text = ty.text();
        for (known, passing) in self
            .passings
            .0
            .get(&scope.module)
            .map_or(&[][..], |all| all)
        {
            if known.count() == ty.count() && known.text() == text {
                return passing.clone();
            }
        }
        let passing = self.find_passing(scope, ty);
        self.passings
            .0
            .entry(scope.module)
            .or_default()
            .push((ty.clone(), passing.clone()));
        passing
    }

    fn find_passing(&mut self, scope: &TypeScope, ty: &Tokens) -> Passing {
        let (inner_scope, mut inner) = self.unaliased(scope, ty.clone());
        if inner.eat("&") {
            if inner.kind() == Some(TokenKind::Lifetime) {
                inner.skip();
            }
            let is_mutable = inner.eat("mut");
            let target = self.target(&inner_scope, inner);
            return if is_mutable {
                Passing::LentMutably(target)
            } else {
                Passing::Lent(target)
            };
        }
        let bounds = scope.bounds_of(ty).unwrap_or_default();
        let names: Vec<_> = bounds.iter().map(bound_name).collect();
        let has = |wanted: &str| names.iter().any(|name| is_among(wanted, name));
        match self.duplication(scope, ty.clone(), DEPTH) {
            Duplication::Copy => Passing::Copied,
            _ if has("Fn AsyncFn") && !has("'static") => Passing::Closure,
            Duplication::Clone => Passing::Cloned,
            _ if has("FnMut AsyncFnMut") && !has("'static") => Passing::MutableClosure,
            Duplication::Neither => Passing::Moved,
        }
    }

    fn target(&mut self, scope: &TypeScope, ty: Tokens) -> Target {
        let (scope, mut ty) = self.unaliased(scope, ty);
        let ty = ty.group("(").unwrap_or(ty);
        let Some(mut bounds) = scope.bounds_of(&ty) else {
            return Target::Concrete;
        };
        bounds.retain(|bound| {
            bound.kind() != Some(TokenKind::Lifetime) && !is_among(MARKERS, &bound_name(bound))
        });
        let mut telling = bounds
            .iter()
            .filter(|bound| !is_among(FORWARDED, &bound_name(bound)));
        match telling.next() {
            None if !bounds.is_empty() => Target::Forwarded,
            Some(bound) if !scope.is_mentioned_in(bound) => {
                Target::Bounded(Some((bound.clone(), scope.module)))
            }
            _ => Target::Bounded(None),
        }
    }

    fn unaliased(&mut self, scope: &TypeScope, mut ty: Tokens) -> (TypeScope, Tokens) {
        let mut scope = scope.clone();
        for _ in 0..DEPTH {
            if scope.get(ty.peek()).is_some() || matches!(ty.peek(), "&" | "dyn" | "impl") {
                break;
            }
            let path = RustPath::take(&mut ty.clone());
            let Some(Meaning::Item(id)) = self.meaning(scope.module, &path, Namespace::Type) else {
                break;
            };
            let item = &self.crates.items[id];
            match (item.kind, &item.body) {
                (ItemKind::Alias, Some(body)) => ty = body.clone(),
                _ => break,
            }
            scope = self.scope_inside(item.module, Some(id));
        }
        (scope, ty)
    }
}

impl TypeScope {
    /// The `Fn(…) -> …` among the bounds of a type.
    pub fn closure_bound(&self, ty: &Tokens) -> Option<Tokens> {
        let mut bounds = self.bounds_of(ty)?.into_iter();
        bounds.find(|bound| is_among("Fn FnMut", &bound_name(bound)))
    }
}
