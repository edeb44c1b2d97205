//! What stands here for the names that a Rust programmer tries first.
//!
//! A row is offered only if the library has its name, so it may list what a module adds.

/// What takes the place of a Rust name.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Name(&'static str),
    /// A function that gives a changed copy, where Rust's changes its receiver.
    Update(&'static str),
    /// Text that is not a name of the library.
    Text(&'static str),
    /// Text that also replaces the `(` after the name.
    Opening(&'static str),
    /// The call is not needed, for this reason.
    Nothing(&'static str),
}

use Form::{Name, Nothing, Opening, Text, Update};

/// The types of the receiver for which a row holds.
#[derive(Clone, Copy)]
enum For {
    Any,
    Only(&'static [&'static str]),
    Except(&'static [&'static str]),
}

use For::{Any, Except, Only};

const SEQUENCE: For = Only(&["list", "vector"]);
const MAP: For = Only(&["map", "hash-map"]);
const COUNTED: For = Only(&[
    "string", "sslice", "map", "set", "hash-map", "hash-set", "heap",
]);
const NO_MOVES: Form = Nothing("using a value never gives it away");
const NO_ITERATORS: Form = Nothing("`map` and `filter` take a list and give one");

/// Each row has Rust's names, with spaces between them.
const VALUES: &[(&str, For, Form)] = &[
    ("len size count", SEQUENCE, Name("length")),
    ("len size length", COUNTED, Name("count")),
    ("get", MAP, Name("lookup")),
    ("get nth", Only(&["vector"]), Name("at")),
    ("contains-key has", Any, Name("contains")),
    ("first", SEQUENCE, Name("head")),
    ("first", Only(&["tuple2", "tuple3"]), Name("fst")),
    ("second", Only(&["tuple2", "tuple3"]), Name("snd")),
    ("fold", SEQUENCE, Name("foldl")),
    ("for-each", Any, Name("foreach")),
    ("flat-map", Any, Name("flatmap")),
    ("and-then", Only(&["list"]), Name("flatmap")),
    ("flatten", SEQUENCE, Name("concat")),
    ("chain", Any, Name("append")),
    ("max", SEQUENCE, Name("maximum")),
    ("min", SEQUENCE, Name("minimum")),
    ("max-by-key", Any, Name("max-by")),
    ("min-by-key", Any, Name("min-by")),
    ("rev reversed", Any, Name("reverse")),
    ("skip", Any, Name("drop")),
    ("skip-while", Any, Name("drop-while")),
    ("split-at", Only(&["list"]), Name("split")),
    ("sorted", Any, Name("sort")),
    ("sort-unstable", Any, Update("sort")),
    ("sort-by-key sort-unstable-by-key", Any, Update("sort-by")),
    ("retain", Any, Update("filter")),
    ("extend extend-from-slice", SEQUENCE, Update("append")),
    ("push-str", Only(&["string"]), Update("(++)")),
    ("intersection", Any, Name("intersect")),
    ("into-keys", Any, Name("keys")),
    ("into-values", Any, Name("values")),
    (
        "iter into-iter",
        Only(&["map", "set", "hash-map", "hash-set"]),
        Name("list"),
    ),
    ("iter into-iter collect", Any, NO_ITERATORS),
    ("collect", Only(&["list"]), Name("vector")),
    ("collect", Only(&["list"]), Name("string")),
    (
        "clone cloned copied to-owned to-vec as-ref as-slice",
        Any,
        NO_MOVES,
    ),
    (
        "to-string as-str into",
        Only(&["string"]),
        Nothing("this is a string already"),
    ),
    (
        "to-string",
        Only(&["char", "sslice", "path"]),
        Name("string"),
    ),
    ("to-string", Only(&["exception"]), Name("message")),
    // `show` would put these in quotes.
    (
        "to-string",
        Except(&["string", "char", "sslice", "path", "exception"]),
        Name("show"),
    ),
    ("chars", Any, Name("list")),
    ("parse", Only(&["string"]), Name("parse-int")),
    ("parse", Only(&["string"]), Name("parse-float64")),
    ("replace", Only(&["string"]), Name("replace-all")),
    (
        "split-whitespace split-ascii-whitespace",
        Any,
        Name("words"),
    ),
    ("to-lowercase to-ascii-lowercase", Any, Name("to-lower")),
    ("to-uppercase to-ascii-uppercase", Any, Name("to-upper")),
    ("trim-start trim-start-matches", Any, Name("trim-left")),
    ("trim-end trim-end-matches", Any, Name("trim-right")),
    ("rfind", Only(&["string"]), Name("find-last")),
    ("is-alphabetic is-ascii-alphabetic", Any, Name("is-alpha")),
    (
        "is-alphanumeric is-ascii-alphanumeric",
        Any,
        Name("is-alpha-num"),
    ),
    ("is-numeric is-ascii-digit", Any, Name("is-digit")),
    ("is-ascii-hexdigit", Any, Name("is-hex-digit")),
    ("is-lowercase is-ascii-lowercase", Any, Name("is-lower")),
    ("is-uppercase is-ascii-uppercase", Any, Name("is-upper")),
    ("is-whitespace is-ascii-whitespace", Any, Name("is-white")),
    ("is-none", Any, Name("is-nothing")),
    ("is-some", Any, Name("is-just")),
    ("is-err", Only(&["error"]), Name("is-error")),
    ("is-err", Only(&["either"]), Name("is-left")),
    ("is-ok", Only(&["either"]), Name("is-right")),
    ("ok", Only(&["error", "either"]), Name("maybe")),
    ("unwrap", Only(&["error"]), Name("untry")),
    ("unwrap", Only(&["maybe"]), Name("unjust")),
    ("unwrap-or", Any, Name("default")),
    ("map-or", Only(&["maybe"]), Name("maybe")),
    ("ceil", Any, Name("ceiling")),
    ("trunc", Any, Name("truncate")),
    ("powf powi", Any, Name("pow")),
    ("is-positive", Any, Name("is-pos")),
    ("is-negative", Any, Name("is-neg")),
    ("is-infinite", Any, Name("is-inf")),
    (
        "panic unreachable todo unimplemented",
        Any,
        Name("impossible"),
    ),
    ("read-to-string", Any, Name("read-text-file")),
    ("read-line", Any, Name("readline")),
    ("args", Any, Name("get-args")),
    ("true", Any, Text("True")),
    ("false", Any, Text("False")),
    ("loop", Any, Text("while True")),
    ("format", Any, Text("format!")),
    ("eprintln", Any, Text("eprintln!")),
    ("eprintln", Any, Opening("eprintln!(\"{}\", ")),
    ("(+)", Only(&["string", "list", "vector"]), Name("(++)")),
    ("(&)", Only(&["bool"]), Name("(&&)")),
    ("(===)", Any, Name("(==)")),
    ("(!==) (<>)", Any, Name("(!=)")),
    ("(=<)", Any, Name("(<=)")),
    ("(**)", Any, Name("(^)")),
];

const CONSTRUCTORS: &[(&str, For, Form)] = &[
    ("some", Any, Name("Just")),
    ("none", Any, Name("Nothing")),
    ("err", Any, Name("Error")),
    ("less", Any, Name("Lt")),
    ("equal", Any, Name("Eq")),
    ("greater", Any, Name("Gt")),
];

const TYPES: &[(&str, For, Form)] = &[
    ("isize usize integer", Any, Name("int")),
    ("float double", Any, Name("float64")),
    ("boolean", Any, Name("bool")),
    ("option", Any, Name("maybe")),
    ("ordering", Any, Name("order")),
    ("str", Any, Name("string")),
    ("vec", Any, Name("vector")),
    ("vec", Any, Name("list")),
    ("hashmap", Any, Name("hash-map")),
    ("hashset", Any, Name("hash-set")),
    ("btree-map hash-map hashmap", Any, Name("map")),
    ("btree-set hash-set hashset", Any, Name("set")),
    ("path-buf", Any, Name("path")),
    ("unit void", Any, Text("()")),
];

/// Rust's functions that are a letter or two from one of the library, and do something else.
const LOOKALIKES: &str = "acosh asinh atanh cbrt cosh sinh tanh exp-m1 log ilog ilog2 ilog10 isqrt \
    rsplit rsplitn splitn rfold rchunks eprint write writeln fill find-map flat last-mut get-mut \
    is-sorted replacen pop push swap scan step-by inspect lt le gt ge ne eq neg map-err rem recip";

/// The rows for a name in its dashed spelling. With no receiver known, all that could hold.
pub(super) fn counterparts(sort: &str, name: &str, receiver: Option<&str>) -> Vec<Form> {
    let holds = |types: For| match (types, receiver) {
        (Any, _) | (Only(_), None) => true,
        (Only(types), Some(receiver)) => types.contains(&receiver),
        (Except(types), receiver) => receiver.is_some_and(|receiver| !types.contains(&receiver)),
    };
    let rows = rows(sort, name).filter(|(_, types, _)| holds(*types));
    rows.map(|(.., form)| *form).collect()
}

/// Whether a name is Rust's, and so no typo of one of the library.
pub(super) fn is_known(sort: &str, name: &str) -> bool {
    rows(sort, name).next().is_some()
        || other_way(sort, name).is_some()
        || LOOKALIKES.split(' ').any(|each| each == name)
}

fn rows(sort: &str, name: &str) -> impl Iterator<Item = &'static (&'static str, For, Form)> {
    let table = match sort {
        "constructor" => CONSTRUCTORS,
        "type" => TYPES,
        _ => VALUES,
    };
    table
        .iter()
        .filter(move |(names, ..)| names.split(' ').any(|each| each == name))
}

/// For a name that has no counterpart, or none that always fits.
pub(super) fn other_way(sort: &str, name: &str) -> Option<&'static str> {
    Some(match (sort, name) {
        ("constructor", "err") => {
            "`Error` holds only an exception; for an error of another type, use `either` with \
             `Left` and `Right`"
        }
        ("type", "result") => super::repairs::RESULT,
        ("type", "box" | "rc" | "arc") => {
            "leave it out: a type may be recursive, and shared, as it is"
        }
        ("name", "and-then" | "unwrap-or-else" | "unwrap-or-default" | "map-err") => {
            "`match` on it, or use `map` and `default`"
        }
        ("name", "entry" | "get-mut") => {
            "`m.update(key, start, f)` gives a map with one value changed"
        }
        ("name", "get" | "nth") => "`xs[i]` gives a list's item, as a `maybe`",
        ("name", "position") => "`index-of` gives the position, or -1",
        ("name", "to-string") => {
            "`format!(\"{}\", x)` gives the text of any value that has a `show`"
        }
        ("name", "self") => {
            "there are no methods: name the first parameter, and `x.f` passes `x` as that"
        }
        ("name", "enumerate") => "`map-indexed` and `foreach-indexed` pass each index",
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
        _ if goal.starts_with("(maybe<") => Some(
            "the first argument is a `maybe`: `match` on it, or take its value with \
             `.default(...)`",
        ),
        "push" if goal.starts_with("(list<") => other_way("name", name),
        _ => None,
    }
}
