//! The runtime of a standalone program: the items of `implik-std` that its Rust needs, as a module.
//!
//! Parsing the runtime would take longer than compiling a small program, so its text is only
//! scanned. That relies on rustfmt's layout, and on the runtime's files naming each other through
//! `super::`.

mod imports;
mod items;
mod reach;
#[cfg(test)]
mod tests;
mod words;

use imports::Import;
use reach::{Module, Runtime};

/// The text of `mod implik_std { .. }` for this generated Rust. It is empty if the Rust needs no
/// runtime.
pub fn runtime_for(rust: &str) -> String {
    if !rust.contains("implik_std") {
        return String::new();
    }
    let mut runtime = Runtime::scan();
    for import in imports::from_runtime(rust) {
        runtime.keep_import(&import, rust);
    }
    runtime.complete();

    let mut text = String::from("#[allow(dead_code, unused_imports)]\nmod implik_std {\n");
    for module in &runtime.modules {
        let names = runtime
            .exports
            .iter()
            .filter(|(name, home)| *home == module.name && module.keeps(name));
        let path = format!("self::{}", module.name);
        let exports: Vec<_> = names.map(|(name, _)| Import::of(&path, name)).collect();
        if let Some(declaration) = imports::declaration(&exports) {
            indent(&mut text, 1, &format!("pub {declaration}"));
        }
    }
    for module in runtime.modules.iter().filter(|module| module.is_needed) {
        write_module(&mut text, module);
    }
    text + "}\n"
}

fn write_module(text: &mut String, module: &Module) {
    text.push_str(&format!("\n    pub mod {} {{\n", module.name));
    let mut is_first = true;
    for mut imports in module
        .imports
        .iter()
        .map(|declaration| imports::parse(declaration))
    {
        imports.retain(|import| import.alias == "_" || module.mentions.contains(import.alias));
        if let Some(declaration) = imports::declaration(&imports) {
            indent(text, 2, &declaration);
            is_first = false;
        }
    }
    for item in module.items.iter().filter(|item| item.is_kept) {
        if !std::mem::take(&mut is_first) {
            text.push('\n');
        }
        items::code_lines(item.text).for_each(|line| indent(text, 2, line));
    }
    text.push_str("    }\n");
}

fn indent(text: &mut String, depth: usize, line: &str) {
    if !line.is_empty() {
        text.extend(std::iter::repeat_n("    ", depth).chain([line]));
    }
    text.push('\n');
}
