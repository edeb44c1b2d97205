//! Generated code allocates as often as `docs/performance.md` says, so that reuse cannot silently
//! stop. The build is unoptimised, so rustc takes no allocation away.

use implik_std::List;

mod groups {
    implik_macros::implicit!(file = "tests/allocations/groups.kk");
}
mod lists {
    implik_macros::implicit!(file = "tests/allocations/lists.kk");
}
mod loops {
    implik_macros::implicit!(file = "tests/allocations/loops.kk");
}
mod trees {
    implik_macros::implicit!(file = "tests/allocations/trees.kk");
}

const LENGTH: i64 = 1000;

/// The result, and how often this thread allocated for it. Growing a block counts too.
fn counted<T>(work: impl FnOnce() -> T) -> (T, i64) {
    let mut result = None;
    let count = allocation_counter::measure(|| result = Some(work())).count_total;
    (result.unwrap(), count.try_into().unwrap())
}

fn numbers() -> List<i64> {
    (1..=LENGTH).collect()
}

/// With unshared cells `change` allocates nothing, and with shared ones a cell for each result.
#[track_caller]
fn assert_reuses(change: fn(List<i64>) -> List<i64>, expected: impl Iterator<Item = i64>) {
    let expected: List<_> = expected.collect();
    let unshared = numbers();
    assert_eq!(counted(|| change(unshared)), (expected.clone(), 0));

    let shared = numbers();
    let cells = expected.len().try_into().unwrap();
    assert_eq!(counted(|| change(shared.clone())), (expected, cells));
    assert_eq!(shared, numbers());
}

#[test]
fn the_library_allocates_one_cell_for_each_result() {
    let shared = numbers();
    let doubled = (1..=LENGTH).map(|n| n * 2).collect();
    assert_eq!(
        counted(|| lists::doubled(shared.clone())),
        (doubled, LENGTH)
    );
    let evens = (2..=LENGTH).step_by(2).collect();
    assert_eq!(
        counted(|| lists::evens(shared.clone())),
        (evens, LENGTH / 2)
    );
}

#[test]
fn a_chain_shares_the_list_that_an_append_ends_in() {
    let shared = numbers();
    let (rest, count) = counted(|| lists::past_a_prefix(shared.clone()));
    assert_eq!(rest, [2].into_iter().chain(1..=LENGTH).collect());
    assert!(count <= 4, "{count} allocations");
    let (first, count) = counted(|| lists::first_of_both(shared.clone()));
    assert_eq!(first, 7);
    assert!(count <= 2, "{count} allocations");
    let sum = LENGTH * (LENGTH + 1);
    assert_eq!(counted(|| lists::sum_of_both(shared.clone())), (sum, 0));
}

#[test]
fn a_map_changes_in_place_though_a_later_argument_reads_it() {
    let (most, count) = counted(|| loops::tallied(LENGTH));
    assert_eq!(most, LENGTH / 4);
    assert!(count <= 10, "{count} allocations");
}

#[test]
fn map_reuses_cells() {
    assert_reuses(lists::raised, 2..=LENGTH + 1);
}

#[test]
fn filter_reuses_cells() {
    assert_reuses(lists::odds, (1..=LENGTH).step_by(2));
}

#[test]
fn reversal_reuses_cells() {
    let reversed = |list| lists::reversed_onto(list, List::default());
    assert_reuses(reversed, (1..=LENGTH).rev());
}

#[test]
fn a_call_under_a_constructor_allocates_only_its_cells() {
    let expected = (1..=LENGTH).rev().collect();
    assert_eq!(counted(|| lists::countdown(LENGTH)), (expected, LENGTH));
}

/// The keys from 1 to 7, in three full levels.
fn full_tree() -> trees::Tree {
    let keys = [4, 2, 6, 1, 3, 5, 7].into_iter();
    keys.fold(trees::empty(), trees::insert)
}

#[test]
fn insertion_allocates_one_node_and_what_is_shared_of_its_path() {
    assert_eq!(counted(full_tree).1, 7);

    let shared = full_tree();
    let (larger, count) = counted(|| trees::insert(shared.clone(), 8));
    assert_eq!((trees::keys(larger), count), ((1..=8).collect(), 4));
}

#[test]
fn rebuilding_a_tree_reuses_its_nodes() {
    let unshared = full_tree();
    let (mirrored, count) = counted(|| trees::mirrored(unshared));
    assert_eq!((trees::keys(mirrored), count), ((1..=7).rev().collect(), 0));

    let shared = full_tree();
    assert_eq!(counted(|| trees::mirrored(shared.clone())).1, 7);
}

#[test]
fn a_node_is_reused_by_the_function_that_builds_the_next() {
    let unshared = full_tree();
    let (negated, count) = counted(|| trees::negated(unshared));
    assert_eq!((trees::keys(negated), count), ((1..=7).rev().collect(), 0));
}

#[test]
fn appending_in_a_loop_only_grows_the_string() {
    let (length, count) = counted(|| loops::appended(LENGTH));
    assert_eq!(length, 2 * LENGTH);
    let doublings = i64::from(length.ilog2());
    assert!((1..=doublings).contains(&count), "{count} allocations");
}

#[test]
fn literals_and_short_strings_are_free() {
    assert_eq!(counted(|| loops::short_text(123)), (5, 0));
}

#[test]
fn a_loop_over_a_var_is_free() {
    assert_eq!(counted(|| loops::squares(10)), (385, 0));
}

#[test]
fn a_closure_allocates_only_if_it_is_kept() {
    assert_eq!(counted(|| loops::only_called(10)), (22, 0));
    assert_eq!(counted(|| loops::returned(10)), (20, 1));
}

#[test]
fn a_known_group_is_never_built() {
    assert_eq!(counted(|| groups::number(2)), (6, 0));
}

#[test]
fn a_group_from_a_rule_keeps_at_most_the_function_of_its_premise() {
    let (pair, count) = counted(|| groups::pair(2));
    assert_eq!(pair, (4, 9));
    assert!(count <= 1, "{count} allocations");
}
