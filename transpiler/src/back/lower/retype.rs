//! Converts a generalised value from one instance of its type to another.
//!
//! What computed an `either<e,int>` for every `e` had no `e` to put in it. So it is rebuilt
//! constructor by constructor, and the cases that would hold an `e` are unreachable. Unlike a
//! conversion through `Boxed`, this asks nothing of `e`. A value that can be given an `e`, such as a
//! function, is computed for `Boxed`, and each `e` is sealed in one on its way in.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use crate::back::ir::{
    Bound, Data, Expr, Fallibility, FunctionId, Generic, Head, Op, Primitive, PrimitiveParameter,
    Program, Type,
};
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::base::source::Span;

/// Whether a value of this type can neither be given a value of the variables nor hide its parts.
pub fn can_retype(program: &Program, ty: &Type, variables: &[VariableId]) -> bool {
    can_rebuild(program, ty, variables, Leaves::Absent)
}

/// Whether a value of this type shows each place where it takes or gives a value of the variables.
pub fn can_seal(program: &Program, ty: &Type, variables: &[VariableId]) -> bool {
    !ty.any(&mut |part| part.head == Head::Boxed)
        && can_rebuild(program, ty, variables, Leaves::Sealed)
}

fn can_rebuild(program: &Program, ty: &Type, variables: &[VariableId], leaves: Leaves) -> bool {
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
                    let fields = program.fields(&ty, constructor);
                    if leaves == Leaves::Sealed
                        && fields
                            .iter()
                            .any(|field| field.any(&mut |part| part.head == Head::Boxed))
                    {
                        return false;
                    }
                    pending.extend(fields);
                }
            }
            Head::Data(id) if program.data[id].is_collection() => match ty.arguments() {
                [key, value] if !mentions(key) => pending.push(value.clone()),
                _ => return false,
            },
            Head::Function(..) if ty.fallibility() == Some(Fallibility::Unwinds) => return false,
            Head::Function(ref modes, _)
                if leaves == Leaves::Sealed && !modes.contains(&Mode::Mutable) =>
            {
                pending.extend_from_slice(ty.arguments())
            }
            Head::Function(..) if !ty.function_signature().parameters.iter().any(mentions) => {
                pending.push(ty.function_signature().result.clone());
            }
            _ => return false,
        }
    }
    true
}

/// What stands where the type has one of the variables.
#[derive(Clone, Copy, PartialEq)]
pub enum Leaves {
    Absent,
    /// One of the two instances is `Boxed`.
    Sealed,
    /// The two instances are forms of one type.
    Coerced,
}

pub struct Retyping<'l, 'a> {
    lowering: &'l mut Lowering<'a>,
    variables: &'l [VariableId],
    from: &'l [Type],
    to: &'l [Type],
    leaves: Leaves,
    /// The function that converts each data type to a given one. It may be recursive.
    functions: FxHashMap<(Type, Type), FunctionId>,
}

impl<'l, 'a> Retyping<'l, 'a> {
    pub fn new(
        lowering: &'l mut Lowering<'a>,
        variables: &'l [VariableId],
        from: &'l [Type],
        to: &'l [Type],
        leaves: Leaves,
    ) -> Self {
        Self {
            lowering,
            variables,
            from,
            to,
            leaves,
            functions: FxHashMap::default(),
        }
    }

    /// `generic` is the type of `value` in terms of the variables.
    pub fn value(&mut self, value: Expr, generic: &Type) -> Expr {
        let wanted = generic.substitute(self.variables, self.to);
        let span = value.span;
        match generic.head {
            _ if value.ty == wanted => value,
            Head::Parameter(_) => match self.leaves {
                Leaves::Absent => Expr::bind(None, value, Expr::new(Op::Unreachable, wanted, span)),
                Leaves::Sealed => change_seal(&mut self.lowering.program, value, wanted),
                Leaves::Coerced => self.lowering.coerce(value, &wanted),
            },
            Head::Tuple => self.by_constructor(value, generic),
            Head::Vector => self.mapped(value, generic),
            _ if self.lowering.is_collection(generic) => self.mapped(value, generic),
            Head::Function(..) => self.function(value, generic),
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
        let from = generic.substitute(self.variables, self.from);
        let to = generic.substitute(self.variables, self.to);
        let key = (generic.clone(), to.clone());
        if let Some(&known) = self.functions.get(&key) {
            return known;
        }
        let parameter = self.lowering.program.new_local("value", from.clone(), span);
        let id = self
            .lowering
            .add_function(vec![parameter], to.clone(), span);
        let function = &mut self.lowering.program.functions[id];
        function.name = format!("{}/retype", function.name).into();
        function
            .generics
            .retain(|&Generic { variable, .. }| from.mentions(variable) || to.mentions(variable));
        self.functions.insert(key, id);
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
        let signature = generic.function_signature();
        let wanted = generic.substitute(self.variables, self.to);
        let parameters = self.lowering.program.parameters_for(&wanted, span);
        let given = self.lowering.program.read_all(&parameters, span);
        std::mem::swap(&mut self.from, &mut self.to);
        let arguments = given
            .into_iter()
            .zip(signature.parameters)
            .map(|(argument, ty)| self.value(argument, ty))
            .collect();
        std::mem::swap(&mut self.from, &mut self.to);
        let result = self.lowering.apply(function, arguments, span);
        let result = self.value(result, signature.result);
        Expr::bind_all(
            bindings,
            self.lowering
                .program
                .lambda(parameters, signature.fallibility, result, span),
        )
    }

    /// For a vector, or for a map whose keys stay as they are.
    fn mapped(&mut self, container: Expr, generic: &Type) -> Expr {
        let span = container.span;
        let (_, item) = container.ty.slot_types();
        let item = self.lowering.program.new_local("item", item, span);
        let converted = self.value(
            self.lowering.program.read(item, span),
            &generic.slot_types().1,
        );
        let program = &mut self.lowering.program;
        let types = [
            container.ty.arguments(),
            std::slice::from_ref(&converted.ty),
        ]
        .concat()
        .into();
        let map = map_of(program, &container.ty);
        let primitive = program.primitives.push(map);
        let arguments = vec![
            container,
            program.lambda(vec![item], Fallibility::Infallible, converted, span),
        ];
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

/// Seals a value in a `Boxed`, or takes it out of one.
fn change_seal(program: &mut Program, value: Expr, wanted: Type) -> Expr {
    let variable = program.type_names.push("a".into());
    let open = Type::parameter(variable);
    let (template, ty, result, content) = if wanted == Type::BOXED {
        ("seal(#1)", open, Type::BOXED, value.ty.clone())
    } else {
        ("unseal(#1)", Type::BOXED, open, wanted.clone())
    };
    let primitive = program.primitives.push(Primitive {
        generics: vec![(variable, Bound::Value)],
        ..Primitive::new(
            template,
            vec![PrimitiveParameter {
                ty,
                mode: Mode::Value,
            }],
            result,
        )
    });
    let span = value.span;
    Expr::new(
        Op::Primitive {
            primitive,
            types: [content].into(),
            arguments: vec![value],
        },
        wanted,
        span,
    )
}

/// The program need not reach the library's own declaration of it.
fn map_of(program: &mut Program, container: &Type) -> Primitive {
    let variables: Vec<_> = (0..=container.arguments().len())
        .map(|_| program.type_names.push("a".into()))
        .collect();
    let types: Vec<_> = variables.iter().copied().map(Type::parameter).collect();
    let [keys @ .., from, to] = &types[..] else {
        unreachable!("a container has items");
    };
    let holding =
        |item: &Type| Type::new(container.head.clone(), keys.iter().chain([item]).cloned());
    let items = PrimitiveParameter {
        ty: holding(from),
        mode: Mode::Shared,
    };
    let function = PrimitiveParameter {
        ty: Type::function(
            [(Mode::Value, from.clone())],
            Fallibility::Infallible,
            to.clone(),
        ),
        mode: Mode::Value,
    };
    let template = match program.data_of(container).and_then(Data::runtime_module) {
        Some(module) => format!("{module}::map(&#1, #2)"),
        None => "vector::map(&#1, #2)".to_owned(),
    };
    Primitive {
        generics: variables
            .iter()
            .map(|&variable| (variable, Bound::Value))
            .collect(),
        ..Primitive::new(template, vec![items, function], holding(to))
    }
}
