//! The library's externs that make, take or give a collection of the runtime.
//!
//! `map` and `set` are structs around one, since Rust knows them as types of the generated module.
//! An extern is declared with the struct, and its Rust works on what is inside.

use super::Lowering;
use crate::back::ir::{
    Bindings, Data, Declared, Expr, Fallibility, Head, Op, Primitive, PrimitiveId,
    PrimitiveParameter, Program, Purpose, Type, Types,
};
use crate::base::module::Origin;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::typed::{Expression, ExpressionKind};
use crate::check::types::TypeId;

impl Lowering<'_> {
    pub fn is_collection(&self, ty: &Type) -> bool {
        self.program.data_of(ty).is_some_and(Data::is_collection)
    }

    /// The collection in a struct that holds nothing else. Any other type stays as it is.
    pub fn unwrapped(&self, ty: Type) -> Type {
        match only_field(&self.program, &ty).map(|field| self.unwrapped(field)) {
            Some(inner) if self.is_collection(&inner) => inner,
            _ => ty,
        }
    }

    /// An extern that makes a new collection keeps its functions, and lends them their arguments.
    pub fn note_kept_functions(&self, primitive: &mut Primitive) {
        let mut taken = primitive.parameters.iter();
        if !self.is_collection(&primitive.result) || taken.any(|each| self.is_collection(&each.ty))
        {
            return;
        }
        primitive.purpose = Some(Purpose::Keep);
        for parameter in &mut primitive.parameters {
            if let Some(signature) = parameter.ty.signature() {
                let lent = signature
                    .parameters
                    .iter()
                    .map(|ty| (Mode::Shared, ty.clone()));
                parameter.ty =
                    Type::function(lent, signature.fallibility, signature.result.clone());
            }
        }
    }

    /// `ty` is the source type of the extern at this call.
    pub fn call_extern(
        &mut self,
        id: PrimitiveId,
        ty: TypeId,
        types: Types,
        mut arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let Some(signature) = self.function_type(ty) else {
            return self.call_primitive(id, types, arguments, span);
        };
        let mut bindings = Vec::new();
        if self.program.primitives[id].purpose == Some(Purpose::Keep) {
            self.name_in_order(&mut arguments, &mut bindings);
        }
        for (position, (argument, written)) in
            arguments.iter_mut().zip(&signature.parameters).enumerate()
        {
            let primitive = &self.program.primitives[id];
            let declared = &primitive.parameters[position];
            if self.is_collection(&declared.ty) {
                let whole = self.ty(written.ty);
                argument.replace(|given| self.coerce_argument(given, written.mode, &whole));
                argument.replace(|given| self.unwrap(given, written.mode));
            } else if primitive.purpose == Some(Purpose::Keep) && declared.ty.is_function() {
                let by_value = self.ty(written.ty);
                argument.replace(|given| self.coerce(given, &by_value));

                argument.replace(|given| self.taking_references(given));
            }
        }
        let mut call = self.call_primitive(id, types, arguments, span);
        if self.is_collection(&self.program.primitives[id].result) {
            let whole = self.ty(signature.result);
            call = self.wrap(call, whole);
        }
        Expr::bind_all(bindings, call)
    }

    /// A function that is computed will stand inside a lambda, so it must have its value before.
    fn name_in_order(&mut self, arguments: &mut [Expr], bindings: &mut Bindings) {
        let is_ready =
            |program: &Program, each: &Expr| each.is_lambda() || program.is_fixed_place(each);
        let mut functions = arguments
            .iter()
            .filter(|each| each.ty.is_function() || each.ty == Type::BOXED);
        if functions.all(|each| is_ready(&self.program, each)) {
            return;
        }
        for argument in arguments {
            if !is_ready(&self.program, argument) {
                self.program.name_value("value", argument, bindings);
            }
        }
    }

    fn unwrap(&self, whole: Expr, mode: Mode) -> Expr {
        let Some(field) = only_field(&self.program, &whole.ty) else {
            return whole;
        };
        self.unwrap(first_field(whole, field, mode), mode)
    }

    fn wrap(&self, collection: Expr, whole: Type) -> Expr {
        let Some(field) = only_field(&self.program, &whole) else {
            return collection;
        };
        let span = collection.span;
        Expr::constructor(0, vec![self.wrap(collection, field)], whole, span)
    }

    /// The collection whose slots are those of a place.
    pub fn slots_of(&self, place: Expr) -> Expr {
        self.unwrap(place, Mode::Mutable)
    }

    /// `m[key] += operand` with one search, where that is the library's arithmetic.
    pub fn change_entry(
        &mut self,
        place: &Expr,
        operator: &Expression,
        operand: &Expression,
        span: Span,
    ) -> Option<Expr> {
        let ExpressionKind::Global(id, _) = operator.kind else {
            return None;
        };
        let number = place.ty.clone();
        let is_arithmetic = self.source.modules[self.source.definitions[id].module].origin
            == Origin::Library
            && matches!(number.head, Head::I64 | Head::I32 | Head::F64)
            && self.ty(operand.ty) == number;
        let mut is_entry = |part: &Expr| matches!(&part.op, Op::Slot { container, .. } if self.is_collection(&container.ty));
        if !is_arithmetic || !place.any(&mut is_entry) {
            return None;
        }
        let both = [(Mode::Value, number.clone()), (Mode::Value, number.clone())];
        let operation = Type::function(both, Fallibility::Infallible, number.clone());
        let operand = self.expression_as(operand, &number);
        let operator = self.eta_expand(&operation, span, |this, arguments| {
            this.call_with(operator, arguments, span)
        });
        let parameters = [
            (Mode::Mutable, number.clone()),
            (Mode::Value, number),
            (Mode::Value, operation),
        ];
        let parameters = parameters.map(|(mode, ty)| PrimitiveParameter { ty, mode });
        let combine = Primitive::new(
            "in_place::combine(&mut #1, #2, #3)",
            parameters.into(),
            Type::UNIT,
        );
        let primitive = self.program.primitives.push(combine);
        let arguments = vec![place.clone(), operand, operator];
        Some(Expr::new(
            Op::Primitive {
                primitive,
                types: Types::default(),
                arguments,
            },
            Type::UNIT,
            span,
        ))
    }

    /// A lambda that does the same, but is lent its arguments.
    fn taking_references(&mut self, mut function: Expr) -> Expr {
        let ty = function.ty.clone();
        if !function.is_lambda() {
            let span = function.span;
            function = self.eta_expand(&ty, span, |this, arguments| {
                this.apply(function, arguments, span)
            });
        }
        if let Op::Lambda(lambda) = &function.op {
            for &parameter in &lambda.parameters {
                self.program.locals[parameter].declared = Declared::Lent;
            }
            let signature = ty.function_signature();
            let result = signature.result.clone();
            function.ty =
                self.program
                    .lambda_type(&lambda.parameters, signature.fallibility, result);
        }
        function
    }
}

fn only_field(program: &Program, ty: &Type) -> Option<Type> {
    let is_struct = ty.head != Head::Tuple && program.is_record(ty);
    let mut fields = is_struct.then(|| program.fields(ty, 0))?;
    fields.pop().filter(|_| fields.is_empty())
}

fn first_field(record: Expr, ty: Type, mode: Mode) -> Expr {
    match mode {
        Mode::Mutable => record.wrap(ty, |record| Op::Member {
            record,
            position: 0,
        }),
        Mode::Value | Mode::Shared => record.field(0, ty),
    }
}
