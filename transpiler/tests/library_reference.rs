//! Keeps `docs/library.md` true to the prelude's sources.

use std::path::Path;

use implik_std::prelude::MODULES;

fn section(name: &str, source: &str) -> String {
    let source = source.replace('\r', "");
    let mut paragraphs = source.split("\n\n");
    let summary = paragraphs
        .next()
        .and_then(|first| first.strip_prefix("// "))
        .expect("a module starts with a comment");
    let rows: String = paragraphs.filter_map(row).collect();
    format!("\n## {name}\n\n{summary}\n\n| Declaration | Description |\n|---|---|\n{rows}")
}

fn row(paragraph: &str) -> Option<String> {
    if paragraph.starts_with("// What follows yields.") {
        return Some("| **What follows [yields](resolution.md#10-additions).** | |\n".to_owned());
    }
    let is_public = |line: &str| line.starts_with("pub ") || line.starts_with("abstract ");
    let mut lines = paragraph.lines().skip_while(|line| !is_public(line));
    let first = lines
        .next()
        .filter(|line| !line.starts_with("pub import "))?;
    let comment = paragraph
        .lines()
        .next()?
        .strip_prefix("// ")
        .unwrap_or_else(|| panic!("`{first}` has no comment"));
    let head: Vec<_> = [first]
        .into_iter()
        .chain(
            lines
                .take_while(|line| line.starts_with("    "))
                .map(str::trim),
        )
        .collect();
    let mut head = head.join(" ");
    if let Some((name, _fields)) = head
        .strip_prefix("abstract struct ")
        .and_then(|rest| rest.split_once('('))
    {
        head = format!("type {name}");
    }
    let head = ["pub ", "abstract ", "extern ", "fun "]
        .iter()
        .fold(&*head, |head, word| head.trim_start_matches(word));
    let head = head
        .strip_prefix("val ")
        .and_then(|value| value.split(" = ").next())
        .unwrap_or(head);
    Some(format!(
        "| `{}` | {} |\n",
        head.replace('|', "\\|"),
        comment.replace('|', "\\|")
    ))
}

#[test]
fn the_reference_lists_every_public_declaration() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/library.md");
    let page = std::fs::read_to_string(&path).unwrap().replace('\r', "");
    let (introduction, _) = page.split_once("\n## std/core\n").unwrap();
    let sections: String = MODULES
        .iter()
        .map(|(name, source)| section(name, source))
        .collect();
    let expected = format!("{introduction}{sections}");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &expected).unwrap();
    } else {
        assert!(
            page == expected,
            "docs/library.md is out of date; run this test with UPDATE_DOCS=1"
        );
    }
}
