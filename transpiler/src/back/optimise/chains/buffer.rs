//! Sequences that wait in a `Vec` until they are whole.

use super::Fusion;
use super::code::iterator_of;
use super::sequence::{Sequence, Start, Step, storage_of};
use crate::back::ir::{
    Bindings, Bound, Declared, Expr, Fallibility, Foreign, Head, LocalId, Op, Storage, Type,
};

impl Fusion<'_> {
    /// Runs the sequence now. Gives the `Vec` of its items, or of references to them.
    pub fn fill_buffer(&mut self, mut sequence: Sequence, setup: &mut Bindings) -> LocalId {
        let held = self.held_item(&sequence);
        let mut lenders = Vec::new();
        if held.is_reference() {
            self.settle(&mut sequence, setup);
            lenders = match &sequence.start {
                Start::Whole(whole) => vec![whole.clone()],
                Start::Iterator(call) => lenders_of(call),
                _ => unreachable!("no other start gives references"),
            };
        }

        // What it is lent here stays in place for as long as the buffer is used.
        let empty = self.rust(
            "Vec::new()",
            lenders,
            Type::new(Head::Foreign(Foreign::Vec), [held]),
        );
        let buffer = self.var("buffer", empty, setup);
        let item = self.local("item", &sequence.item);
        let push = self.push(buffer, item);
        let filling = self.drive(sequence, item, push);
        setup.push((None, filling));
        buffer
    }

    fn push(&mut self, buffer: LocalId, item: LocalId) -> Expr {
        let storage = storage_of(self.program.locals[buffer].ty.item());
        let template = if storage == Storage::Owned {
            "&mut #1.push(#2)"
        } else {
            "&mut #1.push(&#2)"
        };
        let mut push = self.rust(
            template,
            vec![self.read(buffer), self.read(item)],
            Type::UNIT,
        );
        // Only what has a generic type is lent as a `&T`, even if it is a string or a vector.
        if let (
            Storage::Borrowed,
            Op::Primitive {
                primitive, types, ..
            },
        ) = (storage, &mut push.op)
        {
            let variable = self.program.type_names.push("a".into());
            let primitive = &mut self.program.primitives[*primitive];
            primitive.generics.push((variable, Bound::Stored));
            *types = [std::mem::replace(
                &mut primitive.parameters[1].ty,
                Type::parameter(variable),
            )]
            .into();
        }
        push
    }

    /// A reference, where the items lie in something that outlasts the loop.
    pub fn held_item(&self, sequence: &Sequence) -> Type {
        match &sequence.start {
            _ if !sequence.only_selects() || self.program.is_copy(&sequence.item) => {
                sequence.item.clone()
            }
            Start::Whole(_) => sequence.item.reference(Storage::Borrowed),
            Start::Iterator(call) if call.ty.item().is_reference() => call.ty.item().clone(),
            _ => sequence.item.clone(),
        }
    }

    pub fn buffered(&mut self, sequence: Sequence, setup: &mut Bindings) -> Sequence {
        let buffer = self.fill_buffer(sequence, setup);
        self.emptying("#1.into_iter()", buffer)
    }

    pub fn reversed(&mut self, sequence: Sequence, setup: &mut Bindings) -> Sequence {
        let buffer = self.fill_buffer(sequence, setup);
        self.emptying("#1.into_iter().rev()", buffer)
    }

    pub fn sorted(
        &mut self,
        mut sequence: Sequence,
        order: Expr,
        setup: &mut Bindings,
    ) -> Sequence {
        let item = sequence.item.clone();
        if storage_of(&self.held_item(&sequence)) == Storage::View {
            // A closure takes a string as a `&Str`, so the pieces become strings first.
            let piece = self.local("piece", &item);
            let function = self.program.lambda(
                vec![piece],
                Fallibility::Infallible,
                self.read(piece),
                self.span,
            );
            sequence.push(
                Step::Map {
                    function,
                    counter: None,
                },
                item.clone(),
            );
        }
        let buffer = self.fill_buffer(sequence, setup);
        let ty = self.program.locals[buffer].ty.clone();
        let mut order = self.evaluated(order, setup);
        let is_copy = self.program.is_copy(&item);
        if !is_copy {
            order = self.lending(order);
        }
        let template = if is_copy || ty.item().is_reference() {
            "sorting::sorted(#1, #2)"
        } else {
            "sorting::sorted_owned(#1, #2)"
        };
        let mut sorted = self.rust(template, vec![self.read(buffer), order], ty);
        let sorted = self.program.name_value("sorted", &mut sorted, setup);
        self.emptying("#1.into_iter()", sorted)
    }

    /// The same function of two items, for references to them.
    fn lending(&mut self, function: Expr) -> Expr {
        let item = function.ty.function_signature().parameters[0].clone();
        let mut parameters = Vec::new();
        for (position, name) in ["a", "b"].into_iter().enumerate() {
            let name = self
                .parameter_name(&function, position)
                .unwrap_or_else(|| name.into());
            parameters.push(self.program.declare_local(
                name,
                Declared::Lent,
                item.clone(),
                self.span,
            ));
        }
        let body = self.apply(function, self.program.read_all(&parameters, self.span));
        self.program
            .lambda(parameters, Fallibility::Infallible, body, self.span)
    }

    fn emptying(&mut self, template: &str, buffer: LocalId) -> Sequence {
        let held = self.program.locals[buffer].ty.item().clone();
        let iterator = self.rust(template, vec![self.read(buffer)], iterator_of(held.clone()));
        Sequence::new(Start::Iterator(iterator), held.native())
    }

    /// Goes through a buffer that stays.
    pub fn reading(&mut self, buffer: LocalId) -> Sequence {
        let held = self.program.locals[buffer].ty.item().clone();
        let iterator = self.items_of(self.read(buffer));
        Sequence::new(Start::Iterator(iterator), held.native())
    }
}

pub fn is_buffer(ty: &Type) -> bool {
    ty.head == Head::Foreign(Foreign::Vec)
}

/// A buffer that is emptied is lent too, for the sake of what its references point into.
fn lenders_of(operand: &Expr) -> Vec<Expr> {
    match operand.ty.is_iterator() {
        true => operand.operands().flat_map(lenders_of).collect(),
        false if operand.is_literal() || operand.ty == Type::INT => Vec::new(),
        false => vec![operand.clone()],
    }
}
