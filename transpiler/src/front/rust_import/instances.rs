//! Instances of generic types, such as `Page<String>` and `HashMap<String, u32>`.
//!
//! A type whose fields are all in reach is rebuilt as it crosses. Any other is *sealed*: it stays
//! as Rust made it, and the arguments and results of its methods are converted. So in one program,
//! each argument of a sealed type has one form. An instance that needs another is another type.

use super::fields::borrows;
use super::parts::{Key, Translator, parse};
use super::scope::{Binding, Scope};
use super::types::{Translated, TypeSite, no_counterpart, rust_text};
use super::{HeldArgument, PartId, Standing, names};
use crate::base::rust::RustShape;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::ItemId;
use crate::front::syntax::tree::{Text, Type, TypeKind};

#[derive(Default)]
pub struct Instances {
    forms: Vec<Form>,
    /// Arguments of two types that one signature makes equal, so that they need one form.
    links: Vec<[(PartId, usize); 2]>,
    /// Arguments that need no conversion somewhere. These keep the type's own name.
    reserved: Vec<(ItemId, usize, String)>,
    is_second_try: bool,
}

#[derive(Clone)]
struct Form {
    part: PartId,
    /// The type in the program.
    text: String,
    argument: HeldArgument,
}

impl Instances {
    pub fn mark(&self) -> usize {
        self.forms.len()
    }

    pub fn undo(&mut self, mark: usize) {
        self.forms.truncate(mark);
    }

    pub fn link(&mut self, variables: &[(Text, PartId, usize)]) {
        for (name, part, position) in variables {
            for (_, other, at) in variables.iter().filter(|(other, ..)| other == name) {
                let link = [(*part, *position), (*other, *at)];
                if link[0] != link[1] && !self.links.contains(&link) {
                    self.links.push(link);
                }
            }
        }
    }

    /// Some, once, if an instance that needs no conversion has lost its name to one that does.
    pub fn for_another_try(&self) -> Option<Self> {
        (!self.is_second_try && !self.reserved.is_empty()).then(|| Self {
            reserved: self.reserved.clone(),
            is_second_try: true,
            ..Self::default()
        })
    }

    fn shape_of(&self, part: PartId, position: usize, text: &str) -> Option<&RustShape> {
        let mut forms = self.forms.iter().filter(|form| form.part == part);
        let found = forms.find(|form| form.argument.position == position && form.text == text);
        found.map(|form| &form.argument.shape)
    }
}

impl Translator<'_, '_> {
    /// `arguments` are all of them, each with the scope that it was written in.
    pub fn instance(
        &mut self,
        item: ItemId,
        generics: &syn::Generics,
        arguments: &[(&syn::Type, &Scope)],
    ) -> Result<Translated, ItemError> {
        let mut translated = Vec::new();
        let mut inner = Scope::of(self.crates.items[item].module);
        for (parameter, (argument, scope)) in generics.type_params().zip(arguments) {
            translated.push(self.ty(argument, scope, TypeSite::Inside)?);
            inner = inner.with(&parameter.ident.to_string(), Binding::Type(argument, scope));
        }
        let has_object = translated
            .iter()
            .any(|each| matches!(each.shape, RustShape::Object(_)));
        let mut shape = Translated::shape_of_all(&translated);
        let is_sealed = !translated.is_empty()
            && (self.is_sealed(item)
                || has_object
                || (shape != RustShape::Same && !self.can_rebuild(item, generics, &inner, &shape)));
        let part = if is_sealed {
            if std::mem::take(&mut shape) != RustShape::Same {
                self.findings.standing = Standing::Yielding;
                let is_parameter = |(ty, scope): &(&syn::Type, &Scope)| scope.binds_word_of(ty);
                self.findings.held_conversions += usize::from(arguments.iter().any(is_parameter));
            }
            self.sealed_part(self.key(item), &translated, arguments)?
        } else {
            self.part_for(self.key(item))
        };
        self.findings.mentions.push(part);
        let types = translated.into_iter().map(|each| each.ty).collect();
        Ok(Translated::new(
            self.named(&self.parts[part].details.key, types),
            shape,
        ))
    }

    pub fn sealed_part(
        &mut self,
        own: Key,
        translated: &[Translated],
        written: &[(&syn::Type, &Scope)],
    ) -> Result<PartId, ItemError> {
        let mut wanted = Vec::new();
        for (position, each) in translated.iter().enumerate() {
            match ground_text(&each.ty) {
                Some(text) if !borrows(&each.shape) => wanted.push((position, text, each)),
                None if each.shape == RustShape::Same => {}
                _ => return Err(no_counterpart(written[position].0)),
            }
        }
        let item = own.item;
        let at_hand = Some(self.subjects[&self.part].clone()).filter(|key| key.item == item);
        let words = written.iter().map(|(ty, _)| rust_text(ty));
        let words = words.collect::<Vec<_>>().join(" ");
        let words = words
            .split(|each: char| !each.is_alphanumeric())
            .filter(|word| word.starts_with(char::is_alphabetic));
        let special = words.fold(own.name.clone(), |name, word| {
            format!("{name}-{}", names::hyphenate(word))
        });
        let usual = at_hand
            .map(|key| key.name)
            .into_iter()
            .chain([own.name.clone(), special.clone()]);
        for name in usual.chain((2..).map(|number| format!("{special}_{number}"))) {
            let is_own = name == own.name;
            let part = self.part_for(Key {
                name,
                ..own.clone()
            });
            let instances = &mut self.instances;
            let mut fits = true;
            for (position, text, each) in &wanted {
                let reservation = (item, *position, text.clone());
                let is_reserved =
                    is_own && instances.is_second_try && instances.reserved.contains(&reservation);
                let known = instances
                    .shape_of(part, *position, text)
                    .or(is_reserved.then_some(&RustShape::Same));
                if known.is_some_and(|known| *known != each.shape) {
                    fits = false;
                    if is_own && translated.iter().all(|each| each.shape == RustShape::Same) {
                        instances.reserved.push(reservation);
                    }
                }
            }
            if fits {
                self.hold(part, translated);
                return Ok(part);
            }
        }
        unreachable!("a new part has no forms")
    }

    fn hold(&mut self, part: PartId, arguments: &[Translated]) {
        for (position, Translated { ty, shape, .. }) in arguments.iter().enumerate() {
            if let TypeKind::Variable(name, _) = &ty.kind {
                self.findings
                    .sealed_variables
                    .push((name.text.clone(), part, position));
            } else if let Some(text) = ground_text(ty)
                && self.instances.shape_of(part, position, &text).is_none()
            {
                let (ty, shape) = (ty.clone(), shape.clone());
                let argument = HeldArgument {
                    position,
                    ty,
                    shape,
                };
                self.instances.forms.push(Form {
                    part,
                    text,
                    argument,
                });
            }
        }
    }

    /// Passes the forms on along the links, and gives them to their types.
    pub fn finish_instances(&mut self) {
        let instances = &mut self.instances;
        let mut next = 0;
        while let Some(form) = instances.forms.get(next).cloned() {
            next += 1;
            if form.argument.shape == RustShape::Same {
                continue;
            }
            for [from, (part, position)] in instances.links.clone() {
                if from == (form.part, form.argument.position)
                    && instances.shape_of(part, position, &form.text).is_none()
                {
                    let mut linked = Form {
                        part,
                        ..form.clone()
                    };
                    linked.argument.position = position;
                    instances.forms.push(linked);
                }
            }
            for data in self.parts[form.part].details.data.values_mut() {
                data.held.push(form.argument.clone());
            }
        }
    }

    fn is_sealed(&mut self, item: ItemId) -> bool {
        let variants = self.crates.variants(item);
        let mut fields = variants.iter().flat_map(|variant| &variant.fields);
        fields.any(|field| field.disabled.is_none() && !self.crates.is_visible(field.visibility))
            || variants
                .iter()
                .any(|variant| self.is_open_ended(item, &variant.attributes))
            || self.is_open_ended(item, &self.crates.items[item].attributes)
            || self.crates.written_impl(item, "Drop").is_some()
            // A rebuilt value would have no place to borrow from.
            || self.has_lifetime(item)
    }

    fn can_rebuild(
        &mut self,
        item: ItemId,
        generics: &syn::Generics,
        instance: &Scope,
        shape: &RustShape,
    ) -> bool {
        let key = (item, shape.clone());
        if self.findings.rebuilding.contains(&key) {
            return true;
        }
        let Ok(own_type) = self.own_type(item, generics) else {
            return false;
        };
        let scope = instance.with("Self", Binding::Type(&own_type, instance));
        self.findings.rebuilding.push(key);
        let variants = self.crates.variants(item);
        let built = variants.iter().filter(|variant| variant.disabled.is_none());
        let mut fields = built
            .flat_map(|variant| &variant.fields)
            .filter(|field| field.disabled.is_none());
        let conversions = self.findings.held_conversions;
        let lifetimes = self.findings.lifetimes.len();
        let side = std::mem::take(&mut self.findings.side);
        let in_reach = fields.all(|field| {
            parse(&field.ty)
                .and_then(|ty| self.owned(|this| this.ty(&ty, &scope, TypeSite::Inside)))
                .is_ok()
        });
        self.findings.rebuilding.pop();
        self.findings.lifetimes.truncate(lifetimes);
        self.findings.side = side;
        // A sealed type inside, which holds one of the arguments, cannot be rebuilt with it.
        in_reach && self.findings.held_conversions == conversions
    }
}

/// None if it has a type variable.
fn ground_text(ty: &Type) -> Option<String> {
    let (head, arguments) = match &ty.kind {
        TypeKind::Named(name, arguments) => (&*name.text, arguments),
        TypeKind::Tuple(arguments) => ("", arguments),
        _ => return None,
    };
    let arguments: Vec<_> = arguments.iter().map(ground_text).collect::<Option<_>>()?;
    Some(format!("{head}<{}>", arguments.join(",")))
}
