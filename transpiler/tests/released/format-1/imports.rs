#[allow(unused_imports)]
pub use imports_kk::{
    exported::{main, priced, renamed},
    Basket,
};

#[allow(
    clippy::approx_constant,
    clippy::complexity,
    clippy::eq_op,
    clippy::float_equality_without_abs,
    clippy::ifs_same_cond,
    clippy::impossible_comparisons,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::overly_complex_bool_expr,
    clippy::redundant_comparisons,
    clippy::style,
    dead_code,
    invalid_nan_comparisons,
    private_interfaces,
    unconditional_recursion,
    unused
)]
mod imports_kk {
    use ::implik_std::{
        self, Either, Error, List, Stored, Str, Value, Vector, console, exception, float,
        int, list, number, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    fn item_show(x: &crate::model::Item) -> Str {
        let crate::model::Item {
            name: ref x1,
            price: x2,
            ratio: x3,
            tags: ref x4,
            counts: ref x5,
            ..
        } = *x;
        Str::literal("Item(") + &text::show(x1) + ","
            + &int::show(number::convert::<_, i64>(x2)) + ","
            + &float::show(f64::from(x3), None) + ","
            + &list::show(
                &vector::to_list(
                    &x4
                        .clone()
                        .into_iter()
                        .map(|item| Str::from(item))
                        .collect::<Vector<_>>(),
                ),
                |x| text::show(&x),
            ) + "," + &list::show(&vector::to_list(x5), int::show) + ")"
    }

    fn item_debug(argument1: &crate::model::Item) -> Str {
        let result: String = {
            use super::*;
            ::std::format!("{:?}", argument1)
        };
        Str::from(result)
    }

    fn item_eq(x: &crate::model::Item, y: &crate::model::Item) -> bool {
        let crate::model::Item {
            name: ref x1,
            price: x2,
            ratio: x3,
            tags: ref x4,
            counts: ref x5,
            ..
        } = *x;
        let crate::model::Item {
            name: ref y1,
            price: y2,
            ratio: y3,
            tags: ref y4,
            counts: ref y5,
            ..
        } = *y;
        x1.as_str() == y1.as_str()
            && number::convert::<_, i64>(x2) == number::convert::<_, i64>(y2)
            && f64::from(x3) == f64::from(y3)
            && vector::equal(
                &x4
                    .clone()
                    .into_iter()
                    .map(|item| Str::from(item))
                    .collect::<Vector<_>>(),
                &y4
                    .clone()
                    .into_iter()
                    .map(|item| Str::from(item))
                    .collect::<Vector<_>>(),
                |x, y| x.as_str() == y.as_str(),
            ) && vector::equal(x5, y5, |x, y| x == y)
    }

    fn tree_show(x: &crate::model::Tree) -> Str {
        match *x {
            crate::model::Tree::Leaf { 0: x1, .. } => {
                Str::literal("Leaf(") + &int::show(number::convert::<_, i64>(x1)) + ")"
            }
            crate::model::Tree::Fork { 0: ref x1, 1: ref x2, .. } => {
                Str::literal("Fork(") + &tree_show(&**x1) + "," + &tree_show(&**x2) + ")"
            }
        }
    }

    fn chain_show<A: Value>(
        x: &crate::model::Chain<A>,
        show: impl Fn(A) -> Str + Copy,
    ) -> Str {
        let crate::model::Chain { item: x1, next: x2, .. } = x;
        Str::literal("Chain(") + &show(x1.clone()) + ","
            + &(match match x2.clone() {
                None => None,
                Some(part0) => Some(*part0),
            } {
                Some(x) => Str::literal("Just(") + &chain_show(&x, show) + ")",
                None => Str::literal("Nothing"),
            }) + ")"
    }

    pub struct Basket {
        pub owner: Str,
        pub first: crate::model::Item,
    }

    impl Clone for Basket
    where
        for<'any> Str: Clone,
        for<'any> crate::model::Item: Clone,
    {
        fn clone(&self) -> Self {
            match self {
                Basket { owner: field0, first: field1 } => {
                    Basket {
                        owner: Clone::clone(field0),
                        first: Clone::clone(field1),
                    }
                }
            }
        }
    }

    impl ::core::fmt::Debug for Basket
    where
        for<'any> Str: ::core::fmt::Debug,
        for<'any> crate::model::Item: ::core::fmt::Debug,
    {
        fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            match self {
                Basket { owner: field0, first: field1 } => {
                    out.debug_tuple("Basket").field(field0).field(field1).finish()
                }
            }
        }
    }

    impl PartialEq for Basket
    where
        for<'any> Str: PartialEq,
        for<'any> crate::model::Item: PartialEq,
    {
        fn eq(&self, other: &Self) -> bool {
            match (self, other) {
                (
                    Basket { owner: field0, first: field1 },
                    Basket { owner: other0, first: other1 },
                ) => field0 == other0 && field1 == other1,
            }
        }
    }

    fn priced(item: &crate::model::Item, rate: i64) -> i64 {
        number::convert::<_, i64>(item.price).strict_mul(rate)
    }

    fn renamed(item: crate::model::Item, name: Str) -> crate::model::Item {
        crate::model::Item {
            name: String::from(name),
            price: item.price,
            ratio: item.ratio,
            tags: item.tags,
            counts: item.counts,
        }
    }

    fn main() {
        let tea = crate::model::Item {
            name: String::from(Str::literal("tea")),
            price: number::convert::<i64, u32>(250_i64),
            ratio: number::narrow(0.5_f64),
            tags: vector::from_list(
                    List::from([Str::literal("hot"), Str::literal("green")]),
                )
                .into_iter()
                .map(|item| String::from(item))
                .collect::<Vec<_>>(),
            counts: vector::from_list(List::from([1_i64, 2])).into_vec(),
        };
        console::println(
            &tuple4_show(
                (
                    tea.clone(),
                    item_debug(&tea),
                    item_eq(&tea, &renamed(tea.clone(), Str::literal("jam"))),
                    priced(&tea, 2),
                ),
                |x| item_show(&x),
                |x| text::show(&x),
                bool_show,
                int::show,
            ),
        );
        console::println(
            &tuple4_show(
                (
                    model_name_of(&tea),
                    tea
                        .tags
                        .clone()
                        .into_iter()
                        .map(|item| Str::from(item))
                        .collect::<Vector<_>>(),
                    Vector::from(tea.counts.clone()),
                    f64::from(tea.ratio),
                ),
                |x| text::show(&x),
                |x| list::show(&vector::to_list(&x), |x| text::show(&x)),
                |x| list::show(&vector::to_list(&x), int::show),
                |x| float::show(x, None),
            ),
        );
        {
            let crate::model::Item { name, .. } = tea;
            match name.as_str() {
                "tea" => {
                    console::println("matched");
                }
                _ => {
                    console::println("missed");
                }
            }
        }
        console::println(
            &tree_show(
                &(crate::model::Tree::Fork {
                    0: Box::new(crate::model::Tree::Leaf {
                        0: number::convert::<i64, u16>(1_i64),
                    }),
                    1: Box::new(crate::model::Tree::Fork {
                        0: Box::new(crate::model::Tree::Leaf {
                            0: number::convert::<i64, u16>(2_i64),
                        }),
                        1: Box::new(crate::model::Tree::Leaf {
                            0: number::convert::<i64, u16>(3_i64),
                        }),
                    }),
                }),
            ),
        );
        console::println(
            &tuple2_show(
                (
                    model_chain("link"),
                    model_links(crate::model::Chain {
                        item: Str::literal("a"),
                        next: match Some(model_chain("b")) {
                            None => None,
                            Some(part0) => Some(Box::new(part0)),
                        },
                    }),
                ),
                |x| chain_show(&x, |x| text::show(&x)),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    implik_std::catch(|| model_by_display("7")),
                    implik_std::catch(|| model_by_display("x")),
                    implik_std::catch(model_by_debug),
                ]),
                |x| error_show(x, int::show),
            ),
        );
        console::println(
            &exception::handle(
                || int::show(model_by_name()),
                |e| bool_show(text::contains(&exception::message(&e), "Mute")),
            ),
        );
        console::println(
            &tuple2_show(
                (
                    model_outcomes(Either::Right(1)),
                    model_outcomes(Either::Left(Str::literal("early"))),
                ),
                |x| main_show(&x),
                |x| main_show(&x),
            ),
        );
        console::println(
            &tuple4_show(
                (
                    model_greet(Some(Str::literal("you"))),
                    model_greet(None),
                    model_size(Some(vector::from_list(List::from([1, 2])))),
                    model_size(None),
                ),
                |x| text::show(&x),
                |x| text::show(&x),
                int::show,
                int::show,
            ),
        );
        console::println(
            &tuple2_show(
                (
                    model_rest(&vector::from_list(List::from([1_i64, 2, 3]))),
                    model_rest_of_words(
                        &vector::from_list(
                            List::from([Str::literal("a"), Str::literal("b")]),
                        ),
                    ),
                ),
                |x| list::show(&vector::to_list(&x), int::show),
                |x| list::show(&vector::to_list(&x), |x| text::show(&x)),
            ),
        );
        let mut words: Vector<Str> = vector::from_list(
            List::from([Str::literal("first")]),
        );
        let mut line: Str = Str::literal("hi");
        let mut added: i64 = 0;
        model_add_word(&mut words, &mut line, &mut added);
        let mut numbers: Vector<i64> = vector::from_list(List::from([1, 2, 3]));
        model_turn(&mut numbers);
        console::println(
            &tuple4_show(
                (words, line, added, numbers),
                |x| list::show(&vector::to_list(&x), |x| text::show(&x)),
                |x| text::show(&x),
                int::show,
                |x| list::show(&vector::to_list(&x), int::show),
            ),
        );
        console::println(
            &tuple3_show(
                (
                    model_weigh(
                        |text| text::count(text),
                        |items| list::sum(&vector::to_list(items)),
                    ),
                    model_shout(Str::literal("hey"), Str::literal("!")),
                    model_narrowed(0.1),
                ),
                int::show,
                |x| text::show(&x),
                |x| float::show(x, None),
            ),
        );
        {
            let (a, b, c, d, e, f) = model_widths(-1, -2, -3, -4, 5, 6);
            console::println(&list::show(&List::from([a, b, c, d, e, f]), int::show));
        }
        console::println(&int::show(model_byte(256)));
    }

    fn main_show(x: &[Either<Str, i64>]) -> Str {
        list::show(
            &vector::to_list(x),
            |x| either_show(x, |x| text::show(&x), int::show),
        )
    }

    fn model_chain(argument1: &str) -> crate::model::Chain<Str> {
        let result: crate::model::Chain<String> = {
            use super::*;
            crate::model::chain(argument1)
        };
        {
            fn convert0(value: crate::model::Chain<String>) -> crate::model::Chain<Str> {
                match value {
                    crate::model::Chain { item: part0, next: part1, .. } => {
                        crate::model::Chain {
                            item: Str::from(part0),
                            next: match match part1 {
                                None => None,
                                Some(part0) => Some(convert0(*part0)),
                            } {
                                None => None,
                                Some(part0) => Some(Box::new(part0)),
                            },
                        }
                    }
                }
            }
            convert0(result)
        }
    }

    fn model_links(argument1: crate::model::Chain<Str>) -> i64 {
        let argument1 = {
            fn convert0(value: crate::model::Chain<Str>) -> crate::model::Chain<String> {
                match value {
                    crate::model::Chain { item: part0, next: part1, .. } => {
                        crate::model::Chain {
                            item: String::from(part0),
                            next: match match part1 {
                                None => None,
                                Some(part0) => Some(*part0),
                            } {
                                None => None,
                                Some(part0) => Some(Box::new(convert0(part0))),
                            },
                        }
                    }
                }
            }
            convert0(argument1)
        };
        let result: usize = {
            use super::*;
            crate::model::links(argument1)
        };
        number::convert::<_, i64>(result)
    }

    fn model_by_display(argument1: &str) -> i64 {
        let result: Result<u8, _> = {
            use super::*;
            crate::model::by_display(argument1)
        };
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| number::convert::<_, i64>(result))
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn model_by_debug() -> i64 {
        let result: Result<u8, _> = {
            use super::*;
            crate::model::by_debug()
        };
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| number::convert::<_, i64>(result))
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn model_by_name() -> i64 {
        let result: Result<u8, _> = {
            use super::*;
            crate::model::by_name()
        };
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| number::convert::<_, i64>(result))
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn model_outcomes(argument1: Either<Str, i64>) -> Vector<Either<Str, i64>> {
        let argument1 = match argument1 {
            Either::Left(part0) => Err(String::from(part0)),
            Either::Right(part0) => Ok(number::convert::<i64, u8>(part0)),
        };
        let result: Vec<Result<u8, String>> = {
            use super::*;
            crate::model::outcomes(argument1)
        };
        result
            .into_iter()
            .map(|item| match item {
                Err(part0) => Either::Left(Str::from(part0)),
                Ok(part0) => Either::Right(number::convert::<_, i64>(part0)),
            })
            .collect::<Vector<_>>()
    }

    fn model_greet(argument1: Option<Str>) -> Str {
        let argument1 = argument1.as_deref();
        let result: &str = {
            use super::*;
            crate::model::greet(argument1)
        };
        Str::from(result)
    }

    fn model_size(argument1: Option<Vector<i64>>) -> i64 {
        let argument1 = argument1.as_deref();
        let result: usize = {
            use super::*;
            crate::model::size(argument1)
        };
        number::convert::<_, i64>(result)
    }

    fn model_rest(argument1: &[i64]) -> Vector<i64> {
        let result: &[i64] = {
            use super::*;
            crate::model::rest(argument1)
        };
        Vector::from(result)
    }

    fn model_rest_of_words(argument1: &[Str]) -> Vector<Str> {
        let argument1 = &Vector::from(argument1)
            .into_iter()
            .map(|item| String::from(item))
            .collect::<Vec<_>>();
        let result: &[String] = {
            use super::*;
            crate::model::rest_of_words(argument1)
        };
        result.iter().cloned().map(|item| Str::from(item)).collect::<Vector<_>>()
    }

    fn model_name_of(argument1: &crate::model::Item) -> Str {
        let result: &String = {
            use super::*;
            crate::model::name_of(argument1)
        };
        Str::from(Clone::clone(result))
    }

    fn model_add_word(
        argument1: &mut Vector<Str>,
        argument2: &mut Str,
        argument3: &mut i64,
    ) {
        let argument1_place = argument1;
        let mut argument1_held = ::core::mem::take(argument1_place)
            .into_iter()
            .map(|item| String::from(item))
            .collect::<Vec<_>>();
        let argument1 = &mut argument1_held;
        let argument2_place = argument2;
        let mut argument2_held = String::from(::core::mem::take(argument2_place));
        let argument2 = &mut argument2_held;
        let argument3_place = argument3;
        let mut argument3_held = number::convert::<i64, u8>(argument3_place.clone());
        let argument3 = &mut argument3_held;
        {
            use super::*;
            crate::model::add_word(argument1, argument2, argument3);
        }
        *argument1_place = argument1_held
            .into_iter()
            .map(|item| Str::from(item))
            .collect::<Vector<_>>();
        *argument2_place = Str::from(argument2_held);
        *argument3_place = number::convert::<_, i64>(argument3_held);
    }

    fn model_turn(argument1: &mut Vector<i64>) {
        let argument1_place = argument1;
        let mut argument1_held = ::core::mem::take(argument1_place).into_vec();
        let argument1 = &mut argument1_held;
        {
            use super::*;
            crate::model::turn(argument1);
        }
        *argument1_place = Vector::from(argument1_held);
    }

    fn model_weigh(
        argument1: impl Fn(&Str) -> i64 + Copy,
        argument2: impl Fn(&Vector<i64>) -> i64 + Copy,
    ) -> i64 {
        let argument1 = move |value0: &str| argument1(&Str::from(value0));
        let argument2 = move |value0: &[i64]| argument2(&Vector::from(value0));
        let result: i64 = {
            use super::*;
            crate::model::weigh(argument1, argument2)
        };
        result
    }

    fn model_shout(argument1: Str, argument2: Str) -> Str {
        let argument1 = String::from(argument1);
        let argument2 = String::from(argument2);
        let result: String = {
            use super::*;
            crate::model::shout(argument1, argument2)
        };
        Str::from(result)
    }

    fn model_widths(
        argument1: i64,
        argument2: i64,
        argument3: i64,
        argument4: i64,
        argument5: i64,
        argument6: i64,
    ) -> (i64, i64, i64, i64, i64, i64) {
        let argument1 = number::convert::<i64, i8>(argument1);
        let argument2 = number::convert::<i64, i16>(argument2);
        let argument3 = number::convert::<i64, i128>(argument3);
        let argument4 = number::convert::<i64, isize>(argument4);
        let argument5 = number::convert::<i64, u64>(argument5);
        let argument6 = number::convert::<i64, u128>(argument6);
        let result: (i8, i16, i128, isize, u64, u128) = {
            use super::*;
            crate::model::widths(
                argument1,
                argument2,
                argument3,
                argument4,
                argument5,
                argument6,
            )
        };
        match result {
            (part0, part1, part2, part3, part4, part5) => {
                (
                    number::convert::<_, i64>(part0),
                    number::convert::<_, i64>(part1),
                    number::convert::<_, i64>(part2),
                    number::convert::<_, i64>(part3),
                    number::convert::<_, i64>(part4),
                    number::convert::<_, i64>(part5),
                )
            }
        }
    }

    fn model_narrowed(argument1: f64) -> f64 {
        let argument1 = number::narrow(argument1);
        let result: f32 = {
            use super::*;
            crate::model::narrowed(argument1)
        };
        f64::from(result)
    }

    fn model_byte(argument1: i64) -> i64 {
        let argument1 = number::convert::<i64, u8>(argument1);
        let result: u8 = {
            use super::*;
            crate::model::byte(argument1)
        };
        number::convert::<_, i64>(result)
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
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

    fn tuple4_show<A: Stored, B: Stored, C: Stored, D: Stored>(
        x: (A, B, C, D),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
        thd_show: impl Fn(C) -> Str + Copy,
        field4_show: impl Fn(D) -> Str + Copy,
    ) -> Str {
        let (x1, x2, x3, x4) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + "," + &thd_show(x3)
            + "," + &field4_show(x4) + ")"
    }

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }

        #[inline]
        pub fn priced(item: &crate::model::Item, rate: i64) -> i64 {
            super::priced(item, rate)
        }

        #[allow(unused_macros)]
        macro_rules! __priced {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [item required rate moved])
            };
        }
        #[allow(unused_imports)]
        pub(crate) use __priced as priced;

        #[inline]
        pub fn renamed(item: crate::model::Item, name: &str) -> crate::model::Item {
            super::renamed(item, Str::from(name))
        }
    }
}
