//! Decides which fixes one error offers, and in which order.

use super::attempt::{Attempt, Verdict};
use super::trial::{Trials, Version};
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Basis, Code, Diagnostic, Fix, Guess};
use crate::front::syntax;

const MOST_GUESSES: usize = 16;
/// How many more are tried after a guess has worked, in case another works as well.
const MOST_RIVALS: usize = 2;

/// A fix that worked, with its basis if it was a guess.
struct Success {
    basis: Option<Basis>,
    attempt: Attempt,
}

/// Leaves an error with the fixes that work, the best first, and returns what that one makes of the
/// program. A fix that fails keeps only its words, and those only if nothing works.
pub fn choose(trials: &mut Trials, base: &Version, error: &mut Diagnostic) -> Option<Version> {
    let mut successes = Vec::new();
    for fix in error.fixes.iter().filter(|fix| !fix.edits.is_empty()) {
        successes.extend(try_fix(trials, base, error, None, fix));
    }
    if !successes.iter().any(|each| is_final(each, error)) {
        try_guesses(trials, base, error, &mut successes);
    }
    successes.sort_by_key(|each| each.attempt.rank());
    let Some(best) = successes.first() else {
        for fix in &mut error.fixes {
            fix.edits.clear();
        }
        error
            .notes
            .extend(similar_name(error).map(wording::similar_but_unfit));
        return None;
    };
    let result = best.attempt.result.clone();
    let (basis, rank) = (best.basis, best.attempt.rank());
    let is_shown = |(position, each): &(usize, Success)| match basis {
        None => each.basis.is_none(),
        Some(Basis::Meaning) => *position == 0,
        Some(_) => each.basis == basis && each.attempt.rank() == rank,
    };
    // What is said about an error in general is beside the point once a guess has found its cause.
    error
        .fixes
        .retain(|fix| basis.is_none() && fix.edits.is_empty());
    let shown = successes.into_iter().enumerate().filter(is_shown);
    error
        .fixes
        .extend(shown.map(|(_, each)| each.attempt.into_fix()));
    Some(result)
}

/// For an error that the budget does not reach.
pub fn mention_untried(error: &mut Diagnostic) {
    if let Some(guess) = error
        .guesses
        .iter()
        .find(|guess| guess.basis == Basis::Spelling)
    {
        error
            .fixes
            .insert(0, Fix::new(&guess.fix.advice, Vec::new()));
    }
}

fn try_guesses(
    trials: &mut Trials,
    base: &Version,
    error: &Diagnostic,
    successes: &mut Vec<Success>,
) {
    let mut guesses = error.guesses.clone();
    guesses.sort_by_key(|guess| guess.basis);
    // The search for slips reads the file again.
    trials.charge();
    let text = &trials.sources[error.label.span.file].text;
    let slips = syntax::slips(text, error).map(|fix| Guess {
        basis: Basis::Slip,
        fix,
    });
    let mut guesses = guesses.into_iter().chain(slips);
    let found = guesses.by_ref().take(MOST_GUESSES).find(|guess| {
        let success = try_fix(trials, base, error, Some(guess.basis), &guess.fix);
        let is_final = success.as_ref().is_some_and(|each| is_final(each, error));
        successes.extend(success);
        is_final
    });
    let Some(found) = found else {
        return;
    };
    let is_rival = |other: &Guess| match found.basis {
        Basis::Meaning => false,
        Basis::Spelling => other.basis == Basis::Spelling,
        Basis::Slip => other.fix.advice == found.fix.advice,
    };
    for rival in guesses.take(MOST_RIVALS).take_while(is_rival) {
        successes.extend(try_fix(trials, base, error, Some(rival.basis), &rival.fix));
    }
}

/// The weaker the reason for a fix, the more it must achieve by itself.
fn try_fix(
    trials: &mut Trials,
    base: &Version,
    error: &Diagnostic,
    basis: Option<Basis>,
    fix: &Fix,
) -> Option<Success> {
    let attempt = trials.attempt(base, error, fix)?;
    let (attempt, needed) = match basis {
        None | Some(Basis::Meaning) => (trials.complete(base, error, attempt), Verdict::Uncovers),
        Some(Basis::Spelling) => (attempt, Verdict::Uncovers),
        Some(Basis::Slip) => (attempt, Verdict::Cures),
    };
    (attempt.verdict <= needed).then_some(Success { basis, attempt })
}

/// Whether no other fix could do better. One might cure more errors at once, as a swap of two
/// arguments does.
fn is_final(success: &Success, error: &Diagnostic) -> bool {
    let left = &success.attempt.result.errors;
    let could_share_cause = |other: &Diagnostic| match error.code {
        Code::Syntax => success.basis == Some(Basis::Slip) && other.code == Code::Syntax,
        _ => matches!(other.code, Code::Mismatch | Code::Unresolved),
    };
    success.attempt.verdict == Verdict::Cures && !left.iter().any(could_share_cause)
}

fn similar_name(error: &Diagnostic) -> Option<&str> {
    let guess = error
        .guesses
        .iter()
        .find(|guess| guess.basis == Basis::Spelling)?;
    Some(&guess.fix.edits.first()?.replacement)
}
