//! Blocks, statements and items.

use std::ops::Range;

use super::Walker;
use super::expressions::Context;
use super::scope::{EntryKind, Header, Origin};
use crate::entry::attribute::model::Purpose;
use crate::entry::attribute::source::Kind;
use crate::front::crates::{Meaning, Namespace, RustModuleId, RustPath};

/// What stands before the keyword of an item.
pub struct Prefix {
    /// With its attributes.
    pub start: usize,
    pub visibility: Range<usize>,
    pub is_const: bool,
}

impl Walker<'_, '_> {
    pub(super) fn block(&mut self) {
        if !self.kind().is_group() {
            return;
        }
        let outer = self.scope;
        if self.tokens[self.at].has_items
            && let Some(block) = self.new_block(self.contents(self.at))
        {
            self.enter_module(block, EntryKind::Block);
        }
        self.inside(Self::statements);
        self.scope = outer;
    }

    /// None if there are no items among the statements.
    fn new_block(&mut self, statements: Range<usize>) -> Option<RustModuleId> {
        let outer = self.module();
        let block = self
            .model
            .crates
            .add_block(outer, self.source.lexed(statements)?);
        self.model.scan(block);
        (block != outer).then_some(block)
    }

    pub(super) fn statements(&mut self) {
        self.repeat(Self::statement);
    }

    pub(super) fn statement(&mut self) {
        let start = self.at;
        self.configured(|walker| match walker.kind() {
            Kind::Mark(b';') => walker.at += 1,
            Kind::Let => walker.let_statement(),
            // A fragment binds in the block around it.
            Kind::Invisible if walker.holds_statement() => walker.inside(Self::statements),
            _ => match walker.item_keyword(walker.at) {
                Some(keyword) => walker.item(start, keyword),
                None => walker.expression_statement(),
            },
        });
    }

    fn holds_statement(&self) -> bool {
        matches!(self.tokens[self.at + 1].kind, Kind::Let | Kind::Mark(b'#'))
            || self.item_keyword(self.at + 1).is_some()
    }

    fn let_statement(&mut self) {
        self.at += 1;
        let pattern = self.pattern(0);
        let annotation = self.eat(b':').then(|| self.types_until(|_| false));
        let mut origin = Origin::Unknown;
        if self.eat(b'=') {
            let start = self.at;
            if let Some(ty) = &annotation {
                self.expect_type(ty.clone());
            }
            self.expression(Context::Free);
            origin = Origin::Value(start..self.at, self.scope);
        }
        if matches!(self.kind(), Kind::Else) {
            self.at += 1;
            self.block();
        }
        self.bind(pattern, &annotation.map_or(origin, Origin::Type));
    }

    /// The position of the keyword, if an item starts here.
    fn item_keyword(&self, mut at: usize) -> Option<usize> {
        loop {
            match (self.tokens[at].kind, self.kind_after(at)) {
                (Kind::Fn, Kind::Parentheses) => return None,
                (Kind::Fn | Kind::Impl | Kind::Trait | Kind::Mod | Kind::Declaration, _) => break,
                (Kind::Const | Kind::Static, Kind::Word | Kind::Mut | Kind::Mark(b'$')) => break,
                (Kind::Extern, Kind::Word | Kind::Braces) => break,
                (Kind::Pub, Kind::Parentheses) | (Kind::Extern, Kind::Literal) => {
                    at += 1;
                    if matches!(self.kind_after(at), Kind::Braces) {
                        break;
                    }
                }
                (Kind::Pub | Kind::Const | Kind::Async | Kind::Unsafe | Kind::Extern, _) => {}
                _ => return None,
            }
            at = self.tokens[at].next;
        }
        Some(at)
    }

    fn item(&mut self, start: usize, keyword: usize) {
        let first = self.at;
        if matches!(self.kind(), Kind::Pub) {
            self.at += 1;
            if matches!(self.kind(), Kind::Parentheses) {
                self.skip();
            }
        }
        let is_const = matches!(self.kind(), Kind::Const);
        let prefix = Prefix {
            start,
            visibility: first..self.at,
            is_const,
        };
        let outer = (self.scope, self.is_loose);
        self.is_loose = false;
        self.at = keyword + 1;
        let header = self.types_until(|kind| matches!(kind, Kind::Braces));
        let has_value = self.eat(b'=');
        match self.tokens[keyword].kind {
            Kind::Fn => self.function(&prefix, header),
            Kind::Impl => self.members(Header::Impl, header),
            Kind::Trait => self.members(Header::Trait, header),
            Kind::Mod => self.module_item(keyword),
            Kind::Const | Kind::Static if has_value => {
                self.enter(EntryKind::Item(Header::Constant, header));
                self.expression(Context::Free);
            }
            _ if has_value => _ = self.types_until(|_| false),
            _ => self.skip(),
        }
        (self.scope, self.is_loose) = outer;
    }

    fn members(&mut self, header: Header, range: Range<usize>) {
        self.enter(EntryKind::Item(header, range.clone()));
        self.bind_constants(range);
        if matches!(self.kind(), Kind::Braces) {
            self.inside(Self::statements);
        }
    }

    fn module_item(&mut self, keyword: usize) {
        if !matches!(self.kind(), Kind::Braces) {
            return;
        }
        let path = RustPath {
            is_global: false,
            segments: vec![self.name(keyword + 1).to_owned()],
        };
        let mut found = self.model.meaning(self.module(), &path, Namespace::Type);
        if (self.model.purpose == Purpose::Editing || !matches!(found, Some(Meaning::Module(_))))
            && let Some(block) = self.new_block(keyword..self.tokens[self.at].next)
        {
            found = self.model.meaning(block, &path, Namespace::Type);
        }
        if let Some(Meaning::Module(module)) = found {
            self.model.scan(module);
            self.enter_module(module, EntryKind::Module);
        }
        let owner = self.owner.take();
        self.inside(Self::statements);
        self.owner = owner;
    }
}
