//! The function that hands a deep value to the runtime's `walk`, and the calls of it.

use super::Cycle;
use super::instance::Instance;
use super::runtime::Runtime;
use super::steps::Steps;
use crate::back::ir::{DataForm, DataId, Expr, Function, FunctionId, LocalId, Program, Type};

pub struct Walker {
    function: FunctionId,
    part: Type,
    /// The walker's own, which are those of the function that it was made for.
    implicits: Vec<LocalId>,
    /// Each with its constructor.
    instances: Vec<(Instance, usize)>,
}

impl Walker {
    /// `None` if the parts cannot be listed, or cannot be copied.
    pub fn build(
        program: &mut Program,
        runtime: &Runtime,
        cycle: &Cycle,
        root: FunctionId,
    ) -> Option<Walker> {
        let function = program.functions[root].clone();
        let span = function.span;
        let (values, implicits) = function.parameters.split_at(cycle.kind.arity());
        if holds_uncopyable(program, &program.locals[values[0]].ty, &mut Vec::new()) {
            return None;
        }
        let implicits: Vec<_> = implicits
            .iter()
            .map(|&implicit| program.copy_local(implicit))
            .collect();
        let steps = Steps::of(program, runtime, cycle, root, &implicits)?;
        let whole = program.new_local("whole", steps.part.clone(), span);
        let first = program.read(whole, span);
        let body = runtime.walk(program, cycle.kind, first, steps.lambda);
        let function = program.functions.push(Function {
            name: format!("deep/{}", function.name).into(),
            parameters: [&[whole], &implicits[..]].concat(),
            body,
            ..function
        });
        Some(Walker {
            function,
            part: steps.part,
            implicits,
            instances: steps.instances,
        })
    }

    /// A call that does the work of `member`, if the walker has it at the member's own generics and
    /// implicits.
    pub fn entry(&self, program: &Program, runtime: &Runtime, member: FunctionId) -> Option<Expr> {
        let function = &program.functions[member];
        let span = function.span;
        let variables = program.functions[self.function].variables();
        let own_types = program.functions[self.function].own_type_arguments();
        let own_implicits = program.read_all(&self.implicits, span);
        let mut instances = self.instances.iter();
        let (types, implicits, constructor) = instances.find_map(|(instance, constructor)| {
            if instance.function != member {
                return None;
            }
            let types = positions(&own_types, &instance.types, PartialEq::eq)?;
            let implicits = positions(&own_implicits, &instance.implicits, |own, given| {
                own.local() == given.local()
            })?;
            Some((types, implicits, *constructor))
        })?;
        let generics = function.own_type_arguments();
        let types: Vec<_> = types.iter().map(|&at| generics[at].clone()).collect();
        let arity = function.parameters.len() - implicits.len();
        let values = program.read_all(&function.parameters[..arity], span);
        let copies = values.into_iter().map(|value| runtime.copy(value));
        let part = self.part.substitute(&variables, &types);
        let mut arguments = vec![Expr::constructor(constructor, copies.collect(), part, span)];
        for position in implicits {
            arguments.push(program.read(function.parameters[arity + position], span));
        }
        let result = function.result.clone();
        Some(Expr::call(
            self.function,
            types.into(),
            arguments,
            result,
            span,
        ))
    }
}

/// Where each of `own` stands in `given`, if that is a permutation of it.
fn positions<T>(own: &[T], given: &[T], is_same: impl Fn(&T, &T) -> bool) -> Option<Vec<usize>> {
    let position = |item| given.iter().position(|other| is_same(item, other));
    (own.len() == given.len()).then(|| own.iter().map(position).collect())?
}

/// Nothing says that an extern type has `Clone`.
fn holds_uncopyable(program: &Program, ty: &Type, seen: &mut Vec<DataId>) -> bool {
    ty.named_parts().into_iter().any(|id| {
        let data = &program.data[id];
        match &data.form {
            DataForm::Extern(_) => true,
            DataForm::Imported(rust) => !rust.is_clone(),
            _ if !data.holds_foreign || seen.contains(&id) => false,
            _ => {
                seen.push(id);
                data.field_types()
                    .any(|field| holds_uncopyable(program, field, seen))
            }
        }
    })
}
