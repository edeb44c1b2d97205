#[path = "src/model.rs"]
mod model;

use std::collections::BTreeMap;

use model::Sale;

fn totals<'a, K: Ord>(all: &'a [Sale], key: impl Fn(&'a Sale) -> K) -> BTreeMap<K, i64> {
    let mut sums = BTreeMap::new();
    for sale in all.iter().filter(|sale| !sale.tags.is_empty()) {
        *sums.entry(key(sale)).or_insert(0) += sale.cents;
    }
    sums
}

fn main() {
    let all = model::sales(50000);
    let mut digest = 0;
    for _ in 0..60 {
        for (city, cents) in totals(std::hint::black_box(&all), |sale| sale.city.as_str()) {
            digest = (digest * 31 + city.chars().count() as i64 + cents) % 1_000_000_007;
        }
    }
    println!("{digest}");
}
