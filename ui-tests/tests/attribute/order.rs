use implik_macros::implicits;

use crate::scaled;

#[implicits]
fn three(#[implicit] a: i64, #[implicit] b: i64, #[implicit] c: i64) -> [i64; 3] {
    [a, b, c]
}

struct Row(Vec<i64>);

#[implicits]
impl Row {
    fn with(mut self, first: i64, #[implicit] a: i64, #[implicit] b: i64) -> Self {
        self.0.extend([first, a, b]);
        self
    }
}

fn next(count: &mut i64) -> i64 {
    *count += 1;
    *count
}

#[implicits]
#[test]
fn named_arguments_run_as_they_are_written() {
    let n = &mut 0;
    assert_eq!(three(c = next(n), b = next(n), a = next(n)), [3, 2, 1]);
    assert_eq!(three(b = next(n), a = next(n), c = next(n)), [5, 4, 6]);
    let scale = 10;
    let nested = three(c = scaled(next(n)), a = scaled(next(n)), b = 0);
    assert_eq!(nested, [80, 0, 70]);
}

#[implicits]
#[test]
fn a_variable_is_read_before_a_later_argument_changes_it() {
    let mut n = 0;
    assert_eq!(three(c = n, a = next(&mut n), b = n), [1, 1, 0]);
}

#[implicits]
#[test]
fn the_receiver_and_positional_arguments_run_first() {
    let n = &mut 0;
    let row = Row(vec![next(n)])
        .with(next(n), b = next(n), a = next(n))
        .with(next(n), b = next(n), a = next(n));
    assert_eq!(row.0, [1, 2, 4, 3, 5, 7, 6]);
}
