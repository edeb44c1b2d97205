//! Definitions of data types, and their constructors as expressions and patterns.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::Emitter;
use super::code::{Rust, documentation, index, tuple};
use super::names::{self, Namespace, ident};
use super::template;
use crate::back::ir::{Constructor, Data, DataForm, DataId, Head, Layout, Type};
use crate::base::module::Visibility;

/// How a constructor is written.
pub struct Shape {
    /// Empty for a tuple.
    path: TokenStream,
    /// `None` where the fields go by position.
    names: Option<Vec<TokenStream>>,
    /// Rust's own type may have fields that the program does not see.
    is_open: bool,
}

impl Shape {
    pub fn build<T: ToTokens>(&self, fields: &[T]) -> Rust {
        let path = &self.path;
        match &self.names {
            Some(names) => {
                let fields = names
                    .iter()
                    .zip(fields)
                    .map(|(name, field)| named_field(name, field));
                Rust::loose(quote!(#path { #(#fields),* }))
            }
            None if path.is_empty() => Rust::tight(tuple(fields)),
            None if fields.is_empty() => Rust::tight(path),
            None => Rust::tight(quote!(#path(#(#fields),*))),
        }
    }

    /// A field that is `None` is not bound.
    pub fn pattern(&self, fields: &[Option<TokenStream>]) -> TokenStream {
        let Some(names) = &self.names else {
            let fields: Vec<_> = fields
                .iter()
                .map(|field| field.clone().unwrap_or(quote!(_)))
                .collect();
            return self.build(&fields).tokens;
        };
        let bound = names
            .iter()
            .zip(fields)
            .filter_map(|(name, field)| Some(named_field(name, field.as_ref()?)));
        let rest = (self.is_open || fields.iter().any(Option::is_none)).then(|| quote!(..));
        let path = &self.path;
        let parts = bound.chain(rest);
        quote!(#path { #(#parts),* })
    }
}

fn named_field(name: &TokenStream, value: &impl ToTokens) -> TokenStream {
    let value = value.to_token_stream();
    let label = name.to_string();
    let words: Vec<_> = value
        .clone()
        .into_iter()
        .take(3)
        .map(|token| token.to_string())
        .collect();
    let is_short = match &words[..] {
        [only] => *only == label,
        [first, second] => (first == "ref" || first == "mut") && *second == label,
        _ => false,
    };
    if is_short && !label.starts_with(|first: char| first.is_ascii_digit()) {
        value
    } else {
        quote!(#name: #value)
    }
}

fn field_names(constructor: &Constructor) -> Option<Vec<TokenStream>> {
    let mut namespace = Namespace::of_values();
    let name = |field: &crate::back::ir::Field| {
        Some(ident(&namespace.claim(names::value_name(field.name.as_ref()?))).into_token_stream())
    };
    let is_named = constructor.layout == Layout::Inline && !constructor.fields.is_empty();
    is_named
        .then(|| constructor.fields.iter().map(name).collect())
        .flatten()
}

impl Emitter<'_> {
    /// `turbofish` gives the type's arguments, where nothing else would.
    pub fn shape(&mut self, ty: &Type, constructor: usize, turbofish: TokenStream) -> Shape {
        let positional = |path| Shape {
            path,
            names: None,
            is_open: false,
        };
        let id = match ty.head {
            Head::Data(id) => id,
            Head::Foreign(_) => DataId::OUTCOME,
            _ => return positional(TokenStream::new()),
        };
        let data = &self.program.data[id];
        let declared = &data.constructors[constructor];
        if matches!(id, DataId::BOOL | DataId::MAYBE | DataId::OUTCOME) {
            let name = ident(&declared.name);
            return positional(quote!(#name #turbofish));
        }
        let path = self.data_path(id);
        let (variant, names) = match &data.form {
            DataForm::Imported(rust) => {
                let (name, fields) = &rust.constructors[constructor];
                (
                    rust.is_enum.then(|| template::lex(name)),
                    Some(fields.iter().map(|field| template::lex(field)).collect()),
                )
            }
            DataForm::Struct => (None, field_names(declared)),
            _ => (
                Some(self.variant_names(id)[constructor].to_token_stream()),
                field_names(declared),
            ),
        };
        let variant = variant.into_iter();
        Shape {
            path: quote!(#path #turbofish #(::#variant)*),
            names,
            is_open: data.is_foreign(),
        }
    }

    fn variant_names(&mut self, id: DataId) -> &[proc_macro2::Ident] {
        self.variants.entry(id).or_insert_with(|| {
            let mut namespace = Namespace::of_constructors();
            self.program.data[id]
                .constructors
                .iter()
                .map(|each| ident(&namespace.claim(names::type_name(&each.name))))
                .collect()
        })
    }

    /// What follows the dot that reads a field of a record.
    pub fn member(&mut self, record: &Type, position: usize) -> TokenStream {
        match self.shape(record, 0, TokenStream::new()).names {
            Some(mut names) => names.swap_remove(position),
            None => index(position).into_token_stream(),
        }
    }

    pub fn data(&mut self, id: DataId) -> Vec<TokenStream> {
        let data = &self.program.data[id];
        if let DataForm::Extern(code) = &data.form {
            self.alias_extern_type(id, code);
            return Vec::new();
        }
        let name = self.type_names[&id].clone();
        let docs = documentation(data.documentation.as_deref());
        let parameters = self.enter_generics(data.parameters.iter().copied());
        // A node drops its fields through a queue of `dyn Any`, so every parameter must be
        // `'static`.
        let generics = (!parameters.is_empty()).then(|| quote!(<#(#parameters: 'static),*>));
        let derives = self.derives(id);
        let definition = if let DataForm::Struct = data.form {
            let visibility = (data.visibility != Visibility::Abstract).then(|| quote!(pub));
            let constructor = &data.constructors[0];
            let fields = self.field_list(constructor, visibility);
            let end = field_names(constructor).is_none().then(|| quote!(;));
            quote!(#docs #derives pub struct #name #generics #fields #end)
        } else {
            let variants = self.variants(id, data);
            quote!(#docs #derives pub enum #name #generics { #(#variants),* })
        };
        [definition]
            .into_iter()
            .chain(self.implementations(id))
            .collect()
    }

    fn variants(&mut self, id: DataId, data: &Data) -> Vec<TokenStream> {
        let names = self.variant_names(id).to_vec();
        let variant = |(constructor, name): (&Constructor, _)| {
            let docs = documentation(constructor.documentation.as_deref());
            let fields = self.field_list(constructor, None);
            quote!(#docs #name #fields)
        };
        data.constructors.iter().zip(names).map(variant).collect()
    }

    fn field_list(
        &mut self,
        constructor: &Constructor,
        visibility: Option<TokenStream>,
    ) -> TokenStream {
        let types = self.types_of(&constructor.slots());
        match field_names(constructor) {
            Some(names) => {
                let docs = constructor
                    .fields
                    .iter()
                    .map(|field| documentation(field.documentation.as_deref()));
                let fields = docs
                    .zip(names)
                    .zip(types)
                    .map(|((docs, name), ty)| quote!(#docs #visibility #name: #ty));
                quote!({ #(#fields),* })
            }
            None if types.is_empty() => TokenStream::new(),
            None => {
                let fields = types.into_iter().map(|ty| quote!(#visibility #ty));
                quote!((#(#fields),*))
            }
        }
    }
}
