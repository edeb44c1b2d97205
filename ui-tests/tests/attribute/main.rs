//! `#[implicits]` as rustc runs it. Clippy checks what these tests expand to.

mod defaults;
mod functions;
mod macros;
mod methods;
mod order;
mod passing;
mod programs;
mod scopes;

use implik_macros::implicits;

#[implicits]
fn scaled(n: i64, #[implicit(default = 1)] scale: i64) -> i64 {
    n * scale
}
