//! Makes a type fit the one that is expected, or reports why it does not.

use crate::base::module::ModuleId;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::infer::declarations::Declarations;
use crate::check::infer::input::Input;
use crate::check::infer::reporter::{Reported, Reporter};
use crate::check::typed::Builtin;
use crate::check::types::{Blame, Cause, Prefix, Type, TypeId};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::effects as effects_wording;
use crate::diagnostics::wording::repairs::OR_PATTERN;
use crate::diagnostics::wording::types as wording;
use crate::diagnostics::wording::types::Conversion;

pub struct Unifier<'a> {
    pub input: &'a Input<'a>,
    pub prefix: &'a mut Prefix,
    pub reporter: &'a mut Reporter,
    pub declarations: &'a Declarations,
    /// The module that errors are worded for.
    pub module: ModuleId,
}

impl Unifier<'_> {
    /// Returns whether it fits.
    pub fn expect(&mut self, actual: TypeId, expected: TypeId, span: Span) -> bool {
        self.prefix.blame = Blame::new(Cause::Value, span);
        let fits = self.prefix.attempt(|prefix| prefix.fits(actual, expected));
        if !fits {
            self.report_mismatch(actual, expected, span);
        }
        fits
    }

    /// A binder's annotation must allow the values that it will be given.
    pub fn expect_annotation(
        &mut self,
        written: TypeId,
        given: TypeId,
        span: Span,
    ) -> Result<(), Reported> {
        self.prefix.blame = Blame::new(Cause::Value, span);
        self.expect_that(given, written, |[given, written]| {
            wording::wrong_annotation(span, written, given)
        })
    }

    pub fn expect_pattern(
        &mut self,
        own: TypeId,
        subject: TypeId,
        span: Span,
    ) -> Result<(), Reported> {
        self.expect_that(subject, own, |[subject, own]| {
            wording::wrong_pattern(span, own, subject)
        })
    }

    fn expect_that(
        &mut self,
        actual: TypeId,
        expected: TypeId,
        error: impl FnOnce([&str; 2]) -> Diagnostic,
    ) -> Result<(), Reported> {
        if self.prefix.attempt(|prefix| prefix.fits(actual, expected)) {
            return Ok(());
        }
        let shown = self.show_apart(actual, expected);
        let reported = self
            .reporter
            .report(self.prefix, error([&shown[0], &shown[1]]));
        self.prefix.poison(actual);
        self.prefix.poison(expected);
        Err(reported)
    }

    pub fn report_mismatch(&mut self, actual: TypeId, expected: TypeId, span: Span) {
        let mark = self.prefix.mark();
        let [bare_actual, bare_expected] =
            [actual, expected].map(|ty| self.prefix.without_effects(ty));
        let fits_but_for_effects = self.prefix.fits(bare_actual, bare_expected);
        let [found, wanted] = self.show_apart(actual, expected);
        self.prefix.undo(mark);
        let mut diagnostic = if !fits_but_for_effects {
            wording::mismatch(span, &found, &wanted)
        } else if self.differs_in_modes(actual, expected) {
            wording::mismatch(span, &found, &wanted).note(wording::MODES)
        } else {
            effects_wording::effectful_function(span, &found, &wanted)
        };
        let before = self
            .input
            .text(span.at(0).to(span.at(span.start)))
            .trim_end();
        if wanted == "bool" && before.ends_with('|') && !before.ends_with("||") {
            diagnostic = diagnostic.help(OR_PATTERN);
        } else if let Some(conversion) = self.conversion(actual, expected) {
            diagnostic = conversion.advise(diagnostic, span, self.input.text(span));
        } else if let Some(note) = self
            .hidden_cause(actual, expected)
            .filter(|_| !fits_but_for_effects)
        {
            diagnostic = diagnostic.note(note);
        }
        if diagnostic.fixes.is_empty() {
            diagnostic = diagnostic.help(wording::give_instead(&wanted));
        }
        self.reporter.report(self.prefix, diagnostic);
        self.prefix.poison(actual);
        self.prefix.poison(expected);
    }

    /// Two types of one name are told apart by their modules.
    fn show_apart(&mut self, first: TypeId, second: TypeId) -> [String; 2] {
        let mut shown = self.declarations.show(self.prefix, [first, second]);
        if shown[0] == shown[1]
            && let Some(first) = self.prefix.head(first)
            && let Some(second) = self.prefix.head(second)
            && first != second
        {
            for (text, data) in shown.iter_mut().zip([first, second]) {
                let module = self.declarations.data[data].module;
                *text = format!("{}/{text}", self.input.units[module].name);
            }
        }
        shown
    }

    fn differs_in_modes(&mut self, first: TypeId, second: TypeId) -> bool {
        let modes = [first, second].map(|ty| {
            let ty = self.prefix.resolve(ty);
            let mut modes = Vec::new();
            self.prefix.types.for_each_part(ty, &mut |part| {
                if let Type::Function(function) = &self.prefix.types[part] {
                    modes.extend(
                        function
                            .parameters
                            .iter()
                            .map(|each| each.mode)
                            .filter(|mode| *mode != Mode::Value),
                    );
                }
            });
            modes
        });
        modes[0] != modes[1]
    }

    fn conversion(&mut self, actual: TypeId, expected: TypeId) -> Option<Conversion> {
        let [actual, expected] = [actual, expected].map(|ty| self.prefix.resolve(ty));
        let common = &self.declarations.common;
        let holds = |outer: TypeId, inner: TypeId| {
            self.prefix.types.as_data(outer)
                == Some((self.declarations.builtins[&Builtin::Maybe], &[inner]))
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
            _ => {
                let name =
                    |ty| Some(&*self.declarations.data[self.prefix.types.as_data(ty)?.0].name);
                Conversion::between(name(actual)?, name(expected)?)
            }
        }
    }

    /// What keeps two types apart, where they do not show it.
    fn hidden_cause(&mut self, actual: TypeId, expected: TypeId) -> Option<String> {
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
            .declarations
            .names
            .types
            .lookup(self.input.units, self.module, name)[..]
        {
            [] => wording::rigid_variable(name),
            _ => wording::variable_hides_type(name),
        }
    }
}
