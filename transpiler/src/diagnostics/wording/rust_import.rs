//! What is said about `import rust`, and about the Rust items that it cannot bring in.

use std::path::PathBuf;

use crate::base::name::Identifier;
use crate::base::rust::RustCode;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

#[derive(Debug)]
pub enum ImportFault {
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
pub enum Obstacle {
    Private,
    PrivateModule,
    Type(String),
    KeptClosure(String),
    Field(String, Box<Obstacle>),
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

pub fn failed_import(path: &RustCode, fault: &ImportFault) -> Diagnostic {
    let error = |message: String| Diagnostic::new(Code::Import, path.span, message);
    match fault {
        ImportFault::NotInCrate => error(format!(
            "`{}` is not a module of the current crate",
            path.text
        ))
        .help(
            "write a path such as `crate::model`; for another crate's items, declare an `extern`",
        ),
        ImportFault::NoPackage => {
            error("`import rust` reads a crate, but no Cargo.toml is above this file".to_owned())
                .help("move the file into a Cargo package")
        }
        ImportFault::NotAModule(module, name) => error(format!("`{name}` is a type, not a module"))
            .help(format!("write `import rust \"{module}\"`")),
        ImportFault::Missing(tried) => {
            let tried: Vec<_> = tried
                .iter()
                .map(|file| format!("`{}`", file.display()))
                .collect();
            error(format!("cannot find the Rust module `{}`", path.text))
                .note(format!("looked for {}", tried.join(" and ")))
                .help("name a module that the crate declares with `mod`")
        }
        ImportFault::Unparsed(file, reason) => error(format!(
            "`{}` does not parse as Rust: {reason}",
            file.display()
        ))
        .help("`rustfmt --check` on that file shows the place"),
        ImportFault::TooDeep(file) => Diagnostic::new(
            Code::Limit,
            path.span,
            format!("the Rust in `{}` nests too deeply", file.display()),
        )
        .help("move the items that the program needs into a module of their own"),
    }
}

pub fn unavailable(span: Span, item: &Identifier, obstacle: &Obstacle) -> Diagnostic {
    let message = format!(
        "`{}` cannot be imported from Rust: {}",
        item.text,
        reason(obstacle, "it")
    );
    Diagnostic::new(Code::Unsupported, span, message)
        .related(item.span, "declared here")
        .help(advice(obstacle))
}

/// For a use that none of the other overloads of its name fits.
pub fn also_unavailable(
    diagnostic: Diagnostic,
    item: &Identifier,
    obstacle: &Obstacle,
) -> Diagnostic {
    diagnostic.note(format!(
        "`{}` cannot be imported from Rust: {}",
        item.text,
        reason(obstacle, "it")
    ))
}

pub fn unconstructible(span: Span, constructor: &Identifier, obstacle: &Obstacle) -> Diagnostic {
    let message = format!(
        "`{}` can be matched, but only Rust can build it: {}",
        constructor.text,
        reason(obstacle, "it")
    );
    Diagnostic::new(Code::Unsupported, span, message)
        .related(constructor.span, "declared here")
        .help(format!(
            "call a Rust function that builds it, or {}",
            advice(obstacle)
        ))
}

fn reason(obstacle: &Obstacle, subject: &str) -> String {
    let predicate = match obstacle {
        Obstacle::Field(name, inner) => return reason(inner, &format!("its field `{name}`")),
        Obstacle::Type(ty) => {
            return format!("{subject} uses the type `{ty}`, which has no counterpart");
        }
        Obstacle::KeptClosure(bound) => {
            return format!("{subject} asks more of a closure than `{bound}`");
        }
        Obstacle::Private => "is not `pub`",
        Obstacle::PrivateModule => "is in a private module, and is not re-exported",
        Obstacle::Reference => "holds a reference",
        Obstacle::InnerReference => "takes a reference inside another type",
        Obstacle::Lifetime => "has a lifetime parameter",
        Obstacle::ConstGeneric => "has a const parameter",
        Obstacle::Async => "is `async`",
        Obstacle::Unsafe => "is `unsafe`",
        Obstacle::Trait => "is a trait",
        Obstacle::Constant => "is a `const` or a `static`",
        Obstacle::Repeated => "is defined more than once",
        Obstacle::TooLarge => "has a type that is too large, or an alias that never ends",
    };
    format!("{subject} {predicate}")
}

fn advice(obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Field(_, inner) => advice(inner),
        Obstacle::Private => "make it `pub` or `pub(crate)`".to_owned(),
        Obstacle::PrivateModule => "make its module `pub`, or add a `pub use`".to_owned(),
        Obstacle::Type(ty)
            if !ty.starts_with(['&', '*', '!'])
                && !ty.starts_with("impl ")
                && !ty.starts_with("dyn ") =>
        {
            format!("give `{ty}` a name with `extern type`")
        }
        Obstacle::Trait => "take its operations as implicit parameters".to_owned(),
        _ => "reach it through an `extern` with `rust inline`".to_owned(),
    }
}
