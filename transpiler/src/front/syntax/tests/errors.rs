use std::fmt::Write;

use super::parse;
use crate::base::source::{LineIndex, Unit};
use crate::diagnostics::Code;
use crate::front::syntax::tree::DeclarationKind;

#[test]
fn errors_are_explained() {
    let mut report = String::new();
    for text in include_str!("errors.txt").trim_end().split("\n----\n") {
        writeln!(report, "{text}").unwrap();
        for diagnostic in parse(text).1 {
            let position =
                LineIndex::new(text).position(text, diagnostic.label.span.start, Unit::Char);
            let code = diagnostic.code.name();
            let message = diagnostic.message;
            writeln!(
                report,
                "=> {}:{} {code}: {message}",
                position.line + 1,
                position.column + 1
            )
            .unwrap();
            for fix in &diagnostic.fixes {
                writeln!(report, "   help: {}", fix.advice).unwrap();
            }
        }
        report.push('\n');
    }
    insta::assert_snapshot!(report);
}

#[test]
fn a_broken_declaration_keeps_its_names_and_spares_the_rest() {
    let (module, diagnostics) =
        parse("fun a() { f(1\ntype t\n  K(x : )\nval b = 1 +\nfun c() \"\nfun d() 1");
    assert_eq!(diagnostics.len(), 4);
    let names = module
        .declarations
        .iter()
        .map(|declaration| match &declaration.kind {
            DeclarationKind::Broken(broken) => broken
                .types
                .iter()
                .chain(&broken.values)
                .map(|name| &*name.text)
                .collect(),
            _ => Vec::new(),
        });
    assert_eq!(
        names.collect::<Vec<_>>(),
        [&["a"][..], &["t", "is-k", "K", "t/x"], &["b"], &["c"], &[]]
    );
}

/// Each way to nest, as the text before and after the innermost part.
const NESTINGS: [(&str, &str); 13] = [
    ("(", ")"),
    ("f(", ")"),
    ("[", "]"),
    ("{", "}"),
    ("fn() ", ""),
    ("!", ""),
    ("x + ", ""),
    ("", ".f"),
    ("", "()"),
    ("if a then b else ", ""),
    ("val y = 1 in ", ""),
    ("with f in ", ""),
    ("fn() a + f(", ")"),
];

fn nested((before, after): (&str, &str), innermost: &str, count: usize) -> String {
    format!("{}{innermost}{}", before.repeat(count), after.repeat(count))
}

fn codes(text: &str) -> Vec<Code> {
    parse(text)
        .1
        .iter()
        .map(|diagnostic| diagnostic.code)
        .collect()
}

#[test]
fn depth_has_a_limit() {
    for nesting in NESTINGS {
        assert_eq!(
            codes(&format!("val it = {}", nested(nesting, "x", 100))),
            [],
            "{nesting:?}"
        );
        assert_eq!(
            codes(&format!("val it = {}", nested(nesting, "x", 5000))),
            [Code::Limit],
            "{nesting:?}"
        );
    }
    for nesting in [
        ("either<a,", ">"),
        ("either <a, ", " >"),
        ("a -> <e|f> ", ""),
        ("forall<a> ", ""),
    ] {
        assert_eq!(
            codes(&format!("alias t = {}", nested(nesting, "a", 200))),
            [],
            "{nesting:?}"
        );
        assert_eq!(
            codes(&format!("alias t = {}", nested(nesting, "a", 5000))),
            [Code::Limit],
            "{nesting:?}"
        );
    }
}

/// If any level were parsed twice, this would not end.
#[test]
fn an_error_deep_inside_is_found_once() {
    for nesting in NESTINGS {
        assert_eq!(
            codes(&format!("val it = {}", nested(nesting, "(=, 1)", 100))),
            [Code::Syntax],
            "{nesting:?}"
        );
    }
}
