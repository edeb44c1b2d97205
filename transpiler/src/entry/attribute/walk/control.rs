//! The expressions that start with a keyword, and the scopes that they open.

use super::Walker;
use super::expressions::Context;
use super::scope::Origin;
use crate::entry::attribute::source::Kind;

impl Walker<'_, '_> {
    /// Takes nothing if no such expression, and no closure, starts here.
    pub(super) fn control(&mut self, context: Context) {
        let start = self.at;
        match self.kind() {
            Kind::If | Kind::While => self.conditional(),
            Kind::Let => self.let_condition(),
            Kind::Match => self.match_expression(),
            Kind::For if !self.is_mark(start + 1, b'<') => self.for_loop(),
            Kind::For => {
                self.at = self.after_angles(start + 1);
                self.after_modifiers(start, context);
            }
            _ => self.after_modifiers(start, context),
        }
    }

    fn after_modifiers(&mut self, start: usize, context: Context) {
        while let Kind::Loop
        | Kind::Unsafe
        | Kind::Const
        | Kind::Async
        | Kind::Move
        | Kind::Static = self.kind()
        {
            self.at += 1;
        }
        match self.kind() {
            Kind::Braces => self.block(),
            Kind::Mark(b'|') => self.closure(start, context),
            _ => {}
        }
    }

    fn conditional(&mut self) {
        let outer = self.scope;
        loop {
            self.at += 1;
            self.expression(Context::Condition);
            self.block();
            self.scope = outer;
            if !matches!(self.kind(), Kind::Else) {
                return;
            }
            self.at += 1;
            if !matches!(self.kind(), Kind::If) {
                return self.block();
            }
        }
    }

    /// Its variables stay in scope for the rest of the condition, and for the block.
    fn let_condition(&mut self) {
        self.at += 1;
        let pattern = self.pattern(0);
        self.eat(b'=');
        let origin = self.scrutinee(Context::Scrutinee);
        self.bind(pattern, &origin);
    }

    pub(super) fn scrutinee(&mut self, context: Context) -> Origin {
        let start = self.at;
        self.expression(context);
        Origin::Value(start..self.at, self.scope)
    }

    fn for_loop(&mut self) {
        self.at += 1;
        let pattern = self.pattern(0);
        if !matches!(self.kind(), Kind::In) {
            self.at = pattern.start;
            return;
        }
        self.at += 1;
        let (outer, start) = (self.scope, self.at);
        self.expression(Context::Condition);
        self.bind(pattern, &Origin::Items(start..self.at, outer));
        self.block();
        self.scope = outer;
    }

    fn match_expression(&mut self) {
        self.at += 1;
        let origin = self.scrutinee(Context::Condition);
        if matches!(self.kind(), Kind::Braces) {
            self.inside(|walker| {
                walker.repeat(|walker| walker.configured(|walker| walker.arm(&origin)));
            });
        }
    }

    fn arm(&mut self, origin: &Origin) {
        let outer = self.scope;
        self.guarded_pattern(origin);
        self.arm_body();
        self.scope = outer;
    }

    pub(super) fn guarded_pattern(&mut self, origin: &Origin) {
        let pattern = self.pattern(0);
        self.bind(pattern, origin);
        if matches!(self.kind(), Kind::If) {
            self.at += 1;
            self.expression(Context::Free);
        }
    }

    /// From the `=>`.
    pub(super) fn arm_body(&mut self) {
        if self.is_pair(self.at, b'=', b'>') {
            self.at += 2;
            match self.kind() {
                Kind::Word => self.expression(Context::Free),
                _ => self.expression_statement(),
            }
        }
        self.eat(b',');
    }
}
