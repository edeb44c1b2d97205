//! What lowering and ownership refuse.

use super::loans::LoanError;
use super::traits;
use crate::base::limits::RUST_NESTING;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

#[derive(Clone)]
pub enum BackendError {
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
    Loan(LoanError),
    LacksTrait {
        function: Name,
        ty: Name,
        of_trait: Name,
        span: Span,
    },
    /// With the `pub` function and the trait.
    Unspellable(Name, Name, Span),
    ReadOnlyPointer(Name, Span),
    /// At the name of a generic type.
    Misheld(Span),
    TooDeep(Span),
    /// Inference left an expression without a meaning, and reported nothing.
    Unchecked(Span),
    Inconvertible(Span, Inconvertible),
}

/// Why a value cannot cross to code that rustc cannot monomorphise.
#[derive(Clone)]
pub enum Inconvertible {
    RustType(Option<Name>),
    PassingMode,
    WideTuple(usize),
    WideFunction(usize),
}

impl BackendError {
    pub fn diagnostic(self) -> Diagnostic {
        match self {
            Self::Misheld(span) => misheld(span),
            Self::Loan(error) => error.diagnostic(),
            Self::LacksTrait {
                function,
                ty,
                of_trait,
                span,
            } => traits::lacks_trait(&function, &ty, &of_trait, span),
            Self::Unspellable(function, of_trait, span) => {
                traits::unspellable(&function, &of_trait, span)
            }
            Self::ReadOnlyPointer(pointer, span) => traits::read_only_pointer(&pointer, span),
            Self::BorrowKept {
                name,
                declared,
                kept,
            } => borrow_kept(&name, declared, kept),
            Self::BorrowCopied {
                function,
                variable,
                span,
            } => borrow_copied(&function, &variable, span),
            Self::ClosureKept {
                function,
                name,
                kept,
            } => closure_kept(&function, &name, kept),
            Self::SharedIsChanged {
                name,
                declared,
                changed,
            } => shared_is_changed(&name, declared, changed),
            Self::NotAVar {
                name,
                declared,
                changed,
            } => not_a_var(&name, declared, changed),
            Self::NotAVariable(span) => not_a_variable(span),
            Self::ReachedWhileLent {
                name,
                mode,
                lent,
                other,
            } => reached_while_lent(&name, mode, lent, other),
            Self::NotClone { name, span } => not_clone(&name, span),
            Self::StaticReference(span) => static_reference(span),
            Self::Unchecked(span) => unchecked(span),
            Self::TooDeep(span) => too_deep(span),
            Self::Inconvertible(span, why) => inconvertible(span, why),
        }
    }
}

pub fn uses_stack(call: Span) -> Diagnostic {
    Diagnostic::new(Code::UsesStack, call, "this tail call cannot become a loop")
        .label("each round uses more of the stack")
        .note(
            "a loop would have to copy a value that is not `Clone`, keep a closure that is only \
             lent, or convert the result of each round",
        )
        .help("pass by value what changes from round to round, or write the loop with `while`")
}

fn borrow_kept(name: &str, declared: Span, kept: Span) -> Diagnostic {
    let message = format!("`{name}` is only borrowed, so it cannot be kept");
    Diagnostic::new(Code::Borrow, kept, message)
        .label("this could outlive the call")
        .related(declared, "lent for the length of the call")
        .note("a closure counts as kept when it is returned, or stored in a value or a `var`")
        .help(format!(
            "take `{name}` by value, or read what you need from it into a `val` first"
        ))
}

fn borrow_copied(function: &str, variable: &str, span: Span) -> Diagnostic {
    let message = format!(
        "`{function}` copies a value of type `{variable}`, which its signature only borrows"
    );
    Diagnostic::new(Code::Borrow, span, message)
        .note(
            "the Rust signature of a `pub` function follows from its type alone, so it cannot ask \
             for `Clone` here",
        )
        .help(format!(
            "pass the value on as `&{variable}`, or take it by value"
        ))
}

fn closure_kept(function: &str, name: &str, kept: Span) -> Diagnostic {
    let message =
        format!("`{function}` keeps the function `{name}`, which its Rust callers only lend");
    Diagnostic::new(Code::Borrow, kept, message)
        .label("it is stored here")
        .note(
            "a `pub` function may keep a function only if its result or another parameter could \
             hold one",
        )
        .help(format!(
            "only call `{name}` or pass it on, take it inside a struct, or remove `pub`"
        ))
}

fn shared_is_changed(name: &str, declared: Span, changed: Span) -> Diagnostic {
    let message = format!("`{name}` is lent with `&`, so it cannot be changed");
    Diagnostic::new(Code::Borrow, changed, message)
        .label("this needs `&mut`")
        .related(declared, "lent for reading only")
        .help(format!("declare `{name}` with `&mut`"))
}

fn not_a_var(name: &str, declared: Span, changed: Span) -> Diagnostic {
    let message = format!("`{name}` is no `var`, so it cannot be lent as `&mut`");
    Diagnostic::new(Code::Borrow, changed, message)
        .label("this needs `&mut`")
        .related(declared, "this never changes")
        .help(format!(
            "declare it as `var {name} := …`, or as a `&mut` parameter"
        ))
}

fn not_a_variable(span: Span) -> Diagnostic {
    let message = "only a `var` or a `&mut` parameter can be lent as `&mut`";
    Diagnostic::new(Code::Borrow, span, message)
        .label("this needs `&mut`")
        .help(
            "put the value in a `var` first; for a part of a `var`, assign it back after the call",
        )
}

fn reached_while_lent(name: &str, mode: Mode, lent: Span, other: Span) -> Diagnostic {
    let message = match mode {
        Mode::Shared => format!("`{name}` can be changed while it is lent with `&`"),
        _ => format!("`{name}` can be used while it is lent with `&mut`"),
    };
    Diagnostic::new(Code::Borrow, other, message)
        .label(format!("this reaches `{name}` during the call"))
        .related(lent, "lent here")
        .help(format!(
            "copy `{name}` to a `val` or another `var` first, and pass that"
        ))
}

fn not_clone(name: &str, span: Span) -> Diagnostic {
    let message = format!("this needs a copy of a `{name}`, which is not `Clone`");
    Diagnostic::new(Code::Borrow, span, message)
        .note(
            "a value is copied when it is passed by value and also used later, borrowed, or held \
             in a list or a vector",
        )
        .help(format!(
            "take it as `&{name}`, or derive `Clone` for it in Rust"
        ))
}

fn static_reference(span: Span) -> Diagnostic {
    let message = "this field is a Rust reference, which only a literal can fill";
    Diagnostic::new(Code::Unsupported, span, message)
        .help("make the field own its value in Rust, or build the value with a Rust function")
}

fn unchecked(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Unsupported, span, "Implik could not translate this")
        .note("this is a fault in Implik, not in the program")
        .help("write the types and qualifiers here in full")
}

fn too_deep(span: Span) -> Diagnostic {
    let message = format!("the Rust for this would nest more than {RUST_NESTING} blocks deep");
    Diagnostic::new(Code::Limit, span, message)
        .note("each branch, function and constructor of a pattern adds a level")
        .help("move the inner part to a function of its own")
}

fn inconvertible(span: Span, why: Inconvertible) -> Diagnostic {
    let what = match &why {
        Inconvertible::RustType(Some(name)) => format!("the Rust type `{name}`"),
        Inconvertible::RustType(None) => "a Rust type".into(),
        Inconvertible::PassingMode => "a `&` or `&mut` parameter".into(),
        Inconvertible::WideTuple(most) => format!("a tuple of more than {most} fields"),
        Inconvertible::WideFunction(most) => format!("a function of more than {most} parameters"),
    };
    let advice = match why {
        Inconvertible::RustType(_) => "wrap it in a struct without type parameters",
        Inconvertible::PassingMode => "pass the value by value, or in a `ref`",
        Inconvertible::WideTuple(_) => "use a struct",
        Inconvertible::WideFunction(_) => "group its parameters in a struct",
    };
    let message = format!("{what} cannot pass through code that Rust cannot monomorphise");
    Diagnostic::new(Code::Unsupported, span, message)
        .note(
            "values are converted where they meet a higher-kinded variable, an inner `forall` or \
             polymorphic recursion, and this one has no conversion",
        )
        .help(advice)
}

fn misheld(span: Span) -> Diagnostic {
    let message = "generic code cannot reach these fields, because Rust keeps their type argument \
                   in a form of its own";
    Diagnostic::new(Code::Unsupported, span, message)
        .help("write the argument out, as in `stack<string>` for `stack<a>`")
}
