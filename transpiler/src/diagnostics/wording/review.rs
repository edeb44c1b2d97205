//! The warnings, and what `--strict` refuses.

use super::names::replace;
use super::resolution::{Meaning, Need, with_chain};
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub fn unused_implicit(
    name: &Identifier,
    span: Span,
    removal: Span,
    is_handed_on: bool,
) -> Diagnostic {
    let label = if is_handed_on {
        "it is only handed to the function's own recursive call"
    } else {
        "every caller must still supply it"
    };
    Diagnostic::new(
        Code::UnusedImplicit,
        span,
        format!("the implicit parameter `?{}` is never used", name.text),
    )
    .label(label)
    .fix("remove it", replace(removal, ""))
}

pub fn overrides_default(span: Span, winner: &Meaning, module: &str, default: &str) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::OverridesDefault,
        span,
        format!("importing `{module}` changes what this means"),
    )
    .label(format!("`{}` is chosen over `{default}`", winner.name))
    .note(format!(
        "`{module}` defines neither that default nor any of the types here"
    ))
    .help(format!(
        "write `{}` or `{default}` to say which is meant",
        winner.name
    ));
    pointing_at(diagnostic, winner, "the overriding definition")
}

pub fn fallback(span: Span, nearer: &Meaning, winner: &str, chain: &[Need]) -> Diagnostic {
    let lacking = chain
        .last()
        .map(|leaf| format!("`?{} : {}`", leaf.parameter, leaf.ty))
        .unwrap_or_default();
    let diagnostic = Diagnostic::new(
        Code::Strict,
        span,
        format!(
            "this falls back to `{winner}`, although `{}` is nearer and fits",
            nearer.name
        ),
    )
    .label("`--strict` commits to the nearest candidate that fits")
    .note(format!(
        "`{}` only lacks {lacking}, so defining that would silently change the choice",
        nearer.name
    ));
    pointing_at(
        with_chain(diagnostic, chain, 3),
        nearer,
        "the nearer candidate",
    )
    .help(format!("supply {lacking}, or name `{winner}` yourself"))
}

/// `instance` has equations such as `a = int`.
pub fn unstable(
    span: Span,
    name: &str,
    winner: &str,
    rival: &Meaning,
    instance: &[String],
    would_win: bool,
) -> Diagnostic {
    let outcome = if would_win {
        "would be chosen instead"
    } else {
        "would fit too"
    };
    let diagnostic = Diagnostic::new(
        Code::Strict,
        span,
        format!(
            "the choice of `{winner}` is not stable: at `{}`, `{}` {outcome}",
            instance.join(", "),
            rival.name
        ),
    )
    .label("`--strict` wants the same choice at every instance of the signature")
    .help(format!(
        "write `{winner}`, or take `?{name}` as a parameter so that the caller chooses"
    ));
    pointing_at(diagnostic, rival, "the rival")
}

pub fn undetermined(function: &Identifier, variable: &str, implicit: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Strict,
        function.span,
        format!(
            "the type variable `{variable}` of `{}` occurs only in its implicits",
            function.text
        ),
    )
    .label("`--strict` wants the arguments and the result to fix every type")
    .note(format!(
        "no call can say what `{variable}` is, so it would follow from whichever `?{implicit}` is \
         in scope"
    ))
    .help(format!(
        "mention `{variable}` in a parameter or in the result"
    ))
}

pub fn growing(
    function: &Identifier,
    implicit: &str,
    wanted: &str,
    given: &str,
    repeated: Option<&str>,
) -> Diagnostic {
    let comparison = repeated.map_or_else(
        || "is no smaller than".to_owned(),
        |variable| format!("has `{variable}` more often than"),
    );
    Diagnostic::new(
        Code::Strict,
        function.span,
        format!("the search through `{}` might not end", function.text),
    )
    .label(format!("`?{implicit}` can lead back to this definition"))
    .note(format!(
        "its type `{wanted}` {comparison} the definition's own, `{given}`"
    ))
    .help("make the implicit's type smaller, or give the implicit another name")
}

fn pointing_at(diagnostic: Diagnostic, meaning: &Meaning, text: &str) -> Diagnostic {
    match meaning.span {
        Some(span) => diagnostic.related(span, text),
        None => diagnostic,
    }
}
