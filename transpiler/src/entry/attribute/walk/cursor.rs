//! Moves over tokens. Every group has an `End`, which nothing passes.

use std::ops::Range;

use super::Walker;
use crate::base::limits;
use crate::diagnostics::wording::attribute as wording;
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::source::{Kind, hash, unraw};
use crate::front::crates::{CrateId, RustPath};

/// A path in an expression.
#[derive(Clone)]
pub struct Path {
    pub range: Range<usize>,
    /// Its last name.
    pub name: usize,
}

/// The attributes before something.
pub struct Attributes {
    pub is_enabled: bool,
    /// The `#` of `#[implicit]`.
    pub implicit: Option<usize>,
}

const CFG: u32 = hash(b"cfg");
const CFG_ATTR: u32 = hash(b"cfg_attr");
pub const IMPLICIT: u32 = hash(b"implicit");

impl<'w> Walker<'w, '_> {
    pub(super) fn kind(&self) -> Kind {
        self.tokens[self.at].kind
    }

    /// Of the tree after the one at a position.
    pub(super) fn kind_after(&self, at: usize) -> Kind {
        match self.tokens[at].kind {
            Kind::End => Kind::End,
            _ => self.tokens[self.tokens[at].next].kind,
        }
    }

    /// Without its `r#`.
    pub(super) fn name(&self, at: usize) -> &'w str {
        unraw(self.source.word(at))
    }

    pub(super) fn is_end(&self) -> bool {
        matches!(self.tokens[self.at].kind, Kind::End)
    }

    pub(super) fn skip(&mut self) {
        let token = &self.tokens[self.at];
        if !matches!(token.kind, Kind::End) {
            self.at = token.next;
        }
    }

    pub(super) fn is_mark(&self, at: usize, mark: u8) -> bool {
        matches!(self.tokens[at].kind, Kind::Mark(found) if found == mark)
    }

    pub(super) fn eat(&mut self, mark: u8) -> bool {
        let is_there = self.is_mark(self.at, mark);
        self.at += is_there as usize;
        is_there
    }

    /// Whether an operator such as `::` starts here.
    pub(super) fn is_pair(&self, at: usize, first: u8, second: u8) -> bool {
        self.tokens[at].is_joint && self.is_mark(at, first) && self.is_mark(at + 1, second)
    }

    /// Whether it is a `:` and no part of `::`.
    pub(super) fn is_colon(&self, at: usize) -> bool {
        self.is_mark(at, b':') && !self.is_pair(at, b':', b':') && !self.is_pair(at - 1, b':', b':')
    }

    /// Whether it is a `=` and no start of `==` or `=>`.
    pub(super) fn is_equals(&self, at: usize) -> bool {
        self.is_mark(at, b'=') && !self.is_pair(at, b'=', b'=') && !self.is_pair(at, b'=', b'>')
    }

    /// What stands in the group at a position.
    pub(super) fn contents(&self, group: usize) -> Range<usize> {
        group + 1..self.tokens[group].next - 1
    }

    /// Runs `work` at the start of the group at hand, and goes on after the group.
    pub(super) fn inside(&mut self, work: impl FnOnce(&mut Self)) {
        let group = self.at;
        if self.depth < limits::NESTING {
            self.at += 1;
            self.depth += 1;
            work(self);
            self.depth -= 1;
        } else {
            let error = Piece::error(wording::too_deep(self.source.span(group)));
            self.edit(self.contents(group), group, vec![error]);
        }
        self.at = self.tokens[group].next;
    }

    /// Runs `work` until the group ends, and passes over what it does not take.
    pub(super) fn repeat(&mut self, mut work: impl FnMut(&mut Self)) {
        while !self.is_end() {
            let start = self.at;
            work(self);
            if self.at == start {
                self.skip();
            }
        }
    }

    /// The position after the `>` that closes the `<` at a position.
    pub(super) fn after_angles(&self, mut at: usize) -> usize {
        let mut depth = 0;
        loop {
            match self.tokens[at].kind {
                Kind::End | Kind::Mark(b';') => return at,
                Kind::Mark(b'<') => depth += 1,
                Kind::Mark(b'>') if self.is_pair(at - 1, b'-', b'>') => {}
                Kind::Mark(b'>') if depth <= 1 => return at + 1,
                Kind::Mark(b'>') => depth -= 1,
                _ => {}
            }
            at = self.tokens[at].next;
        }
    }

    /// Passes types, up to a `;`, a `=` or the first token outside `<…>` that passes the test.
    pub(super) fn types_until(&mut self, is_stop: fn(Kind) -> bool) -> Range<usize> {
        let start = self.at;
        loop {
            match self.tokens[self.at].kind {
                Kind::End | Kind::Mark(b';' | b'=') => return start..self.at,
                Kind::Mark(b'<') => self.at = self.after_angles(self.at),
                kind if is_stop(kind) => return start..self.at,
                _ => self.at = self.tokens[self.at].next,
            }
        }
    }

    pub(super) fn path_at(&self, start: usize) -> Option<Path> {
        let mut at = start;
        if self.is_mark(at, b'<') {
            at = self.after_angles(at);
            if !self.is_pair(at, b':', b':') {
                return None;
            }
        }
        if self.is_pair(at, b':', b':') {
            at += 2;
        }
        if !matches!(self.tokens[at].kind, Kind::Word) {
            return None;
        }
        let mut name = at;
        at += 1;
        while self.is_pair(at, b':', b':') {
            match self.tokens[at + 2].kind {
                Kind::Word => (name, at) = (at + 2, at + 3),
                Kind::Mark(b'<') => at = self.after_angles(at + 2),
                _ => break,
            }
        }
        Some(Path {
            range: start..at,
            name,
        })
    }

    /// None if it starts with a type in `<…>`.
    pub(super) fn rust_path(&self, path: &Path) -> Option<RustPath> {
        let mut at = path.range.start;
        let mut found = RustPath {
            is_global: self.is_mark(at, b':'),
            segments: Vec::new(),
        };
        while at <= path.name {
            match self.tokens[at].kind {
                Kind::Mark(b'<') if at == path.range.start => return None,
                Kind::Mark(b'<') => at = self.after_angles(at) - 1,
                Kind::Word => found.segments.push(self.name(at).to_owned()),
                _ => {}
            }
            at += 1;
        }
        Some(found)
    }

    pub(super) fn attributes(&mut self) -> Attributes {
        let mut found = Attributes {
            is_enabled: true,
            implicit: None,
        };
        while self.is_mark(self.at, b'#') {
            let start = self.at;
            let group = start + 1 + self.is_mark(start + 1, b'!') as usize;
            if !matches!(self.tokens[group].kind, Kind::Brackets) {
                break;
            }
            self.at = self.tokens[group].next;
            match self.tokens[group + 1].hash {
                IMPLICIT => found.implicit = Some(start),
                CFG | CFG_ATTR => {
                    let text = self.source.text_of(group..self.at).to_owned();
                    found.is_enabled &= self.model.crates.is_enabled(CrateId::host(), text);
                }
                _ => {}
            }
        }
        found
    }

    /// Runs `work` on what attributes stand before. If they turn it off, it binds nothing.
    pub(super) fn configured(&mut self, work: impl FnOnce(&mut Self)) {
        if !self.is_mark(self.at, b'#') || self.attributes().is_enabled {
            return work(self);
        }
        let outer = self.scope;
        let was_off = std::mem::replace(&mut self.model.is_off, true);
        work(self);
        self.model.is_off = was_off;
        self.scope = outer;
    }
}
