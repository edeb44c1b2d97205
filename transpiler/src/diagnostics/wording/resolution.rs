//! What is said when a name has no meaning that fits, or no best one.

use super::counterparts::import_edit;
use super::names::replace;
use crate::base::limits;
use crate::base::name::base_name;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic, Edit};

pub const MOST_LISTED: usize = 10;
pub const ASSUMPTION: &str = "an implicit of the wanted type";

/// A candidate.
pub struct Meaning {
    pub name: String,
    pub ty: String,
    /// None in the library.
    pub span: Option<Span>,
}

pub struct Shown {
    pub listed: Vec<Meaning>,
    pub more: usize,
}

/// One goal of a chain. The first is the use itself.
pub struct Need {
    pub parameter: String,
    pub ty: String,
    pub chosen: Option<String>,
}

pub enum Remedy {
    Annotate,
    Bind,
    /// With the qualifier to suggest.
    Define(Option<String>),
    Derive {
        ty: String,
        function: String,
        span: Span,
        margin: String,
    },
    FewerEffects(Meaning),
    Parameter {
        function: String,
        parameter: String,
        edit: Edit,
    },
    Pass {
        argument: String,
        edit: Option<Edit>,
    },
    Prefer {
        name: String,
        rival: String,
    },
    Qualify {
        name: String,
        span: Option<Span>,
    },
    Reveal {
        name: String,
        module: String,
        is_public: bool,
        import_site: Option<Span>,
    },
}

pub fn missing(
    span: Span,
    chain: &[Need],
    candidates: &Shown,
    remedies: Vec<Remedy>,
) -> Diagnostic {
    let (Some(root), Some(leaf)) = (chain.first(), chain.last()) else {
        return too_deep(span, "");
    };
    let name = base_name(&leaf.parameter);
    let ty = &leaf.ty;
    let (message, label) = match (chain.len(), candidates.listed.is_empty()) {
        (1, _) => (
            format!("no `{}` fits `{ty}`", leaf.parameter),
            "no definition has this type".to_owned(),
        ),
        (_, true) => (
            format!(
                "`{}` needs `?{name} : {ty}`, but nothing named `{name}` is in scope",
                root.parameter
            ),
            format!("`?{name}` is missing here"),
        ),
        (_, false) => (
            format!(
                "`{}` needs `?{name} : {ty}`, but no `{name}` in scope has that type",
                root.parameter
            ),
            format!("`?{name}` is missing here"),
        ),
    };
    let diagnostic = with_chain(
        Diagnostic::new(Code::Unresolved, span, message).label(label),
        chain,
        3,
    );
    advise(list(diagnostic, "in scope", candidates), leaf, remedies)
}

/// With `is_crossed`, each solution is nearer at one implicit and farther at another.
pub fn ambiguous(
    span: Span,
    chain: &[Need],
    rivals: &Shown,
    is_crossed: bool,
    remedies: Vec<Remedy>,
) -> Diagnostic {
    let (Some(root), Some(leaf)) = (chain.first(), chain.last()) else {
        return too_deep(span, "");
    };
    let message = match chain.len() {
        1 => format!("`{}` is ambiguous at `{}`", leaf.parameter, leaf.ty),
        _ => format!(
            "`{}` needs `?{} : {}`, which is ambiguous",
            root.parameter, leaf.parameter, leaf.ty
        ),
    };
    let label = format!(
        "{} definitions fit, and none beats the others",
        rivals.listed.len() + rivals.more
    );
    let mut diagnostic = list(
        with_chain(
            Diagnostic::new(Code::Ambiguous, span, message).label(label),
            chain,
            3,
        ),
        "these fit",
        rivals,
    );
    if is_crossed {
        diagnostic =
            diagnostic.note("the solution that is nearer at this implicit is farther at another");
    }
    for rival in rivals.listed.iter().take(3) {
        if let Some(span) = rival.span {
            diagnostic = diagnostic.related(span, format!("`{}` fits", rival.name));
        }
    }
    advise(diagnostic, leaf, remedies)
}

pub fn endless(span: Span, chain: &[Need], culprit: Option<Meaning>) -> Diagnostic {
    let name = culprit
        .as_ref()
        .map_or("a definition", |culprit| &culprit.name);
    let root = chain.first().map_or("", |root| &root.parameter);
    let mut diagnostic = Diagnostic::new(
        Code::Endless,
        span,
        format!("the search for `{root}` may never end: `{name}` keeps needing itself"),
    )
    .label("this chain of implicits was cut");
    diagnostic = with_chain(diagnostic, chain, 1).note(
        "a definition may recur four times in a chain, and after that only for smaller types; a \
         cut chain counts as a rival",
    );
    if let Some(span) = culprit.as_ref().and_then(|culprit| culprit.span) {
        diagnostic = diagnostic.related(span, "its implicit leads back to it");
    }
    diagnostic.help(format!(
        "make the implicits of `{name}` smaller than its own type, or qualify the name and pass \
         the implicit yourself"
    ))
}

pub fn too_deep(span: Span, name: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!(
            "the implicits of `{name}` nest more than {} deep",
            limits::IMPLICIT_DEPTH
        ),
    )
    .help("define a function for a type part of the way down, which starts a new search")
}

pub fn too_many_steps(span: Span, name: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!("the search for `{name}` takes too many steps"),
    )
    .note(format!(
        "one use may try {} candidates",
        limits::SEARCH_STEPS
    ))
    .help("annotate the types that are still unknown, or pass some implicits yourself")
}

/// Shows a chain of at least `shortest` goals. Of a long one, only both ends.
pub(super) fn with_chain(diagnostic: Diagnostic, chain: &[Need], shortest: usize) -> Diagnostic {
    if chain.len() < shortest {
        return diagnostic;
    }
    let line = |(position, need): (usize, &Need)| {
        let goal = format!(
            "{}{} : {}",
            if position == 0 { "" } else { "needs ?" },
            need.parameter,
            need.ty
        );
        need.chosen.as_ref().map_or_else(
            || format!("\n  {goal}"),
            |chosen| format!("\n  {goal}, met by {chosen}"),
        )
    };
    let mut lines: Vec<_> = chain.iter().enumerate().map(line).collect();
    if lines.len() > MOST_LISTED {
        let skipped = MOST_LISTED / 2..lines.len() + 1 - MOST_LISTED / 2;
        lines.splice(
            skipped.clone(),
            [format!("\n  ... {} more ...", skipped.len())],
        );
    }
    diagnostic.note(format!("the chain:{}", lines.concat()))
}

fn list(diagnostic: Diagnostic, title: &str, shown: &Shown) -> Diagnostic {
    let mut text: String = shown
        .listed
        .iter()
        .map(|each| format!("\n  {} : {}", each.name, each.ty))
        .collect();
    if shown.more > 0 {
        text += &format!("\n  ... and {} more", shown.more);
    }
    if text.is_empty() {
        diagnostic
    } else {
        diagnostic.note(format!("{title}:{text}"))
    }
}

fn advise(diagnostic: Diagnostic, leaf: &Need, remedies: Vec<Remedy>) -> Diagnostic {
    let name = base_name(&leaf.parameter);
    let ty = &leaf.ty;
    if remedies.is_empty() {
        if let Some(advice) = super::rust_names::at_type(name, ty) {
            return diagnostic.help(advice);
        }
        return diagnostic.help(format!(
            "convert the arguments, or define `{name}` for these types under a qualifier of its \
             own"
        ));
    }
    remedies
        .into_iter()
        .fold(diagnostic, |diagnostic, remedy| match remedy {
            Remedy::Annotate => diagnostic.help(
                "a type is still unknown here, so annotate it, as in `(xs : list<int>)` or `fn(x \
                 : int)`",
            ),
            Remedy::Bind => diagnostic.help(format!(
                "bind it before the call: `val {name} : {ty} = ...`"
            )),
            Remedy::Define(None) => {
                diagnostic.help(format!("define a function `{name}` of the type `{ty}`"))
            }
            Remedy::Define(Some(qualifier)) => diagnostic.help(format!(
                "define a function `{qualifier}/{name}` of the type `{ty}`"
            )),
            Remedy::Derive {
                ty,
                function,
                span,
                margin,
            } => diagnostic.fix(
                format!("define `{ty}/{function}`, or derive it"),
                replace(span, format!("\n\n{margin}derive {ty} : {function}")),
            ),
            Remedy::FewerEffects(Meaning { name, ty, .. }) => diagnostic.help(format!(
                "`{name}` would fit but for its effect, `{ty}`: declare it with fewer effects, or \
                 call it yourself and pass on its result"
            )),
            Remedy::Parameter {
                function,
                parameter,
                edit,
            } => diagnostic.fix(
                format!(
                    "implicit parameters are never inferred, so let `{function}` take \
                     `{parameter}` from its caller"
                ),
                vec![edit],
            ),
            Remedy::Pass { argument, edit } => diagnostic.fix(
                format!("pass it yourself: `{argument}`"),
                edit.into_iter().collect(),
            ),
            Remedy::Prefer { name, rival } => diagnostic.help(format!(
                "a local is nearer than both, so bind one before the call: `val chosen/{name} = \
                 {rival}`"
            )),
            Remedy::Qualify {
                name,
                span: Some(span),
            } => diagnostic.fix(format!("write `{name}`"), replace(span, name)),
            Remedy::Qualify { name, span: None } => {
                diagnostic.help(format!("call it by its qualified name: `{name}(...)`"))
            }
            Remedy::Reveal {
                name,
                module,
                is_public: true,
                import_site,
            } => diagnostic.fix(
                format!("`{module}` has `{name}`, so import that"),
                Vec::from_iter(import_edit(import_site, &module)),
            ),
            Remedy::Reveal {
                name,
                module,
                is_public: false,
                ..
            } => diagnostic.help(format!(
                "`{module}` has `{name}` but keeps it private, so declare it `pub`"
            )),
        })
}
