//! Lists and vectors that a `val` names, but that need not exist.

use super::Fusion;
use super::conduct::Conduct;
use super::patterns::tests_of;
use super::sequence::storage_of;
use super::shape::Position;
use crate::back::ir::{
    Adapter, Bindings, DataId, Expr, Head, Link, LocalId, Op, Purpose, Source, Storage,
};

impl Fusion<'_> {
    /// Rewrites the `val` that `expr` starts with, and tells whether it did.
    pub fn join_named(&mut self, expr: &mut Expr) -> bool {
        let Op::Let {
            local: Some(local),
            value,
            body,
        } = &mut expr.op
        else {
            return false;
        };
        let local = *local;
        let is_literal = self.shapes().is_literal(value);
        if !self.program.locals[local].declared.is_plain_value()
            || !(is_literal || self.shapes().is_producer(value))
            // A `val` ends the steps that run item by item, and holds loans in a `Vec` anyway.
            || self.shapes().starts_in_rust(value)
            || self.program.borrows(&value.ty)
        {
            return false;
        }
        let uses = self.shapes().uses(local, body, Position::Other);
        let is_list = value.ty.head == Head::Data(DataId::LIST);
        let mut setup = Vec::new();
        if (uses.inputs, uses.others) == (1, 0)
            && !uses.is_repeated
            && !is_literal
            && self.can_wait(local, value, body)
        {
            replace_use(body, local, value.take());
        } else if is_literal || !is_list || uses.may_be_kept || uses.inputs + uses.others == 0 {
            return false;
        } else if uses.others == 0 && self.is_free_to_repeat(value) {
            self.name_operands(value, &mut setup);
            body.substitute(local, value);
        } else if tests_of(local, body) == uses.others && self.can_buffer(value) {
            self.read_from_buffer(local, value.take(), body, uses.inputs, &mut setup);
        } else {
            return false;
        }
        *expr = Expr::bind_all(setup, body.take());
        self.is_changed = true;
        true
    }

    /// Whether the value may be computed at its only use.
    fn can_wait(&self, local: LocalId, value: &Expr, body: &Expr) -> bool {
        let conduct = self.conduct(value);
        conduct.is_neutral()
            || self
                .conduct_before(local, body)
                .is_some_and(|before| self.commute(&conduct, &before))
    }

    /// That of all that runs before the use of `local`. `None` if a branch may pass it by.
    fn conduct_before(&self, local: LocalId, mut code: &Expr) -> Option<Conduct> {
        let mut before = Conduct::default();
        'inward: while code.local() != Some(local) {
            for operand in code.strict_operands() {
                if operand.mentions(local) {
                    code = operand;
                    continue 'inward;
                }
                before.add(&self.conduct(operand));
            }
            let mut tails = code.tails();
            code = tails.next().filter(|_| tails.next().is_none())?;
        }
        Some(before)
    }

    /// Whether going through it again costs no more than going through a list.
    fn is_free_to_repeat(&self, value: &Expr) -> bool {
        match self.shapes().link(value) {
            Some(Link::Source(Source::Numbers | Source::Characters)) => true,
            Some(Link::Adapter(Adapter::Convert)) => !value
                .operands()
                .any(|input| self.shapes().is_producer(input)),
            _ => false,
        }
    }

    fn name_operands(&mut self, call: &mut Expr, setup: &mut Bindings) {
        for operand in call.operands_mut() {
            let is_constant = operand.is_literal() || operand.truth().is_some();
            if !is_constant && !self.program.is_fixed_place(operand.viewed()) {
                self.program.name_value("operand", operand, setup);
            }
        }
    }

    /// Its uses will get references, so what they keep must be cheap to copy, unless the list had
    /// copies too.
    fn can_buffer(&self, mut value: &Expr) -> bool {
        let is_plain = self.program.is_plain(value.ty.item());
        while let (
            Some(Link::Adapter(Adapter::Filter | Adapter::Remove | Adapter::Sort | Adapter::Take)),
            false,
        ) = (self.shapes().link(value), is_plain)
        {
            value = value.operands().next().expect("it takes items");
            if !self.shapes().is_producer(value) || self.is_free_to_repeat(value) {
                return true;
            }
        }
        is_plain
    }

    fn read_from_buffer(
        &mut self,
        local: LocalId,
        value: Expr,
        body: &mut Expr,
        inputs: usize,
        setup: &mut Bindings,
    ) {
        let ty = value.ty.clone();
        let sequence = self.plan(value, setup);
        if inputs == 0 && sequence.is_bare() {
            return self.match_items(local, sequence, body, setup);
        }
        let buffer = self.fill_buffer(sequence, setup);
        // It changes no more, so a closure can borrow it.
        let mut filled = self.read(buffer);
        let name = self.program.locals[local].name.clone();
        let buffer = self.program.name_value(&name, &mut filled, setup);
        if tests_of(local, body) > 0 {
            let items = self.reading(buffer);
            self.match_items(local, items, body, setup);
        }
        let items = self.rust(self.buffer_template(buffer), vec![filled], ty);
        if let Op::Primitive { primitive, .. } = items.op {
            self.program.primitives[primitive].purpose =
                Some(Purpose::Chain(Link::Source(Source::Buffer)));
        }
        body.substitute(local, &items);
    }

    /// Makes the list after all, for a use that is not fused.
    fn buffer_template(&self, buffer: LocalId) -> &'static str {
        match storage_of(self.program.locals[buffer].ty.item()) {
            Storage::View => "gather::strings(&#1)",
            Storage::Borrowed => "gather::copies(&#1)",
            _ => "vector::to_list(&#1)",
        }
    }
}

fn replace_use(body: &mut Expr, local: LocalId, value: Expr) {
    let mut value = Some(value);
    body.walk_mut(&mut |part| {
        if let Some(value) = value.take_if(|_| part.local() == Some(local)) {
            *part = value;
        }
    });
}
