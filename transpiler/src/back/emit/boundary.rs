//! Converts between the forms that generated code uses and those of the user's Rust.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::Emitter;
use super::code::{Precedence, Rust};
use crate::back::ir::{Foreign, Head, Type};
use crate::base::parameter::Mode;

/// A conversion by constructor that is being written.
pub struct Conversion {
    from: Type,
    to: Type,
    is_recursive: bool,
}

impl Emitter<'_> {
    /// From a value of type `foreign`, or a reference to it if it is `str` or a slice.
    pub fn adopt(&mut self, value: Rust, foreign: &Type) -> Rust {
        self.adopt_as(value, foreign, &foreign.native())
    }

    /// The same for a form that may keep some of the references.
    pub fn adopt_as(&mut self, value: Rust, foreign: &Type, own: &Type) -> Rust {
        let Head::Foreign(form) = foreign.head else {
            return self.by_constructor(value, foreign, own);
        };
        match (form, foreign.arguments()) {
            _ if foreign == own => value,
            (Foreign::String | Foreign::Str, _) => self.call_runtime("Str", quote!(from), value),
            (Foreign::Cow, _) => self.call_runtime("Str", quote!(from), value.prefixed(quote!(&*))),
            (Foreign::Number("f32"), _) => Rust::tight(quote!(f64::from(#value))),
            (Foreign::Number(_), _) => self.convert_number(quote!(convert::<_, i64>), value),
            (Foreign::Vec | Foreign::Slice, [item]) => self.adopt_items(value, form, item, own),
            (Foreign::Iterator(_), [item]) => self.adopt_iterator(value, item, own),
            (Foreign::Box, [inner]) if inner.is_object() => {
                let ty = self.ty(own);
                Rust::new(Precedence::Cast, quote!(#value as #ty))
            }
            (Foreign::Box, [inner]) => self.adopt_as(value.prefixed(quote!(*)), inner, own),
            (Foreign::Reference, [inner]) if own.is_loan() && own.item() != inner => {
                value.then(quote!(.as_slice()))
            }
            (Foreign::Reference, _) if own.is_loan() => value,
            (Foreign::Reference, [inner]) if inner.is_unsized() => self.adopt_as(value, inner, own),
            (Foreign::Reference, [inner]) => {
                self.adopt_as(Rust::tight(quote!(Clone::clone(#value))), inner, own)
            }
            _ => self.by_constructor(value, foreign, own),
        }
    }

    fn adopt_items(&mut self, value: Rust, form: Foreign, item: &Type, own: &Type) -> Rust {
        let is_vec = self.program.is_borrowing_sequence(own);
        let vector = if is_vec {
            quote!(Vec)
        } else {
            self.runtime("Vector")
        };
        if item == own.item() {
            return Rust::tight(quote!(#vector::from(#value)));
        }
        let items = value.then(if form == Foreign::Vec {
            quote!(.into_iter())
        } else {
            quote!(.iter().cloned())
        });
        let item = self.adopt_as(Rust::tight(quote!(item)), item, own.item());
        items.then(quote!(.map(|item| #item).collect::<#vector<_>>()))
    }

    fn adopt_iterator(&mut self, value: Rust, item: &Type, own: &Type) -> Rust {
        let mut items = value.then(quote!(.into_iter()));
        if item != own.item() {
            let item = self.adopt_as(Rust::tight(quote!(item)), item, own.item());
            items = items.then(quote!(.map(move |item| #item)));
        }
        if own.is_iterator() {
            return items;
        }
        let ty = self.ty(own);
        Rust::new(Precedence::Cast, quote!(Box::new(#items) as #ty))
    }

    /// To a value of type `foreign`. For `str` it is a `String`, and for a slice a `Vec`.
    pub fn hand_out(&mut self, value: Rust, foreign: &Type) -> Rust {
        let Head::Foreign(form) = foreign.head else {
            return self.by_constructor(value, &foreign.native(), foreign);
        };
        match (form, foreign.arguments()) {
            (Foreign::String | Foreign::Str, _) => Rust::tight(quote!(String::from(#value))),
            (Foreign::Cow, _) => {
                Rust::tight(quote!(::std::borrow::Cow::Owned(String::from(#value))))
            }
            (Foreign::Vec | Foreign::Slice, [item])
                if !item.is_foreign() && self.program.borrows(item) =>
            {
                value
            }
            (Foreign::Number("f32"), _) => self.convert_number(quote!(narrow), value),
            (Foreign::Number(_), _) => {
                let number = self.ty(foreign);
                self.convert_number(quote!(convert::<i64, #number>), value)
            }
            (Foreign::Vec | Foreign::Slice, [item]) if !item.is_foreign() => {
                value.then(quote!(.into_vec()))
            }
            (Foreign::Vec | Foreign::Slice, [item]) => {
                let item = self.hand_out(Rust::tight(quote!(item)), item);
                value.then(quote!(.into_iter().map(|item| #item).collect::<Vec<_>>()))
            }
            (Foreign::Box, [inner]) => {
                let inner = self.hand_out(value, inner);
                Rust::tight(quote!(Box::new(#inner)))
            }
            (Foreign::Reference, [inner]) => self.hand_out(value, inner),
            _ => self.by_constructor(value, &foreign.native(), foreign),
        }
    }

    fn conversion_place(&self) -> Option<Rust> {
        self.place(self.conversion_span?)
    }

    fn convert_number(&mut self, function: TokenStream, value: Rust) -> Rust {
        let Some(place) = self.conversion_place() else {
            return self.call_runtime("number", function, value);
        };
        let located = self.runtime("located");
        Rust::tight(quote!(#located::#function(#value, #place)))
    }

    fn call_runtime(&mut self, owner: &str, function: TokenStream, argument: Rust) -> Rust {
        let owner = self.runtime(owner);
        Rust::tight(quote!(#owner::#function(#argument)))
    }

    fn by_constructor(&mut self, value: Rust, from: &Type, to: &Type) -> Rust {
        if from == to || from.is_function() {
            return value;
        }
        let known = self
            .conversions
            .iter()
            .position(|each| each.from == *from && each.to == *to);
        let function = format_ident!("convert{}_", known.unwrap_or(self.conversions.len()));
        // A nested function sees no parameter of the outer one.
        let place = Vec::from_iter(self.conversion_place().filter(|_| self.has_place_parameter));
        if let Some(known) = known {
            self.conversions[known].is_recursive = true;
            return Rust::tight(quote!(#function(#value #(, #place)*)));
        }
        self.conversions.push(Conversion {
            from: from.clone(),
            to: to.clone(),
            is_recursive: false,
        });
        let mut arms = Vec::new();
        for constructor in 0..self.program.constructor_count(from) {
            let fields = self
                .program
                .fields(from, constructor)
                .into_iter()
                .zip(self.program.fields(to, constructor));
            let mut names = Vec::new();
            let mut converted = Vec::new();
            for (position, (old, new)) in fields.enumerate() {
                let name = Rust::tight(format_ident!("part{position}"));
                names.push(Some(name.tokens.clone()));
                converted.push(
                    if old == new || new.has_loan() || (new.has_reference() && old.has_reference())
                    {
                        self.adopt_as(name, &old, &new)
                    } else {
                        let native = self.adopt(name, &old);
                        self.hand_out(native, &new)
                    },
                );
            }
            let pattern = self
                .shape(from, constructor, TokenStream::new())
                .pattern(&names);
            let built = self
                .shape(to, constructor, TokenStream::new())
                .build(&converted);
            arms.push(quote!(#pattern => #built));
        }
        if self
            .conversions
            .pop()
            .is_some_and(|conversion| conversion.is_recursive)
        {
            let generics = self
                .generics
                .iter()
                .filter(|(variable, _)| from.mentions(*variable));
            let generics: Vec<_> = generics.map(|(_, name)| name.clone()).collect();
            let bound = self.runtime("Value");
            let parameter = place.iter().map(|_| Self::place_parameter());
            let from = self.ty(from);
            let to = self.ty(to);
            return Rust::loose(quote!({
                fn #function<#(#generics: #bound),*>(value: #from #(, #parameter)*) -> #to {
                    match value { #(#arms),* }
                }
                #function(#value #(, #place)*)
            }));
        }
        let value = value.before_block();
        Rust::loose(quote!(match #value { #(#arms),* }))
    }

    /// The type of a parameter on Rust's side.
    pub fn rust_parameter(&mut self, ty: &Type, mode: Mode) -> TokenStream {
        let tokens = self.ty(ty);
        match mode {
            Mode::Value if !ty.is_unsized() => tokens,
            Mode::Value | Mode::Shared => quote!(&#tokens),
            Mode::Mutable => quote!(&mut #tokens),
        }
    }

    /// The parameters of a closure on Rust's side, where `&mut t` is plain `&mut T`.
    pub fn rust_closure_parameters(&mut self, function: &Type) -> Vec<(Ident, Mode, Type)> {
        let parameters = function.function_signature().moded_parameters().enumerate();
        parameters
            .map(|(position, (mode, ty))| (format_ident!("value{position}"), mode, ty.clone()))
            .collect()
    }
}
