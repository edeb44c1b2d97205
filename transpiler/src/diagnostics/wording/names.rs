//! What is said about names that are missing, repeated or defined by themselves.

use super::rust_names;
use crate::base::limits;
use crate::base::name::{Identifier, base_name};
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic, Edit};

pub(super) const DEFINE_OR_IMPORT: &str = "define it, or import the module that does";

/// Why a module cannot see a declaration, with the module that has it.
pub enum Hidden<'a> {
    Private(&'a str),
    NotImported(&'a str),
}

pub(super) fn replace(span: Span, replacement: impl Into<String>) -> Vec<Edit> {
    vec![Edit {
        span,
        replacement: replacement.into(),
    }]
}

pub fn duplicate(sort: &str, name: &Identifier, first: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Duplicate,
        name.span,
        format!("the {sort} `{}` is declared twice", name.text),
    )
    .label("declared again here")
    .related(first, "first declared here")
    .help("rename or remove one of them")
}

pub fn duplicate_definition(name: &Identifier, first: Span) -> Diagnostic {
    let base = name.split().1;
    Diagnostic::new(
        Code::Duplicate,
        name.span,
        format!("`{}` is defined twice", name.text),
    )
    .label("defined again here")
    .related(first, "first defined here")
    .help(format!(
        "to overload it, give each its own qualifier, as in `int/{base}` and `string/{base}`"
    ))
}

/// `imports` are library modules that have the name.
pub fn unknown_name<'a>(
    sort: &str,
    name: &Identifier,
    known: impl Iterator<Item = &'a str>,
    hidden: Option<Hidden>,
    imports: &[&str],
    import_site: Option<Span>,
) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("cannot find the {sort} `{}`", name.text),
    )
    .label("not in scope");
    let import = |diagnostic: Diagnostic, module: &&str| {
        let edits = import_site
            .map(|site| replace(site, format!("import {module}\n")))
            .unwrap_or_default();
        diagnostic.fix(format!("it is in `{module}`, so import that"), edits)
    };
    match hidden {
        Some(Hidden::Private(module)) => {
            let advice = if sort == "constructor" {
                "declare its type `pub`, and not `abstract`"
            } else {
                "declare it `pub`"
            };
            return diagnostic
                .note(format!("`{module}` has it, but keeps it private"))
                .help(advice);
        }
        Some(Hidden::NotImported(module)) => return import(diagnostic, &module),
        None if !imports.is_empty() => return imports.iter().fold(diagnostic, import),
        None => {}
    }
    let known: Vec<_> = known.map(base_name).collect();
    let (qualifier, base) = name.split();
    let operands = name.text.split_once(['-', '/']).filter(|(left, right)| {
        known.contains(left) && (known.contains(right) || right.parse::<u64>().is_ok())
    });
    // A name that is spelt as Rust spells it is seldom a typo, unless the program has it with
    // dashes.
    let dashed = base.replace('_', "-");
    let respelt = known
        .iter()
        .copied()
        .find(|each| *each == base || *each == dashed);
    if let (None, Some(advice)) = (respelt, rust_names::other_way(sort, base)) {
        return diagnostic.help(advice);
    }
    let suggestion = respelt
        .or_else(|| rust_names::counterpart(sort, base))
        .or_else(|| closest(base, known.iter().copied()));
    match (operands, suggestion) {
        (Some((left, right)), _) if sort == "name" => {
            let spaced = format!("{left} {} {right}", &name.text[left.len()..=left.len()]);
            diagnostic.fix(
                "an operator needs spaces around it, since a name may contain `-` and `/`",
                replace(name.span, spaced),
            )
        }
        (_, Some(similar)) if similar == base => diagnostic.fix(
            format!("no `{base}` has the qualifier `{qualifier}`, so leave it out"),
            replace(name.span, base),
        ),
        (_, Some(similar)) => diagnostic.fix(
            format!("did you mean `{similar}`?"),
            replace(name.span, similar),
        ),
        (_, None) => diagnostic.help(DEFINE_OR_IMPORT),
    }
}

/// The known name that is nearest to this one, if it is near enough to be a typo.
pub(super) fn closest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = (name.len() / 3).min(3);
    let near = known.filter(|each| {
        each.len().abs_diff(name.len()) <= allowed && name.len() < 100 && !each.contains(' ')
    });
    near.map(|each| (edit_distance(name.as_bytes(), each.as_bytes()), each))
        .filter(|(count, _)| *count <= allowed)
        .min_by_key(|(count, _)| *count)
        .map(|(_, each)| each)
}

/// How many letters must be added, dropped, changed or swapped to turn one into the other.
fn edit_distance(first: &[u8], second: &[u8]) -> usize {
    let mut rows = vec![(0..=second.len()).collect::<Vec<_>>()];
    for (i, own) in first.iter().enumerate() {
        let mut row = vec![i + 1];
        for (j, other) in second.iter().enumerate() {
            let mut count = (rows[i][j] + usize::from(own != other))
                .min(rows[i][j + 1] + 1)
                .min(row[j] + 1);
            if i > 0 && j > 0 && (*own, first[i - 1]) == (second[j - 1], *other) {
                count = count.min(rows[i - 1][j - 1] + 1);
            }
            row.push(count);
        }
        rows.push(row);
    }
    rows[first.len()][second.len()]
}

pub fn unknown_effect(name: &Identifier, known: &[&str]) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("cannot find the effect `{}`", name.text),
    )
    .label("not an effect");
    match closest(&name.text, known.iter().copied()) {
        Some(similar) => diagnostic.fix(
            format!("did you mean `{similar}`?"),
            replace(name.span, similar),
        ),
        None => diagnostic.help(format!(
            "use one of {}, or a variable such as `e`",
            known.join(", ")
        )),
    }
}

pub fn unknown_implicit(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("there is no implicit parameter `?{}` here", name.text),
    )
    .label("with a `?`, a name means an implicit parameter and nothing else")
    .help(format!(
        "add `?{}` to the function's parameters, or leave out the `?`",
        name.text
    ))
}

pub fn partial_field(name: &Identifier, ty: &str, constructor: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("cannot find the name `{}`", name.text),
    )
    .label("not in scope")
    .note(format!(
        "`{constructor}` has a field of that name, but a selector needs every constructor of \
         `{ty}` to have it, at one type"
    ))
    .help(format!("read it with a `match` on `{constructor}`"))
}

pub fn ambiguous_import(name: &Identifier, full_names: &[String]) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Ambiguous,
        name.span,
        format!("`{}` is ambiguous", name.text),
    )
    .label("several imported modules declare it");
    full_names
        .iter()
        .take(3)
        .fold(diagnostic, |diagnostic, full| {
            diagnostic.fix(format!("write `{full}`"), replace(name.span, full))
        })
}

pub fn recursive_alias(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        name.span,
        format!("the alias `{}` is defined by itself", name.text),
    )
    .label("writing it out would never end")
    .help("declare a `type` or a `struct`, which may be recursive")
}

pub fn recursive_default(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Endless, span, "this default needs itself")
        .label("it leaves out the same field again")
        .help("give that field here")
}

pub fn too_many_defaults(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!(
            "a default field needs more than {} others",
            limits::NESTED_DEFAULTS
        ),
    )
    .help("give this value a name with a top-level `val`, and use that as the default")
}

pub fn value_cycle(name: &str, span: Span, others: &[(&str, Span)]) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Endless,
        span,
        format!("the value `{name}` is needed to compute itself"),
    )
    .label("a top-level value cannot be part of a cycle")
    .help(format!(
        "make it a function, `fun {name}()`, or break the cycle"
    ));
    others
        .iter()
        .take(5)
        .fold(diagnostic, |diagnostic, (name, span)| {
            diagnostic.related(*span, format!("through `{name}`"))
        })
}

/// The error is about a call that nobody wrote, so there is no text for its edits to change.
pub fn explain_entry(diagnostic: &mut Diagnostic) {
    diagnostic.notes.insert(
        0,
        "the program starts by calling `main()`, and prints its result unless that is `()`"
            .to_owned(),
    );
    let is_about_call = |edit: &Edit| {
        edit.span.start <= diagnostic.label.span.end && diagnostic.label.span.start <= edit.span.end
    };
    diagnostic
        .fixes
        .retain(|fix| !fix.edits.iter().any(is_about_call));
}
