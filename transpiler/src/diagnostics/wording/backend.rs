//! What lowering and ownership refuse.

use crate::base::limits::RUST_NESTING;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub enum Problem {
    BorrowKept {
        name: Name,
        declared: Span,
        kept: Span,
    },
    BorrowCopied {
        function: Name,
        variable: Name,
        span: Span,
    },
    ClosureKept {
        function: Name,
        name: Name,
        kept: Span,
    },
    SharedIsChanged {
        name: Name,
        declared: Span,
        changed: Span,
    },
    NotAVar {
        name: Name,
        declared: Span,
        changed: Span,
    },
    NotAVariable(Span),
    ReachedWhileLent {
        name: Name,
        mode: Mode,
        lent: Span,
        other: Span,
    },
    NotClone {
        name: Name,
        span: Span,
    },
    StaticReference(Span),
    TooDeep(Span),
    /// Inference left an expression without a meaning, and reported nothing.
    Unchecked(Span),
    Inconvertible(Span, Inconvertible),
}

/// Why a value cannot cross to code that rustc cannot monomorphise.
pub enum Inconvertible {
    RustType(Option<Name>),
    PassingMode,
    WideTuple(usize),
    WideFunction(usize),
}

impl Problem {
    pub fn diagnostic(self) -> Diagnostic {
        let borrow = |span, message: String| Diagnostic::new(Code::Borrow, span, message);
        match self {
            Problem::BorrowKept { name, declared, kept } => borrow(kept, format!("`{name}` is only borrowed, so it cannot be kept"))
                .label("this could outlive the call")
                .related(declared, "lent for the length of the call")
                .note("a closure counts as kept when it is returned, or stored in a value or a `var`")
                .help(format!("take `{name}` by value, or read what you need from it into a `val` first")),
            Problem::BorrowCopied { function, variable, span } => {
                borrow(span, format!("`{function}` copies a value of type `{variable}`, which its signature only borrows"))
                    .note("the Rust signature of a `pub` function follows from its type alone, so it cannot ask for `Clone` here")
                    .help(format!("pass the value on as `&{variable}`, or take it by value"))
            }
            Problem::ClosureKept { function, name, kept } => {
                borrow(kept, format!("`{function}` keeps the function `{name}`, which its Rust callers only lend"))
                    .label("it is stored here")
                    .note("a `pub` function may keep a function only if its result or another parameter could hold one")
                    .help(format!("only call `{name}` or pass it on, take it inside a struct, or remove `pub`"))
            }
            Problem::SharedIsChanged { name, declared, changed } => borrow(changed, format!("`{name}` is lent with `&`, so it cannot be changed"))
                .label("this needs `&mut`")
                .related(declared, "lent for reading only")
                .help(format!("declare `{name}` with `&mut`")),
            Problem::NotAVar { name, declared, changed } => borrow(changed, format!("`{name}` is no `var`, so it cannot be lent as `&mut`"))
                .label("this needs `&mut`")
                .related(declared, "this never changes")
                .help(format!("declare it as `var {name} := …`, or as a `&mut` parameter")),
            Problem::NotAVariable(span) => borrow(span, "only a `var` or a `&mut` parameter can be lent as `&mut`".into())
                .label("this needs `&mut`")
                .help("put the value in a `var` first"),
            Problem::ReachedWhileLent { name, mode, lent, other } => {
                let (verb, sign) = if mode == Mode::Shared { ("changed", "&") } else { ("used", "&mut") };
                borrow(other, format!("`{name}` can be {verb} while it is lent with `{sign}`"))
                    .label(format!("this reaches `{name}` during the call"))
                    .related(lent, "lent here")
                    .help(format!("copy `{name}` to a `val` or another `var` first, and pass that"))
            }
            Problem::NotClone { name, span } => borrow(span, format!("this needs a copy of a `{name}`, which is not `Clone`"))
                .note("a value is copied when it is passed by value and also used later, borrowed, or held in a list or a vector")
                .help(format!("take it as `&{name}`, or derive `Clone` for it in Rust")),
            Problem::StaticReference(span) => Diagnostic::new(Code::Unsupported, span, "this field is a Rust reference, which only a literal can fill")
                .help("make the field own its value in Rust, or build the value with a Rust function"),
            Problem::Unchecked(span) => Diagnostic::new(Code::Unsupported, span, "Implik could not translate this")
                .note("this is a fault in Implik, not in the program")
                .help("write the types and qualifiers here in full"),
            Problem::TooDeep(span) => Diagnostic::new(Code::Limit, span, format!("the Rust for this would nest more than {RUST_NESTING} blocks deep"))
                .note("each branch, function and constructor of a pattern adds a level")
                .help("move the inner part to a function of its own"),
            Problem::Inconvertible(span, why) => inconvertible(span, why),
        }
    }
}

fn inconvertible(span: Span, why: Inconvertible) -> Diagnostic {
    let (what, advice) = match why {
        Inconvertible::RustType(Some(name)) => (
            format!("the Rust type `{name}`"),
            "wrap it in a struct without type parameters".into(),
        ),
        Inconvertible::RustType(None) => (
            "a Rust type".into(),
            "wrap it in a struct without type parameters".into(),
        ),
        Inconvertible::PassingMode => (
            "a `&` or `&mut` parameter".into(),
            "pass the value by value, or in a `ref`".to_owned(),
        ),
        Inconvertible::WideTuple(most) => (
            format!("a tuple of more than {most} fields"),
            "use a struct".into(),
        ),
        Inconvertible::WideFunction(most) => (
            format!("a function of more than {most} parameters"),
            "group its parameters in a struct".into(),
        ),
    };
    Diagnostic::new(Code::Unsupported, span, format!("{what} cannot pass through code that Rust cannot monomorphise"))
        .note("values are converted where they meet a higher-kinded variable, an inner `forall` or polymorphic recursion, and this one has no conversion")
        .help(advice)
}
