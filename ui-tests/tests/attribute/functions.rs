use implik_macros::implicits;

use crate::scaled;

#[implicits]
fn total(items: &[i64], #[implicit] weight: impl Fn(i64) -> i64) -> i64 {
    match items {
        [] => 0,
        [first, rest @ ..] => weight(*first) + total(rest),
    }
}

#[implicits]
fn count_down(n: i64, #[implicit] mut visit: impl FnMut(i64)) {
    if n > 0 {
        visit(n);
        count_down(n - 1);
    }
}

#[implicits]
fn weight(n: i64, #[implicit] scale: i64) -> i64 {
    n * scale
}

#[implicits]
fn all_scaled(items: &[i64], #[implicit] scale: i64) -> impl Iterator<Item = i64> {
    items.iter().copied().map(scaled)
}

fn apply(function: fn(i64, i64) -> i64) -> i64 {
    function(3, 4)
}

#[implicits]
#[test]
fn a_closure_is_lent_also_by_a_recursive_call() {
    let offset = String::from("1");
    let weight = move |n: i64| n + offset.len() as i64;
    assert_eq!([total(&[1, 2]), total(&[3])], [5, 4]);
    let mut seen = Vec::new();
    let mut visit = |n| seen.push(n);
    count_down(2);
    count_down(1);
    assert_eq!(seen, [2, 1, 1]);
}

#[implicits]
#[test]
fn a_function_of_the_module_gets_its_own_implicits() {
    let scale = 10;
    assert_eq!(total(&[1, 2]), 30);
}

#[implicits]
#[test]
fn a_function_as_a_value_takes_its_implicits_along() {
    struct Table<F> {
        scaled: F,
    }
    let scale = 3;
    let table = Table { scaled };
    let function = scaled;
    assert_eq!([(table.scaled)(1), function(2), (scaled)(3)], [3, 6, 9]);
    assert_eq!(Vec::from_iter(all_scaled(&[1, 2])), [3, 6]);
}

#[implicits]
#[test]
fn a_function_in_a_variable_takes_references_of_any_lifetime() {
    fn length(text: &str, #[implicit] margin: usize) -> usize {
        text.len() + margin
    }
    let margin = 1;
    let length = length;
    assert_eq!([5, 50].map(|n| length(&n.to_string())), [2, 3]);
}

#[implicits]
#[test]
fn a_function_stays_whole_where_all_its_parameters_are_wanted() {
    let whole: fn(i64, i64) -> i64 = scaled;
    let cast = scaled as fn(i64, i64) -> i64;
    assert_eq!([whole(2, 5), cast(2, 6), apply(scaled)], [10, 12, 12]);
    assert_eq!([2, 3].into_iter().fold(1, scaled), 6);
}
