//! What is said about a name that means nothing, and what it may have been meant for.

use std::cmp::Reverse;

use super::counterparts::Usage;
use super::names::replace;
use super::repairs::{self, did_you_mean};
use super::rust_names;
use super::spelling::{dashed, similar};
use crate::diagnostics::{Basis, Code, Diagnostic, Fix};

pub(super) const DEFINE_OR_IMPORT: &str = "define it, or import the module that does";
const MOST_SIMILAR: usize = 6;

/// Why a module cannot see a declaration, with the module that has it.
pub enum Hidden<'a> {
    Private(&'a str),
    NotImported(&'a str),
}

pub fn unknown_name(usage: &Usage, hidden: Option<Hidden>) -> Diagnostic {
    let Usage { sort, name, .. } = *usage;
    let message = format!("cannot find the {sort} `{}`", name.text);
    let mut diagnostic =
        Diagnostic::new(Code::Unresolved, name.span, message).label("not in scope");
    let mut imports = usage.imports();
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
        Some(Hidden::NotImported(module)) => imports.insert(0, usage.import(module)),
        None => {}
    }
    let base = name.split().1;
    let mut meant = Vec::from_iter(misread(usage));
    meant.extend(respelt(usage));
    // The functions of a module that is not imported seldom take a value that is at hand.
    if usage.receiver.is_none() {
        meant.append(&mut imports);
    }
    meant.extend(usage.counterparts());
    let other_way = rust_names::other_way(sort, &dashed(base));
    diagnostic = match other_way {
        Some(advice) if meant.is_empty() || sort == "constructor" => {
            diagnostic.add_guesses(Basis::Meaning, meant);
            diagnostic.help(advice)
        }
        None if meant.is_empty() => diagnostic.help(DEFINE_OR_IMPORT),
        _ => diagnostic.alternatives(meant),
    };
    diagnostic.add_guesses(Basis::Meaning, imports);
    diagnostic.add_guesses(Basis::Meaning, constant(usage));
    diagnostic.add_guesses(Basis::Spelling, misspelt(usage));
    diagnostic.add_guesses(Basis::Slip, missing_dot(usage));
    diagnostic
}

/// The name is made of known ones, as `n-1` and `list/count` are.
fn misread(usage: &Usage) -> Option<Fix> {
    let name = usage.name;
    let (qualifier, base) = name.split();
    if let Some((left, right)) = name.text.split_once(['-', '/'])
        && usage.sort == "name"
        && usage.own.contains(&left)
        && (usage.knows(right) || right.parse::<u64>().is_ok())
    {
        let spaced = format!("{left} {} {right}", &name.text[left.len()..=left.len()]);
        return Some(Fix::new(
            "an operator needs spaces around it, since a name may contain `-` and `/`",
            replace(name.span, spaced),
        ));
    }
    usage.knows(base).then(|| {
        let advice = format!("no `{base}` has the qualifier `{qualifier}`, so leave it out");
        Fix::new(advice, replace(name.span, base))
    })
}

/// The same words, joined as names are here, or as the user has joined them elsewhere.
fn respelt(usage: &Usage) -> Vec<Fix> {
    let written = usage.name.split().1;
    let words = dashed(written);
    let own = usage.own.iter().find(|each| dashed(each) == words);
    let meant = own.copied().unwrap_or(&words);
    // In a pattern, a constructor in lowercase would be a variable that matches anything.
    if meant == written || (usage.sort == "constructor" && own.is_none()) {
        return Vec::new();
    }
    let advice = format!("it is spelt `{meant}`");
    usage.reaching(meant, &advice, &replace(usage.name.span, meant))
}

/// `LIMIT` for `limit`, outside the patterns of a branch.
fn constant(usage: &Usage) -> Option<Fix> {
    let name = usage.name;
    let rest = usage
        .text
        .get(name.span.end as usize..)?
        .lines()
        .next()
        .unwrap_or_default();
    let is_constant = name.text.len() > 1 && !name.text.contains(char::is_lowercase);
    let meant = dashed(&name.text);
    (usage.sort == "constructor" && is_constant && !rest.contains("->"))
        .then(|| Fix::new(format!("it is spelt `{meant}`"), replace(name.span, meant)))
}

fn misspelt(usage: &Usage) -> Vec<Fix> {
    let (qualifier, base) = usage.name.split();
    let mut known = usage.own.clone();
    if base.len() > 1 && !rust_names::is_known(usage.sort, &dashed(base)) {
        // A letter is more often left out than added.
        let mut library = usage.library.clone();
        library.sort_by_key(|name| Reverse(name.len()));
        known.extend(library);
    }
    known.retain(|each| *each != base);
    let fix = |name: &str| {
        let name = match qualifier {
            "" => name.to_owned(),
            _ => format!("{qualifier}/{name}"),
        };
        Fix::new(did_you_mean(&name), replace(usage.name.span, name))
    };
    let names = similar(base, known.into_iter());
    names.into_iter().take(MOST_SIMILAR).map(fix).collect()
}

/// `xslength` for `xs.length`.
fn missing_dot(usage: &Usage) -> Option<Fix> {
    let text = &*usage.name.text;
    let mut parts = usage.own.iter().filter_map(|own| text.strip_prefix(own));
    let rest = parts.find(|rest| usage.sort == "name" && usage.knows(rest))?;
    let span = usage.name.span;
    let place = span.at(span.start + (text.len() - rest.len()) as u32);
    Some(Fix::new(repairs::add("."), replace(place, ".")))
}
