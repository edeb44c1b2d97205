//! The fixes that errors offer, applied as an editor would apply them.

#[path = "../support/mod.rs"]
mod support;

mod damage;
mod mistakes;

use std::path::Path;

use serde_json::Value;
use support::{Answer, folder, implik};

/// The errors of `text`, as the file at `path` would have them.
fn errors(path: &Path, text: &str) -> Vec<Value> {
    let name = path.file_name().unwrap().to_str().unwrap();
    let folder = folder(&[(name, text)]);
    let mut command = implik();
    // With it, a panic that the compiler recovers from is printed among the JSON.
    command.env_remove("RUST_BACKTRACE");
    command
        .args(["check", "--message-format=json", "-I"])
        .arg(path.parent().unwrap());
    let answer = Answer::of(command.arg(folder.path().join(name)));
    assert!(matches!(answer.status, Some(0 | 1)), "{text}\n{answer:?}");
    let diagnostics = answer.stderr.lines().map(|line| {
        serde_json::from_str::<Value>(line).unwrap_or_else(|_| panic!("{text}\n{}", answer.stderr))
    });
    diagnostics
        .filter(|each| each["severity"] == "error")
        .collect()
}

/// The text after the error's first fix that has an edit.
fn fixed(text: &str, error: &Value) -> Option<String> {
    let fixes = error["fixes"].as_array()?.iter();
    let mut edits = fixes
        .filter_map(|fix| fix["edits"].as_array())
        .find(|edits| !edits.is_empty())?
        .clone();
    let offset = |edit: &Value, key| edit["span"][key].as_u64().unwrap() as usize;
    edits.sort_by_key(|edit| offset(edit, "byte_start"));
    let mut text = text.to_owned();
    for edit in edits.iter().rev() {
        let range = offset(edit, "byte_start")..offset(edit, "byte_end");
        text.replace_range(range, edit["replacement"].as_str()?);
    }
    Some(text)
}
