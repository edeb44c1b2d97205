#[allow(unused_imports)]
pub use int32_kk::exported::main;

#[allow(
    clippy::complexity,
    clippy::eq_op,
    clippy::large_enum_variant,
    clippy::style,
    dead_code
)]
mod int32_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{self, Global, List, Stored, Str, console, int, list};

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    fn comparisons(a: i32, b: i32) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn tests(a: i32) -> List<bool> {
        List::from([a == 0, a < 0, a > 0, a % 2 != 0, a % 2 == 0])
    }

    fn arithmetic(a: i32, b: i32) -> List<i32> {
        List::from([
            a.wrapping_add(b),
            a.wrapping_sub(b),
            a.wrapping_mul(b),
            int::div32(a, b),
            int::rem32(a, b),
            i32::min(a, b),
            i32::max(a, b),
        ])
    }

    fn bitwise(a: i32, b: i32) -> List<i32> {
        List::from([a & b, a | b, a ^ b, !a])
    }

    fn shifts(a: i32, n: i64) -> List<i32> {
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
                    int32_min_int32(),
                    int32_zero(),
                    int32_one(),
                    int32_max_int32(),
                ]),
                |x| int::show(i64::from(x)),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    i64::from(int32_min_int32()),
                    i64::from(int32_max_int32()),
                ]),
                int::show,
            ),
        );
        console::println(&int::show(i64::from(int::clamp32(-12))));
        console::println(
            &list::show(
                &List::from([
                    int::clamp32(5000000000),
                    int::clamp32(-5000000000),
                    int::clamp32(2147483648),
                ]),
                |x| int::show(i64::from(x)),
            ),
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
            let a = int::clamp32(x);
            let b = int::clamp32(y);
            console::println(
                &(list::show(&comparisons(a, b), bool_show) + " "
                    + &int::show(order_int(i32::cmp(&a, &b)))),
            );
            console::println(
                &tuple2_show(
                    (arithmetic(a, b), bitwise(a, b)),
                    |x| main_show(&x),
                    |x| main_show(&x),
                ),
            );
        }
        console::println(
            &list::show(
                &arithmetic(int32_max_int32(), int::clamp32(2)),
                |x| int::show(i64::from(x)),
            ),
        );
        console::println(
            &list::show(
                &arithmetic(int32_min_int32(), int::clamp32(2)),
                |x| int::show(i64::from(x)),
            ),
        );
        for &a in List::from([
                int32_min_int32(),
                int::clamp32(-3),
                int32_zero(),
                int::clamp32(6),
                int32_max_int32(),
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
                    |x| int::show(i64::from(x)),
                ),
            );
        }
        for &n in List::from([0_i64, 1, 4, 31, 32, 33]).iter() {
            console::println(
                &tuple2_show(
                    (shifts(int::clamp32(83), n), shifts(int::clamp32(-8), n)),
                    |x| main_show_2(&x),
                    |x| main_show_2(&x),
                ),
            );
        }
    }

    fn main_show(x: &List<i32>) -> Str {
        list::show(x, |x| int::show(i64::from(x)))
    }

    fn main_show_2(x: &List<i32>) -> Str {
        list::show(x, |x| int::show(i64::from(x)))
    }

    fn int32_zero() -> i32 {
        static VALUE: Global<i32> = Global::new(|| int::clamp32(0));
        VALUE.get()
    }

    fn int32_one() -> i32 {
        static VALUE: Global<i32> = Global::new(|| int::clamp32(1));
        VALUE.get()
    }

    fn int32_min_int32() -> i32 {
        i32::MIN
    }

    fn int32_max_int32() -> i32 {
        i32::MAX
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
