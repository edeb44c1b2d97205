//! Expressions.

use super::function::lambda;
use super::{Builder, Parts, start};
use crate::base::source::Span;
use crate::front::syntax::fixity::infix;
use crate::front::syntax::grammar::{Pair, Pairs, Rule};
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::{
    Argument, ArgumentLabel, Branch, Call, Expression, ExpressionKind, ForLoop, Identifier,
    Notation, Outcome,
};

impl Builder<'_, '_> {
    pub fn whole_expression(&mut self, pairs: Pairs) -> Expression {
        self.expression(Parts::new(pairs).required())
    }

    pub(super) fn expression(&mut self, pair: Pair) -> Expression {
        let mut parts = Parts::of(pair);
        let first = self.operand(&mut parts);
        let mut rest = Vec::new();
        while let Some(operator) = parts.optional(Rule::operator) {
            rest.push((self.operator(&operator), self.operand(&mut parts)));
        }
        let chain = match rest.pop() {
            None => first,
            Some((operator, second)) if rest.is_empty() => infix(first, operator, second),
            Some(last) => {
                let span = first.span.to(last.1.span);
                rest.push(last);
                Expression {
                    kind: ExpressionKind::Chain(Box::new(first), rest),
                    span,
                }
            }
        };
        match parts.next() {
            Some(assignment) => self.assignment(chain, Parts::of(assignment).required()),
            None => chain,
        }
    }

    fn assignment(&mut self, target: Expression, value: Pair) -> Expression {
        let is_indented = self.passage.token(start(&value)).is_implied();
        let value = match self.expression(value) {
            Expression {
                kind: ExpressionKind::Lambda(block),
                ..
            } if is_indented => block.body,
            value => value,
        };
        let span = target.span.to(value.span);
        Expression {
            kind: ExpressionKind::Assign(Box::new(target), Box::new(value)),
            span,
        }
    }

    fn operator(&self, pair: &Pair) -> Identifier {
        let span = self.span(pair);
        let written = self.passage.words(start(pair), pair.as_span().end() - 1);
        let text = match written.strip_prefix('`') {
            Some(name) => name.trim_end_matches('`').into(),
            None => ["(", written, ")"].concat().into(),
        };
        Identifier { text, span }
    }

    fn operand(&mut self, parts: &mut Parts) -> Expression {
        let first = parts.required();
        if first.as_rule() == Rule::prefix {
            let mut operator = self.operator(&first);
            if &*operator.text == "(-)" {
                operator.text = "(~)".into();
            }
            let operand = self.operand(parts);
            let span = operator.span.to(operand.span);
            return Expression::call(
                Expression::name(operator),
                [operand],
                Notation::Prefix,
                span,
            );
        }
        let mut operand = self.atom(first);
        let mut previous = None;
        while let Some(rule) = parts
            .upcoming()
            .filter(|rule| !matches!(rule, Rule::operator | Rule::assignment))
        {
            let suffix = parts.required();
            if let Some(items) = enclosed_arguments(&suffix) {
                let span = operand.span.to(self.span(&suffix));
                operand = Expression::call(operand, self.elements(items), Notation::Plain, span);
                previous = Some(Rule::arguments);
            } else {
                operand = self.suffix(operand, previous, suffix);
                previous = Some(rule);
            }
        }
        operand
    }

    fn suffix(
        &mut self,
        mut operand: Expression,
        previous: Option<Rule>,
        suffix: Pair,
    ) -> Expression {
        let suffix_span = self.span(&suffix);
        let span = operand.span.to(suffix_span);
        match suffix.as_rule() {
            Rule::selection => Expression::call(
                self.atom(Parts::of(suffix).required()),
                [operand],
                Notation::Dot,
                span,
            ),
            Rule::index => {
                let callee = Expression::name(Identifier {
                    text: "index".into(),
                    span: suffix_span,
                });
                let indices = suffix.into_inner().map(|index| self.expression(index));
                Expression::call(
                    callee,
                    [operand].into_iter().chain(indices),
                    Notation::Index,
                    span,
                )
            }
            Rule::arguments => {
                let arguments = self.arguments(suffix);
                if let (ExpressionKind::Call(call), Some(Rule::selection)) =
                    (&mut operand.kind, previous)
                {
                    call.arguments.reserve_exact(arguments.len());
                    call.arguments.extend(arguments);
                    return Expression { span, ..operand };
                }
                let call = Call {
                    callee: operand,
                    arguments,
                    notation: Notation::Plain,
                };
                Expression {
                    kind: ExpressionKind::Call(Box::new(call)),
                    span,
                }
            }
            _ if previous.is_none() => {
                Expression::call(operand, [self.atom(suffix)], Notation::Plain, span)
            }
            _ => with_last_argument(operand, self.atom(suffix)),
        }
    }

    pub(super) fn arguments(&mut self, pair: Pair) -> Vec<Argument> {
        let mut parts = Parts::of(pair);
        let mut arguments = Vec::with_capacity(parts.size_hint().0);
        while parts.upcoming().is_some() {
            let label = match parts.optional(Rule::label).map(|label| start(&label)) {
                None => ArgumentLabel::Positional,
                Some(name) if self.passage.kind(name).is_name() => {
                    ArgumentLabel::Named(self.passage.identifier(name))
                }
                Some(name) => ArgumentLabel::Implicit(self.passage.identifier(name)),
            };
            arguments.push(Argument {
                label,
                value: self.element(&mut parts),
            });
        }
        arguments
    }

    fn atom(&mut self, pair: Pair) -> Expression {
        let span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::leaf | Rule::member => self.leaf(start(&pair)),
            Rule::tuple => self.tuple(Parts::of(pair)),
            Rule::list => ExpressionKind::List(self.elements(Parts::of(pair))),
            Rule::lambda => ExpressionKind::Lambda(Box::new(self.function(Parts::of(pair)))),
            Rule::block => lambda(Vec::new(), self.body(pair)).kind,
            Rule::conditional => self.conditional(span, &mut Parts::of(pair)),
            Rule::returning => {
                let unit = Expression {
                    kind: ExpressionKind::Tuple(Vec::new()),
                    span,
                };
                let value = Parts::of(pair)
                    .next()
                    .map_or(unit, |value| self.body(value));
                ExpressionKind::Return(Box::new(value))
            }
            Rule::while_loop => {
                let mut parts = Parts::of(pair);
                let condition = self.expression(parts.required());
                ExpressionKind::While(Box::new(condition), Box::new(self.body(parts.required())))
            }
            Rule::for_loop => {
                let keyword = self.passage.span(start(&pair));
                let mut parts = Parts::of(pair);
                ExpressionKind::For(Box::new(ForLoop {
                    keyword,
                    pattern: self.annotated_pattern(&mut parts),
                    items: self.expression(parts.required()),
                    body: self.body(parts.required()),
                }))
            }
            Rule::format => self.format(pair).map_or(ExpressionKind::Error, |format| {
                ExpressionKind::Format(Box::new(format))
            }),
            Rule::matching => {
                let mut parts = Parts::of(pair);
                let subject = self.expression(parts.required());
                ExpressionKind::Match(
                    Box::new(subject),
                    parts.map(|branch| self.branch(branch)).collect(),
                )
            }
            _ => self.scoped(pair).kind,
        };
        Expression { kind, span }
    }

    fn leaf(&mut self, index: usize) -> ExpressionKind {
        match self.passage.kind(index) {
            TokenKind::Implicit => ExpressionKind::Implicit(self.passage.identifier(index)),
            kind if kind.is_name() || kind == TokenKind::Constructor => {
                ExpressionKind::Name(self.passage.identifier(index))
            }
            _ => self
                .literal(index)
                .map_or(ExpressionKind::Error, ExpressionKind::Literal),
        }
    }

    fn tuple(&mut self, parts: Parts) -> ExpressionKind {
        <[_; 1]>::try_from(self.elements(parts))
            .map_or_else(ExpressionKind::Tuple, |[only]| only.kind)
    }

    fn elements(&mut self, mut parts: Parts) -> Vec<Expression> {
        std::iter::from_fn(|| parts.upcoming().map(|_| self.element(&mut parts))).collect()
    }

    /// An expression between brackets, which may have an annotation.
    fn element(&mut self, parts: &mut Parts) -> Expression {
        let item = self.expression(parts.required());
        let Some(ty) = self.annotation(parts) else {
            return item;
        };
        Expression {
            span: item.span.to(ty.span),
            kind: ExpressionKind::Annotated(Box::new(item), Box::new(ty)),
        }
    }

    fn conditional(&mut self, whole: Span, parts: &mut Parts) -> ExpressionKind {
        let condition = self.expression(parts.required());
        let consequence = self.body(parts.required());
        let alternative = match &parts.next {
            Some(subject) if subject.as_rule() == Rule::subject => {
                let span = self.passage.span(start(subject) - 1).to(whole);
                Some(Expression {
                    kind: self.conditional(whole, parts),
                    span,
                })
            }
            _ => parts.next().map(|body| self.body(body)),
        };
        ExpressionKind::If(
            Box::new(condition),
            Box::new(consequence),
            alternative.map(Box::new),
        )
    }

    fn branch(&mut self, pair: Pair) -> Branch {
        let mut parts = Parts::of(pair);
        let pattern = self.pattern(parts.required());
        let mut outcomes = Vec::with_capacity(1);
        while parts.upcoming().is_some() {
            let guard = parts
                .optional(Rule::guard)
                .and_then(|guard| guard.into_inner().next());
            let guard = guard
                .map(|guard| self.expression(guard))
                .filter(|guard| !always_holds(guard));
            outcomes.push(Outcome {
                guard,
                body: self.body(parts.required()),
            });
        }
        Branch { pattern, outcomes }
    }
}

/// Adds a trailing function to a call, or calls anything else with it.
pub(super) fn with_last_argument(mut target: Expression, function: Expression) -> Expression {
    let span = target.span.to(function.span);
    match &mut target.kind {
        ExpressionKind::Call(call) if matches!(call.notation, Notation::Plain | Notation::Dot) => {
            call.arguments.push(Argument::positional(function));
            Expression { span, ..target }
        }
        _ => Expression::call(target, [function], Notation::Plain, span),
    }
}

/// The arguments of `f.(x, y)`. One alone may also be a function that is called on `f`.
fn enclosed_arguments<'i>(suffix: &Pair<'i>) -> Option<Parts<'i>> {
    if suffix.as_rule() != Rule::selection {
        return None;
    }
    let tuple = suffix
        .clone()
        .into_inner()
        .find(|inner| inner.as_rule() == Rule::tuple)?;
    let items = tuple
        .clone()
        .into_inner()
        .filter(|item| item.as_rule() == Rule::expression);
    (items.count() != 1).then(|| Parts::of(tuple))
}

fn always_holds(guard: &Expression) -> bool {
    matches!(&guard.kind, ExpressionKind::Name(name) if matches!(&*name.text, "otherwise" | "True"))
}
