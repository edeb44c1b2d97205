//! What stands inside a struct, an enum, an `impl` or a trait.

use std::rc::Rc;

use super::collect::Context;
use super::files::folder_of;
use super::text::{attributes, inner_attributes, visibility};
use super::{Attributes, Crates, ItemId, ItemKind, Place, TokenKind, Tokens, Visibility};

/// A struct has one, with the struct's name and attributes.
pub struct Variant {
    pub name: String,
    pub attributes: Attributes,
    pub disabled: Option<Rc<str>>,
    pub place: Place,
    pub fields: Vec<Field>,
}

pub struct Field {
    /// None in a tuple.
    pub name: Option<String>,
    pub attributes: Attributes,
    pub disabled: Option<Rc<str>>,
    pub place: Place,
    pub visibility: Visibility,
    pub is_marked_public: bool,
    pub ty: Tokens,
}

impl Crates<'_> {
    /// The items of an `impl` or a trait.
    pub fn members(&mut self, owner: ItemId) -> Rc<[ItemId]> {
        if let Some(known) = self.members.get(&owner) {
            return known.clone();
        }
        self.members.insert(owner, Rc::default());
        let item = &self.items[owner];
        if let Some(mut body) = item.body.clone() {
            let folder = folder_of(&self.files[item.place.file].path);
            let mut context = Context {
                owner: Some(owner),
                origin: item.origin,
                call: self.call_of(owner),
                disabled: item.disabled.clone(),
                macros: item.macros.clone(),
                ..Context::new(item.module, item.place.file, folder.clone(), folder)
            };
            inner_attributes(&mut body);
            self.with_expansion(|crates| crates.collect(body, &mut context));
        }
        self.members[&owner].clone()
    }

    pub fn variants(&mut self, id: ItemId) -> Rc<[Variant]> {
        if let Some(known) = self.variants.get(&id) {
            return known.clone();
        }
        let item = &self.items[id];
        let variants = match (item.kind, item.body.clone()) {
            (ItemKind::Enum, Some(body)) => self.variants_in(id, body),
            (ItemKind::Struct | ItemKind::Union, body) => {
                let mut head = item.after_name.clone();
                head.generics();
                vec![Variant {
                    name: item.name.clone(),
                    attributes: item.attributes.clone(),
                    disabled: None,
                    place: item.place,
                    fields: self.fields_in(id, body.or_else(|| head.group("("))),
                }]
            }
            _ => Vec::new(),
        };
        self.variants.entry(id).or_insert(variants.into()).clone()
    }

    fn variants_in(&mut self, owner: ItemId, mut tokens: Tokens) -> Vec<Variant> {
        let mut variants = Vec::new();
        while !tokens.is_empty() {
            let (attributes, disabled) =
                self.configure(self.crate_of(owner), attributes(&mut tokens));
            let mut name = tokens.tree();
            let place = self.place_in(owner, &name);
            let fields = self.fields_in(owner, tokens.any_group());
            variants.extend(name.word().map(|name| Variant {
                name,
                attributes,
                disabled,
                place,
                fields,
            }));
            tokens.until(&[","]);
            tokens.skip();
        }
        variants
    }

    fn fields_in(&mut self, owner: ItemId, mut tokens: Option<Tokens>) -> Vec<Field> {
        let mut fields = Vec::new();
        while let Some(tokens) = tokens.as_mut().filter(|tokens| !tokens.is_empty()) {
            let (attributes, disabled) = self.configure(self.crate_of(owner), attributes(tokens));
            let written = visibility(tokens);
            let place = self.place_in(owner, &tokens.clone().tree());
            let mut name = None;
            if tokens.kind() == Some(TokenKind::Word) && tokens.rest().peek() == ":" {
                name = tokens.word();
                tokens.skip();
            }
            let is_in_enum = self.items[owner].kind == ItemKind::Enum;
            fields.push(Field {
                name,
                attributes,
                disabled,
                place,
                is_marked_public: is_in_enum || !written.is_empty(),
                visibility: if is_in_enum {
                    Visibility::Public
                } else {
                    self.visibility(self.items[owner].module, written)
                },
                ty: tokens.until_outside_angles(&[","]),
            });
            tokens.skip();
        }
        fields
    }

    fn place_in(&self, owner: ItemId, tokens: &Tokens) -> Place {
        let written = Place::of(self.items[owner].place.file, tokens);
        self.call_of(owner).unwrap_or(written)
    }

    /// The macro call that wrote an item, unless its text stands in a file.
    pub(super) fn call_of(&self, id: ItemId) -> Option<Place> {
        let item = &self.items[id];
        let file = self.files[item.place.file].tokens.whole_text();
        (!std::ptr::eq(file, item.head.whole_text())).then_some(item.place)
    }
}
