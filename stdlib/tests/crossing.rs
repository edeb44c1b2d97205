//! A Rust error that enters an exception comes out as it was.

use implik_std::crossing::{of_static, to_original};
use std::rc::Rc;

#[derive(Debug, PartialEq)]
struct Local(Rc<str>);

#[test]
fn an_error_that_is_not_send_comes_back() {
    let enter = |error: Local| of_static(&error).entry().enter(error);
    let (first, second) = (enter(Local("a".into())), enter(Local("b".into())));
    assert_eq!(first.message(), "Local(\"a\")");
    assert_eq!(to_original::<Local>(first), Local("a".into()));
    assert_eq!(to_original::<Local>(second), Local("b".into()));
}

#[test]
fn it_is_freed_with_its_exception() {
    let text: Rc<str> = "a".into();
    let error = Local(text.clone());
    let exception = of_static(&error).entry().enter(error);
    assert_eq!(Rc::strong_count(&text), 2);
    drop(exception);
    assert_eq!(Rc::strong_count(&text), 1);
}
