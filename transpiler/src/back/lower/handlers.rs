//! The library's functions that throw and handle exceptions, which become operations of the IR.

use super::Lowering;
use super::intrinsic::Control;
use crate::back::ir::{Bindings, DataId, Expr, Fallibility, Op, Type};
use crate::base::parameter::Mode;
use crate::base::source::Span;

impl Lowering<'_> {
    pub fn control(
        &mut self,
        control: Control,
        mut arguments: Vec<Expr>,
        result: Type,
        span: Span,
    ) -> Expr {
        let mut bindings = Bindings::new();
        let is_throw = matches!(control, Control::Throw | Control::Rethrow);
        // What is thrown can stay in place, unless work follows it.
        if !is_throw
            || arguments[1..]
                .iter()
                .any(|later| !self.program.is_inert(later))
        {
            for argument in &mut arguments {
                if !self.program.is_inert(argument) {
                    self.program.name_value("value", argument, &mut bindings);
                }
            }
        }
        let mut arguments = arguments.into_iter();
        let mut next = || {
            arguments
                .next()
                .expect("an intrinsic is declared with the parameters of its kind")
        };
        let body = match control {
            Control::Throw => {
                let message = self.coerce(next(), &Type::STR);
                self.throw_message(Expr { span, ..message }, result)
            }
            Control::Rethrow => Expr {
                span,
                ..self.coerce(next(), &Type::EXCEPTION).thrown(result)
            },
            Control::Attempt => self.attempt(next(), result.item(), span),
            Control::Handle => {
                let outcome = self.attempt(next(), &result, span);
                let handler = next();
                self.by_outcome(outcome, |this, exception| {
                    let handled = this.apply(handler, vec![exception], span);
                    this.coerce(handled, &result)
                })
            }
            Control::OnExit => self.on_exit(next(), next(), &result, span),
        };
        Expr::bind_all(bindings, body)
    }

    pub fn throw_message(&mut self, message: Expr, ty: Type) -> Expr {
        let template = if message.is_literal() {
            "Error::literal(&#1)"
        } else {
            "exception::new(&#1)"
        };
        let span = message.span;
        self.program
            .template(
                template,
                vec![(message, Mode::Shared)],
                Type::EXCEPTION,
                span,
            )
            .thrown(ty)
    }

    fn run(&mut self, action: Expr, result: &Type, span: Span) -> Expr {
        let value = self.apply(action, Vec::new(), span);
        self.coerce(value, result)
    }

    fn attempt(&mut self, action: Expr, result: &Type, span: Span) -> Expr {
        let outcome = Type::data(DataId::OUTCOME, [result.clone()]);
        self.run(action, result, span)
            .wrap(outcome, |body| Op::Attempt { body })
    }

    fn on_exit(&mut self, handler: Expr, action: Expr, result: &Type, span: Span) -> Expr {
        let may_throw = action.ty.fallibility() != Some(Fallibility::Infallible)
            || self.strategy.exceptions.may_unwind;
        let mut value = if may_throw {
            self.attempt(action, result, span)
        } else {
            self.run(action, result, span)
        };
        let mut bindings = Vec::new();
        self.program.name_value("result", &mut value, &mut bindings);
        bindings.push((None, self.run(handler, &Type::UNIT, span)));
        if may_throw {
            value = self.by_outcome(value, |_, exception| exception.thrown(result.clone()));
        }
        Expr::bind_all(bindings, value)
    }

    /// The value of an `Ok`, or else what `handle` makes of the exception.
    fn by_outcome(&mut self, outcome: Expr, handle: impl FnOnce(&mut Self, Expr) -> Expr) -> Expr {
        let span = outcome.span;
        let result = outcome.ty.item().clone();
        let value = self.program.new_local("value", result.clone(), span);
        let exception = self.program.new_local("error", Type::EXCEPTION, span);
        let handled = handle(self, self.program.read(exception, span));
        let returned = self.program.read(value, span);
        let arms = vec![
            self.program.arm(&outcome.ty, 1, vec![value], returned),
            self.program.arm(&outcome.ty, 0, vec![exception], handled),
        ];
        Expr::switch(outcome, arms, result)
    }
}
