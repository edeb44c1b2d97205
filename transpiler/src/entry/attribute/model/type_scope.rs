//! What the names in a written type mean: a module's items, generic parameters and `Self`.

use super::{Model, Ty};
use crate::front::crates::{ItemId, ItemKind, RustModuleId, RustPath, TokenKind, Tokens};

#[derive(Clone)]
pub struct TypeScope {
    pub module: RustModuleId,
    /// The nearest is last.
    names: Vec<(String, Generic)>,
}

#[derive(Clone)]
pub enum Generic {
    Bounded(Vec<Tokens>),
    /// `Self` in an `impl`.
    Written(Tokens),
    Known(Ty),
}

impl TypeScope {
    pub fn new(module: RustModuleId) -> Self {
        Self {
            module,
            names: Vec::new(),
        }
    }

    pub fn get(&self, name: &str) -> Option<&Generic> {
        let found = self.names.iter().rfind(|(known, _)| known == name);
        found.map(|(_, generic)| generic)
    }

    /// Whether a type or an expression names a generic parameter or `Self`.
    pub fn is_mentioned_in(&self, tokens: &Tokens) -> bool {
        self.names.iter().any(|(name, _)| tokens.mentions(name))
    }

    pub fn has_parameters(&self) -> bool {
        self.names.iter().any(|(name, _)| name != "Self")
    }

    /// Takes in what follows the name of an item: its generics, and its `where` clause.
    pub fn declare(&mut self, mut header: Tokens) {
        for mut parameter in arguments(&mut header) {
            parameter.eat("const");
            let name = parameter.tree().peek().to_owned();
            parameter.eat(":");
            let bounds = bounds(parameter.until_outside_angles(&["="]));
            self.names.push((name, Generic::Bounded(bounds)));
        }
        if !header.mentions("where") {
            return;
        }
        header.until(&["where"]);
        while !header.is_empty() {
            header.skip();
            let mut predicate = header.until_outside_angles(&[","]);
            let name = predicate.word().filter(|_| predicate.eat(":"));
            let found = self
                .names
                .iter_mut()
                .rfind(|(known, _)| Some(known) == name.as_ref());
            if let Some((_, Generic::Bounded(known))) = found {
                known.extend(bounds(predicate));
            }
        }
    }

    /// `header` is what follows the word `impl`.
    pub fn enter_impl(&mut self, mut header: Tokens) {
        self.declare(header.clone());
        header.generics();
        let mut own = header.until_outside_angles(&["for", "where"]);
        if header.eat("for") {
            own = header.until_outside_angles(&["where"]);
        }
        self.names.push(("Self".to_owned(), Generic::Written(own)));
    }

    /// `header` starts with the trait's name.
    pub fn enter_trait(&mut self, mut header: Tokens) {
        self.names
            .push(("Self".to_owned(), Generic::Bounded(vec![header.tree()])));
        self.declare(header);
    }

    /// As a user of the item sees it, who has chosen these types for the first parameters.
    pub fn instance(&self, own: &Ty, chosen: &[Ty]) -> Self {
        let mut chosen = chosen.iter().cloned();
        let mut instance = self.clone();
        for (name, generic) in &mut instance.names {
            match generic {
                Generic::Written(_) => {}
                _ if name == "Self" => *generic = Generic::Known(own.clone()),
                _ if name.starts_with('\'') => {}
                _ => *generic = Generic::Known(chosen.next().unwrap_or(Ty::Unknown)),
            }
        }
        instance
    }

    /// Those of `impl A + B`, of `dyn A + B`, or of a generic parameter.
    pub fn bounds_of(&self, ty: &Tokens) -> Option<Vec<Tokens>> {
        match ty.peek() {
            "impl" | "dyn" => Some(bounds(ty.rest())),
            name => match self.get(name) {
                Some(Generic::Bounded(bounds)) if ty.count() == 1 => Some(bounds.clone()),
                _ => None,
            },
        }
    }
}

impl Model<'_> {
    pub fn scope_inside(&self, module: RustModuleId, owner: Option<ItemId>) -> TypeScope {
        let mut scope = TypeScope::new(module);
        match owner.map(|owner| &self.crates.items[owner]) {
            Some(item) if item.kind == ItemKind::Impl => scope.enter_impl(item.after_name.clone()),
            Some(item) if item.kind == ItemKind::Trait => {
                let mut header = item.head.clone();
                header.until(&["trait"]);
                scope.enter_trait(header.rest());
            }
            Some(item) => scope.declare(item.after_name.clone()),
            None => {}
        }
        scope
    }
}

fn bounds(mut list: Tokens) -> Vec<Tokens> {
    let mut bounds = Vec::new();
    while !list.is_empty() {
        bounds.push(list.until_outside_angles(&["+"]));
        list.skip();
    }
    bounds
}

/// The last name in the path of a bound. A lifetime is its own name.
pub fn bound_name(bound: &Tokens) -> String {
    let mut rest = bound.clone();
    if rest.eat("for") {
        rest.generics();
    }
    let name = RustPath::take(&mut rest).segments.pop();
    name.unwrap_or_else(|| bound.peek().to_owned())
}

/// Takes `<…>`, if that comes next, and gives what stands between its commas.
pub fn arguments(rest: &mut Tokens) -> Vec<Tokens> {
    let mut arguments = Vec::new();
    let mut is_open = rest.eat("<");
    while is_open {
        arguments.extend(Some(rest.until_outside_angles(&[",", ">"])).filter(|it| !it.is_empty()));
        is_open = rest.peek() == ",";
        rest.skip();
    }
    arguments
}

/// The same without lifetimes and constants.
pub fn type_arguments(rest: &mut Tokens) -> Vec<Tokens> {
    let mut arguments = arguments(rest);
    arguments.retain(|it| !matches!(it.kind(), Some(TokenKind::Lifetime | TokenKind::Literal)));
    arguments
}
