//! The user's externs. Each becomes a function whose body is the user's Rust, with the host's names
//! in scope.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use rustc_hash::FxHashSet;

use super::Emitter;
use super::code::{Block, Rust};
use super::lifetimes::Lifetimes;
use super::output::Item;
use super::template::{fill_holes, lex};
use crate::back::ir::{
    DataId, Extern, ExternCall, Foreign, Function, FunctionForm, Head, Passing, Program,
    RustParameter, Storage, Type,
};
use crate::base::parameter::Mode;
use crate::base::rust::{ErrorForm, RustCode};

impl Emitter<'_> {
    pub fn extern_function(
        &mut self,
        function: &Function,
        rust: &Extern,
        lifetimes: &Lifetimes,
    ) -> (Vec<TokenStream>, Block) {
        let names: Vec<_> = (1..=function.parameters.len())
            .map(|number| format_ident!("argument{number}_"))
            .collect();
        self.conversion_span = Some(function.span);
        let mut parameters = Vec::new();
        let mut block = Block::default();
        let mut afterwards = TokenStream::new();
        let declared = function.parameters.iter().zip(&rust.parameters).zip(&names);
        for (at, ((&parameter, seen), name)) in declared.enumerate() {
            let local = &self.program.locals[parameter];
            let storage = self.program.storage(parameter);
            let ty = self.parameter_type(lifetimes, at, |this| this.stored_as(&local.ty, storage));
            parameters.push(quote!(#name: #ty));
            if seen.ty.is_object() {
                continue;
            }
            if storage == Storage::Mutable && seen.ty.is_foreign() {
                afterwards.extend(self.lend_converted(name, &local.ty, &seen.ty, &mut block));
            } else if let Some(item) = converted_option(&seen.ty) {
                let item = self.hand_out(Rust::tight(quote!(item)), item);
                block.declare(
                    quote! { let #name = #name.map(|item| #item); let #name = #name.as_ref(); },
                );
            } else if let Some(argument) = self.extern_argument(name, storage, seen) {
                block.declare(quote! { let #name = #argument; });
            }
        }
        let code = self.extern_code(rust, &names);
        let result = self.ty(&rust.result);
        block.declare(match rust.error {
            None if rust.result.is_unit() => quote! { { use super::*; #code; } },
            None => quote! { let result: #result = { use super::*; #code }; },
            Some(_) if leaves_error_open(&rust.code.text) => {
                let error = self.runtime("Error");
                quote! { let result = (|| -> Result<#result, #error> { use super::*; #code })(); }
            }
            Some(_) => quote! { let result: Result<#result, _> = { use super::*; #code }; },
        });
        let mut value = self.adopt_as(Rust::tight(quote!(result)), &rust.result, &function.result);
        if let Some(error) = &rust.error {
            let crossing = self.runtime_function("crossing");
            let probe = if error.may_borrow {
                quote!(of_any)
            } else {
                quote!(of_static)
            };
            let adopted = rust
                .result
                .is_foreign()
                .then(|| quote!(.map(|result| #value)));
            let entered = quote!(#crossing::#probe(&error).entry().enter(error));
            value = Rust::tight(quote!(result #adopted.map_err(|error| #entered)));
        }
        if rust.error.is_none() && rust.result.is_unit() {
            block.push(afterwards);
        } else if afterwards.is_empty() {
            block.finish(value);
        } else {
            block.push(quote! { let result = #value; #afterwards });
            block.finish(Rust::tight(quote!(result)));
        }
        (parameters, block)
    }

    fn extern_code(&self, rust: &Extern, names: &[Ident]) -> TokenStream {
        let written = lex(&rust.code.text);
        let code = match rust.call {
            ExternCall::Path => quote!(#written(#(#names),*)),
            ExternCall::Inline => fill_holes(written, &mut |hole, before, _| {
                before.extend(names.get(hole).cloned().map(TokenTree::from))
            }),
        };
        (self.settings.mark_extern)(code, rust.code.span)
    }

    /// What the user's Rust sees of a parameter, where that is not the parameter itself.
    fn extern_argument(
        &mut self,
        name: &Ident,
        storage: Storage,
        seen: &RustParameter,
    ) -> Option<Rust> {
        let value = Rust::tight(name);
        let ty = &seen.ty;
        match storage {
            _ if matches!(seen.passing, Passing::Closure | Passing::KeptClosure) => {
                Some(self.closure_for_rust(name, seen))
            }
            _ if !ty.is_foreign()
                || (ty.is_unsized() && !ty.arguments().iter().any(Type::is_foreign)) =>
            {
                None
            }
            Storage::View => {
                let copy = self.adopt(value, &ty.native().as_view());
                Some(self.hand_out(copy, ty).prefixed(quote!(&)))
            }
            Storage::Borrowed => Some(
                self.hand_out(value.then(quote!(.clone())), ty)
                    .prefixed(quote!(&)),
            ),
            _ => Some(match ty.optional_reference() {
                Some(inner) if inner.is_unsized() => value.then(quote!(.as_deref())),
                Some(_) => value.then(quote!(.as_ref())),
                None => self.hand_out(value, ty),
            }),
        }
    }

    /// Lends Rust a converted value, and gives the statement that writes it back.
    fn lend_converted(
        &mut self,
        name: &Ident,
        native: &Type,
        foreign: &Type,
        block: &mut Block,
    ) -> TokenStream {
        let place = format_ident!("{name}place");
        let held = format_ident!("{name}held");
        let taken = if native.has_view() {
            quote!(::core::mem::take(#place))
        } else {
            quote!(#place.clone())
        };
        let converted = self.hand_out(Rust::tight(taken), foreign);
        block.declare(
            quote! { let #place = #name; let mut #held = #converted; let #name = &mut #held; },
        );
        let owned = match foreign.head {
            Head::Foreign(Foreign::Slice) => {
                Type::new(Head::Foreign(Foreign::Vec), foreign.arguments().to_vec())
            }
            _ => foreign.clone(),
        };
        let back = self.adopt(Rust::tight(held), &owned);
        quote! { *#place = #back; }
    }

    fn closure_for_rust(&mut self, name: &Ident, seen: &RustParameter) -> Rust {
        let mut patterns = Vec::new();
        let mut arguments = Vec::new();
        let mut before = Block::default();
        let mut afterwards = TokenStream::new();
        for (value, mode, ty) in self.rust_closure_parameters(&seen.ty) {
            let written = self.rust_parameter(&ty, mode);
            patterns.push(quote!(#value: #written));
            arguments.push(match mode {
                _ if ty.is_object() => quote!(#value),
                Mode::Mutable => {
                    if ty.is_foreign() {
                        afterwards.extend(self.borrow_converted(&value, &ty, &mut before));
                    }
                    let var = self.runtime("Var");
                    quote!(&#var::lend(#value))
                }
                _ if ty.is_unsized() => {
                    self.adopt(Rust::tight(value), &ty)
                        .prefixed(quote!(&))
                        .tokens
                }
                Mode::Shared if ty.is_foreign() => {
                    let copy = Rust::tight(quote!(#value.clone()));
                    self.adopt(copy, &ty).prefixed(quote!(&)).tokens
                }
                _ => self.adopt(Rust::tight(value), &ty).tokens,
            });
        }
        let mut call = quote!(#name(#(#arguments),*));
        if !afterwards.is_empty() {
            before.push(quote! { let outcome = #call; #afterwards });
            before.finish(Rust::tight(quote!(outcome)));
            call = before.braced();
        }
        let result = seen.ty.function_signature().result;
        let converted = self.hand_out(Rust::tight(quote!(outcome)), result);
        if let Some(error) = &seen.error {
            let own = seen.ty.function_signature().fallibility;
            let outcome = self.outcome_for_rust(call, own);
            call = match self.error_conversion(&error.form) {
                Some(convert) => outcome.then(quote!(.map_err(#convert))).tokens,
                None => outcome.tokens,
            };
        }
        if result.is_foreign() {
            call = match seen.error {
                Some(_) => quote!((#call).map(|outcome| #converted)),
                None => quote!({ let outcome = #call; #converted }),
            };
        }
        Rust::loose(quote!(move |#(#patterns),*| #call))
    }

    /// Converts what Rust lends a closure, and gives the statement that writes it back.
    fn borrow_converted(&mut self, name: &Ident, foreign: &Type, block: &mut Block) -> TokenStream {
        let place = format_ident!("{name}place");
        let held = format_ident!("{name}held");
        let copy = self.adopt(Rust::tight(quote!(#name.clone())), foreign);
        block.declare(quote! { let mut #held = #copy; let #place = #name; });
        block.declare(quote! { let #name = &mut #held; });
        let back = self.hand_out(Rust::tight(held), foreign);
        quote! { *#place = #back; }
    }

    /// The function that makes Rust's error of an exception.
    fn error_conversion(&mut self, form: &ErrorForm) -> Option<TokenStream> {
        let name = match form {
            ErrorForm::Exception => return None,
            ErrorForm::Converted => return Some(quote!(::core::convert::Into::into)),
            ErrorForm::Unit => return Some(quote!(::core::mem::drop)),
            ErrorForm::Text => quote!(to_text),
            ErrorForm::Io => quote!(to_io),
            ErrorForm::Other(_) => quote!(to_original),
        };
        let crossing = self.runtime_function("crossing");
        Some(quote!(#crossing::#name))
    }

    pub fn alias_extern_type(&mut self, id: DataId, code: &RustCode) {
        let mut parameters: Vec<_> = self
            .enter_generics(self.program.data[id].parameters.iter().copied())
            .into_iter()
            .map(|name| quote!(#name))
            .collect();
        let written = fill_holes(
            lex(&code.text.replace("'_", "'any")),
            &mut |hole, before, _| {
                before.extend(parameters.get(hole).cloned().unwrap_or(quote!(())));
            },
        );
        if code.text.contains("'_") {
            parameters.insert(0, quote!('any));
        }
        let name = &self.type_names[&id];
        let written = (self.settings.mark_extern)(written, code.span);
        // Under its own name, the alias would hide the host's type of that name.
        let alias = format_ident!("Extern{name}_");
        self.aliases.push((
            quote!(#alias as #name),
            quote!(pub type #alias<#(#parameters),*> = #written;),
        ));
    }

    pub fn host_types(&mut self) -> Vec<Item> {
        let (names, aliases): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.aliases).into_iter().unzip();
        let module = quote! {
            use self::host_types::{#(#names),*};
            mod host_types {
                #[allow(unused_imports)]
                use super::super::*;
                #(#aliases)*
            }
        };
        (!names.is_empty())
            .then_some(Item::Plain(module))
            .into_iter()
            .collect()
    }
}

/// The `T` of an `Option<&T>` that must be converted before it can be lent.
fn converted_option(ty: &Type) -> Option<&Type> {
    let is_lent =
        ty.head == Head::Data(DataId::MAYBE) && ty.item().head == Head::Foreign(Foreign::Reference);
    (is_lent && ty.optional_reference().is_none()).then(|| ty.item().item())
}

/// The words in lower case that stand before a `::` in the Rust of an extern function.
pub fn named_modules(program: &Program) -> FxHashSet<&str> {
    let mut modules = FxHashSet::default();
    for function in program.functions.values() {
        let FunctionForm::Extern(rust) = &function.form else {
            continue;
        };
        for before in rust.code.text.rsplit("::").skip(1) {
            let mut words =
                before.rsplit(|letter: char| !letter.is_alphanumeric() && letter != '_');
            if let Some(word) = words
                .next()
                .filter(|word| word.starts_with(char::is_lowercase))
            {
                modules.insert(word);
            }
        }
    }
    modules
}

/// Any error type will do where the Rust shows which it is. Where it leaves that to inference, it
/// is the runtime's.
fn leaves_error_open(code: &str) -> bool {
    fn words(tokens: TokenStream) -> Vec<String> {
        let inside = |token| {
            if let TokenTree::Group(group) = token {
                words(group.stream())
            } else {
                vec![token.to_string()]
            }
        };
        tokens.into_iter().flat_map(inside).collect()
    }
    let words = words(lex(code));
    let has = |wanted: &str| words.iter().any(|word| word == wanted);
    has("into") || has("?") || (has("Ok") && !has("Err"))
}
