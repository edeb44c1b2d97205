//! Builds the tree from what the grammar matched.

mod data;
mod declaration;
mod expression;
mod format;
mod format_string;
mod function;
mod literal;
mod pattern;
mod statement;
mod types;

pub use data::struct_constructor;
pub use declaration::Item;

use super::grammar::{Pair, Pairs, Rule};
use super::passage::Passage;
use super::tree::{Identifier, Text};
use crate::base::source::Span;
use crate::diagnostics::Diagnostic;

pub struct Builder<'a, 'b> {
    passage: Passage<'a>,
    diagnostics: &'b mut Vec<Diagnostic>,
    /// Declared type parameters, which are variables however long their names are.
    type_variables: Vec<Text>,
}

impl<'a, 'b> Builder<'a, 'b> {
    pub fn new(passage: Passage<'a>, diagnostics: &'b mut Vec<Diagnostic>) -> Self {
        Self {
            passage,
            diagnostics,
            type_variables: Vec::new(),
        }
    }

    fn span(&self, pair: &Pair) -> Span {
        let tokens = pair.as_span();
        self.passage
            .span(tokens.start())
            .to(self.passage.span(tokens.end() - 1))
    }

    fn identifier(&self, pair: &Pair) -> Identifier {
        self.passage.identifier(start(pair))
    }
}

/// The index of the first token.
fn start(pair: &Pair) -> usize {
    pair.as_span().start()
}

/// The children of one pair, taken in order.
struct Parts<'i> {
    next: Option<Pair<'i>>,
    rest: Pairs<'i>,
}

impl<'i> Parts<'i> {
    fn new(mut rest: Pairs<'i>) -> Self {
        Self {
            next: rest.next(),
            rest,
        }
    }

    fn of(pair: Pair<'i>) -> Self {
        Self::new(pair.into_inner())
    }

    fn required(&mut self) -> Pair<'i> {
        self.next().expect("the grammar requires this part")
    }

    fn optional(&mut self, rule: Rule) -> Option<Pair<'i>> {
        if self.upcoming() == Some(rule) {
            self.next()
        } else {
            None
        }
    }

    fn each<T>(&mut self, rule: Rule, build: impl FnMut(Pair<'i>) -> T) -> Vec<T> {
        std::iter::from_fn(|| self.optional(rule))
            .map(build)
            .collect()
    }

    fn upcoming(&self) -> Option<Rule> {
        self.next.as_ref().map(Pair::as_rule)
    }
}

impl<'i> Iterator for Parts<'i> {
    type Item = Pair<'i>;

    fn next(&mut self) -> Option<Pair<'i>> {
        std::mem::replace(&mut self.next, self.rest.next())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.rest.len() + usize::from(self.next.is_some());
        (count, Some(count))
    }
}
