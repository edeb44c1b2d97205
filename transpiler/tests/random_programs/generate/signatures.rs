//! The signatures of top-level functions, with parameters that fit what the caller has in scope.

use super::functions::Header;
use super::types::is_lendable;
use super::{Feature, Generator, Way};
use crate::language::data::APPLIED;
use crate::language::{
    Annotation, Constraints, Effect, Life, Local, Mode, Role, Signature, Slot, Type,
};
use crate::library::Class;

/// A signature in the making.
pub struct Draft {
    pub signature: Signature,
    pub is_recursive: bool,
    /// The type of the caller's that becomes `a`.
    pub generic: Option<Type>,
    pub constraints: Constraints,
}

type BuildSlot = fn(&mut Generator, &Draft) -> Option<Slot>;

const SLOTS: &[Way<BuildSlot>] = &[
    (10, None, |this, _| {
        Some(this.some_type(Class::Storable).into())
    }),
    (8, None, |this, _| {
        Some(this.pick_var(|entry| entry.ty.is_storable())?.ty.into())
    }),
    (18, Some(Feature::Modes), |this, _| Some(this.lent_slot())),
    (14, Some(Feature::Closures), Generator::function_slot),
    (16, Some(Feature::Forall), |this, _| {
        Some(Type::from(this.quantified_signature()).into())
    }),
    (16, Some(Feature::Refs), Generator::ref_slot),
];

impl Generator {
    /// Gives nothing if there are functions enough, or none can have this result.
    pub fn draft(&mut self, result: Type, effect: Effect) -> Option<Draft> {
        if result.life() != Life::Free || result.mentions(&Type::QUANTIFIED) {
            return None;
        }
        self.spare_functions = self.spare_functions.checked_sub(1)?;
        let passes_on = self.is_in_scope(Local::SAMPLE) && self.chance(80);
        let generic = if passes_on || result.mentions(&Type::GENERIC) {
            Some(Type::GENERIC)
        } else if self.sometimes(Feature::Generics, 55) || self.sometimes(Feature::Groups, 60) {
            self.pick(&[Type::Int, Type::Str])
        } else {
            None
        };
        let shown = generic
            .as_ref()
            .is_some_and(|ty| self.fits(Class::Shown, ty));
        let constraints = Constraints {
            show: shown && self.chance(70),
            container: result.mentions_data(APPLIED) || self.sometimes(Feature::HigherKinds, 70),
        };
        let signature = Signature::new(Vec::new(), effect, result, Life::Free);
        Some(Draft {
            signature,
            is_recursive: false,
            generic,
            constraints,
        })
    }

    /// Chooses the parameters, and gives the function its number.
    pub fn header(&mut self, mut draft: Draft) -> Header {
        let mut slots = Vec::new();
        if draft.is_recursive {
            slots.push(Type::Int.into());
        }
        if draft.generic.is_some() {
            slots.push(Type::GENERIC.into());
        }
        if draft.constraints.container {
            slots.push(Type::data(APPLIED, [Type::Int]).into());
        }
        let likely = self.slots_for_focus(&draft);
        let count = if likely.is_empty() {
            self.random.usize(1..3)
        } else {
            self.random.usize(..2)
        };
        slots.extend(likely);
        for _ in 0..count {
            let slot = self.first_fitting(SLOTS, |this, build| {
                let slot = build(this, &draft)?;
                draft.adapt(slot)
            });
            slots.extend(slot);
        }
        let signature = &mut draft.signature;
        for slot in &slots {
            let Slot { ty, .. }: &Slot = slot;
            if let Some(called) = ty.signature() {
                signature.effect = signature.effect.with(self.callable_part(called.effect));
            } else if ty.mentions_data("ref") {
                signature.effect = signature.effect.with(Effect::STATE);
            }
        }
        if self.sometimes(Feature::Implicits, 70) {
            slots.push(self.setting());
        } else if draft.generic.is_some() && self.sometimes(Feature::Groups, 85) {
            let ty = Type::data("monoid", [Type::GENERIC]);
            slots.push(Slot {
                role: Role::Group("monoid"),
                ..ty.into()
            });
        }
        draft.signature.slots = slots;
        draft.signature.result = draft.generalise(&draft.signature.result);
        self.functions.push(None);
        Header {
            index: self.functions.len() - 1,
            signature: draft.signature.into(),
            is_recursive: draft.is_recursive,
            is_generic: draft.generic.is_some(),
            constraints: draft.constraints,
            annotation: Annotation::Written,
        }
    }

    /// Often one for the `var` in focus, and then one through which it may be assigned meanwhile.
    fn slots_for_focus(&mut self, draft: &Draft) -> Vec<Slot> {
        let var = self
            .context
            .focus
            .and_then(|var| self.context.usable(var))
            .cloned();
        let Some(var) = var.filter(|var| var.ty.is_first_order() && self.chance(85)) else {
            return Vec::new();
        };
        let is_lent = is_lendable(&var.ty) && self.sometimes(Feature::Modes, 80);
        let mode = if is_lent {
            self.lent_slot().mode
        } else {
            Mode::Value
        };
        let second = match self.sometimes(Feature::Closures, 70) {
            true => self.function_slot(draft),
            false => Some(Type::Int.into()),
        };
        let slots = [Slot::new(mode, var.ty)].into_iter().chain(second);
        slots.filter_map(|slot| draft.adapt(slot)).collect()
    }

    /// The part of a parameter's effect that a function may take on, and still be called here.
    fn callable_part(&self, effect: Effect) -> Effect {
        effect.without(effect.without(self.context.effect))
    }

    fn setting(&mut self) -> Slot {
        if self.setting.is_none() {
            let mut slot = Slot::from(self.some_type(Class::Concrete));
            slot.role = Role::Implicit("setting");
            if self.has(Feature::Modes) {
                slot.mode = self.lent_slot().mode;
            }
            self.setting = Some(slot);
        }
        self.setting.clone().unwrap()
    }

    /// Mostly one that a closure in scope fits.
    fn function_slot(&mut self, draft: &Draft) -> Option<Slot> {
        let known = self.pick_entry(|entry| entry.ty.signature().is_some());
        let mut signature = match known.filter(|_| self.chance(90)) {
            Some(entry) => entry.ty.signature()?.with_life(Life::Lent),
            None => self.closure_signature(Life::Lent),
        };
        if !signature.types().all(Type::is_first_order) {
            return None;
        }
        if draft.signature.effect.includes(Effect::VARIABLE) {
            signature.effect = Effect::VARIABLE;
        } else {
            signature.effect = signature.effect.without(Effect::VARIABLE);
        }
        Some(Type::from(signature).into())
    }

    fn ref_slot(&mut self, _: &Draft) -> Option<Slot> {
        let content = self.some_type(Class::Concrete);
        let known = self.pick_entry(|entry| matches!(entry.ty, Type::Data("ref", _)));
        let ty = known.map_or(Type::data("ref", [content]), |entry| entry.ty);
        self.context
            .effect
            .includes(Effect::STATE)
            .then(|| ty.into())
    }
}

impl Draft {
    fn generalise(&self, ty: &Type) -> Type {
        ty.replace(&|part| match part {
            _ if Some(part) == self.generic.as_ref() => Some(Type::GENERIC),
            // Few generic types can be lent.
            Type::Function(signature) if has_modes(signature) => Some(part.clone()),
            Type::Data("ref", _) => Some(part.clone()),
            _ => None,
        })
    }

    /// The caller's idea of a parameter as the function will have it, if it can.
    fn adapt(&self, slot: Slot) -> Option<Slot> {
        let mut ty = self.generalise(&slot.ty);
        if slot.mode != Mode::Value && (!is_lendable(&ty) || self.constraints.container) {
            ty = Some(slot.ty).filter(Type::is_concrete)?;
        }
        // The compiler takes a closure in the result to hold any closure among the arguments.
        let could_escape = self.signature.result.has_function() && ty.life() != Life::Free;
        let is_foreign = (ty.mentions(&Type::QUANTIFIED) && !ty.is_quantified())
            || (ty.mentions(&Type::GENERIC) && self.generic.is_none())
            || (ty.mentions_data(APPLIED) && !self.constraints.container);
        (!could_escape && !is_foreign).then_some(Slot { ty, ..slot })
    }
}

fn has_modes(signature: &Signature) -> bool {
    signature.slots.iter().any(|slot| slot.mode != Mode::Value)
}
