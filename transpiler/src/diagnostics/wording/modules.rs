//! What is said about imports.

use std::io;
use std::path::{Path, PathBuf};

use super::names::replace;
use super::spelling::closest;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub fn missing_module(name: &Identifier, tried: &[PathBuf], library: &[&str]) -> Diagnostic {
    let mut diagnostic = Diagnostic::new(
        Code::Import,
        name.span,
        format!("cannot find the module `{}`", name.text),
    )
    .label("not found");
    if let Some(similar) = closest(&name.text, library.iter().copied()) {
        return diagnostic.fix(
            format!("the library has `{similar}`"),
            replace(name.span, similar),
        );
    }
    if name.text.starts_with("std/") {
        let others: Vec<_> = library
            .iter()
            .filter(|module| !module.starts_with("std/core"))
            .copied()
            .collect();
        return diagnostic
            .note(format!(
                "besides `std/core`, the library has {}",
                others.join(", ")
            ))
            .help("remove the import, or write what it provides");
    }
    for path in tried {
        diagnostic = diagnostic.note(format!("looked for {}", path.display()));
    }
    diagnostic.help(
        "create that file, or add its folder with `-I`, `#![include = ..]` or `Build::include`",
    )
}

pub fn unreadable_module(name: &Identifier, path: &Path, error: &io::Error) -> Diagnostic {
    let reason = error.to_string();
    let reason = reason
        .split(" (os error")
        .next()
        .unwrap_or_default()
        .to_lowercase();
    Diagnostic::new(
        Code::Import,
        name.span,
        format!("cannot read the module `{}`: {reason}", name.text),
    )
    .help(format!("make {} a file that can be read", path.display()))
}

/// `cycle` starts with the module that is imported again, and `earlier` has the imports that led
/// here.
pub fn import_cycle(span: Span, cycle: &[&str], earlier: impl Iterator<Item = Span>) -> Diagnostic {
    let path: Vec<_> = cycle
        .iter()
        .chain(cycle.first())
        .map(|module| format!("`{module}`"))
        .collect();
    let diagnostic = Diagnostic::new(
        Code::Import,
        span,
        format!("this import makes a cycle: {}", path.join(" imports ")),
    );
    earlier
        .fold(diagnostic, |diagnostic, import| {
            diagnostic.related(import, "reached through this import")
        })
        .label("modules cannot import each other")
        .help("move what they share into a module that imports none of them")
}
