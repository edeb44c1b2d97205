//! The hashes of the built-in types.

/// The digits of the golden ratio, whose bits have no pattern.
pub(super) const SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;

#[inline]
pub fn combine(earlier: i64, next: i64) -> i64 {
    let both = (earlier as u64).wrapping_add(1).wrapping_mul(SCATTER) ^ next as u64;
    // The upper half of the product has what the high bits contribute.
    let product = u128::from(both) * u128::from(SCATTER);
    (product >> 64) as i64 ^ product as i64
}

#[inline]
pub fn float(value: f64) -> i64 {
    // The sum turns -0.0 into 0.0, which it equals.
    combine(0, (value + 0.0).to_bits() as i64)
}

#[inline]
pub fn text(text: &str) -> i64 {
    let (words, rest) = text.as_bytes().as_chunks::<8>();
    let last = rest
        .iter()
        .fold(0, |word, &byte| word << 8 | i64::from(byte));
    let words = words.iter().map(|word| i64::from_le_bytes(*word));
    combine(words.fold(text.len() as i64, combine), last)
}
