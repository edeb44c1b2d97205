//! What is said about a name that Rust may have for a type, in a place that is not read.

use std::collections::BTreeSet;

use crate::diagnostics::Diagnostic;

const MOST_LISTED: usize = 6;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Unseen {
    /// Derives and attributes, as they are written.
    pub macros: BTreeSet<String>,
    /// Those of the modules of its crate that are off, and were not read.
    pub conditions: BTreeSet<String>,
    /// It is a type of `std`.
    pub is_described: bool,
}

impl Unseen {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Rewords the error for an unknown name. Its guesses stay, since it may be a slip after all.
    pub fn explain(&self, mut unknown: Diagnostic, name: &str, ty: &str) -> Diagnostic {
        unknown.message = format!("`{name}` is not among what can be imported for `{ty}`");
        unknown
            .fixes
            .retain(|fix| fix.advice != super::unknown::DEFINE_OR_IMPORT);
        unknown.notes.extend(self.notes(ty));
        unknown.help("if Rust has it, reach it through an `extern` with `rust inline`")
    }

    pub fn notes(&self, ty: &str) -> Vec<String> {
        let notes = [
            listed(&self.macros).map(|macros| {
                format!("`{ty}` has {macros}, and what a procedural macro adds is not seen")
            }),
            listed(&self.conditions).map(|conditions| {
                format!("the crate of `{ty}` has modules that are off in this build: {conditions}")
            }),
            self.is_described
                .then(|| format!("`{ty}` is a type of `std`, which is described only in part")),
        ];
        notes.into_iter().flatten().collect()
    }
}

fn listed(names: &BTreeSet<String>) -> Option<String> {
    let quoted = names.iter().map(|name| format!("`{name}`"));
    let list = Vec::from_iter(quoted.take(MOST_LISTED)).join(", ");
    match names.len() {
        0 => None,
        1..=MOST_LISTED => Some(list),
        count => Some(format!("{list} and {} more", count - MOST_LISTED)),
    }
}
