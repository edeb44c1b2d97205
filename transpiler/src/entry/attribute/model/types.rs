//! As much of a type as tells which methods it has. What is not certain is `Unknown`.

use super::type_scope::{Generic, bound_name, type_arguments};
use super::{Model, Signature, TypeScope};
use crate::entry::attribute::is_among;
use crate::front::crates::{ItemId, ItemKind, Meaning, Namespace, RustPath, TokenKind, Tokens};

/// A reference counts as its target.
#[derive(Clone, PartialEq)]
pub enum Ty {
    Unknown,
    Declared(ItemId),
    /// A generic parameter or a trait object, with those of its traits that are in sight.
    Bounded(Vec<ItemId>),
    /// Of a crate without implicits, such as `std`.
    Foreign(Family),
    Holding(Holder, Box<Ty>),
}

/// Which methods of `std` a type may have, besides those of traits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Number,
    Text,
    Any,
}

/// A type of `std` from which values of another type come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holder {
    Pointer,
    Collection,
    Map,
    Iterator,
    /// `Option` or `Result`.
    Outcome,
    Lock,
    Cell,
    Future,
}

pub const POINTERS: &str = "Box Rc Arc Pin Cow Ref RefMut MutexGuard RwLockReadGuard \
    RwLockWriteGuard LazyLock LazyCell ManuallyDrop";

/// Aliases inside aliases, and arguments inside arguments.
pub(super) const DEPTH: usize = 16;

impl Ty {
    pub fn holding(holder: Holder, inner: Ty) -> Self {
        Self::Holding(holder, Box::new(inner))
    }

    /// What method calls and fields reach.
    pub fn pointee(&self) -> &Ty {
        match self {
            Self::Holding(Holder::Pointer, inner) => inner.pointee(),
            other => other,
        }
    }

    pub fn content(&self, holders: &[Holder]) -> Ty {
        match self.pointee() {
            Self::Holding(holder, inner) if holders.contains(holder) => (**inner).clone(),
            _ => Self::Unknown,
        }
    }
}

impl Model<'_> {
    pub fn ty(&mut self, scope: &TypeScope, written: Tokens) -> Ty {
        self.ty_within(scope, written, DEPTH)
    }

    /// `Self`.
    pub fn own_type(&mut self, scope: &TypeScope) -> Ty {
        match scope.get("Self") {
            Some(Generic::Written(own)) => self.ty(scope, own.clone()),
            Some(Generic::Bounded(bounds)) => self.bounded(scope, bounds.clone(), DEPTH),
            _ => Ty::Unknown,
        }
    }

    fn ty_within(&mut self, scope: &TypeScope, mut rest: Tokens, depth: usize) -> Ty {
        let Some(depth) = depth.checked_sub(1) else {
            return Ty::Unknown;
        };
        while matches!(rest.peek(), "&" | "mut") || rest.kind() == Some(TokenKind::Lifetime) {
            rest.skip();
        }
        if let Some(bounds) = scope.bounds_of(&rest) {
            return self.bounded(scope, bounds, depth);
        }
        if let Some(mut inside) = rest.group("[") {
            let item = self.ty_within(scope, inside.until(&[";"]), depth);
            return Ty::holding(Holder::Collection, item);
        }
        if let Some(inside) = rest.group("(") {
            let is_tuple = inside.is_empty() || inside.trees().any(|tree| tree.peek() == ",");
            return if is_tuple {
                Ty::Foreign(Family::Any)
            } else {
                self.ty_within(scope, inside, depth)
            };
        }
        match (scope.get(rest.peek()), rest.count()) {
            (Some(Generic::Written(own)), 1) => return self.ty_within(scope, own.clone(), depth),
            (Some(Generic::Known(ty)), 1) => return ty.clone(),
            (Some(_), _) => return Ty::Unknown,
            (None, _) => {}
        }
        let path = RustPath::take(&mut rest);
        let arguments = type_arguments(&mut rest);
        if !rest.is_empty() || path.segments == ["_"] {
            return Ty::Unknown;
        }
        let meaning = self.meaning(scope.module, &path, Namespace::Type);
        let mut argument = |position: usize| match arguments.get(position) {
            Some(written) => self.ty_within(scope, written.clone(), depth),
            None => Ty::Unknown,
        };
        match meaning {
            Some(Meaning::Outside(outside)) => match holder(&outside.path) {
                Some(Holder::Map) => Ty::holding(Holder::Map, argument(1)),
                Some(holder) => Ty::holding(holder, argument(0)),
                // It may be a pointer to its argument.
                None if !arguments.is_empty() => Ty::Unknown,
                None => match &outside.path[..] {
                    [name] if name == "String" || name == "str" => Ty::Foreign(Family::Text),
                    [name] if is_primitive(name) => Ty::Foreign(Family::Number),
                    [_] => Ty::Unknown,
                    _ => Ty::Foreign(Family::Any),
                },
            },
            Some(Meaning::Item(id)) => {
                let chosen: Vec<_> = (0..arguments.len()).map(argument).collect();
                let item = &self.crates.items[id];
                match (item.kind, item.body.clone()) {
                    (ItemKind::Trait, _) => Ty::Bounded(vec![id]),
                    (ItemKind::Alias, Some(body)) => {
                        let inside = self.scope_inside(item.module, Some(id));
                        self.ty_within(&inside.instance(&Ty::Unknown, &chosen), body, depth)
                    }
                    _ => Ty::Declared(id),
                }
            }
            _ => Ty::Unknown,
        }
    }

    fn bounded(&mut self, scope: &TypeScope, bounds: Vec<Tokens>, depth: usize) -> Ty {
        let mut traits = Vec::new();
        for mut bound in bounds {
            let name = bound_name(&bound);
            let path = RustPath::take(&mut bound);
            if let Some(Meaning::Item(id)) = self.meaning(scope.module, &path, Namespace::Type) {
                traits.push(id);
            } else if let ("Iterator", [item]) = (&*name, &type_arguments(&mut bound)[..]) {
                let item = self.ty_within(scope, item.rest().rest(), depth);
                return Ty::holding(Holder::Iterator, item);
            } else if name == "Deref" || name == "DerefMut" {
                return Ty::Unknown;
            }
        }
        Ty::Bounded(traits)
    }

    /// `name` may be a number.
    pub fn field(&mut self, of: &Ty, name: &str) -> Ty {
        let &Ty::Declared(id) = of.pointee() else {
            return Ty::Unknown;
        };
        let variants = self.crates.variants(id);
        let fields = variants.iter().flat_map(|variant| &variant.fields);
        let mut fields = fields.filter(|field| field.disabled.is_none());
        let found = match name.parse() {
            Ok(position) => fields.nth(position),
            Err(_) => fields.find(|field| field.name.as_deref() == Some(name)),
        };
        let scope = self
            .scope_inside(self.crates.items[id].module, Some(id))
            .instance(of, &[]);
        found.map_or(Ty::Unknown, |field| self.ty(&scope, field.ty.clone()))
    }

    /// Of a constant or a static.
    pub fn type_of_value(&mut self, id: ItemId) -> Ty {
        let item = &self.crates.items[id];
        match item.kind {
            ItemKind::Function => Ty::Unknown,
            _ => self.ty(&TypeScope::new(item.module), item.after_name.rest()),
        }
    }

    pub fn result(&mut self, signature: &Signature, own: &Ty) -> Ty {
        let Some(written) = signature.result.clone() else {
            return Ty::Unknown;
        };
        let result = self.ty(&signature.scope.instance(own, &[]), written);
        match self.crates.items[signature.item]
            .head
            .clone()
            .until(&["fn"])
            .mentions("async")
        {
            true => Ty::holding(Holder::Future, result),
            false => result,
        }
    }

    pub fn may_deref(&mut self, id: ItemId) -> bool {
        self.crates.items[id].attributes.lists("derive", "Deref")
            || self.crates.written_impl(id, "Deref").is_some()
    }

    /// How many arguments a function type takes.
    pub fn arity(&mut self, scope: &TypeScope, written: &Tokens) -> Option<usize> {
        let mut places = scope
            .bounds_of(written)
            .unwrap_or_else(|| vec![written.clone()]);
        let path = RustPath::take(&mut written.clone());
        if let Some(Meaning::Item(alias)) = self.meaning(scope.module, &path, Namespace::Type)
            && self.crates.items[alias].kind == ItemKind::Alias
        {
            places.extend(self.crates.items[alias].body.clone());
        }
        let mut list = places.into_iter().find_map(|mut rest| {
            rest.until(&["fn", "Fn", "FnMut", "FnOnce"]);
            rest.rest().group("(")
        })?;
        let mut count = 0;
        while !list.is_empty() {
            list.until_outside_angles(&[","]);
            list.skip();
            count += 1;
        }
        Some(count)
    }
}

fn holder(path: &[String]) -> Option<Holder> {
    let name = path.last()?.as_str();
    let is_std = path.len() == 1 || is_among("std core alloc", &path[0]);
    Some(match name {
        "Result" => Holder::Outcome,
        _ if !is_std => return None,
        "Option" => Holder::Outcome,
        "Vec" | "VecDeque" | "HashSet" | "BTreeSet" => Holder::Collection,
        "HashMap" | "BTreeMap" => Holder::Map,
        "Mutex" | "RwLock" => Holder::Lock,
        "RefCell" => Holder::Cell,
        _ if is_among(POINTERS, name) => Holder::Pointer,
        _ => return None,
    })
}

pub(super) fn is_primitive(name: &str) -> bool {
    let numbers = "usize u32 i64 u64 i32 f64 u8 f32 u16 i16 i8 isize u128 i128";
    matches!(name, "bool" | "char" | "str") || is_among(numbers, name)
}
