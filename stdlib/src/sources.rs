//! The runtime's own text, from which the compiler cuts the runtime of a standalone program.

/// Each file that is compiled without features, by its path. The compiler's build fails if one is
/// missing.
pub const FILES: &[(&str, &str)] = &[
    ("cell.rs", include_str!("cell.rs")),
    ("character.rs", include_str!("character.rs")),
    ("console.rs", include_str!("console.rs")),
    ("control.rs", include_str!("control.rs")),
    ("either.rs", include_str!("either.rs")),
    ("exception.rs", include_str!("exception.rs")),
    ("failure.rs", include_str!("failure.rs")),
    ("float.rs", include_str!("float.rs")),
    ("int.rs", include_str!("int.rs")),
    ("lib.rs", include_str!("lib.rs")),
    ("linked.rs", include_str!("linked.rs")),
    ("list.rs", include_str!("list.rs")),
    ("loop_closures.rs", include_str!("loop_closures.rs")),
    ("node.rs", include_str!("node.rs")),
    ("number.rs", include_str!("number.rs")),
    ("program.rs", include_str!("program.rs")),
    ("sharing.rs", include_str!("sharing.rs")),
    ("slice.rs", include_str!("slice.rs")),
    ("string.rs", include_str!("string.rs")),
    ("system.rs", include_str!("system.rs")),
    ("text.rs", include_str!("text.rs")),
    ("uniform.rs", include_str!("uniform.rs")),
    ("vector.rs", include_str!("vector.rs")),
];
