use std::process::Command;

use implik_std::sources;

use super::runtime_for;

fn rustc_accepts(rust: &str, edition: &str) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("runtime.rs");
    std::fs::write(&file, rust).unwrap();
    let output = Command::new("clippy-driver")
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

/// A path to each name that generated code can use.
fn public_paths() -> Vec<String> {
    let runtime = super::Runtime::scan();
    let mut paths: Vec<_> = runtime
        .exports
        .iter()
        .map(|(name, _)| name.to_string())
        .collect();
    for module in runtime
        .modules
        .iter()
        .filter(|module| sources::ROOT.contains(&format!("pub mod {};", module.name)))
    {
        let public = module
            .items
            .iter()
            .filter(|item| item.text.lines().any(|line| line.starts_with("pub ")));
        paths.extend(
            public
                .flat_map(|item| &item.names)
                .map(|name| format!("{}::{name}", module.name)),
        );
    }
    paths
}

fn program(name: &str, paths: &[String]) -> String {
    let imports: String = paths
        .iter()
        .map(|path| format!("use self::implik_std::{path} as _;\n"))
        .collect();
    format!(
        "mod {name} {{\n#![allow(unused_imports)]\n{imports}{}}}\n",
        runtime_for(&imports)
    )
}

#[test]
fn each_item_compiles_with_only_what_was_kept_for_it() {
    let paths = public_paths();
    assert!(paths.len() > 150);
    let programs = paths
        .chunks(1)
        .enumerate()
        .map(|(index, path)| program(&format!("program_{index}"), path));
    rustc_accepts(&programs.collect::<String>(), "2024");
}

#[test]
fn the_whole_runtime_compiles_in_both_editions() {
    for edition in ["2021", "2024"] {
        rustc_accepts(&program("whole", &public_paths()), edition);
    }
}

#[test]
fn conversions_are_kept_for_the_types_in_use() {
    let rust = "use self::implik_std::{Boxed, Fn1, List, Str, convert};
        pub fn boxed(function: Fn1<(i64, Str), List<bool>>, text: Str) -> (Boxed, bool) {
            (convert(function), text == \"a\")
        }\n";
    let runtime = runtime_for(rust);
    assert!(!runtime.contains("Vector") && !runtime.contains("Fn2"));
    rustc_accepts(&(rust.to_owned() + &runtime), "2024");
}

#[test]
fn a_type_keeps_all_its_methods() {
    let mut checked = 0;
    for (name, module) in super::Runtime::scan().exports {
        let (_, source) = sources::MODULES
            .iter()
            .find(|(each, _)| *each == module)
            .unwrap();
        let runtime = runtime_for(&format!("implik_std::{name}"));
        let is_own = |line: &&str| {
            line.starts_with("impl")
                && !line.contains(" for ")
                && line.contains(&format!(" {name}<"))
        };
        for header in source.lines().filter(is_own) {
            assert!(runtime.contains(header), "{header}");
            checked += 1;
        }
    }
    assert!(checked > 5);
}

#[test]
fn only_what_is_reached_is_kept() {
    let runtime = runtime_for(
        "use super::implik_std::{List, list as lists}; struct Str; lists::length(&xs); text::trim",
    );
    assert!(runtime.contains("pub fn length") && runtime.contains("pub struct Node"));
    for absent in ["fn reverse", "struct Str", "fn trim", "//", "cfg"] {
        assert!(!runtime.contains(absent), "{absent}");
    }
    assert_eq!(runtime_for("fn main() {}"), "");
}

#[test]
fn every_module_of_the_runtime_is_listed() {
    let declared = super::items::split(sources::ROOT).items;
    let modules = declared
        .iter()
        .filter(|item| item.text.contains("mod ") && item.text.trim_end().ends_with(';'));
    let names = modules
        .map(|item| item.names[0])
        .filter(|name| !["prelude", "sources"].contains(name));
    assert!(names.eq(sources::MODULES.iter().map(|(name, _)| *name)));
}
