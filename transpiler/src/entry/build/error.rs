//! What a failed build returns.

use std::fmt;
use std::path::Path;

use crate::diagnostics::render::{self, Location, Style};
use crate::driver::{Compilation, disk};

/// Why [`Build::try_compile`](crate::Build::try_compile) failed. It displays as the `implik`
/// command would show it.
#[derive(Clone)]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
    /// The errors that point into no source, such as a file that cannot be read.
    messages: Vec<String>,
}

impl Error {
    /// The errors and warnings in the refused programs. A file that could not be read or written
    /// has none.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    pub(super) fn new() -> Self {
        Self {
            diagnostics: Vec::new(),
            messages: Vec::new(),
        }
    }

    pub(super) fn add_message(&mut self, message: String) {
        self.messages.push(message);
    }

    pub(super) fn add_io(&mut self, action: &str, path: &Path, cause: &std::io::Error) {
        self.add_message(format!(
            "cannot {action} `{}`: {}",
            path.display(),
            disk::reason(cause)
        ));
    }

    /// Files that import one module report its errors once.
    pub(super) fn add_diagnostics(&mut self, mut diagnostics: Vec<Diagnostic>) {
        diagnostics.retain(|diagnostic| !self.diagnostics.contains(diagnostic));
        self.diagnostics.append(&mut diagnostics);
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let diagnostics = self.diagnostics.iter().map(Diagnostic::to_string);
        let messages = self
            .messages
            .iter()
            .map(|message| format!("error: {message}"));
        formatter.write_str(&diagnostics.chain(messages).collect::<Vec<_>>().join("\n\n"))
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
    location: Location,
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
        Path::new(&self.location.path)
    }

    /// Counted from one.
    pub fn line(&self) -> usize {
        self.location.line
    }

    /// Counted from one, in characters.
    pub fn column(&self) -> usize {
        self.location.column
    }

    pub(super) fn all(compilation: &Compilation) -> Vec<Self> {
        let convert = |diagnostic: &crate::diagnostics::Diagnostic| Self {
            code: diagnostic.code.name(),
            message: render::clip(&diagnostic.message).into_owned(),
            location: Location::start_of(diagnostic.label.span, &compilation.sources),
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
