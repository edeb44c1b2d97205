//! Exceptions, variables, globals and the uniform fallback.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use implik_std::{
    Boxed, Either, Error, Fn2, Global, List, Ref, Shared, Str, Var, catch, convert, system, throw,
};

#[test]
fn catch_takes_exceptions_and_lets_panics_pass() {
    assert_eq!(
        catch(|| throw::<()>(Error::new("no"))),
        Err(Error::new("no"))
    );
    assert!(
        std::panic::catch_unwind(|| catch(|| std::panic::panic_any(Error::new("a panic"))))
            .is_err()
    );
}

#[test]
#[allow(clippy::needless_borrow)]
fn any_rust_error_has_a_message() {
    use implik_std::failure::*;
    struct Mute;
    assert_eq!((&&&Failure(&"shown")).message(), "shown");
    assert_eq!(
        (&&&Failure(&Some("debugged"))).message(),
        "Some(\"debugged\")"
    );
    assert!((&&&Failure(&Mute)).message().ends_with("Mute"));
}

#[test]
fn a_lent_variable_writes_through() {
    let mut log = vec![1];
    let lent = Var::lend(&mut log);
    lent.borrow_mut().push(2);
    assert_eq!(lent.borrow().len() + lent.borrow().len(), 4);
    lent.set([lent.take(), vec![3]].concat());
    assert_eq!(log, [1, 2, 3]);
}

#[test]
fn a_global_is_computed_once_and_may_read_another() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    static INNER: Global<Ref<usize>> = Global::new(|| Ref::new(RUNS.fetch_add(1, SeqCst)));
    static OUTER: Global<usize> = Global::new(|| INNER.get().get() + 10);
    assert_eq!(OUTER.get(), 10);
    INNER.get().set(5);
    assert_eq!(
        (OUTER.get(), INNER.get().get(), RUNS.load(SeqCst)),
        (10, 5, 1)
    );
}

#[test]
fn a_value_converts_between_its_forms() {
    type Plain = List<(i64, Either<Str, Option<bool>>)>;
    let plain: Plain = List::from([
        (1, Either::Left("a".into())),
        (2, Either::Right(Some(true))),
    ]);
    let boxed: Boxed = convert(plain.clone());
    let partly: List<(Boxed, Either<Str, Boxed>)> = convert(boxed.clone());
    assert_eq!(convert::<_, Plain>(convert::<_, Boxed>(partly)), plain);
    assert_eq!(convert::<_, Plain>(convert::<_, Boxed>(boxed)), plain);
}

#[test]
fn a_converted_function_converts_its_arguments() {
    let length: Fn2<List<i64>, i64, i64> = Shared::new(|items, more| items.len() as i64 + more);
    let other: Fn2<List<Boxed>, Boxed, i64> = convert(convert::<_, Boxed>(length));
    assert_eq!(other(List::from([convert(7_i64)]), convert(10_i64)), 11);
}

#[test]
fn a_converted_cell_is_the_same_cell() {
    let cell = Ref::new(List::from([1_i64]));
    let view: Ref<List<Boxed>> = convert(cell.clone());
    *view.var().borrow_mut() = List::from([convert(2_i64), convert(3_i64)]);
    assert_eq!(cell.get(), List::from([2, 3]));
    cell.set(List::Nil);
    assert!(view.var().borrow().is_empty());
}

#[test]
fn paths_lose_what_says_nothing() {
    let paths = ["", "/", "a//b/./c/", "../a/../../b", "/a/.."].map(system::normalise);
    assert_eq!(paths, [".", "/", "a/b/c", "../../b", "/"]);
}

#[cfg(feature = "sync")]
#[test]
fn values_are_shared_between_threads() {
    static CELL: Global<Ref<i64>> = Global::new(|| Ref::new(0));
    let items = implik_std::list::range(1, 200_000);
    let add: Fn2<i64, i64, i64> = Shared::new(|a, b| a + b);
    std::thread::scope(|scope| {
        for (items, add) in [(items.clone(), add.clone()), (items, add)] {
            scope.spawn(move || *CELL.get().var().borrow_mut() += items.into_iter().fold(0, &*add));
        }
    });
    assert_eq!(CELL.get().get(), 200_000 * 200_001);
}
