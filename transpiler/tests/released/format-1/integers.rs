#[allow(unused_imports)]
pub use integers_kk::exported::main;

#[allow(
    clippy::complexity,
    clippy::eq_op,
    clippy::invisible_characters,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::style,
    dead_code
)]
mod integers_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{self, List, Stored, Str, console, int, list, text};

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    /// The functions on int.
    fn comparisons(a: i64, b: i64) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn tests(n: i64) -> List<bool> {
        List::from([n % 2 != 0, n % 2 == 0, n == 0, n > 0, n < 0, n != 0])
    }

    fn main() {
        let samples = List::from([-7_i64, -2, 0, 1, 10]);
        for &argument in List::from([(1_i64, 2_i64), (2, 2), (2, -1)]).iter() {
            let (a, b) = argument;
            console::println(
                &(list::show(&comparisons(a, b), bool_show) + " "
                    + &int::show(order_int(i64::cmp(&a, &b)))),
            );
            console::println(
                &list::show(
                    &List::from([
                        a.strict_add(b),
                        a.strict_sub(b),
                        a.strict_mul(b),
                        int::div(a, b),
                        int::rem(a, b),
                        i64::min(a, b),
                        i64::max(a, b),
                    ]),
                    int::show,
                ),
            );
        }
        for &n in samples.iter() {
            console::println(&list::show(&tests(n), bool_show));
            console::println(
                &list::show(
                    &List::from([
                        n.strict_neg(),
                        n.strict_neg(),
                        n.strict_abs(),
                        n.strict_add(1),
                        n.strict_sub(1),
                        order_int(i64::cmp(&n, &0)),
                        order_int(i64::cmp(&n, &0)),
                    ]),
                    int::show,
                ),
            );
        }
        console::println(
            &list::show(
                &List::from([
                    int_divmod(7, 2),
                    int_divmod(-7, 2),
                    int_divmod(7, -2),
                    int_divmod(-7, -2),
                    int_divmod(7, 0),
                ]),
                |x| tuple2_show(x, int::show, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    int::pow(2, 10),
                    int::pow(-3, 3),
                    int::pow(0, 0),
                    int::pow(5, 0),
                    int::pow(0, 5),
                    int::pow(10, 18),
                    int::pow(2, 62),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    int::pow(2, -1),
                    int::pow(1, -1),
                    int::pow(-1, -3),
                    int::pow(0, -1),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    int::pow(2, 0),
                    int::pow(2, 10),
                    int::pow(2, 62),
                    int::pow(10, 0),
                    int::pow(10, 3),
                    int::pow(10, 18),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(&List::from([int::pow(2, -1), int::pow(10, -1)]), int::show),
        );
        console::println(
            &list::show(
                &list::map(
                    &List::from([0_i64, 9, 10, -10, 999, 1000000000000]),
                    int::count_digits,
                ),
                int::show,
            ),
        );
        console::println(&(int::show(0) + " " + &int::show(-9223372036854775807)));
        for s in List::from([
                Str::literal("42"),
                Str::literal("-42"),
                Str::literal("+42"),
                Str::literal("007"),
                Str::literal(""),
                Str::literal("-"),
                Str::literal("4x"),
                Str::literal("x4"),
                Str::literal(" 42 "),
                Str::literal("4 2"),
                Str::literal("0x1F"),
                Str::literal("-0X1f"),
                Str::literal("ff"),
                Str::literal("1_000"),
                Str::literal("1e3"),
                Str::literal("1.5"),
                Str::literal("٤٢"),
            ])
            .iter()
        {
            console::println(
                &(text::show(s) + " "
                    + &(match int::parse(s, None) {
                        Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                        None => Str::literal("Nothing"),
                    })),
            );
        }
        console::println(
            &list::show(
                &List::from([
                    int::parse("ff", Some(true)),
                    int::parse("10", Some(true)),
                    int::parse("0x10", Some(true)),
                    int::parse("g", Some(true)),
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
                    int::show_hex(255, None, None, None),
                    int::show_hex(0, None, None, None),
                    int::show_hex(-255, None, None, None),
                    int::show_hex(255, Some(4), None, None),
                    int::show_hex(703710, Some(2), None, None),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    int::show_hex(255, None, Some(false), None),
                    int::show_hex(255, None, None, Some(Str::literal("#"))),
                    int::show_hex(10, Some(3), Some(false), Some(Str::literal(""))),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(&int::show(int::count_digits(12345)));
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
    }

    fn int_divmod(x: i64, y: i64) -> (i64, i64) {
        (int::div(x, y), int::rem(x, y))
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

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}
