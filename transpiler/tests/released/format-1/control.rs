#[allow(unused_imports)]
pub use control_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::almost_swapped,
    clippy::complexity,
    clippy::empty_loop,
    clippy::eq_op,
    clippy::ifs_same_cond,
    clippy::impossible_comparisons,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::mut_range_bound,
    clippy::never_loop,
    clippy::overly_complex_bool_expr,
    clippy::redundant_comparisons,
    clippy::reversed_empty_ranges,
    clippy::self_assignment,
    clippy::style,
    clippy::while_immutable_condition,
    dead_code,
    unreachable_code,
    unused_assignments,
    unused_variables,
    while_true
)]
mod control_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Fn1, List, Shared, Stored, Str, Value, Var, character, console, control,
        exception, int, list, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    /// Loops, booleans and orders.
    /// status: 101 control.kk assertion failed: the last word
    /// A loop whose body is no literal function stays a call of the runtime.
    fn loops(
        more: impl Fn() -> bool + Copy,
        act: impl Fn() + Copy,
        visit: impl Fn(i64) + Copy,
    ) {
        control::repeat_while(more, act);
        control::repeat(2, act);
        control::count(3, visit);
        control::count_between(4, 6, visit);
        list::foreach(&List::from([7_i64, 8]), visit);
        vector::foreach(&vector::from_list(List::from([9_i64, 10])), visit);
    }

    #[derive(Clone, Copy)]
    pub struct Version {
        pub major: i64,
        pub minor: i64,
    }

    fn version_cmp(a: Version, b: Version) -> Ordering {
        tuple2_cmp(
            (a.major, a.minor),
            (b.major, b.minor),
            |x, y| i64::cmp(&x, &y),
            |x, y| i64::cmp(&x, &y),
        )
    }

    fn bools(a: bool, b: bool) -> List<bool> {
        List::from([
            a == b,
            a != b,
            Ord::cmp(&a, &b).is_lt(),
            a <= b,
            Ord::cmp(&a, &b).is_gt(),
            a >= b,
            a != b,
            a && b,
            a || b,
        ])
    }

    fn orders(a: Ordering, b: Ordering) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn versions(a: Version, b: Version) -> List<bool> {
        List::from([
            matches!(version_cmp(a, b), Ordering::Equal),
            !matches!(version_cmp(a, b), Ordering::Equal),
            matches!(version_cmp(a, b), Ordering::Less),
            !matches!(version_cmp(a, b), Ordering::Greater),
            matches!(version_cmp(a, b), Ordering::Greater),
            !matches!(version_cmp(a, b), Ordering::Less),
        ])
    }

    fn bits(bs: &List<bool>) -> Str {
        text::join(&list::map(bs, |b| int::show(i64::from(b))), "")
    }

    fn main() {
        console::println(
            &control::fold_between(2, 5, Str::literal(""), |i, s| s + &int::show(i)),
        );
        console::println(
            &control::fold_between(5, 2, Str::literal("empty"), |i, s| s + &int::show(i)),
        );
        console::println(&control::fold(4, Str::literal(""), |i, s| s + &int::show(i)));
        console::println(
            &control::fold(-1, Str::literal("empty"), |i, s| s + &int::show(i)),
        );
        console::println(
            &int::show(
                range_fold_while(
                    1,
                    100,
                    0_i64,
                    |i, n| if i > 4 { None } else { Some(n.strict_add(i)) },
                ),
            ),
        );
        console::println(
            &int::show(range_fold_while(1, 3, 0_i64, |i, n| Some(n.strict_add(i)))),
        );
        console::println(
            &int::show(core_fold_while(4, 100_i64, |i, n| Some(n.strict_add(i)))),
        );
        console::println(&int::show(core_fold_while(4, 100_i64, |_i, _n| None)));
        for i in -1_i64..=1 {
            console::print(&(int::show(i) + " "));
        }
        for _i in 1_i64..=0 {
            console::print("never");
        }
        for i in 0_i64..3 {
            console::print(&int::show(i));
        }
        for _i in 0_i64..-3 {
            console::print("never");
        }
        for _round in 0_i64..2 {
            console::print("r");
        }
        for _round in 0_i64..-2 {
            console::print("never");
        }
        console::println("");
        console::println(
            &(match control::search_between(
                5,
                9,
                |i| if int::rem(i, 4) == 0 { Some(i) } else { None },
            ) {
                Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                None => Str::literal("Nothing"),
            }),
        );
        console::println(
            &(match control::search_between(
                5,
                7,
                |i| if int::rem(i, 4) == 0 { Some(i) } else { None },
            ) {
                Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                None => Str::literal("Nothing"),
            }),
        );
        console::println(
            &(match control::search(
                3,
                |i| if i == 2 { Some(Str::literal("two")) } else { None },
            ) {
                Some(x) => Str::literal("Just(") + &text::show(&x) + ")",
                None => Str::literal("Nothing"),
            }),
        );
        console::println(
            &(match control::search(
                2,
                |i| if i == 2 { Some(Str::literal("two")) } else { None },
            ) {
                Some(x) => Str::literal("Just(") + &text::show(&x) + ")",
                None => Str::literal("Nothing"),
            }),
        );
        let mut n: i64 = 1;
        while n < 100 {
            n = n.strict_mul(3);
        }
        console::println(&int::show(n));
        console::println(&int::show(core_apply(|x: i64| x.strict_add(1), 1)));
        console::println(&core_const::<Str, i64>(Str::literal("k"))(1));
        console::println(
            &core_o(
                Shared::new(int::show) as Fn1<i64, Str>,
                Shared::new(|x: i64| x.strict_neg()) as Fn1<i64, i64>,
            )(5),
        );
        console::println(&types_id(Str::literal("same")));
        console::println(&unit_show(core_ignore(&5_i64)));
        for &a in List::from([false, true]).iter() {
            for &b in List::from([false, true]).iter() {
                console::println(
                    &(bits(&bools(a, b)) + " " + &int::show(order_int(Ord::cmp(&a, &b)))),
                );
            }
        }
        let yes = true;
        console::println(&list::show(&List::from([!yes, !yes, !false]), bool_show));
        console::println(&(bool_show(yes) + &bool_show(false)));
        console::println(
            &list::show(
                &list::map(
                    &List::from([
                        orders(Ordering::Less, Ordering::Equal),
                        orders(Ordering::Equal, Ordering::Equal),
                        orders(Ordering::Greater, Ordering::Less),
                    ]),
                    |x| bits(&x),
                ),
                |x| text::show(&x),
            ),
        );
        for &x in List::from([Ordering::Less, Ordering::Equal, Ordering::Greater]).iter()
        {
            console::println(
                &(int::show(order_int(x)) + " "
                    + &bits(
                        &List::from([
                            matches!(x, Ordering::Less),
                            matches!(x, Ordering::Equal),
                            matches!(x, Ordering::Greater),
                        ]),
                    )),
            );
        }
        let v = Version { major: 1, minor: 9 };
        console::println(
            &list::show(
                &list::map(
                    &List::from([
                        versions(v, Version { major: 2, minor: 0 }),
                        versions(v, Version { major: 1, minor: 8 }),
                    ]),
                    |x| bits(&x),
                ),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    matches!(version_cmp(v, v), Ordering::Equal),
                    !matches!(version_cmp(v, v), Ordering::Equal),
                    matches!(version_cmp(v, v), Ordering::Less),
                    matches!(version_cmp(v, v), Ordering::Greater),
                ]),
                bool_show,
            ),
        );
        console::print("a string, ");
        console::print(
            &list::show(
                &List::from([Str::literal("a"), Str::literal("list")]),
                |x| text::show(&x),
            ),
        );
        console::print(&character::show(' '));
        console::println(&int::show(1));
        exception::assert(
            "arithmetic works",
            1_i64.strict_add(1) == 2,
            "control.kk(75)",
        );
        console::println(
            &int::show(
                if n > 0 {
                    n
                } else {
                    exception::impossible(
                        Some(Str::literal("n is positive")),
                        "control.kk(76)",
                    )
                },
            ),
        );
        console::println(
            &(if n > 0 {
                Str::literal("fine")
            } else {
                exception::impossible(None, "control.kk(77)")
            }),
        );
        let rounds = Var::<i64>::new(0);
        loops(
            || rounds.get() < 3,
            || {
                rounds.set(rounds.get().strict_add(1));
                console::print("r");
            },
            |i| {
                console::print(&(Str::literal(" ") + &int::show(i)));
            },
        );
        console::println("");
        console::println(
            &list::show(
                &List::from([
                    order_int(Ord::cmp(&Ordering::Less, &Ordering::Greater)),
                    order_int(Ord::cmp(&Ordering::Equal, &Ordering::Equal)),
                    order_int(Ord::cmp(&Ordering::Greater, &Ordering::Equal)),
                ]),
                int::show,
            ),
        );
        exception::assert("the last word", rounds.get() == 0, "control.kk(82)");
    }

    fn core_fold_while<A: Value>(
        n: i64,
        init: A,
        f: impl Fn(i64, A) -> Option<A> + Copy,
    ) -> A {
        if n <= 0 { init } else { range_fold_while(0, n.strict_sub(1), init, f) }
    }

    fn range_fold_while<A: Value>(
        mut start: i64,
        end: i64,
        mut init: A,
        f: impl Fn(i64, A) -> Option<A> + Copy,
    ) -> A {
        loop {
            if start > end {
                break init;
            }
            match f(start, init.clone()) {
                Some(next) => {
                    if start == end {
                        break next;
                    } else {
                        (start, init) = (start.strict_add(1), next);
                    }
                }
                None => {
                    break init;
                }
            }
        }
    }

    fn core_apply<A: Stored, B: Stored>(f: impl Fn(A) -> B + Copy, x: A) -> B {
        f(x)
    }

    fn core_const<A: Value, B: Stored>(default: A) -> Fn1<B, A> {
        Shared::new(move |_argument: B| default.clone()) as Fn1<B, A>
    }

    fn core_o<A: Stored, B: Stored, C: Stored>(f: Fn1<A, B>, g: Fn1<C, A>) -> Fn1<C, B> {
        Shared::new(move |x: C| f(g(x))) as Fn1<C, B>
    }

    fn core_ignore<A: Stored>(_x: &A) {}

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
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

    fn types_id<A: Stored>(x: A) -> A {
        x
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
