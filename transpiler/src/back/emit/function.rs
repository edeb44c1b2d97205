//! Function items, and the state of the one in hand.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Emitter;
use super::code::{Block, Rust, documentation};
use super::control::Exit;
use super::lifetimes::Lifetimes;
use super::names::ident;
use super::nodes::{OpenNode, Opening};
use super::results::Returns;
use super::rounds::OpenLoop;
use super::scope::Scope;
use crate::back::ir::{
    Expr, Function, FunctionForm, FunctionId, Label, LocalId, Op, Program, Storage, Type, Unpacking,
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
    /// The loops of the source that are open, innermost last.
    pub loops: Vec<OpenLoop>,
    /// Whether a `break` or `continue` in a labelled block had to name the loop of tail calls.
    pub is_loop_named: bool,
    pub returns: Returns,
    /// Whether the value of the loop of tail calls is the `Result` of the function.
    pub loop_gives_result: bool,
    pub hole: Option<Ident>,
    /// By the local that names their contents.
    pub open_nodes: FxHashMap<LocalId, OpenNode>,
    /// What keeps the closures of the loop of tail calls.
    pub closures: Option<Ident>,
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
        let name = ident(&self.function_names[&id]);
        let docs = documentation(function.documentation.as_deref());
        let lifetimes = Lifetimes::of(self.program, function);
        let generics = self.bounded_generics(&function.generics, &lifetimes);
        self.has_place_parameter = self.placed.contains(&id);
        let (mut parameters, mut block) = match &function.form {
            FunctionForm::Extern(rust) => self.extern_function(function, rust, &lifetimes),
            FunctionForm::Code | FunctionForm::Constant => {
                Body::new(self, function).code(function, &lifetimes)
            }
        };
        if std::mem::take(&mut self.has_place_parameter) {
            parameters.push(Self::place_parameter());
        }
        let result = self.result_of(&function.result, function.fallibility, &lifetimes);
        let clause = self.where_clause(&function.requirements, &function.generics);
        if function.is_constant() {
            block = self.computed_once(block, &function.result);
        }
        let block = block.braced();
        quote!(#docs fn #name #generics(#(#parameters),*) #result #clause #block)
    }

    fn computed_once(&mut self, compute: Block, ty: &Type) -> Block {
        let global = self.runtime("Global");
        let ty = self.ty(ty);
        let compute = compute.into_expression();
        let mut block = Block::default();
        block.push(quote! { static VALUE: #global<#ty> = #global::new(|| #compute); });
        block.finish(Rust::tight(quote!(VALUE.get())));
        block
    }
}

impl<'e, 'a> Body<'e, 'a> {
    fn new(out: &'e mut Emitter<'a>, function: &Function) -> Self {
        let program = out.program;
        let mut scope = Scope::default();
        function.body.walk(&mut |expr| {
            scope.used.extend(expr.mention());
            if let Some(callee) = expr.callee() {
                scope.reserve(out.function_names[&callee].clone());
            }
        });
        Self {
            out,
            program,
            scope,
            changed: changed_locals(program, function),
            captured: Vec::new(),
            exits: FxHashMap::default(),
            blocks: 0,
            loops: Vec::new(),
            is_loop_named: false,
            returns: Returns::Value,
            loop_gives_result: false,
            hole: None,
            open_nodes: FxHashMap::default(),
            closures: None,
        }
    }

    fn code(mut self, function: &Function, lifetimes: &Lifetimes) -> (Vec<TokenStream>, Block) {
        let rebound = self.rebound_parameters(function);
        self.changed.retain(|local| !rebound.contains(local));
        let names = self.bind(&function.parameters, &function.body);
        if function
            .body
            .any(&mut |expr| matches!(expr.op, Op::Repeat { .. }))
        {
            for &parameter in &function.parameters {
                self.scope.pin(parameter);
            }
        }
        let program = self.program;
        let parameter = |(at, (&id, name)): (usize, (&LocalId, TokenStream))| {
            let ty = self.out.parameter_type(lifetimes, at, |out| {
                out.stored_as(&program.locals[id].ty, program.passing(id))
            });
            quote!(#name: #ty)
        };
        let parameters = function
            .parameters
            .iter()
            .zip(names)
            .enumerate()
            .map(parameter)
            .collect();
        let mut block = self.rebind(function, &rebound);
        for &id in function
            .parameters
            .iter()
            .filter(|&&id| program.storage(id) == Storage::Cell)
        {
            let has_size = !program.has_no_size(&program.locals[id].ty);
            let cell = self.out.runtime(if has_size { "Var" } else { "Lent" });
            let name = self.scope.name(id);
            block.declare(quote! { let #name = #cell::lend(#name); });
        }
        self.whole_body(
            &function.body,
            &function.result,
            function.fallibility,
            Context::Typed,
            &mut block,
        );
        (parameters, block)
    }

    /// Names locals that are bound together, each with `mut` where it needs that.
    pub fn bind(&mut self, locals: &[LocalId], body: &Expr) -> Vec<TokenStream> {
        let named: Vec<_> = locals
            .iter()
            .map(|&local| (local, &*self.program.locals[local].name))
            .collect();
        let pattern = |(&local, name): (&LocalId, Ident)| {
            let storage = self.program.storage(local);
            let is_mutable = self.changed.contains(&local)
                && !storage.is_cell()
                && storage != Storage::Exclusive;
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
        let ty = self
            .out
            .stored_as(&local.ty, self.program.storage(parameter));
        quote!(#pattern: #ty)
    }

    pub fn storage(&self, local: LocalId) -> Storage {
        if self.captured.contains(&local) {
            Storage::Owned
        } else {
            self.program.storage(local)
        }
    }
}

fn changed_locals(program: &Program, function: &Function) -> FxHashSet<LocalId> {
    let mut changed = FxHashSet::default();
    function.body.walk(&mut |expr| match &expr.op {
        Op::Assign { var, .. } => {
            changed.insert(*var);
        }
        Op::Unpack {
            node,
            fields,
            how: Unpacking::Reuse(contents),
            body,
        } if matches!(Opening::of(fields, *contents, body), Opening::Here) => {
            changed.extend(node.local())
        }
        Op::Again { arguments, .. } => {
            for (&parameter, argument) in function.parameters.iter().zip(arguments) {
                if argument.local() != Some(parameter) {
                    changed.insert(parameter);
                }
            }
        }
        Op::Call { .. }
        | Op::Apply { .. }
        | Op::Primitive { .. }
        | Op::Member { .. }
        | Op::Slot { .. } => {
            let lent = program
                .with_demands(expr)
                .filter(|&(_, demand)| demand == Storage::Mutable);
            changed.extend(lent.filter_map(|(argument, _)| argument.local()));
        }
        _ => {}
    });
    changed
}

pub fn lifetime(name: &str) -> syn::Lifetime {
    syn::Lifetime::new(name, Span::call_site())
}
