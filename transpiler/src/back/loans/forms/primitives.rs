//! The library's functions on lists and vectors of values that cannot be copied. They work on loans
//! of the items, unless the items are given away from a vector that nothing shares.

use super::Forms;
use super::calls::widen;
use crate::back::ir::{
    Bound, Expr, Head, Link, LocalId, Op, Primitive, PrimitiveId, PrimitiveParameter, Purpose,
    Scaffold, Source, Type, Types,
};
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::base::rust::RustKind;

/// How many calls deep a value is followed, to see whether it is given away.
const DEEPEST: usize = 4;

impl Forms<'_, '_> {
    pub fn primitive(&mut self, expr: &mut Expr) {
        let Op::Primitive {
            primitive: id,
            types,
            arguments,
        } = &mut expr.op
        else {
            unreachable!("the caller has checked");
        };
        let primitive = self.program().primitives[*id].clone();
        let variables = primitive.variables();
        for (argument, parameter) in arguments.iter_mut().zip(&primitive.parameters) {
            match parameter.mode {
                _ if argument.is_lambda() => {}
                Mode::Mutable => self.changed(argument, &argument.ty.clone()),
                _ if matches!(parameter.ty.head, Head::Parameter(_)) => self.visit(argument),
                _ => self.read(argument),
            }
        }
        if let [iterator] = &mut arguments[..]
            && self.is_iterator(&iterator.ty)
            && variables.is_empty()
            && expr.ty.is_sequence()
        {
            let list = Type::new(expr.ty.head.clone(), [iterator.ty.item().clone()]);
            *expr = self
                .instances
                .program
                .items_of(iterator.take(), list, Source::Rust);
            return;
        }
        match primitive
            .twins
            .loaning
            .filter(|_| self.instances.program.lacks_clone(arguments[0].ty.item()))
        {
            Some(twin) => *id = twin,
            None => self.lend_items(&primitive, types, arguments),
        }
        let mut forms: Vec<_> = types
            .iter()
            .map(|ty| self.widened_at(expr.span, ty))
            .collect();
        for (argument, parameter) in arguments
            .iter()
            .zip(&primitive.parameters)
            .filter(|(each, _)| !each.is_lambda())
        {
            if !matches!(parameter.ty.head, Head::Parameter(_)) || !argument.ty.is_loan() {
                widen(&parameter.ty, &argument.ty, &variables, &mut forms);
            }
        }
        for (argument, parameter) in arguments
            .iter_mut()
            .zip(&primitive.parameters)
            .filter(|(each, _)| each.is_lambda())
        {
            self.step(argument, &parameter.ty, &variables, &mut forms, expr.span);
        }
        if forms.iter().any(|ty| self.instances.program.borrows(ty)) {
            *id = primitive.twins.on_vec.unwrap_or(*id);
        }
        for (argument, parameter) in arguments.iter_mut().zip(&primitive.parameters) {
            self.fit(argument, &parameter.ty.substitute(&variables, &forms));
        }
        if !variables.is_empty() {
            expr.ty = self.program().primitives[*id]
                .result
                .substitute(&variables, &forms);
            *types = forms.into();
        }
    }

    fn lend_items(&mut self, primitive: &Primitive, types: &[Type], arguments: &mut [Expr]) {
        let is_link = matches!(primitive.purpose, Some(Purpose::Chain(_)));
        let step = arguments.last().filter(|last| last.is_lambda()).cloned();
        for (argument, parameter) in arguments.iter_mut().zip(&primitive.parameters) {
            let is_copied = |((variable, bound), ty): (&(VariableId, Bound), &Type)| {
                *bound > Bound::Stored
                    && parameter.ty.mentions(*variable)
                    && self.instances.program.lacks_clone(ty)
                    && (is_link
                        || primitive.twins.lending.is_none()
                        || primitive.result.mentions(*variable)
                        || primitive.twins.on_vec.is_some())
            };
            if !parameter.ty.is_sequence()
                || parameter.mode == Mode::Mutable
                || !primitive.generics.iter().zip(types).any(is_copied)
            {
                continue;
            }
            let is_drained = match step.as_ref().map(|step| &step.op) {
                Some(Op::Lambda(step)) if is_link => step
                    .parameters
                    .last()
                    .is_some_and(|&item| self.drain(argument, item, &step.body)),
                _ => false,
            };
            let is_owned = is_drained || (is_link && self.is_made(argument));
            if !is_owned && self.instances.program.lacks_clone(argument.ty.item()) {
                let item = argument.ty.item().clone().loan();
                self.iterate(argument, "&#1.iter()", Purpose::Lend, item);
            }
        }
    }

    /// Takes the items out of a vector, if `body` gives each away. Tells whether it did.
    pub fn drain(&mut self, items: &mut Expr, item: LocalId, body: &Expr) -> bool {
        let is_drained = self.is_fresh(items) && self.gives_away(item, body, 0);
        if is_drained {
            self.iterate(
                items,
                "loans::drain(#1)",
                Purpose::Drain,
                items.ty.item().clone(),
            );
        }
        is_drained
    }

    fn iterate(&mut self, items: &mut Expr, template: &str, purpose: Purpose, item: Type) {
        let mode = if purpose == Purpose::Lend {
            Mode::Shared
        } else {
            Mode::Value
        };
        let sequence = Type::new(items.ty.head.clone(), [item.clone()]);
        let ty = Type::new(Head::Scaffold(Scaffold::Iterator), [item]);
        let parameters = vec![PrimitiveParameter {
            ty: items.ty.clone(),
            mode,
        }];
        let primitive = Primitive {
            purpose: Some(purpose),
            ..Primitive::new(template, parameters, ty.clone())
        };
        let primitive: PrimitiveId = self.program().primitives.push(primitive);
        let iterator = items.take().wrap(ty, |items| Op::Primitive {
            primitive,
            types: Types::default(),
            arguments: vec![*items],
        });
        *items = self
            .program()
            .items_of(iterator, sequence, Source::Unclonable);
    }

    /// Whether it is a vector of values that cannot be copied, straight from Rust.
    pub fn is_fresh(&self, items: &Expr) -> bool {
        let program = &self.instances.program;
        items.ty.head == Head::Vector
            && program.lacks_clone(items.ty.item())
            && (items
                .callee()
                .is_some_and(|callee| program.functions[callee].is_extern())
                || items
                    .local()
                    .is_some_and(|local| self.fresh.contains(&local)))
    }

    /// Whether its items come one by one, so that a loop owns each.
    pub fn is_made(&self, items: &Expr) -> bool {
        let purpose = self
            .instances
            .program
            .primitive_of(items)
            .and_then(|primitive| primitive.purpose);
        matches!(
            purpose,
            Some(Purpose::Chain(Link::Source(_) | Link::Adapter(_)))
        ) || matches!(items.op, Op::List { .. })
    }

    /// Whether it is the program's `iterator`.
    pub fn is_iterator(&self, ty: &Type) -> bool {
        matches!(self.instances.program.kind_of(ty), Some(RustKind::Iterator))
    }

    fn gives_away(&self, local: LocalId, code: &Expr, depth: usize) -> bool {
        let (program, originals) = (&self.instances.program, &self.instances.originals);
        code.any(&mut |part| {
            let mut positions = part
                .operands()
                .enumerate()
                .filter(|(_, each)| each.local() == Some(local));
            positions.any(|(at, _)| match part.op {
                Op::Call { function, .. } => {
                    let callee = &originals[function];
                    let parameter = callee.parameters[at];
                    program.locals[parameter].declared.is_plain_value()
                        && (callee.is_extern()
                            || (depth < DEEPEST
                                && self.gives_away(parameter, &callee.body, depth + 1)))
                }
                Op::Construct { .. } => program
                    .data_of(&part.ty)
                    .is_some_and(|data| data.is_generated() || data.is_foreign()),
                Op::Let {
                    local: Some(var), ..
                } => at == 0 && program.locals[var].declared.can_change(),
                _ => false,
            })
        })
    }
}
