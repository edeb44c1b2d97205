//! Judges one fix by the errors that it leaves.

use super::patch::Patch;
use super::trial::{Trials, Version};
use crate::base::source::{Sources, Span};
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Basis, Code, Diagnostic, Fix};

/// How many further fixes one fix may take along.
const MOST_STEPS: usize = 30;

/// The best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// The error is gone, and there is no new one.
    Cures,
    /// The error is gone. It hid others, on lines that the fix does not touch.
    Uncovers,
    /// There is a new error on the same line.
    Stumbles,
    Fails,
}

#[derive(Clone)]
pub struct Attempt {
    pub fix: Fix,
    pub verdict: Verdict,
    pub result: Version,
    /// The advice of the further fixes whose edits it includes.
    steps: Vec<String>,
}

impl Attempt {
    /// A key that sorts the best first.
    pub fn rank(&self) -> (Verdict, usize, usize) {
        (self.verdict, self.result.errors.len(), self.steps.len())
    }

    pub fn into_fix(self) -> Fix {
        Fix::new(
            wording::with_steps(self.fix.advice, &self.steps),
            Patch::join(self.fix.edits),
        )
    }
}

impl Trials<'_> {
    pub fn attempt(&mut self, base: &Version, error: &Diagnostic, fix: &Fix) -> Option<Attempt> {
        let result = self.run(base.patch.with(&fix.edits)?)?;
        Some(Attempt {
            verdict: self.judge(base, &result, error, fix),
            fix: fix.clone(),
            result,
            steps: Vec::new(),
        })
    }

    /// Takes along the fixes of the errors that a fix brings to light. In `let n = xs.len()`, the
    /// fix for `let` thus mends `len` too.
    pub fn complete(&mut self, base: &Version, error: &Diagnostic, first: Attempt) -> Attempt {
        let mut best = first.clone();
        let mut latest = first;
        while latest.verdict != Verdict::Fails
            && latest.steps.len() < MOST_STEPS
            && let Some(step) = self.next_step(base, error, &latest)
            && let Some(edits) = Patch::combine(&latest.fix.edits, &step.fix.edits)
        {
            latest.fix.edits = edits;
            latest.steps.push(step.fix.advice);
            latest.result = step.result;
            latest.verdict = self.judge(base, &latest.result, error, &latest.fix);
            if latest.verdict <= best.verdict {
                best = latest.clone();
            }
        }
        best
    }

    fn next_step(&mut self, base: &Version, error: &Diagnostic, from: &Attempt) -> Option<Attempt> {
        let uncovered = from.result.errors_since(base).next()?;
        let is_taken_along = match uncovered.code {
            // Which of several meanings was meant, only the user knows.
            Code::Ambiguous => false,
            _ if error.code == Code::Ambiguous => false,
            Code::Syntax | Code::Unresolved if error.code == Code::Syntax => true,
            Code::Encoding => true,
            _ => is_near(self.sources, uncovered.label.span, error, &from.fix),
        };
        let guesses = uncovered
            .guesses
            .iter()
            .filter(|guess| guess.basis == Basis::Meaning);
        let fixes = uncovered
            .fixes
            .iter()
            .chain(guesses.map(|guess| &guess.fix));
        let mut steps = Vec::new();
        for fix in fixes.filter(|fix| is_taken_along && !fix.edits.is_empty()) {
            match self.attempt(&from.result, uncovered, fix) {
                Some(step) if step.result.errors_since(base).next().is_none() => return Some(step),
                step => steps.extend(step.filter(|step| step.verdict != Verdict::Fails)),
            }
        }
        steps.into_iter().min_by_key(Attempt::rank)
    }

    fn judge(&self, base: &Version, result: &Version, error: &Diagnostic, fix: &Fix) -> Verdict {
        if result.find(error).is_some() {
            return Verdict::Fails;
        }
        let verdicts = result.errors_since(base).map(|new| match new.code {
            Code::Limit | Code::Endless => Verdict::Fails,
            Code::Syntax if error.code != Code::Syntax && error.code != Code::Encoding => {
                Verdict::Fails
            }
            _ if is_near(self.sources, new.label.span, error, fix) => Verdict::Stumbles,
            _ => Verdict::Uncovers,
        });
        verdicts.max().unwrap_or(Verdict::Cures)
    }
}

/// Whether a span starts on a line of the error, or of an edit.
fn is_near(sources: &Sources, span: Span, error: &Diagnostic, fix: &Fix) -> bool {
    let edited = fix.edits.iter().map(|edit| edit.span);
    edited.chain([error.label.span]).any(|other| {
        let between = span.start.min(other.end) as usize..span.start.max(other.start) as usize;
        let between = sources[span.file].text.get(between);
        span.file == other.file && between.is_some_and(|text| !text.contains('\n'))
    })
}
