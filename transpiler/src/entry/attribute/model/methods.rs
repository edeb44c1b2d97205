//! The methods that a name may mean, given what is known of the receiver.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Model, Signature, Ty};
use crate::front::crates::{ItemId, ItemKind, Meaning, Namespace, RustModuleId};

#[derive(Default)]
pub struct Index {
    /// The `impl` blocks and traits whose members are not in it yet.
    pub unread: Vec<ItemId>,
    by_name: FxHashMap<String, Vec<Method>>,
}

#[derive(Clone, Copy)]
struct Method {
    item: ItemId,
    owner: ItemId,
    kind: MethodKind,
    /// The nearest block around it, outside which it cannot be meant.
    block: Option<RustModuleId>,
}

#[derive(Clone, Copy)]
enum MethodKind {
    /// A trait's declaration speaks for all its `impl` blocks.
    OfTrait,
    OfType(ItemId),
    /// Of a type that is not in sight, or of a trait object.
    Inherent,
}

/// How a method is named.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `till.sell`
    Dot,
    /// `Till::sell`
    Path,
}

#[derive(Clone, Copy)]
pub enum Usage {
    /// With this many arguments, a receiver included.
    Positional(usize),
    /// Some argument has a name, so it is no call of plain Rust.
    Named,
    Value,
}

/// Methods of one name.
struct Candidates {
    signatures: Vec<Rc<Signature>>,
    /// No method outside them can be meant.
    is_closed: bool,
}

impl Model<'_> {
    /// Those that a call may leave implicits out of. There are none if it may be complete.
    pub fn incomplete_methods(
        &mut self,
        from: RustModuleId,
        (receiver, form, name): (&Ty, Form, &str),
        usage: Usage,
    ) -> Vec<Rc<Signature>> {
        let Candidates {
            mut signatures,
            is_closed,
        } = self.candidates(from, receiver, form, name);
        let is_complete = |signature: &Rc<Signature>| match usage {
            Usage::Positional(count) => count == signature.parameters.len(),
            Usage::Named => false,
            Usage::Value => signature.required() == signature.parameters.len(),
        };
        if signatures.iter().any(is_complete) {
            return Vec::new();
        }
        signatures.retain(|signature| {
            let range = signature.required()..signature.parameters.len();
            match usage {
                Usage::Positional(count) => range.contains(&count),
                Usage::Named | Usage::Value => !range.is_empty(),
            }
        });
        let count = match (usage, signatures.first()) {
            (Usage::Positional(count), Some(_)) => count,
            (Usage::Value, Some(first)) => first.required(),
            _ => return signatures,
        };
        if !is_closed && self.has_rival((receiver, form, name), count) {
            signatures.clear();
        }
        signatures
    }

    /// The method that a name means, if that is certain.
    pub fn certain_method(
        &mut self,
        from: RustModuleId,
        (receiver, form, name): (&Ty, Form, &str),
    ) -> Option<Rc<Signature>> {
        let mut found = self.candidates(from, receiver, form, name);
        found
            .signatures
            .pop()
            .filter(|_| found.is_closed && found.signatures.is_empty())
    }

    /// As in `Till::sell`.
    pub fn method_path(&self, signature: &Signature) -> String {
        let owner = signature.owner.map_or("", |owner| {
            let block = self.crates.implementation(owner);
            let range = block.map(|block| block.self_type.clone().until(&["<"]).offsets());
            let item = &self.crates.items[owner];
            let text = item.head.whole_text();
            range.map_or(&*item.name, |(start, end)| {
                &text[start as usize..end as usize]
            })
        });
        format!("{owner}::{}", signature.name)
    }

    fn candidates(&mut self, from: RustModuleId, ty: &Ty, form: Form, name: &str) -> Candidates {
        let ty = if form == Form::Dot { ty.pointee() } else { ty };
        self.read_members();
        let mut own = Vec::new();
        for method in self
            .methods
            .by_name
            .get(name)
            .map_or(&[][..], |named| named)
        {
            match (method.kind, ty) {
                (MethodKind::OfType(subject), Ty::Declared(id)) if subject == *id => {}
                (MethodKind::OfTrait, Ty::Bounded(traits)) if traits.contains(&method.owner) => {}
                _ => continue,
            }
            own.push(*method);
        }
        let mut signatures = self.usable(from, &own, form);
        if !signatures.is_empty() {
            return Candidates {
                signatures,
                is_closed: true,
            };
        }
        let mut named = self.methods.by_name.get(name).cloned().unwrap_or_default();
        if let &Ty::Declared(id) = ty {
            let traits = self.traits_of(id);
            own = named
                .iter()
                .copied()
                .filter(|it| traits.contains(&it.owner))
                .collect();
            signatures = self.usable(from, &own, form);
        }
        if !signatures.is_empty() {
            return Candidates {
                signatures,
                is_closed: true,
            };
        }
        let is_open = match ty {
            Ty::Unknown => true,
            Ty::Declared(id) => form == Form::Dot && self.may_deref(*id),
            _ => false,
        };
        named.retain(|method| match method.kind {
            MethodKind::OfTrait => true,
            MethodKind::OfType(_) => is_open,
            MethodKind::Inherent => is_open || matches!(ty, Ty::Bounded(_)),
        });
        Candidates {
            signatures: self.usable(from, &named, form),
            is_closed: false,
        }
    }

    fn usable(&mut self, from: RustModuleId, methods: &[Method], form: Form) -> Vec<Rc<Signature>> {
        let mut signatures = Vec::new();
        for method in methods {
            let item = &self.crates.items[method.item];
            let is_around = |block| self.crates.ancestors(from).any(|above| above == block);
            if (item.disabled.is_none() || self.is_off)
                && method.block.is_none_or(is_around)
                && (matches!(method.kind, MethodKind::OfTrait)
                    || self.crates.is_visible_in(item.visibility, from))
            {
                let signature = self.signature(method.item, Some(method.owner));
                if form == Form::Path || signature.has_receiver() {
                    signatures.push(signature);
                }
            }
        }
        signatures
    }

    /// Those that the type's own crate implements for it.
    fn traits_of(&mut self, id: ItemId) -> Vec<ItemId> {
        let krate = self.crates.crate_of(id);
        let mut traits = Vec::new();
        for block in self
            .crates
            .implementations(krate, id, |block| block.of_trait.is_some())
        {
            let module = self.crates.items[block.block].module;
            let path = block.of_trait.unwrap_or_default();
            if let Some(Meaning::Item(found)) = self.meaning(module, &path, Namespace::Type) {
                traits.push(found);
            }
        }
        traits
    }

    fn read_members(&mut self) {
        for owner in std::mem::take(&mut self.methods.unread) {
            let module = self.crates.items[owner].module;
            let kind = match self.crates.implementation(owner) {
                _ if self.crates.items[owner].kind == ItemKind::Trait => MethodKind::OfTrait,
                Some(block) if block.of_trait.is_none() => self
                    .crates
                    .subject(&block)
                    .map_or(MethodKind::Inherent, MethodKind::OfType),
                _ => continue,
            };
            let block = self
                .crates
                .ancestors(module)
                .find(|it| self.crates.modules[*it].is_block);
            for &item in self.crates.members(owner).iter() {
                if self.crates.items[item].kind == ItemKind::Function {
                    let name = self.crates.items[item].name.clone();
                    let method = Method {
                        item,
                        owner,
                        kind,
                        block,
                    };
                    self.methods.by_name.entry(name).or_default().push(method);
                }
            }
        }
    }
}
