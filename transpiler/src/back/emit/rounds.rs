//! The loops of the source, with their `break` and `continue`.

use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashMap;

use super::code::{Block, Precedence, tuple};
use super::control::{Exit, Flow};
use super::function::{Body, Context, lifetime};
use crate::back::ir::{Expr, Head, Label, LocalId, Op, RangeEnd, Storage, Type};
use crate::base::loops::Jump;

pub struct OpenLoop {
    /// How many labelled blocks are open around it.
    blocks: usize,
    is_named: bool,
}

impl Body<'_, '_> {
    /// `exit` is the label directly around it.
    pub fn source_loop(&mut self, expr: &Expr, exit: Option<Label>, flow: Flow, block: &mut Block) {
        let depth = self.loops.len();
        self.loops.push(OpenLoop {
            blocks: self.blocks,
            is_named: false,
        });
        if let Some(exit) = exit {
            self.exits
                .insert(exit, (Exit::Loop(depth, Jump::Break), Context::Typed));
        }
        let tokens = self.loop_tokens(expr);
        let is_named = self.loops.pop().is_some_and(|open| open.is_named);
        let label = is_named.then(|| name_at(depth)).into_iter();
        block.push(quote!(#(#label:)* #tokens));
        if !expr.diverges() || exit.is_some_and(|exit| expr.breaks_to(exit)) {
            self.deliver(None, flow, block);
        }
    }

    fn loop_tokens(&mut self, expr: &Expr) -> TokenStream {
        match &expr.op {
            Op::While { body, .. } if expr.diverges() => {
                let body = self.round(body);
                quote!(loop #body)
            }
            Op::While { condition, body } => {
                let condition = self.value(condition, Context::Typed).before_block();
                let body = self.round(body);
                quote!(while #condition #body)
            }
            Op::Range {
                counter,
                first,
                last,
                end,
                body,
            } => {
                let first = self.value(first, Context::Untyped).above(Precedence::Or);
                let last = self.value(last, Context::Typed).above(Precedence::Or);
                let (pattern, body) = self.round_with(*counter, body);
                match end {
                    RangeEnd::Included => quote!(for #pattern in #first..=#last #body),
                    RangeEnd::Excluded => quote!(for #pattern in #first..#last #body),
                }
            }
            Op::Each { item, items, body } if items.ty.is_iterator() => {
                let items = self.value(items, Context::Untyped).before_block();
                let (pattern, body) = self.round_with(*item, body);
                quote!(for #pattern in #items #body)
            }
            Op::Each { item, items, body } => {
                let is_text = items.ty == Type::STR;
                let iterator = if is_text {
                    quote!(.chars())
                } else {
                    quote!(.iter())
                };
                let items = self.receiver(items.viewed()).then(iterator);
                let copy = (!is_text && self.storage(*item) == Storage::Owned).then(|| quote!(&));
                let (pattern, body) = self.round_with(*item, body);
                quote!(for #copy #pattern in #items #body)
            }
            _ => unreachable!("it is a loop"),
        }
    }

    /// The pattern and the block of a `for`.
    fn round_with(&mut self, local: LocalId, body: &Expr) -> (TokenStream, TokenStream) {
        let depth = self.scope.depth();
        let (pattern, body) = self.tuple_pattern(local, body);
        let body = self.round(body);
        self.scope.restore(depth);
        (pattern, body)
    }

    /// Binds a local, or the parts into which `body` takes it at once. Gives the rest of `body`.
    fn tuple_pattern<'x>(&mut self, local: LocalId, body: &'x Expr) -> (TokenStream, &'x Expr) {
        let mut tuples = Vec::new();
        let mut parts = vec![local];
        let mut rest = body;
        while let Op::Switch { subject, arms } = &rest.op
            && let (Some(whole), [arm]) = (subject.local(), &arms[..])
            && subject.ty.head == Head::Tuple
            && parts.contains(&whole)
            && !arm.slots.is_empty()
            && !arm.body.mentions(whole)
            && [&[whole], &arm.slots[..]]
                .concat()
                .iter()
                .all(|&part| self.storage(part) == Storage::Owned)
        {
            parts.retain(|&part| part != whole);
            parts.extend(&arm.slots);
            tuples.push((whole, &arm.slots));
            rest = &arm.body;
        }
        let mut patterns: FxHashMap<_, _> =
            parts.iter().copied().zip(self.bind(&parts, rest)).collect();
        for (whole, slots) in tuples.into_iter().rev() {
            let inner: Vec<_> = slots.iter().map(|slot| &patterns[slot]).collect();
            patterns.insert(whole, tuple(&inner));
        }
        (patterns[&local].clone(), rest)
    }

    fn round(&mut self, mut body: &Expr) -> TokenStream {
        let depth = self.loops.len() - 1;
        while let Op::Labelled { label, body: inner } = &body.op
            && !inner.is_loop()
        {
            self.exits
                .insert(*label, (Exit::Loop(depth, Jump::Continue), Context::Typed));
            body = inner;
        }
        self.block(body, Flow::Discard, Context::Typed).braced()
    }

    /// What a jump to the loop at this depth must say.
    pub fn loop_label(&mut self, depth: usize) -> Option<syn::Lifetime> {
        let is_innermost = depth + 1 == self.loops.len();
        let open = &mut self.loops[depth];
        if is_innermost && open.blocks == self.blocks {
            return None;
        }
        open.is_named = true;
        Some(name_at(depth))
    }
}

fn name_at(depth: usize) -> syn::Lifetime {
    match depth {
        0 => lifetime("'rounds"),
        _ => lifetime(&format!("'rounds{}", depth + 1)),
    }
}

/// Whether it is a loop whose `break` can stand for each jump to the label. Rust has none for its
/// condition or its items.
pub fn is_left_from_body(expr: &Expr, label: Label) -> bool {
    let mut head = expr
        .operands()
        .take(expr.operands().count().saturating_sub(1));
    expr.is_loop() && !head.any(|operand| operand.breaks_to(label))
}
