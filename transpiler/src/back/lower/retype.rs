//! Converts a generalised value from one instance of its type to another.
//!
//! What computed an `either<e,int>` for every `e` had no `e` to put in it. So it is rebuilt
//! constructor by constructor, and the cases that would hold an `e` are unreachable. Unlike a
//! conversion through `Boxed`, this asks nothing of `e`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use super::intrinsic::VECTOR_MAP_TEMPLATE;
use crate::back::ir::{
    Bound, Expr, FunctionId, Generic, Head, Op, Primitive, PrimitiveParameter, Program, Type,
};
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::base::source::Span;

/// Whether a value of this type can neither be given a value of the variables nor hide its parts.
pub fn can_retype(program: &Program, ty: &Type, variables: &[VariableId]) -> bool {
    let mentions = |ty: &Type| variables.iter().any(|&variable| ty.mentions(variable));
    let mut seen = FxHashSet::default();
    let mut pending = vec![ty.clone()];
    while let Some(ty) = pending.pop() {
        if !mentions(&ty) || !seen.insert(ty.clone()) {
            continue;
        }
        match ty.head {
            Head::Parameter(_) | Head::Tuple | Head::Vector => {
                pending.extend_from_slice(ty.arguments())
            }
            Head::Data(id) if program.data[id].has_constructors_in_sight() => {
                for constructor in 0..program.constructor_count(&ty) {
                    pending.extend(program.fields(&ty, constructor));
                }
            }
            Head::Function(_) if !ty.function_signature().parameters.iter().any(mentions) => {
                pending.push(ty.function_signature().result.clone());
            }
            _ => return false,
        }
    }
    true
}

pub struct Retyping<'l, 'a> {
    lowering: &'l mut Lowering<'a>,
    variables: &'l [VariableId],
    from: &'l [Type],
    to: &'l [Type],
    /// The function that converts each data type, which may be recursive.
    functions: FxHashMap<Type, FunctionId>,
}

impl<'l, 'a> Retyping<'l, 'a> {
    pub fn new(
        lowering: &'l mut Lowering<'a>,
        variables: &'l [VariableId],
        from: &'l [Type],
        to: &'l [Type],
    ) -> Self {
        Self {
            lowering,
            variables,
            from,
            to,
            functions: FxHashMap::default(),
        }
    }

    /// `generic` is the type of `value` in terms of the variables.
    pub fn value(&mut self, value: Expr, generic: &Type) -> Expr {
        let wanted = generic.substitute(self.variables, self.to);
        let span = value.span;
        match generic.head {
            _ if value.ty == wanted => value,
            Head::Parameter(_) => Expr::bind(None, value, Expr::new(Op::Unreachable, wanted, span)),
            Head::Tuple => self.by_constructor(value, generic),
            Head::Vector => self.vector(value, generic),
            Head::Function(_) => self.function(value, generic),
            _ => {
                let id = self.function_for(generic, span);
                let types = self.lowering.program.functions[id].own_type_arguments();
                Expr::call(id, types, vec![value], wanted, span)
            }
        }
    }

    fn by_constructor(&mut self, value: Expr, generic: &Type) -> Expr {
        let wanted = generic.substitute(self.variables, self.to);
        let span = value.span;
        let mut arms = Vec::new();
        for constructor in 0..self.lowering.program.constructor_count(generic) {
            let mut locals = Vec::new();
            let mut fields = Vec::new();
            for field in self.lowering.program.fields(generic, constructor) {
                let ty = field.substitute(self.variables, self.from);
                let local = self.lowering.program.new_local("field", ty, span);
                locals.push(local);
                fields.push(self.value(self.lowering.program.read(local, span), &field));
            }
            let program = &mut self.lowering.program;
            let built = program.construct(wanted.clone(), constructor, fields, span);
            arms.push(program.arm(&value.ty, constructor, locals, built));
        }
        Expr::switch(value, arms, wanted)
    }

    fn function_for(&mut self, generic: &Type, span: Span) -> FunctionId {
        if let Some(&known) = self.functions.get(generic) {
            return known;
        }
        let from = generic.substitute(self.variables, self.from);
        let to = generic.substitute(self.variables, self.to);
        let parameter = self.lowering.program.new_local("value", from.clone(), span);
        let id = self
            .lowering
            .add_function(vec![parameter], to.clone(), span);
        let function = &mut self.lowering.program.functions[id];
        function.name = format!("{}/retype", function.name).into();
        function
            .generics
            .retain(|&Generic { variable, .. }| from.mentions(variable) || to.mentions(variable));
        self.functions.insert(generic.clone(), id);
        let value = self.lowering.program.read(parameter, span);
        self.lowering.program.functions[id].body = self.by_constructor(value, generic);
        id
    }

    fn function(&mut self, mut function: Expr, generic: &Type) -> Expr {
        let span = function.span;
        let mut bindings = Vec::new();
        self.lowering
            .program
            .name_value("function", &mut function, &mut bindings);
        let parameters = self.lowering.program.parameters_for(&function.ty, span);
        let arguments = self.lowering.program.read_all(&parameters, span);
        let result = self.lowering.apply(function, arguments, span);
        let result = self.value(result, generic.function_signature().result);
        Expr::bind_all(
            bindings,
            self.lowering.program.lambda(parameters, result, span),
        )
    }

    fn vector(&mut self, vector: Expr, generic: &Type) -> Expr {
        let span = vector.span;
        let item = self
            .lowering
            .program
            .new_local("item", vector.ty.item().clone(), span);
        let converted = self.value(self.lowering.program.read(item, span), generic.item());
        let program = &mut self.lowering.program;
        let types = [vector.ty.item().clone(), converted.ty.clone()].into();
        let arguments = vec![vector, program.lambda(vec![item], converted, span)];
        let map = vector_map(program);
        let primitive = program.primitives.push(map);
        let wanted = generic.substitute(self.variables, self.to);
        Expr::new(
            Op::Primitive {
                primitive,
                types,
                arguments,
            },
            wanted,
            span,
        )
    }
}

/// The program need not reach the library's own declaration of it.
fn vector_map(program: &mut Program) -> Primitive {
    let variables = ["a", "b"].map(|name| program.type_names.push(name.into()));
    let [from, to] = variables.map(Type::parameter);
    let items = PrimitiveParameter {
        ty: Type::new(Head::Vector, [from.clone()]),
        mode: Mode::Shared,
    };
    let function = PrimitiveParameter {
        ty: Type::function([(Mode::Value, from)], to.clone()),
        mode: Mode::Value,
    };
    Primitive {
        template: VECTOR_MAP_TEMPLATE.into(),
        generics: variables.map(|variable| (variable, Bound::Value)).into(),
        parameters: vec![items, function],
        result: Type::new(Head::Vector, [to]),
        is_pure: false,
        intrinsic: None,
    }
}
