//! Makes the steps that a walker gives the runtime's `walk`.
//!
//! A *part* is a call for a field that has been put off: an enum has a constructor for each such
//! call. The step for a part depends on what it calls.
//!
//! | Call | Step |
//! |---|---|
//! | A derived function that leads back into the cycle | Its body, with each call put off |
//! | The library's overload for a container of that | The call, with each item put off |
//! | Anything else | The call |

use super::Cycle;
use super::instance::Instance;
use super::runtime::{Derivation, Runtime};
use crate::back::ir::{
    Arm, Constructor, DataId, Declared, Duplication, Expr, FunctionId, Head, LocalId, Op, Program,
    Purity, Type,
};
use crate::back::optimise::synthetic::{Case, declare_enum};
use crate::base::module::Origin;

/// The instances of a type whose arguments grow would never end.
const MOST_INSTANCES: usize = 1000;
const LARGEST_IMPLICIT: usize = 200;

pub struct Steps {
    pub part: Type,
    /// Takes the step for any part.
    pub lambda: Expr,
    /// Each with its constructor.
    pub instances: Vec<(Instance, usize)>,
}

impl Steps {
    /// For `root` and all that it leads to. `None` if that has no end.
    pub fn of(
        program: &mut Program,
        runtime: &Runtime,
        cycle: &Cycle,
        root: FunctionId,
        implicits: &[LocalId],
    ) -> Option<Steps> {
        let span = program.functions[root].span;
        let part = declare_part(program, cycle.kind, root);
        let first = Instance {
            function: root,
            types: program.functions[root].own_type_arguments(),
            implicits: program.read_all(implicits, span),
        };
        let parts = program.declare_local("parts", Declared::Lent, runtime.parts_type(&part), span);
        let next = program.new_local("part", part.clone(), span);
        let mut builder = Builder {
            program,
            runtime,
            cycle,
            part: part.clone(),
            parts,
            implicits,
            instances: vec![(first, 0)],
            arms: Vec::new(),
        };
        builder.add_instances()?;
        let Builder {
            instances, arms, ..
        } = builder;
        let step = Expr::switch(program.read(next, span), arms, cycle.kind.answer());
        Some(Steps {
            part,
            lambda: program.lambda(
                vec![parts, next],
                program.functions[root].fallibility,
                step,
                span,
            ),
            instances,
        })
    }
}

/// With one constructor so far, for the values that `root` takes.
fn declare_part(program: &mut Program, kind: Derivation, root: FunctionId) -> Type {
    let values = program.functions[root].parameters[..kind.arity()].to_vec();
    let subject = program.locals[values[0]].ty.clone();
    let whole = Case {
        name: "whole".into(),
        fields: values,
    };
    let part = declare_enum(program, root, "part", &[whole]);
    // The function's name may be an operator, which would read badly in that of a type.
    let name = format!(
        "{}-{}-part",
        program.data[data_id(&subject)].name,
        kind.name()
    );
    program.data[data_id(&part)].name = name.into();
    part
}

fn data_id(ty: &Type) -> DataId {
    let Head::Data(id) = ty.head else {
        unreachable!("only data types have derived functions and parts");
    };
    id
}

struct Builder<'a> {
    program: &'a mut Program,
    runtime: &'a Runtime,
    cycle: &'a Cycle,
    part: Type,
    /// The step's parameter that takes what is put off.
    parts: LocalId,
    implicits: &'a [LocalId],
    instances: Vec<(Instance, usize)>,
    arms: Vec<Arm>,
}

impl Builder<'_> {
    fn add_instances(&mut self) -> Option<()> {
        for next in 0..MOST_INSTANCES {
            let Some((instance, constructor)) = self.instances.get(next) else {
                return Some(());
            };
            let mut implicits = instance.implicits.iter();
            if implicits.any(|implicit| implicit.size() > LARGEST_IMPLICIT) {
                return None;
            }
            let constructor = *constructor;
            let (values, mut body) = instance.code(self.program);
            self.put_off_calls(&mut body);
            self.add_arm(constructor, values, body);
        }
        None
    }

    fn put_off_calls(&mut self, expr: &mut Expr) {
        let is_call = matches!(
            expr.op,
            Op::Call { .. } | Op::Primitive { .. } | Op::Apply { .. }
        );
        if is_call && expr.ty == self.cycle.kind.answer() && !self.can_run_early(expr) {
            return expr.replace(|call| self.put_off(call));
        }
        for operand in expr.operands_mut() {
            self.put_off_calls(operand);
        }
    }

    /// Nobody can tell when two numbers are compared. A text must wait, since it could look like a
    /// gap.
    fn can_run_early(&self, call: &Expr) -> bool {
        let is_pure = |primitive| self.program.primitives[primitive].purity == Purity::Pure;
        self.cycle.kind != Derivation::Show
            && matches!(call.op, Op::Primitive { primitive, .. } if is_pure(primitive))
    }

    fn put_off(&mut self, call: Expr) -> Expr {
        let span = call.span;
        let (constructor, fields) = match self.instance_of(&call) {
            Some(instance) => {
                let values: Vec<_> = call.operands().take(self.arity()).cloned().collect();
                (self.constructor_of(instance, &values), values)
            }
            None => self.add_call(call),
        };
        let part = Expr::constructor(constructor, fields, self.part.clone(), span);
        let parts = self.program.read(self.parts, span);
        self.runtime.later(self.cycle.kind, parts, part)
    }

    fn arity(&self) -> usize {
        self.cycle.kind.arity()
    }

    /// Whether the call is given its values and implicits, and can lead back into the cycle.
    fn leads_back(&self, call: &Expr) -> bool {
        let answer = self.cycle.kind.answer();
        let is_implicit = |operand: &Expr| {
            let signature = operand.ty.signature();
            let free = operand.free_locals();
            signature.is_some_and(|signature| *signature.result == answer)
                && free.iter().all(|local| self.implicits.contains(local))
        };
        let is_member = |id| self.cycle.members.contains(&id);
        call.operands().skip(self.arity()).all(is_implicit)
            && call.any(&mut |part| part.callee().is_some_and(is_member))
    }

    fn instance_of(&self, call: &Expr) -> Option<Instance> {
        let Op::Call {
            function,
            types,
            arguments,
        } = &call.op
        else {
            return None;
        };
        let is_derived = self.cycle.kind.is_derived(self.program, *function);
        (is_derived && self.leads_back(call)).then(|| Instance {
            function: *function,
            types: types.clone(),
            implicits: arguments[self.arity()..].to_vec(),
        })
    }

    fn constructor_of(&mut self, instance: Instance, values: &[Expr]) -> usize {
        if let Some((_, known)) = self.instances.iter().find(|(each, _)| each.is(&instance)) {
            return *known;
        }
        let constructor = self.add_constructor(values);
        self.instances.push((instance, constructor));
        constructor
    }

    /// Gives a constructor whose step makes the call, and the fields to give it.
    fn add_call(&mut self, mut call: Expr) -> (usize, Vec<Expr>) {
        let mut saved = call.free_locals();
        saved.retain(|local| !self.implicits.contains(local));
        let fields = self.program.read_all(&saved, call.span);
        let constructor = self.add_constructor(&fields);
        let mut copy = Duplication::new(&[], &[]);
        let mut names = Vec::new();
        for old in saved {
            let local = self.program.locals[old].clone();
            let new = self.program.new_local(local.name, local.ty, local.span);
            copy.redirect(old, new);
            names.push(new);
        }
        call = copy.expr(self.program, &call);
        if self.is_container(&call) {
            for implicit in call.operands_mut().skip(self.arity()) {
                self.put_off_implicit(implicit);
            }
        }
        self.add_arm(constructor, names, call);
        (constructor, fields)
    }

    /// The library's overloads call their implicits in the order of their text. They stop at the
    /// first difference, and otherwise only join the answers.
    fn is_container(&self, call: &Expr) -> bool {
        let is_library = match call.op {
            Op::Call { function, .. } => self.program.functions[function].origin == Origin::Library,
            Op::Primitive { .. } => true,
            _ => false,
        };
        is_library && self.leads_back(call)
    }

    fn put_off_implicit(&mut self, implicit: &mut Expr) {
        if let Op::Lambda(lambda) = &mut implicit.op {
            return lambda.body.replace(|call| self.put_off(call));
        }
        let span = implicit.span;
        let signature = implicit.ty.function_signature();
        let fallibility = signature.fallibility;
        let parameters: Vec<_> = signature
            .parameters
            .iter()
            .map(|ty| self.program.new_local("item", ty.clone(), span))
            .collect();
        let arguments = self.program.read_all(&parameters, span);
        let call = implicit
            .take()
            .wrap(self.cycle.kind.answer(), |function| Op::Apply {
                function,
                arguments,
            });
        let body = self.put_off(call);
        *implicit = self.program.lambda(parameters, fallibility, body, span);
    }

    fn add_constructor(&mut self, fields: &[Expr]) -> usize {
        let constructors = &mut self.program.data[data_id(&self.part)].constructors;
        let number = constructors.len();
        let fields = fields.iter().map(|field| (None, field.ty.clone()));
        constructors.push(Constructor::new(format!("call{number}").into(), fields));
        number
    }

    fn add_arm(&mut self, constructor: usize, fields: Vec<LocalId>, step: Expr) {
        let arm = self.program.arm(&self.part, constructor, fields, step);
        self.arms.push(arm);
    }
}
