//! The library's modules, by name.

pub const MODULES: &[(&str, &str)] = &[];
