//! `#[implicits]`: implicit parameters for functions that are written in Rust.
//!
//! Cargo builds a macro without optimisation, and an editor hands it half-typed code. So nothing
//! here builds a syntax tree. One pass over flat tokens keeps track of scopes, and asks the model
//! only about names that some function with implicits has.
//!
//! | Part | Job |
//! |---|---|
//! | `source`, `edit` | The tokens of an item, and changes to them |
//! | `walk` | Follows Rust's scopes, and completes calls |
//! | `model` | What the crates declare: signatures, methods, defaults, and programs' exports |
//! | `site`, `doctest` | The module that an item stands in |
//! | `session` | Keeps the model from one expansion to the next |
//! | `bridge`, `elaborate` | The ways in: rustc's tokens, and the text of a file |

mod bridge;
mod doctest;
mod edit;
#[cfg(feature = "cli")]
pub(super) mod elaborate;
mod model;
mod session;
mod site;
mod source;
mod walk;

pub use self::bridge::expand;

/// Whether a word is one of these, which are separated by spaces.
fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|each| each == word)
}
