//! What conversions between the forms of a type need: its `Uniform`, and an end to each call.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use rustc_hash::FxHashSet;

use super::Emitter;
use super::code::{index, tuple};
use super::impls::Case;
use crate::back::ir::{
    CallGraph, Constructor, DataId, Expr, FunctionId, Layout, Op, Program, Type,
};

impl Emitter<'_> {
    pub fn uniform(&mut self, ty: &Type, id: DataId) -> TokenStream {
        let uniform = self.runtime("Uniform");
        let own = self.ty(ty);
        let open = self.ty(&ty.map(|_| Type::BOXED));
        let parameters: Vec<_> = self.generics.iter().map(|(_, name)| name.clone()).collect();
        let methods = (!parameters.is_empty()).then(|| {
            let cases = self.cases(ty, id, "field");
            let shape = self.shape_method(ty, id, &cases);
            let field = self.field_method(id, &cases);
            let rebuild = self.rebuild_method(ty, id);
            quote!(#shape #field #rebuild)
        });
        quote! {
            impl<#(#parameters: #uniform),*> #uniform for #own {
                type Open = #open;
                #methods
            }
        }
    }

    fn shape_method(&mut self, ty: &Type, id: DataId, cases: &[Case]) -> TokenStream {
        let shape = self.runtime_function("Shape");
        let mut arms = Vec::new();
        for (case, declared) in cases.iter().zip(&self.program.data[id].constructors) {
            let tag = index(case.constructor);
            arms.push(match declared.layout {
                Layout::Inline => {
                    let pattern = self
                        .shape(ty, case.constructor, TokenStream::new())
                        .pattern(&vec![None; case.fields.len()]);
                    quote!(#pattern => #shape::inline(#tag))
                }
                Layout::Shared => {
                    let pattern = &case.pattern;
                    let node = &case.fields[0];
                    quote!(#pattern => #shape::shared(#tag, #node))
                }
            });
        }
        quote!(fn shape(&self) -> #shape<'_> { match self { #(#arms),* } })
    }

    fn field_method(&mut self, id: DataId, cases: &[Case]) -> TokenStream {
        let field = self.runtime_function("Field");
        let mut arms = Vec::new();
        for (case, declared) in cases.iter().zip(&self.program.data[id].constructors) {
            let pattern = &case.pattern;
            let by_position = declared.fields.iter().enumerate().map(|(position, each)| {
                let number = index(position);
                let slots = &case.fields;
                let value = match declared.layout {
                    Layout::Inline => slots[position].to_token_stream(),
                    Layout::Shared => quote!(&#(#slots)*.#number),
                };
                if each.ty.is_generic() {
                    quote!(#number => #field::Varying(#value))
                } else {
                    quote!(#number => #field::Fixed(#value))
                }
            });
            arms.push(if declared.fields.is_empty() {
                quote!(#pattern => #field::Absent)
            } else {
                quote!(#pattern => match position { #(#by_position,)* _ => #field::Absent })
            });
        }
        quote!(fn field(&self, position: usize) -> #field<'_> { match self { #(#arms),* } })
    }

    fn rebuild_method(&mut self, ty: &Type, id: DataId) -> TokenStream {
        let form = self.runtime_function("Form");
        let conversion = self.runtime_function("Conversion");
        let constructors = self.program.data[id].constructors.iter().enumerate();
        let mut bodies: Vec<_> = constructors
            .map(|(constructor, declared)| self.rebuilt(ty, constructor, declared))
            .collect();
        let last = bodies.pop();
        let body = if bodies.is_empty() {
            quote!(#last)
        } else {
            let tags = (0..bodies.len()).map(index);
            quote!(match source.shape().tag { #(#tags => { #bodies })* _ => { #last } })
        };
        quote! {
            fn rebuild<'a>(source: &'a dyn #form, conversion: &mut #conversion<'a>)
                -> Option<Self> { #body }
        }
    }

    fn rebuilt(&mut self, ty: &Type, constructor: usize, declared: &Constructor) -> TokenStream {
        let mut requests = TokenStream::new();
        let mut values = Vec::new();
        for (position, field) in declared.fields.iter().enumerate() {
            let name = format_ident!("field{position}");
            let position = index(position);
            if field.ty.is_generic() {
                requests.extend(quote! { let #name = conversion.field(source.field(#position)); });
                values.push(quote!(#name?));
            } else {
                values.push(quote!(source.field(#position).fixed()));
            }
        }
        if declared.layout == Layout::Shared {
            let node = self.runtime("Node");
            let fields = tuple(&values);
            values = vec![quote!(#node::new(#fields))];
        }
        let built = self
            .shape(ty, constructor, TokenStream::new())
            .build(&values);
        quote!(#requests Some(#built))
    }

    /// Makes a call from Rust free what the runtime remembers of its conversions.
    pub fn entry_call(&mut self, function: FunctionId, call: TokenStream) -> TokenStream {
        if !self.converting.contains(&function) {
            return call;
        }
        let converting = self.runtime_function("converting");
        quote!(#converting(|| #call))
    }

    /// The same for a function that is passed by its path.
    pub fn entry_point(&mut self, function: FunctionId, path: TokenStream) -> TokenStream {
        if !self.converting.contains(&function) {
            return path;
        }
        let converting = self.runtime_function("converting");
        quote!(|| #converting(#path))
    }
}

/// Those of `functions` that may run a conversion.
pub fn converting_functions(
    program: &Program,
    graph: &CallGraph,
    functions: &[FunctionId],
) -> FxHashSet<FunctionId> {
    let has = |id: &FunctionId, test: &mut dyn FnMut(&Expr) -> bool| {
        program.functions[*id].body.any(&mut |expr| test(expr))
    };
    let mut is_conversion = |expr: &Expr| matches!(expr.op, Op::Convert { .. });
    let mut converting = FxHashSet::default();
    if !functions.iter().any(|id| has(id, &mut is_conversion)) {
        return converting;
    }
    for component in &graph.components {
        let mut may_convert = |expr: &Expr| match expr.op {
            Op::Convert { .. } | Op::Apply { .. } => true,
            Op::Call { function, .. } => converting.contains(&function),
            _ => false,
        };
        if component.members.iter().any(|id| has(id, &mut may_convert)) {
            converting.extend(&component.members);
        }
    }
    converting
}
