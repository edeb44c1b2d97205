//! The Rust name of every name of the source.
//!
//! | Source | Rust |
//! |---|---|
//! | `show-int`, `showInt`, `list/show` | `show_int`, `show_int`, `list_show` |
//! | `x'`, `vec/(+)`, `é` | `x_prime`, `vec_add`, `u00e9` |
//! | `loop`, `self` | `r#loop`, `self_` |
//! | type `line-item`, constructor `Go'` | `LineItem`, `GoPrime` |
//!
//! This mapping loses differences, so each name is then claimed in its [`Namespace`], which adds a
//! number if need be. A name that is reserved there gets a `_`.
//!
//! The emitter's own names are claimed in the same way. Those that stand where there is no
//! namespace to claim them in, such as `argument1_` among the host's names, end in `_`. Apart from
//! keywords and reserved names, no name of the source does.

use proc_macro2::{Ident, Span};
use rustc_hash::FxHashSet;

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

/// Names of Rust's own that generated code uses without a path, and the `static` of a top-level
/// value.
const RESERVED_TYPES: &[&str] = &[
    "Box",
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Err",
    "Fn",
    "None",
    "Ok",
    "Option",
    "Ord",
    "Ordering",
    "PartialEq",
    "Result",
    "Some",
    "String",
    "VALUE",
    "Vec",
];

/// The functions of Rust's prelude, which the Rust of an extern must still see.
const RESERVED_FUNCTIONS: &[&str] = &["align_of", "align_of_val", "drop", "size_of", "size_of_val"];

/// For a function, a field, a local or a module.
pub fn value_name(name: &str) -> String {
    let is_one_word = name
        .bytes()
        .all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
    let snake = if is_one_word {
        name.to_owned()
    } else {
        words(name).join("_").to_ascii_lowercase()
    };
    match snake.as_str() {
        "" => "value".to_owned(),
        "self" | "super" | "crate" => snake + "_",
        keyword if KEYWORDS.contains(&keyword) => format!("r#{keyword}"),
        _ if snake.starts_with(|first: char| first.is_ascii_digit()) => format!("_{snake}"),
        _ => snake,
    }
}

/// For a type, a constructor or a type variable.
pub fn type_name(name: &str) -> String {
    let capitalised = |word: String| word[..1].to_ascii_uppercase() + &word[1..];
    let camel: String = words(name).into_iter().map(capitalised).collect();
    match camel.as_str() {
        "Self" => camel + "_",
        _ if camel.starts_with(|first: char| first.is_ascii_alphabetic()) => camel,
        _ => format!("T{camel}"),
    }
}

/// For the private module, which stands beside a module for each qualifier of the `exports`.
pub fn module_name<'a>(seed: &str, exports: impl Iterator<Item = &'a str>) -> String {
    let stem = seed.replace(|letter: char| !letter.is_ascii_alphanumeric(), "-");
    let name = value_name(&format!("{stem}-kk"));
    let mut qualifiers = exports.filter_map(|export| segments(export).first().copied());
    if qualifiers.any(|qualifier| value_name(qualifier) == name) {
        name + "_"
    } else {
        name
    }
}

/// A name that [`value_name`] or [`type_name`] gave.
pub fn ident(name: &str) -> Ident {
    match name.strip_prefix("r#") {
        Some(raw) => Ident::new_raw(raw, Span::call_site()),
        None => Ident::new(name, Span::call_site()),
    }
}

/// The qualifiers of a name, and then its last part. An operator may hold a `/` of its own.
pub fn segments(name: &str) -> Vec<&str> {
    let (path, operator) = name.split_at(name.find('(').unwrap_or(name.len()));
    path.split('/')
        .chain([operator])
        .filter(|segment| !segment.is_empty())
        .collect()
}

fn words(name: &str) -> Vec<String> {
    let mut words = Vec::new();
    for segment in segments(name) {
        if let Some(operator) = segment.strip_prefix('(') {
            words.extend(operator_words(operator.trim_end_matches(')')));
            continue;
        }
        let mut previous = '-';
        for letter in segment.chars() {
            let continues = previous.is_ascii_alphanumeric()
                && (previous.is_ascii_uppercase() || !letter.is_ascii_uppercase());
            match (letter, words.last_mut()) {
                ('-' | '_' | '?' | '.', _) => {}
                (_, Some(word)) if letter.is_ascii_alphanumeric() && continues => word.push(letter),
                _ if letter.is_ascii_alphanumeric() => words.push(letter.into()),
                _ => words.push(symbol_word(letter)),
            }
            previous = letter;
        }
    }
    words
}

fn operator_words(operator: &str) -> Vec<String> {
    let word = match operator {
        "==" => "eq",
        "!=" => "ne",
        "<=" => "le",
        ">=" => "ge",
        "+" => "add",
        "-" => "sub",
        "*" => "mul",
        "/" => "div",
        "%" => "rem",
        "^" => "pow",
        "!" => "not",
        "~" => "neg",
        "++" => "append",
        "&&" => "and",
        "||" => "or",
        _ => return operator.chars().map(symbol_word).collect(),
    };
    vec![word.to_owned()]
}

fn symbol_word(symbol: char) -> String {
    let word = match symbol {
        '\'' => "prime",
        '<' => "lt",
        '>' => "gt",
        '=' => "eq",
        '+' => "plus",
        '-' => "minus",
        '*' => "star",
        '/' => "slash",
        '%' => "percent",
        '^' => "caret",
        '!' => "bang",
        '~' => "tilde",
        '&' => "amp",
        '|' => "bar",
        '$' => "dollar",
        '.' => "dot",
        ':' => "colon",
        '?' => "query",
        _ => return format!("u{:04x}", u32::from(symbol)),
    };
    word.to_owned()
}

/// Names that must differ from each other.
#[derive(Clone)]
pub struct Namespace {
    taken: FxHashSet<String>,
    separator: &'static str,
    reserved: &'static [&'static str],
}

impl Namespace {
    pub fn of_values() -> Self {
        Self {
            taken: FxHashSet::default(),
            separator: "_",
            reserved: &[],
        }
    }

    /// For the functions of the private module.
    pub fn of_functions() -> Self {
        Self {
            reserved: RESERVED_FUNCTIONS,
            ..Self::of_values()
        }
    }

    /// For the modules of qualifiers, which must not hide the runtime.
    pub fn of_modules() -> Self {
        Self {
            reserved: &["implik_std"],
            ..Self::of_values()
        }
    }

    pub fn of_constructors() -> Self {
        Self {
            separator: "",
            ..Self::of_values()
        }
    }

    pub fn of_types() -> Self {
        Self {
            reserved: RESERVED_TYPES,
            ..Self::of_constructors()
        }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    pub fn claim(&mut self, wanted: String) -> String {
        let wanted = if self.reserved.contains(&wanted.as_str()) {
            wanted + "_"
        } else {
            wanted
        };
        let name = numbered(wanted, self.separator, |name| self.taken.contains(name));
        self.taken.insert(name.clone());
        name
    }
}

/// The wanted name, or the first of it with a number that is not taken.
pub fn numbered(wanted: String, separator: &str, is_taken: impl Fn(&str) -> bool) -> String {
    if !is_taken(&wanted) {
        return wanted;
    }
    let stem = wanted.trim_start_matches("r#").trim_end_matches('_');
    (2..)
        .map(|number: usize| format!("{stem}{separator}{number}"))
        .find(|name| !is_taken(name))
        .expect("the numbers do not end")
}
