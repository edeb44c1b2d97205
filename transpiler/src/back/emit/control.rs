//! Statements and control flow.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust, index, tuple};
use super::function::{Body, Context, lifetime};
use crate::back::ir::{Expr, Label, Layout, LocalId, Op, RangeEnd, Step, Storage};

/// Where the value of an expression goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    /// It is the value of the block.
    Value,
    /// It is the value of the block, and of the function or closure.
    Result,
    Discard,
    Leave(Exit),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    Function,
    /// The labelled block at this depth.
    Block(usize),
    /// The loop of tail calls, from the end of a round.
    RoundEnd,
    /// The loop of tail calls, from the middle of a round.
    Round,
}

impl Body<'_, '_> {
    pub fn block(&mut self, expr: &Expr, flow: Flow, context: Context) -> Block {
        let (depth, mut block) = (self.scope.depth(), Block::default());
        self.flow(expr, flow, context, &mut block);
        self.scope.restore(depth);
        block
    }

    pub fn flow(&mut self, expr: &Expr, flow: Flow, context: Context, block: &mut Block) {
        let operands = &expr.operands[..];
        match &expr.op {
            Op::Let(local) => {
                self.binding(*local, &operands[0], &operands[1], block);
                self.flow(&operands[1], flow, context, block);
            }
            Op::If if flow != Flow::Discard && expr.is_connective() => {
                self.leaf(expr, flow, context, block)
            }
            Op::If => {
                let condition = self.value(&operands[0], Context::Typed).before_block();
                let yes = self.block(&operands[1], flow, context).braced();
                let no = self
                    .block(&operands[2], flow, after(&operands[1], flow, context))
                    .into_else();
                compound(quote!(if #condition #yes #no), expr, flow, block);
                block.note_if();
            }
            Op::Switch(arms) => self.switch(arms, expr, flow, context, block),
            Op::Unpack(fields, how) => {
                self.unpack(fields, *how, &operands[0], &operands[1], block);
                self.flow(&operands[1], flow, context, block);
            }
            Op::Labelled(label) => self.labelled(*label, &operands[0], flow, context, block),
            Op::Break(label) => {
                let (exit, context) = self.exits[label];
                let flow = match (exit, flow) {
                    (Exit::Function, Flow::Result) | (Exit::Round, Flow::Leave(Exit::RoundEnd)) => {
                        flow
                    }
                    _ => Flow::Leave(exit),
                };
                self.flow(&operands[0], flow, context, block);
            }
            Op::Again(function) => self.again(
                &self.program.functions[*function].parameters,
                expr,
                flow,
                block,
            ),
            Op::Unreachable => block.push(quote! { unreachable!(); }),
            Op::Repeat => self.repeat(expr, flow, block),
            Op::Assign(_) | Op::While | Op::Range(..) | Op::Each(_) | Op::Extend(_) => {
                self.statement(expr, block);
                self.leaf(&Expr::unit(expr.span), flow, context, block);
            }
            _ => self.leaf(expr, flow, context, block),
        }
    }

    fn leaf(&mut self, expr: &Expr, flow: Flow, context: Context, block: &mut Block) {
        let gives_nothing =
            matches!(expr.op, Op::Unmatched(_)) && flow == Flow::Leave(Exit::Function);
        let value = if gives_nothing || !expr.ty.is_unit() {
            let context = if flow == Flow::Discard {
                Context::Untyped
            } else {
                context
            };
            Some(self.value_in(expr, context, block))
        } else if self.program.is_inert(expr) && expr.operands.is_empty() && expr.local().is_none()
        {
            None
        } else {
            let value = self.value(expr, Context::Untyped);
            let is_call = matches!(expr.op, Op::Call(..) | Op::Apply | Op::Unmatched(_))
                || matches!(expr.op, Op::Primitive(id, _) if self.program.primitives[id].template.ends_with(')'));
            block.push(if is_call {
                quote!(#value;)
            } else {
                quote!(let () = #value;)
            });
            None
        };
        self.deliver(value, flow, block);
    }

    fn deliver(&mut self, value: Option<Rust>, flow: Flow, block: &mut Block) {
        match (flow, value) {
            (Flow::Value | Flow::Result, Some(value)) => block.finish(value),
            (Flow::Discard, Some(value)) => block.push(quote! { let _ = #value; }),
            (Flow::Value | Flow::Result | Flow::Discard, None) => {}
            (Flow::Leave(Exit::Function), value) => block.push(quote! { return #value; }),
            (Flow::Leave(exit), value) => {
                let label = self.label_of(exit);
                // After a label, rustc asks for parentheses around a block.
                let value = value.map(|value| {
                    if label.is_some() && value.is_block() {
                        value.at_least(Precedence::Postfix)
                    } else {
                        value.tokens
                    }
                });
                block.push(quote! { break #label #value; });
            }
        }
    }

    fn label_of(&mut self, exit: Exit) -> Option<syn::Lifetime> {
        match exit {
            Exit::Block(0) => Some(lifetime("'done")),
            Exit::Block(depth) => Some(lifetime(&format!("'done{}", depth + 1))),
            _ => (self.blocks > 0).then(|| {
                self.is_loop_named = true;
                lifetime("'again")
            }),
        }
    }

    fn binding(&mut self, local: Option<LocalId>, value: &Expr, body: &Expr, block: &mut Block) {
        let Some(local) = local else {
            return block.append(self.block(value, Flow::Discard, Context::Untyped));
        };
        let declared = &self.program.locals[local];
        let is_var = declared.declared.can_change();
        let value = self.value(
            value,
            if is_var {
                Context::Typed
            } else {
                Context::Untyped
            },
        );
        let pattern = self.bind(&[local], body).remove(0);
        let ty = is_var.then(|| self.out.ty(&declared.ty));
        block.declare(match (declared.storage, ty) {
            (Storage::Cell | Storage::SharedCell, ty) => {
                let cell = self.out.runtime(if declared.storage == Storage::Cell {
                    "Var"
                } else {
                    "Ref"
                });
                quote! { let #pattern = #cell::<#ty>::new(#value); }
            }
            (_, Some(ty)) => quote! { let #pattern: #ty = #value; },
            (_, None) => quote! { let #pattern = #value; },
        });
    }

    fn labelled(
        &mut self,
        label: Label,
        body: &Expr,
        flow: Flow,
        context: Context,
        block: &mut Block,
    ) {
        let exit = match flow {
            Flow::Result => Exit::Function,
            Flow::Leave(Exit::RoundEnd) => Exit::Round,
            Flow::Leave(exit) => exit,
            Flow::Value | Flow::Discard
                if body
                    .any(&mut |part| matches!(part.op, Op::Break(target) if target == label)) =>
            {
                Exit::Block(self.blocks)
            }
            Flow::Value | Flow::Discard => return self.flow(body, flow, context, block),
        };
        let context = if flow == Flow::Discard {
            Context::Untyped
        } else {
            context
        };
        self.exits.insert(label, (exit, context));
        if !matches!(flow, Flow::Value | Flow::Discard) {
            return self.flow(body, flow, context, block);
        }
        self.blocks += 1;
        let (name, inner) = (
            self.label_of(exit),
            self.block(body, Flow::Value, context).braced(),
        );
        self.blocks -= 1;
        self.deliver_compound(quote!(#name: #inner), body, flow, block);
    }

    /// For Rust that gives the value of `expr` itself, whatever the flow.
    fn deliver_compound(
        &mut self,
        tokens: TokenStream,
        expr: &Expr,
        flow: Flow,
        block: &mut Block,
    ) {
        if expr.ty.is_unit() {
            block.push(tokens);
            self.deliver(None, flow, block);
        } else {
            self.deliver(Some(Rust::loose(tokens)), flow, block);
        }
    }

    fn repeat(&mut self, expr: &Expr, flow: Flow, block: &mut Block) {
        let (body, placeholder) = expr.operands.split_last().expect("a loop has a body");
        let result = placeholder.first().map(|placeholder| {
            let (result, hole) = (self.scope.fresh("result"), self.scope.fresh("hole"));
            let placeholder = self.value(placeholder, Context::Typed);
            block.declare(quote! { let mut #result = #placeholder; let mut #hole = &mut #result; });
            self.hole = Some(hole);
            result
        });
        let rounds = self
            .block(body, Flow::Leave(Exit::RoundEnd), Context::Typed)
            .braced();
        let label = self.is_loop_named.then(|| quote!('again:));
        match (result, &self.hole) {
            (Some(result), Some(hole)) => {
                block.push(quote! { *#hole = #label loop #rounds; });
                self.deliver(Some(Rust::tight(result)), flow, block);
            }
            _ => self.deliver_compound(quote!(#label loop #rounds), expr, flow, block),
        }
    }

    fn again(&mut self, parameters: &[LocalId], call: &Expr, flow: Flow, block: &mut Block) {
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for (position, (&parameter, argument)) in parameters.iter().zip(&call.operands).enumerate()
        {
            if argument.local() != Some(parameter) {
                values.push(self.operand(
                    argument,
                    self.program.demand(call, position),
                    Context::Typed,
                ));
                names.push(self.scope.name(parameter).clone());
            }
        }
        match (&names[..], &values[..]) {
            ([], _) => {}
            ([name], [value]) => block.push(quote! { #name = #value; }),
            _ => block.push(
                [tuple(&names), quote!(=), tuple(&values), quote!(;)]
                    .into_iter()
                    .collect(),
            ),
        }
        if flow != Flow::Leave(Exit::RoundEnd) {
            let label = self.label_of(Exit::Round);
            block.push(quote! { continue #label; });
        }
    }

    fn statement(&mut self, expr: &Expr, block: &mut Block) {
        let operands = &expr.operands[..];
        match &expr.op {
            Op::Assign(var) => {
                let (value, name) = (
                    self.value(&operands[0], Context::Typed),
                    self.scope.name(*var),
                );
                block.push(if self.storage(*var).is_cell() {
                    quote! { #name.set(#value); }
                } else {
                    quote! { #name = #value; }
                });
            }
            Op::While => {
                let condition = self.value(&operands[0], Context::Typed).before_block();
                let body = self
                    .block(&operands[1], Flow::Discard, Context::Typed)
                    .braced();
                block.push(quote!(while #condition #body));
            }
            Op::Range(counter, end) => {
                let first = self
                    .value(&operands[0], Context::Untyped)
                    .above(Precedence::Or);
                let last = self
                    .value(&operands[1], Context::Typed)
                    .above(Precedence::Or);
                let range = if *end == RangeEnd::Included {
                    quote!(#first..=#last)
                } else {
                    quote!(#first..#last)
                };
                self.for_loop(*counter, None, range, &operands[2], block);
            }
            Op::Each(item) => {
                let items = self
                    .receiver(operands[0].lent(Storage::View))
                    .then(quote!(.iter()))
                    .tokens;
                let copy = (self.storage(*item) == Storage::Owned).then(|| quote!(&));
                self.for_loop(*item, copy, items, &operands[1], block);
            }
            Op::Extend(path) => self.extend(path, &operands[0], block),
            _ => unreachable!("the caller has checked"),
        }
    }

    fn for_loop(
        &mut self,
        local: LocalId,
        copy: Option<TokenStream>,
        items: TokenStream,
        body: &Expr,
        block: &mut Block,
    ) {
        let depth = self.scope.depth();
        let pattern = self.bind(&[local], body);
        let body = self.block(body, Flow::Discard, Context::Typed).braced();
        self.scope.restore(depth);
        block.push(quote!(for #copy #(#pattern)* in #items #body));
    }

    fn extend(&mut self, path: &[Step], value: &Expr, block: &mut Block) {
        let value = self.value_in(value, Context::Typed, block);
        let (hole, part) = (self.hole.clone(), self.scope.fresh("built"));
        block.push(quote! { *#hole = #value; });
        for step in path {
            let layout = self.program.layout(&step.ty, step.constructor);
            let (count, position) = match layout {
                Layout::Shared => (1, 0),
                Layout::Inline => (
                    self.program.fields(&step.ty, step.constructor).len(),
                    step.field,
                ),
            };
            let fields: Vec<_> = (0..count)
                .map(|at| (at == position).then(|| quote!(#part)))
                .collect();
            let pattern = self
                .out
                .shape(&step.ty, step.constructor, TokenStream::new())
                .pattern(&fields);
            let otherwise = (self.program.constructor_count(&step.ty) > 1)
                .then(|| quote!(else { unreachable!() }));
            let subject = if std::ptr::eq(step, &path[0]) {
                quote!(#hole)
            } else {
                quote!(#part)
            };
            // No local has this name, so it hides none.
            block.push(quote! { let #pattern = #subject #otherwise; });
            let field = index(step.field);
            let next = if layout == Layout::Shared {
                quote!(&mut #part.unique().#field)
            } else {
                quote!(#part)
            };
            match (std::ptr::eq(step, &path[path.len() - 1]), layout) {
                (true, _) => block.push(quote! { #hole = #next; }),
                (false, Layout::Shared) => block.push(quote! { let #part = #next; }),
                (false, Layout::Inline) => {}
            }
        }
    }
}

/// Once a branch has given a value, rustc knows the type of those after it.
pub fn after(branch: &Expr, flow: Flow, context: Context) -> Context {
    if matches!(flow, Flow::Value | Flow::Result) && !branch.diverges() {
        Context::Typed
    } else {
        context
    }
}

/// Adds an `if` or a `match` whose branches follow `flow` themselves.
pub fn compound(tokens: TokenStream, expr: &Expr, flow: Flow, block: &mut Block) {
    match flow {
        Flow::Value | Flow::Result if !expr.ty.is_unit() => block.finish(Rust::loose(tokens)),
        _ => block.push(tokens),
    }
}
