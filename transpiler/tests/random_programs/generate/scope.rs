//! What code may use at the place where it is generated.

use super::features::Features;
use super::recursion::Recursion;
use super::{Feature, Generator};
use crate::language::{Constraints, Effect, Life, Local, Name, Type};

/// Few names, so that they often hide each other.
const NAMES: &[Name] = &["x", "y", "z", "acc", "cur", "n", "s", "t", "u", "w"];
/// Those that the compiler makes up, and words of Rust.
const CLASHING_NAMES: &[Name] = &[
    "result",
    "value",
    "value_2",
    "node",
    "hole",
    "convert0",
    "built",
    "frame",
    "subject",
    "loop",
    "super",
    "field1",
    "part0",
    "argument0",
    "function",
    "x'",
    "x-prime",
    "console",
];

#[derive(Clone)]
pub struct Context {
    pub features: Features,
    pub scope: Vec<Entry>,
    pub effect: Effect,
    /// The type for a `return`, where one may stand.
    pub returns: Option<Type>,
    pub can_jump: bool,
    /// What a closure must be to use a `var` that is declared here.
    pub var_life: Life,
    pub constraints: Constraints,
    pub recursions: Vec<Recursion>,
    /// A `var` that is being passed or matched, and so is worth assigning.
    pub focus: Option<Local>,
    /// How many more calls may stand inside one another's arguments.
    pub spare_calls: usize,
}

#[derive(Clone)]
pub struct Entry {
    pub local: Local,
    pub ty: Type,
    pub kind: Kind,
    /// What a closure must be to use it.
    pub life: Life,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    /// Bound by a `val` or a `fun`.
    Defined,
    /// Bound by a parameter or a pattern.
    Given,
    Shared,
    /// A `var`, or a `&mut` parameter.
    Var,
    /// A generalised `val`.
    General,
    /// A `val` with an open type that the compiler need not generalise, and its one instance.
    Weak(Type),
    /// A parameter such as `.?monoid`, which is one candidate for its name among others.
    Group,
    /// A `val monoid`, which hides all other candidates.
    LocalGroup,
    /// A local function inside its own body, where it is only called with less fuel.
    Recursive,
    /// It cannot be used here, but still hides others of its name.
    Unusable,
}

impl Context {
    pub fn new(features: Features, effect: Effect) -> Self {
        Self {
            features,
            scope: Vec::new(),
            effect,
            returns: None,
            can_jump: false,
            var_life: Life::Stored,
            constraints: Constraints::default(),
            recursions: Vec::new(),
            focus: None,
            spare_calls: 3,
        }
    }

    pub fn nearest(&self, name: Name) -> Option<&Entry> {
        self.scope.iter().rfind(|entry| entry.local.name == name)
    }

    pub fn usable(&self, local: Local) -> Option<&Entry> {
        let entry = self.nearest(local.name)?;
        (entry.local == local && entry.kind != Kind::Unusable).then_some(entry)
    }

    pub fn forbid(&mut self, is_forbidden: impl Fn(&Entry) -> bool) {
        for entry in self.scope.iter_mut().filter(|entry| is_forbidden(entry)) {
            entry.kind = Kind::Unusable;
        }
    }
}

impl Generator {
    /// Whatever `build` does to the context ends with it.
    pub fn nested<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.context.clone();
        let built = build(self);
        self.context = outer;
        built
    }

    /// One that can be used, and more likely a recent one.
    pub fn pick_entry(&mut self, is_wanted: impl Fn(&Entry) -> bool) -> Option<Entry> {
        let context = &self.context;
        let is_fit = |entry: &&Entry| {
            !matches!(entry.kind, Kind::Recursive | Kind::Group | Kind::LocalGroup)
                && is_wanted(entry)
                && context.usable(entry.local).is_some()
        };
        let entries: Vec<_> = context.scope.iter().filter(is_fit).collect();
        let one = self.random.choice(0..entries.len())?;
        let other = self.random.usize(..entries.len());
        Some(entries[one.max(other)].clone())
    }

    /// The one in focus, if it fits, more often than not.
    pub fn pick_var(&mut self, is_wanted: impl Fn(&Entry) -> bool) -> Option<Entry> {
        let focus = self.context.focus.filter(|_| self.chance(85));
        let is_fit = |entry: &Entry| entry.kind == Kind::Var && is_wanted(entry);
        self.pick_entry(|entry| is_fit(entry) && Some(entry.local) == focus)
            .or_else(|| self.pick_entry(is_fit))
    }

    pub fn declare(&mut self, local: Local, ty: &Type, kind: Kind) -> &mut Entry {
        let life = match kind {
            Kind::Var => self.context.var_life.max(ty.life()),
            Kind::Shared => Life::Lent,
            _ => ty.life(),
        };
        let ty = ty.clone();
        self.context.scope.push(Entry {
            local,
            ty,
            kind,
            life,
        });
        self.context.scope.last_mut().unwrap()
    }

    pub fn named(&mut self, name: Name) -> Local {
        self.locals += 1;
        Local {
            name,
            id: self.locals,
        }
    }

    /// A local that hides none of `others`.
    pub fn local_beside(&mut self, others: &[Entry]) -> Local {
        let names = if self.has(Feature::ClashingNames) {
            CLASHING_NAMES
        } else {
            NAMES
        };
        let is_free = |name: &&Name| others.iter().all(|entry| entry.local.name != **name);
        let free: Vec<_> = names.iter().filter(is_free).copied().collect();
        let name = self.pick(&free);
        let name = name.unwrap_or_else(|| format!("v{}", self.locals).leak());
        self.named(name)
    }

    /// A local that hides nothing.
    pub fn fresh_local(&mut self) -> Local {
        self.local_beside(&self.context.scope.clone())
    }

    pub fn any_local(&mut self) -> Local {
        if self.chance(25) {
            self.local_beside(&[])
        } else {
            self.fresh_local()
        }
    }

    /// A local that hides none of those declared since the scope had this length.
    pub fn sibling_local(&mut self, since: usize) -> Local {
        let start = if self.chance(25) { since } else { 0 };
        let siblings = self.context.scope[start..].to_vec();
        self.local_beside(&siblings)
    }

    pub fn is_in_scope(&self, witness: Local) -> bool {
        self.context.usable(witness).is_some()
    }
}
