//! Random numbers: a counter, mixed as in Steele, Lea and Flood's SplitMix.

use super::Vector;
use super::hash::SCATTER;
use std::cell::Cell;
use std::hash::{BuildHasher, RandomState};

thread_local! {
    static COUNTER: Cell<Option<u64>> = const { Cell::new(None) };
}

pub fn seed(seed: i64) {
    COUNTER.set(Some(seed as u64));
}

/// Rust gives each `RandomState` other keys, starting from the system's randomness.
pub fn unseeded() -> i64 {
    RandomState::new().hash_one(0_u8) as i64
}

#[inline]
pub fn int() -> i64 {
    let earlier = COUNTER.get().unwrap_or_else(|| unseeded() as u64);
    let mut bits = earlier.wrapping_add(SCATTER);
    COUNTER.set(Some(bits));
    bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    (bits ^ bits >> 31) as i64
}

pub fn between(least: i64, greatest: i64) -> i64 {
    if greatest <= least {
        return least;
    }
    let width = greatest.abs_diff(least);
    // A remainder would favour the small numbers.
    loop {
        let offset = int() as u64 >> width.leading_zeros();
        if offset <= width {
            return least.wrapping_add_unsigned(offset);
        }
    }
}

/// From as many of the bits as a float can hold.
#[inline]
pub fn fraction(bits: i64) -> f64 {
    (bits as u64 >> 11) as f64 / (1_u64 << 53) as f64
}

pub fn shuffle<A: Clone>(mut items: Vector<A>) -> Vector<A> {
    let places = items.0.make_mut();
    for last in 1..places.len() {
        places.swap(last, between(0, last as i64) as usize);
    }
    items
}
