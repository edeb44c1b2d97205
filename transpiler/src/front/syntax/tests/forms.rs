//! Each form is compared with a plainer spelling of the same tree.

use super::parse;
use crate::front::syntax::tree::{DeclarationKind, ExpressionKind, Literal};

/// The tree without its spans and notations.
fn shape(text: &str) -> String {
    let (module, diagnostics) = parse(text);
    assert_eq!(diagnostics, [], "{text}");
    let mut shape = format!("{module:?}");
    for field in ["span: Span {", "notation: "] {
        let parts = shape.split(field).enumerate();
        shape = parts
            .map(|(index, part)| {
                if index == 0 {
                    part
                } else {
                    part.split_once('}').unwrap().1
                }
            })
            .collect();
    }
    shape
}

#[track_caller]
fn same(text: &str, plain: &str) {
    assert_eq!(shape(text), shape(plain), "{text}");
}

#[track_caller]
fn same_value(text: &str, plain: &str) {
    same(&format!("val it = {text}"), &format!("val it = {plain}"));
}

#[test]
fn shapes_tell_trees_apart() {
    assert_ne!(shape("val it = f(a,b)"), shape("val it = f(b,a)"));
    assert_ne!(shape("val it = f(a)(b)"), shape("val it = f(a,b)"));
}

#[test]
fn operators_group_by_fixity() {
    same_value("a + b * c - d", "(-)((+)(a, (*)(b, c)), d)");
    same_value(
        "a ++ b ++ c == d || !e.f && g",
        "(||)((==)((++)(a, (++)(b, c)), d), (&&)((!)(f(e)), g))",
    );
    same_value("a>=b && c>>d>>=e", "(&&)((>=)(a, b), (>>=)((>>)(c, d), e))");
    same_value("a `max` b", "max(a, b)");
    same(
        "infixr 5 (<|>)\nval it = a <|> b + c <|> d",
        "infixr 5 (<|>)\nval it = a <|> ((b + c) <|> d)",
    );
}

#[test]
fn a_minus_subtracts_only_after_an_operand() {
    same_value("n-1", "n - 1");
    same_value("f(x)-1*-2", "f(x) - (1 * (-2))");
    same_value("fn(_) -1", "fn(_) (-1)");
    same_value("a-b/c", "(a-b/c)");
    same("fun f()\n  a\n  -1\n  - 2", "fun f() { a; (-1) - 2 }");
}

#[test]
fn sugar_becomes_calls() {
    same_value("x.f(y).g[i]", "index(g(f(x, y)), i)");
    same_value("(x.f)(y)", "f(x)(y)");
    same_value("x.f(y) { a } fn(z) b", "f(x, y, fn() { a }, fn(z) b)");
    same_value("x.?f.(g(1)).Just.type", "Just(g(1)(?f(x))).type");
    same(
        "fun f()\n  with x <- g(1)\n  with h\n  x",
        "fun f() { g(1, fn(x) { h(fn() { x }) }) }",
    );
    same_value("with (g(1)) in x", "g(1)(fn() x)");
    same_value("val x = 1 in x", "{ val x = 1; x }");
}

#[test]
fn conditionals_take_every_spelling() {
    same_value(
        "if a then b elif c then d else e",
        "if a then b else (if c then d else e)",
    );
    same_value("if a { b } else { c }", "if a then { b } else { c }");
    same_value(
        "match try { a }\n  Ok(x) -> x",
        "match (try(fn() { a })) { Ok(x) -> x }",
    );
    same_value(
        "if f { a } { b } then c",
        "if (f(fn() { a }, fn() { b })) then c",
    );
    same_value(
        "if match a { _ -> b } then c",
        "if (match a { _ -> b }) then c",
    );
    same_value("if a return b", "if a then return b");
    same_value(
        "if a then if b then c else d else e",
        "if a then (if b then c else d) else e",
    );
    same_value(
        "match x\n  a | p -> 1\n    | otherwise -> 2",
        "match x { a | p -> 1 | _ -> 2 }",
    );
}

#[test]
fn layout_equals_braces() {
    same(
        "fun f()\n  g(fn(x)\n    a\n    b).h",
        "fun f() { g(fn(x) { a; b }).h }",
    );
    same(
        "fun f()\n  g(fn()\n    val e : either<a,b> = x\n    e, 2)",
        "fun f() { g(fn() { val e : either<a,b> = x; e }, 2) }",
    );
    same(
        "fun f()\n     a\n  ++ b\nval x =\n    1\n  + 2",
        "fun f() { a ++ b }; val x = { 1 + 2 }",
    );
    same(
        "fun f() : list<int>\n  a >\n    b",
        "fun f() : list<int> { a > b }",
    );
    same(
        "fun f() : list<list<int>>\n  a >=\n    b",
        "fun f() : list<list<int>> { a >= b }",
    );
    same(
        "fun f()\n  xs.map fn(x)\n      x\n    .sum",
        "fun f() { sum(map(xs, fn(x) { x })) }",
    );
    same(
        "fun f()\n  var x :=\n    a\n  x :=\n    b",
        "fun f() {\nvar x := { a }\nx :=\n  b\n}",
    );
    same(
        "fun f() { fun g() { 1 } g() } fun h() { 2 }",
        "fun f()\n  fun g()\n    1\n  g()\nfun h()\n  2",
    );
    same(
        "#!/bin/run\n    fun f() /* a\n b */\n    \t1 // c\n    val x = 2",
        "fun f() { 1 }; val x = 2",
    );
}

#[test]
fn declarations_take_hints_and_short_forms() {
    same("pub inline fip(1) fun f(^x) = x", "pub fun f(x) x");
    same("fun f(x) : int x + 1", "fun f(x) : int = x + 1");
    same("fun f(x) : a x + 1", "fun f(x) : a = x + 1");
    same("fun f(x) : tree<a> x.left", "fun f(x) : tree<a> = x.left");
    same(
        "value type t\n  pub con A\n    pub x : int\n  con B(int, :int,)",
        "type t { A(x : int); B(int, int) }",
    );
    same("alias t = [<div|e>]", "alias t = list< <div | e> >");
    same("alias t = a -> b -> e c", "alias t = (a) -> ((b) -> e c)");
    same(
        "extern f() : io t rust \"g\"",
        "extern f() : io t\n  c inline \"h\"\n  rust \"g\"",
    );
}

#[test]
fn literals_have_their_values() {
    let values = [
        ("-9_223_372_036_854_775_808", Literal::Int(i64::MIN)),
        ("0xFF", Literal::Int(255)),
        ("25e-2", Literal::Float(0.25)),
        ("-0x1.8p1", Literal::Float(-3.0)),
        (r"'\U01F600'", Literal::Char('😀')),
        (
            r#""\x414\u00e9\u{e9}\"\\""#,
            Literal::String("A4éé\"\\".into()),
        ),
        ("r##\"#\"#\n\\n\"##", Literal::String("#\"#\n\\n".into())),
    ];
    for (text, literal) in values {
        let (module, _) = parse(&format!("val it = {text}"));
        let DeclarationKind::Value(it) = &module.declarations[0].kind else {
            panic!("{text}")
        };
        assert_eq!(it.value.kind, ExpressionKind::Literal(literal));
    }
}

#[test]
fn comments_directly_above_are_documentation() {
    let (module, _) = parse(
        "// No.\n\n// One.\n///  Two.\nstruct s // No.\n  x : int // No.\n  // Three.\n  y : int",
    );
    assert_eq!(
        module.declarations[0].documentation.as_deref(),
        Some("One.\n Two.")
    );
    let DeclarationKind::Data(data) = &module.declarations[0].kind else {
        panic!()
    };
    let fields: Vec<_> = data.constructors[0]
        .fields
        .iter()
        .map(|field| field.documentation.as_deref())
        .collect();
    assert_eq!(fields, [None, Some("Three.")]);
}
