//! The arguments of macros. Those of an unknown macro are read as statements, as far as that goes.

use super::Walker;
use super::cursor::Path;
use super::expressions::Context;
use super::scope::{EntryKind, Origin};
use crate::entry::attribute::source::{Kind, hash};

#[derive(Clone, Copy)]
enum Grammar {
    /// Tokens that are no code to run here.
    Quoted,
    Expressions,
    /// Expressions among fields and keys. It binds nothing.
    Fields,
    /// An expression, and a pattern with a guard.
    Matches,
    /// Arms of the form `pattern = future => handler`.
    Select,
    /// `implicit!`, which completes its own call.
    Implicit,
    Rules,
    Unknown,
}

const MACRO_RULES: u32 = hash(b"macro_rules");

impl Walker<'_, '_> {
    fn grammar(&self, path: &Path) -> Grammar {
        match self.source.word(path.name).as_bytes() {
            b"format" | b"format_args" | b"print" | b"println" | b"eprint" | b"eprintln"
            | b"vec" | b"write" | b"writeln" | b"assert" | b"assert_eq" | b"assert_ne"
            | b"debug_assert" | b"debug_assert_eq" | b"debug_assert_ne" | b"panic" | b"todo"
            | b"unimplemented" | b"unreachable" | b"dbg" | b"pin" | b"ready" | b"join"
            | b"try_join" => Grammar::Expressions,
            b"trace" | b"debug" | b"info" | b"warn" | b"error" | b"log" | b"event" | b"span"
            | b"trace_span" | b"debug_span" | b"info_span" | b"warn_span" | b"error_span"
            | b"anyhow" | b"bail" | b"ensure" | b"json" => Grammar::Fields,
            b"stringify" | b"cfg" | b"concat" | b"quote" | b"quote_spanned" | b"parse_quote"
            | b"offset_of" | b"include_kk" => Grammar::Quoted,
            b"matches" | b"assert_matches" | b"debug_assert_matches" => Grammar::Matches,
            b"select" | b"select_biased" => Grammar::Select,
            b"implicit" => Grammar::Implicit,
            b"macro_rules" => Grammar::Rules,
            _ => Grammar::Unknown,
        }
    }

    pub(super) fn is_macro(&self, path: &Path) -> bool {
        self.input_of(path).is_some()
    }

    fn input_of(&self, path: &Path) -> Option<usize> {
        let bang = path.range.end;
        if !self.is_mark(bang, b'!') {
            return None;
        }
        let is_definition = self.tokens[path.name].hash == MACRO_RULES
            && matches!(self.tokens[bang + 1].kind, Kind::Word);
        let input = bang + 1 + is_definition as usize;
        self.tokens[input].kind.is_group().then_some(input)
    }

    /// Takes a macro call that is a whole statement. What it binds stays in scope.
    pub(super) fn macro_statement(&mut self) -> bool {
        let Some(path) = self.path_at(self.at) else {
            return false;
        };
        let Some(input) = self.input_of(&path) else {
            return false;
        };
        let is_whole = matches!(
            (self.tokens[input].kind, self.kind_after(input)),
            (Kind::Braces, _) | (_, Kind::Mark(b';'))
        );
        if is_whole {
            self.macro_call(&path);
            if matches!(self.grammar(&path), Grammar::Unknown) {
                self.enter(EntryKind::Macro {
                    name: path.name,
                    input,
                });
            }
        }
        is_whole
    }

    pub(super) fn macro_call(&mut self, path: &Path) {
        let Some(input) = self.input_of(path) else {
            return;
        };
        self.at = input;
        let outer = (self.scope, self.is_loose);
        let grammar = self.grammar(path);
        self.is_loose = matches!(grammar, Grammar::Fields | Grammar::Rules | Grammar::Unknown);
        match grammar {
            Grammar::Quoted => self.skip(),
            Grammar::Expressions | Grammar::Fields => self.inside(Self::expressions),
            Grammar::Matches => self.inside(Self::matches),
            Grammar::Select => self.inside(|walker| walker.repeat(Self::select_arm)),
            Grammar::Implicit => self.inside(Self::implicit_call),
            // Outside a function, a template's names mean what they mean where it is expanded.
            Grammar::Rules if self.function_name().is_none() => self.skip(),
            Grammar::Rules => self.inside(|walker| walker.repeat(Self::rule)),
            Grammar::Unknown => {
                self.enter(EntryKind::Macro {
                    name: path.name,
                    input,
                });
                self.block();
            }
        }
        (self.scope, self.is_loose) = outer;
    }

    fn matches(&mut self) {
        let outer = self.scope;
        let origin = self.scrutinee(Context::Free);
        self.eat(b',');
        self.guarded_pattern(&origin);
        self.scope = outer;
        self.expressions();
    }

    fn select_arm(&mut self) {
        let outer = self.scope;
        let pattern = self.pattern(0);
        if self.is_equals(self.at) {
            self.at += 1;
            self.expression(Context::Free);
            if self.eat(b',') && matches!(self.kind(), Kind::If) {
                self.at += 1;
                self.expression(Context::Free);
            }
        }
        self.bind(pattern, &Origin::Unknown);
        self.arm_body();
        self.scope = outer;
    }

    fn implicit_call(&mut self) {
        if let Some(path) = self.path_at(self.at) {
            self.at = path.range.end;
            if matches!(self.kind(), Kind::Parentheses) {
                self.inside(Self::expressions);
            }
        }
    }

    /// By hygiene, a template sees the variables around its definition.
    fn rule(&mut self) {
        if self.is_pair(self.at, b'=', b'>') {
            self.at += 2;
            self.block();
        }
    }

    /// Whether the input of a macro has a name where it could be a pattern's.
    pub(super) fn may_bind(&self, input: usize, name: u32) -> bool {
        let mut at = input + 1;
        while at < self.tokens[input].next {
            let token = &self.tokens[at];
            at += 1;
            if !matches!(token.kind, Kind::Word) {
                continue;
            }
            match self.tokens[at].kind {
                Kind::Parentheses if self.name(at - 1).starts_with(char::is_lowercase) => {
                    at = self.tokens[at].next;
                }
                _ if token.hash != name => {}
                Kind::Mark(b'.' | b'!') => {}
                _ if self.is_pair(at, b':', b':') || self.is_mark(at - 2, b'.') => {}
                _ => return true,
            }
        }
        false
    }
}
