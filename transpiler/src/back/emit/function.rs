//! Function items, and the state of the one in hand.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Emitter;
use super::code::{Block, documentation};
use super::control::{Exit, Flow};
use super::matching::opens_node;
use super::names::ident;
use super::scope::Scope;
use crate::back::ir::{
    Expr, Function, FunctionForm, FunctionId, Label, LocalId, Op, Program, Storage, Unpacking,
};

pub struct Body<'e, 'a> {
    pub out: &'e mut Emitter<'a>,
    pub program: &'a Program,
    pub scope: Scope,
    /// The locals that need `mut`.
    pub changed: FxHashSet<LocalId>,
    /// Borrowed locals of which the stored closure in hand has its own copy.
    pub captured: Vec<LocalId>,
    pub exits: FxHashMap<Label, (Exit, Context)>,
    /// The labelled blocks that are open.
    pub blocks: usize,
    /// Whether a `break` or `continue` in a labelled block had to name the loop of tail calls.
    pub is_loop_named: bool,
    pub hole: Option<Ident>,
}

/// Whether rustc knows an expression's type from its surroundings. If not, the expression must tell
/// it in full.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    Typed,
    Untyped,
}

impl Emitter<'_> {
    pub fn function(&mut self, id: FunctionId) -> TokenStream {
        let function = &self.program.functions[id];
        let (name, docs) = (
            ident(&self.function_names[&id]),
            documentation(function.documentation.as_deref()),
        );
        let generics = self.bounded_generics(&function.generics);
        let (parameters, mut block) = match &function.form {
            FunctionForm::Extern(rust) => self.extern_function(function, rust),
            FunctionForm::Code | FunctionForm::Constant => Body::new(self, function).code(function),
        };
        let result = self.returning(&function.result);
        if let FunctionForm::Constant = function.form {
            let (global, ty, compute) = (
                self.runtime("Global"),
                self.ty(&function.result),
                block.into_expression(),
            );
            block = Block::default();
            block.push(quote! { static VALUE: #global<#ty> = #global::new(|| #compute); });
            block.finish(super::code::Rust::tight(quote!(VALUE.get())));
        }
        let block = block.braced();
        quote!(#docs fn #name #generics(#(#parameters),*) #result #block)
    }
}

impl<'e, 'a> Body<'e, 'a> {
    fn new(out: &'e mut Emitter<'a>, function: &Function) -> Self {
        let program = out.program;
        let (mut scope, mut changed) = (Scope::default(), FxHashSet::default());
        function.body.walk(&mut |expr| {
            scope.used.extend(expr.mention());
            match &expr.op {
                Op::Assign(local) => _ = changed.insert(*local),
                Op::Unpack(fields, Unpacking::Reuse(contents))
                    if opens_node(fields, *contents, &expr.operands[1]) =>
                {
                    changed.extend(expr.operands[0].local())
                }
                Op::Again(_) => {
                    let passed = function.parameters.iter().zip(&expr.operands);
                    changed.extend(
                        passed
                            .filter(|&(&parameter, argument)| argument.local() != Some(parameter))
                            .map(|(&own, _)| own),
                    );
                }
                Op::Call(callee, _) => {
                    scope.reserve(out.function_names[callee].clone());
                    let lent = (0..expr.operands.len())
                        .filter(|&index| program.demand(expr, index) == Storage::Mutable);
                    changed.extend(lent.filter_map(|index| expr.operands[index].local()));
                }
                _ => {}
            }
        });
        Self {
            out,
            program,
            scope,
            changed,
            captured: Vec::new(),
            exits: FxHashMap::default(),
            blocks: 0,
            is_loop_named: false,
            hole: None,
        }
    }

    fn code(mut self, function: &Function) -> (Vec<TokenStream>, Block) {
        let names = self.bind(&function.parameters, &function.body);
        if function.body.any(&mut |expr| matches!(expr.op, Op::Repeat)) {
            function
                .parameters
                .iter()
                .for_each(|&parameter| self.scope.pin(parameter));
        }
        let parameters = function
            .parameters
            .iter()
            .zip(names)
            .map(|(&parameter, name)| self.annotated(parameter, name))
            .collect();
        (
            parameters,
            self.block(&function.body, Flow::Result, Context::Typed),
        )
    }

    /// Names locals that are bound together, each with `mut` where it needs that.
    pub fn bind(&mut self, locals: &[LocalId], body: &Expr) -> Vec<TokenStream> {
        let named: Vec<_> = locals
            .iter()
            .map(|&local| (local, &*self.program.locals[local].name))
            .collect();
        let pattern = |(&local, name): (&LocalId, Ident)| {
            let is_mutable =
                self.changed.contains(&local) && !self.program.locals[local].storage.is_cell();
            if is_mutable {
                quote!(mut #name)
            } else {
                quote!(#name)
            }
        };
        locals
            .iter()
            .zip(self.scope.bind(&named, body))
            .map(pattern)
            .collect()
    }

    pub fn annotated(&mut self, parameter: LocalId, pattern: TokenStream) -> TokenStream {
        let local = &self.program.locals[parameter];
        let ty = self.out.stored_as(&local.ty, local.storage);
        quote!(#pattern: #ty)
    }

    pub fn storage(&self, local: LocalId) -> Storage {
        if self.captured.contains(&local) {
            Storage::Owned
        } else {
            self.program.locals[local].storage
        }
    }
}

pub fn lifetime(name: &str) -> syn::Lifetime {
    syn::Lifetime::new(name, Span::call_site())
}
