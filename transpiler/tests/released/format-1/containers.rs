#[allow(unused_imports)]
pub use containers_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::complexity,
    clippy::eq_op,
    clippy::ifs_same_cond,
    clippy::impossible_comparisons,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::overly_complex_bool_expr,
    clippy::redundant_comparisons,
    clippy::style,
    dead_code
)]
mod containers_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Either, Error, Global, List, Stored, Str, cell, character, console,
        exception, int, list, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    /// The functions on maybe, either, tuples, vectors, errors and refs.
    /// status: 101 containers.kk out of cases
    fn none() -> Option<i64> {
        None
    }

    fn left() -> Either<Str, i64> {
        static VALUE: Global<Either<Str, i64>> = Global::new(|| Either::Left(
            Str::literal("no"),
        ));
        VALUE.get()
    }

    fn right() -> Either<Str, i64> {
        static VALUE: Global<Either<Str, i64>> = Global::new(|| Either::Right(4));
        VALUE.get()
    }

    fn risky(n: i64) -> i64 {
        if n < 0 { exception::raise("negative") } else { n }
    }

    fn outcome(r: Result<i64, Error>) -> Str {
        match exn_either(r) {
            Either::Left(e) => Str::literal("failed: ") + &exception::message(&e),
            Either::Right(n) => Str::literal("gave ") + &int::show(n),
        }
    }

    fn signs(rs: &List<Ordering>) -> List<i64> {
        list::map(rs, order_int)
    }

    fn swapped_in(n: i64) -> i64 {
        let cell = cell::allocate(n);
        let old = cell::load(&cell);
        cell::store(&cell, old.strict_mul(2));
        old.strict_add(cell::load(&cell))
    }

    fn unless(b: bool) -> i64 {
        (if b { implik_std::unmatched::<i64>("containers.kk:25") } else { 1 })
            .strict_abs()
    }

    fn main() {
        let full = Some(3_i64);
        console::println(
            &list::show(
                &List::from([
                    matches!(full, Some(_)),
                    matches!(full, None),
                    matches!(none(), Some(_)),
                    matches!(none(), None),
                    maybe_bool(&full),
                    maybe_bool(&none()),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    maybe_maybe(full, Str::literal("none"), int::show),
                    maybe_maybe(none(), Str::literal("none"), int::show),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    maybe_default(full, 0),
                    maybe_default(none(), 0),
                    maybe_unjust(full, "containers.kk(31)"),
                    maybe_expect(full, "needed"),
                ]),
                int::show,
            ),
        );
        console::println(
            &bool_show(
                matches!(
                    implik_std::catch(| | maybe_unjust(none(), "containers.kk(32)")),
                    Err(_)
                ),
            ),
        );
        console::println(&outcome(implik_std::catch(|| maybe_expect(none(), "needed"))));
        console::println(
            &list::show(
                &List::from([
                    maybe_map(full, |x| x.strict_add(1)),
                    maybe_map(none(), |x| x.strict_add(1)),
                    maybe_or(full, Some(9)),
                    maybe_or(none(), Some(9)),
                    maybe_or(none(), none()),
                ]),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    maybe_eq(full, full, |x, y| x == y),
                    maybe_eq(full, none(), |x, y| x == y),
                    maybe_eq(none(), none(), |x, y| x == y),
                    maybe_eq(full, Some(4), |x, y| x == y),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &signs(
                    &List::from([
                        maybe_cmp(none(), full, |x, y| i64::cmp(&x, &y)),
                        maybe_cmp(full, none(), |x, y| i64::cmp(&x, &y)),
                        maybe_cmp(none(), none(), |x, y| i64::cmp(&x, &y)),
                        maybe_cmp(full, Some(4), |x, y| i64::cmp(&x, &y)),
                    ]),
                ),
                int::show,
            ),
        );
        console::println(
            &((match Some(Some(-1_i64)) {
                Some(x) => {
                    Str::literal("Just(")
                        + &(match x {
                            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                            None => Str::literal("Nothing"),
                        }) + ")"
                }
                None => Str::literal("Nothing"),
            }) + " "
                + &(match Some(Str::literal("s")) {
                    Some(x) => Str::literal("Just(") + &text::show(&x) + ")",
                    None => Str::literal("Nothing"),
                }) + " "
                + &(match none() {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                })),
        );
        console::println(
            &list::show(
                &List::from([
                    matches!(left(), Either::Left(_)),
                    matches!(left(), Either::Right(_)),
                    matches!(right(), Either::Left(_)),
                    matches!(right(), Either::Right(_)),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &List::from([either_maybe(left()), either_maybe(right())]),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        console::println(
            &(either_show(
                either_map(left(), |x| x.strict_add(1)),
                |x| text::show(&x),
                int::show,
            ) + " "
                + &either_show(
                    either_map(right(), |x| x.strict_add(1)),
                    |x| text::show(&x),
                    int::show,
                )),
        );
        let two = (1_i64, Str::literal("b"));
        let three = (1_i64, Str::literal("b"), 'c');
        let four = (1_i64, Str::literal("b"), 'c', true);
        console::println(
            &tuple2_show((two.1.clone(), two.0), |x| text::show(&x), int::show),
        );
        console::println(
            &tuple3_show(
                (three.2, three.1.clone(), three.0),
                character::show,
                |x| text::show(&x),
                int::show,
            ),
        );
        console::println(
            &tuple2_show(
                ((four.3, four.2), (four.1, four.0)),
                |x| tuple2_show(x, bool_show, character::show),
                |x| tuple2_show(x, |x| text::show(&x), int::show),
            ),
        );
        console::println(
            &tuple2_show(
                tuple2_map((1_i64, 2_i64), |n| n.strict_mul(10)),
                int::show,
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    tuple2_eq(
                        two.clone(),
                        (1, Str::literal("b")),
                        |x, y| x == y,
                        |x, y| x.as_str() == y.as_str(),
                    ),
                    tuple2_eq(
                        two.clone(),
                        (1, Str::literal("c")),
                        |x, y| x == y,
                        |x, y| x.as_str() == y.as_str(),
                    ),
                    tuple3_eq(
                        three.clone(),
                        three.clone(),
                        |x, y| x == y,
                        |x, y| x.as_str() == y.as_str(),
                        |x, y| x == y,
                    ),
                    tuple3_eq(
                        three.clone(),
                        (1, Str::literal("b"), 'd'),
                        |x, y| x == y,
                        |x, y| x.as_str() == y.as_str(),
                        |x, y| x == y,
                    ),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &signs(
                    &List::from([
                        tuple2_cmp(
                            two.clone(),
                            (2, Str::literal("a")),
                            |x, y| i64::cmp(&x, &y),
                            text::compare,
                        ),
                        tuple2_cmp(
                            two.clone(),
                            (1, Str::literal("a")),
                            |x, y| i64::cmp(&x, &y),
                            text::compare,
                        ),
                        tuple2_cmp(
                            two.clone(),
                            two,
                            |x, y| i64::cmp(&x, &y),
                            text::compare,
                        ),
                        tuple3_cmp(
                            three.clone(),
                            (1, Str::literal("b"), 'd'),
                            |x, y| i64::cmp(&x, &y),
                            text::compare,
                            |x, y| char::cmp(&x, &y),
                        ),
                        tuple3_cmp(
                            three.clone(),
                            three,
                            |x, y| i64::cmp(&x, &y),
                            text::compare,
                            |x, y| char::cmp(&x, &y),
                        ),
                    ]),
                ),
                int::show,
            ),
        );
        console::println(&unit_show(()));
        let v = vector::from_list(List::from([10_i64, 20, 30]));
        let empty = vector::empty::<i64>();
        console::println(
            &list::show(
                &List::from([
                    vector::length(&v),
                    vector::length(&empty),
                    vector::length(&vector::filled(2, 'x')),
                    vector::length(&vector::filled(0, 'x')),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    vector::to_list(&v),
                    vector::to_list(&empty),
                    vector::to_list(&vector::filled(3, 7_i64)),
                    vector::to_list(&vector::generate(4, |i| i.strict_mul(i))),
                    vector::to_list(&vector::generate(0, |i| i)),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    vector::at(&v, 0),
                    vector::at(&v, 2),
                    vector::at(&v, 3),
                    vector::at(&empty, 0),
                ]),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        console::println(
            &list::show(
                &vector::to_list(&vector::map(&v, int::show)),
                |x| text::show(&x),
            ),
        );
        for &n in v.iter() {
            console::print(&int::show(n));
        }
        vector::foreach_indexed(
            &v,
            |i, n| {
                console::print(&(Str::literal(" ") + &int::show(i.strict_add(n))));
            },
        );
        console::println("");
        let good = implik_std::catch(|| risky(1));
        let bad = implik_std::catch(|| risky(-1));
        console::println(
            &list::show(
                &List::from([outcome(good.clone()), outcome(bad.clone())]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    matches!(good, Ok(_)),
                    matches!(good, Err(_)),
                    matches!(bad, Ok(_)),
                    matches!(bad, Err(_)),
                ]),
                bool_show,
            ),
        );
        console::println(
            &tuple2_show(
                (
                    List::from([
                        exn_default(good.clone(), 0),
                        exn_default(bad.clone(), 0),
                    ]),
                    List::from([exn_maybe(good.clone()), exn_maybe(bad.clone())]),
                ),
                |x| list::show(&x, int::show),
                |x| list::show(
                    &x,
                    |x| match x {
                        Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                        None => Str::literal("Nothing"),
                    },
                ),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    outcome(implik_std::catch(|| exn_untry(good.clone()))),
                    outcome(implik_std::catch(|| exn_untry(bad.clone()))),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &exception::handle(|| int::show(risky(-1)), |e| exception::message(&e)),
        );
        console::println(
            &int::show(
                exception::handle(
                    || exception::handle(|| risky(-1), |e| implik_std::throw(e)),
                    |e| text::count(&exception::message(&e)),
                ),
            ),
        );
        console::println(
            &int::show(
                exception::on_exit(
                    || {
                        console::print("left, ");
                    },
                    || 5_i64,
                ),
            ),
        );
        console::println(&int::show(swapped_in(5)));
        console::println(
            &list::show(
                &List::from([
                    vector::equal(&v, &v, |x, y| x == y),
                    vector::equal(&v, &empty, |x, y| x == y),
                    vector::equal(
                        &v,
                        &vector::from_list(List::from([10_i64, 20, 31])),
                        |x, y| x == y,
                    ),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &signs(
                    &List::from([
                        vector::compare(&v, &v, |x, y| i64::cmp(&x, &y)),
                        vector::compare(&empty, &v, |x, y| i64::cmp(&x, &y)),
                        vector::compare(
                            &v,
                            &vector::from_list(List::from([10_i64, 19])),
                            |x, y| i64::cmp(&x, &y),
                        ),
                    ]),
                ),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    outcome(implik_std::catch(|| vector::index(&v, 1))),
                    outcome(implik_std::catch(|| vector::index(&v, 3))),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &outcome(
                implik_std::catch(|| exception::on_exit(
                    || {
                        console::print("left, ");
                    },
                    || risky(-1),
                )),
            ),
        );
        console::println(
            &outcome(
                implik_std::catch(|| {
                    let Some(n) = none() else {
                        return implik_std::unmatched("containers.kk:74");
                    };
                    n
                }),
            ),
        );
        console::println(
            &outcome(
                implik_std::catch(|| {
                    let n = exception::raise::<i64>("untold");
                    n.strict_add(1)
                }),
            ),
        );
        console::println(
            &outcome(
                implik_std::catch(|| {
                    exception::raise::<i64>("a receiver")
                        .strict_add({
                            let Some(n) = none() else {
                                return implik_std::unmatched("containers.kk:76");
                            };
                            n
                        })
                }),
            ),
        );
        console::println(
            &int::show(
                exception::handle(
                    || exception::handle(
                        || risky(-1),
                        |e| implik_std::throw::<i64>(e).strict_add(1),
                    ),
                    |e| text::count(&exception::message(&e)),
                ),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    implik_std::catch(|| unless(false)),
                    implik_std::catch(|| unless(true)),
                ]),
                |x| error_show(x, int::show),
            ),
        );
        console::println(
            &int::show(
                exception::impossible::<
                    i64,
                >(Some(Str::literal("out of cases")), "containers.kk(79)")
                    .strict_add(1),
            ),
        );
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
    }

    fn either_maybe<A: Stored, B: Stored>(e: Either<A, B>) -> Option<B> {
        match e {
            Either::Left(_) => None,
            Either::Right(x) => Some(x),
        }
    }

    fn either_map<A: Stored, B: Stored, C: Stored>(
        e: Either<A, B>,
        f: impl Fn(B) -> C + Copy,
    ) -> Either<A, C> {
        match e {
            Either::Left(x) => Either::Left(x),
            Either::Right(x) => Either::Right(f(x)),
        }
    }

    fn either_show<A: Stored, B: Stored>(
        e: Either<A, B>,
        left_show: impl Fn(A) -> Str + Copy,
        right_show: impl Fn(B) -> Str + Copy,
    ) -> Str {
        match e {
            Either::Left(x) => Str::literal("Left(") + &left_show(x) + ")",
            Either::Right(x) => Str::literal("Right(") + &right_show(x) + ")",
        }
    }

    fn exn_default<A: Stored>(t: Result<A, Error>, def: A) -> A {
        match t {
            Ok(x) => x,
            Err(_) => def,
        }
    }

    fn exn_either<A: Stored>(t: Result<A, Error>) -> Either<Error, A> {
        match t {
            Ok(x) => Either::Right(x),
            Err(failure) => Either::Left(failure),
        }
    }

    fn exn_maybe<A: Stored>(t: Result<A, Error>) -> Option<A> {
        match t {
            Ok(x) => Some(x),
            Err(_) => None,
        }
    }

    fn exn_untry<A: Stored>(err: Result<A, Error>) -> A {
        match err {
            Ok(x) => x,
            Err(failure) => implik_std::throw(failure),
        }
    }

    fn error_show<A: Stored>(
        t: Result<A, Error>,
        show: impl Fn(A) -> Str + Copy,
    ) -> Str {
        match t {
            Ok(x) => Str::literal("Ok(") + &show(x) + ")",
            Err(failure) => {
                Str::literal("Error(") + &text::show(&exception::message(&failure)) + ")"
            }
        }
    }

    fn maybe_maybe<A: Stored, B: Stored>(
        m: Option<A>,
        on_nothing: B,
        on_just: impl Fn(A) -> B + Copy,
    ) -> B {
        match m {
            Some(x) => on_just(x),
            None => on_nothing,
        }
    }

    fn maybe_default<A: Stored>(m: Option<A>, nothing: A) -> A {
        match m {
            Some(x) => x,
            None => nothing,
        }
    }

    fn maybe_unjust<A: Stored>(m: Option<A>, kk_file_line: &str) -> A {
        match m {
            Some(x) => x,
            None => {
                exception::raise(
                    &(Str::literal("unexpected Nothing in ") + kk_file_line),
                )
            }
        }
    }

    fn maybe_expect<A: Stored>(m: Option<A>, error_msg: &str) -> A {
        match m {
            Some(x) => x,
            None => exception::raise(error_msg),
        }
    }

    fn maybe_map<A: Stored, B: Stored>(
        m: Option<A>,
        f: impl Fn(A) -> B + Copy,
    ) -> Option<B> {
        match m {
            Some(x) => Some(f(x)),
            None => None,
        }
    }

    fn maybe_or<A: Stored>(m1: Option<A>, m2: Option<A>) -> Option<A> {
        match m1 {
            Some(x) => Some(x),
            None => m2,
        }
    }

    fn maybe_bool<A: Stored>(mb: &Option<A>) -> bool {
        matches!(mb, Some(_))
    }

    fn maybe_eq<A: Stored>(
        mb1: Option<A>,
        mb2: Option<A>,
        eq: impl Fn(A, A) -> bool + Copy,
    ) -> bool {
        match mb1 {
            Some(x) => {
                match mb2 {
                    Some(y) => eq(x, y),
                    _ => false,
                }
            }
            None => matches!(mb2, None),
        }
    }

    fn maybe_cmp<A: Stored>(
        mb1: Option<A>,
        mb2: Option<A>,
        cmp: impl Fn(A, A) -> Ordering + Copy,
    ) -> Ordering {
        match mb1 {
            Some(x) => {
                match mb2 {
                    Some(y) => cmp(x, y),
                    None => Ordering::Greater,
                }
            }
            None => {
                match mb2 {
                    None => Ordering::Equal,
                    Some(_) => Ordering::Less,
                }
            }
        }
    }

    fn order_int(x: Ordering) -> i64 {
        match x {
            Ordering::Less => -1,
            Ordering::Equal => 0,
            Ordering::Greater => 1,
        }
    }

    fn unit_show(_u: ()) -> Str {
        Str::literal("()")
    }

    fn tuple2_map<A: Stored, B: Stored>(t: (A, A), f: impl Fn(A) -> B + Copy) -> (B, B) {
        let (x, y) = t;
        (f(x), f(y))
    }

    fn tuple2_show<A: Stored, B: Stored>(
        x: (A, B),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
    ) -> Str {
        let (x1, x2) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + ")"
    }

    fn tuple2_eq<A: Stored, B: Stored>(
        x: (A, B),
        y: (A, B),
        fst_eq: impl Fn(A, A) -> bool + Copy,
        snd_eq: impl Fn(B, B) -> bool + Copy,
    ) -> bool {
        let (x1, x2) = x;
        let (y1, y2) = y;
        fst_eq(x1, y1) && snd_eq(x2, y2)
    }

    fn tuple2_cmp<A: Stored, B: Stored>(
        x: (A, B),
        y: (A, B),
        fst_cmp: impl Fn(A, A) -> Ordering + Copy,
        snd_cmp: impl Fn(B, B) -> Ordering + Copy,
    ) -> Ordering {
        let (x1, x2) = x;
        let (y1, y2) = y;
        let decided = fst_cmp(x1, y1);
        match decided {
            Ordering::Equal => snd_cmp(x2, y2),
            _ => decided,
        }
    }

    fn tuple3_show<A: Stored, B: Stored, C: Stored>(
        x: (A, B, C),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
        thd_show: impl Fn(C) -> Str + Copy,
    ) -> Str {
        let (x1, x2, x3) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + "," + &thd_show(x3)
            + ")"
    }

    fn tuple3_eq<A: Stored, B: Stored, C: Stored>(
        x: (A, B, C),
        y: (A, B, C),
        fst_eq: impl Fn(A, A) -> bool + Copy,
        snd_eq: impl Fn(B, B) -> bool + Copy,
        thd_eq: impl Fn(C, C) -> bool + Copy,
    ) -> bool {
        let (x1, x2, x3) = x;
        let (y1, y2, y3) = y;
        fst_eq(x1, y1) && snd_eq(x2, y2) && thd_eq(x3, y3)
    }

    fn tuple3_cmp<A: Stored, B: Stored, C: Stored>(
        x: (A, B, C),
        y: (A, B, C),
        fst_cmp: impl Fn(A, A) -> Ordering + Copy,
        snd_cmp: impl Fn(B, B) -> Ordering + Copy,
        thd_cmp: impl Fn(C, C) -> Ordering + Copy,
    ) -> Ordering {
        let (x1, x2, x3) = x;
        let (y1, y2, y3) = y;
        let decided = fst_cmp(x1, y1);
        match decided {
            Ordering::Equal => {
                let decided = snd_cmp(x2, y2);
                match decided {
                    Ordering::Equal => thd_cmp(x3, y3),
                    _ => decided,
                }
            }
            _ => decided,
        }
    }

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}
