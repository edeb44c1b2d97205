//! What may throw. Exceptions leave no other trace in the IR: the emitter adds each `?` and `Ok`.

use super::{Expr, Failure, Head, Op, Program, Type};
use crate::base::source::Span;

/// How a function gives an exception to its caller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Fallibility {
    /// It has no way to. If its code throws all the same, that unwinds.
    Infallible,
    /// A function value that may throw, in a place where Rust sees it without a `Result`. The
    /// program only converts it, and never calls it.
    Unwinds,
    /// It returns a `Result`.
    Throws,
}

/// What exceptions ask of the program as a whole.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Exceptions {
    /// One may unwind, so whatever handles exceptions must catch that too.
    pub may_unwind: bool,
    /// Some function value gives up its `Result`, so wrappers could pile up around it.
    pub has_narrowing: bool,
    /// The type or the code because of which no function value has a `Result`.
    pub unwinding_values: Option<Span>,
}

impl Type {
    /// Of a function type.
    pub fn fallibility(&self) -> Option<Fallibility> {
        Some(self.signature()?.fallibility)
    }

    /// For a function type.
    pub fn with_fallibility(&self, fallibility: Fallibility) -> Type {
        let signature = self.function_signature();
        let parameters = signature
            .moded_parameters()
            .map(|(mode, ty)| (mode, ty.clone()));
        Type::function(parameters, fallibility, signature.result.clone())
    }

    /// With every function type in it as this gives it.
    pub fn map_fallibility(&self, change: fn(Fallibility) -> Fallibility) -> Type {
        let ty = self.map(|argument| argument.map_fallibility(change));
        match ty.head {
            Head::Function(_, fallibility) => ty.with_fallibility(change(fallibility)),
            _ => ty,
        }
    }

    /// This form of a type, with the functions throwing as they do in `other`. A conversion can
    /// give that from `other`. Inside a `Boxed`, a function has the fallibility of its source type.
    pub fn with_results_of(&self, other: &Type) -> Type {
        let head = match (&self.head, &other.head) {
            (Head::Function(modes, _), Head::Function(_, theirs)) => {
                Head::Function(modes.clone(), *theirs)
            }
            (Head::Data(_), Head::Data(_)) => other.head.clone(),
            (own, theirs) if own == theirs => own.clone(),
            _ => return self.as_in_source(),
        };
        let pairs = self.arguments().iter().zip(other.arguments());
        Type::new(head, pairs.map(|(own, theirs)| own.with_results_of(theirs)))
    }

    fn as_in_source(&self) -> Type {
        self.map_fallibility(|fallibility| match fallibility {
            Fallibility::Unwinds => Fallibility::Throws,
            other => other,
        })
    }

    pub fn has_unwinding_function(&self) -> bool {
        self.any(&mut |part| part.fallibility() == Some(Fallibility::Unwinds))
    }
}

impl Expr {
    /// Whether it converts a function to or from [`Fallibility::Unwinds`], and nothing else.
    pub fn is_rewrapping(&self) -> bool {
        let unwinds = |ty: &Type| ty.fallibility() == Some(Fallibility::Unwinds);
        matches!(&self.op, Op::Convert { value } if unwinds(&value.ty) || unwinds(&self.ty))
    }
}

impl Program {
    /// Whether it is a call that gives Rust a `Result`.
    pub fn is_fallible_call(&self, expr: &Expr) -> bool {
        match &expr.op {
            Op::Call { function, .. } => {
                self.functions[*function].fallibility == Fallibility::Throws
            }
            Op::Primitive { primitive, .. } => matches!(
                self.primitives[*primitive].failure,
                Failure::Throws | Failure::PassesOn { .. }
            ),
            Op::Apply { function, .. } => function.ty.fallibility() == Some(Fallibility::Throws),
            _ => false,
        }
    }

    /// For a call of the library that throws only what its function arguments throw, those.
    pub fn passed_on<'e>(&self, call: &'e Expr) -> Option<impl Iterator<Item = &'e Expr>> {
        let primitive = self.primitive_of(call)?;
        let passed = call.operands().zip(&primitive.parameters);
        let functions = passed.filter(|(_, parameter)| parameter.ty.is_function());
        matches!(primitive.failure, Failure::PassesOn { .. })
            .then_some(functions.map(|(argument, _)| argument))
    }

    pub fn may_throw(&self, expr: &Expr) -> bool {
        self.any_throw(expr, &mut |_| true)
    }

    /// Whether the test holds for an operation whose exception would leave `expr`.
    pub fn any_throw(&self, expr: &Expr, test: &mut dyn FnMut(&Expr) -> bool) -> bool {
        if matches!(expr.op, Op::Lambda(_) | Op::Attempt { .. }) {
            return false;
        }
        let throws =
            matches!(expr.op, Op::Throw { .. } | Op::Slot { .. }) || self.is_fallible_call(expr);
        (throws && test(expr)) || expr.operands().any(|operand| self.any_throw(operand, test))
    }
}
