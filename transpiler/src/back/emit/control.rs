//! Statements, branches and jumps.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust, called};
use super::function::{Body, Context, lifetime};
use super::rounds::is_left_from_body;
use crate::back::ir::{Declared, Expr, Head, Label, LocalId, Op, Scaffold, Storage};
use crate::base::loops::Jump;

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
    /// The loop of the source at this depth, or its round.
    Loop(usize, Jump),
    /// The loop of tail calls, from the end of a round.
    RoundEnd,
    /// The loop of tail calls, from the middle of a round.
    Round,
}

impl Body<'_, '_> {
    pub fn block(&mut self, expr: &Expr, flow: Flow, context: Context) -> Block {
        let depth = self.scope.depth();
        let mut block = Block::default();
        self.flow(expr, flow, context, &mut block);
        self.scope.restore(depth);
        block
    }

    /// Adds `expr` to `block`, and sends its value where `flow` says.
    pub fn flow(&mut self, expr: &Expr, flow: Flow, context: Context, block: &mut Block) {
        match &expr.op {
            Op::Let { local, value, body } => {
                match local {
                    Some(local) => self.binding(*local, value, body, block),
                    None => block.append(self.block(value, Flow::Discard, Context::Untyped)),
                }
                self.flow(body, flow, context, block);
            }
            Op::If { .. } if flow != Flow::Discard && expr.is_connective() => {
                self.leaf(expr, flow, context, block)
            }
            Op::If { condition, yes, no } => {
                let condition = self.value(condition, Context::Typed).before_block();
                let then = self.block(yes, flow, context).braced();
                let otherwise = self.block(no, flow, after(yes, flow, context)).into_else();
                compound(quote!(if #condition #then #otherwise), expr, flow, block);
                block.note_if();
            }
            Op::Switch { subject, arms } if self.only_rethrows(subject, arms) => {
                self.pass_on(subject, flow, block)
            }
            Op::Switch { subject, arms } if expr.is_destructuring() => {
                self.destructure(subject, arms, flow, context, block)
            }
            Op::Switch { subject, arms } => self.switch(expr, subject, arms, flow, context, block),
            Op::Unpack {
                node,
                fields,
                how,
                body,
            } => {
                self.unpack(fields, *how, node, body, block);
                self.flow(body, flow, context, block);
            }
            Op::Labelled { label, body }
                if expr.ty.is_unit() && is_left_from_body(body, *label) =>
            {
                self.source_loop(body, Some(*label), flow, block)
            }
            Op::Labelled { label, body } => self.labelled(*label, body, flow, context, block),
            Op::Break { label, value } => {
                let (exit, context) = self.exits[label];
                let flow = match (exit, flow) {
                    (Exit::Function, Flow::Result) | (Exit::Round, Flow::Leave(Exit::RoundEnd)) => {
                        flow
                    }
                    _ => Flow::Leave(exit),
                };
                self.flow(value, flow, context, block);
            }
            Op::Again {
                function,
                arguments,
            } => self.again(*function, arguments, flow, block),
            Op::Throw { exception } => self.throw(expr, exception, flow, block),
            Op::Unreachable => block.push(quote! { ::core::unreachable!(); }),
            Op::Repeat { placeholder, body } => {
                self.repeat(placeholder.as_deref(), body, flow, block)
            }
            Op::Assign { var, value } => {
                self.assign(*var, value, block);
                self.deliver(None, flow, block);
            }
            Op::Store { value, place } => {
                let value = self.value(value, Context::Typed);
                let place = self.assigned(place);
                block.push(quote! { #place = #value; });
                self.deliver(None, flow, block);
            }
            Op::While { .. } | Op::Range { .. } | Op::Each { .. } => {
                self.source_loop(expr, None, flow, block)
            }
            Op::Extend { value, path } => {
                self.extend(path, value, block);
                self.deliver(None, flow, block);
            }
            _ => self.leaf(expr, flow, context, block),
        }
    }

    /// For an expression that is one expression in Rust too.
    fn leaf(&mut self, expr: &Expr, flow: Flow, context: Context, block: &mut Block) {
        if self.wants_result(flow) && self.program.is_fallible_call(expr) {
            let outcome = self.call_outcome(expr, context);
            return self.deliver_as_is(Some(outcome), flow, block);
        }
        if !expr.ty.is_unit() {
            let context = if flow == Flow::Discard {
                Context::Untyped
            } else {
                context
            };
            let value = self.value_in(expr, context, block);
            return self.deliver(Some(value), flow, block);
        }
        if !expr.is_construct() {
            let value = self.value(expr, Context::Untyped);
            let is_call = match expr.op {
                Op::Call { .. } | Op::Apply { .. } => true,
                Op::Primitive { primitive, .. } => {
                    self.program.primitives[primitive].template.ends_with(')')
                }
                _ => false,
            };
            block.push(if is_call {
                quote!(#value;)
            } else {
                quote!(let () = #value;)
            });
        }
        self.deliver(None, flow, block);
    }

    /// `None` stands for `()`.
    pub fn deliver(&mut self, mut value: Option<Rust>, flow: Flow, block: &mut Block) {
        if self.wants_result(flow) {
            let inside = value.map_or(quote!(()), |value| value.tokens);
            value = Some(called(quote!(Ok), vec![Rust::tight(inside)]));
        }
        self.deliver_as_is(value, flow, block);
    }

    pub fn deliver_as_is(&mut self, value: Option<Rust>, flow: Flow, block: &mut Block) {
        match (flow, value) {
            (Flow::Value | Flow::Result, Some(value)) => block.finish(value),
            (Flow::Discard, Some(value)) => block.push(quote! { let _ = #value; }),
            (Flow::Value | Flow::Result | Flow::Discard, None) => {}
            (Flow::Leave(Exit::Function), value) => block.push(quote! { return #value; }),
            (Flow::Leave(exit @ Exit::Loop(_, Jump::Continue)), _) => {
                let label = self.label_of(exit);
                block.push(quote! { continue #label; });
            }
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

    /// For Rust that gives the value of `expr` itself, whatever the flow.
    pub fn deliver_compound(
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

    pub fn label_of(&mut self, exit: Exit) -> Option<syn::Lifetime> {
        match exit {
            Exit::Block(0) => Some(lifetime("'done")),
            Exit::Block(depth) => Some(lifetime(&format!("'done{}", depth + 1))),
            Exit::Loop(depth, _) => self.loop_label(depth),
            _ if self.blocks == 0 && self.loops.is_empty() => None,
            _ => {
                self.is_loop_named = true;
                Some(lifetime("'again"))
            }
        }
    }

    fn binding(&mut self, local: LocalId, value: &Expr, body: &Expr, block: &mut Block) {
        let declared = &self.program.locals[local];
        if let Some(storage) = declared.declared.stand_in() {
            return self.reference_binding(local, storage, value, body, block);
        }
        // The value of a carried `var` is its cell.
        let is_var = declared.declared == Declared::Var && !declared.ty.is_iterator();
        let value = self.value(
            value,
            if is_var {
                Context::Typed
            } else {
                Context::Untyped
            },
        );
        let pattern = self.bind(&[local], body).remove(0);
        let is_evident = matches!(
            declared.ty.head,
            Head::Scaffold(Scaffold::Joined | Scaffold::Sum)
        );
        let ty = (is_var && !is_evident).then(|| self.out.ty(&declared.ty));
        block.declare(match (self.program.storage(local), ty) {
            (storage @ (Storage::Cell | Storage::SharedCell), Some(ty)) => {
                let cell = self.out.cell(storage);
                quote! { let #pattern = #cell::<#ty>::new(#value); }
            }
            (_, Some(ty)) => quote! { let #pattern: #ty = #value; },
            (_, None) => quote! { let #pattern = #value; },
        });
    }

    fn reference_binding(
        &mut self,
        local: LocalId,
        storage: Storage,
        value: &Expr,
        body: &Expr,
        block: &mut Block,
    ) {
        let value = match storage {
            Storage::View => self.exact_view(value),
            _ => self.operand(value, storage, Context::Untyped),
        };
        let pattern = self.bind(&[local], body).remove(0);
        // A pattern may have bound the same reference under the same name.
        if pattern.to_string() != value.tokens.to_string() {
            block.declare(quote! { let #pattern = #value; });
        }
    }

    fn assign(&mut self, var: LocalId, value: &Expr, block: &mut Block) {
        let value = self.value(value, Context::Typed);
        let name = self.scope.name(var);
        block.push(if self.storage(var).is_cell() {
            quote! { #name.set(#value); }
        } else if self.storage(var) == Storage::Exclusive {
            quote! { *#name = #value; }
        } else {
            quote! { #name = #value; }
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
            Flow::Value | Flow::Discard if body.breaks_to(label) => Exit::Block(self.blocks),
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
        let name = self.label_of(exit);
        let inner = self.block(body, Flow::Value, context).braced();
        self.blocks -= 1;
        self.deliver_compound(quote!(#name: #inner), body, flow, block);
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
