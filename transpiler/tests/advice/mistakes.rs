//! Each paragraph of `mistakes.txt` is a program with one mistake, as a diff to what its first fix
//! makes of it. With no line that starts with `-`, it must be offered no edit.

use std::path::Path;

use crate::support::{assert_none, in_parallel};
use crate::{errors, fixed};

#[test]
fn one_mistake_gets_one_error_and_the_right_fix() {
    let diffs: Vec<_> = include_str!("mistakes.txt").split("\n\n").collect();
    let failures = in_parallel(&diffs, |diff| check(diff).err());
    assert_none(&Vec::from_iter(failures.into_iter().flatten()));
}

fn check(diff: &str) -> Result<(), String> {
    let without = |sign| {
        let lines = diff.lines().filter(|line| !line.starts_with(sign));
        String::from_iter(lines.map(|line| format!("{}\n", &line[1..])))
    };
    let (wrong, right) = (without('+'), without('-'));
    let path = Path::new("./mistake.kk");
    let found = errors(path, &wrong);
    let offered = found.first().and_then(|error| fixed(&wrong, error));
    let wanted = Some(right).filter(|right| *right != wrong);
    let is_accepted = |text: &String| errors(path, text).is_empty();
    if found.len() == 1 && offered == wanted && wanted.iter().all(is_accepted) {
        return Ok(());
    }
    let reports = found.iter().filter_map(|error| error["rendered"].as_str());
    Err(format!("{diff}\n{}", Vec::from_iter(reports).join("\n")))
}
