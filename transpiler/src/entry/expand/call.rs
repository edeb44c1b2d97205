//! `implicit!(digits(255))`: a call whose implicits come from the Rust scope.
//!
//! A macro cannot see a signature, so a function with implicits has a macro of the same name beside
//! it, which knows its parameters (see `emit::call_macro`). The call goes to that macro, which
//! hands it back here with their list.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Token};

use super::form::{is_mark, unwrap_fragments};
use crate::back::emit::call_macro::{Parameter, Supply, certain_macro};

pub struct Call {
    /// What stands before the name, such as `report::`.
    qualifier: TokenStream,
    name: Ident,
    arguments: Group,
    stage: Stage,
}

enum Stage {
    Written,
    /// It is back, with the parameters unless the function has no macro, and so nothing to supply.
    Returned(Option<TokenStream>),
}

struct Argument {
    name: Option<Ident>,
    value: TokenStream,
}

impl Call {
    pub fn recognise(trees: &[TokenTree]) -> Option<Self> {
        let (trees, stage) = match trees {
            [at, call @ .., TokenTree::Group(list)]
                if is_mark(at, '@') && list.delimiter() == Delimiter::Bracket =>
            {
                (call, Stage::Returned(Some(list.stream())))
            }
            [at, call @ ..] if is_mark(at, '@') => (call, Stage::Returned(None)),
            call => (call, Stage::Written),
        };
        let trees = unwrap_fragments(trees);
        let [
            qualifier @ ..,
            TokenTree::Ident(name),
            TokenTree::Group(arguments),
        ] = &trees[..]
        else {
            return None;
        };
        let mut segments = qualifier.split(|tree| is_mark(tree, ':'));
        let is_path = segments.next_back().is_some_and(<[_]>::is_empty)
            && segments.all(|segment| matches!(segment, [] | [TokenTree::Ident(_)]));
        (is_path && arguments.delimiter() == Delimiter::Parenthesis).then(|| Self {
            qualifier: qualifier.iter().cloned().collect(),
            name: name.clone(),
            arguments: arguments.clone(),
            stage,
        })
    }

    /// Resolves among the variables that are visible where the arguments are written, and points at
    /// the name.
    fn site(&self) -> Span {
        self.arguments.span().located_at(self.name.span())
    }
}

pub fn expand(call: Call) -> TokenStream {
    let Call {
        qualifier,
        name,
        arguments,
        stage,
    } = &call;
    match stage {
        Stage::Written => {
            if let Some(helper) = certain_macro(name) {
                return quote!(#qualifier #helper!(@ #qualifier #name #arguments));
            }
            // The inner import hides the outer one only if the function has a macro.
            quote!({
                #[allow(unused_imports)]
                use ::implik_macros::implicit as __implicit_call;
                {
                    #[allow(unused_imports)]
                    use #qualifier #name as __implicit_call;
                    __implicit_call!(@ #qualifier #name #arguments)
                }
            })
        }
        Stage::Returned(None) => quote!(#qualifier #name #arguments),
        Stage::Returned(Some(list)) => {
            complete(&call, list.clone()).unwrap_or_else(syn::Error::into_compile_error)
        }
    }
}

fn complete(call: &Call, list: TokenStream) -> syn::Result<TokenStream> {
    let Call {
        qualifier, name, ..
    } = call;
    let parameters = Parameter::read_list(list).ok_or_else(|| {
        syn::Error::new(
            name.span(),
            format!("`{name}` was compiled by another version of Implik"),
        )
    })?;
    let mut given: Vec<Option<TokenStream>> = vec![None; parameters.len()];
    let mut positions = 0..parameters.len();
    for Argument { name: label, value } in parse_arguments.parse2(call.arguments.stream())? {
        let index = match &label {
            None => positions.next().ok_or_else(|| {
                syn::Error::new_spanned(
                    &value,
                    format!("[mismatch] `{name}` has no parameter left for this argument"),
                )
            })?,
            Some(label) => parameters
                .iter()
                .position(|known| known.name.unraw() == label.unraw())
                .ok_or_else(|| {
                    let names: Vec<String> = parameters
                        .iter()
                        .map(|known| format!("`{}`", known.name))
                        .collect();
                    let message = format!(
                        "[mismatch] `{name}` has no parameter `{label}`; it has {}",
                        names.join(", ")
                    );
                    syn::Error::new(label.span(), message)
                })?,
        };
        let Parameter {
            name: parameter,
            supply,
        } = &parameters[index];
        if given[index].is_some() {
            return Err(syn::Error::new_spanned(
                value,
                format!("[duplicate] `{parameter}` is given twice"),
            ));
        }
        let is_wrapped = label.is_some() && *supply == Supply::Absent;
        given[index] = Some(if is_wrapped {
            quote!(::core::option::Option::Some(#value))
        } else {
            value
        });
    }
    let values = given
        .into_iter()
        .zip(&parameters)
        .map(|(value, parameter)| value.map_or_else(|| supply(parameter, call), Ok));
    let values = values.collect::<syn::Result<Vec<_>>>()?;
    Ok(quote_spanned!(call.arguments.span()=> #qualifier #name(#(#values),*)))
}

fn parse_arguments(input: ParseStream) -> syn::Result<Vec<Argument>> {
    let argument = |input: ParseStream| {
        let is_named = input.parse::<Option<Token![?]>>()?.is_some()
            || input.peek(syn::Ident) && input.peek2(Token![=]) && !input.peek2(Token![==]);
        let name = if is_named {
            let name = input.parse()?;
            input.parse::<Token![=]>()?;
            Some(name)
        } else {
            None
        };
        Ok(Argument {
            name,
            value: input.parse::<Expr>()?.into_token_stream(),
        })
    };
    Ok(input
        .parse_terminated(argument, Token![,])?
        .into_iter()
        .collect())
}

fn supply(parameter: &Parameter, call: &Call) -> syn::Result<TokenStream> {
    let mut variable = parameter.name.clone();
    variable.set_span(call.site());
    let [line, file, module] = ["line", "file", "module_path"]
        .map(|name| Ident::new(name, call.site()))
        .map(|name| quote_spanned!(call.site()=> ::core::#name!()));
    // Lints leave alone what has the macro's own hygiene, and errors still point at the call.
    let own = Span::call_site().located_at(call.name.span());
    Ok(match &parameter.supply {
        Supply::Required => {
            let message = format!(
                "[mismatch] this call of `{}` has no argument for `{variable}`",
                call.name
            );
            return Err(syn::Error::new(call.arguments.span(), message));
        }
        Supply::Absent => quote_spanned!(own=> ::core::option::Option::None),
        Supply::Moved => quote!(#variable),
        Supply::Cloned => quote_spanned!(own=> #variable.clone()),
        Supply::Lent => quote_spanned!(own=> &#variable),
        // Of two methods, rustc takes the one that needs no further `&`.
        Supply::Object => {
            let pointers = [
                quote!(&T),
                quote!(&mut T),
                quote!(::std::boxed::Box<T>),
                quote!(::std::rc::Rc<T>),
                quote!(::std::sync::Arc<T>),
            ];
            quote_spanned!(own=> {
                struct __Of<'a, T: ?Sized>(&'a T);
                trait __Pointer<'a, T: ?Sized> { fn __object(&self) -> &'a T; }
                #(impl<'a, T: ?Sized> __Pointer<'a, T> for __Of<'a, #pointers> {
                    fn __object(&self) -> &'a T { self.0 }
                })*
                trait __Plain<'a, T: ?Sized> { fn __object(&self) -> &'a T; }
                impl<'a, T: ?Sized> __Plain<'a, T> for &__Of<'a, T> {
                    fn __object(&self) -> &'a T { self.0 }
                }
                (&__Of(&#variable)).__object()
            })
        }
        // A method call borrows a `let mut`, and reborrows a `&mut`.
        Supply::LentMutably => quote_spanned!(own=> {
            trait __Lend {
                fn __lend(&mut self) -> &mut Self { self }
            }
            impl<T: ?::core::marker::Sized> __Lend for T {}
            #variable.__lend()
        }),
        Supply::Line => quote_spanned!(own=> #line as ::core::primitive::i64),
        Supply::File => file,
        Supply::Module => module,
        Supply::FileLine => quote_spanned!(own=> ::core::concat!(#file, "(", #line, ")")),
    })
}
