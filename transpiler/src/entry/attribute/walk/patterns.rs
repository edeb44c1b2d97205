//! Patterns: where they end, what they bind, and how a variable holds its value.

use std::ops::Range;

use super::Walker;
use super::scope::{EntryKind, Origin, Variable};
use crate::entry::attribute::is_among;
use crate::entry::attribute::model::POINTERS;
use crate::entry::attribute::source::Kind;

/// As far as a variable's declaration shows it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Held {
    Shared(Pointee),
    Mutable(Pointee),
    /// Neither a reference nor a pointer.
    Owned,
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pointee {
    /// It is no pointer, and can become a trait object.
    Plain,
    Unknown,
}

const OWNING: &str = "Vec String HashMap HashSet BTreeMap BTreeSet VecDeque vec format";

impl Walker<'_, '_> {
    /// It ends at what cannot stand in one, or at `stop`.
    pub(super) fn pattern(&mut self, stop: u8) -> Range<usize> {
        let start = self.at;
        loop {
            match self.kind() {
                Kind::Mark(b':') if !self.is_colon(self.at) => {}
                Kind::Mark(b'=') if self.at > start && self.is_pair(self.at - 1, b'.', b'=') => {}
                Kind::End | Kind::In | Kind::If | Kind::Mark(b':' | b'=' | b',' | b';') => break,
                Kind::Mark(mark) if mark == stop => break,
                _ => {}
            }
            self.skip();
        }
        start..self.at
    }

    pub(super) fn bind(&mut self, pattern: Range<usize>, origin: &Origin) {
        let mut at = pattern.start;
        while at < pattern.end {
            let name = at;
            at += 1;
            if !matches!(self.tokens[name].kind, Kind::Word) {
                continue;
            }
            let next = if at < pattern.end {
                self.tokens[at].kind
            } else {
                Kind::End
            };
            match (self.tokens[name - 1].kind, next) {
                (_, Kind::Mark(b'!')) if self.tokens[at + 1].kind.is_group() => {
                    self.enter(EntryKind::Macro {
                        name,
                        input: at + 1,
                    });
                    at = self.tokens[at + 1].next;
                }
                (_, Kind::Parentheses | Kind::Braces | Kind::Mark(b':')) => {}
                (Kind::Mark(b'$' | b'\''), _) => {}
                (Kind::Mark(b':'), _) if !self.is_colon(name - 1) => {}
                _ => {
                    let (pattern, origin) = (pattern.clone(), origin.clone());
                    self.enter(EntryKind::Variable(Variable {
                        name,
                        pattern,
                        origin,
                    }));
                }
            }
        }
    }

    /// Whether it is declared `mut`, so that it can be lent mutably.
    pub(super) fn is_mut(&self, variable: &Variable) -> bool {
        let at = variable.name;
        matches!(self.tokens[at - 1].kind, Kind::Mut)
            && !matches!(self.tokens[at - 2].kind, Kind::Ref | Kind::Mark(b'&'))
    }

    pub(super) fn held(&self, variable: &Variable) -> Held {
        let Variable {
            name,
            pattern,
            origin,
        } = variable;
        let is_whole = pattern.end - pattern.start == 1 + self.is_mut(variable) as usize;
        match (self.tokens[name - 1].kind, origin) {
            (Kind::Ref, _) => Held::Shared(Pointee::Unknown),
            (Kind::Mut, _) if matches!(self.tokens[name - 2].kind, Kind::Ref) => {
                Held::Mutable(Pointee::Unknown)
            }
            (_, Origin::Type(ty)) if is_whole => self.held_by_type(ty.clone()),
            (_, Origin::Value(value, _)) if is_whole => self.held_by_value(value.clone()),
            _ => Held::Unknown,
        }
    }

    /// A type that is no reference may be an alias of one, unless it is of `std`.
    fn held_by_type(&self, Range { start: mut at, end }: Range<usize>) -> Held {
        if !self.is_mark(at, b'&') {
            return if is_among(OWNING, self.name(at)) {
                Held::Owned
            } else {
                Held::Unknown
            };
        }
        at += if self.is_mark(at + 1, b'\'') { 3 } else { 1 };
        let is_mutable = at < end && matches!(self.tokens[at].kind, Kind::Mut);
        at = end.min(at + is_mutable as usize);
        let is_plain = match self.tokens[at].kind {
            Kind::Impl | Kind::Parentheses => true,
            Kind::Word => self.path_at(at).is_some_and(|path| {
                let name = self.name(path.name);
                let is_generic = self.is_mark(path.range.end, b'<');
                !(matches!(name, "str" | "Path") || is_generic && is_among(POINTERS, name))
            }),
            _ => false,
        };
        let pointee = if is_plain {
            Pointee::Plain
        } else {
            Pointee::Unknown
        };
        if is_mutable {
            Held::Mutable(pointee)
        } else {
            Held::Shared(pointee)
        }
    }

    fn held_by_value(&self, Range { start, end }: Range<usize>) -> Held {
        let is_borrow = self.is_mark(start, b'&');
        let is_mutable = is_borrow && matches!(self.tokens[start + 1].kind, Kind::Mut);
        let operand = start + is_borrow as usize + is_mutable as usize;
        if matches!(self.tokens[start].kind, Kind::Move | Kind::Mark(b'|')) {
            return Held::Owned;
        }
        let path = self.path_at(operand);
        let mut after = path.as_ref().map_or(operand, |path| path.range.end);
        after += self.is_mark(after, b'!') as usize;
        if after < end && self.tokens[after].next != end {
            return Held::Unknown;
        }
        let is_owned = match (&path, self.tokens[operand].kind) {
            (Some(path), _) => {
                let (first, last) = (self.name(operand), self.name(path.name));
                // Unlike a constant, a constructor has small letters too.
                let is_constructor =
                    last.starts_with(char::is_uppercase) && last.contains(char::is_lowercase);
                is_constructor
                    || (after < end && is_among(OWNING, first) && first != last)
                    || (self.is_mark(path.range.end, b'!') && is_among(OWNING, last))
            }
            (None, Kind::Literal) if self.source.word(operand).ends_with(['"', '#']) => {
                return Held::Shared(Pointee::Unknown);
            }
            (None, kind) => matches!(kind, Kind::Literal | Kind::Brackets),
        };
        let pointee = if is_owned {
            Pointee::Plain
        } else {
            Pointee::Unknown
        };
        match () {
            () if is_mutable => Held::Mutable(pointee),
            () if is_borrow => Held::Shared(pointee),
            () if is_owned => Held::Owned,
            () => Held::Unknown,
        }
    }
}
