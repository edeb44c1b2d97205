//! Where a type meets the one that is expected.

use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::typed::{Builtin, Expression};
use crate::check::types::{Blame, Cause, Type, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::diagnostics::wording::types::Conversion;
use crate::diagnostics::{Code, Diagnostic};

impl Checker<'_> {
    /// Makes a value serve as the expected type. Where that is still unknown, it keeps its own
    /// parameters.
    pub(in crate::check::infer) fn coerce(
        &mut self,
        value: Expression,
        expected: TypeId,
    ) -> Expression {
        let needs_adapting = match (
            self.prefix.as_function(value.ty),
            self.prefix.node(expected),
        ) {
            (None, _) | (_, Type::Unknown(_) | Type::Error) => false,
            (Some(own), Type::Function(wanted)) => !own.is_called_like(&wanted),
            (Some(own), _) => own.has_only_implicits(),
        };
        if needs_adapting {
            return self.adapt_value(value, expected);
        }
        if self.expect(value.ty, expected, value.span) {
            value
        } else {
            Expression {
                ty: self.prefix.error,
                ..value
            }
        }
    }

    pub(in crate::check::infer) fn expect(
        &mut self,
        actual: TypeId,
        expected: TypeId,
        span: Span,
    ) -> bool {
        self.prefix.blame = Blame::new(Cause::Value, span);
        let fits = self.prefix.attempt(|prefix| prefix.fits(actual, expected));
        if !fits {
            self.report_mismatch(actual, expected, span);
        }
        fits
    }

    /// A binder's annotation must allow the values that it will be given.
    pub(super) fn expect_annotation(&mut self, written: TypeId, given: TypeId, span: Span) -> bool {
        self.prefix.blame = Blame::new(Cause::Value, span);
        self.expect_that(given, written, |[given, written]| {
            wording::wrong_annotation(span, written, given)
        })
    }

    pub(super) fn expect_pattern(&mut self, own: TypeId, subject: TypeId, span: Span) {
        self.expect_that(subject, own, |[subject, own]| {
            wording::wrong_pattern(span, own, subject)
        });
    }

    fn expect_that(
        &mut self,
        actual: TypeId,
        expected: TypeId,
        error: impl FnOnce([&str; 2]) -> Diagnostic,
    ) -> bool {
        let fits = self.prefix.attempt(|prefix| prefix.fits(actual, expected));
        if !fits {
            let shown = self.show_apart(actual, expected);
            self.report(error([&shown[0], &shown[1]]));
            [actual, expected]
                .into_iter()
                .for_each(|ty| self.prefix.poison(ty));
        }
        fits
    }

    pub(in crate::check::infer) fn report_mismatch(
        &mut self,
        actual: TypeId,
        expected: TypeId,
        span: Span,
    ) {
        let mark = self.prefix.mark();
        let [bare_actual, bare_expected] =
            [actual, expected].map(|ty| self.prefix.without_effects(ty));
        let fits_but_for_effects = self.prefix.fits(bare_actual, bare_expected);
        let [found, wanted] = self.show_apart(actual, expected);
        self.prefix.undo(mark);
        let mut diagnostic = match fits_but_for_effects {
            true if self.differs_in_modes(actual, expected) => {
                wording::mismatch(span, &found, &wanted).note(wording::MODES)
            }
            true => crate::diagnostics::wording::effects::effectful_function(span, &found, &wanted),
            false => wording::mismatch(span, &found, &wanted),
        };
        if let Some(conversion) = self.conversion(actual, expected) {
            diagnostic = conversion.advise(diagnostic, span, self.text(span));
        } else if let Some(note) = self
            .obstacle(actual, expected)
            .filter(|_| !fits_but_for_effects)
        {
            diagnostic = diagnostic.note(note);
        }
        if diagnostic.fixes.is_empty() {
            diagnostic = diagnostic.help(wording::give_instead(&wanted));
        }
        self.report(diagnostic);
        [actual, expected]
            .into_iter()
            .for_each(|ty| self.prefix.poison(ty));
    }

    /// Two types of one name are told apart by their modules.
    fn show_apart(&mut self, first: TypeId, second: TypeId) -> [String; 2] {
        let mut shown = self.show([first, second]);
        if let (true, Some(first), Some(second)) = (
            shown[0] == shown[1],
            self.prefix.head(first),
            self.prefix.head(second),
        ) {
            for (text, data) in shown
                .iter_mut()
                .zip([first, second])
                .filter(|_| first != second)
            {
                *text = format!("{}/{text}", self.units[self.data[data].module].name);
            }
        }
        shown
    }

    fn differs_in_modes(&mut self, first: TypeId, second: TypeId) -> bool {
        let modes = [first, second].map(|ty| {
            let (ty, mut modes) = (self.prefix.resolve(ty), Vec::new());
            self.prefix.types.for_each_part(ty, &mut |part| {
                if let Type::Function(function) = &self.prefix.types[part] {
                    modes.extend(
                        function
                            .parameters
                            .iter()
                            .map(|each| each.mode)
                            .filter(|mode| *mode != crate::base::parameter::Mode::Value),
                    );
                }
            });
            modes
        });
        modes[0] != modes[1]
    }

    fn conversion(&mut self, actual: TypeId, expected: TypeId) -> Option<Conversion> {
        let [actual, expected] = [actual, expected].map(|ty| self.prefix.resolve(ty));
        let common = &self.common;
        let holds = |outer: TypeId, inner: TypeId| {
            self.prefix.types.as_data(outer) == Some((self.builtins[&Builtin::Maybe], &[inner]))
        };
        match &self.prefix.types[actual] {
            Type::Function(function) if function.result == expected => {
                Some(Conversion::Call(function.explicits().count()))
            }
            _ if expected == common.string && actual == common.char => {
                Some(Conversion::Method("string"))
            }
            _ if expected == common.string
                && [common.int, common.float, common.bool].contains(&actual) =>
            {
                Some(Conversion::Method("show"))
            }
            _ if (actual, expected) == (common.int, common.float) => {
                Some(Conversion::Method("float64"))
            }
            _ if (actual, expected) == (common.float, common.int) => {
                Some(Conversion::Method("int"))
            }
            _ if holds(expected, actual) => Some(Conversion::Wrap),
            _ if holds(actual, expected) => Some(Conversion::Unwrap),
            _ => None,
        }
    }

    /// What keeps two types apart, where they do not show it.
    fn obstacle(&mut self, actual: TypeId, expected: TypeId) -> Option<String> {
        for (own, other) in [(actual, expected), (expected, actual)] {
            let other = self.prefix.resolve(other);
            match self.prefix.node(own) {
                Type::Variable(_) if matches!(self.prefix.types[other], Type::Unknown(_)) => {}
                Type::Variable(variable) => {
                    return Some(self.about_variable(&self.prefix.types.variables[variable].name));
                }
                Type::Unknown(unknown) => {
                    return Some(match self.prefix.name_of(unknown).cloned() {
                        Some(name) => self.about_variable(&name),
                        None if self.prefix.unknowns_in(other).contains(&unknown) => {
                            wording::INFINITE_TYPE.to_owned()
                        }
                        None => wording::ESCAPING_VARIABLE.to_owned(),
                    });
                }
                _ => {}
            }
        }
        None
    }

    fn about_variable(&self, name: &str) -> String {
        match self
            .type_names
            .lookup(&self.units, self.context.module, name)[..]
        {
            [] => wording::rigid_variable(name),
            _ => wording::variable_hides_type(name),
        }
    }

    /// Adds a note to a mismatch at this place, if one has been reported since there were `errors`.
    pub(in crate::check::infer) fn explain_mismatch(
        &mut self,
        errors: usize,
        span: Span,
        note: impl FnOnce(&mut Self) -> String,
    ) {
        let is_here = |each: &Diagnostic| {
            each.label.span == span && matches!(each.code, Code::Mismatch | Code::Effect)
        };
        if let Some(at) = self.diagnostics[errors..].iter().position(is_here) {
            let note = note(self);
            self.diagnostics[errors + at].notes.push(note);
        }
    }
}
