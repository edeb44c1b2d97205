//! Building in place: in a node that is reused, and in the hole of a loop's result.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Rust, index};
use super::function::{Body, Context};
use crate::back::ir::{Expr, Layout, LocalId, Op, Step, Write};

/// A reused node whose fields can be written.
pub struct OpenNode {
    /// The fields that were taken out.
    vacant: Vec<usize>,
    is_in_hole: bool,
}

/// How a reused node is made ready for its writes.
pub enum Opening<'e> {
    /// It gets all its own fields back, and is passed on as it is.
    None,
    Here,
    /// It is sure to fill the hole, as this constructor. Putting it there first lets one test for
    /// other owners serve both the writes and the next hole.
    InHole(&'e Step),
}

impl<'e> Opening<'e> {
    pub fn of(fields: &[LocalId], contents: LocalId, body: &'e Expr) -> Self {
        let mut needs_fields = |part: &Expr| match &part.op {
            Op::Refill {
                contents: through,
                writes,
                ..
            } => *through == contents && !writes.is_empty(),
            _ => part.local().is_some_and(|local| fields.contains(&local)),
        };
        if !body.any(&mut needs_fields) {
            return Self::None;
        }
        step_into(contents, body).map_or(Self::Here, Self::InHole)
    }
}

/// The first step of the `Extend` that fills the hole with this node, if nothing can come between.
fn step_into(contents: LocalId, expr: &Expr) -> Option<&Step> {
    let mut uses_hole = |part: &Expr| matches!(part.op, Op::Extend { .. } | Op::Again { .. });
    let mut stays = |value: &Expr| !value.can_leave() && !value.any(&mut uses_hole);
    match &expr.op {
        Op::Extend { value, path } => {
            let is_node = refill_in(value).is_some_and(|(through, _)| through == contents);
            path.first().filter(|_| is_node && stays(value))
        }
        Op::Let { value, body, .. } if stays(value) => step_into(contents, body),
        Op::Let { value, .. } => step_into(contents, value),
        _ => None,
    }
}

/// For a constructor around a reused node.
fn refill_in(value: &Expr) -> Option<(LocalId, &[Write])> {
    let Op::Construct { slots, .. } = &value.op else {
        return None;
    };
    match &slots.first()?.op {
        Op::Refill {
            contents, writes, ..
        } => Some((*contents, writes)),
        _ => None,
    }
}

impl Body<'_, '_> {
    /// Makes the node unique, and takes out the fields that are used.
    pub fn reuse(
        &mut self,
        fields: &[LocalId],
        contents: LocalId,
        node: &Expr,
        body: &Expr,
        block: &mut Block,
    ) {
        let opening = Opening::of(fields, contents, body);
        let node = match opening {
            Opening::None => return,
            Opening::Here => self.receiver(node).tokens,
            Opening::InHole(step) => {
                let node = self.receiver(node);
                let value = self
                    .out
                    .shape(&step.ty, step.constructor, TokenStream::new())
                    .build(&[node]);
                let filled = self.fill_hole(value);
                self.enter(step, filled, block)
            }
        };
        let used = self.used_among(fields);
        let mut names = self
            .bind(&[&[contents], &used[..]].concat(), body)
            .into_iter();
        let open = names.next();
        block.declare(quote! { let #open = #node.make_mut(); });
        let mut vacant = Vec::new();
        let taken = fields
            .iter()
            .enumerate()
            .filter(|(_, field)| used.contains(field));
        for ((position, &field), name) in taken.zip(names) {
            let ty = &self.program.locals[field].ty;
            let member = index(position);
            let value = match self.program.vacancy(ty, body.span) {
                Some(vacancy) => {
                    vacant.push(position);
                    let vacancy = self.value(&vacancy, Context::Typed);
                    quote!(::core::mem::replace(&mut #open.#member, #vacancy))
                }
                None if self.program.is_copy(ty) => quote!(#open.#member),
                None => quote!(#open.#member.clone()),
            };
            block.declare(quote! { let #name = #value; });
        }
        let is_in_hole = matches!(opening, Opening::InHole(_));
        self.open_nodes
            .insert(contents, OpenNode { vacant, is_in_hole });
    }

    /// Writes the new fields in `block`, and gives the node.
    pub fn refill(
        &mut self,
        contents: LocalId,
        writes: &[Write],
        node: &Expr,
        block: &mut Block,
    ) -> Rust {
        self.write_fields(contents, writes, block);
        self.value(node, Context::Typed)
    }

    fn write_fields(&mut self, contents: LocalId, writes: &[Write], block: &mut Block) {
        for write in writes {
            let value = self.value(&write.value, Context::Typed);
            let member = index(write.position);
            let open = self.scope.name(contents);
            let field = quote!(#open.#member);
            if self.open_nodes[&contents].vacant.contains(&write.position) {
                let fill = self.fill(quote!(&mut #field), value.tokens);
                block.push(quote! { #fill; });
            } else {
                block.push(quote! { #field = #value; });
            }
        }
    }

    /// Fills the hole, and then follows the path to the next one.
    pub fn extend(&mut self, path: &[Step], value: &Expr, block: &mut Block) {
        let is_there = |contents| {
            self.open_nodes
                .get(&contents)
                .is_some_and(|node| node.is_in_hole)
        };
        let (mut place, rest) = match refill_in(value).filter(|&(contents, _)| is_there(contents)) {
            Some((contents, writes)) => {
                self.write_fields(contents, writes, block);
                let open = self.scope.name(contents);
                let member = index(path[0].field);
                (quote!(&mut #open.#member), &path[1..])
            }
            None => {
                let value = self.value_in(value, Context::Typed, block);
                (self.fill_hole(value), path)
            }
        };
        for step in rest {
            let slot = self.enter(step, place, block);
            let member = index(step.field);
            place = match self.program.layout(&step.ty, step.constructor) {
                Layout::Shared => quote!(&mut #slot.unique().#member),
                Layout::Inline => slot,
            };
        }
        let hole = &self.hole;
        block.push(quote! { #hole = #place; });
    }

    fn fill_hole(&mut self, value: Rust) -> TokenStream {
        let hole = self.hole.clone();
        self.fill(quote!(#hole), value.tokens)
    }

    /// An assignment would first test whether the vacancy needs a drop.
    pub fn fill(&mut self, vacancy: TokenStream, value: TokenStream) -> TokenStream {
        let module = self.out.runtime("in_place");
        quote!(#module::fill(#vacancy, #value))
    }

    /// Names the slot through which a step leads, and gives that name.
    fn enter(&mut self, step: &Step, subject: TokenStream, block: &mut Block) -> TokenStream {
        // No local has this name, so it hides none.
        let name = self.scope.fresh("built");
        let slots = match self.program.layout(&step.ty, step.constructor) {
            Layout::Shared => vec![Some(quote!(#name))],
            Layout::Inline => {
                let mut slots = vec![None; self.program.fields(&step.ty, step.constructor).len()];
                slots[step.field] = Some(quote!(#name));
                slots
            }
        };
        let pattern = self
            .out
            .shape(&step.ty, step.constructor, TokenStream::new())
            .pattern(&slots);
        let can_fail = self.program.constructor_count(&step.ty) > 1;
        let otherwise = can_fail.then(|| quote!(else { ::core::unreachable!() }));
        block.declare(quote! { let #pattern = #subject #otherwise; });
        quote!(#name)
    }
}
