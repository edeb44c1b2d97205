#[allow(unused_imports)]
pub use floats_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::approx_constant,
    clippy::complexity,
    clippy::eq_op,
    clippy::float_equality_without_abs,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::min_max,
    clippy::style,
    dead_code,
    invalid_nan_comparisons
)]
mod floats_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{self, List, Str, console, float, int, list, text};

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    fn comparisons(a: f64, b: f64) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn tests(x: f64) -> List<bool> {
        List::from([
            x < 0.0,
            x > 0.0,
            x == 0.0,
            x.is_nan(),
            x.is_infinite(),
            x.is_finite(),
        ])
    }

    fn rough(xs: &List<f64>) -> Str {
        text::join(&list::map(xs, |x| float::show_fixed(x, Some(6))), " ")
    }

    fn arithmetic() {
        console::println(&list::show(&comparisons(1.0, 2.0), bool_show));
        console::println(&list::show(&comparisons(0.0, -0.0), bool_show));
        console::println(
            &list::show(&comparisons(float64_nan(), float64_nan()), bool_show),
        );
        console::println(
            &list::show(&comparisons(float64_posinf(), float64_flt_max()), bool_show),
        );
        console::println(
            &list::show(
                &List::from([
                    order_int(float::compare(1.0, 2.0)),
                    order_int(float::compare(2.0, 2.0)),
                    order_int(float::compare(2.0, float64_neginf())),
                ]),
                int::show,
            ),
        );
        for &x in List::from([-1.5_f64, 0.0, 2.0, float64_nan(), float64_neginf()])
            .iter()
        {
            console::println(&list::show(&tests(x), bool_show));
        }
        let x = 7.5_f64;
        console::println(
            &list::show(
                &List::from([
                    x + 0.25,
                    x - 10.0,
                    x * 2.0,
                    x / 2.0,
                    x % 2.0,
                    -x,
                    x.powf(2.0),
                    (-x).abs(),
                    float64_sqr(x),
                ]),
                |x| float::show(x, None),
            ),
        );
        console::println(
            &list::show(
                &List::from([-7.5_f64 % 2.0, 7.5_f64 % -2.0]),
                |x| float::show(x, None),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    x / 0.0,
                    -x / 0.0,
                    float64_posinf() + float64_neginf(),
                    float64_flt_max() * 2.0,
                ]),
                |x| float::show(x, None),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    1.0_f64 + float64_flt_epsilon() > 1.0,
                    1.0_f64 + (float64_flt_epsilon() / 4.0) > 1.0,
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    float::min(1.0, 2.0),
                    float::max(1.0, 2.0),
                    float::min(float64_neginf(), 0.0),
                ]),
                |x| float::show(x, None),
            ),
        );
        let xs = List::from([2.5_f64, -1.0, 8.0]);
        let none = List::<f64>::Nil;
        console::println(
            &list::show(
                &List::from([
                    float::minimum(&xs),
                    float::maximum(&xs),
                    float::sum(&xs),
                    float::minimum(&none),
                    float::maximum(&none),
                    float::sum(&none),
                ]),
                |x| float::show(x, None),
            ),
        );
        for &y in List::from([-2.5_f64, -1.25, 0.5, 1.5, 2.5, 2.75]).iter() {
            console::println(
                &(list::show(
                    &List::from([y.round_ties_even(), y.floor(), y.ceil(), y.trunc()]),
                    |x| float::show(x, None),
                ) + " " + &int::show(float::to_int(y))),
            );
        }
        console::println(
            &list::show(
                &List::from([
                    float::from_int(3),
                    float::from_int(-4),
                    float::from_int(9007199254740992),
                ]),
                |x| float::show(x, None),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    float::to_int(1000000000000000.0),
                    float::to_int(float64_nan()),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    16.0_f64.sqrt(),
                    (-1.0_f64).sqrt(),
                    2.0_f64.powf(-2.0),
                    0.0_f64.powf(0.0),
                    3.0_f64.hypot(4.0),
                    1.0_f64.ln(),
                    0.0_f64.ln(),
                    8.0_f64.log2(),
                    0.0_f64.exp(),
                ]),
                |x| float::show(x, None),
            ),
        );
        console::println(
            &rough(
                &List::from([
                    float64_pi(),
                    2.0_f64.sqrt(),
                    10.0_f64.ln(),
                    2000.0_f64.log10(),
                    10.0_f64.log2(),
                    1.0_f64.exp(),
                ]),
            ),
        );
        console::println(
            &rough(
                &List::from([
                    1.0_f64.sin(),
                    1.0_f64.cos(),
                    1.0_f64.tan(),
                    0.5_f64.asin(),
                    0.5_f64.acos(),
                    1.0_f64.atan(),
                    1.0_f64.atan2(2.0),
                    (-1.0_f64).atan2(-2.0),
                ]),
            ),
        );
    }

    fn as_text() {
        let values = List::from([
            0.0_f64,
            -0.0,
            1.0,
            -1.5,
            100.0,
            0.1,
            0.1_f64 + 0.2,
            1.0_f64 / 3.0,
            123456.789,
            0.001,
            1e-5,
            1e-7,
            1000000000000000.0,
            1e17,
            1e20,
            1e21,
            1.5e300,
            float64_pi(),
            float64_flt_epsilon(),
            float64_flt_max(),
            float64_nan(),
            float64_posinf(),
            float64_neginf(),
        ]);
        for &x in values.iter() {
            console::println(&float::show(x, None));
        }
        console::println(
            &list::show(
                &List::from([
                    float::show(float64_pi(), Some(2)),
                    float::show(float64_pi(), Some(-3)),
                    float::show(2.0, Some(3)),
                    float::show(2.0, Some(-3)),
                    float::show(1e21, Some(2)),
                    float::show(1e-7, Some(2)),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    float::show_fixed(float64_pi(), None),
                    float::show_fixed(2.0, None),
                    float::show_fixed(1234.5678, None),
                    float::show_fixed(1.234e-5, None),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    float::show_fixed(float64_pi(), Some(0)),
                    float::show_fixed(float64_pi(), Some(2)),
                    float::show_fixed(float64_pi(), Some(-4)),
                    float::show_fixed(2.0, Some(3)),
                    float::show_fixed(-1.996, Some(2)),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    float::show_fixed(0.125, Some(2)),
                    float::show_fixed(2.5, Some(0)),
                    float::show_fixed(1e22, Some(1)),
                    float::show_fixed(1e-20, Some(1)),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    float::show_fixed(float64_nan(), Some(2)),
                    float::show_fixed(float64_posinf(), Some(2)),
                ]),
                |x| text::show(&x),
            ),
        );
        for s in List::from([
                Str::literal("1.5"),
                Str::literal("-0.25"),
                Str::literal("+2"),
                Str::literal("3"),
                Str::literal("1e3"),
                Str::literal("25E-2"),
                Str::literal("1."),
                Str::literal(".5"),
                Str::literal(" 1.5 "),
                Str::literal("abc"),
                Str::literal("1.5x"),
                Str::literal("nan"),
                Str::literal("inf"),
                Str::literal("-inf"),
                Str::literal("0x1.8p1"),
            ])
            .iter()
        {
            console::println(
                &(text::show(s) + " "
                    + &(match float::parse(s) {
                        Some(x) => Str::literal("Just(") + &float::show(x, None) + ")",
                        None => Str::literal("Nothing"),
                    })),
            );
        }
    }

    fn main() {
        arithmetic();
        as_text();
    }

    fn float64_pi() -> f64 {
        std::f64::consts::PI
    }

    fn float64_nan() -> f64 {
        f64::NAN
    }

    fn float64_posinf() -> f64 {
        f64::INFINITY
    }

    fn float64_neginf() -> f64 {
        f64::NEG_INFINITY
    }

    fn float64_flt_epsilon() -> f64 {
        f64::EPSILON
    }

    fn float64_flt_max() -> f64 {
        f64::MAX
    }

    fn float64_sqr(x: f64) -> f64 {
        x * x
    }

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

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}
