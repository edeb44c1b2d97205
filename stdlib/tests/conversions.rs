//! What conversions keep alive, and what they share.

use std::sync::Arc;

use implik_std::{Boxed, Fn1, List, Shared, Uniform, convert, converting};

/// Its count tells how many copies are alive.
#[derive(Clone, Default)]
struct Token(Arc<()>);

impl Uniform for Token {
    type Open = Self;
}

impl Token {
    fn copies(&self) -> usize {
        Arc::strong_count(&self.0) - 1
    }

    fn cross_in_list(&self, length: usize) {
        let list: List<Token> = std::iter::repeat_n(self.clone(), length).collect();
        assert_eq!(convert::<_, List<Boxed>>(list).len(), length);
    }
}

#[test]
fn a_small_conversion_keeps_nothing() {
    let token = Token::default();
    token.cross_in_list(8);
    assert_eq!(token.copies(), 0);
}

#[test]
fn a_call_from_rust_leaves_nothing_behind() {
    let token = Token::default();
    converting(|| {
        converting(|| token.cross_in_list(1000));
        assert!(token.copies() > 0);
    });
    assert_eq!(token.copies(), 0);
}

#[test]
fn what_is_no_longer_in_use_does_not_pile_up() {
    let token = Token::default();
    for _ in 0..200 {
        token.cross_in_list(1000);
        assert!(token.copies() <= 10_000);
    }
}

#[test]
fn a_function_that_comes_back_is_the_same_function() {
    let function: Fn1<(i64, i64), i64> = Shared::new(|(a, b)| a - b);
    let open: Fn1<Boxed, Boxed> = convert(function.clone());
    let other: Fn1<(Boxed, Boxed), i64> = convert(open);
    assert_eq!(other((convert(5_i64), convert(3_i64))), 2);
    assert!(Shared::ptr_eq(&convert(other), &function));
}
