//! What is said about values that borrow.

use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

#[derive(Clone)]
pub enum LoanError {
    /// A value is used after its loan was broken.
    Broken {
        loan: Lent,
        conflict: Conflict,
        usage: Usage,
    },
    /// It would outlive its source, at this place.
    Escapes {
        loan: Lent,
        usage: Usage,
    },
    /// With the name of the type that borrows.
    Held(Name, Holder, Span),
    /// The result of this function would borrow from a converted argument.
    Converted(Name, Span),
    FixedLifetimes(Name, Span),
    /// A value without a size would have to be held, or reached in several ways at once.
    Unsized(Name, Span),
}

#[derive(Clone)]
pub struct Lent {
    pub source: Source,
    pub mode: Mode,
    pub span: Span,
}

#[derive(Clone)]
pub enum Source {
    Named(Name),
    /// A `var` that a closure changes, or that has another name too.
    Shared(Name),
    Temporary,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Conflict {
    pub act: Act,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Act {
    Changed,
    Read,
    Moved,
    Ended,
}

#[derive(Clone, Copy)]
pub enum Usage {
    At(Span),
    /// The next round of a loop over it.
    Loop(Span),
    /// The end of a `match` on it, or of the block that declares it.
    Drop(Span),
    /// It is returned, or put in something that the caller has.
    Leaves(Span),
    /// It is put where Rust wants `'static`.
    Lasts(Span),
}

#[derive(Clone, Copy)]
pub enum Holder {
    Data,
    Library,
    Closure,
    FunctionResult,
    Attempt,
    Object,
    TopLevel,
}

impl LoanError {
    pub fn diagnostic(self) -> Diagnostic {
        match self {
            Self::Broken {
                loan,
                conflict,
                usage,
            } if conflict.act != Act::Ended => broken(&loan, conflict, usage),
            Self::Broken { loan, usage, .. } | Self::Escapes { loan, usage } => {
                escapes(&loan, usage)
            }
            Self::Held(ty, holder, span) => held(&ty, holder, span),
            Self::Converted(function, span) => converted(&function, span),
            Self::FixedLifetimes(ty, span) => fixed_lifetimes(&ty, span),
            Self::Unsized(ty, span) => without_size(&ty, span),
        }
    }
}

impl Source {
    fn text(&self) -> String {
        match self {
            Source::Named(name) | Source::Shared(name) => format!("`{name}`"),
            Source::Temporary => "a temporary value".to_owned(),
        }
    }
}

impl Usage {
    fn label(self) -> (Span, &'static str) {
        match self {
            Usage::At(span) => (span, "the value that borrows is used here"),
            Usage::Loop(span) => (span, "the loop goes on with this"),
            Usage::Drop(span) => (span, "this holds the loan until it is dropped"),
            Usage::Leaves(span) => (span, "the value that borrows leaves the function here"),
            Usage::Lasts(span) => (span, "Rust wants a value here that borrows nothing"),
        }
    }
}

fn broken(loan: &Lent, conflict: Conflict, usage: Usage) -> Diagnostic {
    let (verb, help) = match conflict.act {
        Act::Read => ("used", "finish with the value that borrows first"),
        Act::Moved => ("given away", "finish with the value that borrows first"),
        _ => (
            "changed",
            "take what you need from the value that borrows, before the change",
        ),
    };
    let (source, (at, label)) = (loan.source.text(), usage.label());
    let lent = if loan.mode == Mode::Mutable {
        "lent here with `&mut`"
    } else {
        "lent here"
    };
    let help = match usage {
        Usage::Loop(_) => "collect the items first with `.list`, and go through those",
        _ => help,
    };
    Diagnostic::new(
        Code::Borrow,
        conflict.span,
        format!("{source} is {verb} while a value borrows from it"),
    )
    .label(format!("{verb} here"))
    .related(loan.span, lent)
    .related(at, label)
    .help(help)
}

fn escapes(loan: &Lent, usage: Usage) -> Diagnostic {
    let (source, (at, label)) = (loan.source.text(), usage.label());
    let (message, help) = match (&loan.source, usage) {
        (Source::Shared(_), _) => (
            format!("nothing can go on borrowing from {source}, since other code can change it"),
            "change it in a `for` loop and not in a closure, or borrow from a copy in a `val`",
        ),
        (_, Usage::Leaves(_)) => (
            format!("a value borrows from {source}, which ends with the function"),
            "take the source as a `&` parameter, or return a value of its own",
        ),
        _ => (
            format!("a value borrows from {source}, and outlives it"),
            "give the source a `val` of its own, before the value that borrows",
        ),
    };
    Diagnostic::new(Code::Borrow, loan.span, message)
        .label("lent here")
        .related(at, label)
        .help(help)
}

fn held(ty: &str, holder: Holder, span: Span) -> Diagnostic {
    let what = match holder {
        Holder::Data => "be kept in a type of the program, a `ref` or a collection",
        Holder::Library => "be in a list or a vector for this operation",
        Holder::Closure => "be used by a function that is stored",
        Holder::FunctionResult => "be the result of a function value",
        Holder::Attempt => "be the result of `try`",
        Holder::Object => "become the owned object of a trait",
        Holder::TopLevel => "be a top-level `val`",
    };
    Diagnostic::new(
        Code::Borrow,
        span,
        format!("this `{ty}` borrows, so it cannot {what}"),
    )
    .note(
        "a value that borrows can be bound, passed, matched, iterated, returned, and held in \
             a tuple or a `maybe`",
    )
    .help("keep what you need from it as values of their own")
}

fn converted(function: &str, span: Span) -> Diagnostic {
    let message = format!("the result of `{function}` would borrow from a copy of its argument");
    Diagnostic::new(Code::Borrow, span, message)
        .note("Rust takes that argument in a form of its own, which lasts only for the call")
        .help("call it from a Rust function that returns a value of its own")
}

fn fixed_lifetimes(ty: &str, span: Span) -> Diagnostic {
    let message =
        format!("a `{ty}` cannot be passed on here, as it has lifetimes that must differ");
    Diagnostic::new(Code::Borrow, span, message)
        .note("all the lifetimes of one value count as one")
        .help("do this step in a Rust function")
}

fn without_size(ty: &str, span: Span) -> Diagnostic {
    let message = format!("a `{ty}` has no fixed size, so it can only be lent");
    Diagnostic::new(Code::Borrow, span, message)
        .note(
            "as a `&mut`, it cannot be shared with a closure that is passed along with it, or \
             that is stored",
        )
        .help(format!("take it as `&{ty}` or `&mut {ty}`"))
}
