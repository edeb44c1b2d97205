//! Collects the diagnostics. Nothing can read or count them: a function that needs to know of an
//! error gets a `Reported` from the function that found it.

use std::mem;

use rustc_hash::FxHashMap;

use crate::base::limits;
use crate::base::name::{Identifier, Name};
use crate::base::source::Span;
use crate::check::types::Prefix;
use crate::diagnostics::wording::derive;
use crate::diagnostics::wording::names;
use crate::diagnostics::wording::types;
use crate::diagnostics::{Code, Diagnostic};

/// Proof that the user has been told of an error. Only a `Reporter` makes one.
#[derive(Clone, Copy)]
pub struct Reported(());

pub struct Reporter {
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    subject: Subject,
}

/// The declaration that is being checked, as far as it bears on what is reported.
#[derive(Default)]
pub struct Subject {
    /// Its name, if `derive` wrote it.
    derived: Option<Name>,
    has_errors: bool,
    /// It has passed a limit, so nothing more is said about it.
    is_past_limit: bool,
}

/// Diagnostics that are held back, so that notes can be added to them. They must be released.
#[must_use]
pub struct Captured(Vec<Diagnostic>);

impl Reporter {
    pub fn new(diagnostics: Vec<Diagnostic>) -> Self {
        Self {
            diagnostics,
            errors: 0,
            subject: Subject::default(),
        }
    }

    pub fn report(&mut self, prefix: &mut Prefix, error: Diagnostic) -> Reported {
        if self.add(prefix, error) {
            self.subject.has_errors = true;
            self.errors += 1;
        }
        Reported(())
    }

    pub fn warn(&mut self, prefix: &mut Prefix, warning: Diagnostic) {
        self.add(prefix, warning);
    }

    /// Returns whether the user will see it.
    fn add(&mut self, prefix: &mut Prefix, mut diagnostic: Diagnostic) -> bool {
        if let Some(name) = &self.subject.derived {
            diagnostic = derive::inside_derived(diagnostic, name);
        }
        self.report_overflow(prefix, diagnostic.label.span);
        if self.subject.is_past_limit {
            return false;
        }
        self.diagnostics.push(diagnostic);
        true
    }

    /// Takes diagnostics that are not about the subject, such as the parser's.
    pub fn extend(&mut self, diagnostics: Vec<Diagnostic>) {
        self.diagnostics.extend(diagnostics);
    }

    /// Reports that a type has passed the limits, if one has. That type now counts as an error.
    pub fn report_overflow(&mut self, prefix: &mut Prefix, span: Span) {
        if mem::take(&mut prefix.overflowed) && !self.subject.is_past_limit {
            self.diagnostics.push(types::type_too_large(span));
            self.subject.is_past_limit = true;
            self.subject.has_errors = true;
        }
    }

    /// Reports an error after which nothing more is said about the subject.
    pub fn report_limit(&mut self, prefix: &mut Prefix, error: Diagnostic) {
        self.report(prefix, error);
        self.subject.is_past_limit = true;
    }

    /// Reports each name that is declared a second time. `sort` says what they name.
    pub fn report_repeated<'n>(
        &mut self,
        prefix: &mut Prefix,
        sort: &str,
        declared: impl Iterator<Item = &'n Identifier>,
    ) -> Option<Reported> {
        let mut seen = FxHashMap::default();
        let mut reported = None;
        for name in declared {
            if let Some(first) = seen.insert(&name.text, name.span) {
                reported = Some(self.report(prefix, names::duplicate(sort, name, first)));
            }
        }
        reported
    }

    /// Notes that the subject has an error which only follows from one that was reported.
    pub fn follow_up(&mut self) -> Reported {
        self.subject.has_errors = true;
        Reported(())
    }

    /// Whether the subject is unfit for the checks that need a well-typed body.
    pub fn has_errors(&self) -> bool {
        self.subject.has_errors
    }

    /// There are so many errors that a further one is not worth the search for its advice.
    pub fn is_swamped(&self) -> bool {
        self.errors > limits::EXPLAINED_ERRORS
    }

    /// Turns to another declaration, and returns the one that it leaves.
    pub fn replace_subject(&mut self, subject: Subject) -> Subject {
        mem::replace(&mut self.subject, subject)
    }

    /// Sets aside what has been reported, to be handed to `end_capture`.
    pub fn begin_capture(&mut self) -> Captured {
        Captured(mem::take(&mut self.diagnostics))
    }

    /// Returns what has been reported since `begin_capture`.
    pub fn end_capture(&mut self, earlier: Captured) -> Captured {
        Captured(mem::replace(&mut self.diagnostics, earlier.0))
    }

    pub fn release(&mut self, captured: Captured) {
        self.extend(captured.0);
    }

    /// In source order.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.diagnostics
            .sort_by_key(|diagnostic| diagnostic.label.span);
        // A default field is checked at each use, and says the same each time.
        self.diagnostics
            .dedup_by_key(|diagnostic| (diagnostic.label.span, diagnostic.code));
        self.diagnostics
    }
}

impl Subject {
    pub fn derived(name: Name) -> Self {
        Self {
            derived: Some(name),
            ..Self::default()
        }
    }

    /// A recursive group has the errors of each of its members.
    pub fn absorb(&mut self, member: &Subject) {
        self.has_errors |= member.has_errors;
        self.is_past_limit |= member.is_past_limit;
    }
}

impl Captured {
    /// Adds a note to the first diagnostic that has one of these codes and one of these spans.
    pub fn add_note(
        &mut self,
        codes: &[Code],
        spans: &[Span],
        note: impl FnOnce() -> Option<String>,
    ) {
        let is_meant =
            |each: &&mut Diagnostic| codes.contains(&each.code) && spans.contains(&each.label.span);
        if let Some(diagnostic) = self.0.iter_mut().find(is_meant)
            && let Some(note) = note()
        {
            diagnostic.notes.push(note);
        }
    }

    pub fn amend_all(&mut self, mut amend: impl FnMut(&mut Diagnostic)) {
        for diagnostic in &mut self.0 {
            amend(diagnostic);
        }
    }
}
