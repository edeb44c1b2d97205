//! Groups chains of operators, once the fixities of a module and of its imports are known.

use std::mem;

use rustc_hash::FxHashMap;

use super::tree::{
    Associativity, Declaration, Expression, ExpressionKind, Fixity, Identifier, Notation, Text,
};
use super::walk;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::syntax as wording;

/// The declared fixities, on top of the standard ones.
#[derive(Clone, Debug, Default)]
pub struct Fixities {
    declared: FxHashMap<Text, Fixity>,
}

impl Fixities {
    pub fn declare(&mut self, operator: &Identifier, fixity: Fixity) {
        self.declared.insert(operator.split().1.into(), fixity);
    }

    /// Replaces every `ExpressionKind::Chain` in the declaration by calls.
    pub fn associate(&self, declaration: &mut Declaration, diagnostics: &mut Vec<Diagnostic>) {
        walk::declaration(declaration, &mut |expression| {
            self.associate_within(expression, diagnostics)
        });
    }

    fn associate_within(&self, expression: &mut Expression, diagnostics: &mut Vec<Diagnostic>) {
        walk::children(expression, &mut |child| {
            self.associate_within(child, diagnostics)
        });
        if matches!(expression.kind, ExpressionKind::Chain(..))
            && let ExpressionKind::Chain(first, rest) =
                mem::replace(&mut expression.kind, ExpressionKind::Error)
        {
            match self.group(*first, rest) {
                Ok(grouped) => expression.kind = grouped.kind,
                Err((left, right)) => diagnostics.push(wording::ungrouped_operators(&left, &right)),
            }
        }
    }

    /// Fails with two neighbours of one precedence that do not lean the same way.
    fn group(
        &self,
        first: Expression,
        rest: Vec<(Identifier, Expression)>,
    ) -> Result<Expression, (Identifier, Identifier)> {
        let mut waiting: Vec<(Expression, Identifier, Fixity)> = Vec::new();
        let mut current = first;
        for (operator, operand) in rest {
            let fixity = self.of(&operator);
            while let Some((left, earlier, other)) =
                waiting.pop_if(|(.., other)| !binds_later(*other, fixity))
            {
                let both_lean_left = [other, fixity]
                    .iter()
                    .all(|each| each.associativity == Associativity::Left);
                if other.precedence == fixity.precedence && !both_lean_left {
                    return Err((earlier, operator));
                }
                current = infix(left, earlier, current);
            }
            waiting.push((mem::replace(&mut current, operand), operator, fixity));
        }
        Ok(waiting
            .into_iter()
            .rfold(current, |right, (left, operator, _)| {
                infix(left, operator, right)
            }))
    }

    fn of(&self, operator: &Identifier) -> Fixity {
        let name = operator.split().1;
        self.declared
            .get(name)
            .copied()
            .unwrap_or_else(|| standard(name))
    }
}

pub(super) fn infix(left: Expression, operator: Identifier, right: Expression) -> Expression {
    let span = left.span.to(right.span);
    Expression::call(
        Expression::name(operator),
        [left, right],
        Notation::Infix,
        span,
    )
}

fn binds_later(earlier: Fixity, later: Fixity) -> bool {
    let both_lean_right = [earlier, later]
        .iter()
        .all(|each| each.associativity == Associativity::Right);
    earlier.precedence < later.precedence
        || (earlier.precedence == later.precedence && both_lean_right)
}

fn standard(name: &str) -> Fixity {
    let (associativity, precedence) = match name {
        "(^)" => (Associativity::Right, 80),
        "(*)" | "(/)" | "(%)" => (Associativity::Left, 70),
        "(+)" | "(-)" => (Associativity::Left, 60),
        "(++)" => (Associativity::Right, 60),
        "(==)" | "(!=)" | "(<)" | "(<=)" | "(>)" | "(>=)" => (Associativity::None, 40),
        "(&&)" => (Associativity::Right, 30),
        "(||)" => (Associativity::Right, 20),
        _ => (Associativity::Left, 50),
    };
    Fixity {
        associativity,
        precedence,
    }
}
