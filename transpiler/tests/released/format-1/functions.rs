#[allow(unused_imports)]
pub use functions_kk::{
    exported::{
        main, scalars, digits, total, bracket, both, largest, first_of, doubled,
        inferred, plus_plus_plus, lt_bar_gt, nested, outcome, each, grow, same_table,
        compose, guarded, with_effect, describe, counter, peek, sum_to, depth, through,
        blank, r#where, implicit_format, format, test, now, limit, title, names, squares,
        none, step, int, a, point,
    },
    Num, Monoid, Point,
};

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
    clippy::overly_complex_bool_expr,
    clippy::redundant_comparisons,
    clippy::redundant_locals,
    clippy::reversed_empty_ranges,
    clippy::self_assignment,
    clippy::style,
    dead_code,
    private_interfaces,
    unconditional_recursion,
    unreachable_code,
    unused,
    unused_assignments,
    unused_variables
)]
mod functions_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Boxed, Either, Error, Fn0, Fn1, Fn2, Global, List, Ref, Shared, Stored,
        Str, Uniform, Value, Var, Vector, cell, console, control, exception, int, list,
        slice, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    #[derive(Clone)]
    pub struct Num<A: 'static> {
        pub zero: A,
        pub plus: Fn2<A, A, A>,
    }

    #[derive(Clone)]
    pub struct Monoid {
        pub empty: Fn0<Boxed>,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Point {
        pub x: i64,
        pub y: i64,
    }

    fn scalars(
        a: i64,
        b: i32,
        c: i64,
        d: f64,
        e: bool,
        f: char,
        g: Ordering,
    ) -> (i64, i32, i64, f64, bool, char, Ordering) {
        (a, b, c, d, e, f, g)
    }

    fn digits(n: i64, base: i64) -> i64 {
        if n < base { 1 } else { 1_i64.strict_add(digits(int::div(n, base), base)) }
    }

    fn total<A: Value>(xs: &[A], zero: A, plus: impl Fn(A, A) -> A + Copy) -> A {
        list::fold_left(&vector::to_list(xs), zero, plus)
    }

    fn total_2<A: Value>(xs: &[A], num: Num<A>) -> A {
        total(xs, num.zero, &*num.plus)
    }

    fn bracket<A: Stored>(x: A, show: impl Fn(A) -> Str + Copy) -> Str {
        Str::literal("[") + &show(x) + "]"
    }

    fn both<A: Stored, B: Stored>(
        p: (A, B),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
    ) -> Str {
        fst_show(p.0) + &snd_show(p.1)
    }

    fn largest<A: Value>(
        xs: &List<A>,
        cmp: impl Fn(A, A) -> Ordering + Copy,
        eq: impl Fn(A, A) -> bool + Copy,
    ) -> Option<A> {
        list::last(&list::sort(&list::distinct(xs, eq), cmp))
    }

    fn first_of<A: Stored, B: Stored>(x: A, _y: &B) -> A {
        x
    }

    fn doubled<A: Value>(x: A) -> (A, A) {
        (x.clone(), x)
    }

    fn inferred<A: Value, B: Value>(xs: &List<A>, f: impl Fn(A) -> B + Copy) -> List<B> {
        list::reverse(list::map(xs, f))
    }

    fn int_show_twice(
        n: i64,
        sep: &Option<Str>,
        extra: &Option<Vector<i64>>,
        width: Option<i64>,
    ) -> Str {
        let sep = match sep {
            Some(given) => given.clone(),
            None => Str::literal("-"),
        };
        let extra = match extra {
            Some(given) => given.clone(),
            None => vector::from_list(List::Nil),
        };
        let width = match width {
            Some(given) => given,
            None => 0,
        };
        text::pad_left(
            &(int::show(n) + &sep + &int::show(n) + &int::show(vector::length(&extra))),
            width,
            None,
        )
    }

    fn a_b_self(self_: Str, r#loop: &str, n: &i64) -> Vector<Str> {
        vector::from_list(List::from([self_, Str::from(r#loop), int::show(*n)]))
    }

    fn point_area(p: &Point) -> i64 {
        p.x.strict_mul(p.y)
    }

    fn point_add(p: Point, q: Point) -> Point {
        Point {
            x: p.x.strict_add(q.x),
            y: p.y.strict_add(q.y),
        }
    }

    fn point_eq(p: Point, q: Point) -> bool {
        p.x == q.x && p.y == q.y
    }

    fn plus_plus_plus(a: i64, b: i64) -> i64 {
        if a < 0 { exception::raise("negative") } else { a.strict_add(b) }
    }

    fn lt_bar_gt<A: Stored>(a: Option<A>, b: Option<A>) -> Option<A> {
        if matches!(a, Some(_)) { a } else { b }
    }

    fn nested(
        words: &List<Str>,
        rows: &[Vector<i64>],
        choice: Either<Str, i64>,
    ) -> Option<(Str, Vector<i64>)> {
        maybe_map(
            vector::at(rows, maybe_default(either_maybe(choice), 0)),
            |row| (text::join(words, ""), row),
        )
    }

    fn outcome(text: &str) -> Result<i64, Error> {
        implik_std::catch(|| maybe_unjust(int::parse(text, None), "functions.kk(69)"))
    }

    fn each(n: i64, visit: impl Fn(&Var<Buffer>, &Str) + Copy, out: &Var<Buffer>) {
        for _round in 0_i64..n {
            visit(out, &Str::literal("x"));
        }
    }

    fn grow(text: &Var<Str>, items: &Var<Vector<i64>>, count: &Var<i64>) {
        {
            let value = text.get();
            text.set(Str::literal(""));
            text.set(value + "!");
        }
        count.set(count.get().strict_add(vector::index(&items.get(), 0)));
        items.set(vector::from_list(List::from([count.get()])));
    }

    fn same_table<A: Stored>(t: Table<Str, A>) -> Table<Str, A> {
        t
    }

    fn compose<B: Stored, C: Stored, A: Stored>(
        f: Fn1<B, C>,
        g: Fn1<A, B>,
    ) -> Fn1<A, C> {
        Shared::new(move |x: A| f(g(x))) as Fn1<A, C>
    }

    fn guarded<A: Stored>(action: impl Fn() -> A + Copy, fallback: A) -> A {
        exn_default(implik_std::catch(action), fallback)
    }

    fn with_effect(n: i64, action: impl Fn(i64) + Copy) {
        control::count(n, action);
    }

    fn describe<A: Stored>(x: &A, name: impl Fn(&A) -> Str + Copy) -> Str {
        Str::literal("<") + &name(x) + ">"
    }

    fn counter() -> Ref<i64> {
        cell::allocate(5)
    }

    fn peek<A: Value>(r: &Ref<A>, _hdiv: ()) -> A {
        cell::load(r)
    }

    fn sum_to(n: i64, done: &dyn Fn(i64) -> i64) -> i64 {
        if n == 0 {
            done(0)
        } else {
            sum_to(n.strict_sub(1), &(|sum: i64| done(sum.strict_add(n))))
        }
    }

    fn depth(mut n: i64, mut x: Boxed, mut show: Fn1<Boxed, Str>) -> Str {
        loop {
            if n == 0 {
                break show(x);
            } else {
                (n, x, show) = (
                    n.strict_sub(1),
                    implik_std::convert::<_, Boxed>(List::from([x])),
                    Shared::new(move |x_2: Boxed| list::show(
                        &implik_std::convert::<_, List<Boxed>>(x_2),
                        &*show,
                    )) as Fn1<Boxed, Str>,
                );
            }
        }
    }

    fn through<A: Uniform>(x: A, same: impl Fn(Boxed) -> Boxed + Copy) -> A {
        implik_std::convert::<_, A>(same(implik_std::convert::<_, Boxed>(x)))
    }

    fn blank(monoid: &Monoid) -> Boxed {
        (monoid.empty)()
    }

    fn r#where(kk_line: i64, kk_file: Str, kk_module: Str, kk_file_line: Str) -> Str {
        text::join(
            &List::from([int::show(kk_line), kk_file, kk_module, kk_file_line]),
            " ",
        )
    }

    fn format(x_prime: i64, unit: &str, marks: &List<char>) -> Str {
        int::show(x_prime) + unit + &text::from_list(marks)
    }

    fn test(text: Str) -> slice::Slice {
        slice::first(text, None)
    }

    fn now() -> i64 {
        let result: i64 = {
            use super::*;
            0
        };
        result
    }

    fn limit() -> i64 {
        3
    }

    fn title() -> Str {
        Str::literal("released")
    }

    fn names() -> List<Str> {
        static VALUE: Global<List<Str>> = Global::new(|| List::from([
            Str::literal("a"),
            Str::literal("b"),
        ]));
        VALUE.get()
    }

    fn squares() -> Vector<i64> {
        static VALUE: Global<Vector<i64>> = Global::new(|| vector::from_list(
            List::from([1, 4]),
        ));
        VALUE.get()
    }

    fn none<A: Stored>() -> List<A> {
        List::Nil
    }

    fn step(n: i64) -> i64 {
        n.strict_add(limit())
    }

    fn int_num() -> Num<i64> {
        static VALUE: Global<Num<i64>> = Global::new(|| Num {
            zero: 0_i64,
            plus: Shared::new(|x: i64, y: i64| x.strict_add(y)) as Fn2<i64, i64, i64>,
        });
        VALUE.get()
    }

    fn main() {
        console::println(
            &int::show(
                total(
                    &vector::from_list(List::from([1_i64, 2])),
                    0,
                    |x, y| x.strict_add(y),
                ),
            ),
        );
    }

    fn either_maybe<A: Stored, B: Stored>(e: Either<A, B>) -> Option<B> {
        match e {
            Either::Left(_) => None,
            Either::Right(x) => Some(x),
        }
    }

    fn exn_default<A: Stored>(t: Result<A, Error>, def: A) -> A {
        match t {
            Ok(x) => x,
            Err(_) => def,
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

    fn maybe_map<A: Stored, B: Stored>(
        m: Option<A>,
        f: impl Fn(A) -> B + Copy,
    ) -> Option<B> {
        match m {
            Some(x) => Some(f(x)),
            None => None,
        }
    }

    use self::host_types::{ExternTable as Table, ExternBuffer as Buffer};
    mod host_types {
        #[allow(unused_imports)]
        use super::super::*;
        pub type ExternTable<K, V> = std::collections::BTreeMap<K, V>;
        pub type ExternBuffer = String;
    }

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }

        #[inline]
        pub fn scalars(
            a: i64,
            b: i32,
            c: i64,
            d: f64,
            e: bool,
            f: char,
            g: Ordering,
        ) -> (i64, i32, i64, f64, bool, char, Ordering) {
            super::scalars(a, b, c, d, e, f, g)
        }

        #[inline]
        pub fn digits(n: i64, base: i64) -> i64 {
            super::digits(n, base)
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __digits_370f208d36d8 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [n required base moved])
            };
        }
        #[doc(hidden)]
        pub use __digits_370f208d36d8 as digits;

        #[inline]
        pub fn total<A: Value>(xs: &[A], num: Num<A>) -> A {
            super::total_2::<A>(xs, num)
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __total_4b3fc0b35031 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [xs required num moved])
            };
        }
        #[doc(hidden)]
        pub use __total_4b3fc0b35031 as total;

        #[inline]
        pub fn bracket<A: Value>(x: A, show: impl Fn(A) -> Str) -> String {
            String::from(super::bracket::<A>(x, &show))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __bracket_359846e19576 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [x required show lent])
            };
        }
        #[doc(hidden)]
        pub use __bracket_359846e19576 as bracket;

        #[inline]
        pub fn both<A: Value, B: Value>(
            p: (A, B),
            fst_show: impl Fn(A) -> Str,
            snd_show: impl Fn(B) -> Str,
        ) -> String {
            String::from(super::both::<A, B>(p, &fst_show, &snd_show))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __both_d32472ac2a2 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [p required fst_show lent snd_show
                lent])
            };
        }
        #[doc(hidden)]
        pub use __both_d32472ac2a2 as both;

        #[inline]
        pub fn largest<A: Value>(
            xs: List<A>,
            cmp: impl Fn(A, A) -> Ordering,
            eq: impl Fn(A, A) -> bool,
        ) -> Option<A> {
            super::largest::<A>(&xs, &cmp, &eq)
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __largest_90b6d74fcc53 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [xs required cmp lent eq lent])
            };
        }
        #[doc(hidden)]
        pub use __largest_90b6d74fcc53 as largest;

        #[inline]
        pub fn first_of<A: Value, B: Value>(x: A, y: B) -> A {
            super::first_of::<A, B>(x, &y)
        }

        #[inline]
        pub fn doubled<A: Value>(x: A) -> (A, A) {
            super::doubled::<A>(x)
        }

        #[inline]
        pub fn inferred<A: Value, B: Value>(xs: List<A>, f: impl Fn(A) -> B) -> List<B> {
            super::inferred::<A, B>(&xs, &f)
        }

        #[inline]
        pub fn plus_plus_plus(a: i64, b: i64) -> Result<i64, Error> {
            implik_std::catch(|| super::plus_plus_plus(a, b))
        }

        #[inline]
        pub fn lt_bar_gt<A: Value>(a: Option<A>, b: Option<A>) -> Option<A> {
            super::lt_bar_gt::<A>(a, b)
        }

        #[inline]
        pub fn nested(
            words: List<Str>,
            rows: &[Vector<i64>],
            choice: Either<Str, i64>,
        ) -> Option<(Str, Vector<i64>)> {
            super::nested(&words, rows, choice)
        }

        #[inline]
        pub fn outcome(text: &str) -> Result<i64, Error> {
            super::outcome(text)
        }

        #[inline]
        pub fn each(
            n: i64,
            visit: impl Fn(&mut Buffer, &str) -> Result<(), Error>,
            out: &mut Buffer,
        ) -> Result<(), Error> {
            implik_std::catch(|| super::each(
                n,
                &(move |value0_: &Var<Buffer>, value1_: &Str| {
                    visit(&mut *value0_.borrow_mut(), value1_)
                        .unwrap_or_else(implik_std::throw)
                }),
                &Var::lend(out),
            ))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __each_4bbe5d3f6c {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [n required visit required out
                lent_mutably])
            };
        }
        #[doc(hidden)]
        pub use __each_4bbe5d3f6c as each;

        #[inline]
        pub fn grow(
            text: &mut String,
            items: &mut Vec<i64>,
            count: &mut i64,
        ) -> Result<(), Error> {
            let mut text_held_ = Str::from(::core::mem::take(text));
            let mut items_held_ = Vector::from(::core::mem::take(items));
            let result = implik_std::catch(|| super::grow(
                &Var::lend(&mut text_held_),
                &Var::lend(&mut items_held_),
                &Var::lend(count),
            ));
            *text = String::from(text_held_);
            *items = items_held_.into_vec();
            result
        }

        #[inline]
        pub fn same_table<A: Value>(t: Table<Str, A>) -> Table<Str, A> {
            super::same_table::<A>(t)
        }

        #[inline]
        pub fn compose<B: Value, C: Value, A: Value>(
            f: impl Fn(B) -> C + Stored,
            g: impl Fn(A) -> B + Stored,
        ) -> Fn1<A, C> {
            super::compose::<
                B,
                C,
                A,
            >(Shared::new(f) as Fn1<B, C>, Shared::new(g) as Fn1<A, B>)
        }

        #[inline]
        pub fn guarded<A: Value>(
            action: impl Fn() -> Result<A, Error>,
            fallback: A,
        ) -> A {
            super::guarded::<
                A,
            >(&(move || action().unwrap_or_else(implik_std::throw)), fallback)
        }

        #[inline]
        pub fn with_effect(n: i64, action: impl Fn(i64)) {
            super::with_effect(n, &action)
        }

        #[inline]
        pub fn describe<A: Stored>(x: &A, name: impl Fn(&A) -> Str) -> String {
            String::from(super::describe::<A>(x, &name))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __describe_fadfe8666528 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [x required name lent])
            };
        }
        #[doc(hidden)]
        pub use __describe_fadfe8666528 as describe;

        #[inline]
        pub fn counter() -> Ref<i64> {
            super::counter()
        }

        #[inline]
        pub fn peek<A: Value>(r: Ref<A>) -> A {
            super::peek::<A>(&r, ())
        }

        #[inline]
        pub fn sum_to(n: i64, done: impl Fn(i64) -> i64) -> i64 {
            super::sum_to(n, &done)
        }

        #[inline]
        pub fn depth(n: i64, x: Boxed, show: impl Fn(Boxed) -> Str + Stored) -> String {
            String::from(super::depth(n, x, Shared::new(show) as Fn1<Boxed, Str>))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __depth_550c325a4e78 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [n required x required show moved])
            };
        }
        #[doc(hidden)]
        pub use __depth_550c325a4e78 as depth;

        #[inline]
        pub fn through<A: Uniform>(x: A, same: impl Fn(Boxed) -> Boxed) -> A {
            super::through::<A>(x, &same)
        }

        #[inline]
        pub fn blank(monoid: Monoid) -> Boxed {
            super::blank(&monoid)
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __blank_e5dbfdac10d5 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [monoid cloned])
            };
        }
        #[doc(hidden)]
        pub use __blank_e5dbfdac10d5 as blank;

        #[inline]
        pub fn r#where(
            kk_line: i64,
            kk_file: &str,
            kk_module: &str,
            kk_file_line: &str,
        ) -> String {
            String::from(
                super::r#where(
                    kk_line,
                    Str::from(kk_file),
                    Str::from(kk_module),
                    Str::from(kk_file_line),
                ),
            )
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __where_57de2f11f158 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [kk_line line kk_file file kk_module
                module kk_file_line file_line])
            };
        }
        #[doc(hidden)]
        pub use __where_57de2f11f158 as r#where;

        #[inline]
        pub fn format(x_prime: i64, unit: &str, marks: List<char>) -> String {
            String::from(super::format(x_prime, unit, &marks))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __format_af50e32db2f2 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [x_prime required unit lent marks
                cloned])
            };
        }
        #[doc(hidden)]
        pub use __format_af50e32db2f2 as implicit_format;

        #[inline]
        pub fn test(text: &str) -> slice::Slice {
            super::test(Str::from(text))
        }

        #[doc(hidden)]
        #[allow(non_local_definitions)]
        #[macro_export]
        macro_rules! __test_406e2cab0578 {
            ($($call:tt)*) => {
                ::implik_macros::implicit!($($call)* [text required])
            };
        }
        #[doc(hidden)]
        pub use __test_406e2cab0578 as test;

        #[inline]
        pub fn now() -> i64 {
            super::now()
        }

        #[inline]
        pub fn limit() -> i64 {
            super::limit()
        }

        #[inline]
        pub fn title() -> String {
            String::from(super::title())
        }

        #[inline]
        pub fn names() -> List<Str> {
            super::names()
        }

        #[inline]
        pub fn squares() -> Vec<i64> {
            super::squares().into_vec()
        }

        #[inline]
        pub fn none<A: Value>() -> List<A> {
            super::none::<A>()
        }

        #[inline]
        pub fn step(n: i64) -> i64 {
            super::step(n)
        }

        /// The definitions qualified with `int/`.
        pub mod int {
            #[allow(unused_imports)]
            use super::*;

            #[inline]
            pub fn show_twice(
                n: i64,
                sep: Option<&str>,
                extra: Option<&[i64]>,
                width: Option<i64>,
            ) -> String {
                String::from(
                    super::super::int_show_twice(
                        n,
                        &(match sep {
                            None => None,
                            Some(part0) => Some(Str::from(part0)),
                        }),
                        &(match extra {
                            None => None,
                            Some(part0) => Some(Vector::from(part0)),
                        }),
                        width,
                    ),
                )
            }

            #[doc(hidden)]
            #[allow(non_local_definitions)]
            #[macro_export]
            macro_rules! __show_twice_94874961f3d9 {
                ($($call:tt)*) => {
                    ::implik_macros::implicit!($($call)* [n required sep absent extra
                    absent width absent])
                };
            }
            #[doc(hidden)]
            pub use __show_twice_94874961f3d9 as show_twice;

            #[inline]
            pub fn num() -> Num<i64> {
                super::super::int_num()
            }
        }

        /// The definitions qualified with `a/`.
        pub mod a {
            #[allow(unused_imports)]
            use super::*;

            /// The definitions qualified with `b/`.
            pub mod b {
                #[allow(unused_imports)]
                use super::*;

                #[inline]
                pub fn self_(self_: &str, r#loop: &str, n: &i64) -> Vec<Str> {
                    super::super::super::a_b_self(Str::from(self_), r#loop, n).into_vec()
                }
            }
        }

        /// The definitions qualified with `point/`.
        pub mod point {
            #[allow(unused_imports)]
            use super::*;

            #[inline]
            pub fn area(p: &Point) -> i64 {
                super::super::point_area(p)
            }

            #[inline]
            pub fn add(p: Point, q: Point) -> Point {
                super::super::point_add(p, q)
            }

            #[inline]
            pub fn eq(p: Point, q: Point) -> bool {
                super::super::point_eq(p, q)
            }
        }
    }
}
