//! What the compiler knows about functions of the runtime, by the path that a template calls.

use crate::back::ir::{Adapter, Consumer, Link, Source};

const SOURCES: &[(Source, &[&str])] = &[
    (Source::Numbers, &["list::range", "list::numbers"]),
    (Source::Generated, &["list::generate", "vector::generate"]),
    (Source::Characters, &["text::to_list", "text::to_vector"]),
    (Source::Values("list::striding"), &["list::stride"]),
    (Source::Values("hash_map::each_entry"), &["hash_map::list"]),
    (Source::Values("hash_map::each_key"), &["hash_map::keys"]),
    (
        Source::Values("hash_map::each_value"),
        &["hash_map::values"],
    ),
    (
        Source::Values("sorted_map::each_entry"),
        &["sorted_map::list"],
    ),
    (
        Source::Values("sorted_map::each_key"),
        &["sorted_map::keys"],
    ),
    (
        Source::Values("sorted_map::each_value"),
        &["sorted_map::values"],
    ),
    (Source::Pieces("pieces::split"), &["text::split"]),
    (Source::Pieces("pieces::words"), &["text::words"]),
];

const ADAPTERS: &[(Adapter, &[&str])] = &[
    (Adapter::Convert, &["vector::to_list", "vector::from_list"]),
    (Adapter::Map, &["list::map", "vector::map"]),
    (
        Adapter::MapIndexed,
        &["list::map_indexed", "array::map_indexed"],
    ),
    (Adapter::MapWhile, &["list::map_while", "array::map_while"]),
    (
        Adapter::FilterMap,
        &["list::filter_map", "array::filter_map"],
    ),
    (Adapter::Filter, &["list::filter", "array::filter"]),
    (Adapter::Remove, &["list::remove"]),
    (Adapter::Take, &["list::take", "array::take"]),
    (Adapter::TakeWhile, &["list::take_while"]),
    (Adapter::Drop, &["list::skip", "list::tail", "array::skip"]),
    (Adapter::DropWhile, &["list::skip_while"]),
    (
        Adapter::FlatMap,
        &["list::flat_map", "list::concat", "array::concat"],
    ),
    (Adapter::Append, &["list::append", "array::append"]),
    (Adapter::Zip, &["list::zip", "list::zip_with"]),
    (
        Adapter::ZipIndexed,
        &["list::zip_indexed", "array::zip_indexed"],
    ),
    (Adapter::Reverse, &["list::reverse", "array::reverse"]),
    (Adapter::Sort, &["list::sort", "sorting::sort"]),
];

const CONSUMERS: &[(Consumer, &[&str])] = &[
    (Consumer::Fold, &["list::fold_left", "array::fold_left"]),
    (
        Consumer::Foreach,
        &["list::foreach", "vector::foreach", "text::foreach"],
    ),
    (
        Consumer::ForeachIndexed,
        &["list::foreach_indexed", "vector::foreach_indexed"],
    ),
    (Consumer::Find, &["list::find", "array::find"]),
    (Consumer::FindMap, &["list::find_map", "array::find_map"]),
    (Consumer::IndexOf, &["list::index_of", "array::index_of"]),
    (Consumer::All, &["list::all", "array::all"]),
    (Consumer::Any, &["list::any", "array::any"]),
    (Consumer::Contains, &["list::contains"]),
    (Consumer::Length, &["list::length", "vector::length"]),
    (Consumer::IsEmpty, &["list::is_empty", "array::is_empty"]),
    (Consumer::Head, &["list::head"]),
    (Consumer::Last, &["list::last"]),
    (Consumer::Sum, &["list::sum", "array::sum"]),
    (Consumer::Minimum, &["list::minimum", "array::minimum"]),
    (Consumer::Maximum, &["list::maximum", "array::maximum"]),
    (Consumer::Join, &["text::join", "array::join"]),
    (Consumer::Spell, &["text::from_list", "text::from_vector"]),
];

/// Each has a twin that lends the arguments of its function, whose name ends in `_lent`.
const LENDING: &[&str] = &[
    "list::compare",
    "list::distinct",
    "list::equal",
    "list::greatest",
    "list::least",
    "list::map",
    "list::show",
    "list::sort",
    "sorting::greatest",
    "sorting::group_by_keys",
    "sorting::least",
    "sorting::search",
    "sorting::sort",
    "sorting::sort_by_keys",
    "vector::compare",
    "vector::equal",
    "vector::map",
];

/// Each with its twin that gives a reference into its first argument.
pub const BORROWING: &[(&str, &str)] = &[
    ("array::skip", "array::after"),
    ("array::slice", "array::between"),
    ("array::take", "array::before"),
    ("text::trim", "pieces::trim"),
    ("text::trim_left", "pieces::trim_left"),
    ("text::trim_right", "pieces::trim_right"),
    ("vector::get", "vector::lend"),
];

/// Each with its twin that gives a loan in place of an item.
pub const LOANING: &[(&str, &str)] = &[
    ("vector::at", "vector::lend_at"),
    ("vector::get", "vector::lend"),
];

/// Each with its twin for a `Vec`.
pub const ON_VEC: &[(&str, &str)] = &[
    ("array::partition", "loans::partition"),
    ("in_place::pop", "loans::pop"),
    ("in_place::push", "loans::push"),
    ("list::show", "loans::show"),
    ("sorting::sort_by_keys", "loans::sort_by_keys"),
    ("vector::empty", "loans::empty"),
];

pub fn link(template: &str) -> Option<Link> {
    let (path, _) = template.split_once('(')?;
    let source = find(SOURCES, path).map(Link::Source);
    source
        .or(find(ADAPTERS, path).map(Link::Adapter))
        .or(find(CONSUMERS, path).map(Link::Consumer))
}

fn find<T: Copy>(table: &[(T, &[&str])], path: &str) -> Option<T> {
    let (found, _) = table.iter().find(|(_, paths)| paths.contains(&path))?;
    Some(*found)
}

pub fn lending_template(template: &str) -> Option<String> {
    let (path, arguments) = template.split_once('(')?;
    LENDING
        .contains(&path)
        .then(|| format!("{path}_lent({arguments}"))
}

pub fn twin_template(twins: &[(&str, &str)], template: &str) -> Option<String> {
    let (path, arguments) = template.split_once('(')?;
    let (_, twin) = twins.iter().find(|(known, _)| *known == path)?;
    Some(format!("{twin}({arguments}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_library_calls_each_function() {
        let sources = SOURCES.iter().flat_map(|(_, paths)| *paths);
        let adapters = ADAPTERS.iter().flat_map(|(_, paths)| *paths);
        let consumers = CONSUMERS.iter().flat_map(|(_, paths)| *paths);
        let borrowing = BORROWING
            .iter()
            .chain(LOANING)
            .chain(ON_VEC)
            .map(|(path, _)| path);
        for path in sources
            .chain(adapters)
            .chain(consumers)
            .chain(LENDING)
            .chain(borrowing)
        {
            let call = format!("\"{path}(");
            let mut texts = implik_std::prelude::MODULES.iter().map(|(_, text)| text);
            let is_called = include_str!("intrinsic.rs").contains(&call)
                || texts.any(|text| text.contains(&call));
            assert!(is_called, "{path}");
        }
    }
}
