//! The [`implicit!`] macro: implicit parameters and static overloading inside a Rust crate.
//!
//! The Rust that it generates uses the crate `implik-std`, so depend on both.
//!
//! The attribute [`#[implicits]`](macro@implicits) gives implicit parameters to functions that are
//! written in Rust. It needs no other crate.

use implik::expand::{Extent, Host, Position};
use proc_macro::TokenStream;

/// Compiles Implik source to Rust items, or calls a compiled function with implicits from the Rust
/// scope.
///
/// # Source as tokens
///
/// Write the source as in a `.kk` file. Its `pub` items become Rust items of the enclosing module,
/// and errors point at your own tokens.
///
/// ```
/// implik_macros::implicit! {
///     /// How many digits `n` has.
///     pub fun digits( n : int, ?base : int ) : div int
///       if n < base then 1 else 1 + digits(n / base)
/// }
///
/// assert_eq!(digits(255, 10), 3);
/// ```
///
/// Rust's lexer reads the tokens first. It refuses `x'`, `"\u00e9"` and `"\U01F600"`: write
/// `"\u{e9}"`, or use a string or a file. Inside `macro_rules!` indentation is lost, so write
/// braces and semicolons there.
///
/// # Source as a string or a file
///
/// ```
/// implik_macros::implicit!(r#"
/// pub fun accented( x' : string ) : string
///   x' ++ "\u00e9"
/// "#);
///
/// assert_eq!(accented("caf"), "café");
/// ```
///
/// `implicit!(file = "src/report.kk")` reads a file, relative to `Cargo.toml`. An edit to it, or to
/// any file that it imports, causes a rebuild.
///
/// # Options
///
/// The source may be preceded by `#![strict]`, `#![deny_warnings]` and `#![include = "folder"]`.
///
/// # A call
///
/// As an expression, it calls a `pub` function and takes each implicit from the Rust variable of
/// that name. An implicit or optional parameter may also be given by name.
///
/// ```
/// use implik_macros::implicit;
///
/// implicit! {
///     pub fun digits( n : int, ?base : int ) : div int
///       if n < base then 1 else 1 + digits(n / base)
/// }
///
/// let base = 16;
/// assert_eq!(implicit!(digits(255)), 2);
/// assert_eq!(implicit!(digits(255, base = 2)), 8);
/// ```
#[proc_macro]
pub fn implicit(input: TokenStream) -> TokenStream {
    implik::expand::expand(input.into(), &Rustc).into()
}

/// Gives implicit parameters to a Rust function, or to those of an `impl`, a trait or an inline
/// module.
///
/// A parameter marked `#[implicit]` is an ordinary last parameter. A call in a marked body may
/// leave it out, and then passes the nearest binding of its name: a variable, an item of the
/// module, or else the default. It may also give it by position, or by name.
///
/// ```
/// use implik_macros::implicits;
///
/// #[implicits]
/// fn money(cents: i64, #[implicit] unit: &str, #[implicit(default = 0)] width: usize) -> String {
///     format!("{:width$}.{:02} {unit}", cents / 100, cents % 100)
/// }
///
/// #[implicits]
/// fn main() {
///     let unit = String::from("EUR");
///     assert_eq!(money(250), "2.50 EUR");
///     assert_eq!(money(250, width = 2), " 2.50 EUR");
///     assert_eq!(money(250, "GBP", 0), "2.50 GBP");
///     assert_eq!([5, 10].map(money), ["0.05 EUR", "0.10 EUR"]);
/// }
/// ```
///
/// The output needs neither `implik-std` nor `std`. `implik elaborate FILE.rs` prints it.
#[proc_macro_attribute]
pub fn implicits(options: TokenStream, item: TokenStream) -> TokenStream {
    implik::attribute::expand(options, item)
}

struct Rustc;

impl Host for Rustc {
    fn parse(&self, rust: &str) -> proc_macro2::TokenStream {
        rust.parse::<TokenStream>()
            .expect("the text was made from tokens")
            .into()
    }

    fn extent(&self, span: proc_macro2::Span) -> Extent {
        let position = |span: proc_macro::Span| Position {
            line: span.line(),
            column: span.column().saturating_sub(1),
        };
        Extent {
            start: position(span.unwrap()),
            end: position(span.unwrap().end()),
        }
    }

    fn file(&self, span: proc_macro2::Span) -> Option<std::path::PathBuf> {
        span.unwrap().local_file()
    }

    fn file_name(&self, span: proc_macro2::Span) -> String {
        span.unwrap().file()
    }
}
