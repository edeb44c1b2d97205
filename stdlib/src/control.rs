//! Loops. A direct call with a literal function becomes a Rust loop instead.

pub fn repeat_while(condition: impl Fn() -> bool, action: impl Fn()) {
    while condition() {
        action();
    }
}

pub fn repeat(count: i64, action: impl Fn()) {
    for _ in 0..count {
        action();
    }
}

pub fn count(end: i64, action: impl Fn(i64)) {
    for index in 0..end {
        action(index);
    }
}

pub fn count_between(first: i64, last: i64, action: impl Fn(i64)) {
    // A `for` over an inclusive range makes one more test in each round.
    (first..=last).for_each(action);
}

pub fn search<A>(end: i64, action: impl Fn(i64) -> Option<A>) -> Option<A> {
    (0..end).find_map(action)
}

pub fn search_between<A>(first: i64, last: i64, action: impl Fn(i64) -> Option<A>) -> Option<A> {
    (first..=last).find_map(action)
}

pub fn fold<A>(end: i64, start: A, step: impl Fn(i64, A) -> A) -> A {
    (0..end).fold(start, |total, index| step(index, total))
}

pub fn fold_between<A>(first: i64, last: i64, start: A, step: impl Fn(i64, A) -> A) -> A {
    (first..=last).fold(start, |total, index| step(index, total))
}

pub fn run<A>(action: impl Fn() -> A) -> A {
    action()
}
