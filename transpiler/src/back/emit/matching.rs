//! `match`, and the `let`s that take a value apart.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust, tuple};
use super::control::{Exit, Flow, after, compound};
use super::function::{Body, Context};
use super::values::literal;
use crate::back::ir::{Arm, Expr, Head, LocalId, Op, Storage, Test, Unpacking};

/// Whether patterns meet the subject itself or a reference to it.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    Place,
    Reference,
}

impl Body<'_, '_> {
    pub fn switch(
        &mut self,
        expr: &Expr,
        subject: &Expr,
        arms: &[Arm],
        flow: Flow,
        mut context: Context,
        block: &mut Block,
    ) {
        let (style, tokens) = self.subject(subject, arms);
        if let ([yes, no], Flow::Value | Flow::Result) = (arms, flow)
            && yes.body.truth() == Some(true)
            && no.body.truth() == Some(false)
// The printer does not format what stands in a macro.
&& is_short(subject)
        {
            let pattern = self.pattern(subject, yes, style);
            let test = Rust::tight(quote!(::core::matches!(#tokens, #pattern)));
            return self.deliver(Some(test), flow, block);
        }
        let mut written = Vec::new();
        for arm in arms {
            let depth = self.scope.depth();
            let pattern = self.pattern(subject, arm, style);
            let code = self.block(&arm.body, flow, context).into_expression();
            self.scope.restore(depth);
            written.push(quote!(#pattern => #code,));
            context = after(&arm.body, flow, context);
        }
        let tokens = tokens.before_block();
        compound(quote!(match #tokens { #(#written)* }), expr, flow, block);
    }

    /// For a switch that goes on in its first arm only.
    pub fn destructure(
        &mut self,
        subject: &Expr,
        arms: &[Arm],
        flow: Flow,
        context: Context,
        block: &mut Block,
    ) {
        let (style, tokens) = self.subject(subject, arms);
        let (matched, unmatched) = arms.split_first().expect("there is an arm to go on in");
        let leave = Flow::Leave(Exit::Function);
        let otherwise = unmatched
            .first()
            .map(|arm| self.block(&arm.body, leave, Context::Typed).braced());
        let pattern = self.pattern(subject, matched, style);
        block.declare(match otherwise {
            Some(otherwise) => {
                let subject = tokens.at_least(Precedence::Prefix);
                quote! { let #pattern = #subject else #otherwise; }
            }
            None => quote! { let #pattern = #tokens; },
        });
        self.flow(&matched.body, flow, context, block);
    }

    fn subject(&mut self, subject: &Expr, arms: &[Arm]) -> (Style, Rust) {
        let style = self.style(subject, arms.iter().flat_map(|arm| &arm.slots));
        let tokens = match style {
            _ if subject.ty.head == Head::Str => self.exact_view(subject),
            Style::Reference => self.operand(subject, Storage::Borrowed, Context::Untyped),
            Style::Place => match &subject.op {
                // Patterns take what they bind before any arm can assign it.
                Op::Snapshot { place } => self.value(place, Context::Untyped),
                _ => self.inspected(subject),
            },
        };
        (style, tokens)
    }

    /// Matching on a reference spares the `ref`s, but cannot bind anything by value.
    fn style<'l>(&self, subject: &Expr, parts: impl Iterator<Item = &'l LocalId>) -> Style {
        let bound: Vec<_> = parts
            .filter(|part| self.scope.used.contains(part))
            .collect();
        let is_borrowed = |local| self.storage(local) == Storage::Borrowed;
        let is_lent = subject.local().is_some_and(is_borrowed);
        let lends_all = bound.iter().all(|&&part| is_borrowed(part));
        if lends_all && (is_lent || !bound.is_empty()) {
            Style::Reference
        } else {
            Style::Place
        }
    }

    fn pattern(&mut self, subject: &Expr, arm: &Arm, style: Style) -> TokenStream {
        match &arm.test {
            Test::Otherwise => quote!(_),
            Test::Literal(value) => literal(value, Context::Typed).tokens,
            Test::Range(low, high) => {
                let [low, high] = [low, high].map(|end| literal(end, Context::Typed));
                quote!(#low..=#high)
            }
            Test::Constructor(constructor) => {
                let slots = self.part_patterns(&arm.slots, style, &arm.body);
                self.out
                    .shape(&subject.ty, *constructor, TokenStream::new())
                    .pattern(&slots)
            }
        }
    }

    /// `None` for a part that nothing uses.
    fn part_patterns(
        &mut self,
        parts: &[LocalId],
        style: Style,
        body: &Expr,
    ) -> Vec<Option<TokenStream>> {
        let used = self.used_among(parts);
        let mut names = self.bind(&used, body).into_iter();
        let pattern = |part: &LocalId| {
            let name = used.contains(part).then(|| names.next())??;
            let needs_ref = style == Style::Place && self.storage(*part) == Storage::Borrowed;
            Some(if needs_ref { quote!(ref #name) } else { name })
        };
        parts.iter().map(pattern).collect()
    }

    pub fn used_among(&self, locals: &[LocalId]) -> Vec<LocalId> {
        locals
            .iter()
            .copied()
            .filter(|local| self.scope.used.contains(local))
            .collect()
    }

    pub fn unpack(
        &mut self,
        fields: &[LocalId],
        how: Unpacking,
        node: &Expr,
        body: &Expr,
        block: &mut Block,
    ) {
        let mut style = Style::Place;
        let mut source = match how {
            Unpacking::Reuse(contents) => return self.reuse(fields, contents, node, body, block),
            Unpacking::Take => self
                .value(node, Context::Untyped)
                .then(quote!(.into_inner())),
            Unpacking::Peek => {
                style = self.style(node, fields.iter());
                self.inspected(node).prefixed(quote!(*))
            }
        };
        if style == Style::Reference {
            source = source.prefixed(quote!(&));
        }
        let patterns = self.part_patterns(fields, style, body).into_iter();
        let patterns: Vec<_> = patterns.map(|field| field.unwrap_or(quote!(_))).collect();
        let pattern = tuple(&patterns);
        block.declare(quote! { let #pattern = #source; });
    }
}

/// Whether it is a place, or one call on places and literals.
fn is_short(subject: &Expr) -> bool {
    let is_atom = |expr: &Expr| expr.viewed().root().is_some() || expr.is_literal();
    let is_call = matches!(
        subject.op,
        Op::Call { .. } | Op::Primitive { .. } | Op::Apply { .. } | Op::Snapshot { .. }
    );
    is_atom(subject) || (is_call && subject.operands().all(is_atom))
}
