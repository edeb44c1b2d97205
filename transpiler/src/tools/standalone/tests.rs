use std::process::Command;

use super::item::{Item, ItemKind, ROOT};
use super::{RUNTIME, cut, outline, with_runtime};

fn rustc_accepts(rust: &str, edition: &str) {
    accepted_by("clippy-driver", rust, edition);
}

fn accepted_by(compiler: &str, rust: &str, edition: &str) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("runtime.rs");
    std::fs::write(&file, rust).unwrap();
    let output = Command::new(compiler)
        .args([
            "--edition",
            edition,
            "--crate-type=lib",
            "--emit=metadata",
            "-Dwarnings",
            "-Funsafe-code",
            "--out-dir",
        ])
        .args([folder.path(), &file])
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

fn is_public(item: &Item) -> bool {
    let mut lines = item.text.lines().map(str::trim_start);
    let first = lines.find(|line| !line.starts_with('#'));
    first.is_some_and(|line| line.starts_with("pub "))
}

/// A path to each name that generated code can use.
fn public_paths(items: &[Item]) -> Vec<String> {
    let mut paths = Vec::new();
    for item in items.iter().filter(|item| is_public(item)) {
        let module = &items[item.parent];
        match (item.kind, item.names) {
            (ItemKind::Module, _) | (_, ["*"]) => {}
            (_, [name]) if item.parent == ROOT => paths.push(name.to_string()),
            (_, [name]) if module.parent == ROOT => {
                paths.push(format!("{}::{name}", module.names[0]));
            }
            _ => {}
        }
    }
    paths
}

fn program(items: &[Item], name: &str, paths: &[String]) -> String {
    let imports: String = paths
        .iter()
        .map(|path| format!("use self::implik_std::{path} as _;\n"))
        .collect();
    let runtime = cut(items, &imports);
    format!("mod {name} {{\n#![allow(unused_imports)]\n{imports}{runtime}}}\n")
}

/// Without clippy, which would take several times as long, and sees the whole runtime elsewhere.
fn each_compiles_alone(items: &[Item], paths: &[String]) {
    let numbered = paths.chunks(1).enumerate();
    let programs = Vec::from_iter(
        numbered.map(|(index, path)| program(items, &format!("program_{index}"), path)),
    );
    std::thread::scope(|scope| {
        for half in programs.chunks(programs.len().div_ceil(2)) {
            scope.spawn(|| {
                half.chunks(20)
                    .for_each(|batch| accepted_by("rustc", &batch.concat(), "2024"))
            });
        }
    });
}

#[test]
fn each_item_compiles_with_only_what_was_kept_for_it() {
    let paths = public_paths(RUNTIME);
    assert!(paths.len() > 150);
    each_compiles_alone(RUNTIME, &paths);
}

#[test]
fn the_whole_runtime_compiles_in_both_editions() {
    for edition in ["2021", "2024"] {
        rustc_accepts(&program(RUNTIME, "whole", &public_paths(RUNTIME)), edition);
    }
}

#[test]
fn conversions_are_kept_for_the_types_in_use() {
    let rust = "use self::implik_std::{Boxed, Fn1, List, Str, convert};
        pub fn boxed(function: Fn1<(i64, Str), List<bool>>, text: Str) -> (Boxed, bool) {
            (convert(function), text == \"a\")
        }\n";
    let whole = with_runtime(rust.to_owned());
    assert!(!whole.contains("Vector") && !whole.contains("Fn2"));
    rustc_accepts(&whole, "2024");
}

#[test]
fn a_type_keeps_all_its_methods() {
    let runtime = cut(RUNTIME, "implik_std::Node");
    for part in [
        "fn unique",
        "fn make_mut",
        "Drop for Node",
        "Drop for Leave",
    ] {
        assert!(runtime.contains(part), "{part}");
    }
}

#[test]
fn only_what_is_reached_is_kept() {
    let runtime = cut(
        RUNTIME,
        "use super::implik_std::{List, list as lists}; struct Str; lists::length(&xs); text::trim",
    );
    assert!(runtime.contains("pub fn length") && runtime.contains("pub struct Node"));
    for absent in ["fn reverse", "struct Str", "fn trim", "//", "cfg"] {
        assert!(!runtime.contains(absent), "{absent}");
    }
    assert_eq!(with_runtime("fn main() {}".to_owned()), "fn main() {}");
}

#[test]
fn an_extern_may_import_the_runtime_in_any_form() {
    for import in [
        "implik_std::*",
        "implik_std::{text::{self}, Str}",
        "{implik_std::text as text, std::fmt}",
    ] {
        let runtime = cut(RUNTIME, &format!("use {import}; text::to_upper(name)"));
        assert!(runtime.contains("fn to_upper"), "{import}");
        assert!(!runtime.contains("fn to_lower"), "{import}");
    }
}

/// A runtime with the forms of Rust that the real one does not use.
const VARIED: &[(&str, &str)] = &[
    (
        "lib.rs",
        r#"#[macro_use] mod making;
        pub mod deep; pub mod uses; mod operators;
        #[cfg(feature = "serde")] mod not_listed;
        #[cfg_attr(not(feature = "sync"), path = "chosen.rs")] pub mod sharing;
        pub use deep::inner::{Count as Number, Twice};"#,
    ),
    (
        "making.rs",
        "macro_rules! constant { ($name:ident) => { pub const $name: u8 = $crate::deep::ONE; }; }",
    ),
    ("chosen.rs", "pub fn chosen() {}"),
    (
        "deep/mod.rs",
        "pub mod inner; pub(crate) const ONE: u8 = 1;",
    ),
    (
        "deep/inner.rs",
        r#"#[cfg_attr(feature = "serde", derive(serde::Serialize))]
        pub struct Count(pub u8, #[cfg(feature = "serde")] serde::Value);
        #[cfg(feature = "serde")] impl serde::Other for Count {}
        pub trait Twice { fn twice(&self) -> u8; }
        impl Twice for u8 { fn twice(&self) -> u8 { self * 2 } }
        pub fn unused() {}"#,
    ),
    (
        "operators.rs",
        "impl std::ops::Not for crate::Number { type Output = u8; fn not(self) -> u8 { self.0 } }",
    ),
    (
        "uses.rs",
        r#"use crate::{deep::{self, inner::Twice}, sharing::*};
        use std::fmt::Write;
        constant!(MADE);
        const WIDTH: usize = 3;
        fn code() -> u8 { MADE }
        pub fn hidden() -> u8 { let code = code(); code + deep::ONE }
        pub fn method() -> u8 { 1.twice() }
        pub fn operator() -> u8 { !crate::deep::inner::Count(1) }
        pub fn glob() { chosen() }
        pub fn local() { use super::sharing as other; other::chosen() }
        pub fn format(text: &mut String) -> bool { write!(text, "{:WIDTH$}", 1).is_ok() }
        #[cfg(any(unix, feature = "sync"))] pub fn system() -> bool { cfg!(feature = "sync") }
        #[cfg(all(not(unix), not(test)))] pub fn system() -> bool { true }
        #[cfg(test)] mod tests { use proptest::*; }"#,
    ),
];

#[test]
fn any_ordinary_rust_can_be_cut() {
    let items = outline::of_crate(VARIED);
    let paths = public_paths(&items);
    assert_eq!(paths.len(), 11, "{paths:?}");
    each_compiles_alone(&items, &paths);
    let whole = program(&items, "whole", &paths);
    assert!(!whole.contains("feature") && !whole.contains("fn unused"));
}
