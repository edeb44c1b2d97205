//! `std` comes without its sources, so the files in `transpiler/std` stand in for them.

use std::path::Path;

pub const ROOT: &str = "std/lib.rs";

macro_rules! files {
    ($($name:literal),*) => {
        &[$((
            concat!("std/", $name, ".rs"),
            include_str!(concat!("../../../std/", $name, ".rs")),
        )),*]
    };
}

const FILES: &[(&str, &str)] = files![
    "lib",
    "collections",
    "fs",
    "io",
    "language",
    "path",
    "sync",
    "time"
];

pub fn file(path: &Path) -> Option<&'static str> {
    let found = FILES.iter().find(|(name, _)| Path::new(name) == path);
    found.map(|(_, text)| *text)
}

/// What `core` and `alloc` have, `std` has by the same path.
pub fn is_std(name: &str) -> bool {
    matches!(name, "std" | "core" | "alloc")
}
