//! Advice for the spellings of other languages.

use crate::base::source::Span;
use crate::diagnostics::{Diagnostic, Edit, Fix};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Habit {
    Assign,
    AtPattern,
    Attribute,
    BareOperator,
    BlockColon,
    Borrow,
    CapitalName,
    CapitalType,
    Cast,
    Closure,
    CommaSeparator,
    Comment,
    Compare,
    Enum,
    FatArrow,
    Fn,
    For,
    IfGuard,
    Juxtaposition,
    Keyword,
    Let,
    LetMut,
    LowercaseConstructor,
    Macro,
    NamedArgument,
    OptionalType,
    Path,
    ReferenceParameter,
    ReferenceType,
    RestPattern,
    ResultArrow,
    StrayElse,
    TopLevelStatement,
    TopLevelVar,
    Trait,
    Try,
    TupleIndex,
    TypeEquals,
    Unindented,
    Use,
    ValAssign,
    VarPattern,
    While,
    WhileLet,
    WildcardValue,
    WordOperator,
}

impl Habit {
    /// `token` is where the habit shows.
    pub fn advise(self, diagnostic: Diagnostic, token: Span) -> Diagnostic {
        let edit = self.replacement().map(|replacement| Edit {
            span: token,
            replacement: replacement.into(),
        });
        diagnostic.fix(self.advice(), edit.into_iter().collect())
    }

    /// For a habit whose edits reach further than its token.
    pub fn fix(self, edits: Vec<Edit>) -> Fix {
        Fix::new(self.advice(), edits)
    }

    fn replacement(self) -> Option<&'static str> {
        Some(match self {
            Habit::Assign => ":=",
            Habit::AtPattern => "as",
            Habit::BlockColon | Habit::Macro => "",
            Habit::Comment => "//",
            Habit::Compare => "==",
            Habit::FatArrow => "->",
            Habit::Fn => "fun",
            Habit::IfGuard => "|",
            Habit::Let => "val",
            Habit::ResultArrow => ":",
            Habit::ValAssign => "=",
            _ => return None,
        })
    }

    pub(super) fn advice(self) -> &'static str {
        match self {
            Habit::Assign => {
                "a `var` gets its value with `:=`; a new name is bound with `val x = …`"
            }
            Habit::AtPattern => "name a whole pattern with `as`: `x as Just(_)`",
            Habit::Attribute => {
                "there are no attributes; after a type, write `derive point : show, (==), cmp`"
            }
            Habit::BareOperator => "as a name, an operator stands in parentheses: `(+)`",

            Habit::BlockColon => {
                "no `:` comes before a block: write `if c then`, or `match x`, and indent what \
                 follows"
            }
            Habit::Borrow => {
                "pass the value itself: a parameter's `&` or `&mut` borrows it, and `!r` reads a \
                 `ref`"
            }
            Habit::CapitalName => {
                "only constructors start with a capital; write the name as `my-name`"
            }
            Habit::CapitalType => {
                "types are written in lowercase, as `string`, `vector<a>` or `maybe<a>`, and \
                 Rust's `LineItem` as `line-item`"
            }
            Habit::Cast => {
                "there are no casts; convert with a function, as in `x.float64` or `x.int`"
            }
            Habit::Closure => "an anonymous function is written `fn(x) x + 1`",
            Habit::CommaSeparator => "a new line or a `;` separates these, not a comma",
            Habit::Comment => "a comment starts with `//`",
            Habit::Compare => "compare with `==`",
            Habit::Enum => "write `type color`, with one constructor on each indented line",
            Habit::FatArrow => "a branch is written `pattern -> result`",
            Habit::Fn => "a named function starts with `fun`; `fn` is for anonymous ones",
            Habit::For => "write `for x in xs` as a statement, with the body indented below",
            Habit::IfGuard => "a guard follows a bar: `n | n > 0 -> …`",
            Habit::Juxtaposition => {
                "arguments go in parentheses, as in `f(x)`, and each statement has its own line"
            }
            Habit::Keyword => "a keyword cannot be a name; choose another",
            Habit::Let => "bind a name with `val x = …`",
            Habit::LetMut => "a mutable variable is written `var x := …`",
            Habit::LowercaseConstructor => {
                "a constructor starts with a capital; for fields alone, declare a `struct`"
            }
            Habit::Macro => {
                "only `format!`, `print!`, `println!`, `eprint!` and `eprintln!` take a `!`"
            }
            Habit::NamedArgument => {
                "name an argument with `=`: `f(x = 1)`; to give a type, write `(x : int)`"
            }

            Habit::OptionalType => {
                "write `maybe<a>` for a value that may be missing, and `? a` for an optional \
                 parameter"
            }
            Habit::Path => {
                "a qualifier ends in `/`, as in `list/map`, and a constructor needs none"
            }
            Habit::ReferenceParameter => "the mode belongs to the type: `x : &t` or `x : &mut t`",
            Habit::ReferenceType => {
                "`&` and `&mut` may stand only at the top of a parameter's type"
            }
            Habit::RestPattern => {
                "`..` stands last in a list, as in `[x, ..rest]`; trailing fields are \
             simply left out"
            }
            Habit::ResultArrow => "the result type follows a colon: `fun f( x : int ) : int`",
            Habit::StrayElse => {
                "line it up with its `if`, and put no `;` or statement between them"
            }
            Habit::TopLevelStatement => {
                "statements belong in a function, indented below a line such as `pub fun main()`"
            }
            Habit::TopLevelVar => {
                "a `var` lives inside a function; at the top level, write `val counter = ref(0)`"
            }
            Habit::Trait => {
                "there are no traits: define overloads such as `fun point/show`, and ask for one \
                 with `?show`"
            }
            Habit::Try => "an exception passes upwards by itself, so no `?` is needed",
            Habit::TupleIndex => "the parts of a tuple are `.fst`, `.snd` and `.thd`",
            Habit::TypeEquals => {
                "put each constructor on an indented line; for another name of a type, write \
                 `alias`"
            }
            Habit::Unindented => "indent the lines that belong to it, or put them in braces",
            Habit::Use => "write `import a/b` for a module, or `import rust \"crate::a\"` for Rust",
            Habit::ValAssign => "a `val` gets its value with `=`; write `var` if it is to change",
            Habit::While => "write `while i < n` as a statement, with the body indented below",
            Habit::VarPattern => {
                "a `var` has one name: bind the pattern with `val`, and then copy each part \
             into a `var`"
            }
            Habit::WhileLet => {
                "write `while True` around a `match`, with `break` in the branch that ends the loop"
            }
            Habit::WildcardValue => "a name that starts with `_` binds nothing, so it has no value",
            Habit::WordOperator => "write `&&` for and, and `||` for or",
        }
    }
}
