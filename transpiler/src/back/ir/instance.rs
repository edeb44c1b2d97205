//! Copies of a function, for some types or in place of one call.

use super::{
    Bindings, DataId, Declared, Duplication, Expr, Extern, Function, FunctionForm, Generic, Head,
    LocalId, Op, Program, Type,
};
use crate::base::ids::VariableId;
use crate::base::module::Origin;
use crate::base::source::Span;

impl Program {
    /// It is generic in the variables that the types still have. `call` is its first use, on which
    /// rustc's errors about the bounds of an extern land.
    pub fn instance(&mut self, generic: &Function, types: &[Type], call: Span) -> Function {
        let variables = generic.variables();
        let mut form = generic.form.clone();
        let mut forms = types.to_vec();
        if let FunctionForm::Extern(rust) = &mut form {
            forms = self.forms_for(generic, rust, types);
            rust.result = self.substitute_held(&rust.result, &variables, &forms);
            for parameter in &mut rust.parameters {
                parameter.ty = self.substitute_held(&parameter.ty, &variables, &forms);
            }
            if rust.is_imported {
                rust.code.span = call;
            }
        }
        let mut copy = Duplication::new(&variables, types);
        let parameters = generic
            .parameters
            .iter()
            .map(|&parameter| copy.binder(self, parameter))
            .collect();
        let requirements = generic
            .requirements
            .iter()
            .map(|each| each.substitute(&variables, &forms));
        Function {
            name: generic.name.clone(),
            documentation: generic.documentation.clone(),
            generics: variables_of(types).into_iter().map(Generic::new).collect(),
            parameters,
            result: copy.ty(&generic.result),
            body: copy.expr(self, &generic.body),
            form,
            requirements: requirements.collect(),
            regions: generic.regions.clone(),
            ..*generic
        }
    }

    /// The type arguments as the user's Rust gets them. A trait of its own is for a `String`, and
    /// not for the runtime's strings.
    fn forms_for(&self, function: &Function, rust: &Extern, types: &[Type]) -> Vec<Type> {
        let variables = function.variables();
        let signature = || {
            rust.parameters
                .iter()
                .map(|parameter| &parameter.ty)
                .chain([&rust.result])
        };
        let mut forms = self.forms_demanded(signature(), &variables, types);
        for (form, &variable) in forms.iter_mut().zip(&variables) {
            let mut own = function.requirements.iter().filter(|each| {
                each.is_on_first && each.arguments[0].head == Head::Parameter(variable)
            });
            let mut keeps_it = |part: &Type| {
                (part.is_function() || self.data_of(part).is_some_and(|data| data.is_foreign()))
                    && part.mentions(variable)
            };
            if own.any(|each| each.of_trait.wants_rust_forms())
                && !signature().any(|ty| ty.any(&mut keeps_it))
            {
                *form = self.in_rust_forms(form);
            }
        }
        forms
    }

    fn in_rust_forms(&self, ty: &Type) -> Type {
        match ty.head {
            _ if self.borrows(ty) => ty.clone(),
            Head::Str | Head::Vector | Head::Tuple | Head::Data(DataId::MAYBE) => {
                ty.map(|part| self.in_rust_forms(part)).as_owned()
            }
            _ => ty.clone(),
        }
    }

    /// The body of what this calls, and each argument with the local that stands for it there.
    pub fn written_out(&mut self, call: Expr) -> (Expr, Vec<(LocalId, Expr)>) {
        let Op::Call {
            function,
            types,
            arguments,
        } = call.op
        else {
            unreachable!("only a call is written out");
        };
        let function = self.functions[function].clone();
        let variables = function.variables();
        let mut copy = Duplication::new(&variables, &types);
        let mut passed = Vec::new();
        for (&parameter, argument) in function.parameters.iter().zip(arguments) {
            match argument.local() {
                Some(var) if self.locals[parameter].declared.can_change() => {
                    copy.redirect(parameter, var)
                }
                _ => {
                    let local = copy.binder(self, parameter);
                    self.locals[local].declared = Declared::Val;
                    passed.push((local, argument));
                }
            }
        }
        let mut body = copy.expr(self, &function.body);
        if function.origin == Origin::Library {
            // A failure there belongs to the line of the call.
            body.walk_mut(&mut |part| part.span = call.span);
        }
        (body, passed)
    }

    /// Binds an argument for a body that was written out. A lambda stands at each use, since a
    /// `val` would put it on the heap.
    pub fn pass(
        &mut self,
        (local, argument): (LocalId, Expr),
        body: &mut Expr,
        bindings: &mut Bindings,
    ) {
        if !argument.is_lambda() {
            return bindings.push((Some(local), argument));
        }
        body.walk_mut(&mut |part| {
            if part.local() == Some(local) {
                *part = Duplication::new(&[], &[]).expr(self, &argument);
            }
        });
    }
}

/// In the order of their first appearance.
pub fn variables_of<'t>(types: impl IntoIterator<Item = &'t Type>) -> Vec<VariableId> {
    let mut variables = Vec::new();
    for ty in types {
        ty.walk(&mut |part| {
            if let Head::Parameter(variable) = part.head
                && !variables.contains(&variable)
            {
                variables.push(variable);
            }
        });
    }
    variables
}
