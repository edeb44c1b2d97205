#[allow(unused_imports)]
pub use externs_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::almost_swapped,
    clippy::complexity,
    clippy::eq_op,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::mut_range_bound,
    clippy::redundant_locals,
    clippy::self_assignment,
    clippy::style,
    dead_code,
    private_interfaces,
    unused,
    unused_assignments,
    unused_variables
)]
mod externs_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Error, Fn1, List, Shared, Stored, Str, Var, Vector, console, exception,
        int, list, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    fn address_show(argument1: &Address) -> Str {
        let result: String = {
            use super::*;
            ::std::string::ToString::to_string(argument1)
        };
        Str::from(result)
    }

    fn address_debug(argument1: &Address) -> Str {
        let result: String = {
            use super::*;
            ::std::format!("{:?}", argument1)
        };
        Str::from(result)
    }

    fn address_eq(argument1: &Address, argument2: &Address) -> bool {
        let result: bool = {
            use super::*;
            ::core::cmp::PartialEq::eq(argument1, argument2)
        };
        result
    }

    fn address_cmp(argument1: &Address, argument2: &Address) -> Ordering {
        let result: Ordering = {
            use super::*;
            ::core::cmp::Ord::cmp(argument1, argument2)
        };
        result
    }

    fn address(argument1: &str) -> Address {
        let result: Result<Address, _> = {
            use super::*;
            argument1.parse()
        };
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| result)
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn positive(argument1: i64) -> i64 {
        let result: Result<i64, _> = {
            use super::*;
            if argument1 > 0 {
                Ok(1)
            } else {
                Err(implik_std::Error::new("not positive"))
            }
        };
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| result)
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn halved(argument1: &str) -> i64 {
        let result = (|| -> Result<i64, Error> {
            use super::*;
            Ok(
                argument1
                    .parse::<i64>()
                    .map_err(|_| implik_std::Error::new("no number"))? / 2,
            )
        })();
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| result)
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn attempt(argument1: impl Fn(i64) -> i64 + Copy) -> Str {
        let argument1 = move |value0: i64| implik_std::catch(|| argument1(value0));
        let result: String = {
            use super::*;
            match argument1(1) {
                Ok(n) => n.to_string(),
                Err(error) => error.to_string(),
            }
        };
        Str::from(result)
    }

    fn push(argument1: &mut Vector<i64>, argument2: i64) {
        let argument1_place = argument1;
        let mut argument1_held = ::core::mem::take(argument1_place).into_vec();
        let argument1 = &mut argument1_held;
        {
            use super::*;
            argument1.push(argument2);
        }
        *argument1_place = Vector::from(argument1_held);
    }

    fn lengths(argument1: &[Str], argument2: impl Fn(Str) -> i64 + Copy) -> Vector<i64> {
        let argument2 = move |value0: Str| argument2(value0);
        let result: Vec<i64> = {
            use super::*;
            argument1.iter().map(|word| argument2(word.clone())).collect()
        };
        Vector::from(result)
    }

    fn measure<A: Stored>(x: &A, size: impl Fn(&A) -> i64 + Copy) -> i64 {
        size(x)
    }

    fn measures<A: Stored>(xs: &List<A>, size: impl Fn(&A) -> i64 + Copy) -> List<i64> {
        list::map_lent(xs, |x| measure(x, size))
    }

    fn new_table() -> Table<Str, i64> {
        let result: Table<Str, i64> = {
            use super::*;
            std::collections::BTreeMap::new()
        };
        result
    }

    fn new_table_2() -> Table<i64, i64> {
        let result: Table<i64, i64> = {
            use super::*;
            std::collections::BTreeMap::new()
        };
        result
    }

    fn put(argument1: &mut Table<Str, i64>, argument2: Str, argument3: i64) {
        {
            use super::*;
            argument1.insert(argument2, argument3);
        }
    }

    fn put_2(argument1: &mut Table<i64, i64>, argument2: i64, argument3: i64) {
        {
            use super::*;
            argument1.insert(argument2, argument3);
        }
    }

    fn find(argument1: &Table<Str, i64>, argument2: &Str) -> Option<i64> {
        let result: Option<i64> = {
            use super::*;
            argument1.get(argument2).cloned()
        };
        result
    }

    fn find_2(argument1: &Table<i64, i64>, argument2: &i64) -> Option<i64> {
        let result: Option<i64> = {
            use super::*;
            argument1.get(argument2).cloned()
        };
        result
    }

    fn keys(argument1: &Table<Str, i64>) -> Vector<Str> {
        let result: Vec<Str> = {
            use super::*;
            argument1.keys().cloned().collect()
        };
        Vector::from(result)
    }

    fn keep(
        argument1: &mut Table<Str, i64>,
        argument2: impl Fn(&Str, &Var<i64>) -> bool + Copy,
    ) {
        let argument2 = move |value0: &Str, value1: &mut i64| argument2(
            value0,
            &Var::lend(value1),
        );
        {
            use super::*;
            argument1.retain(argument2);
        }
    }

    fn new_lock(argument1: i64) -> Lock {
        let result: Lock = {
            use super::*;
            std::sync::Mutex::new(argument1)
        };
        result
    }

    fn lock_value(argument1: &Lock) -> i64 {
        let result: i64 = {
            use super::*;
            *argument1.lock().unwrap()
        };
        result
    }

    fn finish(argument1: Lock) -> i64 {
        let result: i64 = {
            use super::*;
            argument1.into_inner().unwrap()
        };
        result
    }

    fn number(argument1: &str) -> i64 {
        let result: Result<i64, _> = {
            use super::*;
            argument1.parse()
        };
        use implik_std::failure::{ByDebug as _, ByDisplay as _, ByName as _};
        let result = result
            .map(|result| result)
            .map_err(|error| Error::new(
                (&&&implik_std::failure::Failure(&error)).message(),
            ));
        result.unwrap_or_else(implik_std::throw)
    }

    fn shout(argument1: &mut Str, argument2: i64) {
        let argument1_place = argument1;
        let mut argument1_held = String::from(::core::mem::take(argument1_place));
        let argument1 = &mut argument1_held;
        {
            use super::*;
            argument1.push_str(&"!".repeat(argument2 as usize));
        }
        *argument1_place = Str::from(argument1_held);
    }

    fn total(argument1: &[i64]) -> i64 {
        let result: i64 = {
            use super::*;
            argument1.iter().sum()
        };
        result
    }

    fn exchange(
        argument1: &mut Fn1<i64, i64>,
        argument2: Fn1<i64, i64>,
    ) -> Fn1<i64, i64> {
        let result: Fn1<i64, i64> = {
            use super::*;
            std::mem::replace(argument1, argument2)
        };
        result
    }

    pub struct Guarded {
        pub name: Str,
        pub inner: Lock,
    }

    impl Clone for Guarded
    where
        for<'any> Str: Clone,
        for<'any> Lock: Clone,
    {
        fn clone(&self) -> Self {
            match self {
                Guarded { name: field0, inner: field1 } => {
                    Guarded {
                        name: Clone::clone(field0),
                        inner: Clone::clone(field1),
                    }
                }
            }
        }
    }

    pub struct Sink {
        pub write: Shared<dyn Signature<Table<Str, i64>, Str, ()>>,
    }

    impl Clone for Sink
    where
        for<'any> Shared<dyn Signature<Table<Str, i64>, Str, ()>>: Clone,
    {
        fn clone(&self) -> Self {
            match self {
                Sink { write: field0 } => {
                    Sink {
                        write: Clone::clone(field0),
                    }
                }
            }
        }
    }

    fn tally(xs: &List<Str>) -> Table<Str, i64> {
        let mut t: Table<Str, i64> = new_table();
        for x in xs.iter() {
            let value = maybe_default(find(&t, x), 0).strict_add(1);
            put(&mut t, x.clone(), value);
        }
        t
    }

    fn tally_2(xs: &List<i64>) -> Table<i64, i64> {
        let mut t: Table<i64, i64> = new_table_2();
        for &x in xs.iter() {
            let value = maybe_default(find_2(&t, &x), 0).strict_add(1);
            put_2(&mut t, x, value);
        }
        t
    }

    fn peek(g: &Guarded) -> Str {
        g.name.clone() + &int::show(lock_value(&g.inner))
    }

    fn choose<A: Stored>(first: bool, x: A, y: A) -> A {
        if first { x } else { y }
    }

    fn main() {
        let t = Var::<
            Table<Str, i64>,
        >::new(
            tally(&List::from([Str::literal("b"), Str::literal("a"), Str::literal("b")])),
        );
        console::println(
            &tuple3_show(
                (
                    vector::to_list(
                        &({
                            let value = keys(&*t.borrow());
                            value
                        }),
                    ),
                    {
                        let value = find(&*t.borrow(), &Str::literal("b"));
                        value
                    },
                    find_2(&tally_2(&List::from([1, 1])), &1),
                ),
                |x| list::show(&x, |x| text::show(&x)),
                main_show,
                main_show,
            ),
        );
        let s = Sink {
            write: Shared::new(|into: &Var<Table<Str, i64>>, key: Str| {
                put(&mut *into.borrow_mut(), key, 7);
            }) as Shared<dyn Signature<Table<Str, i64>, Str, ()>>,
        };
        (s.write)(&t, Str::literal("c"));
        keep(
            &mut *t.borrow_mut(),
            |key, n| {
                n.set(n.get().strict_mul(10));
                key.as_str() != "a"
            },
        );
        console::println(
            &list::show(
                &list::map(
                    &vector::to_list(
                        &({
                            let value = keys(&*t.borrow());
                            value
                        }),
                    ),
                    |key| {
                        let value = find(&*t.borrow(), &key);
                        value
                    },
                ),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        let g = Guarded {
            name: Str::literal("g"),
            inner: choose(false, new_lock(1), new_lock(2)),
        };
        console::println(&(peek(&g) + &peek(&g)));
        match Some(g) {
            Some(value) => {
                let Guarded { inner: l, .. } = value;
                console::println(&int::show(finish(l)));
            }
            None => {}
        }
        console::println(
            &list::show(
                &list::map(
                    &List::from([Str::literal("12"), Str::literal("x")]),
                    |text| exception::handle(
                        || int::show(number(&text)),
                        |e| exception::message(&e),
                    ),
                ),
                |x| text::show(&x),
            ),
        );
        let mut word: Str = Str::literal("hey");
        {
            let value = text::count(&word);
            shout(&mut word, value);
        }
        console::println(
            &(word + &int::show(total(&vector::from_list(List::from([1_i64, 2]))))),
        );
        let mut step: Fn1<i64, i64> = Shared::new(|n: i64| n) as Fn1<i64, i64>;
        console::println(
            &int::show(
                exchange(
                        &mut step,
                        Shared::new(|n: i64| n.strict_add(1)) as Fn1<i64, i64>,
                    )(1)
                    .strict_add(step(1)),
            ),
        );
        let home = address("10.0.0.1");
        console::println(
            &tuple4_show(
                (
                    home.clone(),
                    address_debug(&home),
                    address_eq(&home, &home),
                    order_int(address_cmp(&home, &address("9.0.0.1"))),
                ),
                |x| address_show(&x),
                |x| text::show(&x),
                bool_show,
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    implik_std::catch(|| positive(1)),
                    implik_std::catch(|| positive(0)),
                    implik_std::catch(|| halved("8")),
                    implik_std::catch(|| halved("x")),
                ]),
                |x| error_show(x, int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    attempt(|n| n.strict_add(1)),
                    attempt(|_argument| exception::raise("thrown through Rust")),
                ]),
                |x| text::show(&x),
            ),
        );
        let mut numbers: Vector<i64> = vector::from_list(List::from([1]));
        let before = numbers.clone();
        push(&mut numbers, 2);
        console::println(
            &tuple3_show(
                (
                    before,
                    numbers,
                    lengths(
                        &vector::from_list(
                            List::from([Str::literal("a"), Str::literal("bc")]),
                        ),
                        |word| text::count(&word),
                    ),
                ),
                |x| main_show_2(&x),
                |x| main_show_2(&x),
                |x| main_show_2(&x),
            ),
        );
        console::println(
            &list::show(
                &list::map_lent(&List::from([new_lock(3), new_lock(4)]), lock_value),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &vector::to_list(
                    &vector::map_lent(&vector::generate(2, new_lock), lock_value),
                ),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &measures(
                    &List::from([Str::literal("ab"), Str::literal("")]),
                    |s| text::count(s),
                ),
                int::show,
            ),
        );
    }

    fn main_show(x: Option<i64>) -> Str {
        match x {
            Some(x) => Str::literal("Just(") + &int::show(x) + ")",
            None => Str::literal("Nothing"),
        }
    }

    fn main_show_2(x: &[i64]) -> Str {
        list::show(&vector::to_list(x), int::show)
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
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

    fn maybe_default<A: Stored>(m: Option<A>, nothing: A) -> A {
        match m {
            Some(x) => x,
            None => nothing,
        }
    }

    fn order_int(x: Ordering) -> i64 {
        match x {
            Ordering::Less => -1,
            Ordering::Equal => 0,
            Ordering::Greater => 1,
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

    pub trait Signature<P0, P1, R>: Fn(&Var<P0>, P1) -> R + Stored {}
    impl<P0, P1, R, F: Fn(&Var<P0>, P1) -> R + Stored> Signature<P0, P1, R> for F {}

    use self::host_types::{
        ExternLock as Lock, ExternTable as Table, ExternAddress as Address,
    };
    mod host_types {
        #[allow(unused_imports)]
        use super::super::*;
        pub type ExternLock = std::sync::Mutex<i64>;
        pub type ExternTable<K, V> = std::collections::BTreeMap<K, V>;
        pub type ExternAddress = std::net::Ipv4Addr;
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
