//! What stands here for the names that a Rust programmer tries first.

/// Another name for the same thing.
pub(super) fn counterpart(sort: &str, name: &str) -> Option<&'static str> {
    Some(match (sort, &*name.replace('_', "-")) {
        ("constructor", "Some") => "Just",
        ("constructor", "None") => "Nothing",
        ("constructor", "Err") => "Error",
        ("type", "i64" | "isize" | "usize" | "u8" | "u16" | "u32" | "u64" | "integer") => "int",
        ("type", "f32" | "f64" | "float" | "double") => "float64",
        ("type", "option") => "maybe",
        ("type", "ordering") => "order",
        ("type", "str") => "string",
        ("type", "vec") => "vector",
        ("name", "and-then") => "flatmap",
        ("name", "chars") => "list",
        ("name", "false") => "False",
        ("name", "is-none") => "is-nothing",
        ("name", "is-some") => "is-just",
        ("name", "len" | "size") => "length",
        ("name", "panic" | "unreachable") => "impossible",
        ("name", "rev") => "reverse",
        ("name", "skip") => "drop",
        ("name", "to-lowercase") => "to-lower",
        ("name", "to-string") => "show",
        ("name", "to-uppercase") => "to-upper",
        ("name", "true") => "True",
        ("name", "unwrap") => "unjust",
        ("name", "unwrap-or") => "default",
        _ => return None,
    })
}

/// For a name that has no counterpart.
pub(super) fn other_way(sort: &str, name: &str) -> Option<&'static str> {
    Some(match (sort, &*name.replace('_', "-")) {
        ("type", "result") => "a function that can fail has the effect `exn`, as in `: exn int`",
        ("name", "clone" | "to-owned") => "leave it out: using a value never gives it away",
        ("name", "collect" | "into-iter" | "iter") => {
            "leave it out: `map` and `filter` take a list and give one"
        }
        ("name", "enumerate") => "`map-indexed` and `foreach-indexed` pass each index",
        ("name", "format") => "join text with `++`, as in `\"n = \" ++ n.show`",
        ("name", "push") => "lists are immutable: `Cons(x, xs)` and `xs ++ [x]` make longer ones",
        ("name", "(+=)" | "(-=)" | "(*=)" | "(/=)") => "write it out, as in `x := x + 1`",
        _ => return None,
    })
}

/// For a name that exists, but not at the type of its goal.
pub(super) fn at_type(name: &str, goal: &str) -> Option<&'static str> {
    match name {
        "(+)" if goal.starts_with("(string,") || goal.starts_with("(list<") => {
            Some("join these with `++`")
        }
        "length" if goal.starts_with("(string)") => {
            Some("`count` gives the number of characters in a string")
        }
        "fold" if goal.starts_with("(list<") => Some("a list is folded by `foldl`"),
        _ => None,
    }
}
