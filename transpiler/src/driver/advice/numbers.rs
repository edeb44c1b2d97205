//! Rust's `i64` and `f64` are type variables here, as any letter with digits is. They have no error
//! of their own, but cause errors elsewhere.

use crate::base::source::{FileId, Sources};
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Basis, Code, Diagnostic, Edit, Fix};
use crate::front::syntax;

const MOST_EDITS: usize = 200;

/// The edits that put `int` or `float64` for each of them.
pub struct RustNumbers(Vec<Edit>);

impl RustNumbers {
    pub fn new(sources: &Sources, files: &[FileId]) -> Self {
        let edits = |file: &FileId| syntax::rust_number_types(*file, &sources[*file].text);
        Self(files.iter().flat_map(edits).collect())
    }

    /// Gives an error the fix that replaces those of its file.
    pub fn suspect(&self, error: &mut Diagnostic) {
        let in_file = |edit: &&Edit| edit.span.file == error.label.span.file;
        let edits: Vec<_> = self
            .0
            .iter()
            .filter(in_file)
            .take(MOST_EDITS)
            .cloned()
            .collect();
        if edits.is_empty()
            || !matches!(
                error.code,
                Code::Ambiguous | Code::Mismatch | Code::Unresolved
            )
        {
            return;
        }
        let mut words = error
            .message
            .split(|letter: char| !letter.is_alphanumeric());
        let fix = Fix::new(wording::RUST_NUMBERS, edits);
        if words.any(|word| syntax::number_type_for(word).is_some()) {
            error.fixes = vec![fix];
        } else {
            error.add_guesses(Basis::Meaning, [fix]);
        }
    }
}
