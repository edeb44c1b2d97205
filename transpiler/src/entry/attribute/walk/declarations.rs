//! The parameters of a function. Their marks go, and their defaults stay for rustc to check.

use std::ops::Range;

use super::Walker;
use super::items::Prefix;
use super::scope::{EntryKind, Header, Origin};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::attribute as wording;
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::model::{Purpose, helper_name, is_literal};
use crate::entry::attribute::source::Kind;

/// An implicit with a default that is no literal.
struct Defaulted {
    name: usize,
    ty: Range<usize>,
    value: Range<usize>,
}

impl Walker<'_, '_> {
    /// The walker is at the body. `header` starts with the name.
    pub(super) fn function(&mut self, prefix: &Prefix, header: Range<usize>) {
        let body = self.at;
        let mut list = header.start;
        while list < header.end && !matches!(self.tokens[list].kind, Kind::Parentheses) {
            list = if self.is_mark(list, b'<') {
                self.after_angles(list)
            } else {
                self.tokens[list].next
            };
        }
        let may_have_helpers = !prefix.visibility.is_empty() && !prefix.is_const;
        let outside = self.scope;
        self.enter(EntryKind::Item(Header::Function, header.clone()));
        self.bind_constants(header.start..list);
        let mut defaults = Vec::new();
        if list < header.end {
            self.at = list;
            let mut implicit = None;
            self.inside(|walker| {
                walker.repeat(|walker| walker.parameter(prefix, &mut implicit, &mut defaults));
            });
        }
        self.at = body;
        if matches!(self.kind(), Kind::Braces) {
            self.block();
        } else {
            self.eat(b';');
        }
        for default in defaults {
            if may_have_helpers && self.needs_helper(outside, &default) {
                self.add_helper(prefix, header.start, default);
            } else if !prefix.is_const && self.model.purpose != Purpose::Elaboration {
                self.add_check(body, default);
            }
        }
    }

    /// The `N` of `const N: usize` among generics.
    pub(super) fn bind_constants(&mut self, Range { start: mut at, end }: Range<usize>) {
        while at < end {
            if matches!(self.tokens[at].kind, Kind::Const) && !self.is_mark(at - 1, b'*') {
                self.bind(at + 1..at + 2, &Origin::Unknown);
            }
            at = self.tokens[at].next;
        }
    }

    /// `implicit` is the name of the last one so far.
    fn parameter(
        &mut self,
        prefix: &Prefix,
        implicit: &mut Option<usize>,
        defaults: &mut Vec<Defaulted>,
    ) {
        let attributes = self.attributes();
        let pattern = self.pattern(0);
        let ty = self
            .eat(b':')
            .then(|| self.types_until(|kind| matches!(kind, Kind::Mark(b','))));
        self.eat(b',');
        if attributes.is_enabled {
            self.bind(
                pattern.clone(),
                &ty.clone().map_or(Origin::Unknown, Origin::Type),
            );
        }
        let Some(mark) = attributes.implicit else {
            // A parameter without a type is one that is being typed.
            if let (Some(name), Some(_)) = (*implicit, ty) {
                let error = wording::not_last(self.source.span(pattern.start), self.name(name));
                self.refuse(prefix, error);
            }
            return;
        };
        self.edit(mark..self.tokens[mark + 1].next, mark, Vec::new());
        let name = pattern.start + matches!(self.tokens[pattern.start].kind, Kind::Mut) as usize;
        let is_named = name + 1 == pattern.end
            && matches!(self.tokens[name].kind, Kind::Word)
            && !matches!(self.source.word(name).as_bytes(), b"_" | b"self");
        if is_named {
            *implicit = Some(name);
        } else if !pattern.is_empty() && !self.is_mark(name, b'$') {
            self.refuse(prefix, wording::unnamed(self.source.span(pattern.start)));
        }
        match (self.default(mark + 3), ty) {
            (Err(error), _) => self.refuse(prefix, *error),
            (Ok(Some(value)), Some(ty)) if is_named && attributes.is_enabled => {
                let is_one_literal =
                    matches!(self.tokens[value.start].kind, Kind::Literal) && value.len() == 1;
                if !is_one_literal
                    && self
                        .source
                        .lexed(value.clone())
                        .is_some_and(|it| !is_literal(&it))
                {
                    defaults.push(Defaulted { name, ty, value });
                }
            }
            _ => {}
        }
    }

    /// `options` is the position after the word `implicit`.
    fn default(&self, options: usize) -> Result<Option<Range<usize>>, Box<Diagnostic>> {
        match (self.tokens[options].kind, self.kind_after(options)) {
            (Kind::End, _) => return Ok(None),
            (Kind::Parentheses, Kind::End) => {
                let Range { start, end } = self.contents(options);
                let end = end - self.is_mark(end - 1, b',') as usize;
                if start + 2 < end && self.name(start) == "default" && self.is_mark(start + 1, b'=')
                {
                    return Ok(Some(start + 2..end));
                }
            }
            _ => {}
        }
        Err(Box::new(wording::unknown_option(self.source.span(options))))
    }

    fn refuse(&mut self, prefix: &Prefix, error: Diagnostic) {
        self.edit(
            prefix.start..prefix.start,
            prefix.start,
            vec![Piece::error(error)],
        );
    }

    /// `outside` is the scope around the function.
    fn needs_helper(&mut self, outside: usize, default: &Defaulted) -> bool {
        let parts = [&default.ty, &default.value].map(|range| self.source.lexed(range.clone()));
        let [Some(ty), Some(value)] = parts else {
            return false;
        };
        let scope = self.type_scope(self.scope);
        let is_on = !self.model.is_off || self.model.purpose == Purpose::Elaboration;
        is_on
            && !self.type_scope(outside).has_parameters()
            && self.model.needs_helper(&scope, &ty, &value)
    }

    fn add_helper(&mut self, prefix: &Prefix, function: usize, default: Defaulted) {
        let name = helper_name(self.name(function), self.name(default.name));
        let value = Piece::Copy(default.value.clone());
        // Only in a constant does a reference to any constant last.
        let body = match self.is_mark(default.value.start, b'&') {
            true => vec![
                Piece::code("let lasting = const "),
                Piece::Braces(vec![value]),
                Piece::code("; lasting"),
            ],
            false => vec![value],
        };
        let pieces = vec![
            Piece::code("\n\n#[doc(hidden)]\n#[allow(dead_code, clippy::let_and_return)]\n"),
            Piece::code(self.source.text_of(prefix.visibility.clone())),
            Piece::code(format!(
                " fn {name}(_: &'static ()) -> {} ",
                self.source.text_of(default.ty)
            )),
            Piece::Braces(body),
        ];
        self.edit(self.at..self.at, default.name, pieces);
    }

    /// It also keeps what the default uses from counting as dead code.
    fn add_check(&mut self, body: usize, default: Defaulted) {
        let is_opaque = default
            .ty
            .clone()
            .any(|at| matches!(self.tokens[at].kind, Kind::Impl));
        let has_closure = default.value.clone().any(|at| self.is_mark(at, b'|'));
        let is_generic = self
            .source
            .lexed(default.ty.clone())
            .is_none_or(|ty| self.type_scope(self.scope).is_mentioned_in(&ty));
        if !matches!(self.tokens[body].kind, Kind::Braces)
            || ((is_opaque || is_generic) && has_closure)
        {
            return;
        }
        let mut check = vec![Piece::code("let _")];
        if !is_opaque && !is_generic {
            check.extend([Piece::Mark(':'), Piece::Copy(default.ty)]);
        } else if self
            .path_at(default.value.start)
            .is_none_or(|path| path.range.end < default.value.end)
            && !self.is_mark(default.value.start, b'&')
        {
            // Its type may follow only from the parameter's.
            return;
        }
        check.extend([
            Piece::Mark('='),
            Piece::Copy(default.value),
            Piece::Mark(';'),
        ]);
        let mut at = body + 1;
        while self.is_mark(at, b'#') && self.is_mark(at + 1, b'!') {
            at = self.tokens[at + 2].next;
        }
        self.edit(
            at..at,
            default.name,
            vec![Piece::code("if false"), Piece::Braces(check)],
        );
    }
}
