//! Expressions, as operands between operators. Precedence matters only where a scope ends.

use super::Walker;
use super::cursor::Path;
use super::scope::Origin;
use crate::base::limits;
use crate::entry::attribute::source::{Kind, hash};

#[derive(Clone, Copy)]
pub enum Context {
    Free,
    /// Braces after a path start a block.
    Condition,
    /// After the `let` of a condition, where `&&` ends it too.
    Scrutinee,
}

const RAW: u32 = hash(b"raw");
const CRATE: u32 = hash(b"crate");

impl Walker<'_, '_> {
    pub(super) fn expression(&mut self, context: Context) {
        // Closures and conditions nest without brackets.
        if self.depth > 2 * limits::NESTING {
            return;
        }
        self.operand(context);
        self.operators(context);
    }

    /// Separated by anything.
    pub(super) fn expressions(&mut self) {
        self.repeat(|walker| walker.configured(|walker| walker.expression(Context::Free)));
    }

    /// One that starts with a block ends with it, unless a method call follows.
    pub(super) fn expression_statement(&mut self) {
        let start = self.at;
        match self.kind() {
            Kind::Braces
            | Kind::If
            | Kind::Match
            | Kind::Loop
            | Kind::While
            | Kind::For
            | Kind::Unsafe
            | Kind::Const
            | Kind::Mark(b'\'') => {
                self.label();
                self.primary(Context::Free);
            }
            _ if self.macro_statement() => {}
            _ => return self.expression(Context::Free),
        }
        let is_dot = self.is_mark(self.at, b'.') && !self.is_pair(self.at, b'.', b'.');
        if is_dot || self.is_mark(self.at, b'?') {
            self.postfix(start);
            self.operators(Context::Free);
        }
    }

    fn operators(&mut self, context: Context) {
        loop {
            let at = self.at;
            match self.kind() {
                Kind::As => {
                    self.at += 1;
                    self.cast_type();
                    continue;
                }
                Kind::Mark(b'=') if self.is_pair(at, b'=', b'>') => return,
                Kind::Mark(mark @ (b'&' | b'|' | b'<' | b'>' | b'.'))
                    if self.is_pair(at, mark, mark) =>
                {
                    if matches!((mark, context), (b'&' | b'|', Context::Scrutinee)) {
                        return;
                    }
                    self.at += 2;
                }
                Kind::Mark(
                    b'+' | b'-' | b'*' | b'/' | b'%' | b'^' | b'&' | b'|' | b'<' | b'>' | b'='
                    | b'!',
                ) => self.at += 1,
                _ => return,
            }
            if self.tokens[self.at - 1].is_joint {
                self.eat(b'=');
            }
            if self.is_mark(at, b'.') && self.ends_range(context) {
                return;
            }
            self.operand(context);
        }
    }

    /// Whether the braces at hand, after a `..`, are the block of an `if` or a loop.
    fn ends_range(&self, context: Context) -> bool {
        matches!(self.kind(), Kind::Braces) && !matches!(context, Context::Free)
    }

    fn cast_type(&mut self) {
        loop {
            match self.kind() {
                Kind::Mark(b'\'') => self.skip(),
                Kind::Mark(b'&' | b'*') | Kind::Mut | Kind::Const | Kind::Fn | Kind::Unsafe => {}
                Kind::Word if self.name(self.at) == "dyn" => {}
                _ => {
                    if let Some(path) = self.path_at(self.at) {
                        self.at = path.range.end;
                        if self.is_mark(self.at, b'<') && !self.is_pair(self.at, b'<', b'=') {
                            self.at = self.after_angles(self.at);
                        }
                    }
                    if matches!(
                        self.kind(),
                        Kind::Parentheses | Kind::Brackets | Kind::Invisible
                    ) {
                        self.skip();
                    }
                    if !self.is_pair(self.at, b'-', b'>') {
                        return;
                    }
                    self.skip();
                }
            }
            self.skip();
        }
    }

    fn label(&mut self) {
        if self.eat(b'\'') {
            self.skip();
            self.eat(b':');
        }
    }

    fn operand(&mut self, context: Context) {
        loop {
            let at = self.at;
            match self.kind() {
                Kind::Mark(b'&')
                    if self.tokens[at + 1].hash == RAW
                        && matches!(self.kind_after(at + 1), Kind::Const | Kind::Mut) =>
                {
                    self.at += 3
                }
                Kind::Mark(b'&' | b'*' | b'-' | b'!') | Kind::Mut | Kind::Jump => self.at += 1,
                Kind::Mark(b'\'') => self.label(),
                Kind::Mark(b'.') if self.is_pair(at, b'.', b'.') => {
                    self.at += 2;
                    if self.tokens[at + 1].is_joint && self.is_equals(self.at) {
                        self.at += 1;
                    }
                    if self.ends_range(context) {
                        return;
                    }
                }
                Kind::Mark(b'#') if matches!(self.kind_after(at), Kind::Brackets) => {
                    _ = self.attributes()
                }
                _ => break,
            }
        }
        let start = self.at;
        self.primary(context);
        if self.at > start {
            self.postfix(start);
        }
    }

    fn primary(&mut self, context: Context) {
        match self.kind() {
            Kind::Literal => self.at += 1,
            Kind::Parentheses if self.parenthesised_callee() => {}
            Kind::Parentheses | Kind::Brackets | Kind::Invisible => self.inside(Self::expressions),
            Kind::Braces => self.block(),
            // In a template, what a `$` stands for is unknown.
            Kind::Mark(b'$') => {
                self.at += 1;
                match self.path_at(self.at) {
                    Some(path) if self.tokens[self.at].hash == CRATE => self.path(path, context),
                    Some(path) => self.at = path.range.end,
                    None => self.block(),
                }
            }
            _ => match self.path_at(self.at) {
                Some(path) => self.path(path, context),
                None => {
                    self.depth += 1;
                    self.control(context);
                    self.depth -= 1;
                }
            },
        }
    }

    fn path(&mut self, path: Path, context: Context) {
        self.at = path.range.end;
        match self.kind() {
            Kind::Parentheses => self.path_call(&path),
            Kind::Mark(b'!') if self.is_macro(&path) => self.macro_call(&path),
            Kind::Braces if matches!(context, Context::Free) && !self.is_loose => {
                self.inside(|walker| walker.repeat(|walker| walker.configured(Self::field)));
            }
            _ if self.model.may_have_implicits(self.tokens[path.name].hash) => self.value(&path),
            _ => {}
        }
    }

    fn field(&mut self) {
        match (self.kind(), self.kind_after(self.at)) {
            (Kind::Word | Kind::Literal, _) if self.is_colon(self.at + 1) => self.at += 2,
            (Kind::Word, Kind::Mark(b',') | Kind::End) => self.expect_field(),
            _ => {}
        }
        self.expression(Context::Free);
    }

    /// `start` is where the operand starts.
    fn postfix(&mut self, start: usize) {
        loop {
            match self.kind() {
                Kind::Mark(b'?') => self.at += 1,
                Kind::Parentheses | Kind::Brackets => self.inside(Self::expressions),
                Kind::Mark(b'.') if !self.is_pair(self.at, b'.', b'.') => {
                    let receiver = start..self.at;
                    self.at += 1;
                    if let Some(member) = self.path_at(self.at) {
                        self.at = member.range.end;
                        if matches!(self.kind(), Kind::Parentheses) {
                            self.method_call(receiver, member.name);
                        }
                    } else if matches!(self.kind(), Kind::Literal) {
                        self.at += 1;
                    }
                }
                _ => return,
            }
        }
    }

    /// At its first `|`.
    pub(super) fn closure(&mut self, start: usize, context: Context) {
        let outer = self.scope;
        let mut origin = self.closure_origin(start);
        self.at += 1;
        while !self.eat(b'|') {
            let before = self.at;
            self.attributes();
            let pattern = self.pattern(b'|');
            if self.eat(b':') {
                origin =
                    Origin::Type(self.types_until(|kind| matches!(kind, Kind::Mark(b',' | b'|'))));
            }
            self.bind(pattern, &std::mem::replace(&mut origin, Origin::Unknown));
            self.eat(b',');
            if self.at == before {
                break;
            }
        }
        if self.is_pair(self.at, b'-', b'>') {
            self.at += 2;
            self.types_until(|kind| matches!(kind, Kind::Braces));
        }
        self.expression(match context {
            Context::Free => Context::Free,
            _ => Context::Condition,
        });
        self.scope = outer;
    }
}
