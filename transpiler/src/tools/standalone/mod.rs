//! The runtime of a standalone program: the items of `implik-std` that its Rust needs, as a module.
//!
//! Parsing the runtime takes longer than compiling a small program, so `build.rs` does it once,
//! with the code in `outline`. For each program, `roots` finds the paths that it uses, `reach`
//! follows them through the outline, and `print` writes the items that were reached.

mod item;
#[cfg(test)]
mod outline;
mod print;
mod reach;
mod resolve;
mod roots;
#[cfg(test)]
mod tests;

use crate::base::use_tree;
use item::{Item, ItemKind};
use resolve::Resolver;

static RUNTIME: &[Item] = include!(concat!(env!("OUT_DIR"), "/runtime_items.rs"));

/// Appends `mod implik_std { .. }` to generated Rust, unless it needs no runtime.
pub fn with_runtime(rust: String) -> String {
    if !rust.contains("implik_std") {
        return rust;
    }
    let runtime = cut(RUNTIME, &rust);
    rust + "\n" + &runtime
}

fn cut(items: &[Item], rust: &str) -> String {
    let resolver = Resolver::new(items);
    let kept = reach::from(roots::named_by(rust, &resolver), &resolver);
    print::runtime(items, &kept)
}
