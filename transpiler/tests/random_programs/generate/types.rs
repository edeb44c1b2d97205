//! Chooses types and effects.

use super::scope::Kind;
use super::{Feature, Generator};
use crate::language::data::{self, APPLIED, PAIR};
use crate::language::{Effect, Life, Local, Mode, Name, Signature, Slot, Type};
use crate::library::Class;

impl Generator {
    pub fn choose_data(&mut self) {
        let declared = data::declared_names();
        let clashing = data::clashing_names();
        let declared = if self.has(Feature::ClashingNames) {
            clashing
        } else {
            declared
        };
        let library = ["list", "maybe", "maybe", "either", "order", "bool", PAIR];
        self.data = vec!["list"];
        self.data.extend(self.random.choice(library));
        self.data.extend(self.random.choice(declared));
        if self.has(Feature::Vectors) {
            self.data.push("vector");
        }
    }

    pub fn fits(&self, class: Class, ty: &Type) -> bool {
        match class {
            Class::Storable => ty.is_storable(),
            Class::FirstOrder => ty.is_first_order(),
            Class::Concrete => ty.is_concrete(),
            Class::Shown => {
                ty.is_first_order()
                    && !ty.mentions(&Type::Float)
                    && !ty.mentions(&Type::QUANTIFIED)
                    && !ty.mentions_data(APPLIED)
                    && (self.context.constraints.show || !ty.mentions(&Type::GENERIC))
            }
        }
    }

    /// Mostly the type of something in scope, so that values are used again.
    pub fn some_type(&mut self, class: Class) -> Type {
        for _ in 0..4 {
            let known = self.pick_entry(|_| true).filter(|_| self.chance(55));
            let ty = known.map_or_else(|| self.new_type(2), |entry| entry.ty);
            if self.fits(class, &ty) {
                return ty;
            }
        }
        Type::Int
    }

    pub fn new_type(&mut self, depth: usize) -> Type {
        if depth == 0 || self.chance(40) {
            return self.leaf_type();
        }
        if depth == 2 && self.sometimes(Feature::Closures, 12) {
            return self.closure_signature(Life::Free).into();
        }
        if self.context.constraints.container && self.chance(30) {
            return Type::data(APPLIED, [self.leaf_type()]);
        }
        let name = self.random.choice(&self.data).copied().unwrap();
        let depth = if self.chance(8) { depth - 1 } else { 0 };
        let item = self.new_type(depth);
        self.container_of(name, item)
    }

    pub fn container_of(&mut self, name: Name, item: Type) -> Type {
        match name {
            PAIR | "either" => Type::data(name, [self.leaf_type(), item]),
            _ if name == "vector" || data::find(name).is_generic() => Type::data(name, [item]),
            _ => Type::data(name, []),
        }
    }

    pub fn leaf_type(&mut self) -> Type {
        if self.is_in_scope(Local::PROBE) && self.chance(50) {
            Type::QUANTIFIED
        } else if self.is_in_scope(Local::SAMPLE) && self.chance(50) {
            Type::GENERIC
        } else if self.chance(60) {
            Type::Int
        } else {
            Type::Str
        }
    }

    /// A type for `&` or `&mut`, which can be copied at no cost wherever it is read.
    pub fn lendable_type(&mut self) -> Type {
        let var = self.pick_entry(|entry| entry.kind == Kind::Var && is_lendable(&entry.ty));
        let known = var.filter(|_| self.chance(80));
        known.map_or_else(|| self.some_type(Class::Concrete), |entry| entry.ty)
    }

    pub fn lent_slot(&mut self) -> Slot {
        let mode = if self.sometimes(Feature::Vars, 45) {
            Mode::Mutable
        } else {
            Mode::Shared
        };
        Slot::new(mode, self.lendable_type())
    }

    /// Some of the labels that are allowed here, so that a function with them can be called.
    pub fn some_effect(&mut self) -> Effect {
        let mut effect = Effect::TOTAL;
        if self.chance(25) {
            return effect;
        }
        for (label, _) in Effect::LABELS {
            if self.context.effect.includes(label) && self.chance(65) {
                effect = effect.with(label);
            }
        }
        effect
    }

    pub fn closure_signature(&mut self, life: Life) -> Signature {
        let mut slots = Vec::new();
        for _ in 0..self.random.choice([0, 0, 1, 1, 2]).unwrap() {
            slots.push(match self.sometimes(Feature::Modes, 30) {
                true => self.lent_slot(),
                false => self.new_type(1).into(),
            });
        }
        let result = if self.chance(25) {
            Type::Unit
        } else {
            self.new_type(1)
        };
        Signature::new(slots, self.some_effect(), result, life)
    }

    /// `forall<b> (b, …) -> …`
    pub fn quantified_signature(&mut self) -> Signature {
        self.nested(|this| {
            this.declare(Local::PROBE, &Type::QUANTIFIED, Kind::Given);
            let mut slots = vec![Type::QUANTIFIED.into()];
            if this.chance(50) {
                slots.push(this.new_type(1).into());
            }
            Signature {
                is_quantified: true,
                ..Signature::new(slots, this.some_effect(), this.new_type(1), Life::Lent)
            }
        })
    }
}

pub fn is_lendable(ty: &Type) -> bool {
    ty.is_concrete() || *ty == Type::data("list", [Type::GENERIC])
}
