//! What is said about effects.

use super::names::replace;
use crate::base::effect::{Cause, SignatureSite};
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

/// An effect where it is not allowed.
pub struct EffectError<'a> {
    pub cause: Cause,
    pub span: Span,
    pub text: &'a str,
    /// The call that passes the effect on, if that is another.
    pub through: Option<(Span, &'a str)>,
    /// A value that the `match` misses.
    pub witness: Option<&'a str>,
    /// Both what is missing and what is allowed have a variable.
    pub is_second_variable: bool,
    pub missing: &'a str,
    pub allowed: &'a str,
}

pub struct Signature<'a> {
    pub site: SignatureSite,
    /// Empty for a lambda.
    pub name: &'a str,
    pub result: &'a str,
    /// The effect that it should have.
    pub effect: &'a str,
}

pub fn forbidden_effect(error: &EffectError, signature: Option<Signature>) -> Diagnostic {
    let EffectError {
        missing,
        allowed,
        text,
        ..
    } = *error;
    let subject = match error.cause {
        Cause::Call if is_name(text) => format!("the call of `{text}`"),
        Cause::Call => "this call".to_owned(),
        Cause::Match if text.starts_with("match") => "this `match` can fail, so it".to_owned(),
        Cause::Match => "this pattern can fail, so it".to_owned(),
        Cause::Recursion => "this recursion is not structural, so it".to_owned(),
        Cause::Read => "this read".to_owned(),
        Cause::Value => "this function".to_owned(),
    };
    let owner = signature
        .as_ref()
        .filter(|each| !each.name.is_empty())
        .map(|each| format!("`{}`", each.name));
    let limit = match (owner, allowed) {
        (Some(owner), "total") => format!("but {owner} is declared total"),
        (Some(owner), _) => format!("but {owner} declares only `{allowed}`"),
        (None, "total") => "where none is allowed".to_owned(),
        (None, _) => format!("where only `{allowed}` is allowed"),
    };
    let mut diagnostic = Diagnostic::new(
        Code::Effect,
        error.span,
        format!("{subject} has the effect `{missing}`, {limit}"),
    );
    diagnostic = diagnostic.label(error.witness.map_or_else(
        || format!("this brings in `{missing}`"),
        |witness| format!("it does not cover `{witness}`"),
    ));
    if let Some((span, name)) = error.through.filter(|(_, name)| is_name(name)) {
        diagnostic = diagnostic.related(span, format!("`{name}` passes it on"));
    }
    if error.cause == Cause::Read {
        diagnostic = diagnostic.note(
            "the reference may hold a function that reads the same heap, which is a way to loop \
             for ever",
        );
        diagnostic = diagnostic.note(
            "a function over any `ref<h,a>` can leave that to its caller, with `?hdiv : \
             hdiv<h,a,e>` and the effect `<read<h>|e>`",
        );
    }
    if let Some(witness) = error.witness {
        diagnostic = diagnostic.help(format!("handle `{witness}` too"));
    }
    if error.is_second_variable {
        return diagnostic.help(super::types::ONE_EFFECT_VARIABLE);
    }
    let Some(Signature {
        site,
        result,
        effect,
        ..
    }) = signature
    else {
        return diagnostic.help(format!(
            "allow `{missing}` in the function type that is wanted here, or give that an effect \
             variable such as `e`"
        ));
    };
    let result = if result.contains("->") && !result.starts_with('(') {
        format!("({result})")
    } else {
        result.to_owned()
    };
    let written = format!("{effect} {result}");
    diagnostic.fix(
        format!("declare the result as `{written}`"),
        replace(site.effect.to(site.result), written),
    )
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && !text.contains([' ', '\n', '[']) && !text.ends_with("()")
}

pub fn effectful_function(span: Span, found: &str, wanted: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Effect,
        span,
        format!("expected `{wanted}`, but found `{found}`"),
    )
    .label("this has an effect that the expected type does not allow")
    .help("allow the effect in the expected type, or give that an effect variable such as `e`")
}

pub fn effectful_value(name: &Identifier, span: Span, missing: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Effect,
        span,
        format!(
            "the top-level value `{}` cannot have the effect `{missing}`",
            name.text
        ),
    )
    .label(format!("this brings in `{missing}`"))
    .note("a top-level value is computed when it is first used")
    .help(format!(
        "make it a function, `fun {}()`, or compute it in `main`",
        name.text
    ))
}

pub fn polymorphic_reference(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Effect,
        span,
        "a value that uses the heap cannot be polymorphic",
    )
    .label("one reference would be used at many types")
    .help("give it one type, or make it a function")
}

pub fn escaping_var(span: Span, name: &str, binder: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Effect,
        span,
        format!("the `var` `{name}` would outlive its function"),
    )
    .label(format!("this holds a closure that uses `{name}`"))
    .related(binder, "it lives only until its function returns")
    .help(format!(
        "keep the state in a reference, `val {name} = ref(...)`, or copy its value to a `val` \
         first"
    ))
}
