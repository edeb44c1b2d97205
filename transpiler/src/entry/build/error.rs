//! What a failed build returns.

use std::fmt;
use std::path::Path;

use crate::diagnostics::render::{self, Place, Style};
use crate::driver::{Compilation, disk};

/// Why [`Build::try_compile`](crate::Build::try_compile) failed. It displays as the `implik`
/// command would show it.
#[derive(Clone)]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
    failures: Vec<String>,
}

impl Error {
    /// The errors and warnings in the faulty programs. A file that could not be read or written has
    /// none.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    pub(super) fn new() -> Self {
        Self {
            diagnostics: Vec::new(),
            failures: Vec::new(),
        }
    }

    pub(super) fn add_failure(&mut self, failure: String) {
        self.failures.push(failure);
    }

    pub(super) fn add_io(&mut self, action: &str, path: &Path, cause: &std::io::Error) {
        self.add_failure(format!(
            "cannot {action} `{}`: {}",
            path.display(),
            disk::reason(cause)
        ));
    }

    /// Files that import one faulty module report it once.
    pub(super) fn add_diagnostics(&mut self, mut diagnostics: Vec<Diagnostic>) {
        diagnostics.retain(|diagnostic| !self.diagnostics.contains(diagnostic));
        self.diagnostics.append(&mut diagnostics);
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let diagnostics = self.diagnostics.iter().map(Diagnostic::to_string);
        let failures = self
            .failures
            .iter()
            .map(|failure| format!("error: {failure}"));
        formatter.write_str(&diagnostics.chain(failures).collect::<Vec<_>>().join("\n\n"))
    }
}

/// The same as `Display`, because this is what `unwrap` and a `main` that returns the error print.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

/// One error or warning. It displays with its source and its advice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    code: &'static str,
    message: String,
    place: Place,
    rendered: String,
}

impl Diagnostic {
    /// Such as `unresolved` or `unused-implicit`.
    pub fn code(&self) -> &str {
        self.code
    }

    /// Its first line, without the code.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file that it points into.
    pub fn path(&self) -> &Path {
        Path::new(&self.place.path)
    }

    /// Counted from one.
    pub fn line(&self) -> usize {
        self.place.line
    }

    /// Counted from one, in characters.
    pub fn column(&self) -> usize {
        self.place.column
    }

    pub(super) fn all(compilation: &Compilation) -> Vec<Self> {
        let convert = |diagnostic: &crate::diagnostics::Diagnostic| Self {
            code: diagnostic.code.name(),
            message: render::clip(&diagnostic.message).into_owned(),
            place: Place::start_of(diagnostic.label.span, &compilation.sources),
            rendered: render::render(diagnostic, &compilation.sources, Style::Plain),
        };
        render::selection(&compilation.diagnostics)
            .into_iter()
            .map(convert)
            .collect()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.rendered)
    }
}
