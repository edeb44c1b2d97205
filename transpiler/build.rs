//! Outlines the runtime for `implik transpile --standalone`. Without the command it does nothing.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "cli")]
    {
        let items = outline::of_crate(implik_std::sources::FILES);
        let folder = std::env::var_os("OUT_DIR").expect("Cargo sets it");
        let file = std::path::Path::new(&folder).join("runtime_items.rs");
        std::fs::write(file, outline::as_rust(&items)).expect("`OUT_DIR` can be written");
    }
}

#[cfg(feature = "cli")]
#[path = "src/tools/standalone/item.rs"]
mod item;
#[cfg(feature = "cli")]
#[path = "src/tools/standalone/outline/mod.rs"]
mod outline;
#[cfg(feature = "cli")]
#[path = "src/base/use_tree.rs"]
mod use_tree;
