//! Builds the calls and the lambdas that adapt a value to a plainer type (rule 5).

use super::BodyChecker;
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::resolve::Adaptation;
use crate::check::typed::{Binding, Expression, ExpressionKind, Function, LocalId, Parameter};
use crate::check::types::{Blame, Cause, FunctionType, ParameterType};

impl BodyChecker<'_> {
    pub(super) fn apply_adapted(
        &mut self,
        winner: Expression,
        adaptation: &Adaptation,
        implicits: Vec<Expression>,
        given: Option<&[LocalId]>,
    ) -> Expression {
        let span = winner.span;
        let value = match adaptation {
            Adaptation::Constant => return winner,
            Adaptation::Direct => winner,
            Adaptation::Called(_) => {
                self.call_with(winner, implicits.into_iter().map(Some).collect())
            }
            Adaptation::Expanded { function, sources } => {
                let mut implicits = implicits.into_iter();
                let argument =
                    |(parameter, source): (&ParameterType, &Option<usize>)| match parameter.role {
                        Role::Implicit => implicits.next(),
                        _ => Some(self.read(given?[(*source)?], span)),
                    };
                let arguments = function
                    .parameters
                    .iter()
                    .zip(sources)
                    .map(argument)
                    .collect();
                return self.call_with(winner, arguments);
            }
        };
        let Some(given) = given else { return value };
        let arguments = given
            .iter()
            .map(|local| Some(self.read(*local, span)))
            .collect();
        self.call_with(value, arguments)
    }

    fn call_with(&mut self, callee: Expression, arguments: Vec<Option<Expression>>) -> Expression {
        let span = callee.span;
        let Some(function) = self.prefix.as_function(callee.ty) else {
            return self.failed(callee.ty, span);
        };
        self.effects()
            .perform(function.effect, Blame::new(Cause::Call, span));
        Expression {
            kind: ExpressionKind::Call(Box::new(callee), arguments),
            ty: function.result,
            span,
        }
    }

    /// A function of this type, whose body is built from its parameters.
    pub(super) fn wrap(
        &mut self,
        ty: &FunctionType,
        span: Span,
        body: impl FnOnce(&mut Self, &[LocalId]) -> Expression,
    ) -> Function {
        let local = |(position, parameter): (usize, &ParameterType)| {
            let name = parameter.name.clone().unwrap_or_else(|| {
                ["x", "y", "z"]
                    .get(position)
                    .map_or_else(|| format!("x{position}").into(), |name| (*name).into())
            });
            self.locals
                .add(name, span, parameter.ty, Binding::Parameter(parameter.mode))
        };
        let locals: Vec<_> = ty.parameters.iter().enumerate().map(local).collect();
        self.effects().enter_function(None);
        let body = body(self, &locals);
        self.effects().leave_function(ty.effect, None);
        Function {
            parameters: locals
                .into_iter()
                .map(|local| Parameter {
                    local,
                    default: None,
                })
                .collect(),
            body,
        }
    }
}
