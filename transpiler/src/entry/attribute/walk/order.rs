//! Makes named arguments run in the order in which they are written.
//!
//! `f(b = x(), a = y())` becomes `{ let early; f((early = x(), y()).1, early) }`. The callee and
//! the positional arguments stay in their places, and so still run first.

use std::ops::Range;

use super::Walker;
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::source::Kind;

/// The values whose order matters, as they are written.
struct Order {
    values: Vec<Range<usize>>,
    /// How many of them have run.
    done: usize,
    /// The variables of those that run before their place.
    early: Vec<String>,
}

impl Walker<'_, '_> {
    /// Returns the variables that the pieces now need.
    pub(super) fn keep_order(
        &self,
        named: &[Range<usize>],
        pieces: &mut Vec<Piece>,
    ) -> Vec<String> {
        if named.len() < 2 {
            return Vec::new();
        }
        let values = named.iter().map(|it| it.start + 2..it.end);
        let (plain, active): (Vec<_>, Vec<_>) = values
            .filter(|value| !value.is_empty() && !self.is_closure_value(value.start))
            .partition(|value| self.only_reads(value.clone()));
        let is_touched = |value: &Range<usize>| {
            let others = || active.iter().flat_map(|other| self.words(other.clone()));
            self.words(value.clone())
                .any(|word| others().any(|other| other == word))
        };
        let mut values: Vec<_> = plain.into_iter().filter(is_touched).collect();
        values.extend(active);
        values.sort_by_key(|value| value.start);
        let mut order = Order {
            values,
            done: 0,
            early: Vec::new(),
        };
        order.arrange(pieces);
        order.early
    }

    /// Making one runs nothing, and it needs its parameter's type.
    fn is_closure_value(&self, start: usize) -> bool {
        matches!(self.tokens[start].kind, Kind::Mark(b'|') | Kind::Move)
    }

    fn only_reads(&self, mut value: Range<usize>) -> bool {
        value.all(|at| match self.tokens[at].kind {
            Kind::Word => self.name(at) != "await",
            Kind::Literal | Kind::Mut | Kind::Mark(b'&' | b'.' | b':') => true,
            _ => false,
        })
    }

    fn words(&self, range: Range<usize>) -> impl Iterator<Item = &str> {
        range
            .filter(|&at| matches!(self.tokens[at].kind, Kind::Word))
            .map(|at| self.name(at))
    }
}

impl Order {
    fn arrange(&mut self, pieces: &mut Vec<Piece>) {
        for mut piece in std::mem::take(pieces) {
            if let Piece::Parentheses(inner) = &mut piece {
                self.arrange(inner);
            }
            let is_piece = |value| matches!(&piece, Piece::Copy(copied) if copied == value);
            match self.values.iter().position(is_piece) {
                Some(index) => pieces.extend(self.in_turn(index)),
                None => pieces.push(piece),
            }
        }
    }

    /// A value, after those before it that have not run.
    fn in_turn(&mut self, index: usize) -> Vec<Piece> {
        let variable = |index| format!("implik_early_{index}");
        if index < self.done {
            return vec![Piece::Code(variable(index))];
        }
        let value = Piece::Copy(self.values[index].clone());
        let waiting = std::mem::replace(&mut self.done, index + 1)..index;
        if waiting.is_empty() {
            return vec![value];
        }
        let field = Piece::Code(format!(".{}", waiting.len()));
        let mut tuple = Vec::new();
        for earlier in waiting {
            self.early.push(variable(earlier));
            tuple.extend([
                Piece::Code(format!("{} = ", variable(earlier))),
                Piece::Copy(self.values[earlier].clone()),
                Piece::Mark(','),
            ]);
        }
        tuple.push(value);
        vec![Piece::Parentheses(tuple), field]
    }
}

/// The call with its variables. A bare block would end a statement that starts with it.
pub fn declaring(early: &[String], call: [Piece; 2]) -> Vec<Piece> {
    let declarations = early
        .iter()
        .map(|name| Piece::Code(format!("let {name}; ")));
    vec![
        Piece::code("::core::convert::identity"),
        Piece::Parentheses(vec![Piece::Braces(declarations.chain(call).collect())]),
    ]
}
