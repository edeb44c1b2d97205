//! Each operation gets operands of the number and the types that it takes, and has the type that it
//! gives.

use rustc_hash::FxHashMap;

use super::{Verdict, require};
use crate::back::ir::{
    Arm, DataId, Declared, Expr, Fallibility, FunctionId, Head, Label, Layout, LocalId, Op,
    Program, Signature, Test, Type,
};
use crate::base::ids::VariableId;

pub fn check(program: &Program, id: FunctionId) -> Verdict {
    let function = &program.functions[id];
    let mut types = Types {
        program,
        result: &function.result,
        labels: FxHashMap::default(),
    };
    fits(&function.body, &function.result)?;
    types.expr(&function.body)
}

struct Types<'a> {
    program: &'a Program,
    result: &'a Type,
    labels: FxHashMap<Label, &'a Type>,
}

/// An expression that never gives a value fits anywhere.
fn fits(expr: &Expr, wanted: &Type) -> Verdict {
    require(
        expr.ty == *wanted || expr.diverges(),
        "an operand has the wrong type",
        expr,
    )
}

fn gives(expr: &Expr, ty: &Type) -> Verdict {
    require(expr.ty == *ty, "an operation has the wrong type", expr)
}

fn all_fit(expr: &Expr, operands: &[Expr], wanted: &[Type]) -> Verdict {
    require(
        operands.len() == wanted.len(),
        "an operation has the wrong number of operands",
        expr,
    )?;
    operands
        .iter()
        .zip(wanted)
        .try_for_each(|(operand, ty)| fits(operand, ty))
}

impl<'a> Types<'a> {
    fn expr(&mut self, expr: &'a Expr) -> Verdict {
        self.operation(expr)?;
        if !expr.diverges() {
            expr.tails().try_for_each(|tail| fits(tail, &expr.ty))?;
        }
        expr.operands().try_for_each(|operand| self.expr(operand))
    }

    fn operation(&mut self, expr: &'a Expr) -> Verdict {
        let program = self.program;
        match &expr.op {
            Op::Literal(literal) => gives(expr, &Type::of_literal(literal)),
            Op::Local { local, .. } => gives(expr, &program.locals[*local].ty),
            Op::Slot { container, index } => {
                let (key, item) = container.ty.slot_types();
                fits(index, &key)?;
                require(program.is_inert(index), "an index has work to do", expr)?;
                gives(expr, &item)
            }
            Op::Store { value, place } => {
                require(place.is_changing_part(), "a store has no place", expr)?;
                fits(value, &place.ty)?;
                gives(expr, &Type::UNIT)
            }
            Op::Field { record, .. } | Op::Member { record, .. } if expr.is_indirection() => {
                require(
                    !record.ty.is_loan() || *record.ty.item() == expr.ty || expr.ty.is_object(),
                    "a loan points to another type",
                    expr,
                )
            }
            Op::Field { record, position } | Op::Member { record, position } => {
                let field = program.fields(&record.ty, 0).into_iter().nth(*position);
                require(
                    field.as_ref() == Some(&expr.ty),
                    "a record lacks the field",
                    expr,
                )
            }
            Op::Construct { constructor, slots } => {
                all_fit(expr, slots, &self.slots(expr, &expr.ty, *constructor)?)
            }
            Op::Node { fields } => {
                require(expr.ty.head == Head::Node, "a node has another type", expr)?;
                all_fit(expr, fields, expr.ty.arguments())
            }
            Op::List { items } => {
                let is_list = expr.ty.head == Head::Data(DataId::LIST);
                require(
                    is_list && !items.is_empty(),
                    "a list is empty or has another type",
                    expr,
                )?;
                items.iter().try_for_each(|item| fits(item, expr.ty.item()))
            }
            Op::Concat { parts } => {
                all_fit(expr, parts, &vec![Type::STR; parts.len().max(2)])?;
                gives(expr, &Type::STR)
            }
            Op::Call {
                function,
                types,
                arguments,
            } => {
                let callee = &program.functions[*function];
                let parameters = self.types_of(&callee.parameters);
                call(
                    expr,
                    arguments,
                    types,
                    &callee.variables(),
                    &parameters,
                    &callee.result,
                )
            }
            Op::Primitive {
                primitive,
                types,
                arguments,
            } => {
                let callee = &program.primitives[*primitive];
                let parameters: Vec<_> = callee
                    .parameters
                    .iter()
                    .map(|each| each.ty.clone())
                    .collect();
                call(
                    expr,
                    arguments,
                    types,
                    &callee.variables(),
                    &parameters,
                    &callee.result,
                )
            }
            Op::Apply {
                function,
                arguments,
            } => match function.ty.signature() {
                Some(Signature {
                    fallibility: Fallibility::Unwinds,
                    ..
                }) => require(false, "what is applied would unwind", expr),
                Some(signature) => call(
                    expr,
                    arguments,
                    &[],
                    &[],
                    signature.parameters,
                    signature.result,
                ),
                None => require(function.diverges(), "what is applied is no function", expr),
            },
            Op::Again {
                function,
                arguments,
            } => all_fit(
                expr,
                arguments,
                &self.types_of(&program.functions[*function].parameters),
            ),
            Op::Lambda(lambda) => {
                require(expr.ty.is_function(), "a lambda has another type", expr)?;
                let Signature {
                    result,
                    fallibility,
                    ..
                } = expr.ty.function_signature();
                gives(
                    expr,
                    &program.lambda_type(&lambda.parameters, fallibility, result.clone()),
                )?;
                fits(&lambda.body, result)
            }
            Op::Let {
                local: Some(local),
                value,
                ..
            } => match &program.locals[*local] {
                var if var.declared == Declared::CarriedVar => fits(value, &cell_of(&var.ty)),
                local => fits(value, &local.ty),
            },
            Op::Share { var } => gives(expr, &cell_of(&var.ty)),
            Op::If { condition, .. } => fits(condition, &Type::bool()),
            Op::Switch { subject, arms } => self.arms(subject, arms),
            Op::Unpack { node, fields, .. } => {
                fits(node, &Type::new(Head::Node, self.types_of(fields)))
            }
            Op::Refill { writes, node, .. } => {
                gives(expr, &node.ty)?;
                writes
                    .iter()
                    .try_for_each(|write| fits(&write.value, &node.ty.arguments()[write.position]))
            }
            Op::Assign { var, value } => {
                fits(value, &program.locals[*var].ty)?;
                gives(expr, &Type::UNIT)
            }
            Op::Labelled { label, .. } => {
                self.labels.insert(*label, &expr.ty);
                Ok(())
            }
            Op::Break { label, value } => fits(value, self.labels[label]),
            Op::While { condition, body } => {
                fits(condition, &Type::bool())?;
                is_loop(expr, body)
            }
            Op::Range {
                counter,
                first,
                last,
                body,
                ..
            } => {
                require(
                    program.locals[*counter].ty == Type::INT,
                    "a counter is no `int`",
                    expr,
                )?;
                fits(first, &Type::INT)?;
                fits(last, &Type::INT)?;
                is_loop(expr, body)
            }
            Op::Each { item, items, body } if items.ty == Type::STR => {
                require(
                    program.locals[*item].ty.head == Head::Char,
                    "a string gives no `char`",
                    expr,
                )?;
                is_loop(expr, body)
            }
            Op::Each { item, items, body } if items.ty.is_iterator() => {
                let item = &program.locals[*item];
                let given = item
                    .declared
                    .stand_in()
                    .map_or(item.ty.clone(), |storage| item.ty.reference(storage));
                require(
                    *items.ty.item() == given,
                    "an iterator gives other items",
                    expr,
                )?;
                is_loop(expr, body)
            }
            Op::Each { item, items, body } => {
                let item = [program.locals[*item].ty.clone()];
                fits(items, &Type::new(items.ty.head.clone(), item))?;
                is_loop(expr, body)
            }
            Op::Repeat { .. } => expr
                .operands()
                .try_for_each(|operand| fits(operand, &expr.ty)),
            Op::Extend { value, .. } => fits(value, self.result),
            Op::Convert { value } => {
                let is_native = !value.ty.is_foreign() && !expr.ty.is_foreign();
                require(is_native, "a conversion meets a form of Rust's", expr)?;
                let keeps_results =
                    expr.is_rewrapping() || expr.ty.with_results_of(&value.ty) == expr.ty;
                require(keeps_results, "a conversion changes what throws", expr)
            }
            Op::Adapt { value } => require(
                value.ty.without_loans().native() == expr.ty.without_loans().native()
                    || program.data_of(&expr.ty).is_some_and(|data| {
                        data.rust().is_some_and(|rust| rust.object_of().is_some())
                    }),
                "an adaptation changes the type",
                expr,
            ),
            Op::Throw { exception } => fits(exception, &Type::EXCEPTION),
            Op::Attempt { body } => {
                let is_outcome = expr.ty.head == Head::Data(DataId::OUTCOME);
                require(is_outcome, "an attempt has another type", expr)?;
                fits(body, expr.ty.item())
            }
            Op::Snapshot { place } => gives(expr, &place.ty),
            Op::Let { local: None, .. } | Op::Unreachable | Op::Extern | Op::Vacant => Ok(()),
        }
    }

    fn arms(&self, subject: &Expr, arms: &[Arm]) -> Verdict {
        for arm in arms {
            let slots = match &arm.test {
                Test::Constructor(constructor) => self.slots(subject, &subject.ty, *constructor)?,
                Test::Literal(literal) | Test::Range(literal, _) => {
                    fits(subject, &Type::of_literal(literal))?;
                    Vec::new()
                }
                Test::Otherwise => Vec::new(),
            };
            require(
                self.types_of(&arm.slots) == slots,
                "an arm has the wrong slots",
                subject,
            )?;
        }
        let constructors = arms
            .iter()
            .filter(|arm| matches!(arm.test, Test::Constructor(_)));
        let is_complete = constructors.count() == self.program.constructor_count(&subject.ty)
            || arms
                .iter()
                .any(|arm| matches!(arm.test, Test::Otherwise | Test::Range(..)));
        require(is_complete, "a switch misses a case", subject)
    }

    fn slots(&self, at: &Expr, ty: &Type, constructor: usize) -> Result<Vec<Type>, String> {
        let exists = constructor < self.program.constructor_count(ty);
        require(exists, "a type lacks the constructor", at)?;
        Ok(match self.program.layout(ty, constructor) {
            Layout::Inline => self.program.fields(ty, constructor),
            Layout::Shared => vec![self.program.node_type(ty, constructor)],
        })
    }

    fn types_of(&self, locals: &[LocalId]) -> Vec<Type> {
        locals
            .iter()
            .map(|&local| self.program.locals[local].ty.clone())
            .collect()
    }
}

fn call(
    expr: &Expr,
    arguments: &[Expr],
    types: &[Type],
    variables: &[VariableId],
    parameters: &[Type],
    result: &Type,
) -> Verdict {
    require(
        types.len() == variables.len(),
        "a call has the wrong number of type arguments",
        expr,
    )?;
    let parameters: Vec<_> = parameters
        .iter()
        .map(|ty| ty.substitute(variables, types))
        .collect();
    all_fit(expr, arguments, &parameters)?;
    gives(expr, &result.substitute(variables, types))
}

fn is_loop(expr: &Expr, body: &Expr) -> Verdict {
    fits(body, &Type::UNIT)?;
    fits(expr, &Type::UNIT)
}

fn cell_of(ty: &Type) -> Type {
    Type::new(Head::Ref, [ty.clone()])
}
