//! Changes which functions in a value have a `Result`, as when a `list<() -> int>` serves as a
//! `list<() -> exn int>`.

use super::Lowering;
use super::retype::{Leaves, Retyping, can_retype};
use crate::back::ir::{Expr, Head, Type};
use crate::base::ids::VariableId;
use crate::check::types::TypeId;

/// The places in which two types differ, each with a variable of its own.
#[derive(Default)]
struct Differences {
    variables: Vec<VariableId>,
    from: Vec<Type>,
    to: Vec<Type>,
}

impl Lowering<'_> {
    /// For two types that differ in nothing else.
    pub fn refit(&mut self, value: Expr, wanted: &Type) -> Expr {
        let mut differences = Differences::default();
        let common = self.common_type(&value.ty, wanted, &mut differences);
        let Differences {
            variables,
            from,
            to,
        } = &differences;
        match common.filter(|common| can_retype(&self.program, common, variables)) {
            Some(common) => {
                Retyping::new(self, variables, from, to, Leaves::Coerced).value(value, &common)
            }
            None => self.cannot_refit(value, wanted),
        }
    }

    /// The code that this gives is thrown away.
    pub fn cannot_refit(&mut self, value: Expr, wanted: &Type) -> Expr {
        self.give_up_results(value.span);
        Expr {
            ty: wanted.clone(),
            ..value
        }
    }

    fn common_type(
        &mut self,
        from: &Type,
        to: &Type,
        differences: &mut Differences,
    ) -> Option<Type> {
        if from == to {
            return Some(from.clone());
        }
        if from.is_function() {
            let variable = self.program.type_names.push("f".into());
            differences.variables.push(variable);
            differences.from.push(from.clone());
            differences.to.push(to.clone());
            return Some(Type::parameter(variable));
        }
        let pairs = from.arguments().iter().zip(to.arguments());
        let arguments: Option<Vec<_>> = pairs
            .map(|(from, to)| self.common_type(from, to, differences))
            .collect();
        (from.head == to.head).then_some(Type::new(from.head.clone(), arguments?))
    }

    /// Brings into sight each function of a value with this source type. Only then can the value
    /// serve at a type with more effects.
    pub fn reveal(&mut self, value: Expr, ty: TypeId) -> Expr {
        let may_hide = || {
            value.ty.has_unwinding_function() || value.ty.any(&mut |part| part.head == Head::Boxed)
        };
        if !self.strategy.has_results || !may_hide() {
            return value;
        }
        let full = self.ty(ty);
        if value.ty.has_unwinding_function() || self.boxes_function(&value.ty, &full) {
            return self.coerce(value, &full);
        }
        value
    }

    /// Whether `form` has a `Boxed` where `full` has something that depends on an effect.
    pub fn boxes_function(&self, form: &Type, full: &Type) -> bool {
        if form.head == Head::Boxed {
            return full
                .any(&mut |part| part.is_function() || self.effectful_data.contains(&part.head));
        }
        let mut pairs = form.arguments().iter().zip(full.arguments());
        pairs.any(|(form, full)| self.boxes_function(form, full))
    }
}
