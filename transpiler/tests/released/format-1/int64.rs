#[allow(unused_imports)]
pub use int64_kk::exported::main;

#[allow(
    clippy::complexity,
    clippy::eq_op,
    clippy::large_enum_variant,
    clippy::style,
    dead_code
)]
mod int64_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{self, Global, List, Stored, Str, console, int, list};

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    fn comparisons(a: i64, b: i64) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn tests(a: i64) -> List<bool> {
        List::from([a == 0, a < 0, a > 0, a % 2 != 0, a % 2 == 0])
    }

    fn arithmetic(a: i64, b: i64) -> List<i64> {
        List::from([
            a.wrapping_add(b),
            a.wrapping_sub(b),
            a.wrapping_mul(b),
            int::wrapping_div(a, b),
            int::rem(a, b),
            i64::min(a, b),
            i64::max(a, b),
        ])
    }

    fn bitwise(a: i64, b: i64) -> List<i64> {
        List::from([a & b, a | b, a ^ b, !a])
    }

    fn shifts(a: i64, n: i64) -> List<i64> {
        List::from([
            a.wrapping_shl(int::distance(n)),
            a.cast_unsigned().wrapping_shr(int::distance(n)).cast_signed(),
            a.wrapping_shr(int::distance(n)),
            a.rotate_left(int::distance(n)),
            a.rotate_right(int::distance(n)),
        ])
    }

    fn main() {
        console::println(
            &list::show(
                &List::from([
                    int64_min_int64(),
                    int64_zero(),
                    int64_one(),
                    int64_max_int64(),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(&List::from([int64_min_int64(), int64_max_int64()]), int::show),
        );
        console::println(&int::show(-12_i64));
        console::println(
            &list::show(&List::from([5000000000_i64, -5000000000_i64]), int::show),
        );
        for &argument in List::from([
                (7_i64, 3_i64),
                (-7, 3),
                (7, -3),
                (-7, -3),
                (5, 5),
                (7, 0),
            ])
            .iter()
        {
            let (x, y) = argument;
            let a = x;
            let b = y;
            console::println(
                &(list::show(&comparisons(a, b), bool_show) + " "
                    + &int::show(order_int(i64::cmp(&a, &b)))),
            );
            console::println(
                &tuple2_show(
                    (arithmetic(a, b), bitwise(a, b)),
                    |x| main_show(&x),
                    |x| main_show(&x),
                ),
            );
        }
        console::println(&list::show(&arithmetic(int64_max_int64(), 2_i64), int::show));
        console::println(&list::show(&arithmetic(int64_min_int64(), 2_i64), int::show));
        for &a in List::from([
                int64_min_int64(),
                -3_i64,
                int64_zero(),
                6_i64,
                int64_max_int64(),
            ])
            .iter()
        {
            console::println(
                &(list::show(&tests(a), bool_show) + " "
                    + &int::show(i64::from(a.count_ones()))),
            );
            console::println(
                &list::show(
                    &List::from([
                        a.wrapping_neg(),
                        a.wrapping_neg(),
                        a.wrapping_add(1),
                        a.wrapping_sub(1),
                    ]),
                    int::show,
                ),
            );
        }
        for &n in List::from([0_i64, 1, 4, 63, 64, 65]).iter() {
            console::println(
                &tuple2_show(
                    (shifts(83_i64, n), shifts(-8_i64, n)),
                    |x| main_show_2(&x),
                    |x| main_show_2(&x),
                ),
            );
        }
    }

    fn main_show(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn main_show_2(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn int64_zero() -> i64 {
        static VALUE: Global<i64> = Global::new(|| 0_i64);
        VALUE.get()
    }

    fn int64_one() -> i64 {
        static VALUE: Global<i64> = Global::new(|| 1_i64);
        VALUE.get()
    }

    fn int64_min_int64() -> i64 {
        i64::MIN
    }

    fn int64_max_int64() -> i64 {
        i64::MAX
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
