//! What is said about `import rust`, and about the Rust items that it cannot bring in.

use std::path::PathBuf;

use crate::base::name::Identifier;
use crate::base::rust::RustCode;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

#[derive(Clone, Debug)]
pub enum ImportError {
    NoPath,
    UnknownCrate(String),
    /// The manifest lists this crate, but the build has no library for it.
    NotInBuild(String),
    NoSources(String),
    /// What Cargo said.
    Cargo(String),
    /// A path in another crate.
    NotFound(String),
    /// A path in `std`.
    Undescribed(String),
    NoPackage,
    /// The module, and the type in it that was named.
    NotAModule(String, String),
    /// The files that were tried.
    Missing(Vec<PathBuf>),
    Unparsed(PathBuf, String),
    TooDeep(PathBuf),
}

/// Why an item has no counterpart.
#[derive(Clone, Debug)]
pub enum ItemError {
    Private,
    PrivateModule,
    Type(String),
    KeptClosure(String),
    Field(String, Box<ItemError>),
    Reference,
    InnerReference,
    ConstGeneric,
    Async,
    Unsafe,
    NoObjects,
    Union,
    Unsized,
    Macro,
    NonExhaustive,
    InnerView,
    /// A type that it mentions, and why that has no counterpart.
    Uses(String, Box<ItemError>),
    /// With the condition.
    Disabled(String),
    /// With the macro.
    Unexpanded(String),
    Unparsed(String),
    Unread(ImportError),
    IndirectCrate(String),
    /// With the type parameter.
    Unfixed(String),
    Repeated,
    TooLarge,
}

pub fn failed_import(path: &RustCode, error: &ImportError) -> Diagnostic {
    let code = if matches!(error, ImportError::TooDeep(_)) {
        Code::Limit
    } else {
        Code::Import
    };
    let (message, help) = describe(error, &path.text);
    let diagnostic = Diagnostic::new(code, path.span, message).help(help);
    match error {
        ImportError::Missing(tried) => {
            let tried: Vec<_> = tried
                .iter()
                .map(|file| format!("`{}`", file.display()))
                .collect();
            diagnostic.note(format!("looked for {}", tried.join(" and ")))
        }
        _ => diagnostic,
    }
}

/// What went wrong on the way to a path, and what to do.
fn describe(error: &ImportError, path: &str) -> (String, String) {
    let (message, help) = match error {
        ImportError::NoPath => (
            format!("`{path}` is not the path of a Rust module"),
            "write a path such as `crate::model`, `serde_json` or `std::time`",
        ),
        ImportError::NoPackage => (
            "`import rust` reads a crate, but no Cargo.toml is above this file".to_owned(),
            "move the file into a Cargo package",
        ),
        ImportError::UnknownCrate(name) => (
            format!("this package has no dependency `{name}`"),
            "add it to Cargo.toml, or start the path with `crate::` for a module of your own",
        ),
        ImportError::NotInBuild(name) => (
            format!("the dependency `{name}` is no library of this build"),
            "it may be optional, for tests or another platform, or a procedural macro",
        ),
        ImportError::NoSources(name) => (
            format!("cannot find the sources of the crate `{name}`"),
            "run `cargo fetch`",
        ),
        ImportError::Cargo(complaint) => (
            format!("Cargo cannot list the dependencies: {complaint}"),
            "run `cargo fetch`, and correct what it reports",
        ),
        ImportError::NotFound(path) => (
            format!("cannot find `{path}` in its crate"),
            "check the path in that crate's documentation",
        ),
        ImportError::Undescribed(path) => (
            format!("`{path}` is not among the parts of `std` that can be imported"),
            "those are in `collections`, `fs`, `io`, `path`, `sync` and `time`; an `extern` \
                 reaches the rest",
        ),
        ImportError::NotAModule(module, name) => {
            return (
                format!("`{name}` is a type, not a module"),
                format!("write `import rust \"{module}\"`"),
            );
        }
        ImportError::Missing(_) => (
            format!("cannot find the Rust module `{path}`"),
            "name a module that the crate declares with `mod`",
        ),
        ImportError::Unparsed(file, reason) => (
            format!("`{}` does not parse as Rust: {reason}", file.display()),
            "`rustfmt --check` on that file shows the place",
        ),
        ImportError::TooDeep(file) => (
            format!("the Rust in `{}` nests too deeply", file.display()),
            "move the items that the program needs into a module of their own",
        ),
    };
    (message, help.to_owned())
}

pub fn unavailable(span: Span, item: &Identifier, error: &ItemError) -> Diagnostic {
    Diagnostic::new(Code::Unsupported, span, why_unavailable(item, error))
        .related(item.span, "declared here")
        .help(advice(error))
}

pub fn why_unavailable(item: &Identifier, error: &ItemError) -> String {
    format!(
        "`{}` cannot be imported from Rust: {}",
        item.text,
        reason(error, "it")
    )
}

pub fn unconstructible(span: Span, constructor: &Identifier, error: &ItemError) -> Diagnostic {
    let message = format!(
        "`{}` can be matched, but only Rust can build it: {}",
        constructor.text,
        reason(error, "it")
    );
    Diagnostic::new(Code::Unsupported, span, message)
        .related(constructor.span, "declared here")
        .help(format!(
            "call a Rust function that builds it, or {}",
            advice(error)
        ))
}

fn reason(error: &ItemError, subject: &str) -> String {
    let predicate = match error {
        ItemError::Field(name, inner) => return reason(inner, &format!("its field `{name}`")),
        ItemError::Type(ty) => {
            return format!("{subject} uses the type `{ty}`, which has no counterpart");
        }
        ItemError::KeptClosure(bound) => {
            return format!("{subject} asks more of a closure than `{bound}`");
        }
        ItemError::Uses(ty, inner) => {
            return reason(inner, &format!("{subject} uses the type `{ty}`, which"));
        }

        ItemError::Disabled(condition) => {
            &format!("is under `cfg({condition})`, which is off in this build")
        }
        ItemError::Unexpanded(name) => {
            &format!("stands in a call of `{name}!`, which cannot be expanded here")
        }
        ItemError::Unparsed(error) => &format!("does not parse as Rust: {error}"),
        ItemError::Unread(error) => {
            &format!("comes from another crate, and {}", describe(error, "").0)
        }
        ItemError::IndirectCrate(name) => {
            &format!("is in the crate `{name}`, on which this package does not depend")
        }
        ItemError::Unfixed(name) => {
            &format!("has a type parameter `{name}` that no argument or result fixes")
        }
        ItemError::Macro => "is a macro",
        ItemError::Union => "is a union",
        ItemError::Unsized => "has no fixed size",
        ItemError::NonExhaustive => "is `#[non_exhaustive]`",
        ItemError::InnerView => "has a `&Path` or an `&OsStr` inside another type",
        ItemError::Private => "is not `pub`",
        ItemError::PrivateModule => "is in a private module, and is not re-exported",
        ItemError::Reference => "holds a reference",
        ItemError::InnerReference => "takes a reference inside another type",

        ItemError::ConstGeneric => "has a const parameter",
        ItemError::Async => "is `async`",
        ItemError::Unsafe => "is `unsafe`",
        ItemError::NoObjects => "is a trait that has no objects, or one with parameters",

        ItemError::Repeated => "is defined more than once",
        ItemError::TooLarge => "has a type that is too large, or an alias that never ends",
    };
    format!("{subject} {predicate}")
}

fn advice(error: &ItemError) -> String {
    match error {
        ItemError::Field(_, inner) | ItemError::Uses(_, inner) => advice(inner),
        ItemError::Disabled(_) => "turn that on, or do without it".to_owned(),
        ItemError::Unread(error) => describe(error, "").1,
        ItemError::IndirectCrate(name) => format!("add `{name}` to the dependencies in Cargo.toml"),
        ItemError::Private => "make it `pub` or `pub(crate)`".to_owned(),
        ItemError::PrivateModule => "make its module `pub`, or add a `pub use`".to_owned(),
        ItemError::Type(ty)
            if !ty.starts_with(['&', '*', '!'])
                && !ty.starts_with("impl ")
                && !ty.starts_with("dyn ") =>
        {
            format!("give `{ty}` a name with `extern type`")
        }
        ItemError::NoObjects => {
            "write a type variable, which gets the trait as a bound from the methods that you call"
                .to_owned()
        }
        _ => "reach it through an `extern` with `rust inline`".to_owned(),
    }
}
