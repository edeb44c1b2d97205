//! Exceptions where they meet the user's Rust.

pub mod bank;

use std::error::Error as _;
use std::num::ParseIntError;

use implik_std::{Either, Error, Shared};

implik_macros::implicit! {
    #![deny_warnings]

    extern number( text : string ) : exn int
      rust inline "#1.parse::<i64>()"

    extern withdraw( amount : int ) : exn int
      rust "crate::bank::withdraw"

    extern spell( word : string ) : exn int
      rust "crate::bank::spell"

    pub struct rule( test : int -> exn int )

    pub fun pay( text : string ) : exn int
      withdraw(number(text))

    pub fun misspell( word : string ) : exn int
      spell(word)

    pub fun limit( most : int ) : rule
      Rule(fn(n) if n > most then throw("over") else n)

    pub fun passes( rule : rule, n : int ) : bool
      try({ (rule.test)(n) }).maybe.is-just

    pub fun sum-of( xs : list<int>, f : int -> exn int ) : exn int
      xs.map(f).sum

    pub fun square( n : int ) : int
      n * n
}

const LINE_OF_SQUARE: u32 = line!() - 3;

#[test]
fn a_rust_error_keeps_its_type() {
    let refused = pay("120").unwrap_err();
    assert_eq!(refused.downcast_ref(), Some(&bank::Refusal::Short(20)));
    assert_eq!(refused.message(), "refused");
    assert!(
        pay("x")
            .unwrap_err()
            .source()
            .unwrap()
            .is::<ParseIntError>()
    );
}

#[test]
fn an_error_that_borrows_leaves_its_message() {
    let error = misspell("teh").unwrap_err();
    assert_eq!(error.message(), "bad word teh");
    assert!(error.source().is_none());
}

#[test]
fn an_error_from_a_closure_comes_back_as_it_was() {
    let refuse = |n| Err(Error::wrap(bank::Refusal::Short(n)));
    let error = sum_of([7].into(), refuse).unwrap_err();
    assert_eq!(error.downcast_ref(), Some(&bank::Refusal::Short(7)));
}

#[test]
fn a_function_in_a_pub_type_keeps_its_rust_type() {
    assert!(passes(limit(3), 3) && !passes(limit(3), 4));
    assert_eq!((limit(3).test)(2), 2_i64);
    let test = Shared::new(|n: i64| n);
    assert!(passes(Rule { test }, 9));
}

#[test]
fn failures_name_their_line() {
    let place = format!("{}:{}", file!(), LINE_OF_SQUARE - 15);
    assert_eq!(
        format!("{:#}", pay("120").unwrap_err()),
        format!("refused\n  at {place}")
    );
    let panic = std::panic::catch_unwind(|| square(i64::MAX)).unwrap_err();
    let message: &String = panic.downcast_ref().unwrap();
    assert!(
        message.ends_with(&format!("at {}:{LINE_OF_SQUARE}", file!())),
        "{message}"
    );
}

#[test]
fn either_and_result_convert() {
    assert_eq!(Result::from(Either::<i64, &str>::Left(1)), Err(1));
    assert_eq!(Either::from(Ok::<_, i64>("a")), Either::Right("a"));
}
