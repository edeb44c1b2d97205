//! A place is checked as the calls that read it. These questions tell such calls apart.

use super::BodyChecker;
use crate::base::name::base_name;
use crate::check::typed::{Body, Builtin, Expression, ExpressionKind, LocalId};
use crate::check::types::{Type, TypeId};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Field,
    Slot,
    Entry,
}

impl BodyChecker<'_> {
    /// Whether `target := x` changes a part of a `var`. A ref, or what may yet be one, is set.
    pub(super) fn is_updated(&mut self, target: &Expression) -> bool {
        self.is_in_var(target)
            && match self.prefix.node(target.ty) {
                Type::Unknown(_) => self.has_library_entry(target) || !self.can_be_ref(target.ty),
                _ => self.prefix.head(target.ty) != Some(self.top_level.builtins[&Builtin::Ref]),
            }
    }

    /// The `a` of a local annotation cannot, since it must turn out to be a variable.
    fn can_be_ref(&mut self, unknown: TypeId) -> bool {
        let mark = self.prefix.mark();
        self.shaped_like(Builtin::Ref, unknown);
        let is_ref = self.prefix.head(unknown).is_some();
        self.prefix.undo(mark);
        is_ref
    }

    pub(super) fn is_in_var(&mut self, place: &Expression) -> bool {
        self.is_behind_loan(place)
            || place
                .root()
                .is_some_and(|root| self.locals.is_var(root) && self.is_part_of(place, root))
    }

    pub(super) fn is_part_of(&self, place: &Expression, root: LocalId) -> bool {
        match self.last_step(place) {
            Some((_, whole)) => self.is_part_of(whole, root),
            None => matches!(place.kind, ExpressionKind::Local(local, _) if local == root),
        }
    }

    pub(super) fn is_fixed_field(&self, read: &Expression) -> bool {
        let Some((Step::Field, whole)) = self.last_step(read) else {
            return false;
        };
        match whole.kind {
            ExpressionKind::Local(local, _) => !self.locals.is_var(local),
            _ => self.is_fixed_field(whole),
        }
    }

    pub(super) fn has_entry(&self, place: &Expression) -> bool {
        self.last_step(place)
            .is_some_and(|(step, whole)| step == Step::Entry || self.has_entry(whole))
    }

    pub(super) fn has_library_entry(&self, place: &Expression) -> bool {
        self.last_step(place).is_some_and(|(step, whole)| {
            (step == Step::Entry && self.library_callee(place).is_some())
                || self.has_library_entry(whole)
        })
    }

    /// How a call reads a part of its first argument, and that argument.
    pub(super) fn last_step<'e>(&self, place: &'e Expression) -> Option<(Step, &'e Expression)> {
        let (callee, arguments) = match &place.kind {
            ExpressionKind::Call(callee, arguments) => (callee, arguments),
            // It binds the implicits that the call needs twice.
            ExpressionKind::Block(_, call) if call.span == place.span => {
                return self.last_step(call);
            }
            _ => return None,
        };
        let is_index = |name| base_name(name) == "index";
        let step = match callee.kind {
            ExpressionKind::Global(id, _) if Some(id) == self.top_level.common.vector_index => {
                Step::Slot
            }
            ExpressionKind::Global(id, _)
                if matches!(self.top_level.definitions[id].body, Body::Selector(..))
                    || self.is_dereference(id) =>
            {
                Step::Field
            }
            ExpressionKind::Global(id, _) if is_index(&self.top_level.definitions[id].name) => {
                Step::Entry
            }
            ExpressionKind::Local(id, _) if is_index(&self.locals[id].name) => Step::Entry,
            _ => return None,
        };
        Some((step, arguments.first()?.as_ref()?))
    }
}
