//! Keeps the checked-in parser true to the grammar.

use std::fs;
use std::path::Path;

#[test]
fn the_parser_is_the_one_that_the_grammar_gives() {
    let input = quote::quote! { #[grammar = "front/syntax/grammar.pest"] pub struct Grammar; };
    let parser = pest_generator::derive_parser(input, false);
    let fresh = format!("// @generated from grammar.pest by tests/grammar.rs\n{parser}\n");
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/front/syntax/grammar.generated");
    if fs::read_to_string(&path)
        .unwrap_or_default()
        .replace('\r', "")
        != fresh
    {
        fs::write(&path, fresh).unwrap();
        panic!(
            "{} was out of date, and has been rewritten: commit it",
            path.display()
        );
    }
}
