//! The sort is stable, and survives any order.

use std::cell::Cell;
use std::cmp::Ordering;

use implik_std::sorting::sorted;

/// Pairs of a key below `keys` and a position, in several arrangements and many lengths.
fn samples(keys: u64) -> impl Iterator<Item = Vec<(u64, u64)>> {
    let arrangements: [fn(u64) -> u64; 4] = [
        |i| i.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40,
        |i| i,
        |i| 5000 - i,
        |i| i.abs_diff(300),
    ];
    (0..70).chain([97, 600, 5000]).flat_map(move |length| {
        arrangements.map(|key| (0..length).map(|i| (key(i) % keys, i)).collect())
    })
}

#[test]
fn equal_items_keep_their_order() {
    for items in [1, 3, 50, 1 << 20].into_iter().flat_map(samples) {
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        assert_eq!(sorted(items.clone(), |a, b| a.0.cmp(&b.0)), expected);
        let never_equal = |a: (u64, u64), b: (u64, u64)| a.0.cmp(&b.0).then(Ordering::Less);
        assert_eq!(sorted(items, never_equal), expected);
    }
}

#[test]
fn an_order_that_contradicts_itself_loses_no_item() {
    let calls = Cell::new(0_u64);
    for items in samples(1 << 20) {
        let mut mixed = sorted(items.clone(), |_, _| {
            calls.set(
                calls
                    .get()
                    .wrapping_mul(6_364_136_223_846_793_005)
                    .wrapping_add(1),
            );
            (calls.get() >> 62).cmp(&1)
        });
        mixed.sort_by_key(|item| item.1);
        assert_eq!(mixed, items);
    }
}
