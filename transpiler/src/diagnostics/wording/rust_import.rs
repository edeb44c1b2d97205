//! What is said about `import rust`, and about the Rust items that it cannot bring in.

use std::path::PathBuf;

use crate::base::name::Identifier;
use crate::base::rust::RustCode;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

#[derive(Debug)]
pub enum ImportError {
    NotInCrate,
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
    Lifetime,
    ConstGeneric,
    Async,
    Unsafe,
    Trait,
    Constant,
    Repeated,
    TooLarge,
}

pub fn failed_import(path: &RustCode, error: &ImportError) -> Diagnostic {
    let diagnostic = |message: String| Diagnostic::new(Code::Import, path.span, message);
    match error {
        ImportError::NotInCrate => diagnostic(format!(
            "`{}` is not a module of the current crate",
            path.text
        ))
        .help(
            "write a path such as `crate::model`; for another crate's items, declare an `extern`",
        ),
        ImportError::NoPackage => diagnostic(
            "`import rust` reads a crate, but no Cargo.toml is above this file".to_owned(),
        )
        .help("move the file into a Cargo package"),
        ImportError::NotAModule(module, name) => {
            diagnostic(format!("`{name}` is a type, not a module"))
                .help(format!("write `import rust \"{module}\"`"))
        }
        ImportError::Missing(tried) => {
            let tried: Vec<_> = tried
                .iter()
                .map(|file| format!("`{}`", file.display()))
                .collect();
            diagnostic(format!("cannot find the Rust module `{}`", path.text))
                .note(format!("looked for {}", tried.join(" and ")))
                .help("name a module that the crate declares with `mod`")
        }
        ImportError::Unparsed(file, reason) => diagnostic(format!(
            "`{}` does not parse as Rust: {reason}",
            file.display()
        ))
        .help("`rustfmt --check` on that file shows the place"),
        ImportError::TooDeep(file) => Diagnostic::new(
            Code::Limit,
            path.span,
            format!("the Rust in `{}` nests too deeply", file.display()),
        )
        .help("move the items that the program needs into a module of their own"),
    }
}

pub fn unavailable(span: Span, item: &Identifier, error: &ItemError) -> Diagnostic {
    let message = format!(
        "`{}` cannot be imported from Rust: {}",
        item.text,
        reason(error, "it")
    );
    Diagnostic::new(Code::Unsupported, span, message)
        .related(item.span, "declared here")
        .help(advice(error))
}

/// For a use that none of the other overloads of its name fits.
pub fn also_unavailable(
    diagnostic: Diagnostic,
    item: &Identifier,
    error: &ItemError,
) -> Diagnostic {
    diagnostic.note(format!(
        "`{}` cannot be imported from Rust: {}",
        item.text,
        reason(error, "it")
    ))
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
        ItemError::Private => "is not `pub`",
        ItemError::PrivateModule => "is in a private module, and is not re-exported",
        ItemError::Reference => "holds a reference",
        ItemError::InnerReference => "takes a reference inside another type",
        ItemError::Lifetime => "has a lifetime parameter",
        ItemError::ConstGeneric => "has a const parameter",
        ItemError::Async => "is `async`",
        ItemError::Unsafe => "is `unsafe`",
        ItemError::Trait => "is a trait",
        ItemError::Constant => "is a `const` or a `static`",
        ItemError::Repeated => "is defined more than once",
        ItemError::TooLarge => "has a type that is too large, or an alias that never ends",
    };
    format!("{subject} {predicate}")
}

fn advice(error: &ItemError) -> String {
    match error {
        ItemError::Field(_, inner) => advice(inner),
        ItemError::Private => "make it `pub` or `pub(crate)`".to_owned(),
        ItemError::PrivateModule => "make its module `pub`, or add a `pub use`".to_owned(),
        ItemError::Type(ty)
            if !ty.starts_with(['&', '*', '!'])
                && !ty.starts_with("impl ")
                && !ty.starts_with("dyn ") =>
        {
            format!("give `{ty}` a name with `extern type`")
        }
        ItemError::Trait => "take its operations as implicit parameters".to_owned(),
        _ => "reach it through an `extern` with `rust inline`".to_owned(),
    }
}
