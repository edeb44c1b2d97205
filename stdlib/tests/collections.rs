//! The sorted map and the heap, against those of Rust's library.

use std::cell::Cell;
use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, BinaryHeap};

use implik_std::sorted_map::{self, SortedMap};
use implik_std::{Boxed, Vector, convert, heap, in_place};

/// The same numbers in every run.
struct Numbers(u64);

impl Numbers {
    fn below(&mut self, limit: i64) -> i64 {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.0 >> 33) as i64 % limit
    }
}

fn assert_alike(map: &SortedMap<i64, i64>, model: &BTreeMap<i64, i64>) {
    let pair = |(key, value): (&i64, &i64)| (*key, *value);
    assert!(sorted_map::each_entry(map).eq(model.iter().map(pair)));
    assert_eq!(sorted_map::count(map), model.len() as i64);
    assert_eq!(sorted_map::minimum(map), model.first_key_value().map(pair));
    assert_eq!(sorted_map::maximum(map), model.last_key_value().map(pair));
}

#[test]
fn a_map_and_its_old_versions_agree_with_a_model() {
    let mut numbers = Numbers(1);
    for keys in [8, 100, 3_000, 40_000] {
        let mut map = sorted_map::empty(i64::cmp);
        let mut model = BTreeMap::new();
        let mut versions = Vec::new();
        // The map grows, shrinks to nearly nothing, and grows again.
        for removals in [1, 10, 3] {
            for step in 0..keys.max(500) {
                let key = numbers.below(keys);
                if numbers.below(10) < removals {
                    let key = model.range(key..).next().map_or(key, |(next, _)| *next);
                    map = sorted_map::remove(map, &key);
                    model.remove(&key);
                } else if step % 3 == 0 {
                    map = sorted_map::update(map, &key, step, |value| value + 1);
                    *model.entry(key).or_insert(step) += 1;
                } else if let Ok(value) = sorted_map::slot(&mut map, &key) {
                    *value -= 1;
                    *model.get_mut(&key).unwrap() -= 1;
                } else {
                    sorted_map::set(&mut map, key, step);
                    assert_eq!(model.insert(key, step), None);
                }
                let key = numbers.below(keys);
                assert_eq!(sorted_map::lookup(&map, &key), model.get(&key).copied());
                if numbers.below(keys / 8) == 0 {
                    versions.push((map.clone(), model.clone()));
                }
            }
            assert_alike(&map, &model);
        }
        assert!(versions.len() > 10);
        for (map, model) in &versions {
            assert_alike(map, model);
        }
    }
}

#[test]
fn an_inconsistent_order_loses_no_entry() {
    thread_local!(static ANSWERS: Cell<u64> = const { Cell::new(7) });
    let order = |_: &i64, _: &i64| {
        let mut numbers = Numbers(ANSWERS.get());
        let answer = (numbers.below(41) - 20).cmp(&0);
        ANSWERS.set(numbers.0);
        answer
    };
    let mut map = sorted_map::empty(order);
    let mut queue = heap::empty(order);
    for key in 0..5_000 {
        map = sorted_map::insert(map, key, ());
        heap::push(&mut queue, key);
    }
    assert!(sorted_map::count(&map) > 2_000);
    while sorted_map::count(&map) > 0 {
        map = sorted_map::remove(map, &0);
        if sorted_map::count(&map) % 500 == 0 {
            assert_eq!(
                sorted_map::each_key(&map).count() as i64,
                sorted_map::count(&map)
            );
        }
    }
    assert_eq!(heap::each_item(queue).sum::<i64>(), (0..5_000).sum::<i64>());
}

#[test]
fn an_update_changes_an_unshared_value_in_place() {
    let mut first = Vec::with_capacity(2);
    first.push(1);
    let address = first.as_ptr();
    let map = sorted_map::insert(sorted_map::empty(i64::cmp), 0, Vector::from(first));
    let map = sorted_map::update(map, &0, Vector::default(), |mut items| {
        in_place::push(&mut items, 2);
        items
    });
    let items = sorted_map::lookup(&map, &0).unwrap();
    assert_eq!((&items[..], items.as_ptr()), (&[1, 2][..], address));
}

#[test]
fn a_map_keeps_its_order_and_entries_in_another_form() {
    let descending = |one: &i64, other: &i64| -> Ordering { other.cmp(one) };
    let map = sorted_map::of((0..2_000).map(|key| (key, -key)).collect(), descending);
    let open: SortedMap<Boxed, Boxed> = convert(map);
    let open = sorted_map::insert(open, convert(2_000_i64), convert(-2_000_i64));
    let map: SortedMap<i64, i64> = convert(open);
    assert!(sorted_map::each_entry(&map).eq((0..=2_000).rev().map(|key| (key, -key))));
    assert_eq!(sorted_map::lookup(&map, &77), Some(-77));
}

#[test]
fn a_heap_agrees_with_a_model() {
    let mut numbers = Numbers(2);
    let mut queue = heap::empty(i64::cmp);
    let mut model = BinaryHeap::new();
    for pops in [5, 2, 8] {
        for _ in 0..3_000 {
            if numbers.below(10) < pops {
                assert_eq!(heap::pop(&mut queue).map(Reverse), model.pop());
            } else {
                let item = numbers.below(200);
                heap::push(&mut queue, item);
                model.push(Reverse(item));
            }
        }
    }
}
