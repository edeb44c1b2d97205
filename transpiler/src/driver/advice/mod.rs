//! Tries the fixes of a refused program, so that only those that work are offered, and one mistake
//! gives one error.
//!
//! The errors are taken in turn, and each is judged with the fixes of the earlier ones in place. An
//! error that another's fix cures was only its consequence.

mod attempt;
mod choose;
mod numbers;
mod patch;
mod trial;

use self::patch::Patch;
pub use self::trial::Trials;
use self::trial::Version;
use crate::base::limits;
use crate::base::source::Sources;
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Code, Diagnostic};

pub fn advise(diagnostics: Vec<Diagnostic>, mut trials: Trials) -> Vec<Diagnostic> {
    let (mut advised, mut errors): (Vec<_>, Vec<_>) = diagnostics
        .into_iter()
        .partition(|each| each.code.is_warning());
    // A program at a limit is slow to check, and its list of errors is not whole.
    if errors.len() > limits::EXPLAINED_ERRORS || errors.iter().any(|each| each.code == Code::Limit)
    {
        for error in &mut errors {
            choose::mention_untried(error);
        }
        return [advised, errors].into_iter().flatten().collect();
    }
    for error in &mut errors {
        trials.numbers.suspect(error);
    }
    let mut version = Version {
        patch: Patch::default(),
        errors: errors.clone(),
    };
    // An error in the text can cause others anywhere, also before it.
    errors.sort_by_key(|error| {
        !matches!(
            error.code,
            Code::Encoding | Code::Syntax | Code::Import | Code::Unsupported
        )
    });
    let mut unmended = Vec::new();
    for mut error in errors {
        let Some(present) = version.find(&error) else {
            unmended.push(error);
            continue;
        };
        if trials.is_spent() {
            choose::mention_untried(&mut error);
            unmended.push(error);
            continue;
        }
        // With the earlier errors out of the way, more is known of this one's types.
        error.fixes = present.fixes.clone();
        error.guesses = present.guesses.clone();
        match choose::choose(&mut trials, &version, &mut error) {
            Some(mended) => {
                version = mended;
                advised.push(error);
            }
            None => unmended.push(error),
        }
    }
    for error in unmended {
        if version.find(&error).is_some() || is_another_effect(&error, &advised) {
            advised.push(error);
        }
    }
    advised.sort_by_key(|diagnostic| diagnostic.label.span);
    join_repeated(advised, trials.sources)
}

/// One edit to a signature allows all the effects that it lacks, but each is a mistake of its own.
fn is_another_effect(error: &Diagnostic, shown: &[Diagnostic]) -> bool {
    let has_same_fix = |other: &&Diagnostic| other.fixes.last() == error.fixes.last();
    let mut others = shown.iter().filter(has_same_fix).peekable();
    error.code == Code::Effect
        && others.peek().is_some()
        && others.all(|other| other.label.text != error.label.text)
}

/// A name that one declaration lacks several times is one error, whose fix mends every use.
fn join_repeated(diagnostics: Vec<Diagnostic>, sources: &Sources) -> Vec<Diagnostic> {
    let mut joined: Vec<Diagnostic> = Vec::new();
    for next in diagnostics {
        let first = joined.iter_mut().rfind(|first| repeats(first, &next));
        let Some(first) = first.filter(|first| share_declaration(first, &next, sources)) else {
            joined.push(next);
            continue;
        };
        for (fix, other) in first.fixes.iter_mut().zip(next.fixes) {
            if let Some(both) = Patch::combine(&fix.edits, &other.edits) {
                fix.edits = Patch::join(both);
            }
        }
        first.related.push(wording::repeated_here(next.label.span));
    }
    joined
}

fn repeats(first: &Diagnostic, next: &Diagnostic) -> bool {
    let advice =
        |error: &Diagnostic| Vec::from_iter(error.fixes.iter().map(|fix| fix.advice.clone()));
    next.code == Code::Unresolved && first.message == next.message && advice(first) == advice(next)
}

fn share_declaration(first: &Diagnostic, next: &Diagnostic, sources: &Sources) -> bool {
    let (first, next) = (first.label.span, next.label.span);
    let between = sources[first.file]
        .text
        .get(first.start as usize..next.end as usize);
    let starts_declaration = |line: &str| line.starts_with(char::is_alphabetic);
    first.file == next.file
        && between.is_some_and(|text| !text.lines().skip(1).any(starts_declaration))
}
