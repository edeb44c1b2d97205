//! Compares the coverage check with trying every value, on a type small enough for that.

use std::path::Path;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::base::source::LineIndex;
use crate::base::stack::with_large_stack;
use crate::driver::disk::Disk;
use crate::driver::{Options, Root, analyse};

/// The patterns of `either<maybe<bool>,never>`, each with a bit for every value that it matches.
const PATTERNS: [(&str, u8); 7] = [
    ("_", 0b111),
    ("Left(_)", 0b111),
    ("Left(Nothing)", 0b001),
    ("Left(Just(_))", 0b110),
    ("Left(Just(False))", 0b010),
    ("Left(Just(True))", 0b100),
    ("Right(_)", 0b000),
];

type Row = [usize; 2];

fn covers(rows: &[Row]) -> bool {
    let matches = |row: &Row, values: [u8; 2]| {
        row.iter()
            .zip(values)
            .all(|(&at, value)| PATTERNS[at].1 >> value & 1 == 1)
    };
    (0..9).all(|value| rows.iter().any(|row| matches(row, [value / 3, value % 3])))
}

fn total_function((number, rows): (usize, &Vec<Row>)) -> String {
    let branches: Vec<_> = rows
        .iter()
        .map(|row| format!("({}, {}) -> 1", PATTERNS[row[0]].0, PATTERNS[row[1]].0))
        .collect();
    format!(
        "fun f{number}( p : (small, small) ) : int {{ match p {{ {} }} }}\n",
        branches.join("; ")
    )
}

#[test]
fn a_match_is_refused_exactly_when_a_value_escapes() {
    let strategy = vec(prop::array::uniform2(0..PATTERNS.len()), 1..12);
    let mut runner = TestRunner::deterministic();
    let matches: Vec<_> = (0..400)
        .map(|_| strategy.new_tree(&mut runner).unwrap().current())
        .collect();
    let functions: String = matches.iter().enumerate().map(total_function).collect();
    let text = functions + "type never\nalias small = either<maybe<bool>,never>\n";
    let root = Root {
        path: Path::new("matches.kk"),
        bytes: text.as_bytes(),
    };
    let diagnostics =
        with_large_stack(|| analyse(root, &mut Disk::default(), &Options::default()).diagnostics);
    let lines = LineIndex::new(&text);
    let refused: Vec<_> = diagnostics
        .iter()
        .map(|each| lines.line(each.label.span.start) as usize)
        .collect();
    let partial: Vec<_> = (0..matches.len())
        .filter(|&number| !covers(&matches[number]))
        .collect();
    assert!(
        (100..300).contains(&partial.len()),
        "{} of the matches are partial",
        partial.len()
    );
    assert_eq!(refused, partial);
}
