//! The runtime's own text, from which the compiler cuts the runtime of a standalone program.

/// Its `use` declarations say which module each root name comes from.
pub const ROOT: &str = include_str!("lib.rs");

pub const MODULES: &[(&str, &str)] = &[
    ("cell", include_str!("cell.rs")),
    ("character", include_str!("character.rs")),
    ("console", include_str!("console.rs")),
    ("control", include_str!("control.rs")),
    ("either", include_str!("either.rs")),
    ("exception", include_str!("exception.rs")),
    ("failure", include_str!("failure.rs")),
    ("float", include_str!("float.rs")),
    ("int", include_str!("int.rs")),
    ("linked", include_str!("linked.rs")),
    ("list", include_str!("list.rs")),
    ("loop_closures", include_str!("loop_closures.rs")),
    ("node", include_str!("node.rs")),
    ("number", include_str!("number.rs")),
    ("program", include_str!("program.rs")),
    ("sharing", include_str!("sharing.rs")),
    ("slice", include_str!("slice.rs")),
    ("string", include_str!("string.rs")),
    ("system", include_str!("system.rs")),
    ("text", include_str!("text.rs")),
    ("uniform", include_str!("uniform.rs")),
    ("vector", include_str!("vector.rs")),
];
