//! The library functions that the compiler knows.
//!
//! The prelude declares one as `rust "intrinsic::list_map"`. Nothing here depends on what the
//! function is called there, or on the module in which it stands.

use crate::check::typed::{Body, Definition, Extern};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Concat,
    Store,
    /// With the template that lends each item to the function.
    Map {
        lending: &'static str,
    },
    Loop(Loop),
}

/// A function that is a loop in Rust when its last argument is a lambda.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loop {
    /// Takes a condition.
    While,
    /// Takes a number of rounds.
    Count,
    /// Takes the first and the last number.
    Between,
    /// Takes a list or a vector.
    Each,
}

pub struct Intrinsic {
    path: &'static str,
    pub kind: Kind,
    /// For a call that the compiler does nothing special with.
    pub template: &'static str,
}

const fn intrinsic(path: &'static str, kind: Kind, template: &'static str) -> Intrinsic {
    Intrinsic {
        path,
        kind,
        template,
    }
}

#[rustfmt::skip]
const INTRINSICS: &[Intrinsic] = &[
    intrinsic("concat", Kind::Concat, "#1 + &#2"),
    intrinsic("store", Kind::Store, "cell::store(&#1, #2)"),
    intrinsic("list_map", LIST_MAP, "list::map(&#1, #2)"),
    intrinsic("vector_map", VECTOR_MAP, VECTOR_MAP_TEMPLATE),
    intrinsic("while_loop", Kind::Loop(Loop::While), "control::repeat_while(#1, #2)"),
    intrinsic("repeat", Kind::Loop(Loop::Count), "control::repeat(#1, #2)"),
    intrinsic("count", Kind::Loop(Loop::Count), "control::count(#1, #2)"),
    intrinsic("count_between", Kind::Loop(Loop::Between), "control::count_between(#1, #2, #3)"),
    intrinsic("list_foreach", Kind::Loop(Loop::Each), "list::foreach(&#1, #2)"),
    intrinsic("vector_foreach", Kind::Loop(Loop::Each), "vector::foreach(&#1, #2)"),
];

pub const VECTOR_MAP_TEMPLATE: &str = "vector::map(&#1, #2)";
const LIST_MAP: Kind = Kind::Map {
    lending: "list::map_lent(&#1, #2)",
};
const VECTOR_MAP: Kind = Kind::Map {
    lending: "vector::map_lent(&#1, #2)",
};

/// For a definition of the library.
pub fn declared_by(definition: &Definition) -> Option<&'static Intrinsic> {
    let Body::Extern(Extern::Path(code)) = &definition.body else {
        return None;
    };
    let path = code.text.strip_prefix("intrinsic::")?;
    INTRINSICS.iter().find(|intrinsic| intrinsic.path == path)
}

#[cfg(test)]
mod tests {
    use super::INTRINSICS;

    #[test]
    fn the_prelude_declares_each_intrinsic_once_and_no_other() {
        let lines = implik_std::prelude::MODULES
            .iter()
            .flat_map(|(_, text)| text.lines());
        let paths = lines.filter_map(|line| {
            line.trim()
                .strip_prefix("rust \"intrinsic::")?
                .strip_suffix('"')
        });
        let mut declared: Vec<_> = paths.collect();
        let mut known: Vec<_> = INTRINSICS.iter().map(|intrinsic| intrinsic.path).collect();
        declared.sort_unstable();
        known.sort_unstable();
        assert_eq!(declared, known);
    }
}
