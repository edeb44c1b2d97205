//! A `val` with type variables of its own, such as `val r = size(rest)` at `either<e,int>`.
//!
//! Rust has no generic `let`, yet the value must be computed once, where it stands. So it is
//! computed at one instance of its type, and a use at another instance converts it.

use crate::back::ir::{DataForm, Layout};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use super::definition::Code;
use super::retype::{Leaves, Retyping, can_retype, can_seal};
use crate::back::ir::{Bindings, Expr, Function, FunctionForm, FunctionId, Type, Types};
use crate::back::uniform;
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::check::typed::{self, Binding, Expression, ExpressionKind};
use crate::check::types::TypeId;

/// The type arguments at each use of each local that has some.
pub type Uses<'a> = FxHashMap<typed::LocalId, Vec<&'a [TypeId]>>;

/// A value that holds no value of its variables, so that [`Retyping`] can convert it.
pub struct Hollow {
    variables: Vec<VariableId>,
    /// In terms of the variables.
    ty: Type,
    /// The type arguments at which it was computed.
    computed_at: Types,
    leaves: Leaves,
}

impl<'a> Lowering<'a> {
    pub fn bind_generalised(
        &mut self,
        local: typed::LocalId,
        value: &Expression,
        bindings: &mut Bindings,
    ) {
        let declared = &self.source.locals[local];
        let variables = self.generics(&declared.generics);
        let generic = self.generic_type(declared.ty, &variables);
        let uses = self.uses_of(local);
        let mut instances = Vec::new();
        for given in &uses {
            instances.push(self.type_arguments(&variables, &declared.generics, given));
        }
        let units = uniform_arguments(&variables, &Type::UNIT);
        // A variable that nothing fixes has become `()`, so prefer a use that fixes more.
        let best = instances
            .iter()
            .min_by_key(|types| types.iter().filter(|ty| ty.is_unit()).count());
        let mut types = best.cloned().unwrap_or(units);
        let has_one_instance = instances.iter().all(|other| *other == types)
            && uses
                .iter()
                .copied()
                .flatten()
                .all(|&ty| self.is_in_scope(ty));
        let is_free_to_box = self.is_free_to_box(&generic, &instances);
        let mut leaves = None;
        if has_one_instance {
            leaves = can_retype(&self.program, &generic, &variables).then_some(Leaves::Absent);
        } else if can_retype(&self.program, &generic, &variables)
            && !(is_free_to_box && self.holds_tree(&generic))
        {
            leaves = Some(Leaves::Absent);
        } else {
            if !is_free_to_box
                && can_seal(&self.program, &generic, &variables)
                && self.can_clone(&instances)
            {
                leaves = Some(Leaves::Sealed);
            } else if !is_free_to_box && !self.can_reach_var(value) {
                return self.compute_at_each_use(local, value, &types, bindings);
            }
            types = uniform_arguments(&variables, &Type::BOXED);
        }
        if let Some(leaves) = leaves {
            let hollow = Hollow {
                variables: variables.clone(),
                ty: generic.clone(),
                computed_at: types.clone(),
                leaves,
            };
            self.hollow.insert(local, hollow);
        } else {
            self.hollow.remove(&local);
        }
        let ty = generic.substitute(&variables, &types);
        let value = self.at_instance(&variables, &types, |this| this.expression_as(value, &ty));
        bindings.push((Some(self.bind(local, ty)), value));
    }

    /// The last resort, for a type that has no conversion at all. It also runs where it stands, at
    /// `types`, in case it never ends.
    fn compute_at_each_use(
        &mut self,
        local: typed::LocalId,
        value: &Expression,
        types: &[Type],
        bindings: &mut Bindings,
    ) {
        let variables = self.generics(&self.source.locals[local].generics);
        let outer = self.scope.values.clone();
        bindings.push((
            None,
            self.at_instance(&variables, types, |this| this.expression(value)),
        ));
        self.scope.values = outer;
        self.lift(local, Code::Value(value));
    }

    /// Only the runtime's conversion keeps the sharing in a tree, and takes constant stack.
    fn holds_tree(&self, ty: &Type) -> bool {
        let mut pending = ty.named_parts();
        let mut seen = FxHashSet::default();
        while let Some(id) = pending.pop() {
            let data = &self.program.data[id];
            if !data.is_generated() || data.parameters.is_empty() || !seen.insert(id) {
                continue;
            }
            if data
                .field_types()
                .any(|field| field.named_parts().contains(&id))
                || data
                    .constructors
                    .iter()
                    .any(|each| each.layout == Layout::Shared)
            {
                return true;
            }
            pending.extend(data.field_types().flat_map(Type::named_parts));
        }
        false
    }

    fn can_clone(&self, instances: &[Types]) -> bool {
        let types = instances.iter().flat_map(|types| types.iter());
        types
            .flat_map(Type::named_parts)
            .all(|id| match &self.program.data[id].form {
                DataForm::Imported(rust) => rust.is_clone(),
                _ => !self.program.data[id].holds_foreign,
            })
    }

    /// A use of a local that is no lifted function. A value that holds `Boxed` is left to `coerce`.
    pub fn local_value(
        &mut self,
        local: typed::LocalId,
        given: &[TypeId],
        usage: &Expression,
    ) -> Expr {
        let place = self.place_of(local, usage.span);
        let Some(hollow) = self.hollow.remove(&local) else {
            return place;
        };
        let wanted = self.type_arguments(
            &hollow.variables,
            &self.source.locals[local].generics,
            given,
        );
        let mut retyping = Retyping::new(
            self,
            &hollow.variables,
            &hollow.computed_at,
            &wanted,
            hollow.leaves,
        );
        let value = retyping.value(place, &hollow.ty);
        self.hollow.insert(local, hollow);
        value
    }

    /// Makes the function for a generic top-level `val` convert one that is computed once. Tells
    /// whether that is possible, and worth it.
    pub fn define_generalised(&mut self, id: FunctionId, value: &Expression) -> bool {
        let function = self.program.functions[id].clone();
        let variables = function.variables();
        let units = uniform_arguments(&variables, &Type::UNIT);
        let ty = function.result.substitute(&variables, &units);
        let is_shared = !variables.is_empty()
            && !self.is_syntactic_value(value)
            && self.program.is_plain(&ty)
            && can_retype(&self.program, &function.result, &variables);
        if !is_shared {
            return false;
        }
        let span = function.span;
        let generic = function.result.clone();
        let wanted = function.own_type_arguments();
        let constant = self.program.functions.push(Function {
            name: format!("{}-once", function.name).into(),
            documentation: None,
            generics: Vec::new(),
            result: ty.clone(),
            form: FunctionForm::Constant,
            ..function
        });
        let generics = std::mem::take(&mut self.scope.generics);
        self.at_instance(&variables, &units, |this| {
            this.define_code(Code::Value(value), constant)
        });
        self.scope.generics = generics;
        let mut bindings = Vec::new();
        let mut computed = Expr::call(constant, Types::default(), Vec::new(), ty, span);
        self.program
            .name_value("value", &mut computed, &mut bindings);
        let converted = Retyping::new(self, &variables, &units, &wanted, Leaves::Absent)
            .value(computed, &generic);
        self.program.functions[id].body = Expr::bind_all(bindings, converted);
        true
    }

    /// Whether it only puts together values that cannot change.
    pub fn is_syntactic_value(&self, value: &Expression) -> bool {
        match &value.kind {
            ExpressionKind::Literal(_) | ExpressionKind::Lambda(_) | ExpressionKind::Global(..) => {
                true
            }
            // A copy of a borrow is a value of its own, which can be kept.
            ExpressionKind::Local(local, _) => matches!(
                self.source.locals[*local].binding,
                Binding::Val | Binding::Parameter(Mode::Value)
            ),
            ExpressionKind::Construct(_, parts) | ExpressionKind::List(parts) => {
                parts.iter().all(|part| self.is_syntactic_value(part))
            }
            ExpressionKind::Generalise(_, inner) | ExpressionKind::Instantiate(inner) => {
                self.is_syntactic_value(inner)
            }
            _ => false,
        }
    }

    fn can_change(&self, local: typed::LocalId) -> bool {
        matches!(
            self.source.locals[local].binding,
            Binding::Var | Binding::Parameter(Mode::Mutable)
        )
    }

    /// Whether it uses a `var` from outside, or anything that may hold a closure over one.
    fn can_reach_var(&self, value: &Expression) -> bool {
        let reaches = |local| {
            self.can_change(local)
                || self
                    .program
                    .can_hold_function(&self.scope.values[&local].ty)
        };
        self.captured(Code::Value(value)).into_iter().any(reaches)
    }

    /// Whether conversions to `Boxed` exist, and ask nothing of the function's own type variables.
    fn is_free_to_box(&self, generic: &Type, instances: &[Types]) -> bool {
        let is_outer = |ty: &Type| self.scope.generics.iter().any(|&outer| ty.mentions(outer));
        let mut types = instances
            .iter()
            .flat_map(|types| types.iter())
            .chain([generic]);
        types.all(|ty| !is_outer(ty) && uniform::is_convertible(&self.program, ty))
    }

    /// Whether the type means here what it means where it stands, further in.
    fn is_in_scope(&self, ty: TypeId) -> bool {
        let is_known = |variable: &VariableId| {
            !self.is_generic(*variable)
                || self.scope.generics.contains(variable)
                || self.scope.fixed.iter().any(|(fixed, _)| fixed == variable)
        };
        self.source.types.free_variables(ty).iter().all(is_known)
    }

    fn generic_type(&mut self, ty: TypeId, variables: &[VariableId]) -> Type {
        let parameters: Types = variables.iter().copied().map(Type::parameter).collect();
        self.at_instance(variables, &parameters, |this| this.ty(ty))
    }

    pub fn uses_of(&mut self, local: typed::LocalId) -> Vec<&'a [TypeId]> {
        let source = self.source;
        let uses = self.uses.get_or_insert_with(|| find_uses(source));
        uses.get(&local).cloned().unwrap_or_default()
    }
}

fn uniform_arguments(variables: &[VariableId], ty: &Type) -> Types {
    variables.iter().map(|_| ty.clone()).collect()
}

fn find_uses(source: &typed::Program) -> Uses<'_> {
    let mut uses = Uses::default();
    for code in source
        .definitions
        .values()
        .filter_map(|definition| Code::of(&definition.body))
    {
        code.walk(&mut |part| {
            if let ExpressionKind::Local(local, given) = &part.kind
                && !given.is_empty()
            {
                uses.entry(*local).or_default().push(given);
            }
        });
    }
    uses
}
