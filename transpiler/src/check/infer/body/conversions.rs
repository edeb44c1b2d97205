//! Puts in the conversions of Rust's values, and only where there would otherwise be an error.

use super::BodyChecker;
use super::call::CallSite;
use super::foresee::{Depth, Foresight};
use crate::base::rust::{Conversion, Nature, Pointer, RustCall};
use crate::check::infer::names::Asker;
use crate::check::resolve::{Argument, CallShape, Goal, Reach, Sketch, Target, Wanted, Written};
use crate::check::typed::{DefinitionId, Expression, ExpressionKind};
use crate::check::types::TypeId;
use crate::front::syntax::tree;

impl BodyChecker<'_> {
    /// The value as it is, if no conversion leads to the wanted type.
    pub(super) fn converted(&mut self, value: Expression, wanted: TypeId) -> Expression {
        if !self.top_level.has_conversions() {
            return value;
        }
        let steps = self
            .names()
            .conversions(value.ty, wanted)
            .unwrap_or_default();
        self.convert_by(value, steps)
    }

    fn convert_by(
        &mut self,
        mut value: Expression,
        steps: impl IntoIterator<Item = DefinitionId>,
    ) -> Expression {
        for step in steps {
            let span = value.span;
            let callee = self.use_target(Target::Definition(step), span);
            let function = self
                .prefix
                .as_function(callee.ty)
                .expect("it has been tried");
            self.prefix.unify(function.parameters[0].ty, value.ty);
            let kind = ExpressionKind::Call(Box::new(callee), vec![Some(value)]);
            value = Expression {
                kind,
                ty: function.result,
                span,
            };
        }
        value
    }

    /// Converts onward to the first type that passes the test, if there is one.
    pub(super) fn converted_until(
        &mut self,
        value: Expression,
        mut test: impl FnMut(&mut Self, TypeId) -> bool,
    ) -> Expression {
        let steps = self.names().onward(value.ty);
        let count = steps
            .iter()
            .position(|(_, ty)| test(self, *ty))
            .map_or(0, |last| last + 1);
        self.convert_by(value, steps[..count].iter().map(|(step, _)| *step))
    }

    /// For a call that no candidate fits. Converts one argument so that some candidate does, and
    /// gives its position and its new type.
    pub(super) fn convert_argument(
        &mut self,
        site: &mut CallSite,
        name: &Written,
        shape: &CallShape,
    ) -> Option<(usize, TypeId)> {
        let (at, path) = self.conversion_for(name, shape)?;
        let value = site.checked[at].take()?;
        let value = self.convert_by(value, path.into_iter().map(|(step, _)| step));
        Some((at, site.checked[at].insert(value).ty))
    }

    pub(super) fn conversion_for(
        &mut self,
        name: &Written,
        shape: &CallShape,
    ) -> Option<(usize, Vec<(DefinitionId, TypeId)>)> {
        if !self.top_level.has_conversions() || self.is_plausible(name, shape.clone()) {
            return None;
        }
        // The result may be converted too.
        let any = self.prefix.fresh();
        if self.is_plausible(
            name,
            CallShape {
                result: any,
                ..shape.clone()
            },
        ) {
            return None;
        }
        for at in 0..shape.arguments.len() {
            let Argument::Typed(ty) = shape.arguments[at] else {
                continue;
            };
            let onward = self.names().onward(ty);
            let mut paths: Vec<_> = (1..=onward.len())
                .map(|count| onward[..count].to_vec())
                .collect();
            for (object, _) in self.top_level.objects.clone() {
                paths.extend(self.names().steps_to_object(ty, onward.clone(), object));
            }
            let fitting = paths.into_iter().find(|path| {
                let mut shape = CallShape {
                    result: any,
                    ..shape.clone()
                };
                shape.arguments[at] = Argument::Typed(path[path.len() - 1].1);
                self.is_plausible(name, shape)
            });
            if let Some(path) = fitting {
                return Some((at, path));
            }
        }
        None
    }

    /// Whether a call takes something that is yet to be converted out of its first argument, as
    /// `unjust` takes a guard out of a `maybe`. What is expected then says nothing of that
    /// argument.
    pub(super) fn gives_convertible_part(&mut self, call: &tree::Call, expected: TypeId) -> bool {
        if !self.top_level.has_conversions() {
            return false;
        }
        let (Some(wanted), Some(first)) = (self.prefix.head(expected), call.arguments.first())
        else {
            return false;
        };
        let mut foresight = Foresight::default();
        foresight.start(Depth::Head);
        let Some(Sketch::Data(given, _)) = self.foresee_call(call, &mut foresight) else {
            return false;
        };
        if given == wanted || !self.top_level.onward.contains_key(&given) {
            return false;
        }
        foresight.start(Depth::Whole);
        let Sketch::Data(_, parts) = self.foresee(&first.value, &mut foresight) else {
            return false;
        };
        parts
            .iter()
            .any(|part| matches!(part, Sketch::Data(data, _) if *data == given))
    }

    fn is_plausible(&mut self, name: &Written, shape: CallShape) -> bool {
        self.count_plausible(name, shape, 1) > 0
    }

    fn count_plausible(&mut self, name: &Written, shape: CallShape, enough: usize) -> usize {
        let goal = Goal::new(self.prefix, name.clone(), Wanted::Call(shape.into()));
        self.names()
            .resolver()
            .reaching(Reach::All)
            .plausible(&goal, enough)
            .len()
    }

    /// Whether a candidate that takes any type should wait for the other arguments, as they may
    /// ask for what a guard points to.
    pub(super) fn may_yet_convert(&mut self, shape: &CallShape) -> bool {
        match shape.arguments[..] {
            [Argument::Typed(first), Argument::Unseen] => self.is_guard(first),
            _ => false,
        }
    }

    /// Whether a second candidate may fit once its result is converted. The first argument will
    /// tell.
    pub(super) fn may_convert_result(&mut self, name: &Written, shape: &CallShape) -> bool {
        if !self.top_level.has_conversions()
            || !matches!(shape.arguments[..], [Argument::Unseen, ..])
        {
            return false;
        }
        let shape = CallShape {
            result: self.prefix.fresh(),
            ..shape.clone()
        };
        self.count_plausible(name, shape, 2) > 1
    }

    fn is_guard(&mut self, ty: TypeId) -> bool {
        self.top_level.has_conversions()
            && self
                .nature(ty)
                .is_some_and(|nature| nature.lifetimes > 0 && nature.pointer != Pointer::None)
    }

    pub(super) fn is_writable_loan(&mut self, ty: TypeId) -> bool {
        self.top_level.has_conversions() && self.nature(ty).is_some_and(Nature::is_writable_loan)
    }

    fn nature(&mut self, ty: TypeId) -> Option<Nature> {
        Some(self.top_level.data[self.prefix.head(ty)?].rust()?.nature)
    }

    /// What a guard or a `&mut` points to. Any other value stays as it is.
    pub(super) fn written_through(&mut self, target: Expression) -> Expression {
        if !self.is_writable_loan(target.ty) {
            return target;
        }
        self.converted_until(target, |_, _| true)
    }

    pub(super) fn is_dereference(&self, function: DefinitionId) -> bool {
        let rust = self.top_level.imported_function(self.input, function);
        rust.is_some_and(|rust| rust.call == RustCall::Conversion(Conversion::Target))
    }

    /// Whether the place lies behind a guard or a `&mut`, and so can change without being in a
    /// `var`.
    pub(super) fn is_behind_loan(&mut self, place: &Expression) -> bool {
        self.last_step(place)
            .is_some_and(|(_, whole)| self.is_writable_loan(whole.ty) || self.is_behind_loan(whole))
    }
}
