#[allow(unused_imports)]
pub use lists_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::complexity,
    clippy::eq_op,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::style,
    dead_code
)]
mod lists_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Global, List, Stored, Str, Value, character, console, int, list, text,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    /// The functions on lists.
    fn none() -> List<i64> {
        static VALUE: Global<List<i64>> = Global::new(|| List::Nil);
        VALUE.get()
    }

    fn xs() -> List<i64> {
        static VALUE: Global<List<i64>> = Global::new(|| List::from([3, 1, 4, 1, 5]));
        VALUE.get()
    }

    fn no_words() -> List<Str> {
        static VALUE: Global<List<Str>> = Global::new(|| List::Nil);
        VALUE.get()
    }

    fn shapes() {
        console::println(
            &tuple2_show(
                (list::head(&xs()), list::head(&none())),
                shapes_show,
                shapes_show,
            ),
        );
        console::println(
            &tuple2_show(
                (ordefault_head(&xs(), 9), ordefault_head(&none(), 9)),
                int::show,
                int::show,
            ),
        );
        console::println(
            &tuple2_show(
                (list::tail(&xs()), list::tail(&none())),
                |x| shapes_show_2(&x),
                |x| shapes_show_2(&x),
            ),
        );
        console::println(
            &tuple2_show(
                (list::last(&xs()), list::last(&none())),
                shapes_show_3,
                shapes_show_3,
            ),
        );
        console::println(
            &tuple3_show(
                (
                    list::init(&xs()),
                    list::init(&none()),
                    list::init(&List::from([1_i64])),
                ),
                |x| shapes_show_4(&x),
                |x| shapes_show_4(&x),
                |x| shapes_show_4(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::is_empty(&xs()),
                    list::is_empty(&none()),
                    matches!(xs(), List::Cons(_)),
                    matches!(none(), List::Cons(_)),
                    matches!(xs(), List::Nil),
                    matches!(none(), List::Nil),
                ]),
                bool_show,
            ),
        );
        console::println(
            &tuple3_show(
                (
                    list_single(Str::literal("s")),
                    list::length(&xs()),
                    list::length(&none()),
                ),
                |x| list::show(&x, |x| text::show(&x)),
                int::show,
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::range(1, 4),
                    list::range(2, 2),
                    list::range(3, 1),
                    list::range(-2, 0),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::stride(1, 10, 3),
                    list::stride(1, 9, 3),
                    list::stride(5, 1, 2),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(&list::generate(1, 3, |i| i.strict_mul(i)), int::show),
        );
        console::println(
            &list::show(&list::generate(1, 0, |i| i.strict_mul(i)), int::show),
        );
        console::println(
            &list::show(
                &List::from([list::characters('a', 'e'), list::characters('e', 'a')]),
                |x| list::show(&x, character::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([maybe_list(Some(1_i64)), maybe_list(None)]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::equal(&xs(), &xs(), |x, y| x == y),
                    list::equal(&xs(), &none(), |x, y| x == y),
                    list::equal(&none(), &none(), |x, y| x == y),
                    list::equal(
                        &List::from([1_i64, 2]),
                        &List::from([1, 3]),
                        |x, y| x == y,
                    ),
                    list::equal(
                        &List::from([1_i64]),
                        &List::from([1, 1]),
                        |x, y| x == y,
                    ),
                    !list::equal(&xs(), &none(), |x, y| x == y),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &list::map(
                    &List::from([
                        list::compare(&xs(), &xs(), |x, y| i64::cmp(&x, &y)),
                        list::compare(&none(), &xs(), |x, y| i64::cmp(&x, &y)),
                        list::compare(&xs(), &none(), |x, y| i64::cmp(&x, &y)),
                        list::compare(
                            &List::from([1_i64, 9]),
                            &List::from([2]),
                            |x, y| i64::cmp(&x, &y),
                        ),
                        list::compare(
                            &List::from([2_i64]),
                            &List::from([1, 9]),
                            |x, y| i64::cmp(&x, &y),
                        ),
                    ]),
                    order_int,
                ),
                int::show,
            ),
        );
        console::println(
            &(list::show(
                &List::from([List::from([1_i64]), List::Nil]),
                |x| list::show(&x, int::show),
            ) + &list::show(&none(), int::show)),
        );
        console::println(
            &(list::show(&xs(), |n| Str::literal("#") + &int::show(n))
                + &list::show(&none(), |_n| Str::literal("#"))),
        );
        console::println(
            &list::show(
                &list::zip(&xs(), &List::from([Str::literal("a"), Str::literal("b")])),
                |x| tuple2_show(x, int::show, |x| text::show(&x)),
            ),
        );
        console::println(
            &list::show(
                &list::zip(&none(), &xs()),
                |x| tuple2_show(x, int::show, int::show),
            ),
        );
        console::println(
            &tuple2_show(
                list::unzip(
                    &List::from([(1_i64, Str::literal("a")), (2, Str::literal("b"))]),
                ),
                |x| list::show(&x, int::show),
                |x| list::show(&x, |x| text::show(&x)),
            ),
        );
        console::println(
            &tuple2_show(
                list::unzip(&list::zip(&none(), &none())),
                |x| shapes_show_5(&x),
                |x| shapes_show_5(&x),
            ),
        );
        console::println(
            &tuple3_show(
                list::unzip3(
                    &List::from([
                        (1_i64, Str::literal("a"), 'x'),
                        (2, Str::literal("b"), 'y'),
                    ]),
                ),
                |x| list::show(&x, int::show),
                |x| list::show(&x, |x| text::show(&x)),
                |x| list::show(&x, character::show),
            ),
        );
        for &n in List::from([-1_i64, 0, 2, 5, 9]).iter() {
            console::println(
                &tuple3_show(
                    (list::take(&xs(), n), list::skip(&xs(), n), list::split(&xs(), n)),
                    |x| shapes_show_6(&x),
                    |x| shapes_show_6(&x),
                    |x| tuple2_show(x, |x| shapes_show_6(&x), |x| shapes_show_6(&x)),
                ),
            );
        }
        console::println(
            &list::show(
                &List::from([
                    list::replicate(7_i64, 3),
                    list::replicate(7, 0),
                    list::replicate(7, -2),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::reverse(xs()),
                    list::reverse(none()),
                    list::reverse_append(List::from([1, 2]), List::from([8, 9])),
                    list::reverse_append(none(), List::from([8])),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::append(xs(), List::from([9])),
                    list::append(none(), xs()),
                    list::append(xs(), none()),
                    list::append(List::from([1]), List::from([2])),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::intersperse(&xs(), 0),
                    list::intersperse(&List::from([1]), 0),
                    list::intersperse(&none(), 0),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::concat(
                        List::from([List::from([1_i64]), List::Nil, List::from([2, 3])]),
                    ),
                    list::concat(List::from([none()])),
                    list::concat_maybe(&List::from([Some(1), None, Some(2)])),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(&List::from([list::sum(&xs()), list::sum(&none())]), int::show),
        );
        console::println(
            &list::show(
                &List::from([
                    list::minimum(&xs(), None),
                    list::maximum(&xs(), None),
                    list::minimum(&none(), None),
                    list::maximum(&none(), None),
                    list::minimum(&none(), Some(7)),
                    list::maximum(&none(), Some(-7)),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::minimum(&xs(), Some(0)),
                    list::maximum(&xs(), Some(100)),
                    list::maximum(&List::from([-3, -4]), None),
                ]),
                int::show,
            ),
        );
        let words = List::from([Str::literal("a"), Str::literal(""), Str::literal("c")]);
        console::println(
            &list::show(
                &List::from([
                    text::join(&words, ""),
                    text::join(&words, ", "),
                    list_reverse_join(words.clone()),
                    text::join_terminated(&words, ";"),
                    text::join(&words, "\n"),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    text::join(&no_words(), ""),
                    text::join(&no_words(), ", "),
                    list_reverse_join(no_words()),
                    text::join_terminated(&no_words(), ";"),
                    text::join(&no_words(), "\n"),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &list::map(
                    &List::from([
                        Str::literal("a\nb"),
                        Str::literal("a\n"),
                        Str::literal("\n\n"),
                        Str::literal(""),
                        Str::literal("a\r\nb"),
                    ]),
                    |x| text::split(&x, "\n"),
                ),
                |x| list::show(&x, |x| text::show(&x)),
            ),
        );
    }

    fn shapes_show(x: Option<i64>) -> Str {
        match x {
            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
            None => Str::literal("Nothing"),
        }
    }

    fn shapes_show_2(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn shapes_show_3(x: Option<i64>) -> Str {
        match x {
            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
            None => Str::literal("Nothing"),
        }
    }

    fn shapes_show_4(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn shapes_show_5(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn shapes_show_6(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn ys() -> List<i64> {
        static VALUE: Global<List<i64>> = Global::new(|| List::from([3, 1, 4, 1, 6]));
        VALUE.get()
    }

    fn seen(n: i64) -> i64 {
        console::print(&(Str::literal("<") + &int::show(n) + ">"));
        n
    }

    fn half(n: i64) -> Option<i64> {
        if n % 2 == 0 { Some(int::div(n, 2)) } else { None }
    }

    fn with_functions() {
        console::println(&list::show(&list::map(&ys(), seen), int::show));
        console::println(&list::show(&list::map(&none(), seen), int::show));
        console::println(
            &list::show(
                &list::map_indexed(&ys(), |i, x| i.strict_mul(10).strict_add(x)),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &list::zip_with(
                    &ys(),
                    &List::from([10_i64, 20, 30]),
                    |a, b| seen(a).strict_add(b),
                ),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &list::zip_indexed(
                    &List::from([Str::literal("a"), Str::literal("b")]),
                    &ys(),
                    |i, s, n| int::show(i) + &text::repeat(&s, n),
                ),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::fold_left(
                &ys(),
                Str::literal("z"),
                |s, x| Str::literal("(") + &s + " " + &int::show(seen(x)) + ")",
            ),
        );
        console::println(
            &list::fold_right(
                &ys(),
                Str::literal("z"),
                |x, s| Str::literal("(") + &int::show(seen(x)) + " " + &s + ")",
            ),
        );
        console::println(
            &tuple2_show(
                (
                    list::fold_left(&none(), 1_i64, |a, x| a.strict_add(x)),
                    list::fold_right(&none(), 2_i64, |x, a| a.strict_add(x)),
                ),
                int::show,
                int::show,
            ),
        );
        console::println(
            &list::reduce_left(
                &List::from([Str::literal("a"), Str::literal("b"), Str::literal("c")]),
                |a, b| Str::literal("(") + &a + &b + ")",
            ),
        );
        console::println(
            &int::show(list::reduce_right(&ys(), |a, b| seen(a.strict_add(b)))),
        );
        console::println(
            &bool_show(
                matches!(
                    implik_std::catch(| | list::reduce_left(& none(), | a, b | a
                    .strict_add(b))), Err(_)
                ),
            ),
        );
        console::println(
            &bool_show(
                matches!(
                    implik_std::catch(| | list::reduce_right(& none(), | a, b | a
                    .strict_add(b))), Err(_)
                ),
            ),
        );
        console::println(
            &tuple2_show(
                list::span(&ys(), |x| seen(x) % 2 != 0),
                |x| with_functions_show(&x),
                |x| with_functions_show(&x),
            ),
        );
        console::println(
            &list::show(&list::take_while(&ys(), |x| seen(x) % 2 != 0), int::show),
        );
        console::println(
            &list::show(&list::skip_while(&ys(), |x| seen(x) % 2 != 0), int::show),
        );
        console::println(
            &tuple3_show(
                (
                    list::span(&none(), |x| x % 2 != 0),
                    list::take_while(&ys(), |x| x < 0),
                    list::skip_while(&ys(), |x| x > 0),
                ),
                |x| tuple2_show(
                    x,
                    |x| with_functions_show_2(&x),
                    |x| with_functions_show_2(&x),
                ),
                |x| with_functions_show_2(&x),
                |x| with_functions_show_2(&x),
            ),
        );
        console::println(&list::show(&list::filter(&ys(), |x| seen(x) > 2), int::show));
        console::println(&list::show(&list::remove(&ys(), |x| x > 2), int::show));
        console::println(
            &tuple2_show(
                list::partition(&ys(), |x| seen(x) > 2),
                |x| with_functions_show_3(&x),
                |x| with_functions_show_3(&x),
            ),
        );
        console::println(
            &tuple2_show(
                (
                    list::filter(&none(), |x| x % 2 != 0),
                    list::partition(&none(), |x| x % 2 != 0),
                ),
                |x| with_functions_show_4(&x),
                |x| tuple2_show(
                    x,
                    |x| with_functions_show_4(&x),
                    |x| with_functions_show_4(&x),
                ),
            ),
        );
        console::println(
            &tuple2_show(
                (list::filter_map(&ys(), half), list::filter_map(&ys(), half)),
                |x| with_functions_show_5(&x),
                |x| with_functions_show_5(&x),
            ),
        );
        console::println(
            &list::show(
                &list::flat_map(&ys(), |x| list::replicate(seen(x), x.strict_sub(2))),
                int::show,
            ),
        );
        console::println(
            &tuple2_show(
                (list::find(&ys(), |x| seen(x) % 2 == 0), list::find(&ys(), |x| x < 0)),
                with_functions_show_6,
                with_functions_show_6,
            ),
        );
        console::println(
            &tuple2_show(
                (list::find_map(&ys(), half), list::find_map(&none(), half)),
                with_functions_show_7,
                with_functions_show_7,
            ),
        );
        let table = List::from([
            (Str::literal("a"), 1_i64),
            (Str::literal("b"), 2),
            (Str::literal("b"), 3),
        ]);
        console::println(
            &tuple2_show(
                (
                    list::lookup(&table, |k| k.as_str() == "b"),
                    list::lookup(&table, |k| k.as_str() == "z"),
                ),
                with_functions_show_8,
                with_functions_show_8,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::index_of(&ys(), |x| x == 1),
                    list::index_of(&ys(), |x| x < 0),
                    list::index_of(&none(), |x| x > 0),
                ]),
                int::show,
            ),
        );
        console::println(&bool_show(list::all(&ys(), |x| seen(x) % 2 != 0)));
        console::println(&bool_show(list::any(&ys(), |x| seen(x) == 1)));
        console::println(
            &list::show(
                &List::from([
                    list::all(&ys(), |x| x > 0),
                    list::any(&ys(), |x| x < 0),
                    list::all(&none(), |x| x < 0),
                    list::any(&none(), |x| x > 0),
                ]),
                bool_show,
            ),
        );
        console::println(
            &(match list::find_map(&ys(), |x| half(seen(x))) {
                Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                None => Str::literal("Nothing"),
            }),
        );
        console::println(
            &(match list::find_map(&List::from([1_i64, 3]), half) {
                Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                None => Str::literal("Nothing"),
            }),
        );
        console::println(
            &list::show(
                &list::map_while(&List::from([2_i64, 8, 3, 4]), |x| half(seen(x))),
                int::show,
            ),
        );
        for &x in ys().iter() {
            console::print(&int::show(x));
        }
        for &_x in none().iter() {
            console::print("never");
        }
        list::foreach_indexed(
            &List::from([Str::literal("a"), Str::literal("b")]),
            |i, s| {
                console::print(&(Str::literal(" ") + &int::show(i) + &s));
            },
        );
        console::println("");
    }

    fn with_functions_show(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn with_functions_show_2(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn with_functions_show_3(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn with_functions_show_4(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn with_functions_show_5(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn with_functions_show_6(x: Option<i64>) -> Str {
        match x {
            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
            None => Str::literal("Nothing"),
        }
    }

    fn with_functions_show_7(x: Option<i64>) -> Str {
        match x {
            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
            None => Str::literal("Nothing"),
        }
    }

    fn with_functions_show_8(x: Option<i64>) -> Str {
        match x {
            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
            None => Str::literal("Nothing"),
        }
    }

    fn main() {
        shapes();
        with_functions();
        console::println(
            &list::show(
                &List::from([
                    list::contains(&xs(), 4, |x, y| x == y),
                    list::contains(&xs(), 2, |x, y| x == y),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::distinct(&xs(), |x, y| x == y),
                    list::sort(&xs(), |x, y| i64::cmp(&x, &y)),
                    list::sort(&none(), |x, y| i64::cmp(&x, &y)),
                ]),
                |x| list::show(&x, int::show),
            ),
        );
        console::println(
            &list::show(
                &list::sort(
                    &List::from([
                        (2_i64, Str::literal("a")),
                        (1, Str::literal("b")),
                        (2, Str::literal("c")),
                        (1, Str::literal("d")),
                    ]),
                    |p, q| i64::cmp(&p.0, &q.0),
                ),
                |x| tuple2_show(x, int::show, |x| text::show(&x)),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    list::least(
                        &List::from([
                            Str::literal("b"),
                            Str::literal("c"),
                            Str::literal("a"),
                        ]),
                        text::compare,
                    ),
                    list::greatest(
                        &List::from([
                            Str::literal("b"),
                            Str::literal("c"),
                            Str::literal("a"),
                        ]),
                        text::compare,
                    ),
                    list::least(&no_words(), text::compare),
                ]),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &text::show(&x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
    }

    fn list_single<A: Stored>(x: A) -> List<A> {
        List::cons(x, List::Nil)
    }

    fn maybe_list<A: Stored>(m: Option<A>) -> List<A> {
        match m {
            Some(x) => List::cons(x, List::Nil),
            None => List::Nil,
        }
    }

    fn ordefault_head<A: Value>(xs: &List<A>, default: A) -> A {
        match xs {
            List::Cons(node) => {
                let (x, _) = &**node;
                x.clone()
            }
            List::Nil => default,
        }
    }

    fn list_reverse_join(xs: List<Str>) -> Str {
        text::join(&list::reverse(xs), "")
    }

    fn order_int(x: Ordering) -> i64 {
        match x {
            Ordering::Less => -1,
            Ordering::Equal => 0,
            Ordering::Greater => 1,
        }
    }

    fn tuple2_show<A: Stored, B: Stored>(
        x: (A, B),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
    ) -> Str {
        let (x1, x2) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + ")"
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

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}
