//! The parts of a `var` that are assigned or lent.
//!
//! A part that Rust cannot reach as it is, such as a field behind a node or a `Vec` of the user's,
//! takes a *detour*: it is copied into a `var`, changed there, and put back.

use super::intrinsic::{self, Treatment};
use super::{Lowering, damage};
use crate::back::ir::{Bindings, Data, Declared, Expr, Foreign, Head, OBJECT, Op, TARGET, Type};
use crate::base::module::Origin;
use crate::base::parameter::{Mode, Role};
use crate::base::rust::{Conversion, Pointer};
use crate::base::source::Span;
use crate::check::typed::{Body, Expression, ExpressionKind};
use crate::check::types::DataId;
use crate::diagnostics::wording::backend::BackendError;

enum Step<'a> {
    Field(DataId, &'a str),
    Slot(&'a Expression),
    /// With the conversion, and the position of the field that stands for it.
    Behind(&'a Expression, usize),
}

/// What runs around a change, in the order of its fields.
#[derive(Default)]
struct Preparation {
    operands: Bindings,
    detours: Bindings,
    /// After the change, from last to first.
    returns: Vec<Expr>,
}

impl<'a> Lowering<'a> {
    pub fn store(&mut self, place: &Expression, value: &Expression, span: Span) -> Expr {
        let mut preparation = Preparation::default();
        let compound = compound_of(place, value);
        let place = self.place(place, &mut preparation);
        if let Some((operator, operand)) = compound
            && preparation.detours.is_empty()
            && let Some(change) = self.change_entry(&place, operator, operand, span)
        {
            return self.prepared(change, preparation);
        }
        let mut value = self.expression_as(value, &place.ty);
        if !preparation.detours.is_empty() {
            self.evaluate(&mut value, &mut preparation);
        }
        self.prepared(
            Expr {
                span,
                ..Expr::store(place, value)
            },
            preparation,
        )
    }

    /// A call such as `rows[i].push(x)`.
    pub fn call_on_part(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Option<Expr> {
        let signature = self.function_type(callee.ty)?;
        let passed = || arguments.iter().zip(&signature.parameters);
        if !passed().any(|(_, parameter)| parameter.mode == Mode::Mutable) {
            return None;
        }
        let library = match callee.kind {
            ExpressionKind::Global(id, _) => Some(&self.source.definitions[id]),
            _ => None,
        };
        let library =
            library.filter(|each| self.source.modules[each.module].origin == Origin::Library);
        let is_plain = passed()
            .skip(1)
            .all(|(_, each)| each.mode != Mode::Mutable && each.role != Role::Optional);
        let parts: Vec<_> = passed()
            .map(|(argument, parameter)| {
                argument.as_ref().filter(|place| {
                    parameter.mode == Mode::Mutable
                        && self.step(place).is_some()
                        && (self.is_rusts(place)
                            || (library.is_some() && is_plain && self.is_place(place)))
                        && !damage::is_damaged_place(self.source, place)
                })
            })
            .collect();
        if parts.iter().all(Option::is_none) {
            return None;
        }
        let mut preparation = Preparation::default();
        let mut lowered = Vec::new();
        for (part, (argument, parameter)) in parts.into_iter().zip(passed()) {
            let Some(part) = part else {
                lowered.push(self.argument_for(argument.as_ref(), parameter, span));
                continue;
            };
            let mut place = self.native_place(part, &mut preparation);
            if place.is_changing_part()
                && library.is_some_and(|each| !matches!(each.body, Body::Extern(_)))
            {
                // Generated code takes a `&mut` as a cell.
                place = self.change_a_copy(place.clone(), &place.ty, &mut preparation);
            }
            lowered.push(place);
        }
        for (argument, parameter) in lowered.iter_mut().zip(&signature.parameters) {
            let is_lent =
                parameter.mode != Mode::Value && argument.viewed().base().local().is_some();
            if !preparation.detours.is_empty()
                && parameter.mode != Mode::Mutable
                && (library.is_some() || !is_lent)
            {
                self.evaluate(argument, &mut preparation);
            }
        }
        let call = self.call_with(callee, lowered, span);
        let call = self.reveal(call, signature.result);
        Some(self.prepared(call, preparation))
    }

    /// Whether it lies behind a pointer, or is a field of a type from Rust. Any function can be
    /// lent such a part.
    fn is_rusts(&mut self, place: &Expression) -> bool {
        let mut steps = std::iter::successors(self.step(place), |(whole, _)| self.step(whole));
        let is_behind = steps.any(|(_, step)| matches!(step, Step::Behind(..)));
        let ty = self.ty(place.ty);
        is_behind
            || (self.is_place(place) && self.program.data_of(&ty).is_some_and(Data::is_foreign))
    }

    fn is_place(&self, place: &Expression) -> bool {
        match (self.step(place), &place.kind) {
            (Some((whole, _)), _) => self.is_place(whole),
            (None, ExpressionKind::Local(local, _)) => {
                let var = self.scope.values.get(local).and_then(Expr::local);
                var.is_some_and(|var| self.program.locals[var].declared.can_change())
            }
            (None, _) => false,
        }
    }

    /// What a call reads a part of, and which part.
    fn step<'e>(&self, place: &'e Expression) -> Option<(&'e Expression, Step<'e>)>
    where
        'a: 'e,
    {
        let ExpressionKind::Call(callee, arguments) = &place.kind else {
            return None;
        };
        let ExpressionKind::Global(id, _) = callee.kind else {
            return None;
        };
        let definition = &self.source.definitions[id];
        let is_index = || {
            self.source.modules[definition.module].origin == Origin::Library
                && intrinsic::declared_by(definition)
                    .is_some_and(|each| each.kind == Treatment::Index)
        };
        match (&definition.body, &arguments[..]) {
            (Body::Selector(data, name), [Some(whole)]) => Some((whole, Step::Field(*data, name))),
            (_, [Some(whole)]) => match definition.conversion()? {
                Conversion::Target => Some((whole, Step::Behind(callee, TARGET))),
                Conversion::Object => Some((whole, Step::Behind(callee, OBJECT))),
                Conversion::Items => None,
            },
            (_, [Some(whole), Some(index)]) if is_index() => Some((whole, Step::Slot(index))),
            _ => None,
        }
    }

    /// In the form in which it is held.
    fn place(&mut self, place: &Expression, preparation: &mut Preparation) -> Expr {
        let Some((whole, step)) = self.step(place) else {
            let mut base = self.expression(place);
            // A detour would run the call that gives a guard twice.
            if base.local().is_none() && self.program.nature(&base.ty).is_writable_loan() {
                let guard = self
                    .program
                    .name_value("guard", &mut base, &mut preparation.operands);
                self.program.locals[guard].declared = Declared::Var;
            }
            return base;
        };
        let whole = self.native_place(whole, preparation);
        let part = match step {
            Step::Behind(conversion, position) => {
                if position == TARGET && self.program.nature(&whole.ty).pointer != Pointer::Mutable
                {
                    let pointer = self
                        .program
                        .data_of(&whole.ty)
                        .map(|data| data.name.clone());
                    self.errors.push(BackendError::ReadOnlyPointer(
                        pointer.unwrap_or_default(),
                        place.span,
                    ));
                }
                let ty = self.converted_form(conversion, &whole.ty);
                whole.wrap(ty, |record| Op::Member { record, position })
            }
            Step::Slot(index) => {
                let whole = self.slots_of(whole);
                let (key, item) = whole.ty.slot_types();
                let mut index = self.expression_as(index, &key);
                if !self.program.is_inert(&index) {
                    self.program
                        .name_value("index", &mut index, &mut preparation.operands);
                }

                whole.wrap(item, |container| Op::Slot {
                    container,
                    index: index.into(),
                })
            }
            Step::Field(data, name) if self.program.is_record(&whole.ty) => {
                let position = self.position_of(data, 0, name);
                let ty = self.program.fields(&whole.ty, 0).swap_remove(position);
                whole.wrap(ty, |record| Op::Member { record, position })
            }
            Step::Field(data, name) => {
                let record = self.program.copy_of_part(whole.clone());
                let field = self.select(record.clone(), data, name, place.span);
                let var = self.detour(field, preparation);
                let rebuilt = self.with_field(record, data, name, &var);
                preparation.returns.push(Expr::store(whole, rebuilt));
                var
            }
        };
        Expr {
            span: place.span,
            ..part
        }
    }

    /// In the form that its type has in a `var`.
    fn native_place(&mut self, place: &Expression, preparation: &mut Preparation) -> Expr {
        let wanted = self.ty(place.ty);
        let mut held = self.place(place, preparation);
        while held.ty.head == Head::Foreign(Foreign::Box) && held.is_changing_part() {
            let content = held.ty.item().clone();
            held = held.wrap(content, |record| Op::Member {
                record,
                position: TARGET,
            });
        }
        if held.ty == wanted || held.ty.is_object() {
            held
        } else {
            self.change_a_copy(held, &wanted, preparation)
        }
    }

    fn change_a_copy(&mut self, held: Expr, wanted: &Type, preparation: &mut Preparation) -> Expr {
        let original = self.program.copy_of_part(held.clone());
        let original = self.coerce(original, wanted);
        let var = self.detour(original, preparation);
        let changed = self.coerce(var.clone(), &held.ty);
        preparation.returns.push(Expr::store(held, changed));
        var
    }

    fn detour(&mut self, original: Expr, preparation: &mut Preparation) -> Expr {
        let span = original.span;
        let var = self
            .program
            .declare_local("part", Declared::Var, original.ty.clone(), span);
        preparation.detours.push((Some(var), original));
        self.program.read(var, span)
    }

    /// The record, built anew around another value for one field.
    fn with_field(&mut self, record: Expr, data: DataId, name: &str, value: &Expr) -> Expr {
        let (ty, span) = (record.ty.clone(), record.span);
        let mut arms = Vec::new();
        for constructor in 0..self.program.constructor_count(&ty) {
            let position = self.position_of(data, constructor, name);
            let types = self.program.fields(&ty, constructor);
            let fields: Vec<_> = types
                .iter()
                .map(|ty| self.program.new_local("field", ty.clone(), span))
                .collect();
            let mut values = self.program.read_all(&fields, span);
            values[position] = self.coerce(value.clone(), &types[position]);
            let built = self
                .program
                .construct(ty.clone(), constructor, values, span);
            arms.push(self.program.arm(&ty, constructor, fields, built));
        }
        Expr::switch(record, arms, ty)
    }

    fn position_of(&self, data: DataId, constructor: usize, name: &str) -> usize {
        let mut fields = self.source.data[data].constructors[constructor]
            .fields
            .iter();
        fields
            .position(|field| field.name.as_deref() == Some(name))
            .expect("every constructor has a selector's field")
    }

    /// It may change the `var`, so it must run before a detour reads that.
    fn evaluate(&mut self, operand: &mut Expr, preparation: &mut Preparation) {
        if !self.program.is_inert(operand) {
            self.program
                .name_value("value", operand, &mut preparation.operands);
        }
    }

    fn prepared(&mut self, mut change: Expr, preparation: Preparation) -> Expr {
        let Preparation {
            operands: mut bindings,
            detours,
            returns,
        } = preparation;
        bindings.extend(detours);
        if !returns.is_empty() {
            if change.ty.is_unit() {
                let unit = Expr::unit(change.span);
                bindings.push((None, std::mem::replace(&mut change, unit)));
            } else {
                self.program
                    .name_value("result", &mut change, &mut bindings);
            }
            bindings.extend(returns.into_iter().rev().map(|store| (None, store)));
        }
        Expr::bind_all(bindings, change)
    }
}

/// The operator and the operand of `place += operand`, whose value holds the very text of the
/// place.
fn compound_of<'e>(
    place: &Expression,
    value: &'e Expression,
) -> Option<(&'e Expression, &'e Expression)> {
    let ExpressionKind::Call(operator, arguments) = &value.kind else {
        return None;
    };
    match &arguments[..] {
        [Some(old), Some(operand)] if old.span == place.span => Some((operator, operand)),
        _ => None,
    }
}
