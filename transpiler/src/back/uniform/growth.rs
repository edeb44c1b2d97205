//! Finds the type variables whose instances never end: polymorphic recursion and nested data types.

use rustc_hash::FxHashSet;

use crate::base::graph;
use crate::base::ids::{Table, VariableId};
use crate::check::typed::{Body, Expression, ExpressionKind, Program};
use crate::check::types::{Type, TypeId};

/// A variable flows into each variable that is instantiated with a type that mentions it. The
/// instances are endless exactly when some cycle of that flow wraps the variable in a larger type.
pub fn growing_variables(program: &Program) -> FxHashSet<VariableId> {
    let successors = program.types.variables.ids().map(|_| Vec::new()).collect();
    let mut flow = Flow {
        program,
        successors,
        wrapping: Vec::new(),
    };
    for constructor in program.data.values().flat_map(|data| &data.constructors) {
        for field in &constructor.fields {
            flow.field(field.ty);
        }
    }
    for definition in program.definitions.values() {
        match &definition.body {
            Body::Function(function) => {
                for part in function.expressions() {
                    flow.expression(part);
                }
            }
            Body::Value(value) => flow.expression(value),
            _ => {}
        }
    }
    let components = graph::components(&flow.successors);
    let mut component_of: Table<VariableId, usize> = flow.successors.ids().map(|_| 0).collect();
    for (index, members) in components.iter().enumerate() {
        for &member in members {
            component_of[member] = index;
        }
    }
    let growing = flow
        .wrapping
        .iter()
        .filter(|&&(from, to)| component_of[from] == component_of[to]);
    growing
        .flat_map(|&(from, _)| components[component_of[from]].iter().copied())
        .collect()
}

struct Flow<'a> {
    program: &'a Program,
    successors: Table<VariableId, Vec<VariableId>>,
    wrapping: Vec<(VariableId, VariableId)>,
}

impl Flow<'_> {
    fn expression(&mut self, expression: &Expression) {
        let program = self.program;
        expression.walk(&mut |part| match &part.kind {
            ExpressionKind::Global(id, arguments) => {
                self.instance(&program.definitions[*id].generics, arguments)
            }
            ExpressionKind::Local(id, arguments) => {
                self.instance(&program.locals[*id].generics, arguments)
            }
            _ => {}
        });
    }

    fn field(&mut self, ty: TypeId) {
        let program = self.program;
        if let Type::Apply(head, arguments) = &program.types[ty]
            && let Type::Named(data) = program.types[*head]
        {
            self.instance(&program.data[data].parameters, arguments);
        }
        for part in self.parts(ty) {
            self.field(part);
        }
    }

    fn instance(&mut self, variables: &[VariableId], arguments: &[TypeId]) {
        for (&to, &argument) in variables.iter().zip(arguments) {
            let mut pending = vec![argument];
            let mut seen = FxHashSet::default();
            while let Some(ty) = pending.pop() {
                if let Type::Variable(from) = self.program.types[ty] {
                    self.successors[from].push(to);
                    if ty != argument {
                        self.wrapping.push((from, to));
                    }
                }
                pending.extend(self.parts(ty).into_iter().filter(|&part| seen.insert(part)));
            }
        }
    }

    /// The parts that Rust sees, which leaves out effects and the arguments of a variable.
    fn parts(&self, ty: TypeId) -> Vec<TypeId> {
        let types = &self.program.types;
        match &types[ty] {
            Type::Apply(head, arguments) if matches!(types[*head], Type::Named(_)) => {
                arguments.to_vec()
            }
            Type::Function(function) => function
                .parameters
                .iter()
                .map(|parameter| parameter.ty)
                .chain([function.result])
                .collect(),
            Type::Forall(_, body) => vec![*body],
            _ => Vec::new(),
        }
    }
}
