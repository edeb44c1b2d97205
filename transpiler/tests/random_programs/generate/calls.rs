//! Chooses what to call, and at which types.

use super::functions::Header;
use super::scope::{Entry, Kind};
use super::{Generator, Way};
use crate::language::data::{self, APPLIED};
use crate::language::{
    Branch, Callee, Expr, Form, Local, Pattern, Signature, Substitution, Type, Variable,
};
use crate::library::{self, Class, Primitive};

/// Something to call, before its variables are chosen.
pub struct Target<'a> {
    pub callee: Callee,
    pub signature: &'a Signature,
    pub substitution: Substitution,
    pub class: Class,
    /// The first argument, if that bounds a recursion or is the chain so far.
    pub first: Option<Expr>,
}

impl Generator {
    /// A call with the wanted result, or with any.
    pub fn call(&mut self, target: Target, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        let signature = target.signature;
        let mut substitution = match wanted {
            Some(wanted) => target.substitution.matching(&signature.result, wanted)?,
            None => target.substitution,
        };
        if !substitution.chosen().all(|ty| self.fits(target.class, ty)) {
            return None;
        }
        // What is in scope suggests the types that the result leaves open.
        for slot in &signature.slots {
            let fit = |entry: &Entry| substitution.matching(&slot.ty, &entry.ty);
            if let Some(entry) = self.pick_entry(|entry| fit(entry).is_some())
                && let Some(extended) = fit(&entry).filter(|_| self.chance(75))
                && extended.chosen().all(|ty| self.fits(target.class, ty))
            {
                substitution = extended;
            }
        }
        for (_, choice) in &mut substitution.types {
            choice.get_or_insert_with(|| self.some_type(target.class));
        }
        let instance = substitution.instance(signature);
        // One `forall<b>` inside another would need a second name.
        if !self.context.effect.includes(instance.effect)
            || (self.is_in_scope(Local::PROBE) && instance.types().any(Type::is_quantified))
        {
            return None;
        }
        self.nested(|this| {
            this.context.spare_calls = this.context.spare_calls.checked_sub(1)?;
            this.with_arguments(target.callee, &instance, target.first, depth)
        })
    }

    pub fn primitive_call(&mut self, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        let has_container = self.context.constraints.container;
        let is_available = |primitive: &&Primitive| {
            let mut types = primitive.signature.types();
            has_container || !types.any(|ty| ty.mentions_data(APPLIED))
        };
        let primitives = library::all().iter().filter(is_available);
        let way = |row: &'static Primitive| (row.weight, row.feature, Some(row));
        let mut ways: Vec<Way<_>> = primitives.map(way).collect();
        // Without the choice of none, the few that fit every type would be everywhere.
        ways.push((4, None, None));
        let call = self.first_fitting(&ways, |this, primitive| {
            let Some(primitive) = primitive else {
                return Some(None);
            };
            let signature = &primitive.signature;
            let variables = [Variable::First, Variable::Second];
            let target = Target {
                callee: Callee::Primitive(primitive),
                signature,
                substitution: Substitution {
                    effect: Some(this.context.effect),
                    ..Substitution::over(&variables)
                },
                class: primitive.class,
                first: None,
            };
            this.call(target, wanted, depth).map(Some)
        });
        call.flatten()
    }

    pub fn function_call(&mut self, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        let ways: Vec<Way<_>> = (0..self.finished.len()).map(|at| (1, None, at)).collect();
        self.first_fitting(&ways, |this, at| {
            let header = this.finished[at].clone();
            let target = this.function_target(&header);
            this.call(target, wanted, depth)
        })
    }

    pub fn function_target<'a>(&mut self, header: &'a Header) -> Target<'a> {
        let variables = [Variable::Generic];
        let container = match self.context.constraints.container {
            true => APPLIED,
            false => self.pick(&["list", "maybe", "vector"]).unwrap(),
        };
        Target {
            callee: Callee::Function(header.index),
            signature: &header.signature,
            substitution: Substitution {
                container: Some(container),
                effect: Some(self.context.effect),
                ..Substitution::over(&variables[..usize::from(header.is_generic)])
            },
            class: if header.constraints.show {
                Class::Shown
            } else {
                Class::FirstOrder
            },
            first: header
                .is_recursive
                .then(|| Expr::int(self.random.i64(1..4))),
        }
    }

    pub fn closure_call(&mut self, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        (0..3).find_map(|_| {
            let entry = self.pick_entry(|entry| entry.ty.has_function())?;
            self.call_within(&entry, wanted, depth)
        })
    }

    /// Calls a local, or a closure that it holds.
    pub fn call_within(
        &mut self,
        entry: &Entry,
        wanted: Option<&Type>,
        depth: usize,
    ) -> Option<Expr> {
        let signature = match &entry.ty {
            Type::Function(signature) => signature,
            _ => return self.nested(|this| this.call_field(entry, wanted, depth)),
        };
        let variables = [Variable::Quantified];
        let target = Target {
            callee: Callee::Closure(entry.read().into()),
            signature,
            substitution: Substitution::over(&variables[..usize::from(signature.is_quantified)]),
            class: Class::FirstOrder,
            first: None,
        };
        self.call(target, wanted, depth)
    }

    fn call_field(&mut self, holder: &Entry, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        let constructor = data::constructors(&holder.ty)
            .into_iter()
            .find(|constructor| {
                constructor
                    .fields
                    .iter()
                    .any(|(_, ty)| ty.signature().is_some())
            })?;
        let position = constructor
            .fields
            .iter()
            .position(|(_, ty)| ty.signature().is_some())?;
        let outer = self.context.scope.len();
        let local = self.fresh_local();
        let entry = self
            .declare(local, &constructor.fields[position].1, Kind::Given)
            .clone();
        let call = self.call_within(&entry, wanted, depth)?;
        self.context.scope.truncate(outer);
        let ty = call.ty.clone();
        let mut fields = vec![Pattern::Any; constructor.fields.len()];
        fields[position] = Pattern::binding(local);
        let branch = |pattern, body| Branch {
            pattern,
            guard: None,
            body,
        };
        let branches = vec![
            branch(Pattern::Construct(constructor.name, fields), call),
            branch(Pattern::Any, self.atom(&ty)),
        ];
        Some(Form::Match(holder.read().into(), branches).at(&ty))
    }
}
