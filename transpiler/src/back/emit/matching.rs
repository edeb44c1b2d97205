//! `match`, and the `let`s that take a value apart.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust, index, tuple};
use super::control::{Exit, Flow, after, compound};
use super::function::{Body, Context};
use super::operands::literal;
use crate::back::ir::{Arm, Expr, Head, LocalId, Op, Storage, Test, Unpacking};

/// Whether patterns meet the subject itself or a reference to it.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Place,
    Reference,
}

impl Body<'_, '_> {
    pub fn switch(
        &mut self,
        arms: &[Arm],
        expr: &Expr,
        flow: Flow,
        mut context: Context,
        block: &mut Block,
    ) {
        let (subject, bodies) = expr.operands.split_first().expect("a switch has a subject");
        let style = self.style(subject, arms.iter().flat_map(|arm| &arm.fields));
        let tokens = match style {
            _ if subject.ty.head == Head::Str => self.exact_view(subject),
            Subject::Reference => self.operand(subject, Storage::Borrowed, Context::Untyped),
            Subject::Place => self.inspected(subject),
        };
        if expr.is_destructuring() {
            let otherwise = bodies.get(1).map(|failure| {
                self.block(failure, Flow::Leave(Exit::Function), Context::Typed)
                    .braced()
            });
            let pattern = self.pattern(subject, &arms[0], style, &bodies[0]);
            block.declare(match otherwise {
                Some(otherwise) => {
                    let subject = tokens.at_least(Precedence::Prefix);
                    quote! { let #pattern = #subject else #otherwise; }
                }
                None => quote! { let #pattern = #tokens; },
            });
            return self.flow(&bodies[0], flow, context, block);
        }
        if let ([arm, _], [yes, no], Flow::Value | Flow::Result) = (arms, bodies, flow)
            && (yes.truth(), no.truth()) == (Some(true), Some(false))
        {
            let pattern = self.pattern(subject, arm, style, yes);
            return block.finish(Rust::tight(quote!(matches!(#tokens, #pattern))));
        }
        let mut written = Vec::new();
        for (arm, body) in arms.iter().zip(bodies) {
            let depth = self.scope.depth();
            let pattern = self.pattern(subject, arm, style, body);
            let code = self.block(body, flow, context).into_expression();
            self.scope.restore(depth);
            written.push(quote!(#pattern => #code,));
            context = after(body, flow, context);
        }
        let tokens = tokens.before_block();
        compound(quote!(match #tokens { #(#written)* }), expr, flow, block);
    }

    /// Matching on a reference spares the `ref`s, but cannot bind anything by value.
    fn style<'l>(&self, subject: &Expr, fields: impl Iterator<Item = &'l LocalId>) -> Subject {
        let bound: Vec<_> = fields
            .filter(|field| self.scope.used.contains(field))
            .map(|&field| self.storage(field))
            .collect();
        let is_lent = subject
            .local()
            .is_some_and(|local| self.storage(local) == Storage::Borrowed);
        let lends_all = bound.iter().all(|&storage| storage == Storage::Borrowed);
        if lends_all && (is_lent || !bound.is_empty()) {
            Subject::Reference
        } else {
            Subject::Place
        }
    }

    fn pattern(&mut self, subject: &Expr, arm: &Arm, style: Subject, body: &Expr) -> TokenStream {
        match &arm.test {
            Test::Otherwise => quote!(_),
            Test::Literal(value) => literal(value, Context::Typed).tokens,
            Test::Constructor(constructor) => {
                let fields = self.field_patterns(&arm.fields, style, body);
                self.out
                    .shape(&subject.ty, *constructor, TokenStream::new())
                    .pattern(&fields)
            }
        }
    }

    fn field_patterns(
        &mut self,
        fields: &[LocalId],
        style: Subject,
        body: &Expr,
    ) -> Vec<Option<TokenStream>> {
        let used: Vec<_> = fields
            .iter()
            .copied()
            .filter(|field| self.scope.used.contains(field))
            .collect();
        let mut names = self.bind(&used, body).into_iter();
        let pattern = |field: &LocalId| {
            let name = used.contains(field).then(|| names.next())??;
            Some(
                if style == Subject::Place && self.storage(*field) == Storage::Borrowed {
                    quote!(ref #name)
                } else {
                    name
                },
            )
        };
        fields.iter().map(pattern).collect()
    }

    pub fn unpack(
        &mut self,
        fields: &[LocalId],
        how: Unpacking,
        node: &Expr,
        body: &Expr,
        block: &mut Block,
    ) {
        let (style, source) = match how {
            Unpacking::Reuse(contents) => return self.reuse(fields, contents, node, body, block),
            Unpacking::Take => (
                Subject::Place,
                self.value(node, Context::Untyped)
                    .then(quote!(.into_inner())),
            ),
            Unpacking::Peek => match (
                self.style(node, fields.iter()),
                self.inspected(node).prefixed(quote!(*)),
            ) {
                (Subject::Reference, contents) => {
                    (Subject::Reference, contents.prefixed(quote!(&)))
                }
                place => place,
            },
        };
        let patterns: Vec<_> = self
            .field_patterns(fields, style, body)
            .into_iter()
            .map(|field| field.unwrap_or(quote!(_)))
            .collect();
        let pattern = tuple(&patterns);
        block.declare(quote! { let #pattern = #source; });
    }

    fn reuse(
        &mut self,
        fields: &[LocalId],
        contents: LocalId,
        node: &Expr,
        body: &Expr,
        block: &mut Block,
    ) {
        let used: Vec<_> = fields
            .iter()
            .copied()
            .filter(|field| self.scope.used.contains(field))
            .collect();
        if !opens_node(fields, contents, body) {
            return;
        }
        let node = self.receiver(node);
        let mut names = self
            .bind(&[&[contents], &used[..]].concat(), body)
            .into_iter();
        let contents = names.next();
        block.declare(quote! { let #contents = #node.make_mut(); });
        for ((position, &field), name) in fields
            .iter()
            .enumerate()
            .filter(|(_, field)| used.contains(field))
            .zip(names)
        {
            let (ty, position) = (&self.program.locals[field].ty, index(position));
            let value = match self.program.vacancy(ty, body.span) {
                Some(vacancy) => {
                    let vacancy = self.value(&vacancy, Context::Typed);
                    quote!(::core::mem::replace(&mut #contents.#position, #vacancy))
                }
                None if self.program.is_copy(ty) => quote!(#contents.#position),
                None => quote!(#contents.#position.clone()),
            };
            block.declare(quote! { let #name = #value; });
        }
    }

    /// Writes the new fields in `block`, and gives the node.
    pub fn refill(
        &mut self,
        contents: LocalId,
        positions: &[usize],
        operands: &[Expr],
        block: &mut Block,
    ) -> Rust {
        for (&position, value) in positions.iter().zip(operands) {
            let (value, position) = (self.value(value, Context::Typed), index(position));
            let contents = self.scope.name(contents);
            block.push(quote! { #contents.#position = #value; });
        }
        self.value(&operands[positions.len()], Context::Typed)
    }
}

/// A reused node that gets all its own fields back is passed on as it is.
pub fn opens_node(fields: &[LocalId], contents: LocalId, body: &Expr) -> bool {
    body.any(&mut |part| match &part.op {
        Op::Refill(through, positions) => *through == contents && !positions.is_empty(),
        _ => part.local().is_some_and(|local| fields.contains(&local)),
    })
}
