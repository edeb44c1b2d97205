//! The simplest value of each type.

use super::{Annotation, Expr, Form, Lambda, Local, Signature, Type, Variable, data};
use crate::library::call;

/// Gives nothing for a type whose values only come from outside.
pub fn smallest(ty: &Type) -> Option<Expr> {
    let form = match ty {
        Type::Unit => Form::Unit,
        Type::Int | Type::Float => Form::Number(0),
        Type::Str => Form::Text(""),
        Type::Variable(Variable::Generic) => Form::Local(Local::SAMPLE),
        Type::Variable(Variable::Quantified) => Form::Local(Local::PROBE),
        Type::Variable(_) => return None,
        Type::Function(signature) => return constant(signature),
        Type::Data("vector", items) => {
            let empty = smallest(&Type::Data("list", items.clone()))?;
            return Some(call("#1.vector", vec![empty], ty));
        }
        Type::Data("ref", content) => {
            let template = "(ref(#1) : ref<global,_>)";
            return Some(call(template, vec![smallest(&content[0])?], ty));
        }
        Type::Data(data::APPLIED, items) => {
            let shape = Form::Local(Local::SHAPE).at(&Type::data(data::APPLIED, [Type::Int]));
            if shape.ty == *ty {
                return Some(shape);
            }
            return Some(call("fill(#1, #2)", vec![shape, smallest(&items[0])?], ty));
        }
        Type::Data(..) => {
            let constructor = data::constructors(ty).into_iter().next()?;
            let fields = constructor.fields.iter().map(|(_, field)| smallest(field));
            Form::Construct(constructor.name, fields.collect::<Option<_>>()?)
        }
    };
    Some(form.at(ty))
}

fn constant(signature: &Signature) -> Option<Expr> {
    let mut parameters = vec![Local::WILDCARD.into(); signature.slots.len()];
    if signature.is_quantified {
        parameters[0] = Local::PROBE.into();
    }
    let lambda = Lambda {
        signature: signature.clone().into(),
        parameters,
        annotation: Annotation::Written,
        body: smallest(&signature.result)?,
    };
    Some(lambda.into_expr())
}
